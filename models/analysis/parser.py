"""Dependencies between Japanese bunsetsu or English words, relaxed for speech.

As in Matsubara et al. (2002) and Imamura et al. (2007), a filler depends on itself and a phrase may depend
on one to its left. As in Ohno et al. (2006), long speech is parsed a stretch at a time, cut where clauses
end, so the time grows linearly.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path

import numpy as np

from tsuyaku.models.analysis.network import WEIGHTS, Network
from tsuyaku.models.analysis.tokens import Mark, Token, describe
from tsuyaku.models.analysis.trees import ROOT, best_tree
from tsuyaku.models.text.language import Language

LONGEST_STRETCH = 72  # words
INSIDE = "inside"  # The label of a word that continues its bunsetsu.
_CLAUSE_OPENERS = frozenset({"and", "but", "so", "because", "then"})


@dataclass(frozen=True, slots=True)
class Phrase:
    """A bunsetsu or an English word. `head` indexes its sentence: `ROOT`, or its own index for no head.

    In English, `relation` is its Universal Dependencies relation.
    """

    tokens: tuple[Token, ...]
    head: int
    relation: str

    @property
    def key(self) -> str:
        return "".join(token.key for token in self.tokens)


class Parser:
    def __init__(self, language: Language, weights: Path = WEIGHTS) -> None:
        self._language = language
        self._network = Network(weights / f"parser-{language}.onnx")

    def parse(self, tokens: Sequence[Token]) -> list[Phrase]:
        """One sentence's phrases. They have one root, unless all of them are fillers."""
        phrases: list[Phrase] = []
        for stretch in _stretches(tokens):
            offset = len(phrases)
            for phrase in self._parse_stretch(stretch):
                moved = offset and phrase.head != ROOT
                phrases.append(replace(phrase, head=phrase.head + offset) if moved else phrase)
        roots = [index for index, phrase in enumerate(phrases) if phrase.head == ROOT]
        for earlier, later in pairwise(roots):
            if self._language == "ja":
                phrases[earlier] = replace(phrases[earlier], head=later)
            else:
                phrases[later] = replace(phrases[later], head=roots[0], relation="conj")
        return phrases

    def _parse_stretch(self, tokens: Sequence[Token]) -> list[Phrase]:
        scores = self._network.run([describe(token, self._language) for token in tokens])
        names = self._network.labels["relation"]
        relations = [names[best] for best in scores["relation"].argmax(axis=1).tolist()]
        # Where the caller has left words out, a phrase cannot go on across the gap.
        starts = [0] + [
            index
            for index in range(1, len(tokens))
            if relations[index] != INSIDE or tokens[index - 1].end != tokens[index].start
        ]
        spans = list(pairwise([*starts, len(tokens)]))

        # A phrase is represented by its last word, which in Japanese says how it attaches.
        lasts = np.array([end - 1 for _, end in spans])
        arcs, roots = scores["arcs"][np.ix_(lasts, lasts)], scores["root"][lasts, 0]
        is_filler = arcs.diagonal() >= np.maximum(arcs.max(axis=1), roots)
        kept = np.flatnonzero(~is_filler).tolist()
        heads = list(range(len(spans)))
        if kept:
            for index, head in zip(kept, best_tree(arcs[np.ix_(kept, kept)], roots[kept]), strict=True):
                heads[index] = ROOT if head == ROOT else kept[head]
        return [
            Phrase(tuple(tokens[start:end]), head, relations[start])
            for (start, end), head in zip(spans, heads, strict=True)
        ]


def find_root(phrases: Sequence[Phrase]) -> int | None:
    return next((index for index, phrase in enumerate(phrases) if phrase.head == ROOT), None)


def dependents(phrases: Sequence[Phrase], head: int) -> list[int]:
    return [index for index, phrase in enumerate(phrases) if phrase.head == head and index != head]


def extent(phrases: Sequence[Phrase], head: int) -> range:
    """The phrases under `head`, itself included. Arcs do not cross, so they are neighbours."""
    first = last = head
    while (below := dependents(phrases, first)) and below[0] < first:
        first = below[0]
    while (below := dependents(phrases, last)) and below[-1] > last:
        last = below[-1]
    return range(first, last + 1)


def _stretches(tokens: Sequence[Token]) -> Iterator[Sequence[Token]]:
    start = 0
    while len(tokens) - start > LONGEST_STRETCH:
        cuts = range(start + LONGEST_STRETCH, start + LONGEST_STRETCH // 3, -1)
        cut = max(cuts, key=lambda index: _break_strength(tokens[index - 1], tokens[index]))
        yield tokens[start:cut]
        start = cut
    if tokens:
        yield tokens[start:]


def _break_strength(before: Token, after: Token) -> tuple[bool, bool, Mark, bool]:
    starts_phrase = not after.is_a("助詞", "助動詞", "接尾辞", "非自立可能")
    ends_clause = before.is_a("接続助詞", "終助詞") or after.key in _CLAUSE_OPENERS
    return starts_phrase, ends_clause, before.mark, before.is_a("助詞", "助動詞")
