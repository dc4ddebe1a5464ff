"""CSV and TSV."""

import csv
import io
import re
from collections.abc import Iterable, Iterator

from tsuyaku.dialogue.phrasebook.exchange.decoding import decode
from tsuyaku.dialogue.phrasebook.exchange.rows import Fault, Row, RowChecker, UnreadableError
from tsuyaku.dialogue.phrasebook.exchange.table import NO_HEADER, Header, Record, find_header, table_rows

_DELIMITERS = ",\t;|"
# Japanese Excel starts a formula on the full-width signs too. Apostrophes already there are guarded as well,
# so that taking one off is always the exact inverse.
_FORMULA = re.compile(r"'*\s*[=+\-@＝＋－＠]")


def read_delimited(data: bytes, checker: RowChecker) -> Iterator[Row | Fault]:
    """The delimiter is whichever one reveals a header, so a file's name need not tell the truth."""
    text = decode(data)
    for delimiter in _DELIMITERS:
        records = _records(text, delimiter)
        if header := find_header(records):
            return table_rows((_checked(record, header) for record in records), header, checker)
    raise UnreadableError(NO_HEADER)


def _records(text: str, delimiter: str) -> Iterator[Record]:
    lines = io.StringIO(text, newline="").readlines()
    position = 0
    while position < len(lines):
        rest = (lines[index] for index in range(position, len(lines)))
        reader = csv.reader(rest, delimiter=delimiter, skipinitialspace=True, strict=True)
        try:
            cells: list[str | Fault] = [_unguarded(cell) for cell in next(reader)]
            used = reader.line_num
        except csv.Error:
            cells, used = _loosely(lines[position], delimiter, position + 1), 1
        yield Record(position + 1, cells)
        position += used


def _loosely(line: str, delimiter: str, number: int) -> list[str | Fault]:
    """A line that breaks the rules of quoting. It must not swallow the lines after it."""
    tidied = re.sub(rf'" +(?={re.escape(delimiter)}|\s*$)', '"', line)
    try:
        cells = next(csv.reader([tidied], delimiter=delimiter, skipinitialspace=True, strict=True))
    except csv.Error:
        if delimiter == "\t" and line.count('"') % 2 == 0:  # Plain TSV has no quoting: "Kaiseki" is a meal.
            return list(line.split(delimiter))
        return [Fault(number, "a quotation mark is unmatched or out of place, or a cell is far too long")]
    return [_unguarded(cell) for cell in cells]


def _checked(record: Record, header: Header) -> Record:
    """An unquoted comma cuts a sentence short and pushes the rest past the last heading."""
    fault = next((cell for cell in record.cells if isinstance(cell, Fault)), None)
    if not fault and not Record(record.line, record.cells[header.width :]).is_empty:
        fault = Fault(
            record.line, "more cells than headings (quote any text with a comma, and head every column)"
        )
    return Record(record.line, [fault] * header.width) if fault else record


def write_delimited(rows: Iterable[Row], delimiter: str) -> bytes:
    """UTF-8 with a byte-order mark, without which Japanese Excel assumes CP932.

    Every cell is quoted, so that a spreadsheet that splits on semicolons finds no formula inside one.
    """
    text = io.StringIO(newline="")
    writer = csv.writer(text, delimiter=delimiter, quoting=csv.QUOTE_ALL)
    writer.writerow(["ja", "en", "scene"])
    writer.writerows([_guarded(cell) for cell in (row.ja, row.en, row.scene or "")] for row in rows)
    return text.getvalue().encode("utf-8-sig")


def _guarded(cell: str) -> str:
    return "'" + cell if _FORMULA.match(cell) else cell


def _unguarded(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell
