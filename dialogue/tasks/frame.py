"""What an utterance does to the frame, and what the visitor should be told did not go in."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from tsuyaku.dialogue.planning.belief import MOST_UNCONFIRMED, Belief, Held
from tsuyaku.dialogue.planning.domain import REQUEST
from tsuyaku.dialogue.tasks.reading import Reading
from tsuyaku.dialogue.tasks.spotting import covers
from tsuyaku.dialogue.tasks.task import Task
from tsuyaku.dialogue.tasks.wording import Wording, capitalised

_RECALLED = 0.5  # The certainty of a value that is carried over from the last request.


def updated(belief: Belief, reading: Reading, task: Task) -> Belief:
    filling = reading.filling
    taken_back = [
        slot
        for slot, unwanted in filling.refused
        if covers(task.slots[slot], unwanted, belief.values.get(slot), reading.language)
    ]
    if taken_back:
        belief = belief.without(taken_back)
    if filling.out_of_range:  # Left in, an old value would be read back as if the new one had been taken.
        belief = belief.without(filling.out_of_range)
        belief = replace(belief, wanted=belief.wanted.union(filling.out_of_range))
    if not reading.heard:
        return belief
    return taking(belief, reading.heard, task)


def taking(belief: Belief, heard: Mapping[str, Held], task: Task) -> Belief:
    """What was agreed to for one request has not been agreed to for another."""
    if REQUEST in heard and heard[REQUEST].value != belief.values.get(REQUEST):
        held = {
            slot: Held(each.value, min(each.certainty, MOST_UNCONFIRMED))
            for slot, each in belief.held.items()
        }
        belief = replace(belief, held=held)
    return belief.hearing(heard, task.domain)


def recalling(belief: Belief, request: str, remembered: Mapping[str, str], task: Task) -> Belief:
    """With what the request needs and the last one supplied: the "it" of "When does it close?"."""
    recalled = {
        slot: Held(remembered[slot], _RECALLED)
        for slot in task.domain.requests[request].needs
        if slot in remembered and slot not in belief.held and slot not in belief.wanted
    }
    return belief.hearing(recalled, task.domain) if recalled else belief


def objections(before: Belief, after: Belief, reading: Reading, wording: Wording) -> Iterator[str]:
    task, filling = wording.task, reading.filling
    for words in filling.unused:
        yield wording.prompt("unused", words=words)
    for name in dict.fromkeys(filling.out_of_range):
        entry = task.slots[name].entry
        yield wording.prompt("range", slot=wording.label(name), least=entry.min, most=entry.max)
    for slot, value in (before.values | filling.values).items():
        if slot not in after.held and (rivals := task.domain.clashes(slot, value, after.values)):
            first, second = wording.value(slot, value), wording.value(rivals[0], after.values[rivals[0]])
            yield capitalised(wording.prompt("clash", first=first, second=second))
