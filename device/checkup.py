"""What `tsuyaku doctor` checks. Each finding that is not good says how to mend it."""

import asyncio
import contextlib
import shutil
import tempfile
from collections.abc import AsyncIterator, Callable
from dataclasses import dataclass
from typing import Literal

import numpy as np
import soxr

from tsuyaku.device.interpreter import Interpreter
from tsuyaku.device.parts import Parts
from tsuyaku.hardware.echo import EchoCanceller, find_echo
from tsuyaku.hardware.errors import HardwareError
from tsuyaku.hardware.panel import Panel
from tsuyaku.hardware.portaudio import Found
from tsuyaku.hardware.samples import Samples, decibels, silence
from tsuyaku.hardware.sound_card import SoundCard
from tsuyaku.models.audio import RATE
from tsuyaku.models.errors import TsuyakuError

Verdict = Literal["ok", "warning", "failed", "not checked"]

_TEST_WORDS = "This is a test of the speaker and the microphone. Please keep quiet until it has finished."
_LEAST_FREE = 200_000_000  # Bytes.
_OPENING = 40  # Seconds.
_AFTERWARDS = 1.5
_LATEST_ECHO = 1.2
_CLIPPED = 0.001  # The share of samples at full scale.
_LOUDEST_RESIDUE = -40  # Decibels.
_BLOCK = 512


@dataclass(frozen=True, slots=True)
class Finding:
    check: str
    verdict: Verdict
    detail: str


async def check_up(parts: Parts) -> AsyncIterator[Finding]:
    yield _attempt("disk", lambda: _check_disk(parts))
    yield (models := _attempt("models", lambda: _check_models(parts)))
    test_sound = None
    if models.verdict == "ok":
        sound = parts.voices.speak(_TEST_WORDS, "en")
        test_sound = soxr.resample(sound.samples, sound.rate, RATE)
    for finding in await _check_sound(parts, test_sound):
        yield finding
    yield _attempt("pins", lambda: _check_pins(parts))
    yield _attempt("camera", lambda: _check_camera(parts))


def _attempt(check: str, examine: Callable[[], tuple[Verdict, str]]) -> Finding:
    try:
        return Finding(check, *examine())
    except (TsuyakuError, HardwareError) as error:
        return Finding(check, "failed", str(error))


def _check_disk(parts: Parts) -> tuple[Verdict, str]:
    try:
        parts.home.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryFile(dir=parts.home, buffering=0) as file:
            file.write(b"test")
    except OSError as error:
        return "failed", f"{parts.home} cannot be written ({error.strerror}): mend that, or set TSUYAKU_HOME"
    free = shutil.disk_usage(parts.home).free
    detail = f"{free / 1e6:,.0f} MB are free in {parts.home}"
    return ("ok", detail) if free >= _LEAST_FREE else ("warning", f"only {detail}: delete old blog entries")


def _check_models(parts: Parts) -> tuple[Verdict, str]:
    """Without fetching any, since a check-up should change nothing."""
    if missing := [name for name in parts.store.models if not parts.store.has(name)]:
        return "failed", f"missing or damaged: {', '.join(missing)}; run `tsuyaku models fetch`"
    Interpreter(parts).warm_up()
    return "ok", "the recogniser, the translator and both voices load and run"


def _check_pins(parts: Parts) -> tuple[Verdict, str]:
    robot = parts.settings.robot
    if not robot.buttons and not robot.lights:
        return "not checked", "none are set in robot.buttons or robot.lights"
    panel = Panel(dict(robot.buttons.items()), dict(robot.lights.items()), lambda name, down: None)
    with contextlib.closing(panel):
        if stuck := panel.pressed():
            return (
                "failed",
                f"{', '.join(stuck)} is down: a button should reach ground only while it is pressed",
            )
    return "ok", f"{len(robot.buttons)} buttons, all up, and {len(robot.lights)} lights"


def _check_camera(parts: Parts) -> tuple[Verdict, str]:
    from tsuyaku.hardware.camera import Camera

    blog = parts.settings.blog
    if blog.camera is None:
        return "not checked", "none is set in blog.camera"
    Camera(blog.camera, blog.camera_driver, blog.camera_size).photo()
    return "ok", f"{blog.camera} takes a photo"


async def _check_sound(parts: Parts, test_sound: Samples | None) -> list[Finding]:
    audio, blocks = parts.settings.audio, [silence()]
    with contextlib.closing(SoundCard(audio.microphone, audio.speaker, cancel_echo=False)) as card:
        card.start(RATE, blocks.append)
        with contextlib.suppress(TimeoutError):
            await asyncio.wait_for(card.looked.wait(), _OPENING)
        del blocks[1:]
        try:
            if test_sound is not None and "speaker" in card.found:
                await card.play(test_sound, RATE)
        except HardwareError as error:
            card.problems["speaker"] = str(error)
        await asyncio.sleep(_AFTERWARDS)
    heard = np.concatenate(blocks)

    findings = []
    for part in ("microphone", "speaker"):
        if part in card.problems or part not in card.found:
            problem = card.problems.get(part, "its driver does not answer: plug it in again")
            findings.append(Finding(part, "failed", problem))
        elif part == "microphone":
            findings.append(Finding(part, *judge_microphone(heard, _described(card.found[part]))))
        else:
            findings.append(Finding(part, "ok", _described(card.found[part])))
    if test_sound is None or any(each.verdict == "failed" for each in findings):
        return [
            *findings,
            Finding("echo", "not checked", "it needs the models, the microphone and the speaker"),
        ]
    return [*findings, Finding("echo", *judge_echo(heard, test_sound))]


def _described(found: Found) -> str:
    return f"{found.name}, {found.rate / 1000:g} kHz {'mono' if found.channels == 1 else 'stereo'}"


def judge_microphone(heard: Samples, name: str) -> tuple[Verdict, str]:
    if not heard.any():
        return "failed", f"{name}, gives only silence: unmute it and raise its level in alsamixer"
    if np.mean(np.abs(heard) > 0.99) > _CLIPPED:
        return "warning", f"{name}, is clipping: lower its level, or the speaker's, in alsamixer"
    return "ok", f"{name}, at {decibels(heard):.0f} dB"


def judge_echo(heard: Samples, played: Samples) -> tuple[Verdict, str]:
    """`heard` begins when `played` did."""
    place = find_echo(heard, played)
    if place is None:
        return (
            "warning",
            "none: good if you heard the test words, and otherwise raise the speaker's level in alsamixer",
        )
    delay = max(-place, 0) / RATE
    if delay > _LATEST_ECHO:
        return (
            "failed",
            f"it is {delay:.1f} seconds late: use a wired speaker, or set audio.hands_free = false",
        )

    canceller, source = EchoCanceller(RATE), np.concatenate([played, silence(len(heard))])
    cleaned = []
    for start in range(0, len(heard), _BLOCK):
        canceller.played(source[start : start + _BLOCK])
        cleaned.append(canceller.clean(heard[start : start + _BLOCK]))
    learnt = slice(-place + len(played) * 2 // 3, -place + len(played))
    before, after = decibels(heard[learnt]), decibels(np.concatenate(cleaned)[learnt])
    detail = f"{delay * 1000:.0f} ms late, at {before:.0f} dB, and {after:.0f} dB once cancelled"
    if after > _LOUDEST_RESIDUE:
        return "warning", f"{detail}: turn the speaker down or away, or set audio.barge_in = false"
    return "ok", detail
