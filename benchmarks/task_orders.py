"""Spoken coffee orders in kitchen noise: python -m benchmarks.task_orders --data DIR"""

import json
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from statistics import median

import numpy as np
import soundfile

from benchmarks.clips import arguments, read_clips
from tsuyaku.device.parts import Parts
from tsuyaku.device.settings import Settings
from tsuyaku.device.tasks.recordings import understand_file
from tsuyaku.dialogue.tasks.hearing import Listener
from tsuyaku.dialogue.tasks.loading import SHIPPED, load_task
from tsuyaku.dialogue.tasks.reading import Reader
from tsuyaku.models.audio import RATE

TUNING = 40  # The first orders, which the thresholds were chosen on.
_FRAME = 2048


@dataclass(frozen=True, slots=True)
class Outcome:
    right: bool
    accepted: bool
    seconds: float


def loudest_frame(samples: np.ndarray) -> float:
    return float(np.square(samples[: len(samples) // _FRAME * _FRAME]).reshape(-1, _FRAME).sum(axis=1).max())


def in_noise(speech: np.ndarray, noise: np.ndarray, decibels: float, seed: int) -> np.ndarray:
    """Mixed as in the published benchmark: by the loudest frame of each."""
    start = np.random.default_rng(seed).integers(len(noise) - len(speech))
    stretch = noise[start : start + len(speech)]
    mixed = speech + stretch * np.sqrt(loudest_frame(speech) / loudest_frame(stretch) / 10 ** (decibels / 10))
    return mixed / (2 * np.abs(mixed).max())


def hear_orders(data: Path, decibels: float, listener: Listener, parts: Parts) -> Iterator[Outcome]:
    folder, noise = data / "speech/orders", soundfile.read(data / "speech/noise/kitchen.flac")[0]
    labels = [json.loads(line) for line in (folder / "labels.jsonl").read_text(encoding="utf-8").splitlines()]
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "order.wav")
        for seed, label in enumerate(labels):
            soundfile.write(
                path, in_noise(soundfile.read(folder / label["file"])[0], noise, decibels, seed), RATE
            )
            began = time.process_time()
            heard = understand_file(path, listener, parts, None)
            right = heard is not None and (heard.request, heard.slots) == (label["intent"], label["slots"])
            if not right:
                print(f"  {label['file']}: {heard and heard.text!r} for {', '.join(label['slots'].values())}")
            yield Outcome(
                right, heard is not None and heard.decision == "accept", time.process_time() - began
            )


def report(decibels: float, outcomes: list[Outcome]) -> None:
    held_out, accepted = outcomes[TUNING:], [each for each in outcomes if each.accepted]
    print(
        f"{decibels:g} dB: {sum(each.right for each in outcomes)} of {len(outcomes)} right;"
        f" {sum(each.right for each in held_out)} of the {len(held_out)} held out;"
        f" {sum(not each.right for each in accepted)} of {len(accepted)} marked accept are wrong;"
        f" median {median(each.seconds for each in outcomes):.2f} core-seconds",
        flush=True,
    )


def main() -> None:
    parser = arguments(__doc__)
    parser.add_argument("--snr", type=float, nargs="*", default=[6, 12, 24], help="in decibels")
    options = parser.parse_args()
    task = load_task(SHIPPED / "coffee.yaml")
    menu = json.loads((options.data / "speech/orders/menu.json").read_text(encoding="utf-8"))
    assert menu == {name: sorted(slot.wordings) for name, slot in task.slots.items()}, "the menus differ"
    parts = Parts(Settings.model_validate({"recognition": {"threads": 1}}))
    listener = Listener(Reader(task, parts.analyser))
    for decibels in options.snr:
        report(decibels, list(hear_orders(options.data, decibels, listener, parts)))
    others = [understand_file(clip.path, listener, parts, None) for clip in read_clips(options.data, "en")]
    taken = sum(bool(each and each.request) for each in others)
    print(f"other speech: {taken} of {len(others)} clips taken for an order")


if __name__ == "__main__":
    main()
