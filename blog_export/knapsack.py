"""The tree knapsack problem of Hirao et al. (2013), solved exactly by dynamic programming."""

from collections.abc import Sequence

import numpy as np


def best_subtree(
    parents: Sequence[int | None], costs: Sequence[int], values: Sequence[float], limit: int
) -> list[int]:
    """The most valuable nodes that cost at most `limit` and hold the parent of each, in order.

    With the nodes in preorder, each is either taken, or skipped together with all below it. That takes
    time in proportion to nodes times `limit`. With no parents at all, this is the plain knapsack.
    """
    order, sizes = _preorder(parents)
    best = np.zeros((len(order) + 1, limit + 1))
    taken = np.zeros((len(order), limit + 1), bool)
    for place in reversed(range(len(order))):
        node = order[place]
        best[place] = best[place + sizes[node]]
        if (cost := costs[node]) <= limit:
            with_it = best[place + 1, : limit + 1 - cost] + values[node]
            taken[place, cost:] = with_it > best[place, cost:]
            best[place, cost:] = np.maximum(best[place, cost:], with_it)
    chosen, place, room = [], 0, limit
    while place < len(order):
        node = order[place]
        if taken[place, room]:
            chosen.append(node)
            place, room = place + 1, room - costs[node]
        else:
            place += sizes[node]
    return sorted(chosen)


def depths(parents: Sequence[int | None]) -> list[int]:
    """A root's is 1."""
    found = [1] * len(parents)
    for node in _preorder(parents)[0]:
        if (parent := parents[node]) is not None:
            found[node] = found[parent] + 1
    return found


def _preorder(parents: Sequence[int | None]) -> tuple[list[int], list[int]]:
    """The nodes, and the size of each one's subtree."""
    children: dict[int | None, list[int]] = {}
    for node, parent in enumerate(parents):
        children.setdefault(parent, []).append(node)
    order, waiting = [], list(children.get(None, ()))
    while waiting:
        order.append(waiting.pop())
        waiting += children.get(order[-1], ())
    sizes = [1] * len(parents)
    for node in reversed(order):
        if (parent := parents[node]) is not None:
            sizes[parent] += sizes[node]
    return order, sizes
