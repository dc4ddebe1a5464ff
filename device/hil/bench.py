"""What the device stands on while it is tested: real hardware, or a virtual sound card and mock pins."""

import multiprocessing
import subprocess
import sys
import tomllib
from collections.abc import Mapping
from pathlib import Path
from typing import Any, Protocol, get_args

from pydantic import Field, ValidationError

from tsuyaku.device.hil.report import Unequipped, Unmet
from tsuyaku.device.hil.scenario import Trouble, first_mistake
from tsuyaku.device.robot.settings import Button, Light, Pins
from tsuyaku.device.section import Section
from tsuyaku.device.settings import Settings
from tsuyaku.hardware.sound_card import SoundCard
from tsuyaku.hardware.virtual_card import FORMAT, VirtualCard
from tsuyaku.models.errors import TsuyakuError

_ECHOES = {"echo": 0.1, "late echo": 1.0}  # Seconds.
_LONGEST_COMMAND = 120


class Bench(Protocol):
    name: str
    settings: dict[str, Any]  # The device's tables that name its hardware.
    environment: Mapping[str, str]  # The device's.
    card: SoundCard  # The rig's own: its speaker is at the device's microphone, and the other way round.

    def program(self) -> tuple[list[str], list[int]]:
        """What stands for `tsuyaku`, and the file descriptors that it needs."""

    def set_button(self, name: Button, down: bool) -> None: ...

    def lit(self) -> dict[Light, bool]:
        """Each light that the bench can see."""

    def set_trouble(self, trouble: Trouble, present: bool) -> None: ...

    def close(self) -> None: ...


class VirtualBench:
    name = "the virtual bench"

    def __init__(self, folder: Path) -> None:
        self._virtual = virtual = VirtualCard(folder)
        pins = iter(range(2, 28))
        self._buttons = dict(zip(get_args(Button), pins, strict=False))
        self._lights = dict(zip(get_args(Light), pins, strict=False))
        self.settings: dict[str, Any] = {
            "audio": {"microphone": virtual.MICROPHONE, "speaker": virtual.SPEAKER},
            "robot": {"buttons": self._buttons, "lights": self._lights},
        }
        self.environment: Mapping[str, str] = virtual.environment
        self.card = SoundCard(
            virtual.TESTERS_EAR, virtual.TESTERS_MOUTH, cancel_echo=False, environment=self.environment
        )

    def program(self) -> tuple[list[str], list[int]]:
        self._pins, self._their_pins = multiprocessing.Pipe()
        descriptor = self._their_pins.fileno()
        return [sys.executable, "-P", "-m", "tsuyaku.device.hil.mock_pins", str(descriptor)], [descriptor]

    def set_button(self, name: Button, down: bool) -> None:
        self._pin(self._buttons[name], not down)

    def lit(self) -> dict[Light, bool]:
        return {name: self._pin(pin, None) for name, pin in self._lights.items()}

    def set_trouble(self, trouble: Trouble, present: bool) -> None:
        match trouble:
            case "unplugged microphone":
                (self._virtual.unplug if present else self._virtual.plug_in)()
            case "stalled stream":
                self._virtual.stall(present)
            case "echo" | "late echo":
                self._virtual.echo(_ECHOES[trouble] if present else None)
            case "48 kHz stereo":  # It always is, but PulseAudio converts what a card would refuse.
                if others := self._virtual.formats_in_use() - {FORMAT}:
                    raise Unmet(f"the card was opened as {', '.join(others)}")

    def close(self) -> None:
        self._virtual.close()

    def _pin(self, number: int, high: bool | None) -> bool:
        self._their_pins.close()  # The device has its own copy by now, and its end must be seen.
        try:
            self._pins.send((number, high))
            if self._pins.poll(_LONGEST_COMMAND):
                return bool(self._pins.recv())
        except (EOFError, OSError):
            pass
        raise Unmet("the device's pins do not answer")


class Commands(Section):
    """Programs with their arguments. One that is left out means that nothing needs doing."""

    cause: list[str] = Field(default_factory=list)
    mend: list[str] = Field(default_factory=list)


class BenchFile(Pins):
    """The rig's own card, and those of its pins that are wired to the device's buttons and lights."""

    microphone: str | int
    speaker: str | int
    troubles: dict[Trouble, Commands] = Field(default_factory=dict)


class RealBench:
    def __init__(self, path: Path, device: Settings) -> None:
        import gpiozero

        self._file = described = _read_bench(path)
        self.name = path.name
        self.settings: dict[str, Any] = device.model_dump(
            mode="json", include={"audio", "recognition", "translation", "voice", "robot"}, exclude_none=True
        )
        self.environment: Mapping[str, str] = {}
        self.card = SoundCard(described.microphone, described.speaker, cancel_echo=False)
        try:
            self._fingers = {
                name: gpiozero.OutputDevice(pin, active_high=False) for name, pin in described.buttons.items()
            }
            self._eyes = {name: gpiozero.InputDevice(pin) for name, pin in described.lights.items()}
        except gpiozero.GPIOZeroError as error:
            raise TsuyakuError(f"the pins in {path} cannot be used: {error}") from None

    def program(self) -> tuple[list[str], list[int]]:
        return [sys.executable, "-P", "-c", "from tsuyaku.device.cli import main; main()"], []

    def set_button(self, name: Button, down: bool) -> None:
        if name not in self._fingers:
            raise Unequipped(f"no pin is wired to the button {name!r}")
        self._fingers[name].value = down

    def lit(self) -> dict[Light, bool]:
        return {name: bool(eye.value) for name, eye in self._eyes.items()}

    def set_trouble(self, trouble: Trouble, present: bool) -> None:
        if trouble not in self._file.troubles:
            raise Unequipped(f"the bench has no commands for {trouble!r}")
        commands = self._file.troubles[trouble]
        if command := commands.cause if present else commands.mend:
            try:
                subprocess.run(command, check=True, timeout=_LONGEST_COMMAND, stdout=sys.__stderr__)
            except (OSError, subprocess.SubprocessError) as error:
                raise Unmet(f"the bench's command failed: {error}") from None

    def close(self) -> None:
        for pin in (*self._fingers.values(), *self._eyes.values()):
            pin.close()


def _read_bench(path: Path) -> BenchFile:
    try:
        return BenchFile.model_validate(tomllib.loads(path.read_text("utf-8-sig")))
    except OSError as error:
        raise TsuyakuError(f"{path} cannot be read: {error.strerror}") from None
    except ValidationError as error:
        raise TsuyakuError(f"{path}: {first_mistake(error)}") from None
    except ValueError as error:
        raise TsuyakuError(f"{path}: {error}") from None
