"""Wire it up: the event loop, settings and the command line."""
