"""A model of what a speaker says next, after Lemon and Konstas (2009): counts that back off."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Sequence


class NextMove:
    """P(move | contexts), where the contexts go from the most telling to the most general.

    Each is blended with the next by Witten-Bell smoothing: a context after which many different moves have
    been seen is trusted less.
    """

    def __init__(self, moves: int) -> None:
        """`moves` is how many there could be, which sets the chance of one never seen."""
        self._uniform = 1 / moves
        self._counts: dict[Hashable, Counter[Hashable]] = defaultdict(Counter)
        self._totals: Counter[Hashable] = Counter()

    def observe(self, contexts: Sequence[Hashable], move: Hashable) -> None:
        for context in contexts:
            self._counts[context][move] += 1
            self._totals[context] += 1

    def probability(self, contexts: Sequence[Hashable], move: Hashable) -> float:
        probability = self._uniform
        for context in reversed(contexts):
            if counts := self._counts.get(context):
                probability = (counts[move] + len(counts) * probability) / (
                    self._totals[context] + len(counts)
                )
        return probability
