"""The expression list, and what its matches say once negation, modality and contrast are allowed for."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import product
from pathlib import Path

from tsuyaku.models.mood.clauses import Clause
from tsuyaku.models.mood.moods import HAPPY, MOODS, UNHAPPY, Mood
from tsuyaku.models.mood.scope import Scope, is_anothers, scope_of
from tsuyaku.models.mood.word_lists import grammar, items, read_lists
from tsuyaku.models.text.language import Language
from tsuyaku.models.text.words import Word, normalise, split_words

_STRENGTH = {"feelings": 1.0, "signs": 1.0, "hints": 0.5, "grave": 3.0, "recoveries": 1.5, "idioms": 0.0}
_LONGEST = 6  # words
_RECOVERY_REACH = 3  # Sentences after a trouble in which it can be put right.


@dataclass(frozen=True, slots=True)
class Sign:
    """Evidence of a mood, in the words `start:end` of a clause. Another's feeling has no weight."""

    mood: Mood
    kind: str
    weight: float
    clause: int
    start: int
    end: int


def find_signs(clauses: Sequence[Clause], language: Language) -> list[Sign]:
    signs: list[Sign] = []
    for number, clause in enumerate(clauses):
        for mood, kind, start, end in _matches(clause.words, language):
            sign = Sign(mood, kind, _STRENGTH[kind], number, start, end)
            sign = _in_scope(sign, scope_of(clause.words, start, end, language), clause)
            if sign.kind == "recoveries":
                sign = _recover(sign, signs, clauses)
            elif sign.kind != "grave":  # A death is bad news, whoever tells of it and whatever follows.
                anothers = kind == "feelings" and is_anothers(clause.words, start, end, language)
                weight = 0 if clause.reported or anothers else clause.weight / (1 + clause.question)
                sign = replace(sign, weight=sign.weight * weight)
            signs.append(sign)
    return signs


def _in_scope(sign: Sign, scope: Scope, clause: Clause) -> Sign:
    is_good = sign.mood in HAPPY
    if sign.mood == "desire" and clause.words[sign.start].surface == "たかっ" and scope == "felt":
        # 「行きたかった。」 is a regret, and 「行きたかった店」 is not.
        goes_on = any(word.tags[0] in ("名詞", "動詞") for word in clause.words[sign.end :])
        return replace(sign, weight=0.0) if goes_on else replace(sign, mood="sorrow")
    if scope == "felt" or sign.kind == "idioms":
        return sign
    if scope in ("denied", "missed") and is_good:
        return replace(sign, mood="sorrow", kind="denial", weight=1.0)
    if scope == "wished" and (is_good or sign.mood == "desire"):
        return replace(sign, mood="desire", kind="hints", weight=0.5)
    return replace(sign, kind="denial", weight=0.0)


def _recover(recovery: Sign, earlier: list[Sign], clauses: Sequence[Clause]) -> Sign:
    """ "It turned up" is relief only after a trouble, which it then cancels."""
    since = clauses[recovery.clause].sentence - _RECOVERY_REACH
    weight = 0.0
    for index in reversed(range(len(earlier))):
        sign = earlier[index]
        if clauses[sign.clause].sentence < since:
            break
        if sign.mood in UNHAPPY and sign.kind != "grave" and sign.weight:
            earlier[index] = replace(sign, weight=0.0)
            weight = max(weight, recovery.weight * _STRENGTH.get(sign.kind, 1.0))
    return replace(recovery, weight=weight)


def _matches(words: Sequence[Word], language: Language) -> Iterator[tuple[Mood, str, int, int]]:
    """The longest expression at each place, so that "lost count" hides "lost"."""
    listed, keyed = _expressions(language), _keys(words, language)
    keys, place = tuple(key for _, key in keyed), 0
    while place < len(keys):
        lengths = range(min(_LONGEST, len(keys) - place), 0, -1)
        length = next((each for each in lengths if keys[place : place + each] in listed), 0)
        if length:
            mood, kind = listed[keys[place : place + length]]
            yield mood, kind, keyed[place][0], keyed[place + length - 1][0] + 1
        place += length or 1


def _keys(words: Sequence[Word], language: Language) -> list[tuple[int, str]]:
    """Speech drops Japanese particles, so matching does too."""
    if language == "en":
        return [(index, word.reading) for index, word in enumerate(words)]
    return [
        (index, "無い" if word.lemma in grammar("ja", "negations") else word.lemma)
        for index, word in enumerate(words)
        if word.lemma not in grammar("ja", "skipped") and word.lemma != "ます"
    ]


@cache
def _expressions(language: Language) -> Mapping[tuple[str, ...], tuple[Mood, str]]:
    lists = read_lists(Path(__file__).with_name(f"expressions-{language}.yaml"))
    listed: dict[tuple[str, ...], tuple[Mood, str]] = {}
    for mood in MOODS:
        for kind, line in lists[mood].items():
            for expression in items(line):
                listed |= dict.fromkeys(_spellings(expression, language), (mood, kind))
    return listed


def _spellings(expression: str, language: Language) -> Iterator[tuple[str, ...]]:
    if expression.startswith("="):
        yield tuple(expression[1:].split())
        return
    for choice in product(*(word.split("/") for word in expression.split())):
        text = normalise((" " if language == "en" else "").join(choice))
        yield tuple(key for _, key in _keys(split_words(text, language), language))
