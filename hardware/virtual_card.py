"""A desk with no hardware: a private PulseAudio server, whose card is 48 kHz stereo.

The device plays into the sink `speaker`, and records from `microphone`, which hears the sink `room`. Whoever
tests it plays into `room`, and records `speaker`. ALSA is shown no real card.
"""

import json
import os
import shutil
import subprocess
import time
from pathlib import Path
from typing import Any

from tsuyaku.hardware.errors import HardwareError

FORMAT = "2ch 48000Hz"
_PACKAGES = "pulseaudio, pulseaudio-utils, libasound2-plugins and libportaudio2"
_STARTING = 30  # Seconds.
_ECHO_VOLUME = "63%"  # 12 dB down, on PulseAudio's cubic scale.


class VirtualCard:
    MICROPHONE, SPEAKER = "desk_microphone", "desk_speaker"
    TESTERS_MOUTH, TESTERS_EAR = "tester_mouth", "tester_ear"

    def __init__(self, folder: Path) -> None:
        """`environment` is for the processes that are to use it."""
        if not (shutil.which("pulseaudio") and shutil.which("pactl")):
            raise HardwareError(f"the virtual sound card needs the system packages {_PACKAGES}")
        self._alsa = folder / "asound.conf"
        self.environment = {"PULSE_SERVER": f"unix:{folder}/sound", "ALSA_CONFIG_PATH": str(self._alsa)}
        self._microphone = self._echo = ""  # PulseAudio's numbers for their modules.
        self._pluggings = 0
        settings = folder / "daemon.conf"
        settings.write_text("rescue-streams = no\nflat-volumes = no\n")  # An unplugged stream must die.
        sink = "module-null-sink rate=48000 channels=2 norewinds=1 sink_name="
        modules = [
            f"module-native-protocol-unix socket={folder}/sound auth-anonymous=1",
            f"{sink}speaker",
            f"{sink}room",
        ]
        options = ["-n", "--daemonize=no", "--exit-idle-time=-1", "--use-pid-file=no", "--disable-shm"]
        self._server = subprocess.Popen(
            ["pulseaudio", *options, *(f"--load={module}" for module in modules)],
            env=os.environ
            | {"HOME": str(folder), "XDG_RUNTIME_DIR": str(folder), "PULSE_CONFIG": str(settings)},
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        deadline = time.monotonic() + _STARTING
        while not self._microphone:
            try:
                self.plug_in()
            except HardwareError:
                if self._server.poll() is not None or time.monotonic() > deadline:
                    self.close()
                    raise
                time.sleep(0.1)

    def unplug(self) -> None:
        self._pactl("unload-module", self._microphone)
        self._microphone = ""
        self._describe()

    def plug_in(self) -> None:
        """Each time, the microphone has another index."""
        self._pactl("set-default-source", "room.monitor")  # Or streams would follow the default about.
        self._microphone = self._pactl(
            "load-module", "module-remap-source", "master=room.monitor", "source_name=microphone"
        )
        self._pluggings += 1
        self._describe()

    def stall(self, stalled: bool) -> None:
        """The microphone's stream stays open, and brings nothing."""
        self._pactl("suspend-source", "microphone", str(int(stalled)))

    def echo(self, seconds: float | None) -> None:
        """Let the microphone hear the speaker this much later, or not at all."""
        if self._echo:
            self._pactl("unload-module", self._echo)
            self._echo = ""
        if seconds is not None:
            route = [
                "source=speaker.monitor",
                "sink=room",
                "adjust_time=0",
                f"latency_msec={seconds * 1000:.0f}",
            ]
            self._echo = self._pactl("load-module", "module-loopback", *route)
            [stream] = [each for each in self._list("sink-inputs") if str(each["owner_module"]) == self._echo]
            self._pactl("set-sink-input-volume", str(stream["index"]), _ECHO_VOLUME)

    def formats_in_use(self) -> set[str]:
        """Of the streams that are open. Any but `FORMAT` is being converted, which no real card would do."""
        streams = [*self._list("sink-inputs"), *self._list("source-outputs")]
        return {each["sample_specification"].split(" ", 1)[1] for each in streams}

    def close(self) -> None:
        self._server.kill()
        self._server.wait()

    def _describe(self) -> None:
        devices = {
            "default": "speaker",
            self.SPEAKER: "speaker",
            self.TESTERS_MOUTH: "room",
            self.TESTERS_EAR: "speaker.monitor",
        }
        if self._microphone:
            others = {f"other_{number}": "room" for number in range(self._pluggings % 2)}
            devices |= {**others, self.MICROPHONE: "microphone"}
        partial = self._alsa.with_suffix(".partial")
        partial.write_text(
            "".join(f'pcm.{name} {{ type pulse; device "{to}"; }}\n' for name, to in devices.items())
        )
        partial.replace(self._alsa)

    def _list(self, kind: str) -> Any:
        return json.loads(self._pactl("--format=json", "list", kind))

    def _pactl(self, *arguments: str) -> str:
        environment = os.environ | self.environment | {"LC_ALL": "C"}
        done = subprocess.run(["pactl", *arguments], env=environment, capture_output=True, text=True)
        if done.returncode:
            raise HardwareError(
                f"the virtual sound card refused {' '.join(arguments)}: {done.stderr.strip()}"
            )
        return done.stdout.strip()
