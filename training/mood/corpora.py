"""The emotion corpora, with their labels mapped to the ten moods."""

import gzip
import json
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from tsuyaku.models.mood import Mood

Example = tuple[str, Mood]

GOEMOTIONS: dict[Mood, str] = {
    "delight": "joy excitement pride gratitude",
    "anger": "anger annoyance disgust disapproval",
    "sorrow": "sadness grief disappointment",
    "pleasure": "amusement admiration love",
    "desire": "desire optimism",
    "fear": "fear nervousness",
    "shame": "embarrassment remorse",
    "relief": "relief",
    "surprise": "surprise",
    "normal": "neutral approval caring confusion curiosity realization",
}
NAIST: dict[str, Mood] = {
    "喜び": "delight",
    "怒り": "anger",
    "悲しみ": "sorrow",
    "安心": "relief",
    "平静": "normal",
}
ML_ASK: dict[str, Mood] = {
    "yorokobi": "delight",
    "ikari": "anger",
    "aware": "sorrow",
    "suki": "pleasure",
    "kowa": "fear",
    "haji": "shame",
    "yasu": "relief",
    "odoroki": "surprise",
}


def records(path: Path) -> Iterator[Any]:
    with gzip.open(path, "rt", encoding="utf-8") as file:
        yield from map(json.loads, file)


def goemotions(data: Path, split: str) -> list[Example]:
    """The comments whose labels all map to one mood."""
    mood_of = {label: mood for mood, labels in GOEMOTIONS.items() for label in labels.split()}
    examples = []
    for record in records(data / "text/goemotions" / f"{split}.jsonl.gz"):
        moods = {mood_of[label] for label in record["labels"]}
        if len(moods) == 1:
            examples.append((record["text"], moods.pop()))
    return examples


def naist(data: Path, split: str) -> list[Example]:
    """The turns on which most annotators agreed, each without its dialogue."""
    dialogues = records(data / "text/naist_emotion" / f"{split}.jsonl.gz")
    return [
        (turn["text"], NAIST[turn["emotion"]])
        for each in dialogues
        for turn in each["turns"]
        if turn["emotion"]
    ]


def ml_ask(data: Path) -> list[Example]:
    entries = records(data / "text/mlask/lexicon.jsonl.gz")
    return [(entry["word"], ML_ASK[entry["class"]]) for entry in entries if entry["class"] in ML_ASK]


def is_held_out(text: str) -> bool:
    return zlib.crc32(text.encode()) % 10 == 0
