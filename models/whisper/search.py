"""Free decoding and the scoring of given sentences, on one utterance's token tree."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from tsuyaku.models.whisper.network import OutputLayer, TokenTree

_BEAM_MARGIN = 2.5  # Nats behind the leader at which a branch is dropped, so clear speech costs one branch.
_CUT_SHORT = 10.0  # Nats charged to a looping transcript, so that it is not trusted: words may be missing.
_ROWS_AT_ONCE = 32  # Bounds the memory that log-probabilities over the vocabulary take.


@dataclass(frozen=True, slots=True)
class Path:
    tokens: tuple[int, ...]
    log_probability: float
    node: int
    looped: bool = False


def beam_search(tree: TokenTree, output: OutputLayer, start: int, width: int, longest: int) -> list[Path]:
    """The likeliest token sequences after the node `start`, best first."""
    end = output.tokens[-1]
    live = [Path((), 0.0, start)]
    finished: list[Path] = []
    while live:
        totals = output(tree.hidden([path.node for path in live]))
        totals += np.array([[path.log_probability] for path in live], np.float32)
        totals[:, output.suppressed] = -np.inf
        if not live[0].tokens:
            totals[:, output.column[end]] = -np.inf
        flat = totals.ravel()
        close = np.flatnonzero(flat > flat.max() - _BEAM_MARGIN)
        grown = []
        for index in close[np.argsort(-flat[close])[:width]]:
            row, column = divmod(int(index), totals.shape[1])
            path, total = live[row], float(flat[index])
            tokens = (*path.tokens, output.tokens[column])
            if tokens[-1] == end:
                finished.append(Path(path.tokens, total, path.node))
            elif (repeated := repeated_tail(tokens)) or len(tokens) >= longest:
                finished.append(
                    Path(tokens[: len(tokens) - repeated], total - _CUT_SHORT, path.node, looped=True)
                )
            else:
                grown.append((path.node, tokens, total))
        to_beat = max((path.log_probability for path in finished if not path.looped), default=-np.inf)
        live = [
            Path(tokens, total, tree.extend(parent, tokens[-1:]))
            for parent, tokens, total in grown
            if total > to_beat - (_BEAM_MARGIN if len(tokens) < 8 else 0)
        ]
    return sorted(finished, key=lambda path: (path.looped, -path.log_probability / (len(path.tokens) + 1)))


def repeated_tail(tokens: Sequence[int]) -> int:
    """How many tokens at the end only repeat what came before them.

    People do say "no, no" and dictate 0000, so the shorter a run is, the more often it may come.
    """
    for size in range(1, len(tokens) // 2 + 1):
        times = 3 if size >= 6 else 4 if size >= 3 else 6
        if tuple(tokens[-size * times :]) == tuple(tokens[-size:]) * times:
            return size * (times - 1)
    return 0


def score(
    tree: TokenTree, output: OutputLayer, start: int, sentences: Sequence[Sequence[int]]
) -> list[float]:
    """The log-probability that the utterance is exactly each sentence. All take one pass of the decoder."""
    end = output.tokens[-1]
    steps: dict[int, list[tuple[int, int]]] = {}  # For each node: which sentence needs which token next.
    for index, sentence in enumerate(sentences):
        node = start
        for token in sentence:
            steps.setdefault(node, []).append((index, token))
            node = tree.extend(node, [token])
        steps.setdefault(node, []).append((index, end))
    totals = [0.0] * len(sentences)
    nodes = list(steps)
    for first in range(0, len(nodes), _ROWS_AT_ONCE):
        some = nodes[first : first + _ROWS_AT_ONCE]
        for node, row in zip(some, output(tree.hidden(some)), strict=True):
            for index, token in steps[node]:
                totals[index] += float(row[output.column[token]])
    return totals
