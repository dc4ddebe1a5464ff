"""An application on a port, with a limit on connections and no log of requests."""

import asyncio
import logging
import os
import ssl
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from functools import partial
from pathlib import Path

from aiohttp import web
from aiohttp.http import HttpProcessingError
from yarl import URL

from tsuyaku.device.screen import limits
from tsuyaku.models.errors import TsuyakuError

_log = logging.getLogger(__name__)
# aiohttp would log a malformed request with its bytes, which may hold a token or someone's words.
_log.addFilter(lambda record: not (record.exc_info and isinstance(record.exc_info[1], HttpProcessingError)))


class _Gate(asyncio.Protocol):
    """Hands a new connection to aiohttp, or closes it if there are too many."""

    def __init__(self, handlers: web.Server) -> None:
        self._handlers = handlers

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        if sum(each.transport is not None for each in self._handlers.connections) >= limits.CONNECTIONS:
            transport.close()
            return
        handler = self._handlers()
        transport.set_protocol(handler)
        handler.connection_made(transport)


@asynccontextmanager
async def listening(
    app: web.Application, host: str, port: int, certificate: Path | None = None
) -> AsyncIterator[URL]:
    """Gives the address, which is how the caller of port 0 learns the port."""
    tls = _load(certificate) if certificate else None
    runner = web.AppRunner(
        app,
        logger=_log,
        access_log=None,
        auto_decompress=False,
        keepalive_timeout=limits.IDLE_SECONDS,
        shutdown_timeout=1,
    )
    await runner.setup()
    handlers = runner.server
    assert handlers is not None

    try:
        server = await asyncio.get_running_loop().create_server(
            partial(_Gate, handlers),
            host,
            port,
            ssl=tls,
            ssl_handshake_timeout=limits.IDLE_SECONDS if tls else None,
        )
    except OSError as error:
        await runner.cleanup()
        cause = os.strerror(error.errno) if error.errno and error.errno > 0 else error.strerror
        raise TsuyakuError(f"cannot listen on {host} port {port}: {cause}") from None
    try:
        yield URL.build(scheme="https" if tls else "http", host=host, port=server.sockets[0].getsockname()[1])
    finally:
        server.close()
        await runner.cleanup()


def _load(certificate: Path) -> ssl.SSLContext:
    context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    try:
        context.load_cert_chain(
            certificate, password=""
        )  # With None, OpenSSL would wait for one to be typed.
    except OSError:
        raise TsuyakuError(f"{certificate} should be PEM, with a certificate and its plain key") from None
    return context
