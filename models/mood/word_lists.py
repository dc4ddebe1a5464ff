"""Word lists kept as YAML, in which a list is one string with `|` between its items."""

import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from tsuyaku.models.text.language import Language

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)  # Only strings, so that `no` stays a word.


@cache
def read_lists(path: Path) -> Any:
    return yaml.load(path.read_text(encoding="utf-8"), _LOADER)


def items(line: str) -> tuple[str, ...]:
    return tuple(item.strip() for item in line.split("|") if item.strip())


def any_of(words: Iterable[str]) -> str:
    """A pattern that prefers the longest."""
    return f"(?:{'|'.join(map(re.escape, sorted(words, key=lambda word: (-len(word), word))))})"


@cache
def grammar(language: Language, name: str) -> frozenset[str]:
    return frozenset(items(read_lists(Path(__file__).with_name("grammar.yaml"))[language][name]))
