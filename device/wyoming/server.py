"""The Wyoming port. The library frames the events; its own server sets no limits, so this one is used."""

import asyncio
import contextlib
import ipaddress
import os
from collections.abc import AsyncIterator

from wyoming.error import Error
from wyoming.event import Event, async_read_event, async_write_event

from tsuyaku.device.failures import explain
from tsuyaku.device.loop import Device
from tsuyaku.device.settings import Settings
from tsuyaku.device.wyoming import limits
from tsuyaku.device.wyoming.engines import Engines
from tsuyaku.device.wyoming.session import Session
from tsuyaku.device.wyoming.settings import WyomingSettings
from tsuyaku.models.errors import TsuyakuError

_LINGER = 2  # Seconds.


async def serve(device: Device, settings: Settings) -> None:
    if settings.wyoming.enabled:
        async with serving(device, settings.wyoming):
            await asyncio.Event().wait()


@contextlib.asynccontextmanager
async def serving(device: Device, settings: WyomingSettings) -> AsyncIterator[int]:
    """Gives the port."""
    engines = Engines(device)
    served: set[asyncio.Task[None]] = set()

    def admit(reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        if len(served) >= limits.CONNECTIONS or not _is_welcome(writer, settings):
            writer.close()
            return
        task = asyncio.create_task(_converse(Session(engines), reader, writer))
        served.add(task)
        task.add_done_callback(served.discard)
        task.add_done_callback(lambda _: writer.transport.abort())

    try:
        server = await asyncio.get_running_loop().create_server(
            lambda: asyncio.StreamReaderProtocol(_BoundedReader(limits.HEADER_BYTES), admit),
            settings.host,
            settings.port,
        )
    except OSError as error:
        reason = os.strerror(error.errno) if (error.errno or 0) > 0 and error.errno else error.strerror
        raise TsuyakuError(
            f"Wyoming cannot listen on {settings.host} port {settings.port}: {reason}"
        ) from None
    try:
        yield server.sockets[0].getsockname()[1]
    finally:
        server.close()
        for task in served:
            task.cancel()
        await asyncio.gather(*served, return_exceptions=True)


class _BoundedReader(asyncio.StreamReader):
    """The library reads as many bytes as a header announces."""

    async def readexactly(self, n: int) -> bytes:
        if n > limits.PART_BYTES:
            raise TsuyakuError(f"the limit for an event's data or payload is {limits.PART_BYTES:,} bytes")
        return await super().readexactly(n)


def _is_welcome(writer: asyncio.StreamWriter, settings: WyomingSettings) -> bool:
    peer = writer.get_extra_info("peername")
    if peer is None or settings.clients is None:
        return peer is not None
    return any(ipaddress.ip_address(peer[0]) in network for network in settings.clients)


async def _converse(session: Session, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
    """An error ends the connection, since Home Assistant would otherwise go on waiting for its answer."""
    with contextlib.suppress(OSError, EOFError):  # The client has gone, or is too slow.
        try:
            while event := await _read(reader):
                async for answer in session.answer(event):
                    await _write(answer, writer)
        except (ConnectionError, TimeoutError, EOFError):
            raise
        except Exception as error:
            await _write(Error(explain("A Wyoming request", error)).event(), writer)
        writer.write_eof()
        async with asyncio.timeout(_LINGER):  # Closing with bytes unread could lose the client our last ones.
            while await reader.read(limits.HEADER_BYTES):
                pass
        writer.close()
        async with asyncio.timeout(limits.IDLE_SECONDS):
            await writer.wait_closed()


async def _read(reader: asyncio.StreamReader) -> Event | None:
    """None once the client has finished. A web page's request fails here, on its first line."""
    try:
        async with asyncio.timeout(limits.IDLE_SECONDS):
            event = await async_read_event(reader)
        if event is None and reader.at_eof():
            return None
        if event and isinstance(event.type, str) and isinstance(event.data, dict):
            return event
    except (AttributeError, KeyError, TypeError, RecursionError):  # JSON of some other shape.
        pass
    raise TsuyakuError(f"an event should begin with a line of JSON, of at most {limits.HEADER_BYTES:,} bytes")


async def _write(event: Event, writer: asyncio.StreamWriter) -> None:
    async with asyncio.timeout(limits.IDLE_SECONDS):
        await async_write_event(event, writer)
