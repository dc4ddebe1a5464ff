"""The entries, in SQLite. Every call opens its own connection, so any thread or process may make one."""

import sqlite3
import uuid
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Literal

from pydantic import TypeAdapter, ValidationError

from tsuyaku.blog_export.entry import Entry
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.text.language import Language

FORMAT = 1
State = Literal["unfinished", "draft", "published", "deleted"]

# AUTOINCREMENT, so that a link to a deleted entry never comes to mean another.
_SCHEMA = (
    "CREATE TABLE blog (uuid TEXT NOT NULL)",
    """CREATE TABLE entries (id INTEGER PRIMARY KEY AUTOINCREMENT, state TEXT NOT NULL, created TEXT NOT NULL,
       author TEXT NOT NULL, visit TEXT NOT NULL, language TEXT, document TEXT)""",
    "CREATE INDEX entries_by_state ON entries (state, id)",
    """CREATE TABLE keywords (owner TEXT, keyword TEXT, entry INTEGER, PRIMARY KEY (owner, keyword, entry))
       WITHOUT ROWID""",
    "CREATE INDEX keywords_by_entry ON keywords (entry)",
)
_ENTRY = TypeAdapter(Entry)
_LARGEST_ID = 2**63 - 1
_MOST_RELATED = 3


@dataclass(frozen=True, slots=True)
class Begun:
    """What is known of an entry before any model has run. `visit` tells anonymous authors apart."""

    id: int
    state: State
    created: datetime
    author: str
    visit: str
    language: Language | None

    @property
    def owner(self) -> str:
        return f"author {self.author.casefold()}" if self.author else f"visit {self.visit}"


class Database:
    def __init__(self, path: Path) -> None:
        self._path = path

    def uuid(self) -> str:
        with self._transaction() as connection:
            return str(connection.execute("SELECT uuid FROM blog").fetchone()[0])

    def begin(self, created: datetime, author: str, visit: str, language: Language | None) -> int:
        with self._transaction() as connection:
            row = (created.isoformat(), author, visit, language)
            query = "INSERT INTO entries VALUES (NULL, 'unfinished', ?, ?, ?, ?, NULL) RETURNING id"
            return int(connection.execute(query, row).fetchone()[0])

    def begun(self, number: int) -> Begun:
        with self._transaction() as connection:
            return self._begun(connection, number)

    def ids(self, state: State) -> list[int]:
        with self._transaction() as connection:
            rows = connection.execute("SELECT id FROM entries WHERE state = ? ORDER BY id", (state,))
            return [number for (number,) in rows]

    def entry(self, number: int) -> Entry:
        with self._transaction() as connection:
            if self._begun(connection, number).state == "unfinished":
                raise TsuyakuError(
                    f"entry {number} is unfinished; `tsuyaku blog finish {number}` finishes it"
                )
            return self._read(
                *connection.execute("SELECT id, document FROM entries WHERE id = ?", (number,)).fetchone()
            )

    def entries(
        self, states: Sequence[State], limit: int | None = None, before: int | None = None
    ) -> list[Entry]:
        """Newest first."""
        query = (
            f"SELECT id, document FROM entries WHERE +state IN ({', '.join('?' * len(states))}) AND id < ? "
            "ORDER BY id DESC LIMIT ?"
        )
        with self._transaction() as connection:
            rows = connection.execute(query, (*states, before or _LARGEST_ID, -1 if limit is None else limit))
            return [self._read(*row) for row in rows]

    def save(self, entry: Entry) -> None:
        with self._transaction(writing=True) as connection:
            owner = self._begun(connection, entry.id).owner
            connection.execute(
                "UPDATE entries SET state = ?, document = ? WHERE id = ?",
                ("published" if entry.published else "draft", _ENTRY.dump_json(entry).decode(), entry.id),
            )
            connection.execute("DELETE FROM keywords WHERE entry = ?", (entry.id,))
            rows = [(owner, keyword.casefold(), entry.id) for keyword in entry.keywords]
            connection.executemany("INSERT OR IGNORE INTO keywords VALUES (?, ?, ?)", rows)

    def related(self, number: int, keywords: Sequence[str]) -> tuple[tuple[int, ...], str | None]:
        """The same author's latest entries on the best keyword that has any, and that keyword."""
        query = """SELECT entry FROM keywords WHERE owner = ? AND keyword = ? AND entry < ?
                   ORDER BY entry DESC LIMIT ?"""
        with self._transaction() as connection:
            owner = self._begun(connection, number).owner
            for keyword in keywords:
                if rows := connection.execute(
                    query, (owner, keyword.casefold(), number, _MOST_RELATED)
                ).fetchall():
                    return tuple(earlier for (earlier,) in rows), keyword
        return (), None

    def erase(self, number: int) -> None:
        """Its words go at once. The row stays until `forget`, as a note that its files are still to go."""
        with self._transaction(writing=True) as connection:
            self._begun(connection, number)
            query = "UPDATE entries SET state = 'deleted', author = '', document = NULL WHERE id = ?"
            connection.execute(query, (number,))
            connection.execute("DELETE FROM keywords WHERE entry = ?", (number,))

    def forget(self, number: int) -> None:
        with self._transaction() as connection:
            connection.execute("DELETE FROM entries WHERE id = ?", (number,))

    def _begun(self, connection: sqlite3.Connection, number: int) -> Begun:
        query = (
            "SELECT state, created, author, visit, language FROM entries WHERE id = ? AND state != 'deleted'"
        )
        row = connection.execute(query, (number,)).fetchone() if 0 < number <= _LARGEST_ID else None
        if row is None:
            raise TsuyakuError(f"there is no entry {number}")
        return Begun(number, row[0], datetime.fromisoformat(row[1]), *row[2:])

    def _read(self, number: int, document: str) -> Entry:
        try:
            return _ENTRY.validate_json(document)
        except ValidationError:
            raise TsuyakuError(f"entry {number} in {self._path} is damaged; delete it") from None

    @contextmanager
    def _transaction(self, *, writing: bool = False) -> Iterator[sqlite3.Connection]:
        """`writing` is for one that reads before it writes."""
        try:
            self._path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            with closing(sqlite3.connect(self._path, timeout=30)) as connection:
                connection.execute("PRAGMA secure_delete = ON")
                self._check_format(connection)
                with connection:
                    connection.execute("BEGIN IMMEDIATE" if writing else "BEGIN")
                    yield connection
        except (sqlite3.Error, OSError) as error:
            raise TsuyakuError(f"the blog's database {self._path} cannot be used: {error}") from None

    def _check_format(self, connection: sqlite3.Connection) -> None:
        def version() -> int:
            return int(connection.execute("PRAGMA user_version").fetchone()[0])

        if version() == 0:
            with connection:
                connection.execute("BEGIN IMMEDIATE")
                if version() == 0:  # Another process may have got there first.
                    for statement in _SCHEMA:
                        connection.execute(statement)
                    connection.execute("INSERT INTO blog VALUES (?)", (str(uuid.uuid4()),))
                    connection.execute(f"PRAGMA user_version = {FORMAT}")
        if version() != FORMAT:
            raise TsuyakuError(
                f"{self._path} has format {version()}, and this tsuyaku reads {FORMAT}; upgrade it"
            )
