"""A small disk for the device's home, which the rig can fill or make read-only without harming anything.

It is a tmpfs in a mount namespace of its own. Where the system allows no such thing, as in many containers,
the home is a plain folder, and a limit of zero on the size of the device's files makes every write fail.
"""

import os
import resource
import shlex
import shutil
import subprocess
from pathlib import Path

from tsuyaku.device.hil.report import Unmet

_SIZE = "128m"


class Disk:
    def __init__(self, home: Path) -> None:
        home.mkdir()
        self.home = home
        self.entrance: list[str] = []  # A command goes after this to run where the disk is mounted.
        self._holder: subprocess.Popen[bytes] | None = None
        if not (shutil.which("unshare") and shutil.which("nsenter")):
            return
        as_user = bool(os.geteuid())
        script = f"mount -t tmpfs -o size={_SIZE} hil {shlex.quote(str(home))} && echo mounted && exec cat"
        self._holder = subprocess.Popen(
            ["unshare", "--mount", *["--map-root-user"] * as_user, "sh", "-c", script],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
        )
        if self._holder.stdout and self._holder.stdout.readline():
            user = ["--user", "--preserve-credentials"] * as_user
            self.entrance = ["nsenter", f"--target={self._holder.pid}", "--mount", *user]

    @property
    def seen_from_outside(self) -> Path:
        """The home, for a process that did not come in by the `entrance`."""
        if self._holder and self.entrance:
            return Path(f"/proc/{self._holder.pid}/root", *self.home.parts[1:])
        return self.home

    def fill(self, full: bool, device: int) -> None:
        filler = self.seen_from_outside / "filler"
        if not self.entrance:
            _forbid_writing(device, full)
        elif full:
            with filler.open("wb") as file:
                os.posix_fallocate(file.fileno(), 0, shutil.disk_usage(self.seen_from_outside).free)
        else:
            filler.unlink()

    def protect(self, read_only: bool, device: int) -> None:
        if not self.entrance:
            _forbid_writing(device, read_only)
            return
        mode = "remount,ro" if read_only else "remount,rw"
        command = ["mount", "--options-mode=ignore", "-o", mode, str(self.home)]
        done = subprocess.run([*self.entrance, *command], capture_output=True, text=True)
        if done.returncode:
            raise Unmet(f"the disk could not be remounted: {done.stderr.strip()}")

    def close(self) -> None:
        if self._holder:
            self._holder.communicate()


def _forbid_writing(process: int, forbidden: bool) -> None:
    _, most = resource.prlimit(process, resource.RLIMIT_FSIZE)
    resource.prlimit(process, resource.RLIMIT_FSIZE, (0 if forbidden else most, most))
