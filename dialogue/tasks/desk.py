"""All of a venue's tasks: which one an utterance is for, and the one dialogue that is under way."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from tsuyaku.dialogue.events import Chosen, Decision, Left, Spoke, Tick, Told
from tsuyaku.dialogue.planning.accuracy import Accuracy
from tsuyaku.dialogue.planning.domain import REQUEST
from tsuyaku.dialogue.tasks.dialogue import TaskDialogue
from tsuyaku.dialogue.tasks.events import Filled, Started, TaskEvent, TaskHeard, Understood
from tsuyaku.dialogue.tasks.examples import Example
from tsuyaku.dialogue.tasks.hearing import Listener
from tsuyaku.dialogue.tasks.intentions import (
    answer_in,
    garbled_answer,
    set_phrase,
    slot_named,
    with_its_comma,
)
from tsuyaku.dialogue.tasks.reading import Reader, Reading
from tsuyaku.dialogue.tasks.situation import Situation
from tsuyaku.dialogue.tasks.summons import Doorbell
from tsuyaku.dialogue.tasks.task import Task
from tsuyaku.models.analysis import Analyser
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.recognition import Hints, Recognition
from tsuyaku.models.text.language import LANGUAGES

_SURE = 0.8  # Of every value, for a first hearing to count as accepted.


class Desk:
    def __init__(
        self, tasks: Sequence[Task], analyser: Callable[[], Analyser], unattended: bool = False
    ) -> None:
        """With `unattended`, a request in scope starts its task. Otherwise the kiosk has to be asked."""
        self.tasks = {task.name: task for task in tasks}
        self.unattended = unattended
        self.dialogue: TaskDialogue | None = None
        self.last_heard: Reading | None = None
        self._analyser, self._doorbell = analyser, Doorbell(tasks)
        self.accuracy = Accuracy()  # The room's, so it outlasts a visitor.
        self._examples: dict[str, list[Example]] = {}
        self._listeners: dict[str, Listener] = {}
        self._skimmers: dict[str, Reader] = {}

    def task(self, name: str) -> Task:
        if name not in self.tasks:
            raise TsuyakuError(f"there is no task {name}; there are: {', '.join(self.tasks) or 'none'}")
        return self.tasks[name]

    def learn(self, examples: Sequence[Example]) -> None:
        """These replace all the operator's examples."""
        for name in self.tasks:
            taught = [each for each in examples if each.task == name]
            if taught != self._examples.get(name, []):
                self._examples[name] = taught
                self._listeners.pop(name, None)
                self._skimmers.pop(name, None)

    def listener(self, name: str) -> Listener:
        if name not in self._listeners:
            self._listeners[name] = Listener(self._reader(name, self._analyser()))
        return self._listeners[name]

    def skimmer(self, name: str) -> Reader:
        """A reader that runs no model, to see whether an utterance is worth listening to for this task."""
        if name not in self._skimmers:
            self._skimmers[name] = self._reader(name, None)
        return self._skimmers[name]

    def hints(self) -> Hints:
        if not (dialogue := self.dialogue):
            return Hints()
        listener = self.listener(dialogue.task.name)
        vocabulary = {language: listener.prompt(language, dialogue.situation) for language in LANGUAGES}
        if dialogue.wants_yes_or_no:  # A prompt would pull a short answer towards its own words.
            vocabulary = {}
        # はい and "Hi" sound alike, so an answer is taken to be in the language of the question.
        certain = dialogue.language if dialogue.phase in ("question", "rest", "offer") else None
        return Hints(certain, dialogue.language, vocabulary)

    def understand(self, recognition: Recognition, at: float) -> Started | Understood | None:
        """Changes nothing that a dialogue depends on. None leaves the words to the interpreter."""
        dialogue = self.dialogue
        if dialogue and dialogue.phase == "operated":
            return self._within(dialogue, recognition, at)
        if summons := self._doorbell.summons_in(recognition):
            names = [summons.task] if summons.task else list(self.tasks)
            if summons.rest.text and (started := self._start_for(summons.rest, names, at)):
                return started
            if summons.task:
                return Started(summons.task, recognition.language, at)
        if not dialogue:
            return self._start_for(recognition, self._likely(recognition), at) if self.unattended else None
        understood = self._within(dialogue, recognition, at)
        if understood.reading.in_scope or understood.intention or dialogue.belief.held:
            return understood
        others = [name for name in self._likely(recognition) if name != dialogue.task.name]
        return self._start_for(recognition, others, at) or understood

    def handle(self, event: TaskEvent) -> list[object]:
        """A `Result` among the actions must be stored, and the dialogue told so."""
        actions: list[object] = []
        if isinstance(event, Started):
            task = self.task(event.task)
            actions += self.dialogue.end("switched") if self.dialogue else []
            others = [each for each in self.tasks.values() if each is not task]
            self.dialogue, self.last_heard = TaskDialogue(task, event.language, self.accuracy, others), None
            actions += self._heard(self.dialogue, event.first) if event.first else self.dialogue.open()
        elif self.dialogue:
            actions += self._passed_on(self.dialogue, event)
        if self.dialogue and (actions or isinstance(event, Spoke)):
            self.dialogue.wait_from(event.at)
        return actions

    def settled(self, actions: list[object]) -> list[object]:
        """After each step: the frame is shown if anything happened, and a finished dialogue is let go."""
        if not (dialogue := self.dialogue):
            return actions
        self.accuracy = dialogue.accuracy
        if dialogue.phase == "ended":
            self.dialogue = self.last_heard = None
            return actions
        return [*actions, dialogue.shown()] if actions else actions

    def _passed_on(self, dialogue: TaskDialogue, event: TaskEvent) -> list[object]:
        match event:
            case Left():
                return dialogue.end("left")
            case Tick(at):
                return dialogue.tick(at)
            case Understood() if event.task == dialogue.task.name:
                return self._heard(dialogue, event)
            case Told(command) if dialogue.phase != "operated" or command == "cancel":
                return dialogue.told(command)
            case Chosen(index) if dialogue.phase != "operated":
                return dialogue.tap(index)
            case Filled(slot, value) if dialogue.phase != "operated":
                known = dialogue.task.slot(slot)
                return dialogue.fill(slot, known.read(value) if value else None)
        return []

    def _heard(self, dialogue: TaskDialogue, understood: Understood) -> list[object]:
        if not understood.intention:
            self.last_heard = understood.reading
        heard = first_hearing(dialogue.task, understood.reading, dialogue.request)
        if understood.intention or understood.named:
            heard = replace(heard, decision="accept")
        return [heard] if dialogue.phase == "operated" else [heard, *dialogue.hear(understood)]

    def _within(self, dialogue: TaskDialogue, recognition: Recognition, at: float) -> Understood:
        if not any(map(str.isalpha, recognition.text)):  # "305" is in no language.
            recognition = replace(recognition, language=dialogue.language)
        text, language, name = recognition.text, recognition.language, dialogue.task.name
        spoken = recognition.score is not None or recognition.confidence < 1
        if intention := set_phrase(text, language):
            return Understood(name, Reading(text, language), at, intention, spoken=spoken)
        listener = self.listener(name)
        if dialogue.wants_yes_or_no and (intention := garbled_answer(recognition, listener.reader)):
            return Understood(name, Reading(text, language), at, intention, spoken=spoken)
        reading = listener.hear(recognition, dialogue.situation)
        if dialogue.wants_yes_or_no and (mended := with_its_comma(reading, dialogue.task, dialogue.belief)):
            reading = listener.reader.read(mended, language, dialogue.situation)
        if named := slot_named(reading, dialogue.task, dialogue.belief):
            return Understood(name, reading, at, named=named, spoken=spoken)
        intention = answer_in(text, reading) if dialogue.wants_yes_or_no else None
        return Understood(name, reading, at, intention, spoken=spoken)

    def _likely(self, recognition: Recognition) -> list[str]:
        """The tasks that the transcript seems to make a request of."""
        text, language = recognition.text, recognition.language
        readers = [self.skimmer(name) for name in self.tasks]
        return [
            reader.task.name
            for reader in readers
            if reader.might_be_asked(text, language) and reader.read(text, language, Situation()).asks_plainly
        ]

    def _start_for(self, recognition: Recognition, names: Sequence[str], at: float) -> Started | None:
        readings = {name: self.listener(name).hear(recognition, Situation()) for name in names}
        best = max(readings, key=lambda name: readings[name].asking, default=None)
        if best is None or not readings[best].asking:
            return None
        first = Understood(best, readings[best], at, spoken=recognition.score is not None)
        return Started(best, recognition.language, at, first)

    def _reader(self, name: str, analyser: Analyser | None) -> Reader:
        return Reader(self.task(name), analyser, self._examples.get(name, []))


def first_hearing(task: Task, reading: Reading, in_hand: str | None = None) -> TaskHeard:
    """ "accept" is for a whole request heard clearly, which needs nothing but its read-back."""
    if not reading.in_scope:
        return TaskHeard(task.name, reading.language, reading.text, None, {}, "reject")
    heard, filling = reading.heard, reading.filling
    request = heard[REQUEST].value if REQUEST in heard else in_hand
    is_whole = request is not None and heard.keys() >= set(task.domain.requests[request].needs)
    is_clear = all(each.certainty >= _SURE for each in heard.values())
    left_out = filling.unused or filling.out_of_range or filling.repairs or reading.strange_words
    is_all = not (left_out or reading.unfinished)
    decision: Decision = "accept" if is_whole and is_clear and is_all else "confirm"
    return TaskHeard(task.name, reading.language, reading.text, request, dict(filling.values), decision)
