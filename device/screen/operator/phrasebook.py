"""Importing and exporting the venue's phrases, and seeing which sentences it lacks."""

import asyncio
import tempfile
from collections.abc import Sequence
from pathlib import Path

from aiohttp import web

from tsuyaku.device.loop import Device
from tsuyaku.device.own_phrases import Kind, check_file
from tsuyaku.device.screen.exchange import answer, attachment, read_body
from tsuyaku.device.screen.operator.missed import Miss, Missed
from tsuyaku.dialogue.phrasebook.exchange import Row
from tsuyaku.dialogue.phrasebook.exchange.delimited import write_delimited
from tsuyaku.dialogue.phrasebook.exchange.rows import MAX_FILE_BYTES
from tsuyaku.models.errors import TsuyakuError

_KINDS: tuple[Kind, Kind] = ("phrases", "glossary")
_SHOWN_MISSES = 100


class PhrasebookDesk:
    def __init__(self, device: Device, missed: Missed | None) -> None:
        self._device, self._parts, self._missed = device, device.interpreter.parts, missed
        self._importing = asyncio.Lock()

    def routes(self) -> list[web.RouteDef]:
        return [
            web.get("/phrasebook", self._summary),
            web.post("/phrasebook/{kind:phrases|glossary}", self._import),
            web.get("/phrasebook/{kind:phrases|glossary}", self._export),
            web.get("/missed", self._export_missed),
            web.delete("/missed", self._forget_missed),
        ]

    async def _summary(self, _: web.Request) -> web.Response:
        phrases, glossary = [await asyncio.to_thread(self._parts.own_phrases.rows, kind) for kind in _KINDS]
        missed = self._missed.most_often()[:_SHOWN_MISSES] if self._missed else None
        return answer({"phrases": len(phrases), "glossary": len(glossary), "missed": missed})

    async def _import(self, request: web.Request) -> web.Response:
        """If any row is bad, nothing changes."""
        kind, replace = _kind(request), request.query.get("replace") == "true"
        async with self._importing:
            rows = await asyncio.to_thread(_check, await read_body(request, MAX_FILE_BYTES), kind)
            total = await asyncio.to_thread(self._parts.own_phrases.add, rows, kind, replace=replace)
            await self._device.on_worker(self._parts.reload_phrases)
        return answer({"imported": len(rows), "total": total})

    async def _export(self, request: web.Request) -> web.Response:
        kind = _kind(request)
        return await _as_csv(await asyncio.to_thread(self._parts.own_phrases.rows, kind), kind)

    async def _export_missed(self, _: web.Request) -> web.Response:
        misses = self._missed.most_often() if self._missed else []
        return await _as_csv([_row_to_fill(miss, line) for line, miss in enumerate(misses, 2)], "missed")

    async def _forget_missed(self, _: web.Request) -> web.Response:
        if self._missed:
            await self._missed.forget()
        return answer({})


def _kind(request: web.Request) -> Kind:
    return "glossary" if request.match_info["kind"] == "glossary" else "phrases"


def _check(content: bytes, kind: Kind) -> list[Row]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "upload")
        path.write_bytes(content)
        try:
            return check_file(path, kind)
        except TsuyakuError as error:
            raise TsuyakuError(str(error).replace(str(path), "the file")) from None


def _row_to_fill(miss: Miss, line: int) -> Row:
    """The other side is left empty: imported unread, a machine's guess would be shown as a phrase."""
    return Row(miss.text, "", None, line) if miss.language == "ja" else Row("", miss.text, None, line)


async def _as_csv(rows: Sequence[Row], name: str) -> web.Response:
    return attachment(await asyncio.to_thread(write_delimited, rows, ","), f"{name}.csv", "text/csv")
