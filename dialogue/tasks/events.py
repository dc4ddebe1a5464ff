"""What a task dialogue is told and what it reports, beside the conversation's own events and actions."""

from dataclasses import dataclass
from typing import Literal

from tsuyaku.dialogue.events import Chosen, Command, Decision, Left, Spoke, Tick, Told
from tsuyaku.dialogue.tasks.reading import Reading
from tsuyaku.models.text.language import Language

Ending = Literal["finished", "cancelled", "timed out", "left", "interpret", "switched", "not saved"]
Intention = Command | Literal["nothing", "closing", "staff"]


@dataclass(frozen=True, slots=True)
class Understood:
    """One utterance. `intention` is what it says about the dialogue; `named` is a slot that it only names."""

    task: str
    reading: Reading
    at: float
    intention: Intention | None = None
    named: str | None = None
    spoken: bool = False  # So that it tells how well the kiosk is hearing.


@dataclass(frozen=True, slots=True)
class Started:
    """By a start phrase or a tap. `first` is any request that came in the same breath."""

    task: str
    language: Language
    at: float
    first: Understood | None = None


@dataclass(frozen=True, slots=True)
class Filled:
    """A screen sets a slot, or empties it."""

    slot: str
    value: str | None
    at: float


TaskEvent = Understood | Started | Filled | Told | Chosen | Spoke | Tick | Left


@dataclass(frozen=True, slots=True)
class TaskHeard:
    """What was made of an utterance. An operator who has taken over starts from this."""

    task: str
    language: Language
    text: str
    request: str | None
    slots: dict[str, str]
    decision: Decision


@dataclass(frozen=True, slots=True)
class ShownSlot:
    name: str
    label: str
    value: str | None
    text: str
    needed: bool
    confirmed: bool


@dataclass(frozen=True, slots=True)
class FrameShown:
    """The request as it stands, in the visitor's language. `Chosen(n)` taps one of the options."""

    task: str
    language: Language
    title: str
    request: str | None
    slots: tuple[ShownSlot, ...]
    question: str
    options: tuple[str, ...]
    operated: bool


@dataclass(frozen=True, slots=True)
class Result:
    """A request that the visitor agreed to. `summary` has it in both languages; `rows` are a search's."""

    task: str
    request: str
    language: Language
    slots: dict[str, str]
    summary: dict[Language, str]
    is_search: bool = False
    rows: tuple[dict[str, str], ...] = ()


@dataclass(frozen=True, slots=True)
class TaskEnded:
    task: str
    reason: Ending
