"""Measure the taggers: python -m benchmarks.analysis --data DIR [--ginza PYTHON] [PART ...]"""

import argparse
import time
from pathlib import Path

import numpy as np
import psutil

from benchmarks import analysis_acts, analysis_parser, analysis_scenes
from training.analysis.dialogues import read_jmultiwoz, read_sgd
from tsuyaku.models.analysis import Analyser
from tsuyaku.models.analysis.network import WEIGHTS
from tsuyaku.models.text.words import split_words

PARTS = ("cost", "acts", "scenes", "parser")


def report_cost(data: Path, split: str, weights: Path) -> None:
    """Size, memory and CPU time. Word splitting is loaded first, since the whole product shares it."""
    split_words("準備", "ja")
    process = psutil.Process()
    memory, start = process.memory_info().rss, time.process_time()
    analyser = Analyser(weights)
    seconds, memory = time.process_time() - start, process.memory_info().rss - memory
    size = sum(file.stat().st_size for file in weights.glob("*.onnx"))
    print(f"{size / 1e6:.1f} MB of weights load in {seconds:.2f} s and take {memory / 1e6:.0f} MB")
    for language, read in (("ja", read_jmultiwoz), ("en", read_sgd)):
        texts = [turn.text for dialogue in read(data, split) for turn in dialogue][:1000]
        long_lines = [" ".join(texts)[:size] for size in (1000, 10_000)]
        times = []
        for text in [*texts, *long_lines]:
            start = time.process_time()
            analyser.analyse(text, language)
            times.append(1000 * (time.process_time() - start))
        median, slow = np.percentile(times[:-2], [50, 95])
        print(f"{language}: a turn takes {median:.1f} ms (95%: {slow:.1f} ms);", end=" ")
        print(f"1,000 characters {times[-2]:.0f} ms; 10,000 characters {times[-1]:.0f} ms")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)}; all by default")
    parser.add_argument("--data", type=Path, required=True, help="the folder that holds text/")
    parser.add_argument("--split", choices=["dev", "held-out"], default="dev", help="tune on held-out only")
    parser.add_argument("--weights", type=Path, default=WEIGHTS)
    parser.add_argument("--ginza", type=Path, help="the Python of an environment with ja-ginza")
    options = parser.parse_args()
    if unknown := set(options.parts) - set(PARTS):
        parser.error(f"no such part: {', '.join(sorted(unknown))}")
    common = (options.data, options.split, options.weights)
    reports = {
        "cost": lambda: report_cost(*common),
        "acts": lambda: analysis_acts.report(*common),
        "scenes": lambda: analysis_scenes.report(*common),
        "parser": lambda: analysis_parser.report(*common, options.ginza),
    }
    for part in options.parts or PARTS:
        reports[part]()
        print()


if __name__ == "__main__":
    main()
