"""The best dependency tree whose arcs do not cross, by Eisner's algorithm."""

from collections.abc import Sequence

import numpy as np

from tsuyaku.models.inference import Floats

ROOT = -1


def best_tree(arcs: Floats, roots: Floats) -> list[int]:
    """Each node's head, given `arcs[dependent, head]` and each node's score as the one root.

    Arcs may point either way, so a phrase can trail its predicate.
    """
    size = len(roots)
    choices = np.column_stack([arcs, roots])
    np.fill_diagonal(choices, -np.inf)
    greedy = [ROOT if head == size else head for head in choices.argmax(axis=1).tolist()]
    # Most short sentences need no search: every node's first choice already makes a tree.
    return greedy if is_projective_tree(greedy) else _search(arcs, roots)


def is_projective_tree(heads: Sequence[int]) -> bool:
    """Whether shifting and reducing neighbours can build these heads, which only such a tree allows."""
    waiting = [0] * len(heads)
    for head in heads:
        if head != ROOT:
            waiting[head] += 1
    stack: list[int] = []
    for node in range(len(heads)):
        stack.append(node)
        while len(stack) > 1:
            left, right = stack[-2:]
            if heads[left] == right and not waiting[left]:
                waiting[right] -= 1
                del stack[-2]
            elif heads[right] == left and not waiting[right]:
                waiting[left] -= 1
                del stack[-1]
            else:
                break
    return len(stack) == 1 and heads[stack[0]] == ROOT


def _search(arcs: Floats, roots: Floats) -> list[int]:
    """Fill the chart one width at a time. Tables are indexed [first node, width] or [last node, width]."""
    size = len(roots)
    # A finished span has its head at one end. An open span is an arc between its two ends.
    left_by_first, left_by_last, right_by_first, right_by_last, open_left, open_right = np.zeros(
        (6, size, size), dtype=np.float32
    )
    arc_split, left_split, right_split = np.zeros((3, size, size), dtype=np.intp)
    for width in range(1, size):
        firsts, lasts = slice(0, size - width), slice(width, size)
        halves = left_by_first[firsts, :width] + right_by_last[lasts, width - 1 :: -1]
        arc_split[firsts, width] = halves.argmax(axis=1)
        joined = halves.max(axis=1)
        open_left[firsts, width] = joined + arcs.diagonal(-width)
        open_right[lasts, width] = joined + arcs.diagonal(width)

        halves = open_left[firsts, 1 : width + 1] + left_by_last[lasts, width - 1 :: -1]
        left_split[firsts, width] = halves.argmax(axis=1) + 1
        left_by_first[firsts, width] = left_by_last[lasts, width] = halves.max(axis=1)

        halves = right_by_first[firsts, :width] + open_right[lasts, width:0:-1]
        right_split[firsts, width] = halves.argmax(axis=1)
        right_by_first[firsts, width] = right_by_last[lasts, width] = halves.max(axis=1)

    root = int((roots + right_by_first[0] + left_by_last[-1, ::-1]).argmax())
    heads = [ROOT] * size
    finished = [(root, 0), (root, size - 1)]  # Each is a head, and the far end of its span.
    while finished:
        head, end = finished.pop()
        if head == end:
            continue
        first, width = min(head, end), abs(head - end)
        dependent = first + int((left_split if head < end else right_split)[first, width])
        heads[dependent] = head
        left, right = sorted((head, dependent))
        middle = left + int(arc_split[left, right - left])
        finished += [(dependent, end), (left, middle), (right, middle + 1)]
    return heads
