"""The other side of the fleet: asking after the kiosks, commanding them, and collecting their results."""

import asyncio
import contextlib
import secrets
import time
from collections import OrderedDict
from collections.abc import AsyncIterator, Callable, Sequence
from typing import Any, NoReturn

from pydantic_core import to_json

from tsuyaku.device import wire
from tsuyaku.device.fleet import editions, messages
from tsuyaku.device.fleet.link import Link, connected
from tsuyaku.device.fleet.settings import NAME, FleetSettings
from tsuyaku.device.fleet.topics import ANY, Leaf, Topics, name_and_leaf
from tsuyaku.device.own_phrases import Kind
from tsuyaku.dialogue.phrasebook.exchange import Row
from tsuyaku.models.errors import TsuyakuError

Record = dict[str, Any]
_ONLINE = ("availability", b"online")
_REMEMBERED_RESULTS = 100_000
_QUIET = 0.5  # Seconds. MQTT does not say when the last retained message has been sent.


class Manager:
    def __init__(self, settings: FleetSettings) -> None:
        if not settings.broker:
            raise TsuyakuError("there is no fleet: set broker and name under [fleet] in the settings")
        self._settings, self._topics = settings, Topics(settings.prefix)
        self._collected: OrderedDict[str, None] = OrderedDict()

    async def status(self) -> list[Record]:
        """What the broker last heard from each kiosk, by name."""
        async with self._watching("availability", "health", *editions.KINDS) as view:
            await view.settle()
        return [
            {
                "kiosk": name,
                "online": name in view.online(),
                **{leaf: view.message(name, leaf) or None for leaf in ("health", *editions.KINDS)},
            }
            for name in sorted({name for name, _ in view.heard})
        ]

    async def send(self, command: Record, kiosk: str | None, seconds: float) -> list[Record]:
        """To one kiosk or all. Gives a record for each, with the `error` of one that did not take it."""
        if kiosk is not None and not NAME.fullmatch(kiosk):
            raise TsuyakuError(f"{kiosk!r} cannot be a kiosk's name")
        identity = secrets.token_hex(8)
        payload = to_json({"v": wire.VERSION, **command, "id": identity})
        messages.command(payload, time.monotonic())  # A mistake is named once, and not by every kiosk.
        topic = self._topics.kiosk(kiosk, "command") if kiosk else self._topics.everyone("command")
        async with self._watching("availability", "reply") as view:
            await view.settle()
            # The reply to another manager must not take the place of ours.
            view.wanted = lambda leaf, message: leaf != "reply" or message.get("id") == identity
            await view.link.publish(topic, payload)
            return await view.answers([kiosk] if kiosk else view.online(), "reply", "id", identity, seconds)

    async def publish(self, rows: Sequence[Row], kind: Kind, seconds: float) -> list[Record]:
        """In place of the last edition. Gives a record for each kiosk that is online."""
        payload = editions.edition(rows)
        async with self._watching("availability", kind) as view:
            await view.settle()
            # An earlier failure, such as a full disk, says nothing of this try.
            view.heard = {
                key: said for key, said in view.heard.items() if not view.message(*key).get("error")
            }
            await view.link.publish(self._topics.everyone(kind), payload, retain=True)
            return await view.answers(view.online(), kind, "revision", editions.revision(payload), seconds)

    async def collect(self, take: Callable[[Record], None]) -> NoReturn:
        """Give each result to `take` until the connection is lost. The broker keeps those that come later."""

        def receive(topic: str, payload: bytes) -> None:
            result = messages.unpack(payload)
            identity = result.get("id")
            if isinstance(identity, str) and identity not in self._collected:
                take(result | {"kiosk": name_and_leaf(topic)[0]})  # The broker vouches for the topic alone.
                self._collected[identity] = None
                if len(self._collected) > _REMEMBERED_RESULTS:
                    self._collected.popitem(last=False)

        async with connected(self._settings, "results", receive, lasting=True) as link:
            await link.subscribe(self._topics.kiosk(ANY, "result"))
            await link.until_lost()

    @contextlib.asynccontextmanager
    async def _watching(self, *leaves: Leaf) -> AsyncIterator["_View"]:
        view = _View()
        async with connected(self._settings, f"manager-{secrets.token_hex(4)}", view.receive) as view.link:
            for leaf in leaves:
                await view.link.subscribe(self._topics.kiosk(ANY, leaf))
            yield view


class _View:
    """The last message on each of the kiosks' topics."""

    link: Link

    def __init__(self) -> None:
        self.heard: dict[tuple[str, str], bytes] = {}
        self.wanted: Callable[[str, Record], bool] = lambda leaf, message: True
        self._news = asyncio.Event()

    def receive(self, topic: str, payload: bytes) -> None:
        name, leaf = name_and_leaf(topic)
        if payload and self.wanted(leaf, messages.unpack(payload)):
            self.heard[name, leaf] = payload
            self._news.set()

    def message(self, name: str, leaf: str) -> Record:
        return messages.unpack(self.heard.get((name, leaf), b""))

    def online(self) -> list[str]:
        return sorted(name for (name, leaf), said in self.heard.items() if (leaf, said) == _ONLINE)

    async def settle(self) -> None:
        """Wait until no new topic turns up."""
        known = -1
        while known < len(self.heard):
            known = len(self.heard)
            await asyncio.sleep(_QUIET)

    async def answers(
        self, names: list[str], leaf: str, key: str, value: str, seconds: float
    ) -> list[Record]:
        """Wait for a message from each in which `key` is `value`."""

        def silent() -> list[str]:
            return [name for name in names if self.message(name, leaf).get(key) != value]

        with contextlib.suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                while silent():
                    self._news.clear()
                    await self._news.wait()
        late = dict.fromkeys(silent(), f"no answer in {seconds:g} seconds")
        return [
            {"kiosk": name, "error": late.get(name, self.message(name, leaf).get("error"))} for name in names
        ]
