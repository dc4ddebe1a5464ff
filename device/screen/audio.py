"""A page's microphone and speaker as the device's ports. Sound crosses as 16-bit little-endian mono."""

import asyncio
import contextlib
import struct
from collections.abc import Callable

import numpy as np
import soxr

from tsuyaku.device.screen.limits import Allowance
from tsuyaku.device.screen.sockets import Peer
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.inference import Floats

_RATES = range(8_000, 192_001)
_FULL_SCALE = 32_768
_BACKLOG = 10  # Seconds of sound that may arrive at once, after a hitch in the network.
_LATE = 2.0  # Seconds past a sound's end, after which the page is not waited for.


class BrowserMicrophone:
    def __init__(self, rate: int) -> None:
        if rate not in _RATES:
            raise TsuyakuError(f"the sample rate should be from {_RATES[0]:,} to {_RATES[-1]:,}")
        self._rate = rate
        self._allowance = Allowance(_BACKLOG * rate, 2 * rate)  # Voice detection runs on the event loop.
        self._deliver: Callable[[Floats], None] | None = None

    def start(self, rate: int, deliver: Callable[[Floats], None]) -> None:
        resampler = soxr.ResampleStream(self._rate, rate, 1, quality="LQ")  # The better ones add delay.
        self._deliver = lambda samples: deliver(resampler.resample_chunk(samples))

    def receive(self, block: bytes) -> None:
        samples = np.frombuffer(block, "<i2", len(block) // 2)
        if self._deliver and len(samples) and self._allowance.spend(len(samples)):
            self._deliver(np.divide(samples, _FULL_SCALE, dtype=np.float32))

    def close(self) -> None:
        self._deliver = None


class BrowserSpeaker:
    """Each sound is one message: its number and its rate as 32-bit integers, and then its samples."""

    def __init__(self, page: Peer) -> None:
        self._page, self._number = page, 0
        self._ended = asyncio.Event()

    def start(self) -> None:
        pass

    async def play(self, samples: Floats, rate: int) -> None:
        self._number += 1
        number, self._ended = self._number, asyncio.Event()
        whole = np.clip(samples * _FULL_SCALE, -_FULL_SCALE, _FULL_SCALE - 1).astype("<i2")
        self._page.send(struct.pack("<II", number, rate) + whole.tobytes())
        try:
            with contextlib.suppress(TimeoutError):
                async with asyncio.timeout(len(samples) / rate + _LATE):
                    await self._ended.wait()
        finally:
            self._page.tell("hush", number=number)

    def played(self, number: int) -> None:
        if number == self._number:
            self._ended.set()

    def close(self) -> None:
        self._ended.set()
