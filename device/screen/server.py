"""The screen's routes, put together and served."""

import asyncio
import sys
from collections.abc import AsyncIterator
from contextlib import AsyncExitStack, asynccontextmanager
from pathlib import Path

from aiohttp import web
from pydantic import SecretStr
from yarl import URL

from tsuyaku.device.blog.activity import BlogActivity
from tsuyaku.device.loop import Device
from tsuyaku.device.screen.blog import BlogPanel
from tsuyaku.device.screen.exchange import Handler, Worker, answer
from tsuyaku.device.screen.guard import Guard
from tsuyaku.device.screen.kiosk import Kiosk
from tsuyaku.device.screen.libretranslate import LibreTranslate
from tsuyaku.device.screen.listener import listening
from tsuyaku.device.screen.operator.access import protect
from tsuyaku.device.screen.operator.entries import EntriesDesk
from tsuyaku.device.screen.operator.missed import Missed
from tsuyaku.device.screen.operator.phrasebook import PhrasebookDesk
from tsuyaku.device.screen.operator.sign_in import SignIn
from tsuyaku.device.screen.operator.tasks import TasksDesk
from tsuyaku.device.screen.phrases import PhraseRoutes
from tsuyaku.device.screen.settings import ScreenSettings
from tsuyaku.device.screen.stream import EventStream
from tsuyaku.device.screen.take_home import TakeHome
from tsuyaku.device.screen.tasks import TaskPanel
from tsuyaku.device.settings import Settings
from tsuyaku.device.tasks.activity import TaskActivity

_STATIC = Path(__file__).with_name("static")


async def serve(device: Device, settings: Settings) -> None:
    """Until cancelled."""
    async with serving(device, settings.screen) as address:
        reachable = address.with_host("127.0.0.1") if address.host in ("0.0.0.0", "::") else address
        hint = "?token=…" if settings.screen.token else ""
        print(f"The screen is at {reachable}/{hint}", file=sys.stderr)
        await asyncio.Event().wait()


@asynccontextmanager
async def serving(device: Device, settings: ScreenSettings) -> AsyncIterator[URL]:
    """Gives the address at which it listens."""
    async with AsyncExitStack() as stack:
        app = await _application(device, settings, stack)
        yield await stack.enter_async_context(
            listening(app, settings.host, settings.port, settings.certificate)
        )


async def _application(device: Device, settings: ScreenSettings, stack: AsyncExitStack) -> web.Application:
    parts, worker = device.interpreter.parts, Worker(device)
    guard = Guard([settings.host, *settings.names], _revealed(settings.token))

    missed = Missed(parts.home) if settings.keep_missed else None
    if missed:
        stack.callback(missed.close)
        stack.callback(device.subscribe(missed.notice))

    async def health(_: web.Request) -> web.Response:
        return answer(device.health())

    async def about(_: web.Request) -> web.Response:
        """What the operator's page must know before anyone has signed in."""
        language = parts.settings.venue.staff_language
        return answer(
            {"on": settings.password is not None, "language": language, "activities": list(kiosk.panels)}
        )

    kiosk, stream = Kiosk(device, settings), EventStream(device)
    for_visitors = [*PhraseRoutes(device.interpreter, worker).routes(), web.get("/api/operator", about)]
    for_operators = [web.get("/health", health), *PhrasebookDesk(device, missed).routes()]
    for activity in device.interpreter.activities:
        if isinstance(activity, TaskActivity):
            kiosk.panels["task"] = tasks = TaskPanel(device, activity)
            for_visitors += tasks.routes()
            for_operators += TasksDesk(device, activity, tasks).routes()
        elif isinstance(activity, BlogActivity):
            take_home = TakeHome(device, activity.blog, settings)
            stack.push_async_callback(take_home.close)
            await take_home.listen()
            kiosk.panels["blog"] = blog = BlogPanel(device, activity, worker, take_home, kiosk.refresh)
            for_visitors += blog.routes()
            for_operators += EntriesDesk(activity.blog, worker).routes()

    app = guard.application(
        [
            web.get("/", _page("index.html")),
            web.get("/operator", _page("operator.html")),
            web.static("/static", _STATIC),
            *for_visitors,
            *protect(for_operators, SignIn(_revealed(settings.password))),
            *LibreTranslate(parts, worker, guard).routes(),
        ]
    )
    for sockets in (kiosk, stream):
        app.add_routes(sockets.routes())
        app.on_shutdown.append(sockets.peers.close)
        stack.callback(device.subscribe(sockets.notice))
    return app


def _page(name: str) -> Handler:
    async def page(_: web.Request) -> web.StreamResponse:
        return web.FileResponse(_STATIC / name)

    return page


def _revealed(secret: SecretStr | None) -> str | None:
    return secret.get_secret_value() if secret else None
