"""The program that holds the sound card. `SoundCard` starts it, and starts it again whenever it ends."""

import contextlib
import os
import queue
import sys
import threading
import time
from collections.abc import Callable
from functools import partial
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any, NoReturn

import numpy as np
import soxr

from tsuyaku.hardware.card_messages import Broken, Finished, Gap, Open, Opened, Play, Report
from tsuyaku.hardware.echo import EchoCanceller
from tsuyaku.hardware.errors import HardwareError
from tsuyaku.hardware.portaudio import NO_PORTAUDIO, Found, Part, find, rescan
from tsuyaku.hardware.samples import Samples, silence

_CHECK = 0.25  # Seconds.
_STALLED = 5  # Checks with no block. Not seconds, since this process may itself have been held up.
_LOOK_AGAIN = 4  # Checks between looks for a missing device.
_RARELY = 120
_RESTING = 6  # Blocks.
_PRIORITY = -10
# Seconds. A shorter sound is a chime, whose echo is harmless. It is kept from the canceller, which would
# mute the first words of whoever speaks on hearing it.
_CHIME = 0.3
_MOST_UNREAD = 2_000  # Blocks, half a minute.


class Streams:
    """PortAudio's threads only copy blocks. The rest is done here, in the order in which they came."""

    def __init__(self, connection: Connection, wanted: Open) -> None:
        self._connection, self._wanted = connection, wanted
        self._work: queue.Queue[Callable[[], None]] = queue.Queue(_MOST_UNREAD)
        self._streams: dict[Part, Any] = {}
        self._rates: dict[Part, int] = {}
        self._unproven: dict[Part, Found] = {}
        self._resamplers: dict[Part, Any] = {}
        self._idle_checks: dict[Part, int] = {}
        self._canceller: EchoCanceller | None = None
        self._rested = 0
        self._lock = threading.Lock()
        self._number, self._unplayed = 0, silence()
        self._gap = self._hopeless = self._chiming = False

    def run(self) -> NoReturn:
        with contextlib.suppress(OSError):  # Where that is allowed, sound goes ahead of the models.
            os.nice(_PRIORITY)
        threading.Thread(target=self._obey, daemon=True).start()
        self._open()
        cards, waited, patience = _list_cards(), 0, _LOOK_AGAIN
        while True:
            self._work_for(_CHECK)
            self._check()
            if len(self._streams) == len(self._wanted.choices) or self._hopeless or len(self._unplayed):
                continue
            waited += 1
            if cards != (cards := _list_cards()):
                patience = _LOOK_AGAIN
            if waited >= patience:
                self._open(again=True)
                # Each look closes the streams, so a microphone that works is disturbed less and less often.
                waited, patience = (
                    0,
                    min(2 * patience, _RARELY) if "microphone" in self._streams else _LOOK_AGAIN,
                )

    def _open(self, *, again: bool = False) -> None:
        while self._streams:
            self._streams.popitem()[1].close()
        self._work_for(0)
        self._idle_checks.clear()
        self._gap = again
        if again:
            rescan()
        for part, choice in self._wanted.choices.items():
            try:
                found = find(part, choice)
                # The better resamplers add delay.
                self._resamplers[part] = soxr.ResampleStream(found.rate, self._wanted.rate, 1, quality="LQ")
                self._streams[part] = found.open(self._capture if part == "microphone" else self._fill)
                self._rates[part] = found.rate
                self._unproven[part] = found
            except HardwareError as error:
                self._rates.pop(part, None)
                self._hopeless = str(error) == NO_PORTAUDIO
                self._send(Broken(part, str(error)))
        if self._wanted.cancel_echo and len(self._streams) == len(self._wanted.choices):
            self._canceller = EchoCanceller(self._wanted.rate)

    def _work_for(self, seconds: float) -> None:
        deadline = time.monotonic() + seconds
        while (left := deadline - time.monotonic()) > 0 or not self._work.empty():
            try:
                work = self._work.get(timeout=max(left, 0))
            except queue.Empty:
                return
            work()

    def _check(self) -> None:
        self._send(None)
        for part, stream in self._streams.items():
            self._idle_checks[part] = self._idle_checks.get(part, 0) + 1
            if not stream.active or self._idle_checks[part] > _STALLED:
                self._send(Broken(part, f"the {part} has stopped: check its cable"))
                os._exit(1)  # Closing a dead stream can hang for ever.

    def _obey(self) -> None:
        try:
            while True:
                play: Play = self._connection.recv()
                rate = self._rates.get("speaker")
                samples = soxr.resample(play.samples, play.rate, rate) if rate else silence()
                with self._lock:
                    self._number, self._unplayed = play.number, samples
                    self._chiming = len(play.samples) < _CHIME * play.rate
                if not len(samples):
                    self._later(self._send, Finished(play.number))
        finally:
            os._exit(0)  # The device has gone.

    def _capture(self, block: Samples, frames: int, time: object, status: Any) -> None:
        self._gap |= status.input_overflow
        if self._later(self._captured, block.copy(), self._gap):
            self._gap = False

    def _fill(self, block: Samples, frames: int, time: object, status: object) -> None:
        if not len(self._unplayed):
            block.fill(0)
            self._rested += frames
            if self._rested >= _RESTING * frames:
                self._end_rest()
            return
        self._end_rest()
        with self._lock:
            now, self._unplayed = self._unplayed[:frames], self._unplayed[frames:]
            if len(now) and not len(self._unplayed):
                self._later(self._send, Finished(self._number))
        mono = silence(frames)
        mono[: len(now)] = now
        block[:] = mono[:, None]
        self._later(self._played, silence(frames) if self._chiming else mono)

    def _end_rest(self) -> None:
        """Silence is passed on several blocks at a time, which an idle device does all day."""
        if self._rested:
            self._later(self._played, silence(self._rested))
            self._rested = 0

    def _later(self, work: Callable[..., None], *arguments: object) -> bool:
        try:
            self._work.put_nowait(partial(work, *arguments))
        except queue.Full:
            self._gap = True
            return False
        return True

    def _captured(self, block: Samples, after_gap: bool) -> None:
        self._flows("microphone")
        if after_gap:
            self._send(Gap())
        mono = block @ np.full(block.shape[1], 1 / block.shape[1], np.float32)
        samples = self._resamplers["microphone"].resample_chunk(mono)
        self._send((self._canceller.clean(samples) if self._canceller else samples).tobytes())

    def _played(self, block: Samples) -> None:
        self._flows("speaker")
        if self._canceller:
            self._canceller.played(self._resamplers["speaker"].resample_chunk(block))

    def _flows(self, part: Part) -> None:
        """A stalled device opens without complaint, so only a block shows that it works."""
        self._idle_checks[part] = 0
        if found := self._unproven.pop(part, None):
            self._send(Opened(found))

    def _send(self, report: Report) -> None:
        self._connection.send(report)


def _list_cards() -> str:
    """Linux's list, which changes the moment that something is plugged in."""
    with contextlib.suppress(OSError):
        return Path("/proc/asound/cards").read_text(errors="replace")
    return ""


if __name__ == "__main__":
    parent = Connection(int(sys.argv[1]))
    try:
        Streams(parent, parent.recv()).run()
    except Exception as error:
        for broken in ("microphone", "speaker"):
            parent.send(Broken(broken, f"the sound system failed: {error}"))
    finally:
        os._exit(1)  # PortAudio's exit handler would close the streams, which can hang.
