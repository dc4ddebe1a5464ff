"""The fleet's phrases and glossary, which a kiosk keeps among those that were imported on it."""

import hashlib
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ValidationError

from tsuyaku.device.fleet.link import LARGEST_PAYLOAD
from tsuyaku.device.fleet.messages import pack
from tsuyaku.device.own_phrases import Kind, OwnPhrases
from tsuyaku.dialogue.phrasebook.builtin import load_builtin, wordings
from tsuyaku.dialogue.phrasebook.exchange.rows import Row, RowChecker, collect
from tsuyaku.dialogue.phrasebook.venue import own_phrases, scene_names
from tsuyaku.models.atomic import write_atomically
from tsuyaku.models.errors import TsuyakuError

KINDS: tuple[Kind, ...] = ("phrases", "glossary")


class _Cells(BaseModel):
    ja: str
    en: str
    scene: str | None = None


class _Edition(BaseModel):
    v: Literal[1]
    rows: list[_Cells]


def edition(rows: Iterable[Row]) -> bytes:
    """Always the whole, since a kiosk that was away gets only the last."""
    payload = pack("edition", rows=[_Cells(ja=row.ja, en=row.en, scene=row.scene) for row in rows])
    _check_size(payload)
    return payload


def revision(payload: bytes) -> str:
    return hashlib.sha256(payload).hexdigest()[:12]


def checked_rows(payload: bytes, kind: Kind) -> list[Row]:
    """By the rules of an import from a file. Rows are numbered from 1."""
    _check_size(payload)
    given = _parse(payload)
    contents = load_builtin()
    checker = RowChecker(scene_names(contents))
    rows = collect(checker.check(row.ja, row.en, row.scene or "", row.line) for row in given)
    if kind == "phrases":
        own_phrases(rows, contents)
    return rows


class Editions:
    """Remembers which rows are the fleet's, so that an edition takes out what the last one put in."""

    def __init__(self, home: Path) -> None:
        self._home, self._own = home, OwnPhrases(home)

    def install(self, payload: bytes, kind: Kind) -> bool:
        """All of it or, with an error, none. Returns whether the kiosk's rows have changed."""
        rows, earlier, stored = checked_rows(payload, kind), self._recall(kind), self._own.rows(kind)
        withdrawn, renewed = _cells(earlier), {wordings(row.ja)[0] for row in rows}
        kept = [row for row in stored if _cell(row) not in withdrawn and wordings(row.ja)[0] not in renewed]
        changed = _cells([*kept, *rows]) != _cells(stored)
        if changed:
            self._remember([*earlier, *rows], kind)  # After a power cut here, either may be on disk.
            try:
                self._own.add([*kept, *rows], kind, replace=True)
            except TsuyakuError:
                self._remember(earlier, kind)
                raise
        if changed or withdrawn != _cells(rows):
            self._remember(rows, kind)
        return changed

    def _recall(self, kind: Kind) -> list[Row]:
        try:
            return _parse(self._path(kind).read_bytes())
        except FileNotFoundError:
            return []
        except (OSError, TsuyakuError):
            raise TsuyakuError(f"{self._path(kind)} is damaged or unreadable; remove it") from None

    def _remember(self, rows: Sequence[Row], kind: Kind) -> None:
        cells = [_Cells(ja=row.ja, en=row.en, scene=row.scene) for row in rows]
        write_atomically(self._path(kind), pack("edition", rows=cells))

    def _path(self, kind: Kind) -> Path:
        return self._home / f"fleet-{kind}.json"


def _parse(payload: bytes) -> list[Row]:
    try:
        cells = _Edition.model_validate_json(payload).rows
    except ValidationError as error:
        first = error.errors()[0]
        raise TsuyakuError(f"{'.'.join(map(str, first['loc'])) or 'the message'}: {first['msg']}") from None
    return [Row(each.ja, each.en, each.scene, line) for line, each in enumerate(cells, 1)]


def _check_size(payload: bytes) -> None:
    if len(payload) > LARGEST_PAYLOAD:
        raise TsuyakuError(f"the rows take {len(payload):,} bytes, and the limit is {LARGEST_PAYLOAD:,}")


def _cell(row: Row) -> tuple[str, str, str | None]:
    return row.ja, row.en, row.scene


def _cells(rows: Iterable[Row]) -> set[tuple[str, str, str | None]]:
    return set(map(_cell, rows))
