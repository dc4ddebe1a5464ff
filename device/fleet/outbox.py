"""The task results that the fleet does not have yet.

The queue is the task store itself, and all that is kept here is a bookmark. So a result is queued by the very
transaction that saves it, and losing the bookmark causes repeats, never a loss.
"""

import json
import uuid
from dataclasses import asdict
from itertools import takewhile
from pathlib import Path

from tsuyaku.device.fleet.messages import pack
from tsuyaku.device.tasks.store import StoredResult, TaskStore
from tsuyaku.models.atomic import write_atomically

_FIRST_LOOK = 8  # Results.
_IDS = uuid.UUID("6f1c1d0e-54a7-4c0b-9a55-0b8a5e0f7c21")


class Outbox:
    def __init__(self, home: Path) -> None:
        self._store, self._path = TaskStore(home), home / "fleet-sent.json"
        try:
            saved = json.loads(self._path.read_bytes())
            self._number, self._at = int(saved["number"]), float(saved["at"])
        except (OSError, ValueError, KeyError, TypeError, OverflowError):
            self._number, self._at = 0, 0.0

    def waiting(self) -> list[StoredResult]:
        """Oldest first."""
        most = _FIRST_LOOK
        while len(found := list(takewhile(self._is_new, self._store.results(most=most)))) == most:
            most *= _FIRST_LOOK
        return found[::-1]

    def delivered(self, result: StoredResult) -> None:
        self._number, self._at = result.number, result.at

    def rewind(self, after: int) -> None:
        """Only ever backwards, so that nothing is skipped."""
        self._number = min(after, self._number)

    def save(self) -> None:
        write_atomically(self._path, json.dumps({"number": self._number, "at": self._at}).encode())

    def _is_new(self, result: StoredResult) -> bool:
        """The time tells of a store that was replaced, and so is using old numbers again."""
        return result.number > self._number or result.at > self._at


def result_message(kiosk: str, stored: StoredResult) -> bytes:
    """Its id is the same however often it is sent, and differs from that of any other result."""
    identity = uuid.uuid5(_IDS, f"{kiosk} {stored.number} {stored.at!r}")
    return pack("task_result", id=identity, kiosk=kiosk, **asdict(stored))
