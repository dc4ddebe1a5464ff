"""What the event loop needs of a microphone and a speaker, be they a card's, a browser's or a script's."""

from collections.abc import Callable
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
