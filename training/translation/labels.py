"""Model-labelled verdicts on translations. A verdict holds for one exact output of one source."""

from dataclasses import dataclass
from pathlib import Path

from training.translation.corpora import Pair
from tsuyaku.models.text.language import Language
from tsuyaku.models.translation import Translation, Translator

UNLABELLED = "?"


@dataclass(frozen=True, slots=True)
class Verdict:
    """`right` is None until this output is labelled."""

    language: Language
    source: str
    translation: Translation
    right: bool | None


def judge(translator: Translator, sentences: list[tuple[Language, Pair]], labels: Path) -> list[Verdict]:
    rows = (line.split("\t") for line in labels.read_text("utf-8").splitlines() if not line.startswith("#"))
    known = {(source, output): label == "right" for label, source, output in rows if label != UNLABELLED}
    verdicts = []
    for language, pair in sentences:
        source = pair.side(language)
        translation = translator.translate(source, language, scene=pair.scene)
        verdicts.append(Verdict(language, source, translation, known.get((source, translation.text))))
    return verdicts


def write_unlabelled(verdicts: list[Verdict], path: Path) -> None:
    """Rows for the labels file, to be added once each ? is changed to right or wrong."""
    rows = [
        f"{UNLABELLED}\t{each.source}\t{each.translation.text}\n" for each in verdicts if each.right is None
    ]
    path.write_text("".join(rows), "utf-8")
    print(f"{len(rows)} of {len(verdicts)} outputs have no label. They are listed in {path}.")
