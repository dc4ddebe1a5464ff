"""Mood on the dev sets, beside the majority class and the expression list alone."""

import argparse
import time
from collections import Counter
from collections.abc import Callable
from pathlib import Path

from training.mood import corpora
from training.mood.scores import describe
from tsuyaku.models.mood import HAPPY, MOODS, UNHAPPY, Mood, read_mood
from tsuyaku.models.mood.reader import analyse, weigh
from tsuyaku.models.text.language import Language


def by_expressions(text: str, language: Language) -> Mood:
    weights = weigh(*analyse(text, language))
    return MOODS[int(weights.argmax())] if weights.any() else "normal"


def in_full(text: str, language: Language) -> Mood:
    return read_mood(text, language).mood


def compare(name: str, language: Language, train: list[corpora.Example], dev: list[corpora.Example]) -> None:
    [(majority, _)] = Counter(mood for _, mood in train).most_common(1)
    readers: dict[str, Callable[[str, Language], Mood]] = {
        f"majority ({majority})": lambda *_: majority,
        "expression list": by_expressions,
        "list and classifier": in_full,
    }
    print(f"{name}: {len(dev):,} texts")
    for label, read in readers.items():
        began = time.process_time()
        found = [read(text, language) for text, _ in dev]
        each = (time.process_time() - began) / len(dev)
        if language == "ja":  # The corpus has one label for both.
            found = ["delight" if mood == "pleasure" else mood for mood in found]
        print(f"  {label:22}{describe([mood for _, mood in dev], found)}  {each * 1000:.2f} ms")


def hotel_reviews(data: Path) -> None:
    """Japanese that is nearer a diary than either training set, and that no weights have seen."""
    reviews = list(corpora.records(data / "text/jrte/dev.jsonl.gz"))
    print(f"jrte: {len(reviews):,} sentences")
    for label, name in ((1, "positive"), (0, "neutral"), (-1, "negative")):
        moods = [in_full(each["text"], "ja") for each in reviews if int(each["label"]) == label]
        happy, unhappy = (sum(mood in group for mood in moods) for group in (HAPPY, UNHAPPY))
        print(f"  {name:9}{len(moods):4}: happy {happy} ({happy / len(moods):.1%}), unhappy {unhappy}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, required=True)
    data = parser.parse_args().data
    compare("goemotions", "en", corpora.goemotions(data, "train"), corpora.goemotions(data, "dev"))
    compare("naist_emotion", "ja", corpora.naist(data, "train"), corpora.naist(data, "dev"))
    hotel_reviews(data)


if __name__ == "__main__":
    main()
