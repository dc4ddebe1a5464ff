"""One MQTT 5 connection, driven by the event loop.

Paho's own thread and reconnection are not used. The thread can die unnoticed, and a reconnection sends stale
messages again. A `Link` lasts for one connection, and whoever needs another makes it.
"""

import asyncio
import socket
import ssl
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
from typing import NoReturn, cast

from paho.mqtt.client import Client, MQTTMessage
from paho.mqtt.enums import CallbackAPIVersion, MQTTProtocolVersion
from paho.mqtt.packettypes import PacketTypes
from paho.mqtt.properties import Properties
from paho.mqtt.reasoncodes import ReasonCode
from paho.mqtt.subscribeoptions import SubscribeOptions

from tsuyaku.device.fleet.settings import FleetSettings
from tsuyaku.models.errors import TsuyakuError

LARGEST_PAYLOAD = 8_000_000  # Bytes. The broker is asked to pass on nothing larger.
Receiver = Callable[[str, bytes], None]
"""Given a topic and a payload. The message is acknowledged only once this has returned."""

_HEADERS = 2000  # Bytes.
_PATIENCE = 60  # Seconds for any answer.
_CONNECT = 0  # Stands for the id that a CONNECT packet does not have.
_FOR_EVER = 0xFFFF_FFFF


class BrokerError(TsuyakuError):
    """The connection could not be made, or is over."""


class RefusedError(BrokerError):
    """The broker said no."""


@asynccontextmanager
async def connected(
    settings: FleetSettings,
    role: str,
    receive: Receiver,
    *,
    will: tuple[str, str] | None = None,
    lasting: bool = False,
) -> AsyncIterator["Link"]:
    """`will` is a topic and its payload. With `lasting`, the broker keeps what comes between connections."""
    client = Client(
        CallbackAPIVersion.VERSION2,
        f"{settings.prefix}/{settings.name}/{role}",
        protocol=MQTTProtocolVersion.MQTTv5,
        reconnect_on_failure=False,
    )
    if will:
        client.will_set(*will, qos=1, retain=True)
    await asyncio.to_thread(_dial, client, settings, lasting)
    link = Link(client, receive)
    try:
        await link.accepted()
        yield link
    finally:
        link.close()


class Link:
    def __init__(self, client: Client, receive: Receiver) -> None:
        self._client, self._receive = client, receive
        self._loop = loop = asyncio.get_running_loop()
        self._socket = cast(socket.socket, client.socket())
        self._awaited: dict[int, asyncio.Future[ReasonCode | None]] = {}
        self._ended, self._error = asyncio.Event(), Exception()
        # Paho gives each callback the client and its user data first.
        client.on_connect = lambda _c, _u, _flags, reason, _p: self._answered(_CONNECT, reason)
        client.on_publish = lambda _c, _u, packet, reason, _p: self._answered(packet, reason)
        client.on_subscribe = lambda _c, _u, packet, reasons, _p: self._answered(packet, reasons[0])
        client.on_disconnect = lambda _c, _u, _flags, reason, _p: self._end(_loss(reason))
        client.on_message = lambda _c, _u, message: self._deliver(message)
        client.on_socket_register_write = lambda *_: self._watch_for_room()
        client.on_socket_unregister_write = lambda *_: self._unwatch(reading=False)
        client.on_socket_close = lambda *_: self._unwatch(reading=True)
        self._descriptor = self._socket.fileno()
        loop.add_reader(self._descriptor, self._step, self._read)
        self._timer = loop.call_later(1, self._keep_alive)

    async def accepted(self) -> None:
        await self._answer(_CONNECT, "the connection")

    async def subscribe(self, topic: str, *, retained: bool = True) -> None:
        """Without `retained`, only what is published from now on is received."""
        self._check()
        handling = (
            SubscribeOptions.RETAIN_SEND_ON_SUBSCRIBE if retained else SubscribeOptions.RETAIN_DO_NOT_SEND
        )
        _, packet = self._client.subscribe(topic, options=SubscribeOptions(1, retainHandling=handling))
        await self._answer(packet or _CONNECT, f"a subscription to {topic}")

    async def publish(
        self, topic: str, payload: bytes, *, retain: bool = False, lifetime: int | None = None
    ) -> bool:
        """Wait until the broker has it. False means that the broker knows of nobody who subscribes to it."""
        self._check()
        properties = Properties(PacketTypes.PUBLISH)  # type: ignore[no-untyped-call]
        if lifetime:
            properties.MessageExpiryInterval = lifetime
        packet = self._client.publish(topic, payload, 1, retain, properties).mid
        return bool(await self._answer(packet, f"a message on {topic}") != "No matching subscribers")

    def send(self, topic: str, payload: bytes) -> None:
        """At most once, and without waiting."""
        if not self._ended.is_set():
            self._client.publish(topic, payload)

    async def until_lost(self) -> NoReturn:
        await self._ended.wait()
        raise self._error

    def close(self) -> None:
        """The will is published after an orderly leaving too, so "offline" has just one source."""
        self._timer.cancel()
        self._end(BrokerError("the connection to the broker was closed"))
        if self._client.socket():
            self._client.disconnect(ReasonCode(PacketTypes.DISCONNECT, "Disconnect with will message"))
            self._step(self._client.loop_write)
        if self._client.socket():  # It is too congested to take the goodbye.
            self._unwatch(reading=True)
            self._socket.close()
        self._client.on_socket_close = self._client.on_socket_unregister_write = None

    async def _answer(self, packet: int, what: str) -> ReasonCode:
        self._check()
        self._awaited[packet] = self._loop.create_future()
        try:
            async with asyncio.timeout(_PATIENCE):
                reason = await self._awaited[packet]
        except TimeoutError:
            raise BrokerError(f"the broker did not answer {what}") from None
        finally:
            self._awaited.pop(packet, None)
        if reason is None:
            raise self._error
        if reason.is_failure:
            raise RefusedError(f"the broker refused {what}: {str(reason).lower()}")
        return reason

    def _answered(self, packet: int, reason: ReasonCode | None) -> None:
        if (answer := self._awaited.get(packet)) and not answer.done():
            answer.set_result(reason)

    def _check(self) -> None:
        if self._ended.is_set():
            raise self._error

    def _end(self, error: Exception) -> None:
        if not self._ended.is_set():
            self._error = error
            self._ended.set()
            for packet in self._awaited:
                self._answered(packet, None)

    def _deliver(self, message: MQTTMessage) -> None:
        try:
            self._receive(message.topic, bytes(message.payload))
        except Exception as error:
            self._end(error)  # Whoever waits on this link is given the receiver's own error.
            raise

    # Paho's share of the loop.

    def _step(self, step: Callable[[], object]) -> None:
        try:
            step()
        except Exception as error:  # Paho's parser raises many kinds.
            self._unwatch(reading=True)
            self._end(BrokerError(f"the broker does not speak MQTT 5 ({type(error).__name__})"))

    def _read(self) -> None:
        self._client.loop_read()
        # TLS may hold more of a record than was asked for, and the socket will not signal that.
        while self._client.socket() and isinstance(self._socket, ssl.SSLSocket) and self._socket.pending():
            self._client.loop_read()

    def _keep_alive(self) -> None:
        self._timer = self._loop.call_later(1, self._keep_alive)
        self._step(self._client.loop_misc)

    def _watch_for_room(self) -> None:
        self._loop.add_writer(self._descriptor, self._step, self._client.loop_write)

    def _unwatch(self, *, reading: bool) -> None:
        if self._socket.fileno() < 0:  # Its number may be another socket's by now.
            return
        self._loop.remove_writer(self._descriptor)
        if reading:
            self._loop.remove_reader(self._descriptor)


def _dial(client: Client, settings: FleetSettings, lasting: bool) -> None:
    """Blocks for the name's look-up and the handshakes."""
    properties = Properties(PacketTypes.CONNECT)  # type: ignore[no-untyped-call]
    properties.MaximumPacketSize = LARGEST_PAYLOAD + _HEADERS
    properties.SessionExpiryInterval = _FOR_EVER if lasting else 0
    if settings.username:
        password = settings.password.get_secret_value() if settings.password else None
        client.username_pw_set(settings.username, password)
    if settings.uses_tls:
        client.tls_set_context(tls_context(settings))
    host, port = settings.broker or "", settings.broker_port
    try:
        client.connect(host, port, settings.keepalive, clean_start=not lasting, properties=properties)
    except ssl.SSLCertVerificationError as error:
        raise BrokerError(f"the broker's certificate is not trusted: {error.verify_message}") from None
    except OSError as error:
        manner = " with TLS" if settings.uses_tls else ""
        raise BrokerError(f"cannot reach {host} port {port}{manner}: {error.strerror or error}") from None
    if not client.socket():
        raise BrokerError("the broker closed the connection")


def tls_context(settings: FleetSettings) -> ssl.SSLContext:
    try:
        context = ssl.create_default_context(cafile=settings.authority)
    except OSError:
        raise TsuyakuError(f"{settings.authority} should hold certificates, as PEM") from None
    if settings.certificate:
        try:
            context.load_cert_chain(settings.certificate, password="")  # None would prompt for one.
        except OSError:
            raise TsuyakuError(f"{settings.certificate} should be PEM, with its key unencrypted") from None
    return context


def _loss(reason: ReasonCode) -> BrokerError:
    told = reason.is_failure and reason != "Unspecified error"
    return BrokerError("the connection to the broker was lost" + (f": {str(reason).lower()}" if told else ""))
