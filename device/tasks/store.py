"""Results and the operator's examples, in one SQLite file. What a call has written survives a power cut."""

import json
import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Any

from tsuyaku.dialogue.tasks.events import Result
from tsuyaku.dialogue.tasks.examples import Example
from tsuyaku.models.errors import TsuyakuError

MOST_EXAMPLES = 2000  # For each task. Each is parsed when the task is first used.
_DAY = 86_400
_LARGEST_ID = 2**63 - 1
# The file's version is the number of these that it has had. Add to the end, and never change one.
_MIGRATIONS = (
    (
        # AUTOINCREMENT, so that no visitor gets a number that an erased result once had.
        "CREATE TABLE results (id INTEGER PRIMARY KEY AUTOINCREMENT, at REAL NOT NULL,"
        " handled INTEGER NOT NULL, task TEXT NOT NULL, body TEXT NOT NULL)",
        "CREATE INDEX results_by_age ON results (handled, at)",
        "CREATE TABLE examples (id INTEGER PRIMARY KEY AUTOINCREMENT,"
        " task TEXT NOT NULL, body TEXT NOT NULL)",
    ),
)


@dataclass(frozen=True, slots=True)
class StoredResult:
    """Published once it is on disk. `number` is what the visitor is told; `at` is Unix time."""

    number: int
    at: float
    handled: bool
    result: Result


class TaskStore:
    """Each call has its own connection, so any thread or process may use the file at any time."""

    def __init__(self, home: Path) -> None:
        self.path = home / "tasks.sqlite"

    def add_result(self, result: Result, keep_days: float) -> StoredResult:
        """A search leaves the staff nothing to do, so it is stored as handled."""
        at = time.time()
        with self._transaction() as database:
            database.execute("DELETE FROM results WHERE handled = 1 AND at < ?", (at - keep_days * _DAY,))
            row = (at, result.is_search, result.task, _as_json(result))
            cursor = database.execute(
                "INSERT INTO results (at, handled, task, body) VALUES (?, ?, ?, ?)", row
            )
        return StoredResult(cursor.lastrowid or 0, at, result.is_search, result)

    def results(
        self, *, task: str | None = None, waiting: bool = False, most: int = 100
    ) -> list[StoredResult]:
        """Newest first. With `waiting`, only those that nobody has dealt with."""
        query = (
            "SELECT id, at, handled, body FROM results WHERE task = coalesce(?, task) AND NOT (handled AND ?)"
            " ORDER BY id DESC LIMIT ?"
        )
        return [
            StoredResult(number, at, bool(handled), Result(**_from_json(body)))
            for number, at, handled, body in self._read(query, task, waiting, min(most, _LARGEST_ID))
        ]

    def mark_handled(self, number: int, handled: bool = True) -> None:
        self._change("result", number, "UPDATE results SET handled = ? WHERE id = ?", handled)

    def delete_result(self, number: int) -> None:
        self._change("result", number, "DELETE FROM results WHERE id = ?")

    def add_example(self, example: Example) -> Example:
        with self._transaction() as database:
            [count] = database.execute(
                "SELECT count(*) FROM examples WHERE task = ?", (example.task,)
            ).fetchone()
            if count >= MOST_EXAMPLES:
                raise TsuyakuError(f"{example.task} already has {MOST_EXAMPLES:,} examples; delete some")
            row = (example.task, _as_json(example))
            cursor = database.execute("INSERT INTO examples (task, body) VALUES (?, ?)", row)
        return replace(example, id=cursor.lastrowid or 0)

    def examples(self, task: str | None = None) -> list[Example]:
        """Oldest first."""
        rows = self._read("SELECT id, body FROM examples WHERE task = coalesce(?, task) ORDER BY id", task)
        return [Example(**_from_json(body) | {"id": number}) for number, body in rows]

    def example(self, number: int) -> Example:
        if found := [each for each in self.examples() if each.id == number]:
            return found[0]
        raise TsuyakuError(f"there is no example {number}")

    def replace_example(self, example: Example) -> None:
        self._change("example", example.id, "UPDATE examples SET body = ? WHERE id = ?", _as_json(example))

    def delete_example(self, number: int) -> None:
        self._change("example", number, "DELETE FROM examples WHERE id = ?")

    def _read(self, query: str, *values: object) -> list[Any]:
        if not self.path.exists():
            return []
        with self._transaction() as database:
            return database.execute(query, values).fetchall()

    def _change(self, what: str, number: int, statement: str, *values: object) -> None:
        with self._transaction() as database:
            if not 0 < number <= _LARGEST_ID or not database.execute(statement, (*values, number)).rowcount:
                raise TsuyakuError(f"there is no {what} {number}")

    @contextmanager
    def _transaction(self) -> Iterator[sqlite3.Connection]:
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            if not self.path.exists():
                self.path.touch(0o600)  # Room numbers and bookings are the visitors' own business.
            with closing(sqlite3.connect(self.path, timeout=5, isolation_level=None)) as database:
                database.execute("PRAGMA synchronous = EXTRA")  # The journal's removal is synced too.
                database.execute("PRAGMA secure_delete = ON")
                database.execute("BEGIN IMMEDIATE")
                self._migrate(database)
                yield database
                database.execute("COMMIT")
        except (sqlite3.Error, OSError) as error:
            raise TsuyakuError(f"{self.path} cannot be used: {error}") from error

    def _migrate(self, database: sqlite3.Connection) -> None:
        [version] = database.execute("PRAGMA user_version").fetchone()
        if version > len(_MIGRATIONS):
            raise TsuyakuError(f"{self.path} was written by a newer tsuyaku; upgrade to use it")
        for number, statements in enumerate(_MIGRATIONS[version:], version + 1):
            for statement in (*statements, f"PRAGMA user_version = {number}"):
                database.execute(statement)


def _as_json(record: Result | Example) -> str:
    return json.dumps(asdict(record))


def _from_json(body: str) -> dict[str, Any]:
    fields: dict[str, Any] = json.loads(body)
    return fields | {"rows": tuple(fields["rows"])}
