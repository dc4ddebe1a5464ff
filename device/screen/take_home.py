"""The QR code by which an entry goes home.

A phone cannot reach loopback, so by default the code holds the entry's words themselves. Given an address on
the visitors' network, it holds a secret link to the whole entry instead. That link is served on a port of its
own, which has no other route, so the screen and its token stay off that network.
"""

import asyncio
import secrets
import time
from contextlib import AsyncExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

import segno
from aiohttp import web
from yarl import URL

from tsuyaku.blog_export import Entry
from tsuyaku.device.blog.service import Blog
from tsuyaku.device.loop import Device
from tsuyaku.device.screen import limits
from tsuyaku.device.screen.exchange import attachment
from tsuyaku.device.screen.guard import Guard
from tsuyaku.device.screen.listener import listening
from tsuyaku.device.screen.settings import ScreenSettings
from tsuyaku.models.errors import TsuyakuError

_MOST_BYTES = 600  # Of words. More would leave under three pixels to a module on a 7-inch screen.
_LANDING = Path(__file__).with_name("take_home.html")
_GONE = "This link has expired. このリンクは期限切れです。"
_SELF_CONTAINED = {
    "Content-Security-Policy": (
        "default-src data:; script-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'"
    )
}


@dataclass(frozen=True, slots=True)
class Code:
    holds: Literal["link", "words", "beginning"]
    image: str  # A data URL.
    minutes: int = limits.TAKE_HOME_SECONDS // 60


@dataclass(frozen=True, slots=True)
class _Link:
    entry: int
    uuid: str  # A deleted entry's number may be given out again.
    expires: float


class TakeHome:
    def __init__(
        self, device: Device, blog: Blog, settings: ScreenSettings, clock: limits.Clock = time.monotonic
    ) -> None:
        self._device, self._blog, self._settings, self._clock = device, blog, settings, clock
        self._links: dict[str, _Link] = {}
        self._address: URL | None = None
        self._listener = AsyncExitStack()
        self._packing = asyncio.Lock()  # An entry with a video takes much memory to pack.

    async def listen(self) -> None:
        """Wi-Fi may come up after the device does, so a failure is a fault to report, and is tried again."""
        host, port = self._settings.take_home_address, self._settings.take_home_port
        if host is None or self._address:
            return
        app = Guard().application([web.get(r"/{secret}/{what:(entry|save)?}", self._fetch)])
        try:
            self._address = await self._listener.enter_async_context(listening(app, host, port))
        except TsuyakuError as error:
            self._device.report("take-home", str(error))
        else:
            self._device.report("take-home", None)

    async def close(self) -> None:
        await self._listener.aclose()

    async def code_for(self, entry: Entry) -> Code:
        await self.listen()
        if self._address is None:
            words = f"{entry.title}\n\n{entry.whole_text}".encode()
            if len(words) <= _MOST_BYTES:
                return Code("words", await _draw(words.decode()))
            return Code("beginning", await _draw(words[:_MOST_BYTES].decode(errors="ignore") + "…"))
        if len(self._links) >= limits.TAKE_HOME_LINKS:
            del self._links[next(iter(self._links))]
        secret = secrets.token_urlsafe(16)
        self._links[secret] = _Link(entry.id, entry.uuid, self._clock() + limits.TAKE_HOME_SECONDS)
        return Code("link", await _draw(f"{self._address}/{secret}/"))

    async def _fetch(self, request: web.Request) -> web.Response:
        link = self._links.get(request.match_info["secret"])
        if link is None or self._clock() > link.expires or not await asyncio.to_thread(self._exists, link):
            return web.Response(status=404, text=_GONE)
        what = request.match_info["what"]
        async with self._packing:
            page = await asyncio.to_thread(
                lambda: self._blog.keepsake(link.entry) if what else _LANDING.read_bytes()
            )
        if what == "save":
            return attachment(page, "entry.html", "text/html")
        return web.Response(body=page, content_type="text/html", charset="utf-8", headers=_SELF_CONTAINED)

    def _exists(self, link: _Link) -> bool:
        try:
            return self._blog.entry(link.entry).uuid == link.uuid
        except TsuyakuError:
            return False


async def _draw(text: str) -> str:
    """Off the loop, because choosing a large code's mask takes a tenth of a second."""
    code = await asyncio.to_thread(segno.make_qr, text, error="l", encoding="utf-8", eci=not text.isascii())
    return code.svg_data_uri(light="#fff", omitsize=True)
