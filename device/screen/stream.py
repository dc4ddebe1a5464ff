"""`/events`: everything that the device publishes, as it happens, and requests in return."""

import time

from aiohttp import web

from tsuyaku.device import wire
from tsuyaku.device.loop import Device
from tsuyaku.device.screen.driving import carry_out
from tsuyaku.device.screen.sockets import Peers


class EventStream:
    """It keeps no history, so a newcomer learns nothing of what was said before."""

    def __init__(self, device: Device) -> None:
        self._device = device
        self.peers = Peers()

    def routes(self) -> list[web.RouteDef]:
        return [web.get("/events", self._connect)]

    def notice(self, notice: object) -> None:
        if self.peers and (message := wire.encode(notice)):
            for peer in self.peers:
                peer.send(message)

    async def _connect(self, request: web.Request) -> web.StreamResponse:
        async with self.peers.accept(request) as (peer, socket):
            peer.tell("state", state=self._device.state)
            await peer.read(lambda text: carry_out(self._device, wire.decode_request(text, time.monotonic())))
        return socket
