"""Whose turn it is in a task dialogue: the open question, how long it waits, and how patient it still is."""

import math
from dataclasses import dataclass
from typing import Literal

from tsuyaku.dialogue.events import Ask, Say
from tsuyaku.dialogue.tasks.events import Ending, TaskEnded
from tsuyaku.dialogue.tasks.task import Task
from tsuyaku.dialogue.tasks.wording import Question, Wording
from tsuyaku.models.text.language import Language

# "rest" waits for more of an utterance, "more" for another request, and "offer" for a yes to interpreting.
Phase = Literal["open", "rest", "question", "offer", "more", "storing", "operated", "ended"]

_MOST_MISSES = 3  # In a row; then the kiosk offers the staff.
_MOST_DENIALS = 4
_MOST_OFFERS = 2  # With no progress between them. Otherwise a room's chatter would keep a dialogue alive.


@dataclass(slots=True)
class Trouble:
    """How often each thing has gone wrong lately."""

    misses: int = 0
    denials: int = 0
    silences: int = 0
    offers: int = 0

    @property
    def is_too_much(self) -> bool:
        return self.misses >= _MOST_MISSES or self.denials >= _MOST_DENIALS

    def progress(self) -> None:
        self.misses = self.offers = 0


class Floor:
    def __init__(self, task: Task, language: Language) -> None:
        self.task, self.language = task, language
        self.phase: Phase = "open"
        self._question = Question("")
        self._trouble = Trouble()
        self._deadline = math.inf
        self._speed = 1.0

    @property
    def wording(self) -> Wording:
        return Wording(self.task, self.language)

    def open(self) -> list[object]:
        return self._ask("open", self.wording.opening("open"))

    def wait_from(self, at: float) -> None:
        timeouts = self.task.entry.timeouts
        special = {"rest": timeouts.pause, "operated": timeouts.operator}
        self._deadline = at + special.get(self.phase, timeouts.answer)

    def end(self, reason: Ending, prompt: str | None = None) -> list[object]:
        self.phase = "ended"
        last_words = [self._say(self.wording.prompt(prompt))] if prompt else []
        return [*last_words, TaskEnded(self.task.name, reason)]

    def _offer(self, *remarks: str) -> list[object]:
        """To interpret for the staff."""
        if self._trouble.offers >= _MOST_OFFERS:
            return self.end("interpret", "given up")
        self._trouble = Trouble(offers=self._trouble.offers + 1)
        return self._ask("offer", self.wording.yes_or_no(self.wording.prompt("offer")), *remarks)

    def _ask(self, phase: Phase, question: Question, *remarks: str) -> list[object]:
        self.phase, self._question = phase, question
        return [*map(self._say, remarks), Ask(question.text, self.language, question.labels, self._speed)]

    def _say(self, text: str) -> Say:
        return Say(text, self.language, self._speed, "notice")
