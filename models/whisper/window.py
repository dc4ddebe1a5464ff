"""The encoder's input: a short window that the model takes for its usual 30 seconds.

Whisper learnt on speech padded with silence to 1,500 positions. Cutting the padding off makes it fast,
but it then repeats itself and misjudges where speech ends. The silent positions are nearly alike, so a
thin sample of them stands in for all: attention counts each as many times as the stretch it replaces.
"""

from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray

from tsuyaku.models.audio import RATE
from tsuyaku.models.inference import Floats

_FRAME, _HOP = 400, 160
_SAMPLES_PER_POSITION = 2 * _HOP
_POSITIONS = 1500
MOST_SAMPLES = _POSITIONS * _SAMPLES_PER_POSITION
_FULL_SILENCE = 40  # Positions kept whole after the speech.
_SAMPLED_SILENCE = 72  # Positions that stand for all the rest.


@dataclass(frozen=True, slots=True)
class Window:
    mel: Floats
    rows: NDArray[np.int64]  # Which convolved frame each encoder position takes.
    positions: NDArray[np.int64]  # Where in the 30 seconds it claims to be.
    log_weights: Floats  # How many positions it stands for.


def short_window(samples: Floats, bands: int) -> Window:
    whole = min(-(-len(samples) // _SAMPLES_PER_POSITION) + _FULL_SILENCE, _POSITIONS)
    edges = np.unique(np.linspace(whole, _POSITIONS, _SAMPLED_SILENCE + 1).astype(np.int64))
    silent_row = np.full(len(edges) - 1, whole)
    padded = np.zeros((whole + 2) * _SAMPLES_PER_POSITION, np.float32)
    padded[: min(len(samples), MOST_SAMPLES)] = samples[:MOST_SAMPLES]
    return Window(
        mel=log_mel(padded, bands)[None],
        rows=np.concatenate([np.arange(whole), silent_row]),
        positions=np.concatenate([np.arange(whole), (edges[:-1] + edges[1:]) // 2]),
        log_weights=np.log(np.concatenate([np.ones(whole), np.diff(edges)])).astype(np.float32),
    )


def log_mel(samples: Floats, bands: int) -> Floats:
    """Whisper's features, as (band, frame)."""
    mirrored = np.pad(samples, _FRAME // 2, mode="reflect")
    frames = np.lib.stride_tricks.sliding_window_view(mirrored, _FRAME)[::_HOP][:-1]
    spectrum = np.fft.rfft(frames * np.hanning(_FRAME + 1)[:-1].astype(np.float32))
    power = spectrum.real**2 + spectrum.imag**2
    # einsum, because a BLAS product would leave its threads spinning against the encoder's.
    decades = np.log10(np.maximum(np.einsum("bf,tf->bt", _filters(bands), power), 1e-10))
    features: Floats = ((np.maximum(decades, decades.max() - 8) + 4) / 4).astype(np.float32)
    return features


@cache
def _filters(bands: int) -> Floats:
    """Triangles of equal area on Slaney's mel scale: linear to 1 kHz, then 27 steps to each factor of 6.4."""
    step = np.log(6.4) / 27
    mels = np.linspace(0, 15 + np.log(RATE / 2 / 1000) / step, bands + 2)
    corners = np.where(mels < 15, mels * 1000 / 15, 1000 * np.exp(step * (mels - 15)))
    hertz = np.fft.rfftfreq(_FRAME, 1 / RATE)
    triangles = [np.interp(hertz, corners[at : at + 3], [0, 1, 0]) for at in range(bands)]
    filters: Floats = (np.array(triangles) * (2 / (corners[2:] - corners[:-2]))[:, None]).astype(np.float32)
    return filters
