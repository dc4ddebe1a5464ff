"""Feeding systemd's watchdog from the event loop, so that a device which is stuck is restarted."""

import asyncio

from tsuyaku.device.loop import Device
from tsuyaku.device.settings import Settings
from tsuyaku.hardware.watchdog import notify, watchdog_seconds

_FEEDS = 4  # In each of the watchdog's periods.


async def serve(device: Device, settings: Settings) -> None:
    await device.ready.wait()
    notify("READY=1")
    period = watchdog_seconds()
    try:
        while period:
            await device.on_worker(lambda: None)  # A model that hangs must starve it too.
            faults = "; ".join(device.health().faults.values())
            notify(f"WATCHDOG=1\nSTATUS={faults or 'Working'}")
            await asyncio.sleep(period / _FEEDS)
        await asyncio.Future()
    finally:
        notify("STOPPING=1")
