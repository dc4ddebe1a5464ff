"""Finding the values in any sequence of phrases, and deciding which slot each one fills."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field
from functools import cache

from tsuyaku.dialogue.phrasebook.gist import tidy
from tsuyaku.dialogue.tasks.lexicon import Lexicon
from tsuyaku.dialogue.tasks.parsed import Parsed, SlotValue, Spotted
from tsuyaku.dialogue.tasks.stock import small_words
from tsuyaku.dialogue.tasks.task import Slot, Task
from tsuyaku.models.text.language import Language
from tsuyaku.models.text.quantities import Quantity, find_quantities
from tsuyaku.models.text.words import split_words

_BARE_KINDS = ("number", "code")
# How much each of these speaks for a slot, when a value could fill several.
_CUED, _OWN_KIND, _ASKED, _IN_RANGE, _EMPTY = 16, 8, 4, 2, 1


@dataclass(slots=True)
class Filling:
    """What an utterance says of each slot, once its later values have repaired its earlier ones."""

    values: dict[str, str] = field(default_factory=dict)
    refused: list[SlotValue] = field(default_factory=list)
    unused: list[str] = field(default_factory=list)  # Words for a value that had no slot to go in.
    out_of_range: list[str] = field(default_factory=list)  # Slots.
    repairs: int = 0


class Spotter:
    def __init__(self, task: Task, language: Language) -> None:
        self._task, self._language = task, language
        self.lexicon = Lexicon(
            (
                (wording, (slot.name, value))
                for slot in task.slots.values()
                for value, wordings in slot.wordings.items()
                for wording in wordings[language]
            ),
            language,
        )

    def parse(self, text: str) -> Parsed:
        """ "Twelve ounce" hides its number. Two may share a word: 明日の夜7時."""
        if self._language == "ja" and " " in text:
            text = tidy(text, "ja")
        words = split_words(text, self._language)
        found: list[tuple[int, int, tuple[SlotValue, ...], Quantity | None]] = [
            (each.start, each.end, each.meanings, None) for each in self.lexicon.find(words)
        ]
        for mention in find_quantities(text, self._language):
            values = ((name, slot.value_of(mention.quantity)) for name, slot in self._task.slots.items())
            meanings = tuple((name, value) for name, value in values if value)
            found.append((mention.start, mention.end, meanings, mention.quantity))
        spotted: list[Spotted] = []
        for start, end, meanings, quantity in sorted(found, key=lambda each: each[0] - each[1]):
            if not any(other.start <= start and end <= other.end for other in spotted):
                start = max([start, *(other.end for other in spotted if other.start <= start)])
                end = min([end, *(other.start for other in spotted if other.start > start)])
                around = text[:start], text[end:]
                cued = tuple(
                    slot
                    for slot, _ in meanings
                    if _stands_in(self._task.slots[slot].entry.cues[self._language], *around)
                )
                negated = _stands_in(small_words(self._language).negations, *around)
                spotted.append(Spotted(start, end, meanings, quantity, cued, negated))
        return Parsed(text, self._language, words, sorted(spotted, key=lambda each: each.start))

    def fill(
        self, parsed: Parsed, request: str | None, asked: Collection[str], held: Collection[str]
    ) -> Filling:
        filling = Filling()
        usable = self._task.domain.requests[request].slots if request else self._task.slots
        for each in parsed.spotted:
            chosen = self._choose(each, usable, asked, {*held, *filling.values})
            if chosen is None:
                is_an_article = each.quantity and each.quantity.value == "1"  # "One latte", 「1つください」.
                filling.unused += [] if is_an_article or each.negated else [parsed.words_of(each)]
                continue
            slot, value = chosen
            if each.negated:
                filling.refused.append(chosen)
                if covers(self._task.slots[slot], value, filling.values.get(slot), self._language):
                    del filling.values[slot]
            elif not self._task.slots[slot].in_range(value):
                filling.out_of_range.append(slot)
            else:
                filling.repairs += filling.values.pop(slot, None) is not None
                filling.values[slot] = value
        return filling

    def _choose(
        self, spotted: Spotted, usable: Collection[str], asked: Collection[str], filled: Collection[str]
    ) -> SlotValue | None:
        """A bare number that two slots have an equal claim to is not guessed at."""
        quantity = spotted.quantity

        def claim(meaning: SlotValue) -> int:
            name, value = meaning
            slot = self._task.slots[name]
            own_kind = quantity is not None and quantity.kind in slot.entry.kind
            return (
                _CUED * (name in spotted.cued)
                + _IN_RANGE * slot.in_range(value)
                + _OWN_KIND * (own_kind and not is_bare)
                + _ASKED * (name in asked)
                + _EMPTY * (name not in filled)
            )

        is_bare = quantity is not None and quantity.kind in _BARE_KINDS
        ranked = sorted((each for each in spotted.meanings if each[0] in usable), key=claim, reverse=True)
        if not ranked or (is_bare and len(ranked) > 1 and claim(ranked[0]) == claim(ranked[1])):
            return None
        return ranked[0]


def covers(slot: Slot, refused: str, value: str | None, language: Language) -> bool:
    """Whether refusing the one takes back the other, as "no milk" does "a lot of soy milk"."""
    if value is None or refused not in slot.wordings:
        return value == refused
    return f" {refused} " in f" {value} " or slot.write(refused, language) in slot.write(value, language)


def _stands_in(patterns: tuple[str, ...], before: str, after: str) -> bool:
    return any(left.search(before[-40:]) and right.match(after) for left, right in _compiled(patterns))


@cache
def _compiled(patterns: tuple[str, ...]) -> list[tuple[re.Pattern[str], re.Pattern[str]]]:
    """What comes before the value, and after. A comma breaks a pattern: "no, large" refuses nothing."""
    compiled = []
    for pattern in patterns:
        left, right = (re.escape(side.strip()) for side in pattern.split("{}"))
        before = rf"(?<![a-z']){left} ?$" if left else ""
        after = rf" ?{right}(?![a-z])" if right else ""
        compiled.append((re.compile(before, re.IGNORECASE), re.compile(after, re.IGNORECASE)))
    return compiled
