"""The whole live device, put together from the settings."""

from rich.console import Console

from tsuyaku.device.interpreter import Interpreter
from tsuyaku.device.loop import Device
from tsuyaku.device.services import Service, run_with_services
from tsuyaku.device.transcript import Log
from tsuyaku.hardware.errors import HardwareError
from tsuyaku.hardware.sound_card import CardMicrophone, CardSpeaker


async def run_device(*, headless: bool, port: int | None, words: bool) -> None:
    """Until cancelled."""
    interpreter = Interpreter()
    audio = interpreter.parts.settings.audio
    device = Device(interpreter)
    device.subscribe(Log(Console(stderr=True, highlight=False), words))
    try:
        device.attach(CardMicrophone(audio.microphone), CardSpeaker(audio.speaker))
    except HardwareError as error:
        if headless:
            raise
        device.report("microphone", str(error))
    services: dict[str, Service] = {}
    await run_with_services(device, services)
