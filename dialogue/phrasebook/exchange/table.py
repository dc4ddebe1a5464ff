"""Finding the header of a table, and reading the rows under it."""

import re
import tomllib
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from tsuyaku.dialogue.phrasebook.exchange.rows import Fault, Row, RowChecker, UnreadableError, fold

HEADER_WITHIN = 20  # Rows that are not empty. Titles and notes may come first.
NO_HEADER = f"no header in the first {HEADER_WITHIN} rows: name two columns ja and en (or 日本語 and 英語)"

_HEADINGS = tomllib.loads(Path(__file__).with_name("headings.toml").read_text(encoding="utf-8"))
_COLUMN_OF = {fold(heading): column for column, headings in _HEADINGS.items() for heading in headings}
_LONGEST_HEADING = 60


@dataclass(frozen=True, slots=True)
class Record:
    """One line of a table. A cell is a fault when it holds something that is not text."""

    line: int
    cells: Sequence[str | Fault]

    @property
    def is_empty(self) -> bool:
        return all(isinstance(cell, str) and not cell.strip() for cell in self.cells)


@dataclass(frozen=True, slots=True)
class Header:
    """Where each column is. `width` reaches the last column that has a heading."""

    ja: int
    en: int
    scene: int | None
    width: int
    names: tuple[str | Fault, str | Fault]


def find_header(records: Iterator[Record]) -> Header | None:
    """Consume `records` up to and including the header."""
    for record in islice((record for record in records if not record.is_empty), HEADER_WITHIN):
        columns = [_column(cell) for cell in record.cells]
        if "ja" not in columns or "en" not in columns:
            continue
        for column in _HEADINGS:
            if columns.count(column) > 1:
                raise UnreadableError(f"line {record.line}: more than one column is headed {column}")
        width = max(index for index, cell in enumerate(record.cells, 1) if not Record(0, [cell]).is_empty)
        scene = columns.index("scene") if "scene" in columns else None
        ja, en = columns.index("ja"), columns.index("en")
        return Header(ja, en, scene, width, (record.cells[ja], record.cells[en]))
    return None


def _column(cell: str | Fault) -> str | None:
    """The column that a heading names, also as 「英語 (English)」 or 「場面(任意)」."""
    if isinstance(cell, Fault) or len(cell) > _LONGEST_HEADING:
        return None
    heading = unicodedata.normalize("NFKC", cell)
    if column := _COLUMN_OF.get(fold(heading)):
        return column
    parts = [fold(part) for part in re.split(r"[(/\n※]", heading)]
    first, *others = [_COLUMN_OF.get(part) for part in parts]
    is_reading = any(re.search("よみ|読み|かな|カナ|ローマ字|romaji|reading|kana", part) for part in parts)
    return first if not is_reading and all(other in (None, first) for other in others) else None


def table_rows(
    records: Iterable[Record], header: Header, checker: RowChecker, sheet: str = ""
) -> Iterator[Row | Fault]:
    """The rows under a header. Other columns, such as a row number or a note, are ignored."""
    for record in records:
        cells = [_cell(record, index) for index in (header.ja, header.en, header.scene)]
        is_repeated_header = cells[:2] == list(header.names)  # As in files joined end to end.
        if Record(record.line, cells).is_empty or is_repeated_header:
            continue
        texts = [cell for cell in cells if isinstance(cell, str)]
        if faults := [cell for cell in cells if isinstance(cell, Fault)]:
            yield Fault(record.line, faults[0].cause, sheet)
        else:
            yield checker.check(texts[0], texts[1], texts[2], record.line, sheet)


def _cell(record: Record, index: int | None) -> str | Fault:
    return record.cells[index] if index is not None and index < len(record.cells) else ""
