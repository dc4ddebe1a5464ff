"""Audio before recognition: files, voice activity and endpointing.

Every model here takes mono floats in [-1, 1] at `RATE`.
"""

RATE = 16_000
