"""Mending an earlier sentence from a word or two: "no, fifteen", 「いえ、右です」."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TypeVar

from tsuyaku.dialogue.hypotheses import Hypothesis, Part
from tsuyaku.dialogue.phrasebook.book import Phrasebook
from tsuyaku.dialogue.phrasebook.matching import Query
from tsuyaku.dialogue.phrasebook.mentions import Filler
from tsuyaku.dialogue.phrasebook.phrase import Value, slot_type, write_value
from tsuyaku.dialogue.replies import reply_words
from tsuyaku.models.recognition import Recognition
from tsuyaku.models.text.language import Language
from tsuyaku.models.text.quantities import Quantity
from tsuyaku.models.text.quantities.clock import clock_value

T = TypeVar("T")
_UNLISTED_RIVAL = 0.02  # The chance that a clear value was really one that was not even considered.


@dataclass(frozen=True, slots=True)
class Mended:
    """Part `index` of the earlier turn should have been `text`."""

    index: int
    text: str
    confidence: float
    part: Part | None = None  # Known already when only a slot has changed.


def after_opening(text: str, language: Language) -> str | None:
    """What follows "no," or 「いえ、」, or None if the text does not open like a correction."""
    opening = reply_words(language).correction.match(text)
    rest = text[opening.end() :] if opening else ""
    return rest if any(char.isalnum() for char in rest) else None


def mend(
    earlier: Hypothesis, fragment: str, recognition: Recognition, book: Phrasebook, slot: str = ""
) -> list[Mended]:
    """The readings of `fragment` as a new value for `earlier`, best first.

    There are none unless it is only a value, and it is plain which old value it replaces.
    """
    language = earlier.language
    query = book.query(fragment, language)
    by_target = [
        found
        for index, part in enumerate(earlier.parts)
        for found in (
            *_new_values(index, part, query, recognition, book, slot),
            *_new_direction(index, part, query, recognition),
        )
    ]
    return by_target[0] if len(by_target) == 1 else []


def _new_values(
    index: int, part: Part, query: Query, recognition: Recognition, book: Phrasebook, only: str
) -> Iterator[list[Mended]]:
    language = query.language
    if part.sentence:
        offers = {slot: _whole(query, slot_type(slot)) for slot in part.sentence.slots if only in ("", slot)}
        said = {slot: filler for slot, filler in offers.items() if filler}
        named = {
            slot: filler for slot, filler in said.items() if not filler.recast
        }  # "three nights" says which.
        for slot, filler in (named or said).items():
            readings = []
            for value, chance in _heard_values(filler, slot_type(slot), query, recognition):
                sentence = part.sentence.with_value(slot, _like(value, part.sentence.slots[slot]))
                mended = Part.of(sentence, language, needs_asking=value != filler.value)
                readings.append(Mended(index, mended.meaning, chance, mended))
            yield readings
        return
    source = book.query(part.source, language)
    spans = set()
    for kind, olds in source.fillers.items():
        for old in olds:
            if old.span and old.span not in spans and not old.recast and (new := _whole(query, kind)):
                spans.add(old.span)
                start, end = old.span
                value, chance = _heard_values(new, kind, query, recognition)[0]
                text = (
                    source.text[:start] + write_value(_like(value, old.value), language) + source.text[end:]
                )
                yield [Mended(index, text, chance if value == new.value else chance / 2)]


def _new_direction(index: int, part: Part, query: Query, recognition: Recognition) -> Iterator[list[Mended]]:
    words = reply_words(query.language)
    new, earlier = words.padding.sub("", query.text).lower(), part.source or part.meaning
    edge = r"\b" if query.language == "en" else ""
    for group in words.opposites:
        old = re.compile(f"{edge}(?:{'|'.join(word for word in group if word != new)}){edge}", re.IGNORECASE)
        if new in group and len(old.findall(earlier)) == 1:
            others = [(word, word) for word in group if word != new]
            chance = dict(_weigh(new, [(new, new), *others], recognition))[new]
            yield [Mended(index, old.sub(new, earlier), chance)]


def _whole(query: Query, kind: str) -> Filler | None:
    """The value of that type which makes up the whole fragment."""
    padding = reply_words(query.language).padding
    for filler in query.fillers.get(kind, ()):
        if filler.span and not padding.sub(
            "", f"{query.text[: filler.span[0]]} {query.text[filler.span[1] :]}"
        ):
            return filler
    return None


def _heard_values(
    said: Filler, kind: str, query: Query, recognition: Recognition
) -> list[tuple[Value, float]]:
    rivals = query.mistakable(kind, said)
    return _weigh(
        said.text, [(said.value, said.text), *((rival.value, rival.text) for rival in rivals)], recognition
    )


def _weigh(said: str, rivals: list[tuple[T, str]], recognition: Recognition) -> list[tuple[T, float]]:
    """Each rival with its chance, from how well the utterance fits its words in place of `said`."""
    if recognition.score is None or said not in recognition.text:
        return [(rivals[0][0], recognition.confidence)]
    scores = recognition.score([recognition.text.replace(said, text) for _, text in rivals])
    odds = [math.exp(score - max(scores)) for score in scores]
    scale = (1 - _UNLISTED_RIVAL) / sum(odds)
    return sorted(
        ((value, each * scale) for (value, _), each in zip(rivals, odds, strict=True)),
        key=lambda pair: -pair[1],
    )


def _like(new: Value, old: Value) -> Value:
    """ "No, four" after 3 p.m. means 4 p.m."""
    if not (isinstance(new, Quantity) and isinstance(old, Quantity) and new.kind == "time"):
        return new
    if not new.value.endswith("?") or old.value.endswith("?"):
        return new
    hour, minute = new.value.removesuffix("?").split(":")
    afternoon = int(old.value.split(":")[0]) >= 12
    return replace(new, value=clock_value(int(hour), int(minute), "pm" if afternoon else "am") or new.value)
