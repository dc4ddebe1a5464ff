"""How often an answer will be heard right, and so how many turns a question will take."""

import math
from dataclasses import dataclass, replace

BASE_VOCABULARY = 500
_LEARNING_RATE = 0.15  # The last dozen turns or so count, which follows a room that gets noisy.
_WORST = 0.05


@dataclass(frozen=True, slots=True)
class Accuracy:
    """`base` is the chance of hearing an utterance right when there are 500 things it could be."""

    base: float = 0.85

    def among(self, vocabulary: float) -> float:
        """Errors grow with the square root of the vocabulary."""
        return max(1 - (1 - self.base) * math.sqrt(vocabulary / BASE_VOCABULARY), _WORST)

    def turns_to_confirm(self, vocabulary: float) -> float:
        return 1 / self.among(vocabulary)

    def turns_to_ask(self, vocabulary: float) -> float:
        """To ask for something, and then confirm it."""
        return 1 + self.turns_to_confirm(vocabulary)

    def observing(self, right: float, vocabulary: float = BASE_VOCABULARY) -> "Accuracy":
        """After an utterance that was heard right with that probability."""
        error = (1 - right) * math.sqrt(BASE_VOCABULARY / max(vocabulary, 1))
        base = self.base + _LEARNING_RATE * (1 - min(error, 2) - self.base)
        return replace(self, base=min(max(base, _WORST), 1.0))
