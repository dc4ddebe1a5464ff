"""Beam search that cannot loop, and that writes each placeholder exactly once."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np

from tsuyaku.models.translation.marian import Marian

# No run of this many pieces is written twice. Shorter runs repeat in good Japanese: 〜ですか、〜ですか.
_REPEATED_RUN = 4
_LENGTH_SLACK = 10
# The search ends once every unfinished output is this many nats behind the best finished one.
_HOPELESS = 4.0


@dataclass(frozen=True, slots=True)
class Hypothesis:
    """`log_probabilities` has one for each piece, and one more for the end if the output `finished`."""

    pieces: tuple[int, ...] = ()
    log_probabilities: tuple[float, ...] = ()
    finished: bool = False

    @property
    def total(self) -> float:
        return sum(self.log_probabilities)

    @property
    def mean(self) -> float:
        return self.total / len(self.log_probabilities)


def search(
    model: Marian,
    source: Sequence[int],
    width: int,
    required: Collection[int] = (),
    forbidden: Collection[int] = (),
) -> list[Hypothesis]:
    """Up to `width` outputs, best first. A finished one holds each `required` piece once."""
    never = [model.pad, model.target.unknown, *forbidden]
    decoding = model.begin(source, width)
    alive, parents = [Hypothesis()], [0]
    finished: list[Hypothesis] = []
    for _ in range(min(2 * len(source) + _LENGTH_SLACK, model.positions - 1)):
        spare = [0] * (width - len(alive))
        last = [each.pieces[-1] if each.pieces else model.start for each in alive]
        scores = decoding.step(last + spare, parents + spare)[: len(alive)]
        for row, hypothesis in zip(scores, alive, strict=True):
            row[never + _ruled_out(hypothesis.pieces, required, model.end)] = -np.inf
        totals = (scores + np.array([[each.total] for each in alive], dtype=np.float32)).ravel()
        best = np.argpartition(totals, -2 * width)[-2 * width :]
        grown: list[Hypothesis] = []
        parents = []
        for index in best[np.argsort(-totals[best])]:
            parent, piece = divmod(int(index), scores.shape[1])
            pieces = alive[parent].pieces
            log_probabilities = (*alive[parent].log_probabilities, float(scores[parent, piece]))
            if len(grown) == width or not np.isfinite(totals[index]):
                break
            if piece == model.end:
                finished.append(Hypothesis(pieces, log_probabilities, finished=True))
            else:
                grown.append(Hypothesis((*pieces, piece), log_probabilities))
                parents.append(parent)
        alive = grown
        if not alive or _is_settled(alive[0], finished, width):
            break
    return sorted(finished or alive, key=lambda each: -each.mean)[:width]


def _ruled_out(pieces: tuple[int, ...], required: Collection[int], end: int) -> list[int]:
    """The pieces that may not come next."""
    ruled_out = [piece for piece in required if piece in pieces]
    if not pieces or len(ruled_out) < len(required):
        ruled_out.append(end)
    context = _REPEATED_RUN - 1
    for start in range(len(pieces) - context):
        if pieces[start : start + context] == pieces[-context:]:
            ruled_out.append(pieces[start + context])
    return ruled_out


def _is_settled(leader: Hypothesis, finished: list[Hypothesis], width: int) -> bool:
    if not finished:
        return False
    lead = max(each.total for each in finished) - leader.total
    return lead > (0.0 if len(finished) >= width else _HOPELESS)
