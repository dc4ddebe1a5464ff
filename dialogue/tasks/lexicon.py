"""Finding known wordings in a text, however it spells them."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from tsuyaku.models.text.language import Language
from tsuyaku.models.text.quantities import find_quantities
from tsuyaku.models.text.words import Word, split_words, to_katakana

T = TypeVar("T")

_KATAKANA = re.compile("[ァ-ヺー]+")
_PLURAL = re.compile(r"(?<=\w\w[^s])s$|(?<=ie)s$")
_SHORTEST_READING = 3  # Kana. A shorter reading has too many homophones to stand for the word.


@dataclass(frozen=True, slots=True)
class Found(Generic[T]):
    """A wording at `text[start:end]`, and all that it can stand for."""

    start: int
    end: int
    meanings: tuple[T, ...]


@dataclass(frozen=True, slots=True)
class _Piece:
    """A word, or one letter of a katakana word, since MeCab lumps the loanwords that it does not know."""

    start: int
    end: int
    keys: tuple[str, str]  # As written; and loosely: its reading in Japanese, its singular in English.
    inside_word: bool = False


class Lexicon(Generic[T]):
    def __init__(self, wordings: Iterable[tuple[str, T]], language: Language) -> None:
        self._language = language
        self._meanings: tuple[dict[str, dict[T, None]], ...] = ({}, {})
        self._beginnings: set[str] = set()
        for wording, meaning in wordings:
            for spelling in spellings_of(wording, language):
                pieces = _pieces(split_words(spelling, language), language)
                for way, meanings in enumerate(self._meanings):
                    key = "".join(piece.keys[way] for piece in pieces)
                    if way == 0 or len(key) >= _SHORTEST_READING:
                        meanings.setdefault(key, {})[meaning] = None
                        self._beginnings.update(key[:length] for length in range(1, len(key) + 1))

    def find(self, words: Sequence[Word]) -> list[Found[T]]:
        """The longest wordings, from left to right."""
        pieces = _pieces(words, self._language)
        found: list[Found[T]] = []
        at = 0
        while at < len(pieces):
            end, meanings = max((self._longest(pieces, at, way) for way in (0, 1)), key=lambda each: each[0])
            if meanings:
                found.append(Found(pieces[at].start, pieces[end - 1].end, meanings))
            at = max(end, at + 1)
        # バー is not in ハンバーガー: a wording may end inside a word only where another begins.
        inside = {piece.start for piece in pieces if piece.inside_word}
        loose_ends = inside - ({each.start for each in found} & {each.end for each in found})
        return [each for each in found if each.start not in loose_ends and each.end not in loose_ends]

    def _longest(self, pieces: Sequence[_Piece], start: int, way: int) -> tuple[int, tuple[T, ...]]:
        key = ""
        longest: tuple[int, tuple[T, ...]] = start, ()
        for index in range(start, len(pieces)):
            key += pieces[index].keys[way]
            if key not in self._beginnings:
                break
            if key in self._meanings[way]:
                longest = index + 1, tuple(self._meanings[way][key])
        return longest


def spellings_of(wording: str, language: Language) -> list[str]:
    """The wording, and the same with its numbers in digits, as a recogniser often writes them."""
    in_digits = wording
    for mention in reversed(find_quantities(wording, language)):
        if mention.quantity.kind == "number":
            in_digits = in_digits[: mention.start] + mention.quantity.value + in_digits[mention.end :]
    return list(dict.fromkeys([wording, in_digits]))


def _pieces(words: Sequence[Word], language: Language) -> list[_Piece]:
    pieces = []
    for word in words:
        written = word.surface.lower()
        if not any(char.isalnum() for char in written):
            continue
        if language == "en":
            pieces.append(_Piece(word.start, word.end, (written, _PLURAL.sub("", written))))
        elif _KATAKANA.fullmatch(written):
            for at, letter in enumerate(written, word.start):
                pieces.append(_Piece(at, at + 1, (letter, letter), at > word.start))
        else:
            pieces.append(_Piece(word.start, word.end, (to_katakana(written), word.reading.lower())))
    return pieces
