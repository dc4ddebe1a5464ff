"""Milliseconds by stage."""

import time
from collections.abc import Iterator
from contextlib import contextmanager


class Stopwatch:
    def __init__(self) -> None:
        self.ms: dict[str, float] = {}

    @contextmanager
    def stage(self, name: str) -> Iterator[None]:
        """Time in a stage within this one counts for that stage only."""
        start, counted = time.perf_counter(), sum(self.ms.values())
        try:
            yield
        finally:
            inner = sum(self.ms.values()) - counted
            self.ms[name] = self.ms.get(name, 0.0) + 1000 * (time.perf_counter() - start) - inner

    def take(self) -> dict[str, float]:
        """What has been counted since the last time."""
        taken, self.ms = self.ms, {}
        return {name: round(ms, 1) for name, ms in taken.items()}
