"""Free translation between Japanese and English."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from tsuyaku.models.text.language import LANGUAGES, Language, other
from tsuyaku.models.text.words import normalise
from tsuyaku.models.translation.beam import search
from tsuyaku.models.translation.marian import Marian

BUNDLED = Path(__file__).parent / "weights"
TRUSTED = 0.8


@dataclass(frozen=True, slots=True)
class Translation:
    text: str
    confidence: float
    back_translation: str
    doubts: tuple[str, ...]


class Translator:
    def __init__(
        self, folders: Mapping[Language, Path] | None = None, glossary: Sequence[tuple[str, str]] = ()
    ) -> None:
        chosen = {source: BUNDLED / f"{source}-{other(source)}" for source in LANGUAGES} | dict(folders or {})
        self._models = {source: Marian(folder) for source, folder in chosen.items()}

    def translate(self, text: str, source: Language, *, scene: str | None = None) -> Translation:
        output, score = self._best(normalise(text), source)
        return Translation(output, math.exp(score), self._best(output, other(source))[0], ())

    def _best(self, text: str, source: Language) -> tuple[str, float]:
        model = self._models[source]
        best = search(model, model.source.encode(text)[:100], width=4)[0]
        return model.target.decode(best.pieces), best.mean
