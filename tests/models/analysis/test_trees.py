from itertools import product

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from tsuyaku.models.analysis.trees import ROOT, best_tree, is_projective_tree


def is_tree_by_definition(heads):
    def ancestors(node):
        seen = []
        while node != ROOT and node not in seen:
            seen.append(node)
            node = heads[node]
        return seen if node == ROOT else []

    between = [(n, h) for d, h in enumerate(heads) if h != ROOT for n in range(min(d, h), max(d, h) + 1)]
    return heads.count(ROOT) == 1 and all(head in ancestors(node) for node, head in between)


def all_heads(size):
    return product(range(ROOT, size), repeat=size)


def test_the_quick_check_agrees_with_the_definition():
    for heads in all_heads(5):
        assert is_projective_tree(heads) == is_tree_by_definition(heads), heads


TREES = {size: [heads for heads in all_heads(size) if is_projective_tree(heads)] for size in range(1, 6)}


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.integers(1, 5), st.integers(0, 10_000))
def test_the_search_finds_the_best_of_all_trees(size, seed):
    scores = np.random.default_rng(seed).normal(size=(size, size + 1)).astype(np.float32)
    best = max(TREES[size], key=lambda heads: scores[range(size), heads].sum())
    assert tuple(best_tree(scores[:, :-1], scores[:, -1])) == best
