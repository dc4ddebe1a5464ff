"""Intents on MASSIVE, and out-of-scope recall on CLINC150: python -m benchmarks.task_intents --data DIR"""

import gzip
import json
import random
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from statistics import fmean

import numpy as np

from benchmarks.clips import arguments
from tsuyaku.dialogue.tasks.lexicon import Lexicon
from tsuyaku.dialogue.tasks.loading import SHIPPED, load_task
from tsuyaku.dialogue.tasks.naming import LEAST_SHARE
from tsuyaku.dialogue.tasks.reading import Reader
from tsuyaku.dialogue.tasks.similarity import ExampleIndex, Features, Vote, features_of
from tsuyaku.dialogue.tasks.situation import Situation
from tsuyaku.models.analysis import Analyser, Chunk
from tsuyaku.models.text.language import LANGUAGES, Language
from tsuyaku.models.text.words import normalise, split_words

FEW, DRAWS = 10, 3
_SLOT = re.compile(r"\[(\w+) : ([^\]]+)\]")
# What CLINC150's people ask that a shipped task is, or comes close to being, there for.
_NEAR_A_TASK = re.compile("reservation|book_hotel|restaurant|uber|alarm|directions|distance|^order$")
_analyser = cache(Analyser)


@dataclass(frozen=True, slots=True)
class Labelled:
    text: str
    intent: str
    slots: tuple[tuple[str, str], ...] = ()


def read_set(data: Path, name: str, part: str, language: Language) -> list[Labelled]:
    with gzip.open(data / "text" / name / f"{part}.jsonl.gz", "rt", encoding="utf-8") as file:
        rows = [json.loads(line) for line in file]
    return [
        Labelled(
            normalise(row.get(language) or row["text"]),
            row["intent"],
            tuple(_SLOT.findall(normalise(row.get(f"{language}_annot", "")))),
        )
        for row in rows
    ]


@cache
def chunks_of(text: str, language: Language) -> tuple[Chunk, ...]:
    return _analyser().analyse(text, language).chunks


class Classifier:
    """The product's index. Its word classes are the slot values of its own examples, and no others."""

    def __init__(self, examples: Sequence[Labelled], language: Language) -> None:
        self._language = language
        kinds: dict[str, Counter[str]] = defaultdict(Counter)
        for example in examples:
            for kind, wording in example.slots:
                kinds[wording][kind] += 1
        self._classes = Lexicon(((word, each.most_common(1)[0][0]) for word, each in kinds.items()), language)
        self._index = ExampleIndex([(self.features(each.text), each.intent) for each in examples])

    def features(self, text: str) -> Features:
        words = split_words(text, self._language)
        classes = [(each.start, each.end, each.meanings[0]) for each in self._classes.find(words)]
        return features_of(text, self._language, words, classes, chunks_of(text, self._language))

    def best(self, text: str) -> Vote[str]:
        return next(iter(self._index.vote(self.features(text))), Vote("", 0))


class PapersClassifier:
    """The one nearest example, by Dice's coefficient over words (0.6) and dependencies (0.4)."""

    def __init__(self, examples: Sequence[Labelled], ours: Classifier) -> None:
        self._ours, self._intents = ours, [each.intent for each in examples]
        self._parts = []
        for part in zip(*(self._sets(each.text) for each in examples), strict=True):
            postings = defaultdict(list)
            for row, names in enumerate(part):
                for name in names:
                    postings[name].append(row)
            self._parts.append(
                ({name: np.array(rows) for name, rows in postings.items()}, np.array([*map(len, part)]))
            )

    def intent(self, text: str) -> str:
        total = np.zeros(len(self._intents))
        for weight, names, (postings, sizes) in zip((0.6, 0.4), self._sets(text), self._parts, strict=True):
            common = np.zeros(len(sizes))
            for name in names & postings.keys():
                common[postings[name]] += 1
            total += weight * 2 * common / np.maximum(sizes + len(names), 1)
        return self._intents[int(total.argmax())]

    def _sets(self, text: str) -> tuple[set[str], set[str]]:
        features = self._ours.features(text)
        words = {name for name, weight in features.items() if weight == 1}
        return words, {name for name in features if "→" in name}


def few_of(examples: Iterable[Labelled], seed: int) -> list[Labelled]:
    by_intent = defaultdict(list)
    for example in examples:
        by_intent[example.intent].append(example)
    chance = random.Random(seed)
    return [each for group in by_intent.values() for each in chance.sample(group, min(FEW, len(group)))]


def accuracies(train: Sequence[Labelled], dev: Sequence[Labelled], language: Language) -> tuple[float, float]:
    ours = Classifier(train, language)
    papers = PapersClassifier(train, ours)
    return (
        fmean(ours.best(each.text).label == each.intent for each in dev),
        fmean(papers.intent(each.text) == each.intent for each in dev),
    )


def report_massive(data: Path, language: Language) -> None:
    train, dev = (read_set(data, "massive", part, language) for part in ("train", "dev"))
    ours, papers = accuracies(train, dev, language)
    print(f"MASSIVE {language}, all examples: {ours:.1%} (the paper's method {papers:.1%})")
    ours, papers = map(
        fmean, zip(*(accuracies(few_of(train, seed), dev, language) for seed in range(DRAWS)), strict=True)
    )
    print(f"MASSIVE {language}, {FEW} an intent: {ours:.1%} (the paper's method {papers:.1%})")


def report_clinc(data: Path) -> None:
    train, dev = (read_set(data, "clinc150", part, "en") for part in ("train", "dev"))
    train = [each for each in train if each.intent != "oos"]
    for name, examples in (("all examples", train), (f"{FEW} an intent", few_of(train, 0))):
        classifier = Classifier(examples, "en")
        votes = [(classifier.best(each.text), each.intent) for each in dev]
        right = fmean(
            vote.label == intent and vote.share >= LEAST_SHARE for vote, intent in votes if intent != "oos"
        )
        recall = fmean(vote.share < LEAST_SHARE for vote, intent in votes if intent == "oos")
        print(f"CLINC150, {name}: in scope {right:.1%} right, out-of-scope recall {recall:.0%}")
    others = [each.text for each in dev if not _NEAR_A_TASK.search(each.intent)][::3]
    for path in sorted(SHIPPED.glob("*.yaml")):
        reader = Reader(load_task(path), _analyser())
        recall = fmean(not reader.read(text, "en", Situation()).in_scope for text in others)
        print(f"{path.stem}: {recall:.1%} of {len(others)} unrelated CLINC150 requests are out of scope")


def main() -> None:
    data = arguments(__doc__).parse_args().data
    for language in LANGUAGES:
        report_massive(data, language)
    report_clinc(data)


if __name__ == "__main__":
    main()
