"""The Japanese voice."""

import numpy as np
import pyopenjtalk

from tsuyaku.models.voices.voice import Sound, stretch

_RATE = 48_000


class OpenJTalkVoice:
    def __init__(self, semitones: float = 0.0) -> None:
        self._semitones = semitones

    def speak(self, text: str, speed: float) -> Sound:
        labels = pyopenjtalk.extract_fullcontext(text) if text.strip() else []
        if not labels:  # Nothing to pronounce, and the engine would crash on it.
            return Sound(np.zeros(0, np.float32), _RATE)
        samples, rate = pyopenjtalk.synthesize(labels, 1 / stretch(speed), self._semitones)
        return Sound((samples / 32768).astype(np.float32), rate)
