"""All that a conversation remembers. It is immutable, so models on another thread can read it safely."""

from dataclasses import dataclass, field

from tsuyaku.dialogue.events import Ask, Heard, Say
from tsuyaku.dialogue.hypotheses import Hypothesis
from tsuyaku.dialogue.phrasebook.phrase import Phrase
from tsuyaku.dialogue.planning.accuracy import Accuracy
from tsuyaku.dialogue.planning.repair import Repair
from tsuyaku.models.analysis import PastTurn


@dataclass(frozen=True, slots=True)
class Question:
    """What the device has asked, and is waiting to be told."""

    repair: Repair
    asked: Ask
    about: Heard
    tries: int = 1  # How often the speaker has said it.
    refused: frozenset[str] = frozenset()  # Meanings they have said no to.


@dataclass(frozen=True, slots=True)
class Delivered:
    """The last turn that reached its listener."""

    hypothesis: Hypothesis
    said: Say


@dataclass(frozen=True, slots=True)
class Context:
    question: Question | None = None
    last: Delivered | None = None
    history: tuple[PastTurn, ...] = ()
    accuracy: Accuracy = field(default_factory=Accuracy)
    active_at: float | None = None  # When anyone last spoke.

    @property
    def last_phrase(self) -> Phrase | None:
        sentences = self.last.hypothesis.sentences if self.last else []
        return sentences[-1].phrase if sentences else None
