"""Excel workbooks (xlsx)."""

import datetime
import io
import re
import warnings
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import closing
from itertools import zip_longest
from typing import Any

from tsuyaku.dialogue.phrasebook.exchange.rows import MAX_ROWS, Fault, Row, RowChecker, UnreadableError
from tsuyaku.dialogue.phrasebook.exchange.table import NO_HEADER, Record, find_header, table_rows

MAX_UNPACKED_BYTES = 50 * 2**20
MAX_PARTS = 1000
MAX_COLUMNS = 50
_MAX_SHEET_ROWS = 2 * MAX_ROWS  # Empty ones included.
_DOCTYPES = [b"<!DOCTYPE", "<!DOCTYPE".encode("utf-16-le"), "<!DOCTYPE".encode("utf-16-be")]
_DAMAGED = "this is not an xlsx workbook, or it is damaged"


def read_workbook(data: bytes, checker: RowChecker) -> list[Row | Fault]:
    """The rows of every visible sheet that has a header."""
    _check_archive(data)
    sheets = {title: iter(records) for title, records in _sheets(data).items()}
    headers = {title: header for title, records in sheets.items() if (header := find_header(records))}
    if not headers:
        raise UnreadableError(NO_HEADER)
    results: list[Row | Fault] = []
    for title, header in headers.items():
        results += table_rows(sheets[title], header, checker, title if len(headers) > 1 else "")
    return results


def _check_archive(data: bytes) -> None:
    """Refuse a bomb before parsing it. zipfile never yields more than the size that a part declares."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            parts = archive.infolist()
            if len(parts) > MAX_PARTS or sum(part.file_size for part in parts) > MAX_UNPACKED_BYTES:
                limits = f"{MAX_UNPACKED_BYTES // 2**20} MB or {MAX_PARTS:,} parts"
                raise UnreadableError(f"the workbook unpacks to more than {limits}; save its table as CSV")
            for part in parts:
                if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                    raise UnreadableError(_DAMAGED)
                with archive.open(part) as stream:
                    content = stream.read(part.file_size)
                if part.filename.endswith((".xml", ".rels")) and any(mark in content for mark in _DOCTYPES):
                    raise UnreadableError("the workbook declares XML entities, which are not accepted")
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError):
        raise UnreadableError(_DAMAGED) from None


def _sheets(data: bytes) -> dict[str, list[Record]]:
    import openpyxl  # Slow to import, and few runs need it.

    def opened(*, data_only: bool) -> "closing[Any]":
        return closing(
            openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=data_only, keep_links=False)
        )

    try:
        # A workbook is read twice, because only its formulas tell an empty cell from one never calculated.
        with (
            warnings.catch_warnings(action="ignore"),
            opened(data_only=True) as values,
            opened(data_only=False) as formulas,
        ):
            return {
                sheet.title: list(_records(sheet, formulas[sheet.title]))
                for sheet in values.worksheets
                if sheet.sheet_state == "visible"
            }
    except UnreadableError:
        raise
    except Exception:  # openpyxl answers a malformed part with whatever error it runs into.
        raise UnreadableError(_DAMAGED) from None


def _records(values: Any, formulas: Any) -> Iterator[Record]:
    for sheet in (values, formulas):
        sheet.reset_dimensions()  # Some programs write a size that leaves rows out.
    rows = zip_longest(values.iter_rows(max_col=MAX_COLUMNS), formulas.iter_rows(max_col=MAX_COLUMNS))
    for line, (cells, sources) in enumerate(rows, 1):
        if all(source.value is None for source in sources):
            if line > 2**20:  # Past Excel's own last row.
                raise UnreadableError(_DAMAGED)
            continue
        if line > _MAX_SHEET_ROWS:
            raise UnreadableError(f"more than {MAX_ROWS:,} rows; split the file")
        yield Record(line, [_text(cell, source, line) for cell, source in zip(cells, sources, strict=True)])


def _text(cell: Any, source: Any, line: int) -> str | Fault:
    value = cell.value
    if value is None:
        uncalculated = source.data_type == "f" and cell.data_type == "n"
        return (
            Fault(line, "a formula has no saved result (open the file and save it)") if uncalculated else ""
        )
    if isinstance(value, str):
        return re.sub("_x000[9AD]_", " ", value)  # How Excel stores a tab or a line break.
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Fault(line, "Excel has made a cell a date or time (format it as text and type it again)")
    if re.fullmatch("0+", cell.number_format) and value == int(value):
        return str(int(value)).zfill(len(cell.number_format))  # Room 0086
    if cell.number_format not in ("General", "@"):
        return Fault(line, "a cell is a formatted number (format it as text and type it again)")
    return str(value)
