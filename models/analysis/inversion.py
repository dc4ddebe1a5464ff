"""Putting a trailing Japanese phrase back before its predicate: 「ありますか、この近くに」."""

from collections.abc import Sequence
from dataclasses import dataclass

from tsuyaku.models.analysis.parser import Phrase, dependents, extent, find_root
from tsuyaku.models.analysis.tokens import Mark, Token

_CASES = frozenset({"が", "を", "に", "へ", "で", "から", "まで"})
_DEMONSTRATIVES = frozenset({"これ", "それ", "あれ", "ここ", "そこ", "この", "その", "あの"})


@dataclass(frozen=True, slots=True)
class Inversion:
    """The phrases from `trailing` on belong at `place`."""

    place: int
    trailing: int


def find_inversion(phrases: Sequence[Phrase]) -> Inversion | None:
    """The inversion in a sentence without fillers, unless the trailing words could stand alone."""
    root = find_root(phrases)
    if root is None or root == len(phrases) - 1 or not _ends_sentence(phrases[root].tokens[-1]):
        return None
    if any(token.is_a("助動詞", "終助詞") for token in phrases[-1].tokens):
        return None
    # The main clause begins after any opening word or earlier clause.
    before = [index for index in dependents(phrases, root) if index < root]
    place = max((index + 1 for index in before if _stands_apart(phrases[index])), default=0)
    taken = {phrases[index].tokens[-1].key for index in before if index >= place}
    for index in dependents(phrases, root)[len(before) :]:
        last = phrases[index].tokens[-1]
        if last.key in taken or not last.is_a("格助詞", "係助詞", "副助詞"):
            return None
        if last.key not in _CASES and not _is_afterthought(phrases, index, root):
            return None
    return Inversion(place, root + 1)


def _is_afterthought(phrases: Sequence[Phrase], index: int, root: int) -> bool:
    """「いくらですか、これは」 is one question. 「七時です、夕食は」 is an answer and a new question."""
    last = phrases[index].tokens[-1]
    if last.key != "は":
        return False
    if phrases[root].tokens[-1].key == "か":
        return True
    points = phrases[extent(phrases, index).start].tokens[0].key in _DEMONSTRATIVES
    return points and last.mark != Mark.QUESTION and phrases[root].tokens[-1].is_a("終助詞")


def _ends_sentence(token: Token) -> bool:
    return token.is_a("終助詞") or token.key == "か" or token.word.form.startswith(("終止形", "命令形"))


def _stands_apart(phrase: Phrase) -> bool:
    last = phrase.tokens[-1]
    is_clause = any(token.is_a("助動詞", "接続助詞") for token in phrase.tokens) and last.key != "と"
    return is_clause or last.is_a("感動詞", "接続詞")
