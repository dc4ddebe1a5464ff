"""The sound of one request. It is only ever in memory."""

import io

import numpy as np
import soundfile
import soxr
from wyoming.audio import AudioChunk

from tsuyaku.device.wyoming import limits
from tsuyaku.models.audio import RATE
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.inference import Floats

_ENCODINGS = {1: "PCM_U8", 2: "PCM_16", 3: "PCM_24", 4: "PCM_32"}  # By the bytes in a sample.
_PEAK, _FAINTEST_PEAK = 0.7, 0.001


class Recording:
    def __init__(self) -> None:
        self._format: tuple[int, int, int] | None = None
        self._bytes = bytearray()

    def add(self, chunk: AudioChunk) -> None:
        """A chunk may end in the middle of a sample."""
        rate, width, channels = given = chunk.rate, chunk.width, chunk.channels
        if not (rate in limits.RATES and width in _ENCODINGS and channels in limits.CHANNELS):
            raise TsuyakuError(
                f"audio should be mono or stereo, at {limits.RATES[0]:,} to {limits.RATES[-1]:,} Hz,"
                " with 1 to 4 bytes in a sample"
            )
        if self._format not in (None, given):
            raise TsuyakuError("the audio changes its format part of the way through")
        if len(self._bytes) + len(chunk.audio) > limits.AUDIO_SECONDS * rate * width * channels:
            raise TsuyakuError(f"the limit for audio is {limits.AUDIO_SECONDS} seconds")
        self._format = given
        self._bytes += chunk.audio

    def samples(self) -> Floats:
        """Mono, at the models' rate and at a normal level, since a satellite's microphone may be far off."""
        rate, width, channels = self._format or (RATE, 2, 1)
        if len(self._bytes) < width * channels:
            return np.zeros(0, np.float32)
        frames, _ = soundfile.read(
            io.BytesIO(self._bytes),
            dtype="float32",
            always_2d=True,
            format="RAW",
            endian="LITTLE",
            subtype=_ENCODINGS[width],
            samplerate=rate,
            channels=channels,
        )
        loudest = frames[:, np.square(frames).sum(axis=0).argmax()]  # Mixing could cancel the two.
        mono: Floats = soxr.resample(loudest, rate, RATE)
        return mono * np.float32(_PEAK / np.abs(mono).max(initial=_FAINTEST_PEAK))
