"""Reading a request and writing its answer, alike for every route."""

import asyncio
import json
import re
from collections.abc import Awaitable, Callable, Mapping
from functools import partial
from typing import TypeVar
from urllib.parse import quote

from aiohttp import web
from pydantic import TypeAdapter, ValidationError
from pydantic_core import to_json

from tsuyaku.device.loop import Device
from tsuyaku.device.screen import limits
from tsuyaku.models.errors import TsuyakuError

T = TypeVar("T")
Handler = Callable[[web.Request], Awaitable[web.StreamResponse]]


def answer(content: object, status: int = 200) -> web.Response:
    """JSON, of dataclasses too."""
    return web.Response(body=to_json(content), status=status, content_type="application/json")


def attachment(content: bytes, name: str, content_type: str) -> web.Response:
    disposition = f"attachment; filename*=UTF-8''{quote(name, safe='')}"
    return web.Response(body=content, content_type=content_type, headers={"Content-Disposition": disposition})


async def read_body(request: web.Request, most: int = limits.BODY_BYTES) -> bytes:
    too_large = partial(
        web.HTTPRequestEntityTooLarge, most, 0, text=f"the limit for a body is {most:,} bytes"
    )
    if (request.content_length or 0) > most:
        raise too_large()
    body = bytearray()
    try:
        async with asyncio.timeout(limits.BODY_SECONDS):
            async for chunk in request.content.iter_any():
                body += chunk
                if len(body) > most:
                    raise too_large()
    except (TimeoutError, ConnectionError):
        raise web.HTTPRequestTimeout(text="the body did not arrive in time") from None
    return bytes(body)


async def read_json(request: web.Request, kind: type[T]) -> T:
    return parse(await read_body(request), kind)


def parse(content: bytes | dict[str, object], kind: type[T]) -> T:
    try:
        return TypeAdapter(kind).validate_json(content if isinstance(content, bytes) else json.dumps(content))
    except ValidationError as error:
        first = error.errors()[0]
        raise TsuyakuError(f"{first['loc'][0] if first['loc'] else 'the body'}: {first['msg']}") from None


def number_in(query: Mapping[str, str], name: str) -> int | None:
    if name in query and not re.fullmatch(r"[0-9]{1,15}", query[name]):
        raise TsuyakuError(f"{name}: should be a whole number")
    return int(query[name]) if name in query else None


class Worker:
    """The device's model thread, on which requests must not crowd out the people at the desk."""

    def __init__(self, device: Device) -> None:
        self._device, self._waiting = device, 0

    async def do(self, work: Callable[[], T]) -> T:
        if self._waiting >= limits.WAITING_FOR_MODELS:
            raise web.HTTPTooManyRequests(text="the device is busy; try again", headers={"Retry-After": "1"})
        self._waiting += 1
        try:
            return await self._device.on_worker(work)
        finally:
            self._waiting -= 1
