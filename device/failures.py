"""Putting an error into one line, without leaking what a visitor said."""

import logging
import traceback

from tsuyaku.hardware.errors import HardwareError
from tsuyaku.models.errors import TsuyakuError

_log = logging.getLogger(__name__)


def explain(what: str, error: BaseException) -> str:
    """An unforeseen error is logged by its place and type alone, since its message may quote an utterance."""
    if isinstance(error, TsuyakuError | HardwareError):
        return str(error)
    if isinstance(error, OSError) and error.strerror:
        return error.strerror
    place = "".join(traceback.format_tb(error.__traceback__))
    _log.error("%s failed with %s:\n%s", what, type(error).__name__, place.rstrip())
    return f"unexpected {type(error).__name__}"
