"""The device under test: a real `tsuyaku run --headless`, with a home of its own, and its event stream."""

import asyncio
import contextlib
import json
import os
import signal
import subprocess
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any

import psutil

from tsuyaku.device import wire
from tsuyaku.device.hil.bench import Bench
from tsuyaku.device.hil.disk import Disk
from tsuyaku.device.hil.report import Unmet

_POLL = 0.03  # Seconds.


class Subject:
    def __init__(
        self, bench: Bench, disk: Disk, folder: Path, settings: Mapping[str, Mapping[str, Any]]
    ) -> None:
        """`settings` are tables to lay over the bench's."""
        self.state = "stopped"
        self.faults: dict[str, str] = {}
        self.events: list[wire.Message] = []
        self.log = folder / "device.log"
        self._bench, self._disk, self._socket = bench, disk, folder / "events"
        self._process: subprocess.Popen[bytes] | None = None
        self._writer: asyncio.StreamWriter | None = None
        tables = {name: dict(table) for name, table in bench.settings.items()}
        for name, table in {**settings, "robot": {"socket": str(self._socket)}}.items():
            tables.setdefault(name, {}).update(table)
        (disk.seen_from_outside / "settings.toml").write_text("".join(_as_toml(tables)), "utf-8")

    @property
    def running(self) -> bool:
        return self._process is not None and self._process.poll() is None

    @property
    def has_sound(self) -> bool:
        return not self.faults.keys() & {"microphone", "speaker"}

    @property
    def pid(self) -> int:
        assert self._process
        return self._process.pid

    def start(self) -> None:
        program, descriptors = self._bench.program()
        with self.log.open("ab") as log:
            self._process = subprocess.Popen(
                [*self._disk.entrance, *program, "run", "--headless"],
                env={**os.environ, **self._bench.environment, "TSUYAKU_HOME": str(self._disk.home)},
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                pass_fds=descriptors,
                process_group=0,
            )
        self.state, self.faults = "starting", {}
        self._following = asyncio.create_task(self._follow())

    async def stop(self, number: signal.Signals) -> int | None:
        """Signal the main process alone, and read all that it sent. Returns its exit status."""
        if not self._process:
            return None
        self._process.send_signal(number)
        status = await asyncio.to_thread(self._process.wait)
        await self._following
        self.state = "stopped"
        return status

    def processor_seconds(self) -> float:
        """Of the main process. The voices load beside it."""
        return float(sum(psutil.Process(self.pid).cpu_times()[:2]))

    def child(self, module: str) -> psutil.Process:
        for child in psutil.Process(self.pid).children():
            with contextlib.suppress(psutil.Error):
                if module in child.cmdline():
                    return child
        raise Unmet(f"the device has no process for {module}")

    def send(self, request: object) -> None:
        if self._writer and not self._writer.is_closing():
            self._writer.write(json.dumps(wire.encode(request)).encode() + b"\n")

    async def until(self, condition: Callable[[], object], seconds: float, otherwise: str) -> None:
        deadline = asyncio.get_running_loop().time() + seconds
        while not condition():
            if not self.running:
                last = self.log.read_text(errors="replace").strip().splitlines()[-1:]
                raise Unmet(f"the device has stopped: {''.join(last)}")
            if asyncio.get_running_loop().time() > deadline:
                condition_now = "; ".join([self.state, *self.faults.values()])
                raise Unmet(f"{otherwise} in {seconds:g} seconds; it is {condition_now}")
            await asyncio.sleep(_POLL)

    async def _follow(self) -> None:
        while self.running:
            try:
                reader, self._writer = await asyncio.open_unix_connection(self._socket)
            except OSError:
                await asyncio.sleep(_POLL)
                continue
            with contextlib.closing(self._writer), contextlib.suppress(OSError):
                while (line := await reader.readline()).endswith(b"\n"):
                    self._note(json.loads(line))
            await asyncio.sleep(_POLL)

    def _note(self, event: wire.Message) -> None:
        self.events.append(event)
        match event:
            case {"type": "state", "state": state}:
                self.state = state
            case {"type": "fault", "part": part, "problem": None}:
                self.faults.pop(part, None)
            case {"type": "fault", "part": part, "problem": problem}:
                self.faults[part] = problem


def _as_toml(table: Mapping[str, Any], prefix: str = "") -> Iterator[str]:
    """As dotted keys. JSON writes strings, numbers, booleans and lists of them just as TOML does."""
    for name, value in table.items():
        if isinstance(value, Mapping):
            yield from _as_toml(value, f"{prefix}{name}.")
        else:
            yield f"{prefix}{name} = {json.dumps(value, ensure_ascii=False)}\n"
