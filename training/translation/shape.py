"""The network's dimensions, which training and export share."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

POSITIONS = 256


@dataclass(frozen=True, slots=True)
class Shape:
    """The decoder is the shallower half, because it runs once for every piece of the output."""

    pieces: int
    width: int = 256
    heads: int = 4
    hidden: int = 1024
    encoders: int = 4
    decoders: int = 2

    def position_table(self) -> NDArray[np.float32]:
        """Sines, then cosines, as Marian lays them out."""
        angle = np.arange(POSITIONS)[:, None] / 10_000 ** (np.arange(0, self.width, 2) / self.width)
        return np.concatenate([np.sin(angle), np.cos(angle)], axis=1, dtype=np.float32)
