"""The bilingual word lists, read from disk on demand so that they cost neither memory nor start-up time."""

import sqlite3
import threading
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.text.language import Language

BUNDLED_LEXICON = Path(__file__).parent / "lexicon.sqlite"

SCHEMA = """
CREATE TABLE words (language, key, seen, reliability, links, PRIMARY KEY (language, key)) WITHOUT ROWID;
CREATE TABLE nouns (language, key, translation, seen, PRIMARY KEY (language, key)) WITHOUT ROWID;
CREATE TABLE names (language, key, translation, kind, PRIMARY KEY (language, key)) WITHOUT ROWID;
CREATE TABLE common (language, key, PRIMARY KEY (language, key)) WITHOUT ROWID;
"""


@dataclass(frozen=True, slots=True)
class Usage:
    """What training showed of a word.

    `seen` counts its sentences. `reliability` is the share of them whose translation held a word linked
    to it: near 1 for 切符, and low for する. Only Japanese words list `links`, which are English stems.
    """

    seen: int
    reliability: float
    links: frozenset[str]


@dataclass(frozen=True, slots=True)
class Noun:
    translation: str
    seen: int


@dataclass(frozen=True, slots=True)
class Name:
    translation: str
    kind: str


class Lexicon:
    """English keys are in lower case. Safe to share between threads."""

    def __init__(self, path: Path = BUNDLED_LEXICON) -> None:
        self._lock = threading.Lock()
        try:
            uri = f"{path.resolve().as_uri()}?mode=ro&immutable=1"
            self._database = sqlite3.connect(uri, uri=True, check_same_thread=False)
            self.is_common("a", "en")
        except sqlite3.Error as error:
            raise TsuyakuError(f"The translator's lexicon {path} cannot be read: {error}.") from error

    def usage(self, lemma: str, language: Language) -> Usage | None:
        row = self._row("SELECT seen, reliability, links FROM words", lemma, language)
        return Usage(row[0], row[1] / 100, frozenset(row[2].split())) if row else None

    def noun(self, text: str, language: Language) -> Noun | None:
        row = self._row("SELECT translation, seen FROM nouns", text, language)
        return Noun(*row) if row else None

    def name(self, text: str, language: Language) -> Name | None:
        row = self._row("SELECT translation, kind FROM names", text, language)
        return Name(*row) if row else None

    def is_common(self, word: str, language: Language) -> bool:
        """Whether it is an ordinary word, and so a name only where the sentence says so: 森, "bill"."""
        return self._row("SELECT 1 FROM common", word, language) is not None

    def _row(self, select: str, key: str, language: Language) -> Any:
        query = f"{select} WHERE language = ? AND key = ?"
        with self._lock, closing(self._database.execute(query, (language, key))) as cursor:
            return cursor.fetchone()
