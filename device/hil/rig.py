"""Setting up a bench, and playing scenarios to one device on it, one after another."""

import asyncio
import contextlib
import signal
import tempfile
import time
from collections.abc import AsyncIterator, Sequence
from pathlib import Path

from tsuyaku.device.hil.bench import Bench, RealBench, VirtualBench
from tsuyaku.device.hil.broker import Broker
from tsuyaku.device.hil.disk import Disk
from tsuyaku.device.hil.performance import Options, Performance
from tsuyaku.device.hil.report import Outcome, Unequipped, Unmet
from tsuyaku.device.hil.scenario import Scenario, Step
from tsuyaku.device.hil.subject import Subject
from tsuyaku.device.hil.troubles import Troubles
from tsuyaku.device.hil.visitor import Visitor
from tsuyaku.device.parts import Parts
from tsuyaku.dialogue.events import Left

_STARTING = 180  # Seconds. The very first start may have to convert the models.


class Rig:
    def __init__(self, troubles: Troubles, visitor: Visitor, parts: Parts, options: Options) -> None:
        self.bench, self.subject = troubles.bench, troubles.subject
        self._troubles, self._visitor, self._parts, self._options = troubles, visitor, parts, options

    async def play(self, scenario: Scenario) -> Outcome:
        for attempt in range(1, self._options.attempts + 1):
            outcome = await self._attempt(scenario)
            if attempt > 1:
                outcome.counts["attempts"] = attempt
            if not outcome.failure:
                break
        return outcome

    async def _attempt(self, scenario: Scenario) -> Outcome:
        outcome, began, limit = Outcome(scenario.name), time.monotonic(), self._options.limit
        try:
            await self._prepare(scenario.steps)
            performance = Performance(self._troubles, self._visitor, self._parts, self._options, outcome)
            try:
                await performance.play(scenario.steps)
            finally:
                if self.subject.running:
                    performance.let_go()
                self._troubles.mend_all()
            if late := [seconds for seconds in outcome.recoveries if seconds > limit]:
                raise Unmet(
                    f"{len(late)} of {len(outcome.recoveries)} recoveries took over {limit:g} seconds"
                )
        except Unmet as error:
            outcome.failure = str(error)
        except Unequipped as error:
            outcome.skipped = str(error)
        outcome.seconds = time.monotonic() - began
        return outcome

    async def _prepare(self, steps: Sequence[Step]) -> None:
        """A device that is well, and has forgotten the last scenario."""
        subject = self.subject
        if not subject.running:
            subject.start()
        for step in steps:
            for language, text in (step.say or {}).items():
                self._visitor.rehearse(text, language)
        await subject.until(lambda: subject.state != "starting", _STARTING, "it did not start")
        seen = len(subject.events)
        subject.send(Left(0))

        def is_ready() -> bool:
            cleared = any(event["type"] == "cleared" for event in subject.events[seen:])
            return cleared and subject.state == "listening" and subject.has_sound

        await subject.until(is_ready, _STARTING, "it was not ready for the scenario")


@contextlib.asynccontextmanager
async def open_rig(parts: Parts, bench_file: Path | None, options: Options) -> AsyncIterator[Rig]:
    """Without a file, on the virtual bench. The device gets a home of its own, so no real data is touched."""
    async with contextlib.AsyncExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="hil"))).resolve()
        bench: Bench = RealBench(bench_file, parts.settings) if bench_file else VirtualBench(folder)
        stack.callback(bench.close)
        disk = Disk(folder / "home")
        stack.callback(disk.close)
        settings: dict[str, dict[str, object]] = {"blog": {"questions": 0}}
        if broker := Broker.if_installed(folder):
            stack.callback(broker.stop)
            stack.callback(asyncio.create_task(broker.keep_office()).cancel)
            settings["fleet"] = broker.settings_for("rig")
        subject = Subject(bench, disk, folder, settings)
        subject.start()
        stack.push_async_callback(subject.stop, signal.SIGKILL)
        visitor = Visitor(bench.card, parts)
        stack.callback(visitor.leave)
        await visitor.arrive()
        yield Rig(Troubles(bench, subject, disk, broker), visitor, parts, options)
