"""Carrying terms through the network untouched: `<0>` goes in, `<0>` comes out, and the term is put back."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from tsuyaku.models.text.language import Language, other
from tsuyaku.models.text.quantities import Quantity

MOST_TERMS = 8
PLACEHOLDER = re.compile(r"<([0-7])>")

_ENGLISH_SLOT = re.compile(
    r"(?:\b(?P<article>an?|the) )?<(?P<number>[0-7])>(?P<plural>e?s\b)?", re.IGNORECASE
)
_VOWEL_SOUND = re.compile(
    r"(?i:[aeio]|u(?!ni|s[aeu]|[rt][aeiou])|hour|hono|hones)(?<![Ee](?=u))|8|1[18](?!\d)"
)
_MEASURE = re.compile(r"([\d.,]+) (\w+?)s")
_NOUN_FOLLOWS = re.compile(r" (?!(?:a|an|and|or|in|on|at|to|for|from|ago|later|before|after)\b)[a-z]")


@dataclass(frozen=True, slots=True)
class Term:
    """A part of a text, at `start:end`, whose translation is settled before the network runs.

    The network is told only its `kind`, which is enough to choose "at", "on" or "for". A `guessed` term's
    translation is a dictionary's first sense or a transliteration.
    """

    start: int
    end: int
    kind: str
    source: str
    target: str
    quantity: Quantity | None = None
    guessed: bool = False

    def overlaps(self, start: int, end: int) -> bool:
        return self.start < end and start < self.end


@dataclass(frozen=True, slots=True)
class Masked:
    """A text in which `<i>` stands for `terms[i]`."""

    text: str
    language: Language
    terms: tuple[Term, ...] = ()

    def tagged(self) -> str:
        """What the network reads: each placeholder follows its kind, as in "at <time><0>"."""
        return PLACEHOLDER.sub(lambda found: f"<{self.terms[int(found[1])].kind}>{found[0]}", self.text)

    def translated(self, text: str) -> "Masked":
        """`text` as this one's translation, ready to be restored or to be translated back."""
        turned = tuple(replace(term, source=term.target, target=term.source) for term in self.terms)
        return Masked(text, other(self.language), turned)

    def restored(self) -> str:
        if self.language == "ja":
            text = PLACEHOLDER.sub(lambda found: self.terms[int(found[1])].source, self.text)
            return re.sub(r"(?<=\d\d)つ(?!目)", "個", text)  # つ counts only up to nine.
        return _ENGLISH_SLOT.sub(self._fit_english, self.text).replace(".m..", ".m.")

    def _fit_english(self, slot: re.Match[str]) -> str:
        """The network chose the article and the plural without seeing the word, so they are mended."""
        term, article = self.terms[int(slot["number"])], slot["article"]
        words = term.source
        if slot["plural"]:
            words = plural(words) if term.kind == "noun" else words + slot["plural"]
        if article is None:
            return words
        if re.match("(?:an?|the) ", words, re.IGNORECASE):
            return words
        if term.quantity and _NOUN_FOLLOWS.match(slot.string, slot.end()) and _MEASURE.fullmatch(words):
            words = _MEASURE.sub(r"\1-\2", words)  # A 10-minute walk.
        if article.lower() != "the":
            article = article[0] + ("n" if _VOWEL_SOUND.match(words) else "")
        return f"{article} {words}"


def mask(text: str, language: Language, terms: Sequence[Term]) -> Masked:
    """`terms` may come in any order, and do not overlap. There are at most MOST_TERMS."""
    for number, term in sorted(enumerate(terms), key=lambda each: -each[1].start):
        text = f"{text[: term.start]}<{number}>{text[term.end :]}"
    return Masked(text, language, tuple(terms))


def plural(noun: str) -> str:
    if noun.endswith("s") and not noun.endswith(("ss", "us")):
        return noun
    if re.search("[^aeiou]y$", noun):
        return noun[:-1] + "ies"
    return noun + ("es" if noun.endswith(("s", "x", "ch", "sh")) else "s")


def singulars(noun: str) -> list[str]:
    """`noun`, and whatever it may be the plural of."""
    stems = [noun[:-1], noun[:-2], noun[:-3] + "y"]
    return [noun, *(stem for stem in stems if len(stem) > 2 and plural(stem) == noun)]
