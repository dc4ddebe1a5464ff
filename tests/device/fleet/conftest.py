import contextlib

import pytest

from benchmarks.fleet import MOSQUITTO, Mosquitto, SimulatedKiosk, running
from tsuyaku.device.fleet.client import FleetClient
from tsuyaku.device.fleet.link import connected
from tsuyaku.device.fleet.manager import Manager
from tsuyaku.device.fleet.messages import unpack


@pytest.fixture
def start_broker(needs, tmp_path):
    needs(MOSQUITTO, "mosquitto")
    with contextlib.ExitStack() as stack:

        def start(**options):
            broker = Mosquitto(tmp_path / "broker", ["lobby", "annex"], **options)
            broker.start()
            stack.callback(broker.stop)
            return broker

        yield start


@pytest.fixture
def broker(start_broker):
    return start_broker()


@pytest.fixture
def office(broker):
    return Manager(broker.settings("office"))


@pytest.fixture
def kiosk(tmp_path):
    return SimulatedKiosk(tmp_path / "lobby")


@pytest.fixture
def lobby(broker, kiosk):
    """Runs the kiosk's client, anew each time."""
    return lambda **changes: running(FleetClient(kiosk, broker.settings("lobby", **changes)).run())


class Watch(list):
    """Of (topic, payload)."""

    def raw(self, leaf):
        return [payload for topic, payload in self if topic == f"tsuyaku/kiosks/lobby/{leaf}"]

    def on(self, leaf):
        return [unpack(payload) for payload in self.raw(leaf)]


@pytest.fixture
def watching(broker):
    @contextlib.asynccontextmanager
    async def watching():
        seen = Watch()
        async with connected(broker.settings("office"), "watch", lambda *got: seen.append(got)) as seen.link:
            await seen.link.subscribe("tsuyaku/#")
            yield seen

    return watching
