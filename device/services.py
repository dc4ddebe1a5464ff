"""What runs beside the event loop: the screen, the fleet's client, the buttons and lights."""

import asyncio
from collections.abc import Awaitable, Callable, Mapping

from tsuyaku.device.failures import explain
from tsuyaku.device.loop import Device
from tsuyaku.device.settings import Settings

Service = Callable[[Device, Settings], Awaitable[None]]
"""Runs until cancelled, or returns at once if the settings do not call for it."""

_RETRY = 2.0  # Seconds.


async def run_with_services(device: Device, services: Mapping[str, Service]) -> None:
    """Until cancelled. The services start while the models load, and are stopped before the device is."""
    running = asyncio.create_task(device.run())
    serving = [asyncio.create_task(_keep_up(device, name, each)) for name, each in services.items()]
    try:
        for ended in asyncio.as_completed([running, *serving]):
            await ended
    finally:
        for tasks in (serving, [running]):
            for task in tasks:
                task.cancel()
            await asyncio.gather(*tasks, return_exceptions=True)


async def _keep_up(device: Device, name: str, serve: Service) -> None:
    """A service that cannot start is a mistake in the set-up, and is raised. Later, it is started again."""
    while True:
        try:
            return await serve(device, device.interpreter.parts.settings)
        except Exception as error:
            if not device.ready.is_set():
                raise
            problem = explain(f"The {name}", error)
        device.report(name, problem)
        await asyncio.sleep(_RETRY)
        device.report(name, None)
