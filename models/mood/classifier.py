"""A linear classifier over hashed words and word pairs. It catches what the expression list lacks."""

import zlib
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from tsuyaku.models.inference import Floats, open_session
from tsuyaku.models.mood.clauses import Clause
from tsuyaku.models.mood.expressions import Sign
from tsuyaku.models.mood.word_lists import grammar
from tsuyaku.models.text.language import Language
from tsuyaku.models.text.words import Word

WEIGHTS = Path(__file__).parent / "weights"
BUCKETS = 1 << 15
_PASSAGE = 60  # Words. The training texts are short, so a long one is judged a passage at a time.
_NEGATION_REACH = 3

Features = tuple[NDArray[np.int64], Floats]


class Classifier:
    def __init__(self, language: Language, weights: Path = WEIGHTS) -> None:
        self._session = open_session(weights / f"mood-{language}.onnx")

    def probabilities(self, passages: Sequence[Features]) -> Floats:
        """In the order of `MOODS`, averaged over at least one passage."""
        rows = [self._session.run(None, {"buckets": each, "values": values})[0] for each, values in passages]
        mean: Floats = np.mean(rows, axis=0)
        return mean


def passages(clauses: Sequence[Clause], signs: Sequence[Sign], language: Language) -> list[Features]:
    """The features of each passage that has words of the author's own."""
    signs_in: dict[int, list[Sign]] = defaultdict(list)
    for sign in signs:
        signs_in[sign.clause].append(sign)
    groups: list[dict[int, float]] = [{}]
    words = 0
    for number, clause in enumerate(clauses):
        if words > _PASSAGE and clause.sentence != clauses[number - 1].sentence:
            groups.append({})
            words = 0
        meant = _meant(clause, signs_in[number], language)
        words += len(meant)
        for feature in _features(meant, language):
            bucket = zlib.crc32(feature.encode()) % BUCKETS
            groups[-1][bucket] = max(groups[-1].get(bucket, 0.0), clause.weight**0.5)
    return [_unit_vector(group) for group in groups if group]


def _meant(clause: Clause, signs: Sequence[Sign], language: Language) -> list[Word]:
    """Without what would mislead a bag of words: others' feelings, idioms, and the "not" of "can't wait"."""
    feelings = [sign for sign in signs if sign.kind not in ("recoveries", "idioms")]
    if clause.reported or (feelings and not any(sign.weight for sign in signs)):
        return []
    hidden = {index for sign in signs if sign.kind == "idioms" for index in range(sign.start, sign.end)}
    for sign in feelings:
        if sign.kind == "feelings" and sign.weight:
            near = range(max(sign.start - _NEGATION_REACH, 0), sign.start)
            if language == "ja":
                near = range(sign.end, min(sign.end + _NEGATION_REACH + 1, len(clause.words)))
            if any(_is_negation(clause.words[index], language) for index in near):
                hidden.update(near)
    return [word for index, word in enumerate(clause.words) if index not in hidden]


def _is_negation(word: Word, language: Language) -> bool:
    return (word.lemma if language == "ja" else word.reading) in grammar(language, "negations")


def _unit_vector(group: dict[int, float]) -> Features:
    values = np.array(list(group.values()), np.float32)
    return np.array(list(group), np.int64), values / np.linalg.norm(values)


def _features(words: Sequence[Word], language: Language) -> Iterator[str]:
    """A word near a negation is another word: after one in English, and before one in Japanese."""
    negated, previous = 0, ""
    for word in words if language == "en" else reversed(words):
        yield f"!{word.lemma}" if negated > 0 else word.lemma
        if previous:
            yield f"{previous} {word.surface.lower()}"
        previous = word.surface.lower()
        negated = _NEGATION_REACH if _is_negation(word, language) else negated - 1
