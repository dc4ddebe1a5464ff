"""Frames and idioms that stand beside the network, each anchored on a word.

As in Yamabana, Ando and Mimura (2000), a word brings its own rules, the only operation is substitution,
and what is substituted is translated by the general machinery.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache

from tsuyaku.models.text.language import Language
from tsuyaku.models.text.words import split_words
from tsuyaku.models.translation.placeholders import PLACEHOLDER, Masked
from tsuyaku.models.translation.rulebook import read_rules
from tsuyaku.models.translation.word_classes import DETERMINERS, NOT_IN_NOUN_PHRASE, is_nominal

_OPEN_PART = re.compile("(?P<the>the )?(?P<name>[XY])(?![a-z])")
_PUNCTUATION = re.compile("[,、]|[.。!?]+$")
_LONGEST_PART = 4


@dataclass(frozen=True, slots=True)
class Frame:
    """A pattern that fits: its translation, with X and Y still open, and the source text of each."""

    translation: str
    parts: Mapping[str, Masked]

    def filled(self, translations: Mapping[str, Masked]) -> str:
        def fill(slot: re.Match[str]) -> str:
            part = translations[slot["name"]]
            term = PLACEHOLDER.fullmatch(part.text)
            is_definite = part.text.split(" ")[0] in DETERMINERS or part.text[:1].isupper()
            if is_definite or (term and part.terms[int(term[1])].kind != "noun"):
                return part.text
            return (slot["the"] or "") + part.text

        return _OPEN_PART.sub(fill, self.translation)


def find_frame(source: Masked, *, is_phrase: bool) -> Frame | None:
    """The first pattern that covers all of `source`, and has a noun phrase in each open part."""
    text = _PUNCTUATION.sub("", source.text)
    for pattern, translation in _anchored(
        text.lower(), source.language, "phrase" if is_phrase else "sentence"
    ):
        found = pattern.fullmatch(text)
        if found is None or (source.text.endswith("?") and not _may_ask(translation)):
            continue
        parts = found.groupdict()
        # A comma inside a part would have made it a list.
        if all(part in source.text and is_noun_phrase(part, source.language) for part in parts.values()):
            return Frame(
                translation,
                {name: Masked(part, source.language, source.terms) for name, part in parts.items()},
            )
    return None


def _anchored(text: str, language: Language, category: str) -> Iterator[tuple[re.Pattern[str], str]]:
    for anchors, rules in read_rules("patterns")[language][category].items():
        if any(anchor in text for anchor in anchors.split()):
            yield from map(_compile, rules)


@cache
def _compile(rule: str) -> tuple[re.Pattern[str], str]:
    source, translation = rule.split(" => ")
    return re.compile(re.sub("[XY]", r"(?P<\g<0>>.+?)", source), re.IGNORECASE), translation


def _may_ask(translation: str) -> bool:
    return translation.endswith(("か。", "?"))


def is_noun_phrase(text: str, language: Language) -> bool:
    words = split_words(PLACEHOLDER.sub("thing" if language == "en" else "駅", text), language)
    if language == "en":
        nouns = [word.reading for word in words[words[0].reading in DETERMINERS :]] if words else []
        plain = all(noun.isalpha() and noun not in NOT_IN_NOUN_PHRASE for noun in nouns)
        return plain and 0 < len(nouns) < _LONGEST_PART and not nouns[-1].endswith("ly")
    modifiers_fit = all(is_nominal(word) or word.surface in ("の", "この", "近い") for word in words)
    is_adverbial = any("副詞可能" in word.tags and word.surface != "一番" for word in words)
    return 0 < len(words) <= _LONGEST_PART and modifiers_fit and is_nominal(words[-1]) and not is_adverbial
