"""What the dialogue so far tells the reader of the next utterance."""

from dataclasses import dataclass, field

from tsuyaku.dialogue.planning.belief import Belief


@dataclass(frozen=True, slots=True)
class Situation:
    belief: Belief = field(default_factory=Belief)
    request: str | None = None  # The one in hand.
    asked: tuple[str, ...] = ()  # Slots.
    among: tuple[str, ...] = ()  # The requests that the visitor has been asked to choose from.
    previous: str | None = None  # The request last carried out for this visitor.
    earlier: str = ""  # The pieces of this utterance that came before a pause.
