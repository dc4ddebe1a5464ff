"""A Mosquitto broker of the rig's own, on loopback, which it can take away."""

import shutil
import socket
import subprocess
from pathlib import Path


class Broker:
    def __init__(self, program: str, folder: Path) -> None:
        with socket.socket() as probe:
            probe.bind(("127.0.0.1", 0))
            self.port: int = probe.getsockname()[1]
        settings = folder / "mosquitto.conf"
        settings.write_text(f"listener {self.port} 127.0.0.1\nallow_anonymous true\n")
        self._command = [program, "-c", str(settings)]
        self.start()

    @classmethod
    def if_installed(cls, folder: Path) -> "Broker | None":
        program = shutil.which("mosquitto") or shutil.which("mosquitto", path="/usr/sbin")
        return cls(program, folder) if program else None

    def start(self) -> None:
        self._process = subprocess.Popen(self._command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)

    def stop(self) -> None:
        self._process.kill()
        self._process.wait()
