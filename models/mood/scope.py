"""What the words round an expression do to it: deny it, wish for it, or give it to someone else."""

import re
from collections.abc import Sequence
from functools import cache, partial
from typing import Literal

from tsuyaku.models.mood.japanese_reports import person
from tsuyaku.models.mood.word_lists import grammar
from tsuyaku.models.text.language import Language
from tsuyaku.models.text.words import Word

Scope = Literal["felt", "denied", "wished", "supposed", "missed"]

_REACH = 6  # English words that a negation or a wish carries over.
_english, _japanese = partial(grammar, "en"), partial(grammar, "ja")
# Negative in form only: 「嬉しくてならない」, 「楽しいじゃないか」, 「行かなければならない」.
_EMPHATIC = re.compile("[てで]な[らり]|じゃない(?:です)?か|(?:なけれ|なきゃ|なくては)")


def scope_of(words: Sequence[Word], start: int, end: int, language: Language) -> Scope:
    """Of the expression at `words[start:end]`."""
    return _japanese_scope(words, end) if language == "ja" else _english_scope(words, start, end)


def is_anothers(words: Sequence[Word], start: int, end: int, language: Language) -> bool:
    """Whether the feeling at `words[start:end]` has somebody else as its subject."""
    if language == "ja":
        if any(word.lemma == "がる" or "助動詞語幹" in word.tags for word in words[end : end + 1]):
            return True
        subject = _japanese_subject().search("".join(word.surface for word in words[:start]))
        return subject is not None and subject[1] not in _japanese("selves")
    before = [word.reading for word in words[:start]]
    while before and before[-1] in _english("links"):
        before.pop()
    is_other = bool(before) and (before[-1] in _english("others") or before[-1] in _english("people"))
    return is_other and not _english("selves") & set(before[-4:])


@cache
def _japanese_subject() -> re.Pattern[str]:
    return re.compile(f"({person()})[はが]、?(?:とても|すごく|少し|ちょっと|大変|ずっと|本当に|大)?$")


def _english_scope(words: Sequence[Word], start: int, end: int) -> Scope:
    before = [word.reading for word in words[max(start - _REACH, 0) : start]]
    joints = [place for place, word in enumerate(before) if word in _english("joints") - {"so"}]
    before = before[joints[-1] + 1 :] if joints else before
    negations = [place for place, word in enumerate(before) if word in _english("negations")]
    if negations:
        between = {*before[negations[-1] + 1 :], words[start].reading}
        never_so = before[negations[-1]] == "never" and between & _english("superlatives")
        could_not_more = "could" in before and "more" in between | {each.reading for each in words[end:][:3]}
        if len(negations) % 2 and not (never_so or could_not_more or between & _english("emphasis")):
            return "denied"
    if any(f" {letdown} " in f" {' '.join(before)} " for letdown in _english("letdowns")):
        return "missed"
    if _english("wishes") & set(before):
        return "wished"
    return "supposed" if _english("suppositions") & set(before) else "felt"


def _japanese_scope(words: Sequence[Word], end: int) -> Scope:
    tail: list[Word] = []
    for word in words[end:]:
        is_bound = word.tags[0] in ("助詞", "助動詞", "接尾辞") or word.lemma in _japanese("negations")
        if not (is_bound or word.lemma in _japanese("light_words")):
            break
        if "接続助詞" in word.tags and word.surface in ("から", "し", "が", "けど"):
            break
        tail.append(word)
    lemmas, spelt = [word.lemma for word in tail], "".join(word.surface for word in tail)
    if "ので" in spelt:
        spelt = spelt[: spelt.index("ので")]
        lemmas = [word.lemma for word in tail if word.end - tail[0].start <= len(spelt)]
    if sum(lemma in _japanese("negations") for lemma in lemmas) % 2 and not _EMPHATIC.search(spelt):
        return "denied"
    if "筈" in lemmas or "たかっ" in spelt:
        return "missed"
    if "たい" in lemmas:
        return "wished"
    supposed = _japanese("suppositions") & {word.surface for word in tail[:2]}
    return "supposed" if supposed or "かも" in spelt else "felt"
