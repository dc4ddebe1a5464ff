"""Free translation between Japanese and English: terms, clauses, patterns and the network, put together."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.text.language import LANGUAGES, Language, other
from tsuyaku.models.text.words import normalise
from tsuyaku.models.translation.candidates import Candidate, Chooser, with_round_trip
from tsuyaku.models.translation.clauses import split_clauses
from tsuyaku.models.translation.confidence import SURE_OF_A_RULE, Calibration, Evidence
from tsuyaku.models.translation.engine import Engine
from tsuyaku.models.translation.lexicon import Lexicon
from tsuyaku.models.translation.patterns import find_frame, is_noun_phrase
from tsuyaku.models.translation.placeholders import MOST_TERMS, PLACEHOLDER, Masked, Term, mask
from tsuyaku.models.translation.senses import insist, missed_senses
from tsuyaku.models.translation.terms import TermFinder

BUNDLED = Path(__file__).parent / "weights"
LONGEST_TEXT = 1000

_CALIBRATION = Calibration.load()
TRUSTED = _CALIBRATION.trusted
"""A translation this confident may be spoken with no question."""

# A failed check multiplies confidence by this, which takes it below TRUSTED however fluent the output is.
_AFTER_A_FAULT = 0.5
_SURE_OF_A_GUESS = 0.7


@dataclass(frozen=True, slots=True)
class Translation:
    """`confidence` is the calibrated chance that the meaning is right.

    `back_translation` is the text in the speaker's language again, for them to confirm. `doubts` names the
    checks that failed: "negation", "number", "question", "direction", "swap", "sense", "incomplete", and
    "word: W" for a word with no counterpart. `evidence` is what confidence rests on, for each network output.
    """

    text: str
    confidence: float
    back_translation: str
    doubts: tuple[str, ...]
    evidence: tuple[Evidence, ...] = field(default=(), repr=False, compare=False)


@dataclass(frozen=True, slots=True)
class _Draft:
    """A clause's masked translation, and the network's outputs within it: none, if rules did it all."""

    output: Masked
    candidates: tuple[Candidate, ...] = ()
    sureness: float = 1.0
    is_fixed: bool = False  # A set phrase or a lone term, which is its own back-translation.


class Translator:
    """`folders` puts a Marian ONNX folder in place of a source language's model. `glossary` is (ja, en)."""

    def __init__(
        self, folders: Mapping[Language, Path] | None = None, glossary: Sequence[tuple[str, str]] = ()
    ) -> None:
        lexicon = Lexicon()
        self._terms = TermFinder(lexicon, glossary)
        engines = {
            source: Engine((folders or {}).get(source, BUNDLED / f"{source}-{other(source)}"), source)
            for source in LANGUAGES
        }
        self._choosers = {
            source: Chooser(engines[source], engines[other(source)], lexicon) for source in LANGUAGES
        }

    def translate(self, text: str, source: Language, *, scene: str | None = None) -> Translation:
        """Japanese comes out polite. `scene` picks the sense of words such as "check" and "change"."""
        if len(text) > LONGEST_TEXT or len(text := normalise(text)) > LONGEST_TEXT:
            raise TsuyakuError(f"That is too long to translate: the limit is {LONGEST_TEXT:,} characters.")
        # Angle brackets are how placeholders and tags are written.
        text = normalise(text.replace("<", " ").replace(">", " "))
        terms = self._terms.find(text, source)
        clauses = [
            self._clause(text[span], source, _terms_within(terms, span), scene)
            for span in split_clauses(text, source, terms)
            if any(character.isalnum() for character in text[span])
        ]
        if not clauses:
            return Translation("", 0.0, "", ("incomplete",))
        return Translation(
            text=_join([clause.text for clause in clauses], other(source)),
            confidence=math.prod(clause.confidence for clause in clauses),
            back_translation=_join([clause.back_translation for clause in clauses], source),
            doubts=tuple(dict.fromkeys(doubt for clause in clauses for doubt in clause.doubts)),
            evidence=tuple(evidence for clause in clauses for evidence in clause.evidence),
        )

    def _clause(self, text: str, source: Language, terms: list[Term], scene: str | None) -> Translation:
        """The network words a sense better than a fixed term does, so the scene steps in only on a miss."""
        translation = self._translate_masked(mask(text, source, terms))
        senses = missed_senses(text, source, scene, translation.text)
        if not senses:
            return translation
        reworded, settled = insist(text, source, senses)
        terms = self._terms.find(reworded, source, settled)
        if len(terms) <= MOST_TERMS:
            translation = self._translate_masked(mask(reworded, source, terms))
        if missed_senses(text, source, scene, translation.text):
            confidence = translation.confidence * _AFTER_A_FAULT
            return replace(translation, confidence=confidence, doubts=("sense", *translation.doubts))
        return translation

    def _translate_masked(self, source: Masked) -> Translation:
        source = replace(source, text=source.text.strip(" ,;、"))
        chooser = self._choosers[source.language]
        if draft := self._by_rule(source, is_phrase=False):
            back = source if draft.is_fixed else chooser.translate_back(draft.output)
        else:
            best = chooser.best(source, "polite")
            back = chooser.translate_back(best.output)
            draft = _Draft(best.output, (with_round_trip(best, back),))
        chances = (_CALIBRATION.chance(each.evidence) for each in draft.candidates)
        faults = tuple(fault for each in draft.candidates for fault in each.faults)
        words = tuple(f"word: {word}" for each in draft.candidates for word in each.loose_words)
        return Translation(
            text=draft.output.restored(),
            confidence=draft.sureness * math.prod(chances) * _AFTER_A_FAULT ** len(faults),
            back_translation=back.restored(),
            doubts=faults + words,
            evidence=tuple(each.evidence for each in draft.candidates),
        )

    def _by_rule(self, source: Masked, *, is_phrase: bool) -> _Draft | None:
        """A lone term needs no network, and a pattern needs it only for its open parts."""
        if lone := PLACEHOLDER.fullmatch(source.text.rstrip(".。!?")):
            output = source.translated(lone[0] + ("?" if source.text.endswith("?") else ""))
            guessed = source.terms[int(lone[1])].guessed
            return _Draft(output, (), _SURE_OF_A_GUESS if guessed else SURE_OF_A_RULE, is_fixed=True)
        frame = find_frame(source, is_phrase=is_phrase)
        if frame is None:
            return None
        parts = {name: draft for name, part in frame.parts.items() if (draft := self._open_part(part))}
        if len(parts) < len(frame.parts):
            return None
        return _Draft(
            output=source.translated(frame.filled({name: part.output for name, part in parts.items()})),
            candidates=tuple(each for part in parts.values() for each in part.candidates),
            sureness=min([SURE_OF_A_RULE, *(part.sureness for part in parts.values())]),
            is_fixed=not parts,
        )

    def _open_part(self, source: Masked) -> _Draft | None:
        """None unless it comes out as a clean noun phrase. The network then gets the whole clause."""
        if draft := self._by_rule(source, is_phrase=True):
            return draft
        best = self._choosers[source.language].best(source, "phrase")
        output = replace(best.output, text=best.output.text.rstrip(".。"))
        if (
            best.source != source
            or best.faults
            or best.loose_words
            or not is_noun_phrase(output.text, output.language)
        ):
            return None
        return _Draft(output, (best,))


def _terms_within(terms: Sequence[Term], span: slice) -> list[Term]:
    inside = (term for term in terms if term.overlaps(span.start, span.stop))
    return [replace(term, start=term.start - span.start, end=term.end - span.start) for term in inside]


def _join(sentences: Sequence[str], language: Language) -> str:
    """Each clause was translated as a sentence, and is written as one."""
    stop, space = ("。", "") if language == "ja" else (".", " ")
    closed = [each + stop if each[-1:].isalnum() else each for each in sentences[:-1]]
    return space.join(
        each[:1].upper() + each[1:] if language == "en" else each for each in [*closed, sentences[-1]]
    )
