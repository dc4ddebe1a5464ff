"""Speech for as long as a talk button is held."""

import numpy as np

from tsuyaku.models.audio import RATE
from tsuyaku.models.audio.endpointing import Boundary, Ended, Endpointer, Paused, Speaking, Utterance
from tsuyaku.models.audio.voice_activity import FRAME
from tsuyaku.models.inference import Floats

_LONGEST = 28 * RATE // FRAME  # Frames. A longer hold is taken in pieces.
_SHORTEST = 0.2  # Seconds. Less is a tap.
_NOTHING_MORE = 0.05  # Of the utterance's peak. Below it, what followed a pause was only the room.


class HeldSpeech:
    """The utterance runs from press to release. The detector only tells when work on it may begin."""

    def __init__(self) -> None:
        self._pauses = Endpointer()
        self._frames: list[Floats] = []
        self._paused: Utterance | None = None

    def push(self, frame: Floats, speech: float) -> list[Boundary]:
        self._frames.append(frame)
        if len(self._frames) >= _LONGEST:
            return [*self.flush(), Speaking()]
        for boundary in self._pauses.push(frame, speech):
            if isinstance(boundary, Paused):
                self._paused = Utterance(np.concatenate(self._frames))
                return [Paused(self._paused)]
            if isinstance(boundary, Speaking):
                self._paused = None
                return [boundary]
        return []

    def flush(self) -> list[Boundary]:
        frames, paused = self._frames, self._paused
        self._frames, self._paused = [], None
        if len(frames) * FRAME < _SHORTEST * RATE:
            return [Ended(None)]
        samples = np.concatenate(frames)
        if paused:
            rest = np.abs(samples[len(paused.samples) :]).max(initial=0)
            if rest <= _NOTHING_MORE * np.abs(paused.samples).max():
                return [Ended(paused)]
        return [Ended(Utterance(samples))]
