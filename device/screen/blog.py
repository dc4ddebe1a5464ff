"""The blog for a visitor. No route takes an entry's number: there is only the one made in this visit."""

import asyncio
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from aiohttp import web

from tsuyaku.blog_export import Entry
from tsuyaku.blog_export.gallery import Stock
from tsuyaku.blog_export.photos import clean_photo
from tsuyaku.device.activity import ForActivity
from tsuyaku.device.blog.activity import BlogActivity
from tsuyaku.device.blog.changes import Changes
from tsuyaku.device.blog.events import BlogProgress, EndMessage, Stage, StartBlog
from tsuyaku.device.loop import Device
from tsuyaku.device.screen.driving import begin
from tsuyaku.device.screen.exchange import Worker, answer, read_json
from tsuyaku.device.screen.take_home import TakeHome
from tsuyaku.dialogue.events import Ask, Cleared, Decided, Say
from tsuyaku.dialogue.tasks.events import FrameShown
from tsuyaku.models.text.language import Language

_MOST_FOUND = 12


@dataclass(frozen=True, slots=True)
class _Start:
    language: Language


@dataclass(frozen=True, slots=True)
class _Search:
    words: str


@dataclass(frozen=True, slots=True)
class Publishing:
    published: bool


class BlogPanel:
    def __init__(
        self,
        device: Device,
        activity: BlogActivity,
        worker: Worker,
        take_home: TakeHome,
        refresh: Callable[[], None],
    ) -> None:
        self._device, self._activity, self._blog = device, activity, activity.blog
        self._worker, self._take_home, self._refresh = worker, take_home, refresh
        self._stage: Stage = activity.stage
        self._language: Language | None = None
        self._own: int | None = None
        self._revision = 0  # Tells the page to fetch the entry again.
        self._in_front = False  # The entry stays on show until the interpreting goes on.
        self._found: dict[str, Stock] = {}  # What this visit's searches have turned up, by name.

    def routes(self) -> list[web.RouteDef]:
        return [
            web.post("/api/blog/start", self._start),
            web.post("/api/blog/end", self._end),
            web.get("/api/entry", self._read),
            web.patch("/api/entry", self._edit),
            web.delete("/api/entry", self._delete),
            web.post("/api/entry/publish", self._publish),
            web.post("/api/entry/code", self._code),
            web.post("/api/entry/pictures", self._search),
            web.get("/api/entry/pictures", self._picture),
            web.get("/api/entry/media/{file:.+}", self._media),
        ]

    def notice(self, notice: object) -> None:
        match notice:
            case BlogProgress(stage, entry):
                self._stage, self._in_front = stage, True
                self._own = entry if stage in ("consent", "idle") else None
                self._revision += 1
            case Say() | Ask() if self._stage != "idle":
                self._language = notice.language
            case Cleared():
                self._own, self._found = None, {}
            case Decided(decision="accept" | "confirm" | "reject") | FrameShown():
                self._in_front = False

    def view(self) -> object:
        has_entry = self._own is not None
        return {
            "active": self._stage != "idle" and self._activity.active,
            "stage": self._stage,
            "language": self._language,
            "entry": self._revision if has_entry else None,
            "in_front": has_entry and self._in_front,
        }

    def _number(self) -> int:
        if self._own is None:
            raise web.HTTPNotFound(text="no entry has been made in this visit")
        return self._own

    async def _entry(self) -> Entry:
        return await asyncio.to_thread(self._blog.entry, self._number())

    async def _start(self, request: web.Request) -> web.Response:
        start = await read_json(request, _Start)
        begin(self._device, ForActivity(self._activity, StartBlog(start.language)))
        return answer({})

    async def _end(self, _: web.Request) -> web.Response:
        self._device.post(ForActivity(self._activity, EndMessage()))
        return answer({})

    async def _read(self, _: web.Request) -> web.Response:
        return answer(describe(await self._entry()))

    async def _edit(self, request: web.Request) -> web.Response:
        number = self._number()  # Before the body, which could be slow to come and outlast the visit.
        changes = await read_json(request, Changes)
        await self._worker.do(partial(self._blog.edit, number, changes))
        return self._changed()

    async def _publish(self, request: web.Request) -> web.Response:
        number = self._settled_number()
        wanted = await read_json(request, Publishing)
        await asyncio.to_thread(self._blog.publish, number, wanted.published)
        return self._changed()

    async def _delete(self, _: web.Request) -> web.Response:
        await asyncio.to_thread(self._blog.delete, self._settled_number())
        self._own = None
        return self._changed()

    def _settled_number(self) -> int:
        if self._stage == "consent":
            raise web.HTTPConflict(text="the question whether to publish is still open")
        return self._number()

    def _changed(self) -> web.Response:
        self._revision += 1
        self._refresh()
        return answer({})

    async def _code(self, _: web.Request) -> web.Response:
        return answer(await self._take_home.code_for(await self._entry()))

    async def _search(self, request: web.Request) -> web.Response:
        language, search = (await self._entry()).language, await read_json(request, _Search)
        found = (await self._worker.do(partial(self._blog.find_pictures, search.words)))[:_MOST_FOUND]
        self._found |= {each.name: each for each in found}
        return answer([{"name": each.name, "caption": each.label(language)} for each in found])

    async def _picture(self, request: web.Request) -> web.StreamResponse:
        if (name := request.query.get("name", "")) not in self._found:
            raise web.HTTPNotFound(text="no search has found that picture")
        path = self._found[name].path
        if path.suffix.lower() == ".svg":
            return web.FileResponse(path)
        return web.Response(body=(await asyncio.to_thread(clean_photo, path)).jpeg, content_type="image/jpeg")

    async def _media(self, request: web.Request) -> web.StreamResponse:
        for media in (await self._entry()).media:
            if media.file == request.match_info["file"]:
                return web.FileResponse(self._blog.path_of(media))
        raise web.HTTPNotFound(text="the entry has no such file")


def describe(entry: Entry) -> dict[str, object]:
    """What a page needs of an entry, and nothing that leads to another."""
    fields = ("language", "title", "text", "answers", "keywords", "mood", "published", "media", "translation")
    return {name: getattr(entry, name) for name in fields} | {"comment": entry.comment.sympathy}
