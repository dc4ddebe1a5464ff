"""What the event loop needs of a microphone and a speaker, be they a card's, a browser's or a script's."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

from tsuyaku.models.inference import Floats


class Microphone(Protocol):
    def start(self, rate: int, deliver: Callable[[Floats], None]) -> None:
        """Begin to `deliver` mono blocks at `rate`, from any thread."""

    def close(self) -> None: ...


class Speaker(Protocol):
    def start(self) -> None: ...

    async def play(self, samples: Floats, rate: int) -> None:
        """Return when it has been played. Cancelling stops the sound."""

    def close(self) -> None: ...


class NoMicrophone:
    def start(self, rate: int, deliver: Callable[[Floats], None]) -> None:
        pass

    def close(self) -> None:
        pass


class NoSpeaker:
    def start(self) -> None:
        pass

    async def play(self, samples: Floats, rate: int) -> None:
        pass

    def close(self) -> None:
        pass


@dataclass(frozen=True, slots=True, eq=False)
class Ports:
    """A pair that is used together. Only with `duplex`, which promises that the speaker's echo is taken out
    of the microphone's sound, does the device listen while it speaks.
    """

    microphone: Microphone
    speaker: Speaker
    duplex: bool = False
