"""Finding a microphone or a speaker, and a format that it accepts."""

import ctypes.util
import re
import sys
from dataclasses import dataclass
from typing import Any, Literal

from tsuyaku.hardware.errors import HardwareError

Part = Literal["microphone", "speaker"]
Choice = str | int | None
"""Part of a device's name, its index, or None for the system's default."""

NO_PORTAUDIO = "PortAudio is missing: install the system package libportaudio2"

# 48 kHz stereo comes first: nearly every card runs at it, and ALSA resamples much worse than we do.
_USUAL_RATES = (48_000, 44_100, 32_000, 22_050, 16_000, 8_000)
_ADDRESS = re.compile(r"\s*\(hw:\d+,\d+\)$")
_BLOCK = 0.032  # Seconds.
_BUFFER = {"microphone": 0.25, "speaker": 0.08}  # Seconds. Only the speaker's adds to the delay.


@dataclass(frozen=True, slots=True)
class Found:
    part: Part
    index: int
    name: str  # Without its ALSA address, which changes when the device is plugged in again.
    rate: int
    channels: int

    def open(self, callback: Any) -> Any:
        """A started stream."""
        library = sounddevice()
        kind = library.InputStream if self.part == "microphone" else library.OutputStream
        block = int(self.rate * _BLOCK)
        try:
            stream = kind(
                self.rate, block, self.index, self.channels, "float32", _BUFFER[self.part], callback=callback
            )
            stream.start()
        except library.PortAudioError as error:
            raise HardwareError(f"the {self.part} cannot be opened: {error}") from error
        return stream


def check_installed() -> None:
    """Without starting PortAudio. Elsewhere than on Linux, it comes with `sounddevice`."""
    if sys.platform == "linux" and not ctypes.util.find_library("portaudio"):
        raise HardwareError(NO_PORTAUDIO)


def sounddevice() -> Any:
    try:
        import sounddevice
    except OSError as error:
        raise HardwareError(NO_PORTAUDIO) from error
    return sounddevice


def rescan() -> None:
    """PortAudio lists the devices once, when it starts. No stream may be open."""
    library = sounddevice()
    library._terminate()
    library._initialize()


def find(part: Part, choice: Choice) -> Found:
    library = sounddevice()
    kind = "input" if part == "microphone" else "output"
    usable = [each for each in library.query_devices() if each[f"max_{kind}_channels"]]
    if isinstance(choice, str):
        matching = [each for each in usable if choice.lower() in each["name"].lower()]
        matching.sort(key=lambda each: _ADDRESS.sub("", each["name"]) != choice)
    else:
        index = library.default.device[kind] if choice is None else choice
        matching = [each for each in usable if each["index"] == index]
    if not matching:
        wanted = part if choice is None else f"{part} {choice!r}"
        others = ", ".join(repr(each["name"]) for each in usable)
        advice = f"plug it in, or set audio.{part} to one of {others}" if others else "plug one in"
        raise HardwareError(f"there is no {wanted}: {advice}")

    info = matching[0]
    most = info[f"max_{kind}_channels"]
    check = library.check_input_settings if part == "microphone" else library.check_output_settings
    for rate in (*_USUAL_RATES, int(info["default_samplerate"])):
        for channels in (min(most, 2), 1, most):
            try:
                check(info["index"], channels=channels, dtype="float32", samplerate=rate)
            except library.PortAudioError:
                continue
            return Found(part, info["index"], _ADDRESS.sub("", info["name"]), rate, channels)
    raise HardwareError(f"the {part} {info['name']!r} is busy, or accepts no usual format")
