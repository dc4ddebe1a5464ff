"""Which words translate which, learnt from sentence pairs by IBM Model 1."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

_ITERATIONS = 5
_LEAST_SHARE = 0.02
_LEAST_SENTENCES = 1.2

Bags = Sequence[Sequence[str]]


def link_words(japanese: Bags, english: Bags) -> dict[str, set[str]]:
    """For each Japanese word, the English words that account for a fair share of it, or it of them."""
    ja_words, ja_ids = _numbered(japanese)
    en_words, en_ids = _numbered(english)
    ja_token, en_token = _cells([len(bag) + 1 for bag in japanese], [len(bag) + 1 for bag in english])
    pairs, cell_pair = np.unique(ja_ids[ja_token] * len(en_words) + en_ids[en_token], return_inverse=True)
    ja_of_pair, en_of_pair = np.divmod(pairs, len(en_words))
    counts = np.minimum(
        _expected_counts(cell_pair, en_token, ja_of_pair), _expected_counts(cell_pair, ja_token, en_of_pair)
    )
    rarer = np.minimum(np.bincount(ja_ids)[ja_of_pair], np.bincount(en_ids)[en_of_pair])
    linked = (counts >= _LEAST_SENTENCES) & (counts >= _LEAST_SHARE * rarer) & (ja_of_pair * en_of_pair > 0)
    links = defaultdict(set)
    for ja, en in zip(ja_of_pair[linked], en_of_pair[linked], strict=True):
        links[ja_words[ja]].add(en_words[en])
    return dict(links)


def _numbered(bags: Bags) -> tuple[list[str], NDArray[np.int64]]:
    """The words, and every token's number. Each bag gains word 0, which explains what nothing else does."""
    numbers = {"": 0}
    tokens = [numbers.setdefault(word, len(numbers)) for bag in bags for word in ("", *bag)]
    return list(numbers), np.array(tokens)


def _cells(ja_sizes: list[int], en_sizes: list[int]) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
    """The positions of every Japanese token and English token that share a sentence."""
    ja, en = np.array(ja_sizes), np.array(en_sizes)
    sentence = np.repeat(np.arange(len(ja)), ja * en)
    within = np.arange(len(sentence)) - (np.cumsum(ja * en) - ja * en)[sentence]
    row, column = np.divmod(within, en[sentence])
    return (np.cumsum(ja) - ja)[sentence] + row, (np.cumsum(en) - en)[sentence] + column


def _expected_counts(
    cell_pair: NDArray[np.int64], explained_token: NDArray[np.int64], cause_of_pair: NDArray[np.int64]
) -> NDArray[np.float64]:
    chance = np.ones(len(cause_of_pair))
    for _ in range(_ITERATIONS):
        weight = chance[cell_pair]
        counts = np.bincount(cell_pair, weight / np.bincount(explained_token, weight)[explained_token])
        chance = counts / np.bincount(cause_of_pair, counts)[cause_of_pair]
    return counts
