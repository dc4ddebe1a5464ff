"""A typed dialogue with one task, for whoever is writing its file."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import count

from tsuyaku.device.interpreter import typed
from tsuyaku.dialogue.events import Ask, Say
from tsuyaku.dialogue.tasks.desk import Desk
from tsuyaku.dialogue.tasks.events import Result, Started
from tsuyaku.dialogue.tasks.examples import Example
from tsuyaku.dialogue.tasks.task import Task
from tsuyaku.models.analysis import Analyser
from tsuyaku.models.text.language import Language, other


def rehearse(
    task: Task, examples: Sequence[Example], texts: Iterable[str], language: Language | None
) -> Iterator[str]:
    """The transcript, a line at a time. After one dialogue ends, the next words begin another."""
    desk, numbers = Desk([task], cache(Analyser)), count(1)
    desk.learn(examples)
    for text in filter(str.strip, texts):
        recognition = typed(text, language)
        if desk.dialogue is None:
            desk.handle(Started(task.name, recognition.language, 0))
        yield f"visitor: {recognition.text}"
        event = desk.understand(recognition, 0)
        actions = desk.handle(event) if event else []
        if desk.dialogue and isinstance(result := actions[-1], Result):
            yield f" result: {result.summary[other(result.language)]}"
            actions += desk.dialogue.stored(result, next(numbers))
        yield from (f"  kiosk: {each.text}" for each in desk.settled(actions) if isinstance(each, Say | Ask))
