"""One direction's network, spoken to in masked text whether or not it was trained on placeholders."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from tsuyaku.models.inference import Floats
from tsuyaku.models.text.language import Language, other
from tsuyaku.models.text.words import normalise
from tsuyaku.models.translation.beam import Hypothesis, search
from tsuyaku.models.translation.marian import Marian
from tsuyaku.models.translation.placeholders import MOST_TERMS, PLACEHOLDER, Masked
from tsuyaku.models.translation.terms import mask_translation

Style = Literal["polite", "plain", "phrase"]

# Letters that a model with no placeholders will most likely copy, as it would a variable.
_STAND_INS = "XYZQVWKJ"
_LONGEST_PIECES = 100


def style_tag(style: Style, source: Language) -> str:
    """What asks the bundled network for a style. English has no polite and plain."""
    return f"<{style}>" if source == "en" or style == "phrase" else ""


@dataclass(frozen=True, slots=True)
class Proposal:
    """A translation in masked form. It is not `whole` if it was cut short, or if it lost a term."""

    masked: Masked
    log_probabilities: tuple[float, ...]
    whole: bool


class Engine:
    def __init__(self, folder: Path, source: Language) -> None:
        self._model = Marian(folder)
        self._source = source
        self._trained_on_placeholders = "<polite>" in self._model.source.ids
        self._longest = min(_LONGEST_PIECES, self._model.positions - 1)

    def propose(self, source: Masked, style: Style, width: int) -> list[Proposal]:
        """Up to `width` translations, likeliest first."""
        if not self._trained_on_placeholders:
            return self._propose_unmasked(source, width)
        placeholders = {number: self._model.target.ids.get(f"<{number}>") for number in range(MOST_TERMS)}
        wanted = {int(number) for number in PLACEHOLDER.findall(source.text)}
        known = {number: piece for number, piece in placeholders.items() if piece is not None}
        required = [piece for number, piece in known.items() if number in wanted]
        forbidden = [piece for number, piece in known.items() if number not in wanted]
        proposals = []
        for text, hypothesis, whole in self._search(self._shown(source, style), width, required, forbidden):
            # Even an output that never ended keeps its numbers and names.
            lost = "".join(f" <{number}>" for number in sorted(wanted) if f"<{number}>" not in text)
            proposals.append(
                Proposal(source.translated(text + lost), hypothesis.log_probabilities, whole and not lost)
            )
        return proposals

    def explain(self, sources: Sequence[Masked], translation: Masked, style: Style) -> Floats:
        """For each of `sources`, the log-probability of each piece of `translation`."""
        written = translation.text if self._trained_on_placeholders else translation.restored()
        shown = [self._model.source.encode(self._shown(source, style))[: self._longest] for source in sources]
        return self._model.score(shown, self._model.target.encode(written)[: self._longest])

    def _shown(self, source: Masked, style: Style) -> str:
        if self._trained_on_placeholders:
            return style_tag(style, self._source) + source.tagged()
        return source.restored()

    def _propose_unmasked(self, source: Masked, width: int) -> list[Proposal]:
        """A large model does better with the real words in sight. Letters stand in only if it loses them."""
        plain = self._search(source.restored(), width)
        kept = self._keeping_terms(source, source, plain)
        if not kept:
            letters = [
                letter for letter in _STAND_INS if not re.search(rf"\b{letter}\b", source.text, re.ASCII)
            ]
            terms = [
                replace(term, kind="code", source=letter, target=letter, quantity=None)
                for term, letter in zip(source.terms, letters, strict=False)
            ]
            if len(terms) == len(source.terms):
                lettered = replace(source, terms=tuple(terms))
                kept = self._keeping_terms(source, lettered, self._search(lettered.restored(), width))
        return kept or [
            Proposal(source.translated(text), each.log_probabilities, False) for text, each, _ in plain
        ]

    def _keeping_terms(
        self, source: Masked, shown: Masked, outputs: list[tuple[str, Hypothesis, bool]]
    ) -> list[Proposal]:
        return [
            Proposal(source.translated(masked), hypothesis.log_probabilities, whole)
            for text, hypothesis, whole in outputs
            if (masked := mask_translation(shown, text, other(self._source))) is not None
        ]

    def _search(
        self, text: str, width: int, required: Sequence[int] = (), forbidden: Sequence[int] = ()
    ) -> list[tuple[str, Hypothesis, bool]]:
        """Each output's text, its search record, and whether nothing was cut off on either side."""
        pieces = self._model.source.encode(text)
        outputs = []
        for hypothesis in search(self._model, pieces[: self._longest], width, required, forbidden):
            written = normalise(self._model.target.decode(hypothesis.pieces))
            if not self._trained_on_placeholders:
                written = PLACEHOLDER.sub(r"\1", written)
            outputs.append((written, hypothesis, hypothesis.finished and len(pieces) <= self._longest))
        return outputs
