"""The kiosk's side of a task dialogue in one language, from the task's file and the stock prompts."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from tsuyaku.dialogue.hypotheses import join
from tsuyaku.dialogue.planning.belief import Belief, Move
from tsuyaku.dialogue.planning.domain import REQUEST
from tsuyaku.dialogue.tasks.events import ShownSlot
from tsuyaku.dialogue.tasks.stock import FIELD, fill, stock_prompts
from tsuyaku.dialogue.tasks.table import Row, cell, listed
from tsuyaku.dialogue.tasks.task import Task
from tsuyaku.models.text.language import Language

MOST_OPTIONS = 24
_REQUESTS_NAMED = 8

Tap = tuple[str, str | None] | bool  # A slot and its value; a slot to be asked for again; or yes or no.


@dataclass(frozen=True, slots=True)
class Question:
    text: str
    options: tuple[tuple[str, Tap], ...] = ()

    @property
    def labels(self) -> tuple[str, ...]:
        return tuple(label for label, _ in self.options)


@dataclass(frozen=True, slots=True)
class Wording:
    task: Task
    language: Language

    def prompt(self, name: str, **fields: object) -> str:
        own = self.task.entry.prompts.get(name)
        return fill(own[self.language] if own else stock_prompts()[name][self.language], fields)

    def title(self, request: str | None) -> str:
        return (self.task.requests[request].title if request else self.task.entry.title)[self.language]

    def label(self, slot: str) -> str:
        return self.task.slots[slot].entry.name[self.language]

    def value(self, slot: str, value: str) -> str:
        return self.title(value) if slot == REQUEST else self.task.slots[slot].write(value, self.language)

    def values(self, values: Mapping[str, str]) -> str:
        """In the order of the file's slots, each as its `say` has it."""
        said = [
            (slot.entry.say[self.language] if slot.entry.say else "{}").replace(
                "{}", self.value(name, values[name])
            )
            for name, slot in self.task.slots.items()
            if name in values
        ]
        return self.prompt("comma").join(said)

    def summary(self, request: str, values: Mapping[str, str]) -> str:
        """For the staff, who did not hear the questions, so each value has its label."""
        labelled = [
            self.prompt("labelled", slot=self.label(slot), value=self.value(slot, values[slot]))
            for slot in values
        ]
        return self._headed("summary", request, self.prompt("comma").join(labelled))

    def yes_or_no(self, text: str) -> Question:
        return Question(text, ((self.prompt("yes"), True), (self.prompt("no"), False)))

    def opening(self, prompt: str) -> Question:
        [first, *others] = self.task.domain.requests.values()
        slot = REQUEST if others or not first.needs else first.needs[0]
        return Question(self.prompt(prompt, title=self.title(None)), self._options(slot, Belief()))

    def choice(self, requests: Sequence[str]) -> Question:
        text = self.prompt("which of", requests=self._listing([*map(self.title, requests)], last="or"))
        return Question(capitalised(text), tuple((self.title(name), (REQUEST, name)) for name in requests))

    def question(self, move: Move, belief: Belief) -> Question:
        if move.kind == "confirm":
            return self.yes_or_no(self._read_back(move))
        if move.kind == "mend":
            labels = [
                self.title(move.request) if slot == REQUEST else self.label(slot) for slot in move.slots
            ]
            return Question(
                self.prompt("mend"), tuple(zip(labels, ((slot, None) for slot in move.slots), strict=True))
            )
        [first, *others] = move.slots
        if first == REQUEST:
            return Question(
                self.prompt("which request", requests=self.requests()), self._options(first, belief)
            )
        own = None if others else self.task.slots[first].entry.ask
        text = (
            own[self.language]
            if own
            else self.prompt("ask", slots=self._listing([*map(self.label, move.slots)]))
        )
        # A screen offers the first slot's values, and the rest are asked for in their turn.
        return Question(text, self._options(first, belief))

    def requests(self, others: Sequence[str] = ()) -> str:
        """What the kiosk can do: this task's requests, and the titles of any other tasks."""
        return self._listing(
            [*map(self.title, list(self.task.requests)[:_REQUESTS_NAMED]), *others], last="comma"
        )

    def outcome(self, request: str, values: Mapping[str, str], number: int, rows: Sequence[Row]) -> str:
        entry = self.task.requests[request]
        fields: dict[str, object] = {slot: self.value(slot, value) for slot, value in values.items()}
        fields |= {"values": self.values(values), "number": number, "count": len(rows)}
        if entry.search is None:
            return (
                fill(entry.done[self.language], fields) if entry.done else self.prompt("done", number=number)
            )
        lines = [self._row(entry.search.row[self.language], row) for row in rows[: entry.search.most]]
        template = entry.search.found if rows else entry.search.nothing
        return fill(template[self.language], fields | {"rows": join(lines, self.language)})

    def frame(self, request: str | None, belief: Belief) -> tuple[ShownSlot, ...]:
        kind = self.task.domain.requests.get(request or "")
        shown = []
        for slot in kind.slots if kind else [each for each in self.task.slots if each in belief.held]:
            held = belief.held.get(slot)
            value, text = (held.value, self.value(slot, held.value)) if held else (None, "")
            needed = kind is not None and slot in kind.needs
            shown.append(
                ShownSlot(slot, self.label(slot), value, text, needed, bool(held and held.confirmed))
            )
        return tuple(shown)

    def _read_back(self, move: Move) -> str:
        request, values = move.values.get(REQUEST), self.values(move.values)
        own = self.task.requests[move.request].confirm if move.request and values else None
        if own:
            return fill(own[self.language], {"values": values})
        return capitalised(
            self.prompt("confirm", values=self._headed("headed", request, values) if request else values)
        )

    def _headed(self, prompt: str, request: str, values: str) -> str:
        title = self.title(request)
        return self.prompt(prompt, title=title, values=values) if values else title

    def _options(self, name: str, belief: Belief) -> tuple[tuple[str, Tap], ...]:
        values = self.task.domain.candidates(name, belief.values)
        if name != REQUEST:
            slot, allowed = self.task.slots[name], set(values)
            numbers = range(slot.entry.min or 0, slot.entry.max + 1) if slot.entry.max is not None else ()
            values = [value for value in (*slot.plain, *map(str, numbers)) if value in allowed]
        return tuple((self.value(name, value), (name, value)) for value in values[:MOST_OPTIONS])

    def _listing(self, items: Sequence[str], last: str = "and") -> str:
        opening = self.prompt("comma").join(items[:-1])
        return opening + self.prompt(last) + items[-1] if opening else items[-1]

    def _row(self, template: str, row: Row) -> str:
        cells = {name: listed(cell(row, name, self.language)) for name in FIELD.findall(template)}
        return fill(template, {name: each[0] if each else "" for name, each in cells.items()})


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]
