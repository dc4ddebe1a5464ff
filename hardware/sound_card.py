"""The microphone and the speaker, kept working whatever happens to them.

PortAudio runs in a process of its own. There, capture never waits for a model that holds Python's lock; a
driver call that hangs can be killed; and a device that comes back under another index is found again.
"""

import asyncio
import contextlib
import multiprocessing
import os
import queue
import select
import subprocess
import sys
import threading
from collections.abc import Callable, Mapping
from multiprocessing.connection import Connection

import numpy as np

from tsuyaku.hardware.card_messages import Broken, Finished, Gap, Open, Opened, Play, Report
from tsuyaku.hardware.errors import HardwareError
from tsuyaku.hardware.portaudio import Choice, Found, Part
from tsuyaku.hardware.samples import Samples, silence

_STARTING = 30.0  # Seconds that the process may take to send its first report,
_HUNG = 2.5  # and then between two.
_RESTART = 0.2
_SLOWEST_RESTART = 1.0
_REOPENING = 3.0
_LATE = 5.0  # Seconds by which playing may overrun.


class SoundCard:
    """Use it on an event loop. A missing device is no error: it is reported, and waited for."""

    def __init__(
        self,
        microphone: Choice,
        speaker: Choice,
        *,
        cancel_echo: bool = True,
        environment: Mapping[str, str] | None = None,
    ) -> None:
        self.found: dict[Part, Found] = {}
        self.problems: dict[Part, str] = {}
        self.looked = asyncio.Event()  # Set once each part has been found, or has a problem.
        self.has_speaker, self.had_speaker = asyncio.Event(), False
        self.on_change: Callable[[Part, str | None], None] = lambda part, problem: None
        self.on_gap: Callable[[], None] = lambda: None
        self._choices: dict[Part, Choice] = {"microphone": microphone, "speaker": speaker}
        self._cancel_echo = cancel_echo
        self._environment = {**os.environ, "OPENBLAS_NUM_THREADS": "1", **(environment or {})}
        self._closed = threading.Event()
        self._process: subprocess.Popen[bytes] | None = None
        self._outbox: queue.SimpleQueue[Play | None] = queue.SimpleQueue()
        self._number = 0
        self._playing: asyncio.Future[str | None] | None = None  # Its result is a problem, if any.

    def start(self, rate: int, deliver: Callable[[Samples], None]) -> None:
        """`deliver` is given mono blocks at `rate`, on another thread, and must not wait."""
        self._loop, self._deliver = asyncio.get_running_loop(), deliver
        self._keeper = threading.Thread(target=self._keep_open, args=[rate], name="card", daemon=True)
        self._keeper.start()

    async def play(self, samples: Samples, rate: int) -> None:
        """Returns when the card has taken the last sample. Cancelling it stops the sound."""
        if "speaker" not in self.found:
            raise HardwareError(self.problems.get("speaker", "the speaker is not open yet"))
        self._number += 1
        number, self._playing = self._number, self._loop.create_future()
        self._outbox.put(Play(number, samples, rate))
        try:
            if problem := await asyncio.wait_for(self._playing, len(samples) / rate + _LATE):
                raise HardwareError(problem)
        except TimeoutError:
            raise HardwareError("the speaker has stopped taking sound") from None
        except asyncio.CancelledError:
            if number == self._number:
                self._outbox.put(Play(0, silence(), rate))
            raise

    def close(self) -> None:
        self._closed.set()
        if self._process:
            self._process.kill()
            self._keeper.join(_HUNG)

    # On the keeper's thread.

    def _keep_open(self, rate: int) -> None:
        pause = 0.0
        while not self._closed.wait(pause):
            ours, theirs = multiprocessing.Pipe()
            pause = _SLOWEST_RESTART
            with ours, contextlib.suppress(EOFError, OSError):
                with theirs:
                    self._process = _spawn(theirs, self._environment)
                outbox = self._outbox = queue.SimpleQueue()
                try:
                    ours.send(Open(dict(self._choices), rate, self._cancel_echo))
                    threading.Thread(target=_send_all, args=[outbox, ours], daemon=True).start()
                    if ours.poll(_STARTING):
                        while not self._closed.is_set() and select.select([ours], [], [], _HUNG)[0]:
                            self._received(ours.recv())
                            pause = _RESTART
                finally:
                    self._process.kill()
                    self._process.wait()
                    outbox.put(None)
            self._on_loop(self._lost)

    def _received(self, report: Report) -> None:
        if isinstance(report, bytes):
            self._deliver(np.frombuffer(report, np.float32))
        elif report:
            self._on_loop(lambda: self._handle(report))

    def _on_loop(self, work: Callable[[], None]) -> None:
        if not self._closed.is_set():
            self._loop.call_soon_threadsafe(work)

    # On the loop.

    def _handle(self, report: Opened | Broken | Gap | Finished) -> None:
        match report:
            case Opened(found):
                if isinstance(self._choices[found.part], int):  # An index lasts only until it is unplugged.
                    self._choices[found.part] = found.name
                self.found[found.part] = found
                self.problems.pop(found.part, None)
                if found.part == "speaker":
                    self.had_speaker = True
                    self.has_speaker.set()
                self.on_change(found.part, None)
            case Broken(part, problem):
                self.found.pop(part, None)
                self.problems[part] = problem
                self.on_change(part, problem)
                if part == "speaker":
                    self.has_speaker.clear()
                    self._finish(problem)
            case Gap():
                self.on_gap()
            case Finished(number) if number == self._number:
                self._finish(None)
        if len(self.found) + len(self.problems) == len(self._choices):
            self.looked.set()

    def _lost(self) -> None:
        self.on_gap()
        for part in self._choices:
            if part not in self.problems:
                self._handle(Broken(part, f"the {part} is being opened again"))

    def _finish(self, problem: str | None) -> None:
        if self._playing and not self._playing.done():
            self._playing.set_result(problem)


class CardSpeaker:
    """The card as a speaker alone. It is opened and closed with the microphone, which is the card itself."""

    def __init__(self, card: SoundCard) -> None:
        self._card = card

    def start(self) -> None:
        pass

    async def play(self, samples: Samples, rate: int) -> None:
        """A sound that a hiccup of the card cut off is played again. With no speaker, there is no sound."""
        if self._card.had_speaker:
            try:
                await self._card.play(samples, rate)
            except HardwareError:
                with contextlib.suppress(TimeoutError):
                    await asyncio.wait_for(self._card.has_speaker.wait(), _REOPENING)
                await self._card.play(samples, rate)

    def close(self) -> None:
        pass


def _spawn(connection: Connection, environment: Mapping[str, str]) -> subprocess.Popen[bytes]:
    """In a process group of its own, so that Ctrl-C reaches only the device. ALSA's chatter is dropped."""
    return subprocess.Popen(
        [sys.executable, "-P", "-m", "tsuyaku.hardware.card_process", str(connection.fileno())],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        pass_fds=[connection.fileno()],
        process_group=0,
        env=environment,
    )


def _send_all(outbox: queue.SimpleQueue[Play | None], connection: Connection) -> None:
    """On a thread, since a process that hangs does not read."""
    with contextlib.suppress(OSError):
        while play := outbox.get():
            connection.send(play)
