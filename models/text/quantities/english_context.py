"""The words on either side of an English numeral."""

import re

from tsuyaku.models.text.quantities.lexicon import any_of, cue, english_pattern, kinds_by_word, look_back

_KIND_AFTER = kinds_by_word("en_after")
_KIND_BEFORE = kinds_by_word("en_before")
_AFTER = english_pattern(r"[ -]?(" + any_of(_KIND_AFTER).replace(r"\ ", "[ -]") + r")(?:(?<=%)|(?![a-z]))")
_BEFORE = english_pattern(rf"(?:\b|(?=[$¥€#]))({any_of(_KIND_BEFORE)})(?: no\.)? ?$")
_COUNTING = english_pattern(rf"(?<= )(?:\d|[a-z]+) {cue('en', 'counted_after')}\b")
_PHRASE_END = english_pattern(rf" ?(?:$|[.,!?;)])| {cue('en', 'function_words')}\b")
_EDGE = english_pattern(r"(?:(?:no|yes|yeah|oh|um|uh|sorry|it's|it is|please|thanks)\b|[ .,!?])*")


def words_before(name: str) -> re.Pattern[str]:
    """A pattern for `look_back`, from a list in context.toml."""
    return english_pattern(rf"\b{cue('en', name)} $")


def counter_after(text: str, position: int) -> tuple[str, int] | None:
    """The kind that a word such as "nights" gives the numeral, and where the word ends."""
    match = _AFTER.match(text, position)
    return (_KIND_AFTER[match[1].lower().replace("-", " ")], match.end()) if match else None


def counter_before(text: str, position: int) -> tuple[str, int] | None:
    """The kind that a word such as "room" gives the numeral, and where the word starts."""
    match = None if _COUNTING.match(text, position) else look_back(_BEFORE, text, position)
    return (_KIND_BEFORE[match[1].lower()], match.start()) if match else None


def ends_phrase(text: str, position: int) -> bool:
    """Whether no noun follows: true of "at three tomorrow", and false of "at three hotels"."""
    return _PHRASE_END.match(text, position) is not None


def stands_alone(text: str, start: int, end: int) -> bool:
    """Whether this is the whole of a short answer, such as "No, one, please."."""
    return bool(_EDGE.fullmatch(text, 0, start) and _EDGE.fullmatch(text, end))
