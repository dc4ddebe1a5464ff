"""Decide things: the conversation, the phrasebook, confirmation and tasks. No clock, thread or socket."""

from tsuyaku.dialogue.conversation import Conversation
from tsuyaku.dialogue.events import Ask, Chosen, Cleared, Decided, Heard, Left, Say, Spoke, Tick, Told

__all__ = [
    "Ask",
    "Chosen",
    "Cleared",
    "Conversation",
    "Decided",
    "Heard",
    "Left",
    "Say",
    "Spoke",
    "Tick",
    "Told",
]
