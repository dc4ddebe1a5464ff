"""The error that users see."""


class HardwareError(Exception):
    """A device is missing or has failed. The message is one line, and says how to mend it."""
