"""What an operator did for one utterance, and doing the same for a later one (Murao et al., 2003)."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from tsuyaku.dialogue.tasks.table import Row, cell, listed
from tsuyaku.dialogue.tasks.task import Task
from tsuyaku.models.text.language import Language

ROWS_KEPT = 5


@dataclass(frozen=True, slots=True)
class Example:
    """The visitor said `text`. The operator made the query of `request` and `slots`, and gave `reply`.

    With no request there was only a reply. `hits` and the first `rows` are what a search found.
    """

    task: str
    language: Language
    text: str
    request: str | None = None
    slots: dict[str, str] = field(default_factory=dict)
    reply: str = ""
    hits: int = 0
    rows: tuple[dict[str, str], ...] = ()
    id: int = 0

    def fits(self, task: Task) -> bool:
        """Whether it still does, since the task's file may have changed."""
        if self.request is None:
            return True
        request = task.domain.requests.get(self.request)
        return request is not None and all(
            name in request.slots and task.slots[name].holds(value) for name, value in self.slots.items()
        )


@dataclass(frozen=True, slots=True)
class Precedent:
    """An example like the present utterance. `said` are the values that the example's own words gave."""

    example: Example
    said: Mapping[str, str]

    def query(self, said_now: Mapping[str, str]) -> dict[str, str]:
        """The operator's values stand where the visitors' words agree; elsewhere the new words do."""
        kept = {
            slot: value
            for slot, value in self.example.slots.items()
            if self.said.get(slot) == said_now.get(slot)
        }
        return {**said_now, **kept}


def reuse_reply(
    precedents: Iterable[Precedent],
    task: Task,
    request: str | None,
    values: Mapping[str, str],
    rows: Sequence[Row],
) -> str | None:
    """The reply of the likest example whose search went most like this one, reworded for this one."""
    fitting = [
        each
        for each in precedents
        if each.example.reply and each.example.request == request and bool(each.example.hits) == bool(rows)
    ]
    fitting.sort(key=lambda each: abs(each.example.hits - len(rows)))
    return next(filter(None, (_reworded(each, task, values, rows) for each in fitting)), None)


def _reworded(precedent: Precedent, task: Task, values: Mapping[str, str], rows: Sequence[Row]) -> str | None:
    """None if the reply names something that has no one counterpart now, since it might then be untrue."""
    example = precedent.example
    counterparts: dict[str, set[str | None]] = {}
    for old, new in _changes(precedent, task, values, rows):
        if old:
            counterparts.setdefault(old.lower(), set()).add(new or None)
    if not counterparts:
        return example.reply
    longest_first = "|".join(map(re.escape, sorted(counterparts, key=len, reverse=True)))
    pattern = re.compile(rf"(?<![A-Za-z0-9])(?:{longest_first})(?![A-Za-z0-9])", re.IGNORECASE)
    replacements = {}
    for old in pattern.findall(example.reply):
        new, *others = counterparts.get(old.lower(), {None})
        if new is None or others:
            return None
        replacements[old] = new
    changed = any(old.lower() != new.lower() for old, new in replacements.items())
    if changed and any(char.isdigit() for char in pattern.sub("", example.reply)):
        return None  # A price or a time of the operator's own, which was true of something else.
    same_case = {**precedent.said, **example.slots} == dict(values)
    if not replacements and not same_case:
        return None  # Nothing in the reply shows that it holds for other values too.
    return pattern.sub(lambda match: replacements[match[0]], example.reply)


def _changes(
    precedent: Precedent, task: Task, values: Mapping[str, str], rows: Sequence[Row]
) -> Iterator[tuple[str, str | None]]:
    """Each word that the reply may have used, and the word of the same class that takes its place."""
    example, language = precedent.example, precedent.example.language
    for name, value in {**precedent.said, **example.slots}.items():
        slot = task.slots[name]
        olds = slot.wordings[value][language] if value in slot.wordings else (slot.write(value, language),)
        new = slot.write(values[name], language) if name in values else None
        for old in olds:
            yield old, old if values.get(name) == value else new
    searched = {task.slots[name].entry.column for name in example.slots}
    for index, row in enumerate(example.rows):
        for column in {re.sub("_(?:en|ja)$", "", each) for each in row} - searched:
            yield (
                _first(row, column, language),
                _first(rows[index], column, language) if index < len(rows) else None,
            )
    if example.hits:
        yield str(example.hits), str(len(rows))


def _first(row: Row, column: str, language: Language) -> str:
    return next(iter(listed(cell(row, column, language))), "")
