"""Fitting one wording to what was said: filling its slots, and measuring what still differs."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice, pairwise, product

from rapidfuzz.distance import Editops, LCSseq, Levenshtein

from tsuyaku.dialogue.phrasebook.gist import Difference, Gist, compare, gist_of, tidy
from tsuyaku.dialogue.phrasebook.mentions import Filler, Mentions
from tsuyaku.dialogue.phrasebook.phrase import Phrase, Sentence, fill, slot_type
from tsuyaku.models.text.language import Language
from tsuyaku.models.text.quantities import Quantity, spellings
from tsuyaku.models.text.sounds import sound_of

_MOST_FILLINGS = 24
_WORD = 7  # Letters.
_WORTH_GUESSING = 0.7
_SECOND_ARTICLE = re.compile(r"\b(the|an?|my|your) (?:the|an?)\b", re.IGNORECASE)
_KANJI = re.compile(r"[\u3400-\u9fff]")
_sound_of = lru_cache(maxsize=2048)(sound_of)


@dataclass(frozen=True, slots=True)
class Wording:
    phrase: Phrase
    language: Language
    text: str
    slots: tuple[str, ...]
    sounds: tuple[str, ...]  # Of the text before, between and after the slots.


@dataclass(frozen=True, slots=True)
class Match:
    """A sentence of the phrasebook that may be what was said."""

    sentence: Sentence
    wording: Wording
    fillers: tuple[Filler, ...]  # In the order of `wording.slots`.
    spoken: str  # The wording with those in it.
    edits: int  # Between its sound and that of what was said.
    worst_stretch: int  # The most of those that lie within one word's length.
    similarity: float
    difference: Difference

    @property
    def guessed(self) -> bool:
        return any(filler.span is None for filler in self.fillers)

    @property
    def recast(self) -> bool:
        return any(filler.recast for filler in self.fillers)

    @property
    def is_bare_number(self) -> bool:
        """Whether nothing that was said shows what the number counts."""
        if not self.recast or self.sentence.phrase.slots == ("number",):
            return False
        return len(gist_of(self.wording.text, self.wording.language).words) == 1

    @property
    def same_meaning(self) -> bool:
        miscounted = any(filler.miscounted for filler in self.fillers)
        return not (self.difference.size or self.guessed or miscounted)


class Query:
    """One sentence, prepared to be compared with many wordings."""

    def __init__(self, text: str, language: Language, mentions: Mentions) -> None:
        self.language, self._mentions = language, mentions
        self.text = tidy(text, language)
        self.sound = sound_of(self.text, language)
        self.fillers = mentions.find(self.text)

    def filler_sounds(self) -> dict[str, str]:
        """For each slot type, the sound of the longest thing said that could fill it."""
        longest = {
            kind: max(found, key=lambda filler: len(filler.text))
            for kind, found in self.fillers.items()
            if found
        }
        return {kind: _sound_of(filler.text, self.language) for kind, filler in longest.items()}

    def fillings(self, wording: Wording) -> list[tuple[int, tuple[Filler, ...]]]:
        """The likeliest ways to fill the wording's slots, each after its distance from what was said."""
        choices = [self.fillers.get(slot_type(slot), []) for slot in wording.slots]
        said = [each for each in islice(product(*choices), _MOST_FILLINGS) if _apart(each)]
        ranked = sorted(((self._edits(wording, each), each) for each in said), key=lambda pair: pair[0])[:2]
        to_beat = ranked[0][0] if ranked else len(self.sound)
        # No value can make up for fixed text that is not there.
        fixed = "".join(wording.sounds)
        if to_beat > 1 and LCSseq.similarity(fixed, self.sound) >= _WORTH_GUESSING * len(fixed):
            guesses = [(self._edits(wording, each), each) for each in self._guesses(wording, choices)]
            best = min([to_beat, *(edits for edits, _ in guesses)])
            ranked += [pair for pair in guesses if pair[0] <= best + 1]
        return ranked

    def match(self, wording: Wording, fillers: tuple[Filler, ...]) -> Match:
        by_slot = dict(zip(wording.slots, fillers, strict=True))
        written = {slot: self._words_for(filler) for slot, filler in by_slot.items()}
        spoken = _SECOND_ARTICLE.sub(r"\1", fill(wording.text, written, self.language))
        sound = sound_of(spoken, self.language)
        edits = Levenshtein.distance(self.sound, sound)
        sentence = Sentence(wording.phrase, tuple(by_slot[slot].value for slot in wording.phrase.slots))

        masked = self.text
        spans = {filler.span: slot for slot, filler in by_slot.items() if filler.span}
        for (start, end), slot in sorted(spans.items(), reverse=True):
            masked = f"{masked[:start]}<{slot}>{masked[end:]}"
        said = gist_of(masked, self.language)
        difference = compare(said, _gists(wording.phrase, self.language), self.language)
        if difference.size:  # Then it can only be this very wording, misheard.
            difference = compare(said, [gist_of(wording.text, self.language)], self.language)
        if not edits and self.language == "ja" and set(_KANJI.findall(self.text)) <= set(spoken):
            # The same sentence with kana for kanji, which the tokeniser may well have cut differently.
            difference = Difference(question=difference.question and self.text.endswith("?"))
        similarity = 1 - edits / max(len(self.sound), len(sound), 1)
        unlike = Levenshtein.editops(self.sound, sound)
        return Match(
            sentence, wording, fillers, spoken, edits, _worst_stretch(unlike), similarity, difference
        )

    def mistakable(self, kind: str, filler: Filler) -> list[Filler]:
        return self._mentions.mistakable(kind, filler)

    def rivals(self, match: Match) -> Iterator[Match]:
        """The same wording with a value that is easily heard for the one said: fifty for fifteen."""
        for at, (slot, filler) in enumerate(zip(match.wording.slots, match.fillers, strict=True)):
            for rival in self.mistakable(slot_type(slot), filler):
                yield self.match(match.wording, (*match.fillers[:at], rival, *match.fillers[at + 1 :]))

    def _guesses(self, wording: Wording, choices: list[list[Filler]]) -> Iterator[tuple[Filler, ...]]:
        """Fillings in which one slot takes a value that was not said, but sounds like what was."""
        for at, slot in enumerate(wording.slots):
            others = [
                each[-1 if index > at else 0] for index, each in enumerate(choices) if index != at and each
            ]
            if len(others) == len(choices) - 1:
                before = self._sound(wording.sounds[: at + 1], others[:at])
                after = self._sound(wording.sounds[at + 1 :], others[at:])
                for guess in self._mentions.sounding_like(slot_type(slot), self.sound, before, after):
                    filling = (*others[:at], guess, *others[at:])
                    if _apart(filling) and all(guess.value != said.value for said in choices[at]):
                        yield filling

    def _words_for(self, filler: Filler) -> str:
        """A number that lost its counter gets it back, since the counter may only have been misheard."""
        if filler.recast and self.language == "ja" and isinstance(filler.value, Quantity):
            return spellings(filler.value, self.language)[0]
        return filler.text

    def _edits(self, wording: Wording, fillers: tuple[Filler, ...]) -> int:
        return int(Levenshtein.distance(self.sound, self._sound(wording.sounds, list(fillers))))

    def _sound(self, fixed: tuple[str, ...], fillers: list[Filler]) -> str:
        between = [_sound_of(self._words_for(filler), self.language) for filler in fillers]
        return "".join(stretch + filler for stretch, filler in zip(fixed, [*between, ""], strict=True))


@lru_cache(maxsize=2048)
def _gists(phrase: Phrase, language: Language) -> frozenset[Gist]:
    return frozenset(gist_of(tidy(wording, language), language) for wording in phrase.wordings(language))


def _worst_stretch(edits: Editops) -> int:
    places = [edit.dest_pos for edit in edits]
    return max((sum(0 <= other - place < _WORD for other in places) for place in places), default=0)


def _apart(fillers: tuple[Filler, ...]) -> bool:
    spans = sorted(filler.span for filler in fillers if filler.span)
    return all(left[1] <= right[0] for left, right in pairwise(spans))
