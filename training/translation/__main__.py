"""From the corpora to the shipped translators: python -m training.translation --data DIR --run DIR

Stop it at any time. The same command goes on where it stopped, and a larger --steps extends a finished run.
"""

import argparse
import multiprocessing
import os
import shutil
import signal
import sys
from pathlib import Path

from training.translation.dictionary import DEBIAN_FOLDER
from training.translation.preparation import Preparation
from training.translation.run import export_checkpoint, train
from tsuyaku.models.translation.lexicon import BUNDLED_LEXICON
from tsuyaku.models.translation.translator import BUNDLED

DIRECTIONS = ("ja-en", "en-ja")


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m training.translation", description=__doc__)
    parser.add_argument("--data", type=Path, required=True, help="the folder that holds parallel/")
    parser.add_argument("--run", type=Path, required=True, help="a folder for examples and checkpoints")
    parser.add_argument("--out", type=Path, default=BUNDLED.parent, help="where weights/ and the lexicon go")
    parser.add_argument("--dictionaries", type=Path, default=DEBIAN_FOLDER, help="holds edict and enamdict")
    parser.add_argument(
        "--steps", type=int, default=16_000, help="constant-rate steps in all, not more steps"
    )
    parser.add_argument("--decay-steps", type=int, default=3_000)
    parser.add_argument("--public-weight", type=float, default=1.0, help="lower it to favour desk sentences")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--anew", action="store_true", help="begin from random weights, not the shipped ones")
    parser.add_argument(
        "--prepare", action="store_true", help="make the examples again, after the data changed"
    )
    options = parser.parse_args()
    if options.steps < 0 or options.decay_steps < 1:
        parser.error("--steps cannot be negative, and --decay-steps must be at least 1")

    _prepare(options)
    if not _train_both(options):
        sys.exit("Training stopped before its end. The same command goes on from the last checkpoint.")
    for direction in DIRECTIONS:
        export_checkpoint(options.run / f"{direction}.decayed.pt", options.out / BUNDLED.name / direction)
    shutil.copyfile(options.run / BUNDLED_LEXICON.name, options.out / BUNDLED_LEXICON.name)
    print("Exported. New weights need a new calibration: python -m training.translation.calibration")


def _prepare(options: argparse.Namespace) -> None:
    done, pieces = options.run / "prepared", options.run / "pieces.spm"
    if done.exists() and not options.prepare:
        return
    options.run.mkdir(parents=True, exist_ok=True)
    done.unlink(missing_ok=True)
    if not options.anew and not pieces.exists():
        shutil.copyfile(BUNDLED / "ja-en" / "source.spm", pieces)
    Preparation(options.data, options.dictionaries, options.run, options.seed, options.public_weight).run()
    done.touch()


def _train_both(options: argparse.Namespace) -> bool:
    """One process for each direction, since a network this small gains little from a second thread."""
    # Room for oneDNN's compiled kernels, and no handing of each freed activation back to the system.
    os.environ.setdefault("ONEDNN_PRIMITIVE_CACHE_CAPACITY", "2048")
    os.environ.setdefault("MALLOC_MMAP_THRESHOLD_", str(10**9))
    os.environ.setdefault("MALLOC_TRIM_THRESHOLD_", str(2 * 10**9))
    context = multiprocessing.get_context("spawn")
    schedule = (options.steps, options.decay_steps, options.seed, None if options.anew else BUNDLED)
    workers = [context.Process(target=train, args=(options.run, each, *schedule)) for each in DIRECTIONS]
    for worker in workers:
        worker.start()
    signal.signal(signal.SIGTERM, lambda *_: [worker.terminate() for worker in workers])
    for worker in workers:
        worker.join()
    return all(worker.exitcode == 0 for worker in workers)


if __name__ == "__main__":
    main()
