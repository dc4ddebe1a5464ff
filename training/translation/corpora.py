"""The sentence pairs, and the line between those that train and those that test."""

import gzip
import re
import zlib
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from tsuyaku.models.text.language import Language
from tsuyaku.models.text.words import normalise

DESK = Path(__file__).parent / "desk"
PUBLIC = ("tatoeba/train", "jec/all", "tanaka_extra/train", "cocoa/train", "ami/dev", "ami/test")

DeskPart = Literal["train", "calibration", "test"]

_SCENARIO = "# scenario:"
_FALSE_START = re.compile("≪.*?≫")


@dataclass(frozen=True, slots=True)
class Pair:
    ja: str
    en: str
    scene: str | None = None

    def side(self, language: Language) -> str:
        return self.ja if language == "ja" else self.en


def read_public(data: Path, name: str) -> list[Pair]:
    with gzip.open(data / "parallel" / f"{name}.tsv.gz", "rt", encoding="utf-8") as lines:
        rows = [_FALSE_START.sub("", line).split("\t") for line in lines]
    pairs = (Pair(normalise(row[0]), normalise(row[1])) for row in rows)
    return [pair for pair in pairs if pair.ja and pair.en and not re.search("[<>]", pair.ja + pair.en)]


def read_desk(part: DeskPart) -> list[Pair]:
    """Whole scenarios go to one part, chosen by their name, so adding a file moves no other sentence."""
    pairs, scenario = [], ""
    for path in sorted(DESK.glob("*.tsv")):
        for line in path.read_text("utf-8").splitlines():
            if line.startswith(_SCENARIO):
                scenario = line.removeprefix(_SCENARIO).strip()
            elif line.strip() and not line.startswith("#") and _part_of(scenario) == part:
                ja, en = line.split("\t")[:2]
                pairs.append(Pair(normalise(ja), normalise(en), path.stem))
    return pairs


def _part_of(scenario: str) -> DeskPart:
    lot = zlib.crc32(scenario.encode()) % 100
    return "test" if lot < 8 else "calibration" if lot < 16 else "train"


class SentenceSet:
    """Sentences of either language, compared without case, spaces or punctuation."""

    def __init__(self, pairs: Iterable[Pair]) -> None:
        self._keys = {_key(side) for pair in pairs for side in (pair.ja, pair.en)}

    def without(self, pairs: Iterable[Pair]) -> list[Pair]:
        """The `pairs` that share neither side with this set."""
        return [pair for pair in pairs if _key(pair.ja) not in self._keys and _key(pair.en) not in self._keys]


def _key(sentence: str) -> str:
    return re.sub(r"\W", "", sentence).lower()
