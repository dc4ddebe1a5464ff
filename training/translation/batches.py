"""Examples, and the seeded order in which training meets them."""

import random
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

import sentencepiece

from training.translation.vocabulary import EOS, UNK

LONGEST = 48
PART_PIECES = 1400
# oneDNN compiles a kernel for each shape that it meets, so parts come in few sizes.
ROWS_MULTIPLE = 16
PARTS_A_STEP = 4

Row = tuple[list[int], list[int]]


@dataclass(frozen=True, slots=True)
class Example:
    """A target and the ways its source may arrive. `weight` is how often an epoch meets it, on average."""

    weight: float
    target: str
    sources: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Encoded:
    weight: float
    target: list[int]
    sources: list[list[int]]


def write_examples(path: Path, examples: Iterable[Example]) -> None:
    lines = ("\t".join((f"{each.weight:g}", each.target, *each.sources)) + "\n" for each in examples)
    path.write_text("".join(lines), encoding="utf-8")


def read_examples(path: Path, pieces: sentencepiece.SentencePieceProcessor) -> list[Encoded]:
    """The examples that are short enough, and that the vocabulary can write."""
    examples = []
    for line in path.read_text(encoding="utf-8").splitlines():
        weight, *texts = line.split("\t")
        encoded = {text: [*pieces.encode(text), EOS] for text in set(texts)}
        target = encoded[texts[0]]
        sources = [encoded[text] for text in texts[1:] if len(encoded[text]) <= LONGEST]
        if sources and len(target) <= LONGEST and UNK not in target:
            examples.append(Encoded(float(weight), target, sources))
    return examples


def epoch(examples: Sequence[Encoded], seed: str) -> list[list[list[Row]]]:
    """One pass, as steps of a few parts. A part has one length, so little padding; a step mixes lengths."""
    chance = random.Random(seed)
    rows = [
        (chance.choice(example.sources), example.target)
        for example in examples
        for _ in range(int(example.weight + chance.random()))
    ]
    chance.shuffle(rows)
    parts = split_parts(rows)
    chance.shuffle(parts)
    return [parts[start : start + PARTS_A_STEP] for start in range(0, len(parts), PARTS_A_STEP)]


def split_parts(rows: Iterable[Row]) -> list[list[Row]]:
    parts: list[list[Row]] = [[]]
    size = 0
    for row in sorted(rows, key=_by_length):
        if size >= PART_PIECES and len(parts[-1]) % ROWS_MULTIPLE == 0:
            parts.append([])
            size = 0
        parts[-1].append(row)
        size += len(row[0]) + len(row[1])
    return parts


def _by_length(row: Row) -> tuple[int, int]:
    """Source lengths run up, then down, so that a part which spans two target lengths is still even."""
    source, target = row
    return len(target), len(source) if len(target) % 2 else -len(source)
