"""Decoding bound to a loop of phrases, on the token tree that the free transcript grew.

The phrases are matched by their letters and not by their tokens. Whisper may therefore capitalise,
punctuate and split words as it likes, and a Japanese token may straddle two phrases.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache

import numpy as np

from tsuyaku.models.recognition import Followed, PhraseLoop
from tsuyaku.models.whisper.network import OutputLayer, TokenTree
from tsuyaku.models.whisper.vocabulary import Vocabulary

_WIDTH = 5
_MARGIN = 7.0  # Nats behind the leader at which a branch is dropped.
_TOKENS_TRIED = 600  # At each step. If none of these continues a phrase, the speech is something else.
_MARKS = b" ,.?!-:'"
_WIDE_MARKS = tuple(mark.encode() for mark in "、。？！・")


@dataclass(eq=False, slots=True)
class _Letter:
    """A node of the trie of phrases."""

    following: dict[int, "_Letter"] = field(default_factory=dict)
    phrase: str | None = None
    cost: float = 0.0
    least_cost: float = math.inf  # Of the phrases that lie ahead, so that a stray is charged from its start.


# For each place in a phrase that the letters so far can lead to: the cost, and the phrases passed.
_Places = dict[_Letter, tuple[float, tuple[str, ...]]]


@dataclass(frozen=True, slots=True)
class _Branch:
    node: int
    letters: bytes
    log_probability: float
    places: _Places
    after_mark: bool = False

    @property
    def merit(self) -> float:
        return self.log_probability - min(cost + place.least_cost for place, (cost, _) in self.places.items())


def follow(
    tree: TokenTree, output: OutputLayer, vocabulary: Vocabulary, start: int, loop: PhraseLoop, longest: int
) -> list[Followed]:
    """The likeliest sequences of the loop's phrases after the node `start`, best first."""
    roots = (_known_phrases(loop.phrases), _trie(loop.strays))
    live = [_Branch(start, b"", 0.0, dict.fromkeys(roots, (0.0, ())))]
    finished: dict[tuple[str, ...], float] = {}
    for _ in range(longest):
        totals = output(tree.hidden([branch.node for branch in live]))
        for branch, row in zip(live, totals, strict=True):
            if branch.letters and roots[0] in branch.places:
                cost, phrases = branch.places[roots[0]]
                total = branch.log_probability + float(row[output.column[vocabulary.end]]) - cost
                finished[phrases] = float(np.logaddexp(finished.get(phrases, -np.inf), total))
        totals[:, output.column[vocabulary.end]] = -np.inf
        floor = max(finished.values(), default=-np.inf) - _MARGIN

        merits = (totals + np.array([[branch.merit] for branch in live], np.float32)).ravel()
        tried = np.argpartition(-merits, _TOKENS_TRIED)[:_TOKENS_TRIED]
        grown: dict[tuple[bytes, bool], tuple[_Branch, int]] = {}
        for index in tried[np.argsort(-merits[tried])]:
            if merits[index] < floor:
                break
            parent, column = divmod(int(index), totals.shape[1])
            token = output.tokens[column]
            child = _grow(live[parent], vocabulary.pieces[token], float(totals[parent, column]), roots)
            if child is None:
                continue
            key = child.letters, child.after_mark
            if key in grown:  # Another spelling of the same letters, which the likelier one stands for.
                first, token = grown[key]
                both = float(np.logaddexp(first.log_probability, child.log_probability))
                child = replace(first, log_probability=both)
            grown[key] = child, token
            floor = max(floor, child.merit - _MARGIN)
        best = sorted(grown.values(), key=lambda pair: -pair[0].merit)[:_WIDTH]
        live = [
            replace(child, node=tree.extend(child.node, [token]))
            for child, token in best
            if child.merit >= floor
        ]
        if not live:
            break
    return [Followed(*each) for each in sorted(finished.items(), key=lambda each: -each[1])]


def _grow(
    branch: _Branch, piece: bytes, log_probability: float, roots: tuple[_Letter, ...]
) -> _Branch | None:
    """The branch after one more token, still at its parent's node; None if no phrase goes on that way."""
    letters = _letters(piece)
    if not letters and branch.after_mark:
        return None
    places = branch.places
    for letter in letters:
        reached: _Places = {}
        for place, (cost, phrases) in places.items():
            if (after := place.following.get(letter)) is None:
                continue
            onward = [(after, (cost, phrases))] if after.following else []
            if after.phrase is not None:
                onward += [(root, (cost + after.cost, (*phrases, after.phrase))) for root in roots]
            for target, way in onward:
                if target not in reached or (way[0], len(way[1])) < (
                    reached[target][0],
                    len(reached[target][1]),
                ):
                    reached[target] = way
        if not (places := reached):
            return None
    total = branch.log_probability + log_probability
    return _Branch(branch.node, branch.letters + letters, total, places, after_mark=not letters)


def _letters(text: bytes) -> bytes:
    for mark in _WIDE_MARKS:
        text = text.replace(mark, b"")
    return text.lower().translate(None, _MARKS)


def _trie(costs: Mapping[str, float]) -> _Letter:
    root = _Letter(least_cost=0.0)
    for phrase, cost in costs.items():
        place = root
        for letter in _letters(phrase.encode(errors="ignore")):
            place = place.following.setdefault(letter, _Letter())
            place.least_cost = min(place.least_cost, cost)
        if place is not root and place.phrase is None:
            place.phrase, place.cost = phrase, cost
    return root


@lru_cache(maxsize=16)
def _known_phrases(phrases: tuple[str, ...]) -> _Letter:
    return _trie(dict.fromkeys(phrases, 0.0))
