"""What the screen shows of this visit. It is kept in memory only, and dropped when the visitor leaves."""

import secrets
from collections import deque
from dataclasses import dataclass, replace
from typing import Literal

from tsuyaku.device.interpreter import Interpreter
from tsuyaku.device.notices import Failed, Interrupted
from tsuyaku.device.screen.phrases import Card
from tsuyaku.dialogue.events import Ask, Cleared, Decided, Say
from tsuyaku.dialogue.phrasebook.builtin import load_builtin
from tsuyaku.dialogue.prompts import prompt
from tsuyaku.dialogue.tasks.events import TaskEnded
from tsuyaku.models.text.language import Language

Trust = Literal["phrasebook", "checked", "unchecked"]
Mark = Literal["withdrawn", "corrected", "cut short"]
_REMEMBERED_LINES = 20


@dataclass(frozen=True, slots=True)
class Line:
    """A turn that reached its listener. `meaning` is what they were told, in the speaker's language."""

    number: int
    language: Language
    heard: str
    translation: str
    meaning: str
    trust: Trust
    mark: Mark | None = None


@dataclass(frozen=True, slots=True)
class Prompt:
    """The device's own words. `kind` is that of the repair, if it asks about a turn."""

    language: Language
    text: str
    options: tuple[str, ...] = ()
    kind: str = "notice"
    heard: str = ""
    anyway: str = ""  # The back-translation of what "translate anyway" would say.


class Visit:
    def __init__(self, interpreter: Interpreter) -> None:
        self._interpreter = interpreter
        # Answers are built-in phrases, so this need not touch the phrasebook, which is the worker's.
        self._cards = {phrase.id: Card.of(phrase) for phrase in load_builtin().phrases}
        self.id = secrets.token_hex(4)  # When it changes, the page drops whatever was half typed.
        self.lines: deque[Line] = deque(maxlen=_REMEMBERED_LINES)
        self.prompt: Prompt | None = None
        self.answers: list[Card] = []
        self.failed = False

    def notice(self, notice: object) -> None:
        match notice:
            case Cleared():
                self.id, self.prompt, self.answers, self.failed = secrets.token_hex(4), None, [], False
                self.lines.clear()
            case Decided(decision="accept"):
                self._delivered(notice)
            case Ask():
                self.prompt, self.failed = self._question(notice), False
            case Say(purpose="translation") if self.lines and self.lines[-1].translation in notice.text:
                self._said(notice)
            case Say():
                self.prompt, self.failed = Prompt(notice.language, notice.text), False
                if notice.text == prompt("withdrawn", notice.language):
                    self._mark(-1, "withdrawn")
                    self.answers = []
            case Interrupted(unsaid) if self.lines and _end_alike(unsaid, self.lines[-1].translation):
                self._mark(-1, "cut short")
            case TaskEnded() if self.prompt and self.prompt.kind == "question":
                self.prompt = None
            case Failed():
                self.failed = True

    def _delivered(self, decided: Decided) -> None:
        last = self._interpreter.conversation.context.last
        free: Trust = "unchecked" if decided.unchecked else "checked"
        self.lines.append(
            Line(
                self.lines[-1].number + 1 if self.lines else 1,
                decided.language,
                decided.heard,
                decided.translation,
                last.hypothesis.back_translation if last else decided.meaning,
                free if decided.route == "free" else "phrasebook",
            )
        )
        self.answers = [self._cards[name] for name in decided.answers if name in self._cards]
        self.prompt, self.failed = None, False

    def _said(self, said: Say) -> None:
        latest = self.lines[-1]
        if latest.mark == "cut short":
            self._mark(-1, None)
        is_correction = said.text.startswith(prompt("correction", said.language, translation=""))
        if is_correction and said.text != latest.translation and len(self.lines) > 1:
            self._mark(-2, "corrected")

    def _question(self, asked: Ask) -> Prompt:
        shown = Prompt(asked.language, asked.text, asked.options, "question")
        question = self._interpreter.conversation.context.question
        if question is None or question.asked.text != asked.text:
            return shown
        free = next((each for each in question.about.hypotheses if each.route == "free"), None)
        anyway = free.back_translation if free else ""
        return replace(shown, kind=question.repair.kind, heard=question.about.text, anyway=anyway)

    def _mark(self, index: int, mark: Mark | None) -> None:
        if self.lines:
            self.lines[index] = replace(self.lines[index], mark=mark)


def _end_alike(unsaid: str, translation: str) -> bool:
    """What was left unsaid may be the last clause alone, or all of it with a warning in front."""
    first, second = ("".join(text.split()) for text in (unsaid, translation))
    return first.endswith(second) or second.endswith(first)
