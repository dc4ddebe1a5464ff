"""Japanese examples of all ten moods, labelled by reading their English translations.

The Japanese corpus has five labels and is all persuasion, so alone it would hear a complaint in any diary.
"""

import gzip
import random
from pathlib import Path

from training.mood.corpora import Example
from tsuyaku.models.mood.classifier import Classifier
from tsuyaku.models.mood.reader import Caution, decide, gather

_PAIRS = 70_000
_SURE = 0.7
_NORMAL_KEPT = 0.5


def project(data: Path, english: Classifier) -> list[Example]:
    with gzip.open(data / "parallel/tatoeba/train.tsv.gz", "rt", encoding="utf-8") as file:
        pairs = [line.split("\t")[:2] for line in file]
    generator = random.Random(0)
    examples = []
    for japanese, translation in generator.sample(pairs, min(_PAIRS, len(pairs))):
        reading = decide(gather(translation, "en", english), Caution())
        wanted = reading.mood != "normal" or generator.random() < _NORMAL_KEPT
        if wanted and reading.sure and reading.confidence > _SURE:
            examples.append((japanese, reading.mood))
    return examples
