"""One scenario being played: a method for each kind of step."""

import asyncio
import contextlib
import random
import signal
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from tsuyaku.device import wire
from tsuyaku.device.hil.ledger import check_stored
from tsuyaku.device.hil.report import Outcome, Unequipped, Unmet
from tsuyaku.device.hil.scenario import Step, Trouble
from tsuyaku.device.hil.troubles import Troubles
from tsuyaku.device.hil.visitor import Visitor
from tsuyaku.device.parts import Parts
from tsuyaku.device.robot.settings import Button, Light
from tsuyaku.models.text.language import Language

_WORDY = ("decided", "say", "ask")
_PRESS = 0.08  # Seconds.
_SETTLED = 0.3  # Seconds of silence, after which the speaker is taken to have finished.
_AFTERTHOUGHT = 1.0
_SHORTEST_WAIT = 30.0  # For anything that has no time limit of its own.
_WHILE_STARTING = 0.2  # The share of kills.


@dataclass(frozen=True, slots=True)
class Options:
    limit: float = 5.0  # Seconds within which the device must recover.
    kills: int = 100
    seed: int = 0
    attempts: int = 1
    progress: Callable[[Outcome], None] = lambda outcome: None  # Told of a long scenario as it goes.


class Performance:
    def __init__(
        self, troubles: Troubles, visitor: Visitor, parts: Parts, options: Options, outcome: Outcome
    ) -> None:
        self._troubles, self._bench, self._subject = troubles, troubles.bench, troubles.subject
        self._visitor, self._parts, self._options, self._outcome = visitor, parts, options, outcome
        self._patience = max(options.limit, _SHORTEST_WAIT)
        self._first = self._mark = len(self._subject.events)  # The scenario's events, and the exchange's.
        self._answered = True
        self._held: set[Button] = set()

    async def play(self, steps: Sequence[Step]) -> None:
        for number, step in enumerate(steps, 1):
            name, value = step.action
            try:
                await getattr(self, f"_{name}")(value)
            except Unmet as error:
                raise Unmet(f"step {number} ({step}): {error}") from None

    def let_go(self) -> None:
        """Of any button that was left down."""
        while self._held:
            self._bench.set_button(self._held.pop(), False)

    # Doing things.

    async def _say(self, words: Mapping[Language, str]) -> None:
        [(language, text)] = words.items()
        self._begin_exchange()
        await self._visitor.say(text, language)

    async def _type(self, text: str) -> None:
        self._begin_exchange()
        sent = len(self._subject.events)
        self._subject.send(wire.Typed(text))
        if self._subject.state != "thinking":
            await self._until(lambda: self._matching({"state": "thinking"}, sent), "it did not take the text")
        await self._until(lambda: self._subject.state != "thinking", "it did not answer")

    async def _noise(self, _: str) -> None:
        await self._visitor.cough()

    async def _press(self, button: Button) -> None:
        await self._hold(button)
        await self._release(button)

    async def _hold(self, button: Button) -> None:
        self._begin_exchange()
        self._bench.set_button(button, True)
        self._held.add(button)
        await asyncio.sleep(_PRESS)

    async def _release(self, button: Button) -> None:
        self._bench.set_button(button, False)
        self._held.discard(button)
        await asyncio.sleep(_PRESS)

    async def _wait(self, seconds: float) -> None:
        await asyncio.sleep(seconds)

    async def _cause(self, trouble: Trouble) -> None:
        self._troubles.switch(trouble, True)

    async def _mend(self, trouble: Trouble) -> None:
        self._troubles.switch(trouble, False)

    async def _kill_during(self, steps: Sequence[Step]) -> None:
        """Time the steps. Then kill the device in them, or while it starts, and check its disk each time."""
        chance, subject = random.Random(self._options.seed), self._subject
        began = time.monotonic()
        await self.play(steps)
        working, ready = time.monotonic() - began, True
        for kills in range(1, self._options.kills + 1):
            if ready:
                await self._play_for(steps, chance.uniform(0, working))
            else:
                await asyncio.sleep(chance.uniform(0, self._outcome.recoveries[-1]))
            if await subject.stop(signal.SIGKILL) != -signal.SIGKILL:
                raise Unmet(f"the device had stopped by itself before kill {kills}")
            subject.start()
            self._outcome.counts["kills"] = kills
            ready = kills in (1, self._options.kills) or chance.random() >= _WHILE_STARTING
            if ready:
                await self._recovers("listening")
                self._outcome.restart_work.append(subject.processor_seconds())
                await self._stored("")
                self._options.progress(self._outcome)

    async def _play_for(self, steps: Sequence[Step], seconds: float) -> None:
        with contextlib.suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                while True:
                    await self.play(steps)
        self.let_go()
        self._answered = True  # The kill ends whatever exchange was under way.

    # Expecting things.

    async def _hear(self, words: Mapping[Language, str]) -> None:
        def has_spoken() -> bool:
            spoke = self._matching({"state": "speaking"}, self._mark)
            return spoke and self._subject.state == "listening" and self._visitor.silent_for > _SETTLED

        [(language, text)] = words.items()
        deadline = time.monotonic() + self._patience
        while True:  # It may have more to say, such as after an interruption.
            await self._until(has_spoken, "it did not speak and then listen")
            heard, seen = await self._visitor.overheard(language), len(self._subject.events)
            self._answered = True
            if heard.includes(text):
                return
            await asyncio.sleep(_AFTERTHOUGHT)
            if time.monotonic() > deadline or len(self._subject.events) == seen:
                events = self._subject.events[self._mark :]
                story = [each.get("heard", each.get("text")) for each in events if each["type"] in _WORDY]
                raise Unmet(f"the speaker said {list(heard.texts)}; the device heard and meant {story}")

    async def _never_hear(self, words: Mapping[Language, str]) -> None:
        [(language, text)] = words.items()
        if (heard := await self._visitor.overheard(language)).includes(text):
            raise Unmet(f"the speaker said {list(heard.texts)}")

    async def _quiet(self, seconds: float) -> None:
        self._visitor.forget()
        await asyncio.sleep(seconds)
        await self._until(lambda: self._subject.state == "listening", "it was not listening")
        turns = [
            each for each in self._subject.events[self._mark :] if each.get("decision", "ignore") != "ignore"
        ]
        if len(turns) > 1 or self._visitor.heard_speech():
            raise Unmet(f"it did not keep quiet, having heard {[each['heard'] for each in turns]}")

    async def _lights(self, wanted: Sequence[Light]) -> None:
        def are_lit() -> bool:
            return all(lit == (name in wanted) for name, lit in self._bench.lit().items())

        await self._until(are_lit, "the lights did not show that")

    async def _event(self, fields: Mapping[str, Any]) -> None:
        await self._until(lambda: self._matching(fields, self._mark), "there was no such event")
        self._answered = True

    async def _recovers(self, state: str) -> None:
        def is_well() -> bool:
            return self._subject.state == state and self._subject.has_sound

        began = time.monotonic()
        await self._subject.until(is_well, 4 * self._patience, f"it was not {state}")
        self._outcome.recoveries.append(time.monotonic() - began)

    async def _stored(self, _: str) -> None:
        await self._until(lambda: self._subject.state == "listening", "it was not listening")
        events, home = self._subject.events[self._first :], self._troubles.disk.seen_from_outside
        self._outcome.counts |= check_stored(events, home, self._parts)

    async def _delivered(self, _: str) -> None:
        broker, events = self._troubles.broker, self._subject.events[self._first :]
        numbers = {event["number"] for event in events if event["type"] == "task_result"}
        if not broker:
            raise Unequipped("this needs the system package mosquitto")
        if not numbers:
            raise Unmet("nothing was acknowledged, so there is nothing to deliver")
        await self._until(lambda: numbers <= broker.delivered, "the results did not reach the office")

    def _begin_exchange(self) -> None:
        if self._answered:
            self._answered, self._mark = False, len(self._subject.events)
            self._visitor.forget()

    def _matching(self, fields: Mapping[str, Any], since: int) -> bool:
        """Values are compared as text, which is how scenario files give them."""
        return any(
            all(
                name in event and str(event[name]).lower() == str(value).lower()
                for name, value in fields.items()
            )
            for event in self._subject.events[since:]
        )

    async def _until(self, condition: Callable[[], object], otherwise: str) -> None:
        await self._subject.until(condition, self._patience, otherwise)
