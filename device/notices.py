"""What the event loop publishes about itself, beside the conversation's actions."""

from dataclasses import dataclass
from typing import Literal

from tsuyaku.models.text.language import Language

State = Literal["starting", "listening", "hearing", "thinking", "speaking", "stopped"]


@dataclass(frozen=True, slots=True)
class StateChanged:
    state: State


@dataclass(frozen=True, slots=True)
class Failed:
    """A turn could not be finished. The device goes on listening."""

    message: str


@dataclass(frozen=True, slots=True)
class Interrupted:
    """The device stopped speaking, and will not say the rest."""

    unsaid: str


@dataclass(frozen=True, slots=True)
class Held:
    """A talk button went down or came up."""

    pressed: bool
    language: Language | None = None


@dataclass(frozen=True, slots=True)
class Fault:
    """A part, such as "microphone", has a lasting problem. No problem means that it works again."""

    part: str
    problem: str | None


@dataclass(frozen=True, slots=True)
class Gaze:
    """Whom a robot's body should turn to."""

    target: Literal["staff", "visitor", "ahead"]


@dataclass(frozen=True, slots=True)
class Gesture:
    """A movement for a robot's body, which leaves out any that it cannot make."""

    name: str
    mood: str = ""  # That of the blog entry which it comments on.
