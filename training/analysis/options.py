"""The command line that the three trainers share."""

import argparse
from pathlib import Path

import torch

from tsuyaku.models.analysis.network import WEIGHTS
from tsuyaku.models.text.language import LANGUAGES


def read_options(description: str | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("language", choices=LANGUAGES)
    parser.add_argument("--data", type=Path, required=True, help="the folder that holds text/")
    parser.add_argument("--work", type=Path, required=True, help="for checkpoints, outside the repository")
    parser.add_argument("--out", type=Path, default=WEIGHTS, help="where the ONNX file goes")
    parser.add_argument("--epochs", type=int, help="instead of the number that made the shipped weights")
    parser.add_argument("--threads", type=int, default=1)
    options = parser.parse_args()
    torch.set_num_threads(options.threads)
    options.out.mkdir(parents=True, exist_ok=True)
    return options
