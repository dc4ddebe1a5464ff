"""Mono sound, from -1 to 1."""

import numpy as np
from numpy.typing import NDArray

Samples = NDArray[np.float32]


def silence(length: int = 0) -> Samples:
    return np.zeros(length, np.float32)


def decibels(samples: Samples) -> float:
    """The mean power, below full scale."""
    return float(10 * np.log10(np.square(samples).sum() / max(len(samples), 1) + 1e-12))
