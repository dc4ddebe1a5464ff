"""From a task file to a `Task`, with every name that it uses checked against what it defines."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from itertools import combinations
from pathlib import Path

from tsuyaku.dialogue.planning.domain import REQUEST, Constraint, Domain, RequestType
from tsuyaku.dialogue.tasks.schema import Both, ConstraintEntry, RequestEntry, TaskEntry, read_entry, suggest
from tsuyaku.dialogue.tasks.slot_values import build_slot, vocabulary_of
from tsuyaku.dialogue.tasks.source import Mistake, Place, Source, TaskFileError
from tsuyaku.dialogue.tasks.stock import FIELD, stock_prompts
from tsuyaku.dialogue.tasks.table import Row, Table, cell, heading, listed, number_in, read_table
from tsuyaku.dialogue.tasks.task import Slot, Task
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.text.language import LANGUAGES

SHIPPED = Path(__file__).with_name("shipped")
_RESERVED = (REQUEST, "number", "values", "count", "rows")


def load_task(path: Path) -> Task:
    """Raises `TaskFileError`, which lists the mistakes with their lines."""
    source = Source(path)
    entry = read_entry(source)
    table = _table(entry, source)
    slots = {name: build_slot(name, slot, table, source) for name, slot in entry.slots.items()}
    for name, request in entry.requests.items():
        _check_request(name, request, entry, table, source)
    _check_whole(entry, source)
    source.raise_mistakes()

    constraints = [
        constraint
        for index, given in enumerate(entry.constraints)
        for constraint in _constraints(given, slots, table, ("constraints", index), source)
    ]
    source.raise_mistakes()
    requests = [RequestType(name, each.needs, each.may) for name, each in entry.requests.items()]
    domain = Domain({name: vocabulary_of(slot) for name, slot in slots.items()}, requests, constraints)
    return Task(path, entry, slots, domain, table)


def _table(entry: TaskEntry, source: Source) -> Table | None:
    if entry.table is None:
        return None
    searches = [request.search for request in entry.requests.values() if request.search]
    wanted = [slot.column for slot in entry.slots.values() if slot.column]
    wanted += [field for search in searches for field in FIELD.findall(search.row.en)]
    try:
        table = read_table(
            source.path.parent / entry.table.file, entry.table.name, list(dict.fromkeys(wanted))
        )
    except TaskFileError as error:
        raise TaskFileError([*source.mistakes, *error.mistakes]) from None
    except TsuyakuError as error:
        source.fault(("table", "file"), str(error))
        raise TaskFileError(source.mistakes) from None
    if (column := entry.table.sort) is None:
        return table
    if not table.has(heading(column)):
        source.fault(("table", "sort"), f"there is no column {column}{suggest(column, list(table.columns))}")

    def rank(index: int) -> tuple[bool, float, str]:
        text = cell(table.rows[index], column)
        number = number_in(text)
        return number is None, number or 0, text

    order = sorted(range(len(table.rows)), key=rank)
    return replace(
        table, rows=tuple(table.rows[at] for at in order), lines=tuple(table.lines[at] for at in order)
    )


def _check_request(
    name: str, request: RequestEntry, entry: TaskEntry, table: Table | None, source: Source
) -> None:
    place: Place = ("requests", name)
    _check_names(request.needs, entry.slots, "slot", (*place, "needs"), source)
    _check_names(request.may, entry.slots, "slot", (*place, "may"), source)
    _check_names(request.followed_by, entry.requests, "request", (*place, "followed_by"), source)
    slots = [*request.needs, *request.may]
    for slot in {slot for slot in slots if slots.count(slot) > 1}:
        source.fault((*place, "may" if slot in request.may else "needs"), f"{slot} is listed twice")
    _check_fields(request.done, [*request.needs, "values", "number"], (*place, "done"), source)
    _check_fields(request.confirm, ["values"], (*place, "confirm"), source, needed="values")
    if search := request.search:
        if table is None:
            source.fault((*place, "search"), "a search needs the task to have a table")
            return
        fields = [*request.needs, "values", "count"]
        columns = [re.sub("_(?:en|ja)$", "", column) for column in table.columns]
        columns = [*table.columns, *filter(table.has, columns)]
        _check_fields(search.found, [*fields, "rows"], (*place, "search", "found"), source, needed="rows")
        _check_fields(search.nothing, fields, (*place, "search", "nothing"), source)
        _check_fields(search.row, columns, (*place, "search", "row"), source)
        _check_spoken_cells(search.row, table, source)


def _check_spoken_cells(template: Both[str], table: Table, source: Source) -> None:
    """An empty cell would leave a hole in a sentence. It also gives away a spreadsheet's row of totals."""
    for language in LANGUAGES:
        for column in filter(table.has, FIELD.findall(template[language])):
            for row, line in zip(table.rows, table.lines, strict=True):
                if not cell(row, column, language):
                    source.mistakes.append(
                        Mistake(table.path, line, f"{column} is empty, and has to be spoken")
                    )


def _check_whole(entry: TaskEntry, source: Source) -> None:
    used = {slot for request in entry.requests.values() for slot in (*request.needs, *request.may)}
    for slot in entry.slots:
        if slot in _RESERVED:
            source.fault(("slots", slot), f"a slot cannot be called {slot}")
        elif slot not in used and not source.mistakes:
            source.fault(("slots", slot), f"no request needs or may have the slot {slot}")
    stock = stock_prompts()
    for name, prompt in entry.prompts.items():
        if _check_names([name], stock, "prompt", ("prompts", name), source):
            fields = FIELD.findall(stock[name]["en"])
            needed = "values" if "values" in fields else None  # A read-back with no values confirms nothing.
            _check_fields(prompt, fields, ("prompts", name), source, needed)
    for language in LANGUAGES:
        owners: dict[str, str] = {}
        for name, request in entry.requests.items():
            for index, example in enumerate(request.examples[language]):
                if (owner := owners.setdefault(example.lower(), name)) != name:
                    place = ("requests", name, "examples", language, index)
                    source.fault(place, f"{example} is also an example of {owner}")


def _check_names(
    names: Collection[str], known: Collection[str], what: str, place: Place, source: Source
) -> bool:
    unknown = [(index, name) for index, name in enumerate(names) if name not in known]
    for index, name in unknown:
        source.fault((*place, index), f"there is no {what} {name}{suggest(name, list(known))}")
    return not unknown


def _check_fields(
    text: Both[str] | None, fields: list[str], place: Place, source: Source, needed: str | None = None
) -> None:
    if text is None:
        return
    for language in LANGUAGES:
        used = FIELD.findall(text[language])
        for field in used:
            if field not in fields:
                known = ", ".join(f"{{{each}}}" for each in dict.fromkeys(fields)) or "none"
                source.fault(
                    (*place, language), f"{{{field}}} cannot be filled here; the fields are: {known}"
                )
        if needed and needed not in used:
            source.fault((*place, language), f"this needs {{{needed}}} in it")


def _constraints(
    entry: ConstraintEntry, slots: Mapping[str, Slot], table: Table | None, place: Place, source: Source
) -> Iterator[Constraint]:
    if entry.table and not (entry.given or entry.then):
        searchable = [name for name, slot in slots.items() if slot.entry.column and not slot.entry.kind]
        if _check_names(entry.table, searchable, "slot with a column", (*place, "table"), source) and table:
            for first, second in combinations(entry.table, 2):
                yield Constraint.of_pairs(first, second, _pairs(slots[first], slots[second], table.rows))
        return
    if entry.table or not (entry.given and entry.then) or entry.given.keys() & entry.then.keys():
        source.fault(place, "a constraint has either if and then, about different slots, or table")
        return
    for key, side in (("if", entry.given), ("then", entry.then)):
        for name, values in side.items():
            if not _check_names([name], slots, "slot", (*place, key, name), source):
                return
            if slots[name].entry.kind and slots[name].entry.min is None:
                source.fault((*place, key, name), f"to be constrained, {name} needs a min and a max")
                return
            _check_names(values, vocabulary_of(slots[name]), f"{name} value", (*place, key, name), source)
    [(given, values)] = entry.given.items()
    for name, allowed in entry.then.items():
        yield Constraint(given, name, dict.fromkeys(values, frozenset(allowed)))


def _pairs(first: Slot, second: Slot, rows: Collection[Row]) -> Iterator[tuple[str, str]]:
    keys = [{value.lower(): value for value in slot.wordings} for slot in (first, second)]
    for row in rows:
        ones, others = (
            [known[item] for item in listed(cell(row, slot.entry.column or "").lower()) if item in known]
            for slot, known in zip((first, second), keys, strict=True)
        )
        yield from ((one, other) for one in ones for other in others)
