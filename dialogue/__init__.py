"""Decide things: the conversation, the phrasebook and confirmation. No clock, thread or socket."""
