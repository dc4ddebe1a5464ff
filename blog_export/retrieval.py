"""BM25 over captions, with the three additions of Okumura et al. (2007): pairs, negation and synonyms."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

from tsuyaku.blog_export.syntax import Sentence, Syntax, Term, keys_of
from tsuyaku.models.text.language import Language

_K1, _B = 1.2, 0.3  # Captions are short, and a longer one is more exact, so length counts for little.
_PAIR_WEIGHT = 1.0
_NEAR = 2  # Content words apart. The parser errs, so near neighbours of one clause count as linked too.
_SHORT = 3  # Terms. A caption no longer than this must match whole.
_ARTICLES = ("a ", "an ")


@dataclass(frozen=True, slots=True)
class Hit:
    """`terms` are the sentence's words that the caption matched."""

    caption: int
    score: float
    terms: frozenset[Term]


class CaptionIndex:
    """A caption is parsed only once a sentence shares a word with it."""

    def __init__(self, captions: Sequence[str], language: Language, syntax: Syntax) -> None:
        self._captions, self._language, self._syntax = captions, language, syntax
        self._counts = [Counter(keys_of(caption, language)) for caption in captions]
        self._holding: dict[str, list[int]] = defaultdict(list)
        for number, counts in enumerate(self._counts):
            for key in counts:
                self._holding[key].append(number)
        self._mean_length = sum(counts.total() for counts in self._counts) / max(len(captions), 1)
        self._parsed: dict[int, Sentence] = {}

    def search(self, sentence: Sentence) -> list[Hit]:
        """The captions that fit well enough to be shown, best first."""
        keys = {term.key for term in sentence.terms}
        hits = []
        for number in sorted({number for key in keys for number in self._holding.get(key, ())}):
            wanted = self._counts[number].keys()
            may_fit = len(wanted & keys) > 1 if len(wanted) > _SHORT else wanted <= keys
            if may_fit and (hit := self._match(number, sentence)):
                hits.append(hit)
        return sorted(hits, key=lambda hit: -hit.score)

    def _match(self, number: int, sentence: Sentence) -> Hit | None:
        if number not in self._parsed:
            self._parsed[number] = self._syntax.parse(self._captions[number], self._language)
        caption, size = self._parsed[number], len(self._counts[number])
        matches = [
            (own, term)
            for own in caption.terms
            for term in sentence.terms
            if (own.key, own.negated) == (term.key, term.negated)
        ]
        if size == 1:
            terms = {term for _, term in matches if _stands_alone(caption, term)}
            return Hit(number, self._bm25(number, terms), frozenset(terms)) if terms else None
        terms, pairs = set(), set()
        for (own, term), (other_own, other) in combinations(matches, 2):
            if own.key == other_own.key:
                continue
            is_pair = sentence.linked(term, other)
            if is_pair or _are_neighbours(sentence, term, other):
                terms |= {term, other}
            if is_pair and caption.linked(own, other_own):
                pairs.add((own.key, other_own.key))
        if not (pairs if size > _SHORT else len({term.key for term in terms}) == size):
            return None
        extra = sum(self._idf(first) + self._idf(second) for first, second in pairs) / 2
        return Hit(number, self._bm25(number, terms) + _PAIR_WEIGHT * extra, frozenset(terms))

    def _bm25(self, number: int, terms: set[Term]) -> float:
        counts = self._counts[number]
        damping = _K1 * (1 - _B + _B * counts.total() / self._mean_length)
        return sum(
            self._idf(key) * counts[key] * (_K1 + 1) / (counts[key] + damping)
            for key in sorted({term.key for term in terms})
        )

    def _idf(self, key: str) -> float:
        holding = len(self._holding.get(key, ()))
        return math.log(1 + (len(self._captions) - holding + 0.5) / (holding + 0.5))


def _stands_alone(caption: Sentence, term: Term) -> bool:
    """One word is weak evidence: "a book" is not in "book a room", nor "a dog" in "dog days"."""
    if term.is_modifier:
        return False
    is_thing = term.is_noun and not term.word.reading.endswith(("ing", "ed"))
    return is_thing or not caption.text.startswith(_ARTICLES)


def _are_neighbours(sentence: Sentence, first: Term, second: Term) -> bool:
    first, second = sorted((first, second), key=lambda term: term.word.start)
    between = sentence.text[first.word.end : second.word.start]
    if sentence.language == "ja":
        return len(between) <= 1 and first.is_noun
    is_cut = any(mark in between for mark in (",", ";", " and ", " but ", " then ", " while "))
    return not is_cut and sentence.terms.index(second) - sentence.terms.index(first) <= _NEAR
