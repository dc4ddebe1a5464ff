"""The sets of recorded clips, and the command line that the speech benchmarks share."""

import argparse
import csv
from dataclasses import dataclass
from pathlib import Path

from tsuyaku.models.text.language import Language


@dataclass(frozen=True, slots=True)
class Clip:
    path: Path
    language: Language
    text: str


def read_clips(data: Path, *names: str) -> list[Clip]:
    clips = []
    for name in names:
        folder = data / "speech" / name
        with (folder / "manifest.tsv").open(encoding="utf-8") as file:
            rows = csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE)
            clips += [
                Clip(folder / row["file"], "ja" if row["lang"] == "ja" else "en", row["text"]) for row in rows
            ]
    return clips


def arguments(description: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--data", type=Path, required=True, help="the public data; see docs/training.md")
    return parser
