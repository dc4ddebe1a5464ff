"""Silero's voice activity detector, over a stream."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from tsuyaku.models.audio import RATE
from tsuyaku.models.inference import Floats, open_session

FRAME = 512  # 32 ms
_CONTEXT = 64  # Samples of the frame before, which the model wants to see again.


class VoiceActivity:
    def __init__(self, model: Path) -> None:
        self._session = open_session(model)
        self._rate = np.array(RATE, np.int64)
        self.reset()

    def reset(self) -> None:
        self._state = np.zeros((2, 1, 128), np.float32)
        self._unread: Floats = np.zeros(_CONTEXT, np.float32)

    def frames(self, samples: Floats) -> Iterator[tuple[Floats, float]]:
        """Each frame that these samples complete, with the probability that it is speech."""
        self._unread = np.concatenate([self._unread, samples])
        while len(self._unread) >= _CONTEXT + FRAME:
            window, self._unread = self._unread[: _CONTEXT + FRAME], self._unread[FRAME:]
            inputs = {"input": window[None], "state": self._state, "sr": self._rate}
            probability, self._state = self._session.run(None, inputs)
            yield window[_CONTEXT:].copy(), float(probability[0, 0])
