"""Simulated kiosks on one real Mosquitto, on loopback, with TLS, passwords and an access list.

Each runs the real fleet client over a real task store and phrase file. Only the models are left out.
"""

import argparse
import asyncio
import contextlib
import getpass
import logging
import shutil
import socket
import subprocess
import tempfile
import time
from collections.abc import AsyncIterator, Callable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import psutil
import trustme
from paho.mqtt import publish
from paho.mqtt.enums import MQTTProtocolVersion

from tsuyaku.device.fleet.client import FleetClient
from tsuyaku.device.fleet.link import BrokerError
from tsuyaku.device.fleet.manager import Manager
from tsuyaku.device.fleet.outbox import result_message
from tsuyaku.device.fleet.settings import FleetSettings
from tsuyaku.device.health import Health
from tsuyaku.device.own_phrases import OwnPhrases
from tsuyaku.device.tasks.store import StoredResult, TaskStore
from tsuyaku.dialogue.phrasebook.exchange import Row
from tsuyaku.dialogue.tasks.events import Result

MOSQUITTO = shutil.which("mosquitto") or "/usr/sbin/mosquitto"
PATIENCE = 90  # Seconds for any one step.
ORDER = Result("coffee", "order", "en", {"drink": "latte"}, {"ja": "ラテ", "en": "a latte"})
ACCESS = """\
user office
topic readwrite tsuyaku/#

pattern read tsuyaku/all/#
pattern readwrite tsuyaku/kiosks/%u/#
"""


class Mosquitto:
    """With an account for "office" and for each of `names`."""

    def __init__(self, folder: Path, names: Sequence[str], *, tls: bool = True, more: str = "") -> None:
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self.port = probe.getsockname()[1]
        folder.mkdir(parents=True)
        self.folder, self.tls, self.authority = folder, tls, trustme.CA()
        self.authority.cert_pem.write_to_path(folder / "authority.pem")
        self.authority.issue_cert("127.0.0.1").private_key_and_cert_chain_pem.write_to_path(
            folder / "own.pem"
        )
        (folder / "access").write_text(ACCESS)
        (folder / "passwords").write_text("".join(f"{name}:key-{name}\n" for name in ("office", *names)))
        subprocess.run(["mosquitto_passwd", "-U", folder / "passwords"], check=True, capture_output=True)
        lines = [
            f"user {getpass.getuser()}",
            "password_file passwords",
            "acl_file access",
            "persistence true",
        ]
        lines += ["max_queued_messages 100000", "set_tcp_nodelay true", f"listener {self.port} 127.0.0.1"]
        lines += ["cafile authority.pem", "certfile own.pem", "keyfile own.pem"] if tls else []
        (folder / "mosquitto.conf").write_text("\n".join([*lines, more, ""]))

    def table(self, name: str) -> dict[str, Any]:
        """A `[fleet]` table."""
        trust = {"authority": str(self.folder / "authority.pem")} if self.tls else {}
        account = {"name": name, "username": name, "password": f"key-{name}"}
        return {"broker": "127.0.0.1", "port": self.port, **account, **trust}

    def settings(self, name: str, **changes: object) -> FleetSettings:
        return FleetSettings(**self.table(name) | changes)

    def start(self) -> None:
        self.process = subprocess.Popen(
            [MOSQUITTO, "-c", "mosquitto.conf"], cwd=self.folder, stderr=subprocess.PIPE, text=True
        )
        log = self.process.stderr
        assert log is not None
        with log:  # Mosquitto ignores a closed pipe.
            if not any(line.endswith(" running\n") for line in log):
                raise RuntimeError(f"mosquitto did not start with {self.folder}/mosquitto.conf")

    def stop(self, *, crash: bool = False) -> None:
        while self.process.poll() is None:  # Mosquitto misses a signal that comes just as it starts.
            (self.process.kill if crash else self.process.terminate)()
            time.sleep(0.02)


class SimulatedKiosk:
    def __init__(self, home: Path) -> None:
        self.home, self.reloads = home, 0
        self.faults: dict[str, str] = {}
        self.obeyed: list[object] = []
        self.obey = self.obeyed.append
        self._subscribers: list[Callable[[object], None]] = []

    def subscribe(self, subscriber: Callable[[object], None]) -> Callable[[], None]:
        self._subscribers.append(subscriber)
        return partial(self._subscribers.remove, subscriber)

    def publish(self, notice: object) -> None:
        for subscriber in self._subscribers:
            subscriber(notice)

    def report(self, part: str, problem: str | None) -> None:
        self.faults.pop(part, None)
        self.faults |= {part: problem} if problem else {}

    def health(self) -> Health:
        return Health("listening", 1.0, len(self.obeyed), 0, dict(self.faults), 0, None, 0, None)

    async def reload_phrases(self) -> None:
        self.reloads += 1

    def take_order(self) -> StoredResult:
        stored = TaskStore(self.home).add_result(ORDER, keep_days=1)
        self.publish(stored)
        return stored


@contextlib.asynccontextmanager
async def running(*coroutines: Any) -> AsyncIterator[None]:
    async with asyncio.TaskGroup() as group:
        tasks = [group.create_task(each) for each in coroutines]
        yield
        for task in tasks:
            task.cancel()


async def until(holds: Callable[[], object]) -> None:
    async with asyncio.timeout(PATIENCE):
        while not holds():
            await asyncio.sleep(0.02)


async def collect(office: Manager, results: list[dict[str, Any]]) -> None:
    """Through any loss of the broker."""
    while True:
        with contextlib.suppress(BrokerError):
            await office.collect(results.append)
        await asyncio.sleep(0.1)


@contextlib.contextmanager
def step(name: str) -> Iterator[None]:
    began, spent = time.monotonic(), time.process_time()
    yield
    print(f"{name:<64}{time.monotonic() - began:7.2f} s{time.process_time() - spent:7.2f} CPU s")


async def simulate(broker: Mosquitto, kiosks: dict[str, SimulatedKiosk], orders: int) -> None:
    office, each = Manager(broker.settings("office")), kiosks.values()
    results: list[dict[str, Any]] = []
    rows = [Row(f"別館は{n}番の出口です。", f"The annex is at exit {n}.", "hotel", n) for n in range(1, 101)]

    def clients() -> list[Any]:
        return [FleetClient(kiosk, broker.settings(name)).run() for name, kiosk in kiosks.items()]

    async def online(count: int) -> None:
        async with asyncio.timeout(PATIENCE):
            while sum(kiosk["online"] for kiosk in await office.status()) != count:
                pass

    async with running(*clients()):
        with step("all are seen online"):
            await online(len(kiosks))
        with step("a command is answered by all"):
            answers = await office.send({"type": "left"}, None, PATIENCE)
        assert [answer["error"] for answer in answers] == [None] * len(kiosks)
        with step(f"{len(rows)} phrases are installed by all"):
            await office.publish(rows, "phrases", PATIENCE)
        assert all(len(OwnPhrases(kiosk.home).rows("phrases")) == len(rows) for kiosk in each)
        print(f"the broker's memory: {psutil.Process(broker.process.pid).memory_info().rss / 1e6:.0f} MB")
        broker.stop(crash=True)
        await until(lambda: all("broker" in kiosk.faults for kiosk in each))
        taken = [(name, kiosk.take_order()) for name, kiosk in kiosks.items() for _ in range(orders)]
    broker.start()
    async with running(collect(office, results)):
        async with running(*clients()):
            with step(f"broker killed, kiosks restarted: {len(taken)} results arrive"):
                await until(lambda: len(results) >= len(taken))
            with step("the broker is restarted, and all are seen online again"):
                broker.stop(crash=True)
                broker.start()
                await online(len(kiosks))
        with step("all stop, and are seen offline"):
            await online(0)
    assert sorted((r["kiosk"], r["number"]) for r in results) == sorted((n, s.number) for n, s in taken)
    print("each result was collected once, and none was lost")
    with step("peer: paho alone connects as each kiosk and sends the same"):
        for name in kiosks:
            send_plainly(broker, name, [result_message(name, stored) for by, stored in taken if by == name])


def send_plainly(broker: Mosquitto, name: str, payloads: list[bytes]) -> None:
    publish.multiple(
        [(f"tsuyaku/kiosks/{name}/result", payload, 1, False) for payload in payloads],
        "127.0.0.1",
        broker.port,
        auth={"username": name, "password": f"key-{name}"},
        tls={"ca_certs": str(broker.folder / "authority.pem")},
        protocol=MQTTProtocolVersion.MQTTv5,
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--kiosks", type=int, default=100, choices=range(1, 301), metavar="1-300")
    parser.add_argument("--orders", type=int, default=10, choices=range(1, 51), metavar="1-50")
    options = parser.parse_args()
    logging.getLogger("paho").setLevel(logging.CRITICAL)  # Its one-shot sender logs each goodbye as an error.
    with tempfile.TemporaryDirectory() as folder:
        kiosks = {f"desk-{n}": SimulatedKiosk(Path(folder, str(n))) for n in range(options.kiosks)}
        broker = Mosquitto(Path(folder, "broker"), list(kiosks))
        broker.start()
        try:
            asyncio.run(simulate(broker, kiosks, options.orders))
        finally:
            broker.stop()


if __name__ == "__main__":
    main()
