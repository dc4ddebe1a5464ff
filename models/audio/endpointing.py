"""Cutting a stream into utterances. Time is counted in frames, so this needs no clock."""

from collections import deque
from dataclasses import dataclass

import numpy as np

from tsuyaku.models.audio import RATE
from tsuyaku.models.audio.voice_activity import FRAME
from tsuyaku.models.inference import Floats

_ONSET, _OFFSET = 0.5, 0.3  # Speech must be clearer to begin than to go on.


def _in_frames(seconds: float) -> int:
    return round(seconds * RATE / FRAME)


_LEAD_IN = _in_frames(0.35)  # The detector is late, and the first syllable must not be lost.
_PAUSE = _in_frames(0.13)
_SHORTEST = _in_frames(0.06)  # Less is a click. A quick はい is more.
_LONGEST = _in_frames(28)
_CUT_WITHIN = _in_frames(10)


@dataclass(frozen=True, slots=True, eq=False)
class Utterance:
    samples: Floats
    start: float = 0.0  # Seconds into the stream.
    pauses: tuple[float, ...] = ()  # Where the speaker stopped and went on, in seconds from `start`.

    @property
    def seconds(self) -> float:
        return len(self.samples) / RATE


@dataclass(frozen=True, slots=True)
class Speaking:
    """Speech began, or went on after a pause."""


@dataclass(frozen=True, slots=True)
class Paused:
    """The utterance so far. Unless speech goes on, `Ended` will bring this very object."""

    utterance: Utterance


@dataclass(frozen=True, slots=True)
class Ended:
    """No utterance means that the sound was too short to be one."""

    utterance: Utterance | None


Boundary = Speaking | Paused | Ended


class Endpointer:
    def __init__(self, silence: float = 0.7) -> None:
        """An utterance ends after `silence` seconds without speech."""
        self._silence = max(_in_frames(silence), _PAUSE + 1)
        self._seen = 0
        self._lead_in: deque[Floats] = deque(maxlen=_LEAD_IN)
        self._frames: list[Floats] = []  # Of the utterance under way, if there is one.
        self._pauses: list[int] = []
        self._voiced = 0
        self._quiet = 0  # Frames since the last voiced one.
        self._paused: Utterance | None = None

    def push(self, frame: Floats, speech: float) -> list[Boundary]:
        """Take the next frame, with the probability that it is speech."""
        self._seen += 1
        if not self._frames:
            if speech < _ONSET:
                self._lead_in.append(frame)
                return []
            self._frames = [*self._lead_in, frame]
            self._lead_in.clear()
            self._voiced = 1
            return [Speaking()]

        self._frames.append(frame)
        if speech >= (_ONSET if self._quiet >= _PAUSE else _OFFSET):
            return self._go_on()
        self._quiet += 1
        if self._quiet == _PAUSE and self._voiced >= _SHORTEST:
            self._paused = self._utterance(len(self._frames))
            return [Paused(self._paused)]
        return self.flush() if self._quiet >= self._silence else []

    def flush(self) -> list[Boundary]:
        """End any utterance now: the stream is over, or a talk button was let go."""
        if not self._frames:
            return []
        utterance = self._paused
        if utterance is None and self._voiced >= _SHORTEST:
            utterance = self._utterance(len(self._frames))
        self._lead_in.extend(self._frames[len(self._frames) - max(self._quiet - _PAUSE, 0) :])
        self._frames, self._pauses, self._quiet, self._paused = [], [], 0, None
        return [Ended(utterance)]

    def forget_lead_in(self) -> None:
        """There has been a gap in the stream, so what came before it leads into nothing."""
        self._lead_in.clear()

    def _go_on(self) -> list[Boundary]:
        boundaries: list[Boundary] = []
        if self._paused:
            self._pauses.append(len(self._frames) - self._quiet // 2)
            boundaries.append(Speaking())
        self._voiced += 1
        self._quiet, self._paused = 0, None
        if len(self._frames) >= _LONGEST:
            boundaries += [Ended(self._cut_at_quietest()), Speaking()]
        return boundaries

    def _cut_at_quietest(self) -> Utterance:
        energies = np.square(np.stack(self._frames[-_CUT_WITHIN:])).sum(axis=1)
        # Three frames together, since the closure of a single consonant is quiet too.
        quietest = int(np.convolve(energies, np.ones(3), "valid").argmin())
        cut = len(self._frames) - _CUT_WITHIN + quietest + 2
        utterance = self._utterance(cut)
        self._frames = self._frames[cut:]
        self._pauses = [pause - cut for pause in self._pauses if pause > cut]
        return utterance

    def _utterance(self, length: int) -> Utterance:
        start = (self._seen - len(self._frames)) * FRAME / RATE
        pauses = tuple(pause * FRAME / RATE for pause in self._pauses if pause < length)
        return Utterance(np.concatenate(self._frames[:length]), start, pauses)
