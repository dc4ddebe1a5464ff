"""Finding what could fill a slot in a sentence."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from tsuyaku.dialogue.phrasebook.names import find_names
from tsuyaku.dialogue.phrasebook.phrase import Term, Value
from tsuyaku.models.text.language import Language
from tsuyaku.models.text.quantities import KINDS, Quantity, as_kind, find_quantities, sound_alikes, spellings
from tsuyaku.models.text.sounds import sound_of, sound_of_words
from tsuyaku.models.text.words import Word, normalise, split_words

_LONGEST_TERM = 8  # Words.
_ORDINALS = ("ordinal", "day_of_month")
_ARTICLES = {"a", "an", "the", "some"}


@dataclass(frozen=True, slots=True)
class Filler:
    """A value for a slot, and the words for it."""

    value: Value
    text: str
    span: tuple[int, int] | None = None  # None when it was not said, but only sounds like what was.
    recast: bool = False  # Said with no counter, as "three" for three nights.
    miscounted: bool = False  # Written with a counter that only sounds like the slot's: 2回 for 2階.


class Mentions:
    """The listed values of one language, by how they sound."""

    def __init__(self, terms: Mapping[str, Sequence[Term]], language: Language) -> None:
        self._language = language
        self._by_sound: dict[str, list[tuple[str, Term, list[Word]]]] = defaultdict(list)
        self._by_type: dict[str, list[tuple[str, Filler]]] = defaultdict(list)
        for kind, values in terms.items():
            for term in values:
                for wording in term.wordings(language):
                    words = self._bare(split_words(normalise(wording), language))
                    sound = sound_of_words(words, language)
                    self._by_sound[sound].append((kind, term, words))
                    self._by_type[kind].append((sound, Filler(term, wording)))
        self._beginnings = {sound[:end] for sound in self._by_sound for end in range(len(sound) + 1)}

    def find(self, text: str) -> dict[str, list[Filler]]:
        """For each slot type, what `text` offers it, in order."""
        found: dict[str, list[Filler]] = defaultdict(list)
        for mention in find_quantities(text, self._language):
            said, span = text[mention.start : mention.end], (mention.start, mention.end)
            for kind in KINDS:
                # "The third" may be a floor, but 3つ目 is not.
                unlike = self._language == "ja" and kind == "floor" and mention.quantity.kind in _ORDINALS
                if not unlike and (value := as_kind(mention.quantity, kind)):
                    found[kind].append(Filler(value, said, span, recast=mention.quantity.kind != kind))
            for kind in _counters_like(said[-1]) if self._language == "ja" else ():
                if not as_kind(mention.quantity, kind) and (
                    value := as_kind(Quantity("number", mention.quantity.value), kind)
                ):
                    found[kind].append(Filler(value, said, span, recast=True, miscounted=True))
        words = split_words(text, self._language)
        for first, word in enumerate(words):
            for last in reversed(range(first, self._reach(words, first))):
                if word.surface[0].isalnum() and words[last].surface[-1].isalnum():
                    span = (word.start, words[last].end)
                    for kind, term in self._terms_for(words[first : last + 1]):
                        found[kind].append(Filler(term, text[span[0] : span[1]], span))
        for span, name in find_names(text, words, self._language):
            if not any(filler.span == span for filler in found["name"]):
                found["name"].append(Filler(name, text[span[0] : span[1]], span))
        return dict(found)

    def sounding_like(self, kind: str, sound: str, before: str = "", after: str = "") -> list[Filler]:
        """The two values that come closest to `sound` when said between `before` and `after`."""
        listed = self._by_type.get(kind, [])
        spoken = [before + each + after for each, _ in listed]
        nearest = process.extract(sound, spoken, scorer=Levenshtein.distance, limit=4)
        fillers: dict[Value, Filler] = {}
        for _, _, index in nearest:
            fillers.setdefault(listed[index][1].value, listed[index][1])
        return list(fillers.values())[:2]

    def mistakable(self, kind: str, said: Filler) -> list[Filler]:
        """Other values that could have been heard as this one."""
        if isinstance(said.value, Quantity):
            alikes = sound_alikes(said.value, self._language)
            return [Filler(value, spellings(value, self._language)[0]) for value in alikes]
        sound = sound_of(said.text, self._language)
        return [
            filler
            for filler in self.sounding_like(kind, sound)
            if filler.value != said.value
            and Levenshtein.distance(sound, sound_of(filler.text, self._language)) <= 2
        ]

    def _reach(self, words: list[Word], first: int) -> int:
        """Where the words from `first` stop sounding like the start of any term."""
        end = first + 1
        while end < min(first + _LONGEST_TERM, len(words)):
            sound = sound_of_words(self._bare(words[first:end]), self._language)
            if sound not in self._beginnings and sound not in _ARTICLES:
                break
            end += 1
        return end

    def _terms_for(self, words: list[Word]) -> list[tuple[str, Term]]:
        """Kana match any term that sounds so. Kanji must be the term's own word: 酒 is not 鮭."""
        words = self._bare(words)
        in_kanji = any("\u3400" <= char <= "\u9fff" for word in words for char in word.surface)
        if not in_kanji and len(words) == 1 and words[0].tags[:1] in (("助詞",), ("助動詞",)):
            return []
        sound = sound_of_words(words, self._language)
        if self._language == "en" and sound not in self._by_sound:
            sound = sound.removesuffix("s")
        said, lemmas = "".join(word.surface for word in words), [word.lemma for word in words]
        return list(
            dict.fromkeys(
                (kind, term)
                for kind, term, listed in self._by_sound.get(sound, ())
                if not in_kanji or said in term.ja or lemmas == [word.lemma for word in listed]
            )
        )

    def _bare(self, words: list[Word]) -> list[Word]:
        return words[1:] if len(words) > 1 and words[0].reading in _ARTICLES else words


@lru_cache(maxsize=256)
def _counters_like(counter: str) -> list[str]:
    """The kinds whose Japanese counter is within one sound of this one, as 円 is of 年."""
    samples = {kind: as_kind(Quantity("number", "5"), kind) for kind in sorted(KINDS)}
    written = {kind: spellings(sample, "ja")[0] for kind, sample in samples.items() if sample}
    said = sound_of(f"5{counter}", "ja")
    return [kind for kind, text in written.items() if Levenshtein.distance(said, sound_of(text, "ja")) <= 1]
