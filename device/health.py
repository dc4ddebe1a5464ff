"""How the device is doing, for the operator, the fleet and the watchdog. It holds nobody's words."""

import contextlib
import shutil
import statistics
import time
from collections import deque
from dataclasses import dataclass
from pathlib import Path

import psutil

from tsuyaku.device.notices import State

_RECENT_REPLIES = 100
_MB = 1_000_000


@dataclass(frozen=True, slots=True)
class Health:
    state: State
    uptime: float  # Seconds.
    turns: int
    failures: int
    faults: dict[str, str]  # What is wrong with each part that does not work. Empty when all is well.
    waiting: int  # Turns.
    reply_ms: int | None  # From the endpoint to the first sound: the median of recent replies.
    memory_mb: int  # Of all our processes.
    disk_free_mb: int | None


class Vitals:
    """The running counts behind `Health`."""

    def __init__(self, home: Path) -> None:
        self.turns = self.failures = 0
        self.faults: dict[str, str] = {}
        self.replies: deque[float] = deque(maxlen=_RECENT_REPLIES)
        self._home, self._started = home, time.monotonic()

    def note(self, part: str, problem: str | None) -> bool:
        """Returns whether this is news."""
        known = self.faults.pop(part, None)
        if problem:
            self.faults[part] = problem
        return problem != known

    def snapshot(self, state: State, waiting: int) -> Health:
        return Health(
            state=state,
            uptime=round(time.monotonic() - self._started, 1),
            turns=self.turns,
            failures=self.failures,
            faults=dict(self.faults),
            waiting=waiting,
            reply_ms=round(1000 * statistics.median(self.replies)) if self.replies else None,
            memory_mb=resident_bytes(psutil.Process()) // _MB,
            disk_free_mb=_free_mb(self._home),
        )


def resident_bytes(root: psutil.Process) -> int:
    """Of a process and its descendants. Libraries that they share are counted in each."""
    total = 0
    for process in (root, *root.children(recursive=True)):
        with contextlib.suppress(psutil.Error):
            total += process.memory_info().rss
    return total


def _free_mb(home: Path) -> int | None:
    for folder in (home, *home.parents):  # The home folder is made only when something is saved.
        with contextlib.suppress(OSError):
            return shutil.disk_usage(folder).free // _MB
    return None
