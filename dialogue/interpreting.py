"""One turn to its hypotheses: each sentence of it by the phrasebook if possible, and freely if not."""

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from tsuyaku.dialogue.context import Context
from tsuyaku.dialogue.events import Heard
from tsuyaku.dialogue.expectation import Situation
from tsuyaku.dialogue.hypotheses import Certainty, Hypothesis, Part, Route, join
from tsuyaku.dialogue.listening import PhraseListener, Span
from tsuyaku.dialogue.opposites import polarity_confidence
from tsuyaku.dialogue.phrasebook.book import Phrasebook
from tsuyaku.dialogue.phrasebook.matching import Match
from tsuyaku.dialogue.phrasebook.phrase import CRITICAL_SLOTS, Role
from tsuyaku.dialogue.short_answers import translate_short_answer, without_opening_answer
from tsuyaku.models.analysis import Analyser, Analysis, Unit
from tsuyaku.models.recognition import Recognition
from tsuyaku.models.text.language import Language
from tsuyaku.models.translation import TRUSTED, Translation

_HEARD_WELL = 0.4  # Below this, a poor translation is blamed on the hearing.
_WORTH_READING_BACK = (
    0.35  # Of a translation's confidence. Above it, the speaker can vouch for its back-translation.
)
_NEAR = 0.45  # Similarity of sound, for a sentence to be offered as a fallback.
_NEAR_FOR_A_GUESS = 0.9
_UNSURE_SHORT_ANSWER = 0.6
_SURE_SHORT_ANSWER = 0.99
_OPENER = re.compile(r"(yes|yeah|no|はい|いいえ|ええ)[,、] ?(?=\w)", re.IGNORECASE)

Translate = Callable[[str, Language, str], Translation]  # Given the text, its language and the scene.


@dataclass(frozen=True, slots=True)
class Venue:
    scene: str | None = None
    staff_language: Language = "ja"
    route: Route | None = None  # To use only that one.

    def role_of(self, language: Language) -> Role:
        return "staff" if language == self.staff_language else "visitor"


@dataclass(frozen=True, slots=True)
class _Turn:
    recognition: Recognition
    situation: Situation
    analysis: Analysis
    answering: Unit | None  # The other person's last sentence.
    answering_translated: str


class TurnInterpreter:
    def __init__(
        self, book: Phrasebook, analyser: Analyser, translate: Translate, certainty: Certainty, venue: Venue
    ) -> None:
        self._book, self._analyser, self._translate = book, analyser, translate
        self._certainty, self._venue = certainty, venue
        self._listener = PhraseListener(book)

    def interpret(
        self, recognition: Recognition, context: Context, at: float, pauses: Sequence[int] = ()
    ) -> Heard:
        language, text = recognition.language, recognition.text
        turn = self._turn(recognition, context, pauses)
        units = [unit for unit in turn.analysis.units if unit.fluent]
        if not units:
            return Heard(language, text, (), at)

        # The whole turn is tried first: a phrase can be two sentences, and a garbled one can be cut wrongly.
        sentences = [unit.fluent for unit in units]
        sentences[0] = without_opening_answer(sentences[0], language, turn.answering)
        whole = Span(join(sentences, language))
        matches = self._search(whole, turn)
        answer = self._short_answer(whole, turn)
        hypotheses = answer or self._phrases(whole, matches, turn)
        if not (answer or self._settled(hypotheses)):
            sentences[:1] = _split_opener(sentences[0])
            several = len(sentences) > 1
            hypotheses += self._by_sentence(sentences, turn) if several else self._free(whole, matches, turn)

        checked = _with_polarity_checked(hypotheses, recognition)
        ranked = _distinct(sorted(checked, key=lambda each: -each.confidence))
        nearest = [
            Hypothesis(language, (Part.of(match.sentence, language, needs_asking=True),), 0.0)
            for match in matches
            if _is_worth_offering(match, recognition)
        ]
        if self._venue.route == "phrasebook" and not ranked:
            ranked = tuple(nearest[:1])
        return Heard(language, text, ranked, at, _distinct(nearest), analysis=turn.analysis.turn)

    def _turn(self, recognition: Recognition, context: Context, pauses: Sequence[int]) -> _Turn:
        role = self._venue.role_of(recognition.language)
        analysis = self._analyser.analyse(
            recognition.text,
            recognition.language,
            role=role,
            history=context.history,
            pauses=pauses,
            venue_scene=self._venue.scene,
        )
        situation = Situation(role, analysis.scenes, context.last_phrase)
        before = context.history[-1] if context.history else None
        if not (before and before.units and before.role != role and context.last):
            return _Turn(recognition, situation, analysis, None, "")
        return _Turn(
            recognition, situation, analysis, before.units[-1], context.last.hypothesis.parts[-1].translation
        )

    def _by_sentence(self, sentences: list[str], turn: _Turn) -> list[Hypothesis]:
        """The best reading of every sentence, and then the other readings of the most doubtful one."""
        language = turn.recognition.language
        space = " " * (language == "en")
        readings = []
        for at, sentence in enumerate(sentences):
            before, after = sentences[:at], sentences[at + 1 :]
            span = Span(
                sentence, "".join(each + space for each in before), "".join(space + each for each in after)
            )
            matches = self._search(span, turn)
            found = self._short_answer(span, turn) or self._phrases(span, matches, turn)
            if not self._settled(found):
                found += self._free(span, matches, turn)
            if not found:
                return []
            readings.append(sorted(found, key=lambda each: -each.confidence))
        weakest = min(range(len(readings)), key=lambda at: readings[at][0].confidence)
        turns = []
        for reading in readings[weakest]:
            chosen = [reading if at == weakest else each[0] for at, each in enumerate(readings)]
            parts = tuple(part for each in chosen for part in each.parts)
            turns.append(Hypothesis(language, parts, math.prod(each.confidence for each in chosen)))
        return turns

    def _search(self, span: Span, turn: _Turn) -> list[Match]:
        if self._venue.route == "free":
            return []
        return self._listener.search(span.text, turn.recognition, turn.situation)

    def _phrases(self, span: Span, matches: list[Match], turn: _Turn) -> list[Hypothesis]:
        language = turn.recognition.language
        return [
            Hypothesis(
                language,
                (Part.of(each.match.sentence, language, needs_asking=each.needs_asking),),
                each.probability,
            )
            for each in self._listener.rank(span, matches, turn.recognition, turn.situation)
        ]

    def _short_answer(self, span: Span, turn: _Turn) -> list[Hypothesis]:
        recognition, role = turn.recognition, turn.situation.role
        if self._venue.route == "free" or span.before:
            return []
        answer = translate_short_answer(
            span.text, recognition.language, role, turn.answering, turn.answering_translated
        )
        if answer is None:
            return []
        part = Part(answer.reading, answer.text, source=span.text, needs_asking=not answer.sure)
        heard = self._listener.heard_as_written(span, recognition)
        return [
            Hypothesis(
                recognition.language,
                (part,),
                heard * (_SURE_SHORT_ANSWER if answer.sure else _UNSURE_SHORT_ANSWER),
            )
        ]

    def _free(self, span: Span, matches: list[Match], turn: _Turn) -> list[Hypothesis]:
        if self._venue.route == "phrasebook":
            return []
        language, heard = turn.recognition.language, turn.recognition.confidence
        if any(match.same_meaning for match in matches):
            heard = 0  # The phrase stands for these words. This is kept only for "translate anyway".
        parts, confidence = [], heard
        for clause in self._analyser.split_clauses(span.text, language):
            translation = self._translate(clause, language, turn.analysis.scene)
            checked = translation.confidence >= TRUSTED
            part = Part(
                # The speaker checks the hearing by their own words, and the translation by its way back.
                meaning=clause if checked else translation.back_translation,
                translation=translation.text,
                route="free",
                source=clause,
                back_translation=translation.back_translation,
                critical=not CRITICAL_SLOTS.isdisjoint(self._book.slot_types_in(clause, language)),
                needs_asking=not checked,
                trusted=translation.confidence >= _WORTH_READING_BACK or heard < _HEARD_WELL,
            )
            parts.append(part)
            confidence *= translation.confidence
        return [Hypothesis(language, tuple(parts), confidence)] if parts else []

    def _settled(self, hypotheses: list[Hypothesis]) -> bool:
        return any(map(self._certainty.accepts, hypotheses))


def _with_polarity_checked(hypotheses: list[Hypothesis], recognition: Recognition) -> list[Hypothesis]:
    """The opposite may be no phrase at all, and so have had no chance to compete."""
    best = max(hypotheses, key=lambda each: each.confidence, default=None)
    if best is None:
        return []
    at_most = polarity_confidence(recognition, critical=any(part.critical for part in best.parts))
    return [replace(each, confidence=min(each.confidence, at_most)) for each in hypotheses]


def _is_worth_offering(match: Match, recognition: Recognition) -> bool:
    """One slip of a finger must not send the opposite of what was clearly said, or another allergen."""
    if (match.difference.contradicts or match.difference.question) and recognition.confidence >= _HEARD_WELL:
        return False
    return match.similarity >= (_NEAR_FOR_A_GUESS if match.guessed else _NEAR)


def _split_opener(sentence: str) -> list[str]:
    """To the tagger, "Yes, it's my first time" is one answer. To the phrasebook it is two phrases."""
    opener = _OPENER.match(sentence)
    return [opener[1], sentence[opener.end() :]] if opener else [sentence]


def _distinct(hypotheses: Sequence[Hypothesis]) -> tuple[Hypothesis, ...]:
    """Only the first of those that would be read back alike, though a free translation is always kept."""
    first: dict[tuple[str, Route], Hypothesis] = {}
    for each in hypotheses:
        first.setdefault((each.meaning, each.route), each)
    return tuple(first.values())
