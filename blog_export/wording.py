"""The words that the blog itself says and knows, from the YAML files in words/."""

from functools import cache
from pathlib import Path
from typing import Any

from tsuyaku.models.mood.word_lists import items, read_lists
from tsuyaku.models.text.language import Language


def wording(name: str) -> Any:
    return read_lists(Path(__file__).parent / "words" / f"{name}.yaml")


@cache
def listed(language: Language, name: str) -> frozenset[str]:
    return frozenset(items(wording("vocabulary")[language][name]))
