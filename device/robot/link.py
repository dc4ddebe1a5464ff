"""The event stream on a Unix socket, one JSON object a line, for a body's controller on the same board."""

import asyncio
import contextlib
import json
import time
from collections.abc import Awaitable, Callable
from pathlib import Path

from tsuyaku.device import wire
from tsuyaku.device.loop import Device
from tsuyaku.device.notices import Failed, Fault, StateChanged
from tsuyaku.device.settings import Settings
from tsuyaku.models.errors import TsuyakuError

_Attendant = Callable[[asyncio.StreamReader, asyncio.StreamWriter], Awaitable[None]]
_MOST_CLIENTS = 8
_MOST_UNREAD = 1 << 20  # Bytes. A client that is further behind is dropped.


async def serve(device: Device, settings: Settings) -> None:
    if settings.robot.socket is None:
        return
    path = device.interpreter.parts.home / settings.robot.socket.expanduser()
    clients: set[asyncio.StreamWriter] = set()

    async def attend(reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        with contextlib.closing(writer), contextlib.suppress(OSError, ValueError, asyncio.CancelledError):
            if len(clients) < _MOST_CLIENTS:
                clients.add(writer)
                try:
                    await _converse(device, reader, writer)
                finally:
                    clients.discard(writer)

    server = await _listen(path, attend)
    try:
        await asyncio.Future()
    finally:
        server.close()
        for writer in clients:
            writer.close()
        path.unlink(missing_ok=True)


async def _listen(path: Path, attend: _Attendant) -> asyncio.Server:
    """Only this user and group may connect. A socket left by a crash is replaced."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        server = await asyncio.start_unix_server(
            attend, path, limit=wire.LARGEST_MESSAGE, start_serving=False
        )
        path.chmod(0o660)
        await server.start_serving()
    except OSError as error:
        raise TsuyakuError(f"robot.socket: cannot listen on {path}: {error.strerror or error}") from None
    return server


async def _converse(device: Device, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
    def send(notice: object) -> None:
        if writer.transport.get_write_buffer_size() > _MOST_UNREAD:
            writer.transport.abort()
        elif not writer.is_closing() and (message := wire.encode(notice)):
            writer.write(json.dumps(message).encode() + b"\n")

    for part, problem in device.health().faults.items():
        send(Fault(part, problem))
    send(StateChanged(device.state))
    unsubscribe = device.subscribe(send)
    try:
        while line := await reader.readline():
            try:
                request = wire.decode_request(line, time.monotonic())
                if isinstance(request, wire.Typed):
                    device.type_text(request.text, request.language)
                else:
                    device.post(request)
            except TsuyakuError as error:
                send(Failed(str(error)))
    finally:
        unsubscribe()
