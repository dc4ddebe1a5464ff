"""The event loop of the live device.

Three things go on at once. The microphone only hands blocks over. The loop finds speech in them, which is
cheap. Everything that runs a model is done in order on one worker thread, so neither capture nor playback
ever waits for one. Call the methods of `Device` on the loop.
"""

import asyncio
import contextlib
import time
from collections.abc import Awaitable, Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import TypeVar

from tsuyaku.device.activity import ForActivity
from tsuyaku.device.failures import explain
from tsuyaku.device.health import Health, Vitals
from tsuyaku.device.hearing import Hearing
from tsuyaku.device.interpreter import Interpreter, typed
from tsuyaku.device.mouth import Mouth
from tsuyaku.device.notices import Failed, Fault, Held, Interrupted, State, StateChanged
from tsuyaku.device.ports import Microphone, NoMicrophone, NoSpeaker, Ports, Speaker
from tsuyaku.device.speech import Clause
from tsuyaku.device.spoken_turn import SpokenTurn
from tsuyaku.dialogue.events import Cleared, Event, Spoke, Tick
from tsuyaku.models.audio import RATE
from tsuyaku.models.inference import Floats
from tsuyaku.models.memory import Tidier
from tsuyaku.models.text.language import Language
from tsuyaku.models.voices import Sound

T = TypeVar("T")
Subscriber = Callable[[object], None]
Work = Callable[[], Sequence[object]]

_TICK = 0.25
_MOST_WAITING = 16  # Turns. More are refused, so that a flood cannot use up memory.
_WAIT_FOR_QUIET = 3.0  # Seconds for which the device lets someone finish before it speaks.
_LONGEST_HOLD = 120.0  # Seconds. By then the button is stuck, or the screen that held it has gone.


class Device:
    def __init__(
        self,
        interpreter: Interpreter,
        microphone: Microphone | None = None,
        speaker: Speaker | None = None,
        *,
        duplex: bool = False,
    ) -> None:
        """See `Ports` for `duplex`. With no microphone or speaker, it waits for some to be attached."""
        self.interpreter = interpreter
        self.state: State = "starting"
        self.ready = asyncio.Event()  # Set once the models are loaded.
        self._ports = [Ports(microphone or NoMicrophone(), speaker or NoSpeaker(), duplex)]
        self._worker = ThreadPoolExecutor(1, "models")
        self._hearing = Hearing(
            interpreter,
            began=self._began,
            paused=lambda turn: self._worker.submit(turn.prepare),
            ended=self.submit,
        )
        self._ears, self._quiet = self._hearing.ears, self._hearing.quiet
        self._mouth = Mouth(self._ears, self._synthesise)
        self._vitals, self._tidier = Vitals(interpreter.parts.home), Tidier()
        self._waiting: asyncio.Queue[Work] = asyncio.Queue(_MOST_WAITING)
        self._subscribers: list[Subscriber] = []
        self._stuck_hold: asyncio.TimerHandle | None = None

    # Watching it.

    def subscribe(self, subscriber: Subscriber) -> Callable[[], None]:
        """Have it called, on the loop, with every action and notice. Returns the way to stop that."""
        self._subscribers.append(subscriber)
        return partial(self._subscribers.remove, subscriber)

    def publish(self, notice: object) -> None:
        self._vitals.failures += isinstance(notice, Failed)
        for subscriber in list(self._subscribers):
            try:
                subscriber(notice)
            except Exception as error:  # A broken light must not stop the translation.
                explain("A subscriber", error)

    def report(self, part: str, problem: str | None) -> None:
        """Say what is wrong with a part, such as "broker", or with None that it works."""
        if self._vitals.note(part, problem):
            self.publish(Fault(part, problem))

    def health(self) -> Health:
        return self._vitals.snapshot(self.state, self._waiting.qsize())

    # Driving it.

    def post(self, event: Event | ForActivity) -> None:
        """From a button, a screen or the network. An answer or a command cuts short what it is about."""
        if self._mouth.unsaid.yields_to_button(event):
            self.interrupt()
        self.submit(partial(self.interpreter.handle, event))

    def type_text(self, text: str, language: Language | None = None) -> None:
        recognition, interpreter = typed(text, language), self.interpreter
        self.submit(lambda: interpreter.handle(interpreter.understand(recognition, None, time.monotonic())))

    def submit(self, turn: Work) -> None:
        """Have `turn` run on the worker when the device is free, and its actions carried out."""
        try:
            self._waiting.put_nowait(turn)
        except asyncio.QueueFull:
            self.publish(Failed(f"more than {_MOST_WAITING} turns are waiting, so this one was dropped"))

    def on_worker(self, work: Callable[[], T]) -> Awaitable[T]:
        """The only safe way to use the models while the device runs."""
        return asyncio.get_running_loop().run_in_executor(self._worker, work)

    @property
    def hands_free(self) -> bool:
        """Whether the device listens with no talk button held. It can be changed at any time."""
        return self._ears.hands_free

    @hands_free.setter
    def hands_free(self, wanted: bool) -> None:
        self._ears.hands_free = wanted
        if not wanted:
            self._hearing.cut_off()

    def hold(self, pressed: bool, language: Language | None = None) -> None:
        """A talk button. A press stops any speech, and the utterance runs from it to the release."""
        # Behind the sound that has been delivered, and is still on its way to the ears.
        asyncio.get_running_loop().call_soon(self._held, Held(pressed, language))

    def note_gap(self, microphone: Microphone) -> None:
        """It has lost some sound, so whatever is being said into it will be confirmed first."""
        if microphone is self._ports[-1].microphone:
            self._hearing.note_gap()

    def interrupt(self) -> None:
        """Stop speaking, and leave the rest unsaid."""
        if unsaid := self._mouth.unsaid.drop():
            self._mouth.stop()
            self.publish(Interrupted(unsaid))

    def chime(self, sound: Sound) -> None:
        """Play a short sound, unless the device is speaking."""
        self._mouth.chime(self._ports[-1].speaker, sound)

    def attach(self, microphone: Microphone, speaker: Speaker, *, duplex: bool = False) -> Callable[[], None]:
        """Start this pair, such as a browser's, and use it alone. Returns the way to close it and go back."""
        ports = Ports(microphone, speaker, duplex)
        self._open(ports)
        self._change_ports([*self._ports, ports])

        def detach() -> None:
            if ports in self._ports:
                self._change_ports([each for each in self._ports if each is not ports])
                microphone.close()
                speaker.close()

        return detach

    async def run(self) -> None:
        """Until cancelled. What is said while the models load is kept, and answered when they have."""
        try:
            self._open(self._ports[0])
            await self.on_worker(self.interpreter.warm_up)
            self.ready.set()
            self._enter("listening")
            self._worker.submit(self._tidier.tidy)
            while True:
                await self._take_turn()
        finally:
            self._mouth.stop()
            for ports in self._ports:
                ports.microphone.close()
                ports.speaker.close()
            self._worker.shutdown(cancel_futures=True)
            self._enter("stopped")

    # Turns.

    async def _take_turn(self) -> None:
        turn, unsaid = await self._next_turn(), self._mouth.unsaid
        began = time.monotonic()
        try:
            if turn:
                await self._carry_out(turn)
            elif not self._quiet.is_set():  # No question times out while its answer is being given.
                self._hearing.check_supply()
            elif not unsaid.clauses:
                await self._carry_out(partial(self.interpreter.handle, Tick(began)))
            if unsaid.clauses and (turn or (self._quiet.is_set() and self._waiting.empty())):
                await self._speak(began if isinstance(turn, SpokenTurn) else None)
        except Exception as error:  # One bad turn must not take an unattended device down.
            unsaid.drop()
            self.publish(Failed(explain("A turn", error)))
        if self._waiting.empty():
            self._enter("listening" if self._quiet.is_set() else "hearing")
            if turn and self._quiet.is_set():
                self._worker.submit(self._tidier.tidy)

    async def _next_turn(self) -> Work | None:
        try:
            async with asyncio.timeout(_TICK):
                turn = await self._waiting.get()
        except TimeoutError:
            return None
        self._vitals.turns += 1
        self._enter("thinking")
        return turn

    async def _carry_out(self, turn: Work) -> None:
        actions = await self.on_worker(turn)
        unsaid = self._mouth.unsaid
        if isinstance(turn, SpokenTurn) and unsaid.yields_to_voice(actions, turn.is_brief):
            self.interrupt()
        if Cleared() in actions:
            self.interrupt()
            self._ears.forget()
        unsaid.add(actions)
        for action in actions:
            self.publish(action)

    async def _speak(self, endpoint: float | None) -> None:
        unsaid = self._mouth.unsaid
        sound = await self._synthesise(unsaid.clauses[0])
        with contextlib.suppress(TimeoutError):
            async with asyncio.timeout(_WAIT_FOR_QUIET):
                await self._quiet.wait()
        while self._ears.held:
            await self._quiet.wait()
        if unsaid.clauses:
            ports = self._ports[-1]
            unsaid.interruptible &= self._quiet.is_set()
            self._hearing.cut_off()
            if not (ports.duplex and unsaid.interruptible):
                self._ears.cover()
            if endpoint:
                self._vitals.replies.append(time.monotonic() - endpoint)
            self._enter("speaking")
            try:
                await self._mouth.speak(ports.speaker, sound)
            finally:
                self._ears.uncover()
        if not unsaid.clauses:
            await self._carry_out(partial(self.interpreter.handle, Spoke(time.monotonic())))

    def _synthesise(self, clause: Clause) -> Awaitable[Sound]:
        return self.on_worker(lambda: clause.synthesise(self.interpreter.parts.voices))

    def _enter(self, state: State) -> None:
        if state != self.state:
            self.state = state
            self.publish(StateChanged(state))

    # Hearing.

    def _open(self, ports: Ports) -> None:
        loop = asyncio.get_running_loop()

        def captured(samples: Floats) -> None:
            loop.call_soon_threadsafe(self._hear, ports, samples)

        ports.speaker.start()
        ports.microphone.start(RATE, captured)

    def _change_ports(self, ports: list[Ports]) -> None:
        if ports[-1] is not self._ports[-1]:
            self._mouth.stop()  # The clause is begun again on the other speaker.
            self._held(Held(False))
            self._hearing.cut_off()
        self._ports = ports

    def _hear(self, ports: Ports, samples: Floats) -> None:
        if ports is self._ports[-1] and self.state != "stopped":
            self._hearing.hear(samples)
            if self.state == "speaking" and self._ears.insistent:
                self._mouth.give_way()

    def _began(self) -> bool:
        if self.state == "listening":
            self._enter("hearing")
        return self.state != "hearing" or not self._waiting.empty()

    def _held(self, held: Held) -> None:
        if held.pressed != self._ears.held and self.state != "stopped":
            if held.pressed and self.state == "speaking":
                self.interrupt()
            self._hearing.hold(held)
            if self._stuck_hold:
                self._stuck_hold.cancel()
            if held.pressed:
                self._stuck_hold = asyncio.get_running_loop().call_later(_LONGEST_HOLD, self.hold, False)
            self.publish(held)
