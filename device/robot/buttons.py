"""What each button does."""

import time
from typing import cast

from tsuyaku.device.loop import Device
from tsuyaku.dialogue.events import Chosen, Command, Left, Told
from tsuyaku.models.text.language import Language

_TALK: dict[str, Language | None] = {"talk": None, "talk_ja": "ja", "talk_en": "en"}
_OPTIONS = ("one", "two", "three")


class Buttons:
    def __init__(self, device: Device) -> None:
        self._device = device
        self._talking: str | None = None  # With two talk buttons down, the first keeps the floor.

    def move(self, name: str, down: bool) -> bool:
        """Returns whether this completed something, and so deserves a click."""
        if name not in _TALK:
            if down:
                self._device.post(_event(name))
            return down
        if self._talking != (None if down else name):
            return False
        self._talking = name if down else None
        self._device.hold(down, _TALK[name])
        return not down  # A click at the press would be recorded.


def _event(name: str) -> Told | Chosen | Left:
    now = time.monotonic()
    if name in _OPTIONS:
        return Chosen(_OPTIONS.index(name), now)
    return Left(now) if name == "clear" else Told(cast(Command, name), now)
