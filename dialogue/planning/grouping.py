"""The way of grouping and ordering questions that settles some slots in the fewest expected turns.

Settling a group costs one turn to ask for what it lacks, if it lacks anything, and 1/r turns to confirm it,
where r is the accuracy over the group's vocabulary. A big group saves turns but is misheard more, and a group
settled early shrinks the vocabularies that it constrains. Every order of every partition is weighed, by
dynamic programming over the subsets.
"""

from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np
from numpy.typing import NDArray

from tsuyaku.dialogue.planning.accuracy import Accuracy
from tsuyaku.dialogue.planning.domain import GENERAL_WORDS

MOST_UNITS = 7  # The search takes 3^n steps, so past this the smallest vocabularies are kept together.
_ASK_EARLY = 1e-6  # Breaks ties: what is asked for first may yet share a read-back with the rest.
_ROOTS = np.concatenate([np.arange(0, 100, 0.5), np.geomspace(100, 2000, 50)])

_Subsets = NDArray[np.int64]  # As bit masks.


@dataclass(frozen=True, slots=True)
class Unsettled:
    """`narrowed` gives the vocabulary that is left once each of some other slots is settled."""

    slot: str
    missing: bool
    vocabulary: float
    narrowed: tuple[tuple[str, float], ...] = ()


@dataclass(frozen=True, slots=True)
class Grouping:
    groups: tuple[tuple[str, ...], ...]
    turns: float


@lru_cache(maxsize=1024)
def best_grouping(items: tuple[Unsettled, ...], accuracy: Accuracy) -> Grouping:
    if not items:
        return Grouping((), 0.0)
    units = _units(items)
    everything = (1 << (max(units) + 1)) - 1
    members = (np.arange(everything + 1)[:, None] >> np.array(units) & 1).astype(bool)  # (subset, item)
    sizes = _sizes(items, settled=~members)
    asks = (members & [item.missing for item in items]).any(axis=1)

    turns = np.zeros(everything + 1)  # For each set that is left to settle.
    first = np.zeros(everything + 1, np.int64)
    for depth, (left, groups) in enumerate(_choices(everything)):
        vocabularies = GENERAL_WORDS + np.einsum("li,lgi->lg", sizes[left], members[groups])
        heard_right = np.interp(np.sqrt(vocabularies), _ROOTS, _accuracies(accuracy))
        totals = asks[groups] * (1 - _ASK_EARLY * depth) + 1 / heard_right + turns[left[:, None] ^ groups]
        turns[left] = totals.min(axis=1)
        first[left] = groups[np.arange(len(left)), totals.argmin(axis=1)]

    plan, rest = [], everything
    while rest:
        plan.append(
            tuple(item.slot for item, is_in in zip(items, members[first[rest]], strict=True) if is_in)
        )
        rest ^= int(first[rest])
    return Grouping(tuple(plan), float(turns[everything]))


def _units(items: tuple[Unsettled, ...]) -> list[int]:
    """For each item, the number of the unit that it is planned in. Constrained slots are joined last."""
    units = [(bool(item.narrowed), item.vocabulary, [index]) for index, item in enumerate(items)]
    while len(units) > MOST_UNITS:
        one, another, *units = sorted(units)
        units.append((one[0] or another[0], one[1] + another[1], one[2] + another[2]))
    unit_of = {index: number for number, (*_, indices) in enumerate(units) for index in indices}
    return [unit_of[index] for index in range(len(items))]


def _sizes(items: tuple[Unsettled, ...], settled: NDArray[np.bool_]) -> NDArray[np.float64]:
    """Each item's vocabulary, for each row of which items are settled."""
    column = {item.slot: index for index, item in enumerate(items)}
    sizes = np.tile([float(item.vocabulary) for item in items], (len(settled), 1))
    for index, item in enumerate(items):
        for given, size in item.narrowed:
            rows = settled[:, column[given]]
            sizes[rows, index] = np.minimum(sizes[rows, index], size)
    return sizes


@cache
def _choices(everything: int) -> list[tuple[_Subsets, _Subsets]]:
    """From the smallest sets up: the sets of one size, and each one's non-empty subsets."""
    layers = []
    for size in range(1, everything.bit_count() + 1):
        sets = [each for each in range(everything + 1) if each.bit_count() == size]
        subsets = [[group for group in range(each, 0, -1) if group & each == group] for each in sets]
        layers.append((np.array(sets), np.array(subsets)))
    return layers


@lru_cache(maxsize=128)
def _accuracies(accuracy: Accuracy) -> NDArray[np.float64]:
    """Accuracy is linear in the root of the vocabulary, so a table of it can be interpolated.

    Its estimate has a floor. Taken at its word, that would make one huge group the best plan in the worst
    noise, so the table goes on falling from there.
    """
    table = np.array([accuracy.among(root * root) for root in _ROOTS.tolist()])
    lowest = int(table.argmin())
    if lowest:
        table[lowest:] *= (_ROOTS[lowest] / _ROOTS[lowest:]) ** 4
    return table
