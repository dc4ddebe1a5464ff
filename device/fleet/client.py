"""A kiosk's side of the fleet. Nothing at the desk ever waits for it."""

import asyncio
import contextlib
import random
import time
from collections import deque
from collections.abc import Awaitable
from dataclasses import asdict
from importlib.metadata import version

from tsuyaku.device.fleet import messages
from tsuyaku.device.fleet.editions import KINDS, Editions, revision
from tsuyaku.device.fleet.kiosk import Kiosk, LiveKiosk
from tsuyaku.device.fleet.link import BrokerError, Link, RefusedError, connected, tls_context
from tsuyaku.device.fleet.messages import ReportHealth, Resend, pack
from tsuyaku.device.fleet.outbox import Outbox, result_message
from tsuyaku.device.fleet.settings import FleetSettings
from tsuyaku.device.fleet.topics import Leaf, Topics
from tsuyaku.device.loop import Device
from tsuyaku.device.notices import Fault
from tsuyaku.device.own_phrases import Kind
from tsuyaku.device.settings import Settings
from tsuyaku.device.tasks.store import StoredResult
from tsuyaku.models.errors import TsuyakuError

_FIRST_PAUSE, _LONGEST_PAUSE = 0.25, 15.0  # Seconds between tries.
_REMEMBERED_COMMANDS = 256
_MISSED_REPORTS = 3
_BATCH = 50  # Results between savings of the bookmark.


async def serve(device: Device, settings: Settings) -> None:
    if not settings.fleet.broker:
        return
    kiosk = LiveKiosk(device)
    unsubscribe = device.subscribe(kiosk.follow_visits)
    try:
        await FleetClient(kiosk, settings.fleet).run()
    finally:
        unsubscribe()


class FleetClient:
    def __init__(self, kiosk: Kiosk, settings: FleetSettings) -> None:
        self._kiosk, self._settings, self._name = kiosk, settings, settings.name or ""
        self._topics = Topics(settings.prefix)
        self._outbox, self._editions = Outbox(kiosk.home), Editions(kiosk.home)
        self._link: Link | None = None
        self._health_due, self._results_due = asyncio.Event(), asyncio.Event()
        self._edition_due, self._standing_due = asyncio.Event(), asyncio.Event()
        self._offered: dict[Kind, bytes] = {}  # Only the last of each, however many have come.
        self._standing: dict[Kind, bytes] = {}  # What became of them.
        self._obeyed: deque[str] = deque(maxlen=_REMEMBERED_COMMANDS)
        self._rewind_to: int | None = None
        self._release = version("tsuyaku")

    async def run(self) -> None:
        """Until cancelled. A broker that is away is a fault, and a bad certificate file an error."""
        if self._settings.authority or self._settings.certificate:
            tls_context(self._settings)
        with contextlib.suppress(OSError):  # Whatever then cannot be written says so.
            self._kiosk.home.mkdir(parents=True, exist_ok=True)
        unsubscribe = self._kiosk.subscribe(self._notice)
        try:
            await _together(self._stay_connected(), self._install_editions())
        finally:
            unsubscribe()

    def _topic(self, leaf: Leaf) -> str:
        return self._topics.kiosk(self._name, leaf)

    # The connection.

    async def _stay_connected(self) -> None:
        pause = _FIRST_PAUSE
        while True:
            began = time.monotonic()
            try:
                await self._connect()
            except TsuyakuError as error:
                self._kiosk.report("broker", str(error))
            # Only a connection that lasted resets the pause: two kiosks of one name throw each other off.
            lasted = time.monotonic() - began > 2 * _LONGEST_PAUSE
            pause = _FIRST_PAUSE if lasted else min(2 * pause, _LONGEST_PAUSE)
            await asyncio.sleep(pause * random.uniform(0.5, 1))  # So that a fleet does not return as one.

    async def _connect(self) -> None:
        settings, will = self._settings, (self._topic("availability"), "offline")
        async with connected(settings, "kiosk", self._receive, will=will) as link:
            if settings.take_commands:  # One that was left retained would be obeyed at every connection.
                await link.subscribe(self._topic("command"), retained=False)
                await link.subscribe(self._topics.everyone("command"), retained=False)
            for kind in KINDS if settings.take_phrases else ():
                await link.subscribe(self._topics.everyone(kind))
            self._link = link
            try:
                results = [self._send_results(link)] if settings.send_results else []
                await _together(
                    link.until_lost(), self._report_health(link), self._report_standing(link), *results
                )
            finally:
                self._link = None

    def _notice(self, notice: object) -> None:
        if isinstance(notice, StoredResult):
            self._results_due.set()
        elif isinstance(notice, Fault):
            self._health_due.set()
        if self._link and (event := messages.event(notice, time.time(), words=self._settings.send_words)):
            self._link.send(self._topic("event"), event)

    def _receive(self, topic: str, payload: bytes) -> None:
        if kind := next((kind for kind in KINDS if topic == self._topics.everyone(kind)), None):
            if payload:  # An empty one only clears the broker's copy.
                self._offered[kind] = payload
                self._edition_due.set()
        elif payload:
            reply = self._obey(payload)
            if self._link:
                self._link.send(self._topic("reply"), reply)

    # Health.

    async def _report_health(self, link: Link) -> None:
        """Being online expires, or a broker that crashed would restore it for a kiosk that has gone."""
        every = self._settings.health_seconds
        lifetime = round(_MISSED_REPORTS * every) + self._settings.keepalive
        while True:
            await link.publish(self._topic("availability"), b"online", retain=True, lifetime=lifetime)
            self._kiosk.report("broker", None)
            self._health_due.clear()
            health = pack("health", at=time.time(), release=self._release, **asdict(self._kiosk.health()))
            await link.publish(self._topic("health"), health, retain=True)
            await _wait(self._health_due, every)

    # Commands.

    def _obey(self, payload: bytes) -> bytes:
        """Returns the reply."""
        identity = None
        try:
            identity = messages.command_id(payload)
            if identity not in self._obeyed:
                self._carry_out(messages.command(payload, time.monotonic()))
                if identity:
                    self._obeyed.append(identity)
        except TsuyakuError as error:
            return pack("reply", id=identity, error=str(error))
        return pack("reply", id=identity, error=None)

    def _carry_out(self, command: messages.Command) -> None:
        match command:
            case ReportHealth():
                self._health_due.set()
            case Resend() if not self._settings.send_results:
                raise TsuyakuError("this kiosk's settings keep its results to itself")
            case Resend(after):
                self._rewind_to = after if self._rewind_to is None else min(after, self._rewind_to)
                self._results_due.set()
            case _:
                self._kiosk.obey(command)

    # Results.

    async def _send_results(self, link: Link) -> None:
        pause = _FIRST_PAUSE
        while True:
            self._results_due.clear()
            problem = None
            try:
                await self._empty_outbox(link)
            except TsuyakuError as error:
                if type(error) is BrokerError:
                    raise
                problem = str(error)
            self._kiosk.report("fleet's results", problem)
            pause = min(2 * pause, _LONGEST_PAUSE) if problem else _FIRST_PAUSE
            # The store is looked at now and then anyway, since another process may write to it.
            await _wait(self._results_due, pause if problem else self._settings.health_seconds)

    async def _empty_outbox(self, link: Link) -> None:
        """In order, and one at a time, so that the bookmark says all there is to know."""
        if self._rewind_to is not None:
            self._outbox.rewind(self._rewind_to)
            self._rewind_to = None
        waiting = await asyncio.to_thread(self._outbox.waiting)
        for count, stored in enumerate(waiting, 1):
            if not await link.publish(self._topic("result"), result_message(self._name, stored)):
                raise RefusedError("results are waiting, because nothing subscribes to them")
            self._outbox.delivered(stored)
            if count == len(waiting) or count % _BATCH == 0:
                with contextlib.suppress(TsuyakuError):  # A full disk means only repeats after a restart.
                    await asyncio.to_thread(self._outbox.save)

    # Phrases.

    async def _install_editions(self) -> None:
        """Apart from any connection, so that losing one cannot leave an edition stored but not in use."""
        while True:
            await self._edition_due.wait()
            self._edition_due.clear()
            while self._offered:
                kind, payload = self._offered.popitem()
                problem = None
                try:
                    if await asyncio.to_thread(self._editions.install, payload, kind):
                        await self._kiosk.reload_phrases()
                except TsuyakuError as error:
                    problem = str(error)
                self._kiosk.report(f"fleet's {kind}", problem)
                self._standing[kind] = pack("installed", revision=revision(payload), error=problem)
                self._standing_due.set()

    async def _report_standing(self, link: Link) -> None:
        while True:
            self._standing_due.clear()
            for kind, standing in list(self._standing.items()):
                await link.publish(self._topic(kind), standing, retain=True)
            await self._standing_due.wait()


async def _together(*jobs: Awaitable[None]) -> None:
    """Until one fails. Python 3.11's TaskGroup drops a cancellation that coincides with a failure."""
    tasks = [asyncio.ensure_future(job) for job in jobs]
    try:
        done, _ = await asyncio.wait(tasks, return_when=asyncio.FIRST_EXCEPTION)
    finally:
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)
    await next(task for task in tasks if task in done)


async def _wait(due: asyncio.Event, seconds: float) -> None:
    with contextlib.suppress(TimeoutError):
        async with asyncio.timeout(seconds):
            await due.wait()
