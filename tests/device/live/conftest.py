"""The real loop, with a scripted microphone and a speaker that plays only when the test lets it."""

import asyncio
import math

import pytest

from tsuyaku.device.interpreter import Interpreter
from tsuyaku.device.loop import Device
from tsuyaku.device.services import run_with_services


class Microphone:
    closed = False

    def start(self, rate, deliver):
        self.deliver = deliver

    def close(self):
        self.closed = True


class Speaker:
    def __init__(self):
        self.begun, self.finished, self.may_finish = [], [], asyncio.Event()
        self.may_finish.set()

    def start(self):
        pass

    async def play(self, samples, rate):
        self.begun.append((samples, rate))
        await self.may_finish.wait()
        self.finished.append((samples, rate))

    def close(self):
        pass


class Desk:
    def __init__(self, parts, duplex):
        self.microphone, self.speaker, self.notices = Microphone(), Speaker(), []
        self.device = Device(Interpreter(parts), self.microphone, self.speaker, duplex=duplex)
        self.device.subscribe(self.notices.append)

    @staticmethod
    def other_ports():
        return Microphone(), Speaker()

    def seen(self, kind):
        return [each for each in self.notices if isinstance(each, kind)]

    async def hears(self, samples, then_silence=1.0):
        self.microphone.deliver(samples)
        self.microphone.deliver(samples[:1].repeat(int(16_000 * then_silence)) * 0)
        await asyncio.sleep(0)

    async def until(self, condition):
        async with asyncio.timeout(120):
            while not condition():
                await asyncio.sleep(0.005)

    async def settle(self):
        """Until all that it has been given so far is dealt with."""
        done = []
        await asyncio.sleep(0)
        self.device.submit(lambda: done.append(True) or [])
        await self.until(lambda: done and self.device.state == "listening")


@pytest.fixture
def live(parts, monkeypatch):
    """Runs the coroutine function that it decorates, with a `Desk` whose device is listening."""
    monkeypatch.setattr("tsuyaku.device.hearing._DRIED_UP", math.inf)  # Sound comes only when a test says.

    def run(test=None, *, duplex=False, services=None, wait=True):
        if test is None:
            return lambda test: run(test, duplex=duplex, services=services, wait=wait)

        async def main():
            desk = Desk(parts, duplex)
            running = asyncio.create_task(run_with_services(desk.device, services or {}))
            await desk.until(
                lambda: desk.device.ready.is_set() if wait else hasattr(desk.microphone, "deliver")
            )
            try:
                await test(desk)
            finally:
                running.cancel()
                await asyncio.wait([running])
            assert desk.device.state == "stopped"
            assert desk.microphone.closed

        return asyncio.run(main())

    return run
