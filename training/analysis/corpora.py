"""Reading the public corpora, and the ways in which a recogniser would have written them."""

import gzip
import json
import re
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from tsuyaku.models.analysis.tokens import is_punctuation
from tsuyaku.models.text.language import Language

# Signs that are part of a word's spelling: 3:30, 1,500, p.m., don't, Wi-Fi.
_SPELLING = re.compile(
    r"(?<=\d)[,.:](?=\d)|(?<=\b[ap])\.(?=m\b)|(?<=[a-z])['-](?=[a-z])|^'(?=[a-z]{1,2}$)", re.I
)
_SENTENCE_END = {
    "ja": re.compile(r"(?<=[。?!])(?![。?!」)])\s*"),
    "en": re.compile(
        r"(?<=[.?!])(?<!\b[A-Z]\.)(?<!\b(?:Mr|Ms|Dr|St|Mt)\.)(?<!\bMrs\.)(?:(?<!\.m\.)\s+|\s+(?=[A-Z]))"
    ),
}


def read_records(path: Path) -> Iterator[dict[str, Any]]:
    with gzip.open(path, "rt", encoding="utf-8") as lines:
        yield from map(json.loads, lines)


def read_conllu(path: Path) -> Iterator[list[list[str]]]:
    """Each sentence's words, as rows of ten columns."""
    with gzip.open(path, "rt", encoding="utf-8") as file:
        for block in file.read().split("\n\n"):
            rows = [line.split("\t") for line in block.splitlines()]
            if words := [row for row in rows if row[0].isdigit()]:
                yield words


def is_held_out(name: str) -> bool:
    """Whether this part of a training set is kept back for tuning: one in twenty, always the same."""
    return zlib.crc32(name.encode()) % 20 == 0


def strip_punctuation(text: str, language: Language) -> str:
    """The bare words: no punctuation, and neither capitals nor Japanese spaces to give a boundary away."""
    spelling = {match.start() for match in _SPELLING.finditer(text)}
    kept = (char if index in spelling or not is_punctuation(char) else " " for index, char in enumerate(text))
    words = "".join(kept).split()
    return "".join(words) if language == "ja" else " ".join(words).lower()


def split_sentences(text: str, language: Language) -> list[str]:
    """Sentences as their writer punctuated them."""
    return [part for part in _SENTENCE_END[language].split(text) if strip_punctuation(part, language)]
