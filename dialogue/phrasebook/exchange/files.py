"""Reading and writing a venue's file, whichever format it is in."""

import re
from collections.abc import Collection, Iterable, Mapping
from pathlib import Path

from tsuyaku.dialogue.phrasebook.exchange.delimited import read_delimited, write_delimited
from tsuyaku.dialogue.phrasebook.exchange.rows import (
    MAX_FILE_BYTES,
    Fault,
    Row,
    RowChecker,
    UnreadableError,
    collect,
)
from tsuyaku.dialogue.phrasebook.exchange.tmx import read_tmx, write_tmx
from tsuyaku.dialogue.phrasebook.exchange.workbook import read_workbook
from tsuyaku.models.atomic import write_atomically
from tsuyaku.models.errors import TsuyakuError

_ZIP = b"PK\x03\x04"
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_XML = re.compile(rb"[\xef\xbb\xbf\xfe\xff\s]*<(?:\?xml|tmx|!DOCTYPE|!--)")


def read_rows(path: Path, scenes: Collection[str] | Mapping[str, str]) -> list[Row]:
    """Every row of a CSV, TSV, xlsx or TMX file, or one error that names every bad line.

    `scenes` is the scenes' ids, or a mapping to the id from each other name that a scene may go by.
    """
    try:
        with path.open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
        return collect(_read(data, RowChecker(scenes)))
    except OSError as error:
        raise TsuyakuError(f"cannot read {path}: {error.strerror}") from None
    except UnreadableError as error:
        raise TsuyakuError(f"{path}: {error}") from None


def _read(data: bytes, checker: RowChecker) -> Iterable[Row | Fault]:
    """The content decides the format, because people rename files."""
    if len(data) > MAX_FILE_BYTES:
        raise UnreadableError(f"larger than {MAX_FILE_BYTES // 2**20} MB; split the file")
    if not data.strip():
        raise UnreadableError("the file is empty")
    if data.startswith(_OLD_OFFICE):
        raise UnreadableError("an old (xls) or password-protected workbook; save it as plain xlsx or CSV")
    if data.startswith(_ZIP):
        return read_workbook(data, checker)
    if _XML.match(data[:1024].replace(b"\0", b"")):
        return read_tmx(data, checker)
    return read_delimited(data, checker)


def write_rows(path: Path, rows: Iterable[Row]) -> None:
    """Write CSV, TSV or TMX, as the name ends. The file is replaced whole or not at all."""
    suffix = path.suffix.lower()
    if suffix not in (".csv", ".tsv", ".tmx"):
        raise TsuyakuError(f"cannot write {path}: the name must end in .csv, .tsv or .tmx")
    data = write_tmx(rows) if suffix == ".tmx" else write_delimited(rows, "," if suffix == ".csv" else "\t")
    write_atomically(path, data)
