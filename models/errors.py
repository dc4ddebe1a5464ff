"""The error that users see."""


class TsuyakuError(Exception):
    """Something the user can mend. The message is one line, and names the cause."""
