"""Weighted features to probabilities: the shape of every small calibrated model here."""

import json
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

Features = Mapping[str, float]


@dataclass(frozen=True, slots=True)
class LogLinear:
    weights: Mapping[str, float]

    def score(self, features: Features) -> float:
        return sum(self.weights.get(name, 0.0) * value for name, value in features.items())

    def probabilities(self, candidates: Sequence[Features]) -> list[float]:
        """For each candidate, the chance that it is the right one.

        They compete with each other and with "none of these", which scores 0 and takes the remainder.
        """
        scores = [self.score(features) for features in candidates]
        top = max([0.0, *scores])
        odds = [math.exp(score - top) for score in scores]
        total = sum(odds) + math.exp(-top)
        return [each / total for each in odds]


def read_models(path: Path) -> dict[str, LogLinear]:
    """A JSON file of weights by model name."""
    return {name: LogLinear(weights) for name, weights in json.loads(path.read_text("utf-8")).items()}
