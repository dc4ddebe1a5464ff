"""Each slot's values and wordings: those that the file lists, those its forms make, and the table's."""

from collections.abc import Sequence
from itertools import product

from tsuyaku.dialogue.tasks.schema import Either, SlotEntry, suggest
from tsuyaku.dialogue.tasks.source import Mistake, Place, Source
from tsuyaku.dialogue.tasks.table import Table, cell, heading, listed, number_in
from tsuyaku.dialogue.tasks.task import Slot, Wordings
from tsuyaku.models.text.language import LANGUAGES
from tsuyaku.models.text.quantities import KINDS
from tsuyaku.models.text.words import normalise

MOST_WORDINGS = 50_000  # In one slot.
_WIDEST_RANGE = 10_000
# How many values the planner reckons with where the file gives no range.
_OPEN_VOCABULARY = {"time": 288, "date": 366, "day_of_month": 31, "month": 12, "room": 500, "code": 1000}
_OTHER_VOCABULARY = 100


def build_slot(name: str, entry: SlotEntry, table: Table | None, source: Source) -> Slot:
    place: Place = ("slots", name)
    _check_kinds(entry, place, source)
    wordings = {
        value: _wordings(value, given, (*place, "values", value), source)
        for value, given in entry.values.items()
    }
    if entry.column and not (table and table.has(heading(entry.column))):
        near = suggest(entry.column, list(table.columns)) if table else ": the task has no table"
        source.fault((*place, "column"), f"there is no column {entry.column}{near}")
    elif entry.column and table:
        if not entry.values and not entry.kind:
            wordings = _from_column(entry.column, table)
        _check_cells(name, entry, list(wordings), table, source)
    if not (wordings or entry.kind or source.mistakes):
        source.fault(place, f"the slot {name} needs values, a kind, or a column with something in it")
    plain = tuple(wordings)
    wordings |= _from_forms(entry, wordings, place, source)
    _check_distinct(wordings, place, source)
    return Slot(name, entry, wordings, plain)


def vocabulary_of(slot: Slot) -> list[str]:
    """For the planner, which only counts and compares them, numbers stand in for times, dates and codes."""
    entry = slot.entry
    if entry.min is not None and entry.max is not None:
        numbers = range(entry.min, entry.max + 1)
    else:
        numbers = range(sum(_OPEN_VOCABULARY.get(kind, _OTHER_VOCABULARY) for kind in entry.kind))
    return list(dict.fromkeys([*slot.wordings, *map(str, numbers)]))


def _wordings(key: str, given: Either, place: Place, source: Source) -> Wordings:
    if not given.ja:
        source.fault(place, f"{key} has no Japanese wording (ja)")
    return {"en": given.en or (normalise(key),), "ja": given.ja or (key,)}


def _from_column(column: str, table: Table) -> dict[str, Wordings]:
    found: dict[str, Wordings] = {}
    for row in table.rows:
        en, ja = (tuple(listed(cell(row, column, language))) for language in ("en", "ja"))
        if en:
            found.setdefault(en[0], {"en": en, "ja": ja or en})
    return found


def _from_forms(
    entry: SlotEntry, plain: dict[str, Wordings], place: Place, source: Source
) -> dict[str, Wordings]:
    made: dict[str, Wordings] = {}
    count = sum(len(each[language]) for each in plain.values() for language in LANGUAGES)
    patterns = sum(max(len(form.en), len(form.ja), 1) for form in entry.forms.values())
    if count * (1 + patterns) > MOST_WORDINGS:
        source.fault(place, f"the slot has more than {MOST_WORDINGS:,} wordings")
        return made
    for key, given in entry.forms.items():
        form = _wordings(key, given, (*place, "forms", key), source)
        if any(each.count("{}") != 1 for each in (key, *form["en"], *form["ja"])):
            source.fault((*place, "forms", key), "a form needs {} once, where the value goes")
            continue
        for value, wordings in plain.items():
            made[key.replace("{}", value)] = {
                language: tuple(
                    pattern.replace("{}", wording)
                    for pattern, wording in product(form[language], wordings[language])
                )
                for language in LANGUAGES
            }
    return made


def _check_kinds(entry: SlotEntry, place: Place, source: Source) -> None:
    for kind in entry.kind:
        if kind not in KINDS:
            source.fault((*place, "kind"), f"there is no kind {kind}{suggest(kind, sorted(KINDS))}")
    if entry.min is not None or entry.max is not None:
        at = (*place, "min" if entry.min is not None else "max")
        if entry.min is None or entry.max is None or not 0 <= entry.min <= entry.max <= _WIDEST_RANGE:
            source.fault(at, f"give both min and max, in order, from 0 to {_WIDEST_RANGE:,}")
        elif not entry.kind or {"time", "date"} & set(entry.kind):
            source.fault(at, "min and max are for a slot whose kind is a whole number")
    if entry.match != "equal" and not (entry.kind and entry.column):
        source.fault((*place, "match"), f"to match {entry.match}, the slot needs a kind and a column")
    for language in LANGUAGES:
        if any(cue.count("{}") != 1 for cue in entry.cues[language]):
            source.fault((*place, "cues", language), "a cue needs {} once, where the value goes")
        if entry.say and entry.say[language].count("{}") != 1:
            source.fault((*place, "say", language), "say needs {} once, where the value goes")


def _check_cells(name: str, entry: SlotEntry, values: Sequence[str], table: Table, source: Source) -> None:
    """A cell that no value can match would hide its row from every search."""
    known = {value.lower() for value in values}
    for row, line in zip(table.rows, table.lines, strict=True):
        text = cell(row, entry.column or "")
        if entry.match != "equal" and text and number_in(text) is None:
            source.mistakes.append(
                Mistake(table.path, line, f"{entry.column} should be a number, not {text}")
            )
        elif entry.values and not entry.kind:
            for item in listed(text):
                if item.lower() not in known:
                    problem = f"{item} is not a value of the slot {name}{suggest(item, list(values[:200]))}"
                    source.mistakes.append(Mistake(table.path, line, problem))


def _check_distinct(wordings: dict[str, Wordings], place: Place, source: Source) -> None:
    for language in LANGUAGES:
        meaning: dict[str, str] = {}
        for value, each in wordings.items():
            for wording in each[language]:
                if (other := meaning.setdefault(wording.lower(), value)) != value:
                    source.fault((*place, "values", value), f"{wording} stands for both {other} and {value}")
