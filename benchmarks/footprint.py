"""Memory and idle processor time of `tsuyaku run` on a virtual sound card, with both languages in use."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import psutil

from benchmarks.clips import arguments, read_clips
from tsuyaku.hardware.virtual_card import VirtualCard

_CLIPS = 3  # Of each language.
_TO_REPLY = 5  # Seconds.
_IDLE = 20


def family(pid: int) -> list[psutil.Process]:
    return [psutil.Process(pid), *psutil.Process(pid).children(recursive=True)]


def processor_seconds(pid: int) -> float:
    return sum(sum(process.cpu_times()[:2]) for process in family(pid))


def measure(pid: int, data: Path, environment: dict[str, str]) -> None:
    def play(path: Path) -> subprocess.Popen[bytes]:
        return subprocess.Popen(["paplay", "--device=room", path], env=environment)

    for clip in (*read_clips(data, "ja")[:_CLIPS], *read_clips(data, "en")[:_CLIPS]):
        play(clip.path).wait()
        time.sleep(_TO_REPLY)
    time.sleep(_IDLE)  # For any last question to time out.
    memory = [process.memory_full_info() for process in family(pid)]
    resident, shared_out = (sum(getattr(each, kind) for each in memory) / 1e6 for kind in ("rss", "pss"))
    print(f"{len(memory)} processes: {resident:.0f} MB resident, {shared_out:.0f} MB proportional")

    noise, before = play(data / "speech" / "noise" / "train.flac"), processor_seconds(pid)
    time.sleep(_IDLE)
    print(f"listening to a train's noise: {(processor_seconds(pid) - before) / _IDLE:.1%} of one core")
    noise.kill()


def main() -> None:
    data = arguments(__doc__).parse_args().data
    with tempfile.TemporaryDirectory() as folder:
        card = VirtualCard(Path(folder))
        environment = os.environ | card.environment | {"TSUYAKU_HOME": folder}
        Path(folder, "settings.toml").write_text(f'audio.microphone = "{card.MICROPHONE}"')
        command = [Path(sys.executable).with_name("tsuyaku"), "run"]
        with subprocess.Popen(command, env=environment, stderr=subprocess.PIPE, text=True) as device:
            try:
                next(line for line in device.stderr or () if "Listening" in line)
                measure(device.pid, data, environment)
            finally:
                device.terminate()
                card.close()


if __name__ == "__main__":
    main()
