"""The event loop of the live device.

Three things go on at once. The microphone's thread only hands blocks over. The loop finds speech in them,
which is cheap. Everything that runs a model is done in order on one worker thread, so neither capture nor
playback ever waits for one.

Work on an utterance starts at its first pause, while its end is still in doubt: it is recognised,
understood, and the first clause of the reply is synthesised. If the speaker goes on, that is thrown away.
"""

import asyncio
import contextlib
import logging
import time
from collections.abc import Awaitable, Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from typing import TypeVar

from tsuyaku.device.activity import ForActivity
from tsuyaku.device.ears import Ears
from tsuyaku.device.interpreter import Interpreter, typed
from tsuyaku.device.notices import Failed, State, StateChanged
from tsuyaku.device.ports import Microphone, Speaker
from tsuyaku.dialogue.events import Ask, Event, Say, Spoke, Tick
from tsuyaku.hardware.errors import HardwareError
from tsuyaku.models.audio import RATE
from tsuyaku.models.audio.endpointing import Boundary, Ended, Paused, Speaking, Utterance
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.inference import Floats
from tsuyaku.models.text.language import Language
from tsuyaku.models.voices import split_for_speech

T = TypeVar("T")
Subscriber = Callable[[object], None]
_log = logging.getLogger(__name__)

_TICK = 0.25
_MOST_WAITING = 16  # Turns. More are refused, so that a flood cannot use up memory.
_WAIT_FOR_QUIET = 3.0  # Seconds for which the device lets someone finish before it speaks.


@dataclass(slots=True)
class _Prepared:
    """An utterance, and what it was understood as after that many changes to the conversation."""

    utterance: Utterance
    wanted: bool = True
    changes: int = -1
    event: Event | ForActivity | None = None


class Device:
    def __init__(self, interpreter: Interpreter, microphone: Microphone, speaker: Speaker) -> None:
        self.interpreter = interpreter
        self.state: State = "starting"
        self._microphone, self._speaker = microphone, speaker
        self._ears = Ears(interpreter.parts.voice_activity(), interpreter.parts.settings.audio.silence)
        self._worker = ThreadPoolExecutor(1, "models")
        self._waiting: asyncio.Queue[Callable[[], Sequence[object]]] = asyncio.Queue(_MOST_WAITING)
        self._subscribers: list[Subscriber] = []
        self._prepared: _Prepared | None = None
        self._quiet = asyncio.Event()
        self._quiet.set()

    def subscribe(self, subscriber: Subscriber) -> Callable[[], None]:
        """Have it called, on the loop, with every action and notice. Returns the way to stop that."""
        self._subscribers.append(subscriber)
        return partial(self._subscribers.remove, subscriber)

    def publish(self, notice: object) -> None:
        for subscriber in list(self._subscribers):
            subscriber(notice)

    def post(self, event: Event | ForActivity) -> None:
        """From a button, a screen or the network. Call it on the loop."""
        self.submit(partial(self.interpreter.handle, event))

    def type_text(self, text: str, language: Language | None = None) -> None:
        recognition, interpreter = typed(text, language), self.interpreter
        self.submit(lambda: interpreter.handle(interpreter.understand(recognition, None, time.monotonic())))

    def submit(self, turn: Callable[[], Sequence[object]]) -> None:
        """Have `turn` run on the worker when the device is free, and its actions carried out."""
        try:
            self._waiting.put_nowait(turn)
        except asyncio.QueueFull:
            self.publish(Failed(f"more than {_MOST_WAITING} turns are waiting, so this one was dropped"))

    def on_worker(self, work: Callable[[], T]) -> Awaitable[T]:
        """The only safe way to use the models while the device runs."""
        return asyncio.get_running_loop().run_in_executor(self._worker, work)

    async def run(self) -> None:
        """Until cancelled."""
        loop = asyncio.get_running_loop()

        def captured(samples: Floats) -> None:
            loop.call_soon_threadsafe(self._hear, samples)

        try:
            self._speaker.start()
            await self.on_worker(self.interpreter.warm_up)
            self._microphone.start(RATE, captured)
            self._enter("listening")
            while True:
                await self._take_turn()
        finally:
            self._microphone.close()
            self._speaker.close()
            self._worker.shutdown(cancel_futures=True)
            self._enter("stopped")

    async def _take_turn(self) -> None:
        try:
            async with asyncio.timeout(_TICK):
                turn = await self._waiting.get()
            self._enter("thinking")
        except TimeoutError:
            if not self._quiet.is_set():  # No question times out while its answer is being given.
                return
            turn = partial(self.interpreter.handle, Tick(time.monotonic()))
        try:
            actions = await self.on_worker(turn)
            for action in actions:
                self.publish(action)
            if speech := [action for action in actions if isinstance(action, Say | Ask)]:
                await self._speak(speech)
        except (TsuyakuError, HardwareError) as error:
            self.publish(Failed(str(error)))
        except Exception as error:  # One bad turn must not take an unattended device down.
            _log.exception("A turn failed")
            self.publish(Failed(f"unexpected {type(error).__name__}"))
        if self._waiting.empty():
            self._enter("listening" if self._quiet.is_set() else "hearing")

    async def _speak(self, speech: list[Say | Ask]) -> None:
        voices = self.interpreter.parts.voices
        clauses = [
            partial(voices.speak_clause, clause, each.language, each.speed)
            for each in speech
            for clause in split_for_speech(each.text)
        ]
        if not clauses:
            return
        sound = await self.on_worker(clauses[0])
        with contextlib.suppress(TimeoutError):
            await asyncio.wait_for(self._quiet.wait(), _WAIT_FOR_QUIET)
        self._follow(self._ears.cover())
        self._enter("speaking")
        try:
            for clause in clauses[1:]:
                following = self.on_worker(clause)
                await self._speaker.play(sound.samples, sound.rate)
                sound = await following
            await self._speaker.play(sound.samples, sound.rate)
        finally:
            self._ears.uncover([(each.text, each.language) for each in speech])
        for action in await self.on_worker(partial(self.interpreter.handle, Spoke(time.monotonic()))):
            self.publish(action)

    def _hear(self, samples: Floats) -> None:
        if self.state != "stopped":
            self._follow(self._ears.hear(samples))

    def _follow(self, boundaries: list[Boundary]) -> None:
        for boundary in boundaries:
            prepared, self._prepared = self._prepared, None
            match boundary:
                case Speaking():
                    if prepared:
                        prepared.wanted = False
                    self._quiet.clear()
                    if self.state == "listening":
                        self._enter("hearing")
                case Paused(utterance):
                    self._prepared = _Prepared(utterance)
                    self._worker.submit(self._prepare, self._prepared)
                case Ended(utterance):
                    self._quiet.set()
                    if utterance:
                        self.submit(partial(self._finish, prepared or _Prepared(utterance)))

    def _prepare(self, prepared: _Prepared) -> None:
        """On the worker. Should it fail, `_finish` does the same work again and reports why."""
        if self.interpreter.recording:
            return
        self._understand(prepared)
        if prepared.wanted and prepared.event and not isinstance(prepared.event, ForActivity):
            for action in self.interpreter.conversation.preview(prepared.event):
                if isinstance(action, Say | Ask):
                    first = split_for_speech(action.text)[0]
                    self.interpreter.parts.voices.speak_clause(first, action.language, action.speed)
                    break

    def _finish(self, prepared: _Prepared) -> Sequence[object]:
        if (recorded := self.interpreter.record(prepared.utterance)) is not None:
            return recorded
        if prepared.changes != self.interpreter.changes:
            self._understand(prepared)
        return self.interpreter.handle(prepared.event) if prepared.event else []

    def _understand(self, prepared: _Prepared) -> None:
        utterance, prepared.event = prepared.utterance, None
        recognition = self.interpreter.recognise(utterance) if prepared.wanted else None
        if prepared.wanted and recognition and not self._ears.is_echo(recognition, utterance):
            prepared.event = self.interpreter.understand(recognition, utterance, time.monotonic())
        prepared.changes = self.interpreter.changes

    def _enter(self, state: State) -> None:
        if state != self.state:
            self.state = state
            self.publish(StateChanged(state))
