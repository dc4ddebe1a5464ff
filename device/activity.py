"""Something that the device does in place of interpreting, such as taking an order."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol, runtime_checkable

from tsuyaku.models.audio.endpointing import Utterance
from tsuyaku.models.recognition import Hints, Recognition


class Activity(Protocol):
    """While one is active, it gets all speech, and the conversation none. All calls come on one thread."""

    @property
    def active(self) -> bool: ...

    def hints(self, seconds: float) -> Hints:
        """What the recogniser should expect while this is active."""

    def understand(self, recognition: Recognition, utterance: Utterance | None, at: float) -> object | None:
        """An event for `handle`. While not active, None leaves the words to the interpreter.

        This may be called on an utterance that then turns out to be unfinished, so it changes nothing.
        There is no utterance when the words were typed.
        """

    def handle(self, event: object) -> Sequence[object]:
        """Its own events, `Tick`, `Spoke` and `Left`; and while it is active, `Told` and `Chosen`.

        Of the actions returned, the device speaks each `Say` and `Ask`, and publishes all.
        """


@runtime_checkable
class Recorder(Protocol):
    """An activity that must have the sound itself, before any model runs."""

    def record(self, utterance: Utterance) -> Sequence[object] | None:
        """Called while active, with each finished utterance. None lets it be recognised as usual."""


@dataclass(frozen=True, slots=True)
class ForActivity:
    activity: Activity
    event: object
