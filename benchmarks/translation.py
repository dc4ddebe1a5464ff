"""Measure free translation: python -m benchmarks.translation --data DIR [PART ...]"""

import argparse
import random
from pathlib import Path

import sacrebleu

from benchmarks import translation_cost, translation_faults
from training.translation.corpora import Pair, SentenceSet
from training.translation.held_out import held_out_sets, written_pairs
from training.translation.labels import judge, write_unlabelled
from tsuyaku.models.text.language import LANGUAGES, Language, other
from tsuyaku.models.text.words import normalise
from tsuyaku.models.translation import Translator

PARTS = ("cost", "chrf", "terms", "negation", "trust")
LABELS = translation_faults.DATA / "labels.tsv"
LABELLED = 200


def report_chrf(translator: Translator, name: str, pairs: list[Pair]) -> None:
    for source in LANGUAGES:
        found = [translator.translate(pair.side(source), source, scene=pair.scene) for pair in pairs]
        references = [pair.side(other(source)) for pair in pairs]
        score = sacrebleu.corpus_chrf([normalise(each.text) for each in found], [references]).score
        print(f"{name} {source}-{other(source)}: chrF {score:.1f} on {len(pairs)} pairs")


def labelled_sample(pairs: list[Pair]) -> list[tuple[Language, Pair]]:
    """Half in each direction, and no pair in both."""
    chosen = random.Random(0).sample(pairs, LABELLED)
    return [(LANGUAGES[index % 2], pair) for index, pair in enumerate(chosen)]


def report_trust(translator: Translator, pairs: list[Pair], unlabelled: Path) -> None:
    """How much is right, how much is spoken with no question, and how much of that is wrong."""
    verdicts = judge(translator, labelled_sample(pairs), LABELS)
    if any(verdict.right is None for verdict in verdicts):
        write_unlabelled(verdicts, unlabelled)
        return
    for language in LANGUAGES:
        part = [verdict.right for verdict in verdicts if verdict.language == language]
        print(f"trust {language}-{other(language)}: {sum(part)} of {len(part)} right")
    for threshold in translation_faults.THRESHOLDS:
        accepted = [verdict.right for verdict in verdicts if verdict.translation.confidence >= threshold]
        print(f"  at {threshold}: {len(accepted)} accepted, of which {accepted.count(False)} wrong")
    for fifth in range(5):
        band = [verdict.right for verdict in verdicts if int(5 * verdict.translation.confidence) == fifth]
        print(f"  confidence {fifth / 5:.1f} to {(fifth + 1) / 5:.1f}: {sum(band)} of {len(band)} right")


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.translation", description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)}; all by default")
    parser.add_argument("--data", type=Path, required=True, help="the folder that holds parallel/")
    parser.add_argument(
        "--ja-en", type=Path, help="a Marian ONNX folder to measure in place of the bundled one"
    )
    parser.add_argument("--en-ja", type=Path, help="likewise")
    parser.add_argument(
        "--unlabelled", type=Path, default=Path("unlabelled.tsv"), help="where to list new outputs"
    )
    options = parser.parse_args()
    parts = options.parts or PARTS
    if not set(parts) <= set(PARTS):
        parser.error(f"a PART is one of {', '.join(PARTS)}")
    folders = {source: folder for source, folder in (("ja", options.ja_en), ("en", options.en_ja)) if folder}

    if "cost" in parts:  # First, while the process is still small.
        translation_cost.report(folders)
    translator = Translator(folders)
    written = written_pairs(options.data)
    sets = held_out_sets(options.data, written)
    if "chrf" in parts:
        for name in ("desk/test", "tatoeba/test", "bsd/dev"):
            report_chrf(translator, name, sets[name])
    if "terms" in parts:
        translation_faults.report_terms(folders)
    if "negation" in parts:
        translation_faults.report_negation(
            translator, SentenceSet(p for pairs in written.values() for p in pairs)
        )
    if "trust" in parts:
        report_trust(translator, sets["desk/test"], options.unlabelled)


if __name__ == "__main__":
    main()
