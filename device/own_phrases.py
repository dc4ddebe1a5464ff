"""Keeping the venue's own phrases and glossary."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Literal

from filelock import FileLock

from tsuyaku.dialogue.phrasebook.builtin import load_builtin, wordings
from tsuyaku.dialogue.phrasebook.exchange import Row, read_rows
from tsuyaku.dialogue.phrasebook.venue import glossary_pairs, own_phrases, scene_names
from tsuyaku.models.atomic import write_atomically
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.translation.terms import MOST_GLOSSARY_ENTRIES

Kind = Literal["phrases", "glossary"]
_VERSION = 1
_MOST_PHRASES = 50_000


def check_file(path: Path, kind: Kind = "phrases") -> list[Row]:
    """The file's rows, or an error that names its bad lines."""
    contents = load_builtin()
    rows = read_rows(path, scene_names(contents))
    if not rows:
        raise TsuyakuError(f"{path} has a header but no rows")
    if kind == "phrases":
        try:
            own_phrases(rows, contents)
        except TsuyakuError as error:
            raise TsuyakuError(f"{path}: {error}") from None
    return rows


class OwnPhrases:
    """`phrasebook.json` in the home folder."""

    def __init__(self, home: Path) -> None:
        self._path = home / "phrasebook.json"

    def rows(self, kind: Kind) -> list[Row]:
        return self._read()[kind]

    def add(self, rows: Sequence[Row], kind: Kind, *, replace: bool = False) -> int:
        """A row takes the place of an earlier one with the same Japanese. Returns how many there now are."""
        try:
            self._path.parent.mkdir(parents=True, exist_ok=True)
            with FileLock(f"{self._path}.lock"):
                stored = self._read()
                renewed = {wordings(row.ja)[0] for row in rows}
                kept = [] if replace else [row for row in stored[kind] if wordings(row.ja)[0] not in renewed]
                stored[kind] = [*kept, *rows]
                _check_size(stored)
                content = {
                    name: [{"ja": row.ja, "en": row.en, "scene": row.scene} for row in each]
                    for name, each in stored.items()
                }
                text = json.dumps({"version": _VERSION, **content}, ensure_ascii=False, indent=1)
                write_atomically(self._path, text.encode())
        except OSError as error:
            raise TsuyakuError(f"cannot write {self._path}: {error.strerror}") from None
        return len(stored[kind])

    def _read(self) -> dict[Kind, list[Row]]:
        kinds: tuple[Kind, Kind] = ("phrases", "glossary")
        try:
            stored = json.loads(self._path.read_bytes())
            if stored["version"] != _VERSION:
                raise TsuyakuError(
                    f"{self._path} was written by a newer tsuyaku (format {stored['version']})"
                )
            return {
                kind: [Row(**row, line=line) for line, row in enumerate(stored[kind], 2)] for kind in kinds
            }
        except FileNotFoundError:
            return {kind: [] for kind in kinds}
        except (OSError, ValueError, KeyError, TypeError) as error:
            raise TsuyakuError(
                f"{self._path} is damaged or unreadable ({error}); restore or remove it"
            ) from None


def _check_size(stored: dict[Kind, list[Row]]) -> None:
    if len(glossary_pairs(stored["glossary"])) > MOST_GLOSSARY_ENTRIES:
        raise TsuyakuError(f"the glossary would have more than {MOST_GLOSSARY_ENTRIES:,} terms")
    if len(stored["phrases"]) > _MOST_PHRASES:
        raise TsuyakuError(f"the venue would have more than {_MOST_PHRASES:,} phrases")
