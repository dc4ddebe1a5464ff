"""Short sounds for what a screen would show. They are pure tones, which are not mistaken for speech."""

from functools import cache
from typing import Literal

import numpy as np

from tsuyaku.device.notices import Failed, Fault
from tsuyaku.models.voices import Sound

Earcon = Literal["ready", "click", "trouble"]

_RATE = 24_000
_NOTE = 0.09  # Seconds.
_LEVEL = 0.25
_HERTZ: dict[Earcon, tuple[int, ...]] = {"ready": (784, 1175), "click": (1568,), "trouble": (880, 698, 523)}


@cache
def sound_of_earcon(earcon: Earcon) -> Sound:
    time = np.arange(int(_NOTE * _RATE)) / _RATE
    notes = [_LEVEL * np.hanning(len(time)) * np.sin(2 * np.pi * hertz * time) for hertz in _HERTZ[earcon]]
    return Sound(np.concatenate(notes).astype(np.float32), _RATE)


def earcon_for(notice: object) -> Earcon | None:
    """Someone whose words were lost must be told, even when it is the voice that has failed."""
    match notice:
        case Failed():
            return "trouble"
        case Fault("microphone", problem):
            return "trouble" if problem else "ready"
    return None
