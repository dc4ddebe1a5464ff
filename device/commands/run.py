"""`tsuyaku run`"""

import asyncio
import contextlib
import signal
from functools import partial

from rich.console import Console


def run() -> None:
    """Listen and interpret, until Ctrl-C."""
    with contextlib.suppress(asyncio.CancelledError):
        asyncio.run(_run())


async def _run() -> None:
    task = asyncio.current_task()
    assert task
    for number in (signal.SIGINT, signal.SIGTERM):
        asyncio.get_running_loop().add_signal_handler(number, task.cancel)

    from tsuyaku.device.interpreter import Interpreter
    from tsuyaku.device.loop import Device
    from tsuyaku.device.notices import StateChanged
    from tsuyaku.device.transcript import print_notice
    from tsuyaku.hardware.sound_card import CardMicrophone, CardSpeaker

    interpreter = Interpreter()
    audio = interpreter.parts.settings.audio
    device = Device(interpreter, CardMicrophone(audio.microphone), CardSpeaker(audio.speaker))
    console = Console(stderr=True, highlight=False)

    def announce(notice: object) -> None:
        if notice == StateChanged("listening"):
            console.print("Listening. Speak Japanese or English; Ctrl-C stops.")
            stop_announcing()

    stop_announcing = device.subscribe(announce)
    device.subscribe(partial(print_notice, console))
    await device.run()
