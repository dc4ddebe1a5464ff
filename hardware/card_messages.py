"""What passes between `SoundCard` and the process that holds the card."""

from dataclasses import dataclass

from tsuyaku.hardware.portaudio import Choice, Found, Part
from tsuyaku.hardware.samples import Samples


@dataclass(frozen=True, slots=True)
class Open:
    """The first message to the process."""

    choices: dict[Part, Choice]
    rate: int  # Of what is captured.
    cancel_echo: bool


@dataclass(frozen=True, slots=True)
class Play:
    """It replaces whatever is playing, so no samples means stop."""

    number: int
    samples: Samples
    rate: int


@dataclass(frozen=True, slots=True)
class Opened:
    found: Found


@dataclass(frozen=True, slots=True)
class Broken:
    part: Part
    problem: str


@dataclass(frozen=True, slots=True)
class Gap:
    """The card's buffer overflowed, so some sound is lost."""


@dataclass(frozen=True, slots=True)
class Finished:
    number: int


Report = Opened | Broken | Gap | Finished | bytes | None
"""From the process. Captured samples go as bytes, the cheapest to send. None only says that it is alive."""
