"""Voices in a process of their own, so that an engine that hangs or crashes does not take the device along.

The engines are C libraries, which no exception or timeout can stop from within. Both languages share one
process, since each more costs 50 MB.
"""

import contextlib
import gc
import multiprocessing
import subprocess
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from multiprocessing.connection import Connection

import psutil

from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.memory import Tidier
from tsuyaku.models.voices.engines import Engine
from tsuyaku.models.voices.voice import Sound, Voice

_LOADING = 60.0  # Seconds.
_GLANCE = 0.25
_USUAL_CLAUSE = 60  # Characters. A longer one is given longer in proportion.
_FIRST_WORDS = {"ja": "はい。", "en": "Yes."}  # An engine does part of its loading when it first speaks.


class VoiceProcess:
    """It starts at once, and loads `engines` while its owner gets on with other things."""

    def __init__(self, engines: Sequence[Engine], patience: float) -> None:
        """An engine has hung if it spends `patience` seconds on a clause, or is idle for half as long."""
        self._engines, self._patience = engines, patience
        self._start(engines[0])

    def voice(self, engine: Engine) -> Voice:
        return _IsolatedVoice(self, engine)

    def speak(self, engine: Engine, text: str, speed: float) -> Sound:
        # The system's voice starts a process for each sentence, and keeps a time limit of its own.
        patience = _LOADING if engine.name == "pyttsx3" else self._patience
        for _ in range(2):  # It may have died long ago, through no fault of this text.
            try:
                self._connection.send((engine, text, speed))
                return self._receive(patience * max(len(text) / _USUAL_CLAUSE, 1))
            except (EOFError, OSError, psutil.Error) as error:
                self.close()
                self._start(engine)
                if isinstance(error, TimeoutError):
                    raise TsuyakuError("the voice hung, and has been started again") from None
        raise TsuyakuError("the voice crashed, and has been started again")

    @property
    def has_died(self) -> bool:
        """Any thread may ask."""
        return self._process.poll() is not None

    def revive(self) -> None:
        if self.has_died:
            self.close()
            self._start(self._engines[0])

    def close(self) -> None:
        self._process.kill()
        self._process.wait()
        self._connection.close()

    def _start(self, first: Engine) -> None:
        self._connection, theirs = multiprocessing.Pipe()
        with theirs:
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-m", __name__, str(theirs.fileno())],
                stdin=subprocess.DEVNULL,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,  # The engines' warnings quote the text.
                pass_fds=[theirs.fileno()],
                process_group=0,  # Ctrl-C is for the device, which then closes this.
            )
        self._loading = True
        with contextlib.suppress(OSError):
            self._connection.send(sorted(self._engines, key=lambda each: each != first))

    def _receive(self, patience: float) -> Sound:
        while self._has_answer(patience):
            match self._connection.recv():
                case Sound() as sound:
                    return sound
                case TsuyakuError() as error:
                    raise error
                case loading:
                    self._loading = loading
        raise TimeoutError

    def _has_answer(self, patience: float) -> bool:
        """Waits until it has stood still, or spun, for too long. Waiting for a busy processor is neither."""
        process = psutil.Process(self._process.pid)
        allowed = _LOADING if self._loading else patience * max(each.threads for each in self._engines)
        began = used = sum(process.cpu_times()[:2])
        still = 0.0
        while not self._connection.poll(_GLANCE):
            before, used = used, sum(process.cpu_times()[:2])
            still = still + _GLANCE if used == before else 0
            if used - began > allowed or still >= patience / 2:
                return False
        return True


@dataclass(frozen=True, slots=True)
class _IsolatedVoice:
    process: VoiceProcess
    engine: Engine

    def speak(self, text: str, speed: float) -> Sound:
        return self.process.speak(self.engine, text, speed)


def _serve(connection: Connection) -> None:
    """Answers each request with a sound or an error, and says whenever it begins or ends loading."""
    unloaded: list[Engine] = connection.recv()
    voices: dict[Engine, Voice] = {}
    tidier = Tidier()

    def loaded(engine: Engine) -> Voice:
        if engine not in voices:
            connection.send(True)
            gc.disable()  # The Japanese engine builds large tables, and collecting meanwhile only slows that.
            try:
                voices[engine] = engine.load()
                voices[engine].speak(_FIRST_WORDS[engine.language], 1)
            finally:
                gc.enable()
                connection.send(False)
        return voices[engine]

    while True:
        tidier.tidy()
        if unloaded and not connection.poll():  # A sentence that is waiting comes first.
            with contextlib.suppress(Exception):  # It will be reported when the voice is asked for.
                loaded(unloaded.pop(0))
            continue
        engine, text, speed = connection.recv()
        try:
            connection.send(loaded(engine).speak(text, speed))
        except TsuyakuError as error:
            connection.send(error)
        except Exception as error:
            connection.send(TsuyakuError(f"the {engine.name} voice failed with {type(error).__name__}"))


if __name__ == "__main__":
    _serve(Connection(int(sys.argv[1])))
