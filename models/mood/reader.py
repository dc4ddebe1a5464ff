"""The expression list and the classifier, joined, with a bias against cheerfulness."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.inference import Floats, log_softmax
from tsuyaku.models.mood.classifier import Classifier, passages
from tsuyaku.models.mood.clauses import Clause, read_clauses
from tsuyaku.models.mood.expressions import Sign, find_signs
from tsuyaku.models.mood.moods import HAPPY, MOODS, UNHAPPY, Mood
from tsuyaku.models.text.language import Language, detect_language
from tsuyaku.models.text.words import normalise

LONGEST_TEXT = 20_000
_OPENING = 0.7  # The weight of a text's first sentence beside its last: people end on how they feel now.
_FLOOR = 0.01  # No mood is so unlikely to the classifier that a plain expression cannot carry it.
_HINT = 0.5
_SHORT = 6  # Sentences. A longer text needs this weight of expressions for each, up to plenty.
_DENSITY, _PLENTY = 0.08, 2.5
_NORMAL = MOODS.index("normal")
_HAPPY, _UNHAPPY = ([MOODS.index(mood) for mood in moods] for moods in (HAPPY, UNHAPPY))


@dataclass(frozen=True, slots=True)
class MoodReading:
    """When the evidence is weak or mixed, the mood is "normal" and not `sure`."""

    mood: Mood
    confidence: float
    sure: bool = True


@dataclass(frozen=True, slots=True)
class Evidence:
    """By mood: the summed weight of expressions, and the classifier's probability."""

    expressions: Floats
    classifier: Floats
    grave: bool
    sentences: int


@dataclass(frozen=True, slots=True)
class Caution:
    """Chosen on a part held out of the training sets: see docs/training-mood.md."""

    expression_weight: float = 5.0
    least_unaided: float = 0.6  # Probability that a mood needs when no more than a hint supports it.
    most_unhappy: float = 0.3  # The classifier's probability of bad news above which nothing is happy.
    most_mixed: float = 0.5  # Unhappy expressions, as a share of the happy ones.


def read_mood(text: str, language: Language | None = None) -> MoodReading:
    """How the author feels. Takes about a millisecond a sentence, and threads may share it."""
    if len(text) > LONGEST_TEXT:
        raise TsuyakuError(f"the text has {len(text):,} characters, and the limit is {LONGEST_TEXT:,}")
    language = language or detect_language(text)
    return decide(gather(text, language, _classifier(language)), Caution())


def gather(text: str, language: Language, classifier: Classifier) -> Evidence:
    clauses, signs = analyse(text, language)
    own_words = passages(clauses, signs, language)
    guess = (
        classifier.probabilities(own_words) if own_words else np.eye(len(MOODS), dtype=np.float32)[_NORMAL]
    )
    grave = any(sign.kind == "grave" for sign in signs)
    return Evidence(weigh(clauses, signs), guess, grave, clauses[-1].sentence + 1 if clauses else 0)


def analyse(text: str, language: Language) -> tuple[list[Clause], list[Sign]]:
    clauses = read_clauses("\n".join(map(normalise, text.splitlines())), language)
    return clauses, find_signs(clauses, language)


def weigh(clauses: Sequence[Clause], signs: Sequence[Sign]) -> Floats:
    weights = np.zeros(len(MOODS), np.float32)
    for sign in signs:
        last = clauses[-1].sentence
        lateness = clauses[sign.clause].sentence / last if last else 1.0
        weights[MOODS.index(sign.mood)] += sign.weight * (_OPENING + (1 - _OPENING) * lateness)
    return weights


def decide(evidence: Evidence, caution: Caution) -> MoodReading:
    found = evidence.expressions
    # Past one clear expression it is their shares that matter, or a long text would drown the classifier.
    support = found / max(float(found.max()), 1.0)
    scores = np.log(evidence.classifier + _FLOOR) + caution.expression_weight * support
    chances = np.exp(log_softmax(scores))
    best = int(chances.argmax())
    mood, confidence = MOODS[best], float(chances[best])
    if mood == "normal":
        return MoodReading(mood, confidence)
    doubtful = found[best] <= _HINT and confidence < caution.least_unaided
    if mood not in UNHAPPY:
        doubtful |= evidence.grave
    if evidence.sentences > _SHORT and not evidence.grave:
        # One grumble does not make a long story sad, nor one wish a longing.
        doubtful |= found[best] < min(evidence.sentences * _DENSITY, _PLENTY)
        doubtful |= mood in UNHAPPY and found[_HAPPY].sum() > caution.most_mixed * found[_UNHAPPY].sum()
    if mood in HAPPY:
        doubtful |= found[_UNHAPPY].sum() > caution.most_mixed * found[_HAPPY].sum()
        # Relief is told in the words of the trouble, so there the classifier's gloom means nothing.
        excused = mood == "relief" and found[best] > 0
        doubtful |= not excused and evidence.classifier[_UNHAPPY].sum() > caution.most_unhappy
    if doubtful:
        return MoodReading("normal", float(chances[_NORMAL]), sure=False)
    return MoodReading(mood, confidence)


@cache
def _classifier(language: Language) -> Classifier:
    return Classifier(language)
