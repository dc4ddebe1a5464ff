"""The counters and context words of the two data files, as records and patterns."""

import re
import tomllib
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from tsuyaku.models.text.language import Language

_LOOK_BACK = 32  # Characters. Longer than any cue, and it keeps the scan linear.


@dataclass(frozen=True, slots=True)
class Counter:
    """How one kind of quantity is written and recognised. counters.toml explains the fields."""

    ja: str
    en: str
    en_one: str = ""
    label: bool = False
    ja_after: Sequence[str] = ()
    ja_before: Sequence[str] = ()
    ja_kana: Mapping[str, str] = field(default_factory=dict)
    ja_also: Sequence[str] = ()
    en_after: Sequence[str] = ()
    en_before: Sequence[str] = ()
    en_ordinal: Sequence[str] = ()
    en_also: Sequence[str] = ()


def _load(name: str) -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_name(name).read_text(encoding="utf-8"))


COUNTERS = {kind: Counter(**entry) for kind, entry in _load("counters.toml").items()}
_CONTEXT = _load("context.toml")


def kinds_by_word(column: str) -> dict[str, str]:
    """The kind that each word in one column of counters.toml stands for."""
    return {word: kind for kind, counter in COUNTERS.items() for word in getattr(counter, column)}


def any_of(words: Iterable[str]) -> str:
    """A pattern for the longest of these literal words."""
    return "(?:" + "|".join(re.escape(word) for word in sorted(words, key=len, reverse=True)) + ")"


def cue(language: Language, name: str) -> str:
    """A pattern for one list in context.toml."""
    return "(?:" + "|".join(_CONTEXT[language][name]) + ")"


def english_pattern(pattern: str) -> re.Pattern[str]:
    """Blind to case in ASCII only, so that whatever matches can be looked up in lower case."""
    return re.compile(pattern, re.IGNORECASE | re.ASCII)


def look_back(pattern: re.Pattern[str], text: str, position: int) -> re.Match[str] | None:
    """Search the text just before `position`, where the pattern's `$` matches."""
    return pattern.search(text, max(0, position - _LOOK_BACK), position)
