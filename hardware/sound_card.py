"""The microphone and the speaker, through PortAudio, at whatever rate the card supports."""

import asyncio
from collections.abc import Callable
from typing import Any

import numpy as np
import soxr
from numpy.typing import NDArray

from tsuyaku.hardware.errors import HardwareError

Samples = NDArray[np.float32]
_USUAL_RATES = (48_000, 44_100, 32_000, 22_050, 16_000, 8_000)
_CAPTURE_BLOCK = 0.032  # Seconds.


def _sounddevice() -> Any:
    try:
        import sounddevice
    except OSError as error:
        raise HardwareError("PortAudio is missing: install the system package libportaudio2") from error
    return sounddevice


def _negotiate(kind: str, device: str | int | None, wanted_rate: int | None) -> tuple[int, int]:
    """A rate and a number of channels that the card accepts."""
    sounddevice = _sounddevice()
    name = (
        f"{'microphone' if kind == 'input' else 'speaker'} {'(default)' if device is None else repr(device)}"
    )
    try:
        info = sounddevice.query_devices(device, kind)
    except (ValueError, sounddevice.PortAudioError) as error:
        raise HardwareError(f"there is no {name}; `python -m sounddevice` lists the devices") from error
    check = sounddevice.check_input_settings if kind == "input" else sounddevice.check_output_settings
    for rate in filter(None, (wanted_rate, int(info["default_samplerate"]), *_USUAL_RATES)):
        for channels in (1, 2, info[f"max_{kind}_channels"]):
            try:
                check(device, channels=channels, dtype="float32", samplerate=rate)
            except sounddevice.PortAudioError:
                continue
            return rate, channels
    raise HardwareError(f"the {name} is busy, or accepts no usual format")


class CardMicrophone:
    def __init__(self, device: str | int | None = None) -> None:
        self._device = device
        self._stream: Any = None

    def start(self, rate: int, deliver: Callable[[Samples], None]) -> None:
        """`deliver` is given mono blocks at `rate`, on PortAudio's thread, and must not wait."""
        sounddevice = _sounddevice()
        card_rate, channels = _negotiate("input", self._device, rate)
        resampler = soxr.ResampleStream(card_rate, rate, 1, quality="LQ")  # The better ones add delay.

        def captured(block: Samples, frames: int, time: object, status: object) -> None:
            deliver(resampler.resample_chunk(block.mean(axis=1)))

        try:
            self._stream = sounddevice.InputStream(
                card_rate,
                int(card_rate * _CAPTURE_BLOCK),
                self._device,
                channels,
                "float32",
                callback=captured,
            )
            self._stream.start()
        except sounddevice.PortAudioError as error:
            raise HardwareError(f"the microphone cannot be opened: {error}") from error

    def close(self) -> None:
        if self._stream:
            self._stream.close()
            self._stream = None


class CardSpeaker:
    """The stream stays open, since opening one costs more time than a reply has to spare."""

    def __init__(self, device: str | int | None = None) -> None:
        self._device = device
        self._stream: Any = None
        self._unplayed: Samples = np.zeros(0, np.float32)

    def start(self) -> None:
        sounddevice = _sounddevice()
        rate, channels = _negotiate("output", self._device, None)
        try:
            self._stream = sounddevice.OutputStream(
                rate,
                int(rate * _CAPTURE_BLOCK),
                self._device,
                channels,
                "float32",
                "low",
                callback=self._fill,
            )
            self._stream.start()
        except sounddevice.PortAudioError as error:
            raise HardwareError(f"the speaker cannot be opened: {error}") from error

    async def play(self, samples: Samples, rate: int) -> None:
        """Returns when the card has taken the last sample. Cancelling it stops the sound."""
        self._unplayed = soxr.resample(samples, rate, self._stream.samplerate)
        try:
            async with asyncio.timeout(len(samples) / rate + 2):
                while len(self._unplayed):
                    await asyncio.sleep(0.01)
        except TimeoutError as error:
            raise HardwareError("the speaker has stopped taking sound") from error
        finally:
            self._unplayed = np.zeros(0, np.float32)

    def close(self) -> None:
        if self._stream:
            self._stream.close()
            self._stream = None

    def _fill(self, block: Samples, frames: int, time: object, status: object) -> None:
        unplayed = self._unplayed
        block.fill(0)
        if len(unplayed):
            block[: len(unplayed)] = unplayed[:frames, None]
            if self._unplayed is unplayed:
                self._unplayed = unplayed[frames:]
