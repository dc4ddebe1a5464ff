"""Phrases, the values of their slots, and the sentences that the two make."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from tsuyaku.models.text.language import Language
from tsuyaku.models.text.quantities import Quantity, write_quantity

Role = Literal["visitor", "staff"]
SLOT = re.compile(r"<([a-z]+2?)>")
ACTIONS = ("greet", "thank", "apologise", "ask", "request", "offer", "inform", "answer", "complain")
CRITICAL_SLOTS = frozenset({"yen", "allergen", "medicine", "tablets"})
_ARTICLE = re.compile(r"\b([Aa])n? <([a-z]+2?)>")
_VOWEL_SOUND = re.compile(r"(?!US|Uni|uni|[Ee]u|one)[aeiouAEIOU]|hour|8|1[18]\b")


@dataclass(frozen=True, slots=True)
class Term:
    """A listed value. The device says the first wording in each language, and listens for all."""

    ja: tuple[str, ...]
    en: tuple[str, ...]

    def wordings(self, language: Language) -> tuple[str, ...]:
        return self.ja if language == "ja" else self.en


Value = Quantity | Term


@dataclass(frozen=True, slots=True)
class Phrase:
    """A sentence template. As with a term, the first wording is said and all are listened for."""

    id: str
    ja: tuple[str, ...] = field(repr=False)
    en: tuple[str, ...] = field(repr=False)
    scene: str = field(default="basics", repr=False)
    task: str = field(default="", repr=False)
    subtask: str = field(default="", repr=False)
    by: Role | None = field(default=None, repr=False)  # None when either side says it.
    action: str = field(default="inform", repr=False)
    answers: tuple[str, ...] = field(default=(), repr=False)
    critical: bool = field(default=False, repr=False)  # About an amount, an allergy or medicine.

    def wordings(self, language: Language) -> tuple[str, ...]:
        return self.ja if language == "ja" else self.en

    @property
    def slots(self) -> tuple[str, ...]:
        return tuple(SLOT.findall(self.en[0]))


@dataclass(frozen=True, slots=True)
class Sentence:
    """A phrase with its slots filled, in the order of `phrase.slots`."""

    phrase: Phrase
    values: tuple[Value, ...] = ()

    @property
    def slots(self) -> dict[str, Value]:
        return dict(zip(self.phrase.slots, self.values, strict=True))

    def text(self, language: Language) -> str:
        written = {slot: write_value(value, language) for slot, value in self.slots.items()}
        return fill(self.phrase.wordings(language)[0], written, language)

    def with_value(self, slot: str, value: Value) -> "Sentence":
        return Sentence(self.phrase, tuple((self.slots | {slot: value}).values()))


def slot_type(slot: str) -> str:
    """<time2> is a second <time>."""
    return slot.removesuffix("2")


def write_value(value: Value, language: Language) -> str:
    return value.wordings(language)[0] if isinstance(value, Term) else write_quantity(value, language)


def fill(wording: str, written: Mapping[str, str], language: Language) -> str:
    """The wording with text in its slots, and English articles, capitals and stops mended round them."""
    if language == "ja" or not written:
        return SLOT.sub(lambda slot: written.get(slot[1], slot[0]), wording)

    def with_article(match: re.Match[str]) -> str:
        return f"{match[1]}{'n' if _VOWEL_SOUND.match(written[match[2]]) else ''} <{match[2]}>"

    text = SLOT.sub(lambda slot: written[slot[1]], _ARTICLE.sub(with_article, wording))
    return (text[0].upper() + text[1:] if wording.startswith("<") else text).replace(".m..", ".m.")
