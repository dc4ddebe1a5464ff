"""`python -m training.mood --data DIR`: train both classifiers, and try each caution on held-out text."""

import argparse
from dataclasses import replace
from pathlib import Path

from training.mood import corpora
from training.mood.fitting import fit
from training.mood.projection import project
from training.mood.scores import describe
from tsuyaku.models.mood.classifier import WEIGHTS, Classifier
from tsuyaku.models.mood.reader import Caution, decide, gather
from tsuyaku.models.text.language import Language

_TRIED = {
    "expression_weight": (2, 3, 4, 6),
    "least_unaided": (0.4, 0.5, 0.7),
    "most_unhappy": (0.15, 0.2, 0.4, 1),
}


def train(
    language: Language, labelled: list[corpora.Example], more: list[corpora.Example], out: Path
) -> None:
    kept = [example for example in labelled if not corpora.is_held_out(example[0])]
    fit(kept + more, language, out / f"mood-{language}.onnx")
    held_out = [example for example in labelled if corpora.is_held_out(example[0])]
    classifier = Classifier(language, out)
    evidence = [gather(text, language, classifier) for text, _ in held_out]
    print(f"{language}: trained on {len(kept):,} + {len(more):,}, held out {len(held_out):,}")
    for change in [{}, *({name: value} for name, values in _TRIED.items() for value in values)]:
        found = [decide(each, replace(Caution(), **change)).mood for each in evidence]
        print(f"  {change or 'as shipped'!s:28}", describe([mood for _, mood in held_out], found))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, required=True)
    parser.add_argument("--out", type=Path, default=WEIGHTS)
    arguments = parser.parse_args()
    data, out = arguments.data, arguments.out
    out.mkdir(parents=True, exist_ok=True)
    train("en", corpora.goemotions(data, "train"), [], out)
    train(
        "ja", corpora.naist(data, "train"), project(data, Classifier("en", out)) + corpora.ml_ask(data), out
    )


if __name__ == "__main__":
    main()
