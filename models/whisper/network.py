"""Running the converted graphs."""

import json
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from tsuyaku.models.inference import Floats, open_session
from tsuyaku.models.whisper.vocabulary import Vocabulary
from tsuyaku.models.whisper.window import short_window

ROOT = -1  # The parent of a tree's first token.


class OutputLayer:
    """Hidden states to log-probabilities over a part of the vocabulary."""

    def __init__(self, path: Path, tokens: list[int], suppressed: set[int], threads: int) -> None:
        self._session = open_session(path, threads)
        self.tokens = tokens
        self.column = {token: column for column, token in enumerate(tokens)}
        self.suppressed = np.array([self.column[token] for token in suppressed & set(tokens)], np.int64)

    def __call__(self, hidden: Floats) -> Floats:
        log_probabilities: Floats = self._session.run(None, {"hidden": hidden})[0]
        return log_probabilities


class Network:
    def __init__(self, folder: Path, threads: int) -> None:
        description = json.loads((folder / "whisper.json").read_text(encoding="utf-8"))
        self.vocabulary = Vocabulary(description["tokens"])
        self.outputs = {
            name: OutputLayer(folder / f"output-{name}.onnx", tokens, set(description["suppressed"]), threads)
            for name, tokens in description["outputs"].items()
        }
        self._embeddings = np.load(folder / "embeddings.npy", mmap_mode="r")
        self._encoder = open_session(folder / "encoder.onnx", threads)
        self._decoder = open_session(folder / "decoder.onnx", threads)
        self._bands = self._encoder.get_inputs()[0].shape[1]
        self._audio_names = [output.name for output in self._encoder.get_outputs()]
        self.empty_cache: dict[str, Floats] = {
            given.name: np.zeros([0 if size == "past" else size for size in given.shape], np.float32)
            for given in self._decoder.get_inputs()
            if given.name.startswith("past_")
        }

    def encode(self, samples: Floats) -> dict[str, Floats]:
        """All that the decoder needs of the audio."""
        window = short_window(samples, self._bands)
        inputs = {name: getattr(window, name) for name in ("mel", "rows", "positions", "log_weights")}
        audio = dict(zip(self._audio_names, self._encoder.run(None, inputs), strict=True))
        return audio | {"log_weights": window.log_weights}

    def decode(
        self, tokens: Sequence[int], positions: Sequence[int], mask: Floats, context: dict[str, Floats]
    ) -> tuple[Floats, dict[str, Floats]]:
        """The tokens' hidden states, and the cache with them added."""
        embedded = self._embeddings[list(tokens)].astype(np.float32)
        inputs = {"embedded": embedded, "positions": np.array(positions, np.int64), "mask": mask}
        *cache, hidden = self._decoder.run(None, inputs | context)
        return hidden, dict(zip(self.empty_cache, cache, strict=True))


class TokenTree:
    """Every token tried for one utterance, as a tree over one growing cache.

    A token attends to its ancestors only. Languages, beams and phrases to be scored are all branches, so
    what they share is computed once and no cache is ever reordered.
    """

    def __init__(self, network: Network, audio: dict[str, Floats]) -> None:
        self._network, self._audio = network, audio
        self._cache = network.empty_cache
        self._children: dict[tuple[int, int], int] = {}
        self._ancestry: list[list[int]] = []
        self._waiting: list[int] = []
        self._hidden: list[Floats] = []

    def extend(self, node: int, tokens: Sequence[int]) -> int:
        """The node that `tokens` lead to. Nothing is computed until a hidden state is asked for."""
        for token in tokens:
            if (node, token) not in self._children:
                child = self._children[node, token] = len(self._ancestry)
                self._ancestry.append([child] if node == ROOT else [*self._ancestry[node], child])
                self._waiting.append(token)
            node = self._children[node, token]
        return node

    def hidden(self, nodes: Sequence[int]) -> Floats:
        """The states from which each node's next token is predicted."""
        if self._waiting:
            self._run()
        return np.stack([self._hidden[node] for node in nodes])

    def _run(self) -> None:
        new = self._ancestry[len(self._hidden) :]
        mask = np.full((len(new), len(self._ancestry)), -1e9, np.float32)
        for row, ancestors in enumerate(new):
            mask[row, ancestors] = 0
        positions = [len(ancestors) - 1 for ancestors in new]
        hidden, self._cache = self._network.decode(self._waiting, positions, mask, self._audio | self._cache)
        self._hidden.extend(hidden)
        self._waiting = []
