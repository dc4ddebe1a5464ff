"""Splitting text into words, with the same record for both languages."""

import csv
import re
import threading
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

import fugashi
import snowballstemmer
import unidic_lite

from tsuyaku.models.text.language import Language

_ENGLISH_TOKEN = re.compile(
    r"\d+(?:[,.:]\d+)*|[ap]\.m\.?|[^\W\d_]+(?=n't)|n't|'(?:s|re|ve|ll|d|m)\b|[^\W\d_]+|\S", re.IGNORECASE
)
_ICHIDAN = re.compile("[エケゲセゼテデネヘベペメレ]ル$")
_TO_HIRAGANA = {code: code - 0x60 for code in range(ord("ァ"), ord("ヶ") + 1)}
_TO_KATAKANA = {hiragana: katakana for katakana, hiragana in _TO_HIRAGANA.items()}
_local = threading.local()  # Neither MeCab nor the stemmer may be shared between threads.


@dataclass(frozen=True, slots=True)
class Word:
    """One word, at `text[start:end]`.

    In Japanese, `lemma` is UniDic's, `reading` is the surface in katakana, `tags` are the parts of speech
    from coarse to fine, and `form` is the conjugated form. In English, `lemma` is the stem, `reading` is
    the surface in lower case, and there are no tags.
    """

    surface: str
    start: int
    end: int
    lemma: str
    reading: str
    tags: tuple[str, ...] = ()
    form: str = ""
    potential: bool = False  # 使える, whose lemma is 使う.


def normalise(text: str) -> str:
    """One width of character, one kind of apostrophe and single spaces, with no control characters."""
    text = unicodedata.normalize("NFKC", text).replace("’", "'").replace("‘", "'")
    return " ".join("".join(char for char in text if char.isprintable() or char.isspace()).split())


def to_hiragana(text: str) -> str:
    return text.translate(_TO_HIRAGANA)


def to_katakana(text: str) -> str:
    return text.translate(_TO_KATAKANA)


def split_words(text: str, language: Language) -> list[Word]:
    """The words of `text`, punctuation included. Pass it through `normalise` first."""
    return _japanese_words(text) if language == "ja" else _english_words(text)


def _japanese_words(text: str) -> list[Word]:
    words, position = [], 0
    for node in _mecab()(text):
        surface = node.surface
        start = text.index(surface, position)
        position = start + len(surface)
        words.append(Word(surface, start, position, *_entry(surface, node.feature_raw)))
    return words


@lru_cache(maxsize=8192)
def _entry(surface: str, features: str) -> tuple[str, str, tuple[str, ...], str, bool]:
    """What `Word` keeps of a UniDic entry. Reading its fields takes longer than MeCab's whole search."""
    fields = ["" if field == "*" else field for field in next(csv.reader([features]))] + [""] * 20
    conjugation, form, lemma_reading, lemma, reading = *fields[4:8], fields[17]
    potential = conjugation.startswith("下一段") and not _ICHIDAN.search(lemma_reading)
    tags = tuple(filter(None, fields[:4]))
    return lemma.split("-")[0] or surface, reading or to_katakana(surface), tags, form, potential


def _english_words(text: str) -> list[Word]:
    return [
        Word(match[0], match.start(), match.end(), _stem(match[0].lower()), match[0].lower())
        for match in _ENGLISH_TOKEN.finditer(text)
    ]


def _mecab() -> Any:
    if not hasattr(_local, "mecab"):
        # The dictionary is named, because fugashi would prefer a half-installed `unidic` to it.
        dictionary = Path(unidic_lite.DICDIR)
        _local.mecab = fugashi.Tagger(f'-d "{dictionary}" -r "{dictionary / "mecabrc"}"')
    return _local.mecab


@lru_cache(maxsize=8192)
def _stem(word: str) -> str:
    if not hasattr(_local, "stemmer"):
        _local.stemmer = snowballstemmer.stemmer("english")
    return str(_local.stemmer.stemWord(word))
