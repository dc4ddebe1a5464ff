"""`tsuyaku run`"""

import asyncio
import contextlib
import gc
import signal
import sys
from typing import Annotated

import typer


def run(
    headless: Annotated[
        bool, typer.Option("--headless", help="No screen: only voice, buttons, lights and sounds.")
    ] = False,
    port: Annotated[int | None, typer.Option(min=0, max=65535, help="The screen's port.")] = None,
    words: Annotated[
        bool | None,
        typer.Option("--words/--no-words", help="Print what is said. By default, only on a terminal."),
    ] = None,
) -> None:
    """Listen and interpret, until Ctrl-C."""
    with contextlib.suppress(asyncio.CancelledError):
        asyncio.run(_run(headless, port, sys.stderr.isatty() if words is None else words))


async def _run(headless: bool, port: int | None, words: bool) -> None:
    task = asyncio.current_task()
    assert task
    for number in (signal.SIGINT, signal.SIGTERM):
        asyncio.get_running_loop().add_signal_handler(number, task.cancel)

    gc.disable()  # Until the device is ready: loading makes a million objects, and hardly any garbage.
    from tsuyaku.device.assembly import run_device

    await run_device(headless=headless, port=port, words=words)
