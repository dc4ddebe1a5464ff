"""A venue's rows, the limits on them, and checking them all before any is used."""

import unicodedata
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass

from rapidfuzz import process

from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.text.language import JAPANESE_LETTER, detect_language

MAX_FILE_BYTES = 20 * 2**20
MAX_ROWS = 50_000
MAX_CHARACTERS = 2000  # In one cell: room for a sentence and all its other wordings.

_JOINER = "\u200d"  # Invisible, but it holds an emoji together.
_SPREADSHEET_ERRORS = {"#NAME?", "#REF!", "#VALUE!", "#N/A", "#DIV/0!", "#NUM!", "#NULL!", "#ERROR!"}


@dataclass(frozen=True, slots=True)
class Row:
    """A phrase or glossary term, and the line of the file on which it starts."""

    ja: str
    en: str
    scene: str | None
    line: int


@dataclass(frozen=True, slots=True)
class Fault:
    """What is wrong with one line. `sheet` is named only in a workbook that has several tables."""

    line: int
    cause: str
    sheet: str = ""

    @property
    def place(self) -> str:
        return f"{self.sheet} line {self.line}".lstrip()


class UnreadableError(TsuyakuError):
    """A file's fault, before the file's name is put in front of it."""


def clean(cell: str) -> str:
    """One line with single spaces, without the invisible characters that pasting brings along."""
    visible = "".join(char for char in cell if unicodedata.category(char) != "Cf" or char == _JOINER)
    return " ".join(unicodedata.normalize("NFC", visible).split())


def fold(name: str) -> str:
    """A heading or a scene's name, without its case, width, spaces or punctuation."""
    return "".join(char for char in unicodedata.normalize("NFKC", name).casefold() if char.isalnum())


class RowChecker:
    """Turns cells into a row, or says why not."""

    def __init__(self, scenes: Collection[str] | Mapping[str, str]) -> None:
        names = scenes if isinstance(scenes, Mapping) else {scene: scene for scene in scenes}
        self._scenes = {fold(scene): scene for scene in names.values()}
        self._scenes |= {fold(name): scene for name, scene in names.items()}

    def check(self, ja: str, en: str, scene: str, line: int, sheet: str = "") -> Row | Fault:
        ja, en, scene = clean(ja), clean(en), clean(scene)
        cause = _fault_in(ja, "Japanese") or _fault_in(en, "English") or _fault_in_languages(ja, en)
        if not cause and scene and fold(scene) not in self._scenes:
            cause = f"there is no scene {scene[:40]!r}{self._suggestion(scene)}"
        if cause:
            return Fault(line, cause, sheet)
        return Row(ja, en, self._scenes[fold(scene)] if scene else None, line)

    def _suggestion(self, scene: str) -> str:
        nearest = process.extractOne(fold(scene)[:40], list(self._scenes), score_cutoff=75)
        return f" (did you mean {self._scenes[nearest[0]]}?)" if nearest else ""


def _fault_in(cell: str, language: str) -> str | None:
    if not cell:
        return f"the {language} is missing"
    if len(cell) > MAX_CHARACTERS:
        return f"the {language} is longer than {MAX_CHARACTERS} characters"
    if cell in _SPREADSHEET_ERRORS:
        return f"the {language} is the spreadsheet error {cell}"
    if any(char in "\ufffd\ufffe\uffff" or unicodedata.category(char) in ("Cc", "Cs") for char in cell):
        return f"the {language} has a damaged or control character"
    return None


def _fault_in_languages(ja: str, en: str) -> str | None:
    """A term may be in Latin letters on both sides (Wi-Fi), and English may quote a Japanese sign."""
    ja, en = unicodedata.normalize("NFKC", ja), unicodedata.normalize("NFKC", en)
    has_japanese = JAPANESE_LETTER.search(ja) is not None
    if not has_japanese and "??" in ja:
        return "the Japanese has turned into question marks (save the original as CSV UTF-8)"
    if not has_japanese and detect_language(en) == "ja":
        return "the Japanese and the English are in each other's columns"
    if JAPANESE_LETTER.search(en) and not any(char.isascii() and char.isalpha() for char in en):
        return "the English is in Japanese"
    return None


def collect(results: Iterable[Row | Fault]) -> list[Row]:
    """Every row, or one error that names every bad line."""
    rows: list[Row] = []
    places: dict[str, list[str]] = {}
    for count, result in enumerate(results, 1):
        if count > MAX_ROWS:
            raise UnreadableError(f"more than {MAX_ROWS:,} rows; split the file")
        if isinstance(result, Row):
            rows.append(result)
        else:
            places.setdefault(result.cause, []).append(result.place)
    if places:
        raise UnreadableError("; ".join(f"{', '.join(lines)}: {cause}" for cause, lines in places.items()))
    return rows
