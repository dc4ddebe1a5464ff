"""The language that all tasks share: the kiosk's prompts, and the small words round a request."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from tsuyaku.dialogue.phrasebook.builtin import read_yaml, wordings
from tsuyaku.models.text.language import Language

FIELD = re.compile(r"\{([^{}]*)\}")


@dataclass(frozen=True, slots=True)
class SmallWords:
    """stock.yaml says what each of these is for."""

    address: tuple[str, ...]
    carriers: tuple[str, ...]
    negations: tuple[str, ...]
    unfinished: tuple[str, ...]
    nothing: tuple[str, ...]
    closing: tuple[str, ...]
    staff: tuple[str, ...]
    grave: tuple[str, ...]
    outside: tuple[str, ...]


@cache
def small_words(language: Language) -> SmallWords:
    return SmallWords(**{name: wordings(line[language]) for name, line in _stock()["words"].items()})


def stock_prompts() -> Mapping[str, Mapping[Language, str]]:
    prompts: Mapping[str, Mapping[Language, str]] = _stock()["prompts"]
    return prompts


def fill(template: str, fields: Mapping[str, object]) -> str:
    """Unlike `str.format`, this gives a venue's text no way to reach into objects."""
    return FIELD.sub(lambda match: str(fields.get(match[1], match[0])), template)


@cache
def _stock() -> Any:
    return read_yaml(Path(__file__).with_suffix(".yaml"))
