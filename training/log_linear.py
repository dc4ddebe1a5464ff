"""Fitting a `LogLinear` model by maximum likelihood."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize

from tsuyaku.models.log_linear import Features, LogLinear


@dataclass(frozen=True, slots=True)
class Example:
    """Rival candidates, of which any number are right. If none is, "none of these" is the answer."""

    candidates: Sequence[Features]
    right: Sequence[bool]
    weight: float = 1.0


def fit(examples: Sequence[Example], penalty: float = 0.1) -> LogLinear:
    names = sorted({name for example in examples for features in example.candidates for name in features})
    rows, right, owner = [], [], []
    for index, example in enumerate(examples):
        rows += [[features.get(name, 0.0) for name in names] for features in (*example.candidates, {})]
        right += [*example.right, not any(example.right)]
        owner += [index] * (len(example.candidates) + 1)
    table, is_right, owners = np.array(rows), np.array(right), np.array(owner)
    importance = np.array([example.weight for example in examples])
    starts = np.flatnonzero(np.diff(owners, prepend=-1))

    def loss(weights: np.ndarray) -> tuple[float, np.ndarray]:
        scores = table @ weights
        right_scores = np.where(is_right, scores, -np.inf)
        of_all, of_right = (np.logaddexp.reduceat(each, starts) for each in (scores, right_scores))
        surplus = np.exp(scores - of_all[owners]) - np.exp(right_scores - of_right[owners])
        value = importance @ (of_all - of_right) + penalty * weights @ weights / 2
        return value, table.T @ (surplus * importance[owners]) + penalty * weights

    best = minimize(loss, np.zeros(len(names)), jac=True, method="L-BFGS-B").x
    return LogLinear({name: round(float(weight), 3) for name, weight in zip(names, best, strict=True)})
