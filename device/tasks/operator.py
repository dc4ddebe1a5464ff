"""What an operator can do: take over a live dialogue, choose the query and reply, and tend the examples."""

import time
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal

from tsuyaku.device.activity import Activity, ForActivity
from tsuyaku.device.notices import Failed
from tsuyaku.device.tasks.store import TaskStore
from tsuyaku.dialogue.tasks.desk import Desk
from tsuyaku.dialogue.tasks.dialogue import TaskDialogue
from tsuyaku.dialogue.tasks.examples import ROWS_KEPT, Example
from tsuyaku.dialogue.tasks.reading import LONGEST_UTTERANCE
from tsuyaku.dialogue.tasks.table import Row
from tsuyaku.dialogue.tasks.task import Task
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.text.language import detect_language
from tsuyaku.models.text.words import normalise


@dataclass(frozen=True, slots=True)
class OperatorStep:
    kind: Literal["take over", "answer", "release", "reload"]
    at: float
    example: Example | None = None
    finish: bool = False


@dataclass(frozen=True, slots=True)
class OperatorChanged:
    task: str
    in_control: bool


@dataclass(frozen=True, slots=True)
class ExampleAdded:
    example: Example


class Operator:
    """Each method checks its arguments at once, on any thread, and returns an event for `Device.post`."""

    def __init__(self, activity: Activity, desk: Desk, store: TaskStore) -> None:
        self._activity, self._desk, self._store = activity, desk, store

    def take_over(self) -> ForActivity:
        """The kiosk goes quiet, and only publishes what it hears."""
        self._dialogue()
        return self._event(OperatorStep("take over", time.monotonic()))

    def search(self, request: str, slots: Mapping[str, str]) -> list[Row]:
        """What a query would find, to choose the reply by."""
        task = self._dialogue().task
        return task.search(task.query(request, slots))

    def answer(
        self, request: str | None, slots: Mapping[str, str], reply: str = "", *, finish: bool = False
    ) -> ForActivity:
        """Answer the visitor's last utterance, which makes an example of it. The reply is in their language.

        A search that has all it needs is run at once. Any other query fills the frame, to be read back when
        the dialogue is released; with `finish`, the operator vouches for it and it is stored now.
        """
        dialogue, heard = self._dialogue(), self._desk.last_heard
        task, language = dialogue.task, heard.language if heard else dialogue.language
        example = checked(
            Example(task.name, language, heard.text if heard else "", request, dict(slots), reply), task
        )
        missing = (
            [slot for slot in task.requests[request].needs if slot not in example.slots] if request else []
        )
        if finish and (missing or not request):
            raise TsuyakuError(f"the request cannot be finished without: {', '.join(missing) or 'its type'}")
        is_search = request is not None and task.requests[request].search is not None
        return self._event(
            OperatorStep("answer", time.monotonic(), example, finish or (is_search and not missing))
        )

    def release(self) -> ForActivity:
        """The kiosk goes on from the frame as it now stands."""
        return self._event(OperatorStep("release", time.monotonic()))

    def edit_example(self, example: Example) -> ForActivity:
        """Store a changed copy of one of `store.examples()`."""
        self._store.replace_example(
            edited(self._store.example(example.id), example, self._desk.task(example.task))
        )
        return self._event(OperatorStep("reload", time.monotonic()))

    def delete_example(self, number: int) -> ForActivity:
        self._store.delete_example(number)
        return self._event(OperatorStep("reload", time.monotonic()))

    def carry_out(self, step: OperatorStep) -> list[object]:
        """On the device's worker. The visitor may have left since the step was made."""
        if step.kind == "reload":
            self._desk.learn(self._store.examples())
            return []
        dialogue, example = self._desk.dialogue, step.example
        if dialogue is None or (example and example.task != dialogue.task.name):
            raise TsuyakuError("that dialogue has ended")
        actions: list[object] = []
        if step.kind != "release":
            dialogue.take_over()
        elif dialogue.phase == "operated":
            actions += dialogue.resume()
        if example:
            actions += [*self._learn(example, step.finish), *dialogue.dictate(example, step.finish)]
        dialogue.wait_from(step.at)
        return actions

    @property
    def task(self) -> str | None:
        """The one whose dialogue the operator now controls."""
        dialogue = self._desk.dialogue
        return dialogue.task.name if dialogue and dialogue.phase == "operated" else None

    def _learn(self, example: Example, finished: bool) -> list[object]:
        """A reply in mid-request was said of that moment, so only its query is kept."""
        if not example.text:
            return []
        self._desk.last_heard = None
        try:
            added = self._store.add_example(
                example if finished or not example.request else replace(example, reply="")
            )
            self._desk.learn(self._store.examples())
        except TsuyakuError as error:  # The visitor still gets the answer.
            return [Failed(str(error))]
        return [ExampleAdded(added)]

    def _dialogue(self) -> TaskDialogue:
        if (dialogue := self._desk.dialogue) is None:
            raise TsuyakuError("no task dialogue is under way")
        return dialogue

    def _event(self, step: OperatorStep) -> ForActivity:
        return ForActivity(self._activity, step)


def checked(example: Example, task: Task) -> Example:
    """With its values made canonical, and the rows that its query finds."""
    if max(len(example.text), len(example.reply)) > LONGEST_UTTERANCE:
        raise TsuyakuError(
            f"an example's words and its reply may each have {LONGEST_UTTERANCE} characters at most"
        )
    text, reply = normalise(example.text), normalise(example.reply)
    slots = task.query(example.request, example.slots)
    if not (reply or example.request):
        raise TsuyakuError("give a request, a reply, or both")
    if any(map(str.isalpha, reply)) and detect_language(reply) != example.language:
        raise TsuyakuError(
            f"the reply is spoken as it stands, so it must be in the visitor's language: {example.language}"
        )
    rows = task.search(slots) if example.request and task.requests[example.request].search else []
    return replace(
        example, text=text, slots=slots, reply=reply, hits=len(rows), rows=tuple(map(dict, rows[:ROWS_KEPT]))
    )


def edited(old: Example, new: Example, task: Task) -> Example:
    if (new.task, new.language) != (old.task, old.language) or not new.text.strip():
        raise TsuyakuError("an example keeps its task and its language, and needs the visitor's words")
    result = checked(new, task)
    if (result.request, result.slots, result.reply) == (old.request, old.slots, old.reply):
        return replace(result, hits=old.hits, rows=old.rows)  # The reply speaks of the table as it was then.
    return result
