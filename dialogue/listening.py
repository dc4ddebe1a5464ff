"""Listening for phrases: from a free transcript to an n-best list of phrasebook sentences.

The transcript finds a shortlist, which gains the values that are easily mistaken for those in it. The
recogniser scores each sentence against the audio. A log-linear model then weighs those scores with how
the words differ and with what the dialogue makes likely, against the chance that none was said.
"""

import math
from dataclasses import dataclass, replace
from pathlib import Path

from tsuyaku.dialogue.expectation import Expectation, Situation
from tsuyaku.dialogue.phrasebook.book import Phrasebook
from tsuyaku.dialogue.phrasebook.gist import tidy
from tsuyaku.dialogue.phrasebook.matching import Match
from tsuyaku.models.log_linear import Features, read_models
from tsuyaku.models.recognition import Recognition
from tsuyaku.models.text.quantities import Quantity

RERANKER_WEIGHTS = Path(__file__).with_name("reranker.json")
_SCORED = 4
_WORTH_SCORING = 0.5  # Similarity of sound.
_BEHIND_THE_BEST = 0.2
_MISHEARD_AT_MOST = 0.25  # Of a sentence's sounds.
_MISHEARD_IN_A_WORD = 4  # Letters.
_AS_LIKELY = 3.0  # Nats.
_CLEARLY_HEARD = 0.5
_SURE_OF_TEXT = 0.99
_SET_PHRASE_ODDS = 3.0  # Nats: はい and its kind are about as likely as an expected answer.


@dataclass(frozen=True, slots=True)
class Span:
    """The words to be matched, and the rest of the transcript on either side of them."""

    text: str
    before: str = ""
    after: str = ""


@dataclass(frozen=True, slots=True)
class Candidate:
    match: Match
    features: Features
    probability: float = 0.0
    needs_asking: bool = False


class PhraseListener:
    def __init__(self, book: Phrasebook) -> None:
        self._book = book
        self._expectation = Expectation(book)
        self._rerankers = read_models(RERANKER_WEIGHTS)

    def search(self, text: str, recognition: Recognition, situation: Situation) -> list[Match]:
        """The nearest sentences, with the dialogue deciding between those that are about as near."""
        expected = self._book.expected_after(situation.previous)

        def nearness(match: Match) -> float:
            phrase = match.sentence.phrase
            # A counter that the question calls for beats none, and none beats one that is only assumed.
            counter = (match.recast and match.same_meaning) * (0.1 if phrase.id in expected else -0.2)
            likely = self._expectation.log_odds(phrase, situation)
            return match.same_meaning + match.similarity + counter + 0.03 * likely

        found = self._book.search(text, recognition.language, expected=expected)
        # Only the question before it can make 「3番です」 a platform, or "three" three nights.
        found = [each for each in found if each.sentence.phrase.id in expected or not each.is_bare_number]
        return sorted(found, key=nearness, reverse=True)

    def rank(
        self, span: Span, matches: list[Match], recognition: Recognition, situation: Situation
    ) -> list[Candidate]:
        """The n-best list among what `search` found, best first."""
        if not matches:
            return []
        best = matches[0]
        assumed = best.recast and best.sentence.phrase.id not in self._book.expected_after(situation.previous)
        matches = [
            best,
            *(each for each in matches[1:] if not each.same_meaning or _rivals(each, best, assumed)),
        ]
        if recognition.score is None:
            same = [match for match in matches if match.same_meaning]
            return [
                Candidate(match, {}, _SURE_OF_TEXT * recognition.confidence / len(same)) for match in same
            ]

        floor = max(_WORTH_SCORING, best.similarity - _BEHIND_THE_BEST)
        scored = [match for match in matches if match.same_meaning or match.similarity >= floor][:_SCORED]
        if not scored:
            return []
        known = {match.sentence for match in scored}
        rivals = self._book.query(span.text, recognition.language).rivals(scored[0])
        scored += [rival for rival in rivals if rival.sentence not in known]
        # A match of the same meaning is as likely as the words heard, however the phrasebook words it.
        heard = tidy(span.text, recognition.language)
        texts = [heard, *(heard if match.same_meaning else match.spoken for match in scored)]
        free, *scores = recognition.score([span.before + text + span.after for text in texts])

        candidates = [
            Candidate(
                match,
                self._features(match, free - score, recognition, situation),
                needs_asking=_needs_asking(match, free - score, recognition),
            )
            for match, score in zip(scored, scores, strict=True)
        ]
        probabilities = self._rerankers[recognition.language].probabilities(
            [each.features for each in candidates]
        )
        ranked = [
            replace(candidate, probability=probability * recognition.language_confidence)
            for candidate, probability in zip(candidates, probabilities, strict=True)
        ]
        return sorted(ranked, key=lambda candidate: -candidate.probability)

    def heard_as_written(self, span: Span, recognition: Recognition) -> float:
        """The chance that a set phrase in the transcript was really said, which beats any old words'."""
        if recognition.score is None:
            return recognition.confidence
        features = _as_heard(span.text, recognition) | {"expected": _SET_PHRASE_ODDS}
        return (
            self._rerankers[recognition.language].probabilities([features])[0]
            * recognition.language_confidence
        )

    def _features(self, match: Match, gap: float, recognition: Recognition, situation: Situation) -> Features:
        """`gap` is how many nats the sentence trails the free transcript by."""
        expected = self._expectation.log_odds(match.sentence.phrase, situation)
        if match.same_meaning:
            return _as_heard(match.spoken, recognition) | {"expected": expected}
        difference = match.difference
        return {
            "other": 1,
            "other doubt": _doubt(recognition),
            "other length": math.log(len(match.spoken)),
            "expected": expected,
            "gap": min(max(gap, -5), 30) / 5,
            "log gap": math.log1p(max(gap, 0)),
            "homophone": float(not match.edits),
            "worst stretch": min(match.worst_stretch, 8) / 4,
            "other number": _has_number(match.spoken),
            "edits": math.log1p(match.edits),
            "unlike": 5 * (1 - match.similarity),
            "question": float(difference.question),
            "contradicts": float(difference.contradicts),
            "guessed": float(match.guessed),
            "only added": float(bool(difference.extra) and not difference.missing),
            "only dropped": float(bool(difference.missing) and not difference.extra),
        }


def _needs_asking(match: Match, gap: float, recognition: Recognition) -> bool:
    """The rule that no probability overrides: a near match is not a match.

    Other words can stand for those in the transcript only if they sound the same, or if the recogniser finds
    them about as likely, or if it is unsure and every word is close in sound.
    """
    if match.same_meaning:
        return False
    if match.difference.contradicts or (match.guessed and match.sentence.phrase.critical):
        return True
    if match.guessed and any(isinstance(each.value, Quantity) and not each.span for each in match.fillers):
        return True
    if not match.edits or gap <= _AS_LIKELY:
        return False
    close = match.similarity >= 1 - _MISHEARD_AT_MOST and match.worst_stretch <= _MISHEARD_IN_A_WORD
    return match.guessed or not close or recognition.confidence >= _CLEARLY_HEARD


def _rivals(match: Match, best: Match, counter_assumed: bool) -> bool:
    """Of several sentences that mean what was said, the best stands for all, unless they are ambiguous.

    Homophones are (鮭, 酒), and so is a number with no counter ("about five").
    """
    if match.edits != best.edits or match.sentence.values == best.sentence.values:
        return False
    return match.sentence.phrase == best.sentence.phrase or (counter_assumed and match.recast)


def _as_heard(text: str, recognition: Recognition) -> dict[str, float]:
    return {
        "same": 1,
        "same doubt": _doubt(recognition),
        "same length": math.log(len(text)),
        "same number": _has_number(text),
    }


def _has_number(text: str) -> float:
    return float(any(char.isdigit() for char in text))


def _doubt(recognition: Recognition) -> float:
    return math.log(0.3 - recognition.transcripts[0].log_probability)
