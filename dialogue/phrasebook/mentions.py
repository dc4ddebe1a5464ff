"""Finding what could fill a slot in a sentence."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from tsuyaku.dialogue.phrasebook.phrase import Term, Value
from tsuyaku.models.text.language import Language
from tsuyaku.models.text.quantities import KINDS, Quantity, as_kind, find_quantities, sound_alikes, spellings
from tsuyaku.models.text.sounds import sound_of, sound_of_words
from tsuyaku.models.text.words import Word, normalise, split_words

_LONGEST_TERM = 8  # Words.
_ARTICLES = {"a", "an", "the", "some"}

FindNames = Callable[[str, Language], Sequence[tuple[int, int, Term]]]
"""The personal names in a text, listed or not: where each is, and how both languages write it."""


@dataclass(frozen=True, slots=True)
class Filler:
    """A value for a slot, and the words for it."""

    value: Value
    text: str
    span: tuple[int, int] | None = None  # None when it was not said, but only sounds like what was.
    recast: bool = False  # Said with no counter, as "three" for three nights.


class Mentions:
    """The listed values of one language, by how they sound."""

    def __init__(
        self, terms: Mapping[str, Sequence[Term]], language: Language, names: FindNames | None
    ) -> None:
        self._language, self._names = language, names
        self._by_sound: dict[str, list[tuple[str, Term, list[Word]]]] = defaultdict(list)
        self._by_type: dict[str, list[tuple[str, Filler]]] = defaultdict(list)
        for kind, values in terms.items():
            for term in values:
                for wording in term.wordings(language):
                    words = self._bare(split_words(normalise(wording), language))
                    sound = sound_of_words(words, language)
                    self._by_sound[sound].append((kind, term, words))
                    self._by_type[kind].append((sound, Filler(term, wording)))

    def find(self, text: str) -> dict[str, list[Filler]]:
        """For each slot type, what `text` offers it, in order."""
        found: dict[str, list[Filler]] = defaultdict(list)
        for mention in find_quantities(text, self._language):
            said, span = text[mention.start : mention.end], (mention.start, mention.end)
            for kind in KINDS:
                if value := as_kind(mention.quantity, kind):
                    found[kind].append(Filler(value, said, span, recast=mention.quantity.kind != kind))
        words = split_words(text, self._language)
        for first, word in enumerate(words):
            for last in reversed(range(first, min(first + _LONGEST_TERM, len(words)))):
                if word.surface[0].isalnum() and words[last].surface[-1].isalnum():
                    span = (word.start, words[last].end)
                    for kind, term in self._terms_for(words[first : last + 1]):
                        found[kind].append(Filler(term, text[span[0] : span[1]], span))
        for start, end, name in self._names(text, self._language) if self._names else ():
            if not any(filler.span == (start, end) for filler in found["name"]):
                found["name"].append(Filler(name, text[start:end], (start, end)))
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
