"""A task's table, from CSV or SQLite. It is read once, whole, so a search never waits for a disk."""

import csv
import io
import re
import sqlite3
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from tsuyaku.dialogue.tasks.source import Mistake, TaskFileError, read_text
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.text.language import LANGUAGES, Language
from tsuyaku.models.text.words import normalise

MOST_ROWS = 20_000
_LARGEST_CSV = 8 << 20
_SQLITE_MARK = b"SQLite format 3\0"
_TITLE_LINES = 10  # A spreadsheet may have this many lines above its headings.
_NUMBER = re.compile(r"-?(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?")

Row = Mapping[str, str]
_Record = tuple[int, list[str]]  # A line number and its cells.


@dataclass(frozen=True, slots=True)
class Table:
    """A column that people hear comes as a pair, such as `name_en` and `name_ja`, and is called `name`."""

    path: Path
    columns: tuple[str, ...]
    rows: tuple[Row, ...]
    lines: tuple[int, ...]  # Of each row. In SQLite, its position.

    def has(self, column: str) -> bool:
        return column in self.columns or all(f"{column}_{each}" in self.columns for each in LANGUAGES)


def heading(text: str) -> str:
    """One form for "Name EN", "name-en" and "name_en"."""
    return re.sub(r"[\s-]+", "_", normalise(text).lower())


def cell(row: Row, column: str, language: Language = "en") -> str:
    column = heading(column)
    return row.get(f"{column}_{language}", row.get(column, ""))


def listed(text: str) -> list[str]:
    """A cell may hold several values or wordings, with | between them."""
    return [item.strip() for item in text.split("|") if item.strip()]


def number_in(text: str) -> float | None:
    return float(text.replace(",", "")) if _NUMBER.fullmatch(text) else None


def read_table(path: Path, name: str | None, wanted: Sequence[str]) -> Table:
    """`name` picks a table of a database. The `wanted` columns show which line of a CSV has the headings."""
    try:
        with path.open("rb") as file:
            is_database = file.read(len(_SQLITE_MARK)) == _SQLITE_MARK
    except (OSError, ValueError) as error:
        raise TsuyakuError(f"{path} cannot be read: {getattr(error, 'strerror', error)}") from None
    (line, headings), *records = _from_database(path, name) if is_database else _from_csv(path, wanted)
    if len(records) > MOST_ROWS:
        raise TsuyakuError(f"{path} has more than {MOST_ROWS:,} rows")
    columns = [heading(each) for each in headings]
    while columns and not columns[-1]:
        columns.pop()
    twice = {each for each in columns if each and columns.count(each) > 1}
    mistakes = [Mistake(path, line, f"there are two columns called {each}") for each in twice]
    rows = []
    for line, cells in records:
        if any(cells[len(columns) :]):
            mistakes.append(Mistake(path, line, "more cells than headings; quote any text with a comma"))
        padded = cells + [""] * len(columns)
        rows.append({column: text for column, text in zip(columns, padded, strict=False) if column})
    if mistakes:
        raise TaskFileError(mistakes)
    return Table(path, tuple(filter(None, columns)), tuple(rows), tuple(line for line, _ in records))


def _from_csv(path: Path, wanted: Sequence[str]) -> list[_Record]:
    text = read_text(path, _LARGEST_CSV)
    names = {heading(column) + ending for column in wanted for ending in ("", "_en", "_ja")}
    lines = list(islice(io.StringIO(text, newline=""), _TITLE_LINES))
    found = [
        (sum(heading(each.strip().strip('"')) in names for each in line.split(delimiter)), -above, delimiter)
        for above, line in enumerate(lines)
        for delimiter in ",;\t"
    ]
    matches, above, delimiter = max(found, key=lambda each: each[:2], default=(0, 0, ","))
    if not matches:
        raise TaskFileError([Mistake(path, 1, f"no line has the headings {', '.join(wanted)}")])
    return list(islice(_records(path, text, delimiter, -above), MOST_ROWS + 2))


def _records(path: Path, text: str, delimiter: str, skipped: int) -> Iterator[_Record]:
    lines = islice(io.StringIO(text, newline=""), skipped, None)
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
    line = skipped + 1
    try:
        for record in reader:
            if any(cells := [_as_text(each) for each in record]):
                yield line, cells
            line = skipped + reader.line_num + 1
    except csv.Error:
        raise TaskFileError([Mistake(path, line, "a quotation mark is unmatched or out of place")]) from None


def _from_database(path: Path, name: str | None) -> list[_Record]:
    try:
        with closing(sqlite3.connect(f"{path.resolve().as_uri()}?mode=ro", uri=True)) as database:
            listing = "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite_%'"
            names = [each for (each,) in database.execute(listing)]
            chosen = name or (names[0] if len(names) == 1 else "")
            if chosen not in names:
                raise TsuyakuError(f"table.name should be one of the tables in {path}: {', '.join(names)}")
            quoted = chosen.replace('"', '""')
            cursor = database.execute(f'SELECT * FROM "{quoted}" LIMIT {MOST_ROWS + 1}')
            headings = [column[0] for column in cursor.description]
            return [(1, headings), *((at, list(map(_as_text, row))) for at, row in enumerate(cursor, 1))]
    except sqlite3.Error as error:
        raise TsuyakuError(f"{path} cannot be read: {error}") from None


def _as_text(value: object) -> str:
    """A whole number loses the point that a spreadsheet or a database gave it, since it will be spoken."""
    if value is None or isinstance(value, bytes):
        return ""
    return re.sub(r"^(\d+)\.0+$", r"\1", normalise(str(value)))
