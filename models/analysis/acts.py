"""Cutting a turn into units and naming each unit's speech act, in one search (Tanaka and Yokoo, 1999)."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import Literal, cast

import numpy as np

from tsuyaku.models.analysis.network import WEIGHTS, Network
from tsuyaku.models.analysis.tokens import Mark, Token, describe
from tsuyaku.models.inference import Floats, log_softmax
from tsuyaku.models.text.language import Language

Act = Literal[
    "question",
    "request",
    "offer",
    "inform",
    "yes",
    "no",
    "acknowledge",
    "greet",
    "thank",
    "apologise",
    "other",
]
Role = Literal["staff", "visitor"]

# Every word of a unit votes on its act, but the votes are far from independent.
_VOTE_WEIGHT = 0.15
# Cutting one sentence in two harms a translation more than leaving two together.
_CUT_COST = 0.3
_FULL_STOP_BONUS = 4.0
_CONDITIONS = frozenset({"if", "unless", "once", "although"})
_AFTER_THE_ANSWER_NO = frozenset(
    {"i", "we", "it", "that", "there", "thanks", "thank", "not", "but", "please"}
)


@dataclass(frozen=True, slots=True)
class Context:
    """Who speaks, and the act that they are responding to."""

    role: Role = "visitor"
    previous: Act | None = None


@dataclass(frozen=True, slots=True)
class Segment:
    """Tokens `start` to `end`. `corpus_tag` is its act in the finer tag set of ASDC or AMI."""

    start: int
    end: int
    act: Act
    corpus_tag: str


class ActTagger:
    def __init__(self, language: Language, weights: Path = WEIGHTS) -> None:
        self._language = language
        self._network = Network(weights / f"acts-{language}.onnx")

    def segment(
        self, tokens: Sequence[Token], context: Context, joined: Collection[int] = ()
    ) -> list[Segment]:
        """Segments that cover the tokens. None begins at an index in `joined`."""
        if not tokens:
            return []
        scores = self._network.run(describe_turn(tokens, self._language, context))
        labels = self._network.labels
        # The network marks a unit's last word, because that is where its punctuation is.
        ends = scores["end"][:, labels["end"].index("end")] - scores["end"][:, labels["end"].index("inside")]
        ends += [_FULL_STOP_BONUS * (token.mark >= Mark.STOP) - _CUT_COST for token in tokens]
        ends[[index - 1 for index in (*joined, *_harmful_cuts(tokens))]] = -np.inf
        return [
            Segment(
                start,
                end,
                cast(Act, labels["act"][act]),
                labels["corpus_tag"][scores["corpus_tag"][start:end].sum(axis=0).argmax()],
            )
            for start, end, act in best_segments(_VOTE_WEIGHT * log_softmax(scores["act"]), ends)
        ]


def _harmful_cuts(tokens: Sequence[Token]) -> Iterator[int]:
    """Cuts that change the meaning: "no | smoking room", "three | oh five", "if it rains, | we stop"."""
    in_condition = tokens[0].key in _CONDITIONS
    for index, (before, after) in enumerate(pairwise(tokens), start=1):
        if before.mark < Mark.COMMA:
            negates = before.key == "not" or (before.key == "no" and after.key not in _AFTER_THE_ANSWER_NO)
            if negates or (before.is_numeral and (after.is_numeral or after.key == "oh")):
                yield index
        else:
            if in_condition and before.mark == Mark.COMMA:
                yield index
            in_condition = after.key in _CONDITIONS


def describe_turn(tokens: Sequence[Token], language: Language, context: Context) -> list[tuple[str, ...]]:
    situation = (f"r{context.role}", f"p{context.previous}")
    return [describe(token, language) + situation for token in tokens]


def best_segments(votes: Floats, ends: Floats) -> list[tuple[int, int, int]]:
    """The best (start, end, act) spans, given `votes[word, act]` and the gain of a cut after each word."""
    totals = votes[0]
    history = []
    for vote, gain in zip(votes[1:], ends, strict=False):
        best = int(totals.argmax())
        after_cut = totals[best] + gain
        history.append((best, after_cut > totals))
        totals = np.maximum(totals, after_cut) + vote

    segments, end, act = [], len(votes), int(totals.argmax())
    for start in range(len(history), 0, -1):
        best, was_cut = history[start - 1]
        if was_cut[act]:
            segments.append((start, end, act))
            end, act = start, best
    return [(0, end, act), *reversed(segments)]
