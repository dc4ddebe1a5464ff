"""Telling a transcript from what Whisper makes up when there is nothing to hear."""

import re
import tomllib
from pathlib import Path


def _letters(text: str) -> str:
    return re.sub(r"[\W_]", "", text.lower())


_LISTS = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
_SUBTITLES = [_letters(text) for text in _LISTS["subtitles"]]
_STOCK = {_letters(text) for text in _LISTS["stock"]}

NO_SPEECH = 0.6  # Above this, nothing is even decoded.
_NO_SPEECH_FOR_STOCK = 0.3


def is_made_up(text: str, no_speech: float, mean_log_probability: float) -> bool:
    letters = _letters(text)
    if not letters or any(phrase in letters for phrase in _SUBTITLES):
        return True
    return no_speech > _NO_SPEECH_FOR_STOCK and (letters in _STOCK or mean_log_probability < -1)
