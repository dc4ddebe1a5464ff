"""An utterance's intent is that of the examples most like it (Matsubara et al., 2002).

As in the paper, sentences are compared by their words and their dependencies, and words of one class
correspond. Unlike it, a feature counts by its rarity, and the single nearest example does not decide. The
nearest few dozen share the vote, by the weights with which they best add up to the utterance, so that what
they have in common cancels and what tells them apart counts. Nothing is trained: a new example counts
at once.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Generic, TypeVar

import numpy as np

from tsuyaku.models.analysis import Chunk
from tsuyaku.models.text.language import Language
from tsuyaku.models.text.words import Word

Label = TypeVar("Label", bound=Hashable)
Features = Mapping[str, float]
Classed = tuple[int, int, str]  # A stretch of the text, and its word class.

_VOTERS = 80
_RIDGE = 0.5
_WORD_IN_CLASS, _PAIR, _DEPENDENCY, _LETTERS = 0.6, 0.5, 0.4, 0.35  # A word, or a class, counts 1.
_GRAM = {"en": 4, "ja": 2}


@dataclass(frozen=True, slots=True)
class Vote(Generic[Label]):
    """`share` is about 1 for a copy of an example and 0 for no likeness."""

    label: Label
    share: float


def features_of(
    text: str,
    language: Language,
    words: Sequence[Word],
    classes: Sequence[Classed],
    chunks: Sequence[Chunk] = (),
) -> Features:
    features: dict[str, float] = {}
    for word in filter(is_spoken, words):
        weight = _WORD_IN_CLASS if _class_of(word, classes) else 1.0
        features[word.lemma] = weight
        letters, size = f" {word.surface.lower()} ", _GRAM[language]
        for at in range(len(letters) - size + 1):
            features[f"~{letters[at : at + size]}"] = _LETTERS * weight
    terms = terms_of(words, classes)
    features |= {name: 1.0 for _, name in terms}
    for first, second in pairwise(["^", *(name for _, name in terms), "$"]):
        features[f"{first} {second}"] = _PAIR
    names = _chunk_names(text, chunks, terms)
    for name, chunk in zip(names, chunks, strict=True):
        head = names[chunk.head] if chunk.head >= 0 else "root"
        if name != head:
            features[f"{name}→{head}"] = _DEPENDENCY
    return features


def terms_of(words: Sequence[Word], classes: Sequence[Classed]) -> list[tuple[int, str]]:
    """The lemmas, with one <class> for each classed stretch, and where each ends."""
    terms: list[tuple[int, str]] = []
    for word in filter(is_spoken, words):
        within = _class_of(word, classes)
        term = (within[1], f"<{within[2]}>") if within else (word.end, word.lemma)
        if term not in terms[-1:]:
            terms.append(term)
    return terms


def is_spoken(word: Word) -> bool:
    return any(char.isalnum() for char in word.surface)


def _class_of(word: Word, classes: Sequence[Classed]) -> Classed | None:
    return next((each for each in classes if each[0] < word.end and word.start < each[1]), None)


def _chunk_names(text: str, chunks: Sequence[Chunk], terms: Sequence[tuple[int, str]]) -> list[str]:
    """A bunsetsu goes by its first word, which is the independent one."""
    names, position = [], 0
    for chunk in chunks:
        position = max(text.find(chunk.text.strip(), position), position)
        names.append(next((name for end, name in terms if end > position), ""))
        position += len(chunk.text.strip())
    return names


class ExampleIndex(Generic[Label]):
    def __init__(self, examples: Sequence[tuple[Features, Label]]) -> None:
        self._labels = [label for _, label in examples]
        counts = Counter(name for features, _ in examples for name in features)
        self._unseen = 1 + math.log(1 + len(examples))
        self._rarity = {name: self._unseen - math.log(1 + count) for name, count in counts.items()}
        self._column = {name: column for column, name in enumerate(counts)}
        self._rows = []
        postings = defaultdict(list)
        for row, (features, _) in enumerate(examples):
            vector = self._unit(features)
            self._rows.append(
                (np.array([self._column[name] for name in vector], int), np.array([*vector.values()]))
            )
            for name, weight in vector.items():
                postings[name].append((row, weight))
        self._postings = {
            name: (np.array([row for row, _ in each]), np.array([weight for _, weight in each]))
            for name, each in postings.items()
        }

    def similarities(self, features: Features) -> np.typing.NDArray[np.float64]:
        """The cosine with each example, in their order."""
        cosines = np.zeros(len(self._rows))
        for name, weight in self._unit(features).items():
            if name in self._postings:
                rows, weights = self._postings[name]
                cosines[rows] += weight * weights
        return cosines

    def vote(self, features: Features) -> list[Vote[Label]]:
        """The labels of the nearest examples, best first."""
        cosines = self.similarities(features)
        nearest = [row for row in np.argsort(-cosines)[:_VOTERS].tolist() if cosines[row] > 0]
        if not nearest:
            return []
        used, columns = np.unique(
            np.concatenate([self._rows[row][0] for row in nearest]), return_inverse=True
        )
        rows = np.repeat(np.arange(len(nearest)), [len(self._rows[row][0]) for row in nearest])
        vectors = np.zeros((len(nearest), len(used)))
        vectors[rows, columns] = np.concatenate([self._rows[row][1] for row in nearest])
        weights = np.linalg.solve(vectors @ vectors.T + _RIDGE * np.eye(len(nearest)), cosines[nearest])

        shares: dict[Label, float] = defaultdict(float)
        for row, weight in zip(nearest, weights.tolist(), strict=True):
            shares[self._labels[row]] += weight
        votes = [Vote(label, share) for label, share in shares.items()]
        return sorted(votes, key=lambda vote: -vote.share)

    def _unit(self, features: Features) -> dict[str, float]:
        """Words that no example has still count in the length, which is what makes other talk unlike."""
        vector = {name: weight * self._rarity.get(name, self._unseen) for name, weight in features.items()}
        length = math.hypot(*vector.values())
        return {name: weight / length for name, weight in vector.items()}
