"""From what the networks and the checks found to the chance that a translation means the right thing."""

import json
import math
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from pathlib import Path

BUNDLED_CALIBRATION = Path(__file__).parent / "calibration.json"
SURE_OF_A_RULE = 0.99  # A set phrase or a lone term. This one is stated, and not measured.


@dataclass(frozen=True, slots=True)
class Evidence:
    """What speaks against one clause's translation. Every figure is 0 at best, and grows with doubt.

    Surprise is minus a log-probability: `forward` of the translation given the source, and `backward` of
    the source given the translation, by the other direction's network.
    """

    forward_surprise: float
    forward_peak: float
    backward_surprise: float
    backward_peak: float
    lost_words: float
    added_words: float
    rare_words: float
    guessed_terms: float
    length: float
    round_trip_change: float = 0.0


@dataclass(frozen=True, slots=True)
class Calibration:
    """A logistic regression over Evidence, and the confidence above which output needs no question."""

    intercept: float
    weights: Mapping[str, float]
    trusted: float

    @classmethod
    def load(cls, path: Path = BUNDLED_CALIBRATION) -> "Calibration":
        return cls(**json.loads(path.read_text("utf-8")))

    def chance(self, evidence: Evidence) -> float:
        odds = self.intercept + sum(self.weights[name] * value for name, value in asdict(evidence).items())
        return 0.5 + 0.5 * math.tanh(odds / 2)
