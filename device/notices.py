"""What the event loop publishes about itself, beside the conversation's actions."""

from dataclasses import dataclass
from typing import Literal

State = Literal["starting", "listening", "hearing", "thinking", "speaking", "stopped"]


@dataclass(frozen=True, slots=True)
class StateChanged:
    state: State


@dataclass(frozen=True, slots=True)
class Failed:
    """A turn could not be finished. The device goes on listening."""

    message: str
