"""Every blog entry, for the operator: publishing, deleting, and writing out the site."""

import asyncio
from functools import partial

from aiohttp import web

from tsuyaku.device.blog.service import Blog
from tsuyaku.device.screen.blog import Publishing, describe
from tsuyaku.device.screen.exchange import Worker, answer, attachment, number_in, read_json

_PAGE = 20
_ENTRY = r"/entries/{number:\d{1,15}}"


class EntriesDesk:
    def __init__(self, blog: Blog, worker: Worker) -> None:
        self._blog, self._worker = blog, worker

    def routes(self) -> list[web.RouteDef]:
        return [
            web.get("/entries", self._list),
            web.get(_ENTRY, self._keepsake),
            web.delete(_ENTRY, self._delete),
            web.post(f"{_ENTRY}/publish", self._publish),
            web.post(f"{_ENTRY}/finish", self._finish),
            web.post("/site", self._export),
        ]

    async def _list(self, request: web.Request) -> web.Response:
        before = number_in(request.query, "before")
        entries = await asyncio.to_thread(self._blog.entries, limit=_PAGE + 1, before=before)
        shown = [describe(each) | {"id": each.id, "created": each.created} for each in entries[:_PAGE]]
        unfinished = await asyncio.to_thread(self._blog.unfinished)
        return answer({"entries": shown, "more": len(entries) > _PAGE, "unfinished": unfinished})

    async def _keepsake(self, request: web.Request) -> web.Response:
        number = int(request.match_info["number"])
        page = await asyncio.to_thread(self._blog.keepsake, number)
        return attachment(page, f"entry-{number}.html", "text/html")

    async def _delete(self, request: web.Request) -> web.Response:
        await asyncio.to_thread(self._blog.delete, int(request.match_info["number"]))
        return answer({})

    async def _publish(self, request: web.Request) -> web.Response:
        wanted = await read_json(request, Publishing)
        await asyncio.to_thread(self._blog.publish, int(request.match_info["number"]), wanted.published)
        return answer({})

    async def _finish(self, request: web.Request) -> web.Response:
        await self._worker.do(partial(self._blog.finish, int(request.match_info["number"])))
        return answer({})

    async def _export(self, _: web.Request) -> web.Response:
        """To one fixed folder, since a password for this page is not leave to write anywhere on the disk."""
        folder = self._blog.folder / "site"
        return answer({"entries": await asyncio.to_thread(self._blog.export_site, folder), "folder": folder})
