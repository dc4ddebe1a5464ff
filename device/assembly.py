"""The whole live device, put together from the settings."""

import asyncio
import contextlib
import gc
from collections.abc import Iterator
from functools import partial

from rich.console import Console

from tsuyaku.device import watchdog
from tsuyaku.device.blog import activity as blog
from tsuyaku.device.interpreter import Interpreter
from tsuyaku.device.loop import Device
from tsuyaku.device.parts import Parts
from tsuyaku.device.robot import link
from tsuyaku.device.robot import service as robot
from tsuyaku.device.services import Service, run_with_services
from tsuyaku.device.settings import Settings, load_settings
from tsuyaku.device.tasks import activity as tasks
from tsuyaku.device.transcript import Log
from tsuyaku.hardware.portaudio import check_installed
from tsuyaku.hardware.sound_card import CardSpeaker, SoundCard
from tsuyaku.models.text.language import LANGUAGES
from tsuyaku.models.voices import Voices
from tsuyaku.models.voices.isolated import VoiceProcess

_VOICE_CHECK = 0.5  # Seconds.


async def run_device(*, headless: bool, port: int | None, words: bool) -> None:
    """Until cancelled."""
    if headless:  # With a screen, the browser's sound will do.
        check_installed()
    parts = Parts(_with_options(load_settings(), headless, port))
    with isolated_voices(parts) as voices:
        device = _with_card(with_activities(Interpreter(parts)))
        device.subscribe(Log(Console(stderr=True, highlight=False), words))
        services = _services(parts.settings, headless) | {"voices": partial(_watch_voices, voices)}
        await run_with_services(device, services)


@contextlib.contextmanager
def isolated_voices(parts: Parts) -> Iterator[VoiceProcess]:
    """Have the voices speak from a process that can be restarted."""
    engines = [parts.voice_engine(language) for language in LANGUAGES]
    with contextlib.closing(VoiceProcess(engines, parts.settings.voice.patience)) as process:
        loaders = {engine.language: partial(process.voice, engine) for engine in engines}
        parts.voices = Voices(loaders, parts.settings.voice.speed)
        yield process


def with_activities(interpreter: Interpreter) -> Interpreter:
    parts = interpreter.parts
    interpreter.activities.append(tasks.create_activity(parts, parts.settings.tasks))
    interpreter.activities.append(blog.create_activity(parts, parts.settings.blog))
    return interpreter


def _with_card(interpreter: Interpreter) -> Device:
    audio = interpreter.parts.settings.audio
    card = SoundCard(audio.microphone, audio.speaker, cancel_echo=audio.echo_cancelling)
    device = Device(interpreter, card, CardSpeaker(card), duplex=audio.echo_cancelling and audio.barge_in)
    card.on_change, card.on_gap = device.report, partial(device.note_gap, card)
    return device


def _services(settings: Settings, headless: bool) -> dict[str, Service]:
    """One that is not used is not imported, which saves time at the start, and memory."""
    services: dict[str, Service] = {
        "robot": robot.serve,
        "robot's socket": link.serve,
        "watchdog": watchdog.serve,
    }
    services["start-up"] = _settle_in
    if settings.fleet.broker:
        from tsuyaku.device.fleet import client

        services["fleet"] = client.serve
    if settings.wyoming.enabled:
        from tsuyaku.device.wyoming import server as wyoming

        services["wyoming"] = wyoming.serve
    if not headless:
        from tsuyaku.device.screen import server

        services["screen"] = server.serve
    return services


async def _settle_in(device: Device, settings: Settings) -> None:
    """What can wait until the device is listening."""
    await device.ready.wait()
    gc.collect()
    gc.freeze()  # So that no later collection holds up a reply to walk through the phrasebook.
    gc.enable()
    for activity in device.interpreter.activities:
        if isinstance(activity, tasks.TaskActivity):
            await device.on_worker(activity.warm_up)


async def _watch_voices(voices: VoiceProcess, device: Device, settings: Settings) -> None:
    """Replace voices that have died at once, so that the next visitor does not wait for them to load."""
    while True:
        await asyncio.sleep(_VOICE_CHECK)
        if voices.has_died:
            await device.on_worker(voices.revive)


def _with_options(settings: Settings, headless: bool, port: int | None) -> Settings:
    changes: dict[str, object] = {}
    if settings.robot.sounds is None:
        changes["robot"] = settings.robot.model_copy(update={"sounds": headless})
    if port is not None:
        changes["screen"] = settings.screen.model_copy(update={"port": port})
    return settings.model_copy(update=changes)
