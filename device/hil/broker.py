"""A Mosquitto broker of the rig's own, on loopback, which it can take away, and an office that uses it."""

import asyncio
import contextlib
import shutil
import socket
import subprocess
from pathlib import Path

from tsuyaku.device.fleet.manager import Manager
from tsuyaku.device.fleet.settings import FleetSettings
from tsuyaku.models.errors import TsuyakuError

_RECONNECT = 0.2  # Seconds.


class Broker:
    def __init__(self, program: str, folder: Path) -> None:
        with socket.socket() as probe:
            probe.bind(("127.0.0.1", 0))
            self.port: int = probe.getsockname()[1]
        settings = folder / "mosquitto.conf"
        settings.write_text(f"listener {self.port} 127.0.0.1\nallow_anonymous true\n")
        self._command = [program, "-c", str(settings)]
        self.delivered: set[int] = set()  # The numbers of the task results that reached the office.
        self.start()

    @classmethod
    def if_installed(cls, folder: Path) -> "Broker | None":
        program = shutil.which("mosquitto") or shutil.which("mosquitto", path="/usr/sbin")
        return cls(program, folder) if program else None

    def settings_for(self, name: str) -> dict[str, object]:
        return {"broker": "127.0.0.1", "port": self.port, "name": name}

    async def keep_office(self) -> None:
        """Until cancelled."""
        office = Manager(FleetSettings.model_validate(self.settings_for("office")))
        while True:
            with contextlib.suppress(TsuyakuError):
                await office.collect(lambda result: self.delivered.add(result["number"]))
            await asyncio.sleep(_RECONNECT)

    def start(self) -> None:
        self._process = subprocess.Popen(self._command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)

    def stop(self) -> None:
        self._process.kill()
        self._process.wait()
