"""What the conversation is told, and what it asks the device to do. Times are seconds on any one clock."""

from dataclasses import dataclass
from typing import Literal

from tsuyaku.dialogue.hypotheses import Hypothesis, Route
from tsuyaku.models.analysis import PastTurn
from tsuyaku.models.text.language import Language

Command = Literal["yes", "no", "anyway", "repeat", "slower", "cancel"]
Decision = Literal["accept", "confirm", "reject", "ignore"]


@dataclass(frozen=True, slots=True)
class Heard:
    """Something to interpret, with its hypotheses best first. With none, it was not meant for the device."""

    language: Language
    text: str
    hypotheses: tuple[Hypothesis, ...]
    at: float
    nearest: tuple[Hypothesis, ...] = ()  # Phrasebook sentences to fall back on.
    corrects: bool = False  # It mends the speaker's last words: "no, fifteen".
    level: float | None = None  # In decibels. None for typed text and files, which cannot be background.
    analysis: PastTurn | None = None


@dataclass(frozen=True, slots=True)
class Told:
    """A word or a button for the device itself. "anyway" asks for the free translation, unchecked."""

    command: Command
    at: float


@dataclass(frozen=True, slots=True)
class Chosen:
    """One of the options of the open question, counted from 0."""

    index: int
    at: float


@dataclass(frozen=True, slots=True)
class Spoke:
    """The device has finished speaking, so the time to answer starts now."""

    at: float


@dataclass(frozen=True, slots=True)
class Tick:
    at: float


@dataclass(frozen=True, slots=True)
class Left:
    """The visitor has gone."""

    at: float


Event = Heard | Told | Chosen | Spoke | Tick | Left


@dataclass(frozen=True, slots=True)
class Decided:
    """What was made of a turn, for screens and logs. The translation is spoken only on "accept"."""

    decision: Decision
    language: Language
    heard: str
    translation: str = ""
    route: Route = "free"
    confidence: float = 0.0
    meaning: str = ""  # The translation in the speaker's language: the phrase, or the back-translation.
    unchecked: bool = False
    answers: tuple[str, ...] = ()  # Ids of the phrases that usually answer it.


@dataclass(frozen=True, slots=True)
class Say:
    text: str
    language: Language
    speed: float = 1.0
    purpose: Literal["translation", "notice"] = "translation"


@dataclass(frozen=True, slots=True)
class Ask:
    """A question for the speaker, to be said aloud. A screen can show its options as buttons."""

    text: str
    language: Language
    options: tuple[str, ...] = ()
    speed: float = 1.0


@dataclass(frozen=True, slots=True)
class Cleared:
    """The conversation has been forgotten."""


Action = Decided | Say | Ask | Cleared
