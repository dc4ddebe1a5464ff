"""Reported speech in one English sentence."""

import re
from collections.abc import Iterator, Sequence
from functools import partial

from tsuyaku.models.mood.report import Report
from tsuyaku.models.mood.sentences import QUOTED
from tsuyaku.models.mood.word_lists import grammar
from tsuyaku.models.text.words import Word, split_words

_listed = partial(grammar, "en")
_ACCORDING = re.compile(r"(?:^|, )according to ([^,.]{1,60})(?:, |\.?$)", re.IGNORECASE)
# Where the author takes the floor again.
_OWN_VOICE = re.compile(
    r";|,? (?:but|so|and|though|although|while) (?:then )?(?:I|we)\b|, (?:but|so|which)\b"
)
_LONGEST_SOURCE = 4  # words
_LONGEST_SUBJECT = 7


def find(sentence: str) -> Iterator[Report]:
    sentence = sentence.replace("’", "'")
    quoted = list(QUOTED.finditer(sentence))
    words = split_words(sentence, "en")
    cues = [
        index
        for index, word in enumerate(words)
        if _is_cue(words, index) and not any(each.start() <= word.start < each.end() for each in quoted)
    ]
    if direct := list(_direct(sentence, words, cues, quoted)):
        yield from direct
    elif according := _ACCORDING.search(sentence):
        start, end = (0, according.start()) if according.start() else (according.end(), len(sentence))
        yield Report(start, end, according[1])
    else:
        reached = 0
        for cue in cues:
            report = _indirect(sentence, words, cue) if words[cue].start >= reached else None
            if report and report.start >= reached:
                reached = report.end
                yield report


def _is_cue(words: Sequence[Word], index: int) -> bool:
    word = words[index].reading
    is_noun = index > 0 and words[index - 1].reading in _listed("determiners") - {"this", "one", "some"}
    return (word in _listed("saying") or word in _listed("thinking")) and not is_noun


def _direct(
    sentence: str, words: Sequence[Word], cues: Sequence[int], quoted: Sequence[re.Match[str]]
) -> Iterator[Report]:
    """Marks with no cue beside them are a title or a scare quote."""
    for match in quoted:
        for cue in cues:
            word = words[cue]
            follows = word.start >= match.end()
            between = sentence[match.end() : word.start] if follows else sentence[word.end : match.start()]
            set_off = follows or between.rstrip().endswith((",", ":"))
            spoken = word.reading in _listed("saying")
            reach = 2 * _LONGEST_SOURCE if set_off and spoken else word.reading in _listed("addressing")
            if len(between.split()) <= reach:
                inverted = follows and not between.strip(", ")
                source = _source_after(sentence, words, cue) if inverted else _source(sentence, words, cue)
                yield Report(match.start(), match.end(), source, spoken)
                break


def _indirect(sentence: str, words: Sequence[Word], cue: int) -> Report | None:
    spoken, source = words[cue].reading in _listed("saying"), _source(sentence, words, cue)
    if cue > 1 and words[cue - 1].reading in ("was", "were") and words[cue].reading == "told":
        source = ""
    is_inverted = cue > 0 and words[cue - 1].surface in ',"”' and words[cue].reading in ("said", "says")
    if not is_inverted and (first := _content_start(words, cue)) is not None:
        start = words[first].start
        own_voice = _OWN_VOICE.search(sentence, start)
        return Report(start, own_voice.start() if own_voice else len(sentence), source, spoken)
    # "It was too cold, my sister said."
    comma = sentence.rfind(",", 0, words[cue].start)
    before = sentence[comma + 1 : words[cue].start].split()
    after = [word for word in words[cue + 1 :] if word.surface.isalnum() and word.reading not in ("me", "us")]
    if comma > 0 and source and len(before) <= _LONGEST_SOURCE and not after:
        return Report(0, comma, source, spoken)
    if comma > 0 and is_inverted and len(after) <= 2 * _LONGEST_SOURCE:
        return Report(0, comma, _source_after(sentence, words, cue))
    return None


def _content_start(words: Sequence[Word], cue: int) -> int | None:
    """The first word of the clause that the cue governs, if it governs one."""
    first, verb = cue + 1, words[cue].reading
    following = [word.reading for word in words[first : first + _LONGEST_SUBJECT + 3]]
    if (
        verb in _listed("saying")
        and "that" in following[:5]
        and "," not in following[: following.index("that")]
    ):
        skipped = following.index("that")
        if verb in _listed("addressing") or following[0] in _listed("not_subjects"):
            first, following = first + skipped, following[skipped:]
    if following[:1] and following[0] in _listed("joints"):
        return None
    if verb in _listed("addressing") and following and following[0] not in _listed("question_words"):
        is_passive = cue > 0 and words[cue - 1].reading in ("was", "were")
        hearer = 0 if is_passive else 1 + (following[0] in _listed("determiners") - {"her"})
        first, following = first + hearer, following[hearer:]
    if following[:1] in ([","], [":"]) and verb in _listed("saying"):
        first, following = first + 1, following[1:]
    if len(following) < 2 or following[0] in _listed("not_subjects"):
        return None
    if following[:2] == ["how", "to"] or following[0] in ".?!":
        return None
    if following[0] in _listed("question_words"):
        return first + (following[0] == "that" and following[1] not in _listed("finite_verbs"))
    if following[0] in _listed("subjects") - {"it", "this", "you"}:
        return first
    for place, word in enumerate(following[:_LONGEST_SUBJECT]):
        if not word[-1].isalnum() or word in _listed("joints") or word in _listed("question_words"):
            break
        if place and (word in _listed("finite_verbs") or (word.endswith("ed") and verb in _listed("saying"))):
            return first
    return None


def _source(sentence: str, words: Sequence[Word], cue: int) -> str:
    last = cue - 1
    while last >= 0 and (words[last].reading in _listed("before_cue") or _is_adverb(words[last])):
        last -= 1
    if last < 0 or not words[last].surface.isalpha() or words[last].reading in _listed("joints"):
        return ""
    if words[last].reading in _listed("subjects"):
        return words[last].surface
    first = last
    for index in range(last - 1, max(last - _LONGEST_SOURCE, -1), -1):
        word = words[index]
        if word.reading in _listed("determiners"):
            first = index
            break
        if word.surface[0].isupper() and first == index + 1 and words[first].surface[0].isupper():
            first = index
        elif not word.surface.isalpha() or word.reading in _listed("not_subjects") | _listed("joints"):
            break
    return sentence[words[first].start : words[last].end]


def _is_adverb(word: Word) -> bool:
    return word.surface.endswith("ly") and word.surface.islower() and word.reading != "family"


def _source_after(sentence: str, words: Sequence[Word], cue: int) -> str:
    named = []
    for word in words[cue + 1 : cue + 1 + _LONGEST_SOURCE]:
        if not word.surface.isalpha() or word.reading in _listed("not_subjects"):
            break
        named.append(word)
    return sentence[named[0].start : named[-1].end] if named else ""
