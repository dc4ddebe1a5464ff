"""Task dialogues as an activity of the device, and what a visitor's screen can do with them."""

import time
from collections.abc import Sequence
from dataclasses import dataclass

from tsuyaku.device.activity import ForActivity
from tsuyaku.device.notices import Failed
from tsuyaku.device.parts import Parts
from tsuyaku.device.tasks.library import enabled_tasks
from tsuyaku.device.tasks.operator import Operator, OperatorChanged, OperatorStep
from tsuyaku.device.tasks.settings import TaskSettings
from tsuyaku.device.tasks.store import TaskStore
from tsuyaku.dialogue.tasks.desk import Desk
from tsuyaku.dialogue.tasks.events import Filled, FrameShown, Result, Started, TaskEvent
from tsuyaku.models.audio.endpointing import Utterance
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.recognition import Hints, Recognition
from tsuyaku.models.text.language import Language


@dataclass(frozen=True, slots=True)
class TaskListing:
    name: str
    title: str
    start_phrase: str


class TaskActivity:
    """The methods that return a `ForActivity` change nothing, and any thread may call them.

    Hand what they return to `Device.post` or `Interpreter.handle`.
    """

    def __init__(self, desk: Desk, store: TaskStore, keep_days: float) -> None:
        self.desk, self.store, self._keep_days = desk, store, keep_days
        self.operator = Operator(self, desk, store)
        self.frame: FrameShown | None = None  # The last one published, while a task is under way.

    # For screens.

    def tasks(self, language: Language) -> list[TaskListing]:
        return [
            TaskListing(name, task.entry.title[language], task.entry.start[language][0])
            for name, task in self.desk.tasks.items()
        ]

    def start(self, task: str, language: Language) -> ForActivity:
        return ForActivity(self, Started(self.desk.task(task).name, language, time.monotonic()))

    def choices(self, task: str, slot: str, language: Language) -> dict[str, str]:
        """A slot's listed values and their wordings, for `fill`."""
        found = self.desk.task(task).slot(slot)
        return {value: found.write(value, language) for value in found.wordings}

    def fill(self, slot: str, value: str | None) -> ForActivity:
        return ForActivity(self, Filled(slot, value, time.monotonic()))

    def warm_up(self) -> None:
        """Compile every task now, so that its first visitor does not wait for that."""
        for name in self.desk.tasks:
            self.desk.listener(name)
            self.desk.skimmer(name)

    # As an `Activity`.

    @property
    def active(self) -> bool:
        return self.desk.dialogue is not None

    def hints(self, seconds: float) -> Hints:
        return self.desk.hints()

    def understand(self, recognition: Recognition, utterance: Utterance | None, at: float) -> object | None:
        return self.desk.understand(recognition, at)

    def handle(self, event: object) -> Sequence[object]:
        actions: list[object] = []
        operated = self.operator.task
        if isinstance(event, Started):
            actions += self.reload()
        if isinstance(event, OperatorStep):
            actions += self.operator.carry_out(event)
        elif isinstance(event, TaskEvent):
            actions += self.desk.handle(event)
        if operated != self.operator.task:
            actions.insert(0, OperatorChanged(operated or self.operator.task or "", in_control=not operated))
        actions = self.desk.settled([step for action in actions for step in self._storing(action)])
        if actions:
            self.frame = actions[-1] if isinstance(actions[-1], FrameShown) else None
        return actions

    def _storing(self, action: object) -> list[object]:
        """The kiosk says "done" only after the result is on disk, and says so if that failed."""
        dialogue = self.desk.dialogue
        if not (isinstance(action, Result) and dialogue):
            return [action]
        try:
            stored = self.store.add_result(action, self._keep_days)
        except TsuyakuError as error:
            # A search can be answered all the same, since nobody has to act on it.
            rest = dialogue.stored(action, 0) if action.is_search else dialogue.end("not saved", "not saved")
            return [Failed(str(error)), *rest]
        return [stored, *dialogue.stored(action, stored.number)]

    def reload(self) -> list[object]:
        """The examples may have been edited from the command line or a screen."""
        try:
            self.desk.learn(self.store.examples())
        except TsuyakuError as error:
            return [Failed(str(error))]
        return []


def create_activity(parts: Parts, settings: TaskSettings) -> TaskActivity:
    desk = Desk(enabled_tasks(settings.enabled, parts.home), lambda: parts.analyser, settings.unattended)
    activity = TaskActivity(desk, TaskStore(parts.home), settings.keep_days)
    activity.reload()
    if settings.unattended:  # Then any turn may need them.
        activity.warm_up()
    return activity
