"""What the device has yet to say, and who may cut it short."""

from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass

from tsuyaku.dialogue.events import Ask, Chosen, Decided, Left, Say, Told
from tsuyaku.dialogue.hypotheses import join
from tsuyaku.models.voices import Sound, Voices, split_for_speech


@dataclass(frozen=True, slots=True)
class Clause:
    text: str
    line: Say | Ask

    def synthesise(self, voices: Voices) -> Sound:
        return voices.speak_clause(self.text, self.line.language, self.line.speed)


def clauses_of(actions: Sequence[object]) -> list[Clause]:
    lines = [action for action in actions if isinstance(action, Say | Ask)]
    return [Clause(text, line) for line in lines for text in split_for_speech(line.text)]


class Unsaid:
    """Clauses leave only once they have been played to the end, so one that was cut off is begun again."""

    def __init__(self) -> None:
        self.clauses: deque[Clause] = deque()
        self.interruptible = True  # Only once, or a noisy room could keep a sentence from ever ending.

    def add(self, actions: Sequence[object]) -> None:
        if clauses := clauses_of(actions):
            self.clauses.extend(clauses)
            self.interruptible = True

    def drop(self) -> str:
        """Returns the words that will now not be said."""
        clauses, self.clauses = self.clauses, deque()
        return join([clause.text for clause in clauses], clauses[0].line.language) if clauses else ""

    def yields_to_button(self, event: object) -> bool:
        """A second press of "yes" must not cut off the translation that the first one brought."""
        if isinstance(event, Left) or (
            isinstance(event, Told) and event.command not in ("yes", "no", "anyway")
        ):
            return True
        return isinstance(event, Told | Chosen) and any(isinstance(each.line, Ask) for each in self.clauses)

    def yields_to_voice(self, actions: Sequence[object], brief: bool) -> bool:
        """Whether an interruption that led to `actions` ends this speech, instead of only delaying it.

        A translation is finished if its speaker has merely gone on, or its listener has said "I see".
        """
        decided = next((each for each in actions if isinstance(each, Decided)), None)
        if not self.clauses or not actions or (decided and decided.decision == "ignore"):
            return False
        line = self.clauses[0].line
        if decided and isinstance(line, Say) and line.purpose == "translation":
            return decided.language == line.language and decided.decision != "reject" and not brief
        return True
