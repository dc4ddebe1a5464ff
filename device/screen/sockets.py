"""WebSockets that cannot hold the device up, however fast a peer writes or slowly it reads."""

import asyncio
import contextlib
import json
from collections.abc import AsyncIterator, Callable, Iterator

from aiohttp import WSCloseCode, WSMsgType, web

from tsuyaku.device import wire
from tsuyaku.device.screen import limits
from tsuyaku.models.errors import TsuyakuError

_HEARTBEAT = 20.0


class Peer:
    def __init__(self, socket: web.WebSocketResponse, hang_up: Callable[[], None]) -> None:
        self._socket, self._hang_up = socket, hang_up
        self._unread: asyncio.Queue[str | bytes] = asyncio.Queue(limits.UNREAD_MESSAGES)
        self._allowance = limits.Allowance(2 * limits.MESSAGES_A_SECOND, limits.MESSAGES_A_SECOND)

    def send(self, message: wire.Message | bytes) -> None:
        """Never waits."""
        try:
            self._unread.put_nowait(
                message if isinstance(message, bytes) else json.dumps(message, ensure_ascii=False)
            )
        except asyncio.QueueFull:
            self._hang_up()

    def tell(self, kind: str, **fields: object) -> None:
        self.send({"v": wire.VERSION, "type": kind, **fields})

    async def read(
        self, on_text: Callable[[str], None], on_bytes: Callable[[bytes], None] | None = None
    ) -> None:
        """Until the peer goes. It alone is told of a message that is refused."""
        async for message in self._socket:
            try:
                if message.type is WSMsgType.BINARY and on_bytes:
                    on_bytes(message.data)
                elif not self._allowance.spend():
                    await self.close(WSCloseCode.POLICY_VIOLATION, "too many messages")
                elif message.type in (WSMsgType.TEXT, WSMsgType.BINARY):
                    on_text(message.data)
            except TsuyakuError as error:
                self.tell("refused", message=str(error))

    async def write(self) -> None:
        with contextlib.suppress(ConnectionError):
            while True:
                message = await self._unread.get()
                if isinstance(message, bytes):
                    await self._socket.send_bytes(message)
                else:
                    await self._socket.send_str(message)

    async def close(self, code: WSCloseCode, reason: str) -> None:
        await self._socket.close(code=code, message=reason.encode(), drain=False)


class Peers:
    """Everyone who is connected to one route."""

    def __init__(self) -> None:
        self._peers: list[Peer] = []

    def __iter__(self) -> Iterator[Peer]:
        return iter(list(self._peers))

    def __len__(self) -> int:
        return len(self._peers)

    @contextlib.asynccontextmanager
    async def accept(self, request: web.Request) -> AsyncIterator[tuple[Peer, web.WebSocketResponse]]:
        if len(self) >= limits.SOCKETS:
            raise web.HTTPServiceUnavailable(text=f"{limits.SOCKETS} WebSockets are open already")
        socket = web.WebSocketResponse(
            timeout=1, heartbeat=_HEARTBEAT, compress=False, max_msg_size=wire.LARGEST_MESSAGE + 1
        )
        peer = Peer(socket, request.transport.abort if request.transport else lambda: None)
        self._peers.append(peer)
        try:
            await socket.prepare(request)
            writing = asyncio.create_task(peer.write())
            try:
                yield peer, socket
            finally:
                writing.cancel()
        finally:
            self._peers.remove(peer)

    async def close(self, _: web.Application) -> None:
        await asyncio.gather(*(peer.close(WSCloseCode.GOING_AWAY, "the device is stopping") for peer in self))
