"""What the fleet's client needs of a kiosk, and the live device as one."""

import asyncio
import contextlib
from collections.abc import Callable
from pathlib import Path
from typing import Protocol

from tsuyaku.device import wire
from tsuyaku.device.blog.events import BlogProgress
from tsuyaku.device.fleet.messages import HandsFree
from tsuyaku.device.health import Health
from tsuyaku.device.loop import Device, Subscriber
from tsuyaku.dialogue.events import Ask, Cleared, Say

_LONGEST_WAIT = 300  # Seconds. A desk that is never free still gets its phrases.


class Kiosk(Protocol):
    home: Path

    def subscribe(self, subscriber: Subscriber) -> Callable[[], None]: ...

    def report(self, part: str, problem: str | None) -> None: ...

    def health(self) -> Health: ...

    def obey(self, command: wire.Request | HandsFree) -> None: ...

    async def reload_phrases(self) -> None: ...


class LiveKiosk:
    def __init__(self, device: Device) -> None:
        self._device, self._parts = device, device.interpreter.parts
        self.home = self._parts.home
        self.subscribe, self.report, self.health = device.subscribe, device.report, device.health
        self._free = asyncio.Event()
        self._free.set()

    def follow_visits(self, notice: object) -> None:
        """A subscriber."""
        if isinstance(notice, Say | Ask | BlogProgress):
            self._free.clear()
        elif isinstance(notice, Cleared):
            self._free.set()

    def obey(self, command: wire.Request | HandsFree) -> None:
        match command:
            case HandsFree(on):
                self._device.hands_free = on
            case wire.Typed(text, language):
                self._device.type_text(text, language)
            case _:
                self._device.post(command)

    async def reload_phrases(self) -> None:
        """Indexing holds the models up for seconds, so it waits for the visitor to leave."""
        await self._device.ready.wait()
        with contextlib.suppress(TimeoutError):
            async with asyncio.timeout(_LONGEST_WAIT):
                await self._free.wait()
        await self._device.on_worker(self._parts.reload_phrases)
