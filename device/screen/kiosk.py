"""`/screen`: the visitor's page is sent the whole view whenever it changes, and sends back touches and sound.

The page keeps no state of the conversation, so one that reconnects is at once as good as one that stayed.
"""

import asyncio
import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from importlib.metadata import version
from typing import Protocol

from aiohttp import web
from pydantic_core import to_jsonable_python

from tsuyaku.device import wire
from tsuyaku.device.loop import Device
from tsuyaku.device.notices import Fault, Held
from tsuyaku.device.screen.audio import BrowserMicrophone, BrowserSpeaker
from tsuyaku.device.screen.driving import carry_out
from tsuyaku.device.screen.messages import FROM_PAGE, HandsFree, Lent, Ping, Played, Touched
from tsuyaku.device.screen.phrases import Tapped, tap
from tsuyaku.device.screen.settings import ScreenSettings
from tsuyaku.device.screen.sockets import Peer, Peers
from tsuyaku.device.screen.visit import Visit
from tsuyaku.dialogue.events import Cleared, Spoke
from tsuyaku.models.errors import TsuyakuError

_RELEASE = version("tsuyaku")  # A page that outlives an upgrade loads itself again.


class Panel(Protocol):
    """An activity's part of the view."""

    def notice(self, notice: object) -> None: ...

    def view(self) -> object: ...


@dataclass(frozen=True, slots=True)
class _Loan:
    page: Peer
    microphone: BrowserMicrophone | None
    speaker: BrowserSpeaker
    detach: Callable[[], None]


class Kiosk:
    def __init__(self, device: Device, settings: ScreenSettings) -> None:
        self._device, self._settings = device, settings
        self.panels: dict[str, Panel] = {}
        self._visit = Visit(device.interpreter)
        self.peers = Peers()
        self._loan: _Loan | None = None
        self._holder: Peer | None = None
        self._held: Held | None = None
        self._faults = set(device.health().faults)
        self._usual_hands_free: bool | None = None
        self._stale = False
        self._staying: asyncio.Future[list[object]] | None = None

    def routes(self) -> list[web.RouteDef]:
        return [web.get("/screen", self._connect)]

    def notice(self, notice: object) -> None:
        match notice:
            case Held(pressed):
                self._held = notice if pressed else None
            case Cleared() if self._usual_hands_free is not None:  # A visitor's choice ends with the visit.
                self._device.hands_free, self._usual_hands_free = self._usual_hands_free, None
            case Fault(part, problem):
                self._faults = self._faults | {part} if problem else self._faults - {part}
        self._visit.notice(notice)
        for panel in self.panels.values():
            panel.notice(notice)
        self.refresh()

    def refresh(self) -> None:
        """Soon and not now, so that all the actions of a turn make one view."""
        if not self._stale:
            self._stale = True
            asyncio.get_running_loop().call_soon(self._show)

    def _show(self) -> None:
        self._stale = False
        view = to_jsonable_python(self._view()) if self.peers else {}
        for page in self.peers:
            page.tell("view", **view, lent=self._loan is not None and self._loan.page is page)

    def _view(self) -> dict[str, object]:
        device, visit = self._device, self._visit
        return {
            "release": _RELEASE,
            "visit": visit.id,
            "state": device.state,
            "layout": self._settings.layout,
            "staff": device.interpreter.parts.settings.venue.staff_language,
            "audio": self._settings.audio,
            "keeps_missed": self._settings.keep_missed,
            "faults": sorted(self._faults),
            "borrowed": self._loan and {"microphone": self._loan.microphone is not None},
            "hands_free": device.hands_free,
            "held": self._held,
            "lines": list(visit.lines),
            "prompt": visit.prompt,
            "answers": visit.answers,
            "failed": visit.failed,
            **{name: panel.view() for name, panel in self.panels.items()},
        }

    async def _connect(self, request: web.Request) -> web.StreamResponse:
        async with self.peers.accept(request) as (page, socket):
            self.refresh()
            try:
                await page.read(partial(self._obey, page), partial(self._hear, page))
            finally:
                self._hold(page, Held(False))
                self._lend(page, Lent(None))
        return socket

    def _hear(self, page: Peer, block: bytes) -> None:
        if self._loan and self._loan.page is page and self._loan.microphone:
            self._loan.microphone.receive(block)

    def _obey(self, page: Peer, text: str) -> None:
        device = self._device
        match message := wire.decode(text, FROM_PAGE, at=time.monotonic()):
            case Held():
                self._hold(page, message)
            case Tapped():
                if device.state == "speaking" and self._visit.prompt:
                    device.interrupt()
                device.submit(partial(tap, device.interpreter, message))
            case HandsFree(on):
                if self._usual_hands_free is None:
                    self._usual_hands_free = device.hands_free
                device.hands_free = on
                self.refresh()
            case Lent():
                self._lend(page, message)
            case Played(number):
                if self._loan and self._loan.page is page:
                    self._loan.speaker.played(number)
            case Touched():
                self._stay()
            case Ping():
                page.tell("pong")
            case _ if isinstance(message, wire.Request):
                carry_out(device, message)

    def _hold(self, page: Peer, held: Held) -> None:
        if held.pressed or self._holder is page:
            self._holder = page if held.pressed else None
            self._device.hold(held.pressed, held.language)

    def _lend(self, page: Peer, lent: Lent) -> None:
        """The page that offered last is the one that is used."""
        if lent.rate is not None and self._settings.audio == "card":
            raise TsuyakuError('screen.audio is "card", so the browser\'s sound is not used')
        microphone = BrowserMicrophone(lent.rate) if lent.rate is not None else None
        if self._loan and (microphone or self._loan.page is page):
            self._loan.detach()
            self._loan = None
        if microphone:
            speaker = BrowserSpeaker(page)
            detach = self._device.attach(microphone, speaker)
            self._loan = _Loan(page, microphone if lent.microphone else None, speaker, detach)
        self.refresh()

    def _stay(self) -> None:
        """Past the queue of turns, since this is no turn and should not make the device seem to think."""
        if self._device.state == "listening" and (self._staying is None or self._staying.done()):
            stay = partial(self._device.interpreter.handle, Spoke(time.monotonic()))
            self._staying = asyncio.ensure_future(self._device.on_worker(stay))
