"""A task, checked and ready to use."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from tsuyaku.dialogue.planning.domain import Domain
from tsuyaku.dialogue.tasks.schema import RequestEntry, SlotEntry, TaskEntry
from tsuyaku.dialogue.tasks.table import Row, Table, cell, listed, number_in
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.text.language import LANGUAGES, Language
from tsuyaku.models.text.quantities import Quantity, as_kind, find_quantities, write_quantity
from tsuyaku.models.text.words import normalise

Wordings = Mapping[Language, tuple[str, ...]]  # The first is the one that the kiosk says.

_FORMS = {
    "time": re.compile(r"(?:[01]\d|2[0-3]):[0-5]\d|(?:[1-9]|1[0-2]):[0-5]\d\?"),
    "date": re.compile(r"(?:\d{4}-)?(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])"),
}


@dataclass(frozen=True, slots=True, eq=False)
class Slot:
    """A value is a string: a key of `wordings`, or the value of a quantity of one of the slot's kinds."""

    name: str
    entry: SlotEntry
    wordings: Mapping[str, Wordings]
    plain: tuple[str, ...]  # The listed values that are not made by a form.

    def value_of(self, quantity: Quantity) -> str | None:
        """What the slot makes of a quantity, whether or not that is in range."""
        fitting = (as_kind(quantity, kind) for kind in self.entry.kind)
        return next((each.value for each in fitting if each), None)

    def in_range(self, value: str) -> bool:
        if self.entry.min is None or self.entry.max is None or value in self.wordings:
            return True
        return value.isdigit() and self.entry.min <= int(value) <= self.entry.max

    def holds(self, value: str) -> bool:
        return value in self.wordings or (self._quantity(value) is not None and self.in_range(value))

    def write(self, value: str, language: Language) -> str:
        if value in self.wordings:
            return self.wordings[value][language][0]
        quantity = self._quantity(value)
        return write_quantity(quantity, language) if quantity else value

    def read(self, given: str) -> str:
        """The value that an operator means by a key, a wording or a quantity in either language."""
        text = normalise(given)
        if text in self.wordings:
            return text
        for value, wordings in self.wordings.items():
            if any(text.lower() == each.lower() for language in LANGUAGES for each in wordings[language]):
                return value
        mentions = [each for language in LANGUAGES for each in find_quantities(text[:100], language)]
        quantities = [self._quantity(text), *(each.quantity for each in mentions if text[each.end :] == "")]
        for quantity in filter(None, quantities):
            if (found := self.value_of(quantity)) and self.in_range(found):
                return found
        raise TsuyakuError(f"{given!r} is not a value of the slot {self.name}")

    def admits(self, row: Row, value: str) -> bool:
        text = cell(row, self.entry.column or "")
        if self.entry.match == "equal":
            return value.lower() in listed(text.lower())
        have, limit = number_in(text), number_in(value)
        if have is None or limit is None:
            return False
        return have <= limit if self.entry.match == "at most" else have >= limit

    def _quantity(self, value: str) -> Quantity | None:
        """Times and dates show their kind by their form; anything else is of the first kind that fits."""
        for kind in self.entry.kind:
            if kind not in _FORMS:
                if value.isascii() and (quantity := as_kind(Quantity("number", value), kind)):
                    return quantity
            elif _FORMS[kind].fullmatch(value):
                return Quantity(kind, value)
        return None


@dataclass(frozen=True, slots=True, eq=False)
class Task:
    path: Path
    entry: TaskEntry
    slots: Mapping[str, Slot]
    domain: Domain
    table: Table | None

    @property
    def name(self) -> str:
        return self.entry.task

    @property
    def requests(self) -> Mapping[str, RequestEntry]:
        return self.entry.requests

    def slot(self, name: str) -> Slot:
        if name not in self.slots:
            raise TsuyakuError(f"{self.name} has no slot {name}")
        return self.slots[name]

    def search(self, values: Mapping[str, str]) -> list[Row]:
        """The rows that agree with every value whose slot has a column, in the table's order."""
        tests = [(self.slots[slot], value) for slot, value in values.items() if self.slots[slot].entry.column]
        rows = self.table.rows if self.table else ()
        return [row for row in rows if all(slot.admits(row, value) for slot, value in tests)]

    def query(self, request: str | None, given: Mapping[str, str]) -> dict[str, str]:
        """An operator's values for a request, checked and made canonical."""
        if request is not None and request not in self.requests:
            raise TsuyakuError(f"{self.name} has no request {request}; it has {', '.join(self.requests)}")
        values: dict[str, str] = {}
        for slot, text in given.items():
            if request is None or slot not in self.domain.requests[request].slots:
                raise TsuyakuError(f"{request or 'a reply with no request'} has no slot {slot}")
            value = self.slots[slot].read(text)
            if clashes := self.domain.clashes(slot, value, values):
                raise TsuyakuError(f"{slot} cannot be {value} when {clashes[0]} is {values[clashes[0]]}")
            values[slot] = value
        return values
