"""Reported speech in one Japanese sentence."""

import re
from collections.abc import Iterator
from functools import cache

from tsuyaku.models.mood.report import Report
from tsuyaku.models.mood.sentences import QUOTED
from tsuyaku.models.mood.word_lists import any_of, grammar
from tsuyaku.models.text.words import split_words

# The plain form before そう tells hearsay (楽しいそうだ) from appearance (楽しそうだ).
_HEARSAY = re.compile(
    r"(?<=[たいるだ])(?:そう(?:です|だ|で)|らしい|らしく|んだって|とのこと)|(?<=た)って(?=[。!！]|$)"
)
_CLAUSE_END = re.compile(
    r"(?:けれども?|けど|のに|ので|[たす]が|たら|(?<=[たすだい])から)[、，,\s]?|[てで][、，,]"
)
_NAME = r"[一-鿿ァ-ヺーA-Za-z]{1,8}"


@cache
def person() -> str:
    """A pattern for anyone who can speak or feel."""
    known = any_of(grammar("ja", "people") | grammar("ja", "selves"))
    titled = rf"お?(?:{_NAME}|ばあ|じい|かあ|とう|じ|ば){any_of(grammar('ja', 'honorifics'))}"
    return rf"(?<![一-鿿ァ-ヺ])(?:{_NAME}の)?(?:{titled}|{known})|(?<=今日|昨日){known}"


@cache
def _cue() -> re.Pattern[str]:
    saying, thinking = (any_of(grammar("ja", name)) for name in ("saying", "thinking"))
    source = rf"(?:(?P<source>{person()})(?:は|が|も|に|から)[、，]?)?"
    return re.compile(rf"(?:と|って)[、，]?{source}(?:(?P<saying>{saying})|{thinking})")


def find(sentence: str) -> Iterator[Report]:
    # What is inside marks is hidden, so that its own subjects and cues are not taken for the frame's.
    frame = QUOTED.sub(lambda match: f"「{'・' * (len(match[0]) - 2)}」", sentence)
    reached = 0
    for cue in sorted([*_cue().finditer(frame), *_HEARSAY.finditer(frame)], key=re.Match.start):
        if cue.start() <= reached or not _ends_a_clause(frame[reached : cue.start()]):
            continue
        is_hearsay = cue.re is _HEARSAY
        heard = is_hearsay or cue[0].endswith(("われ", "聞き", "聞い", "聞かれ", "教わ"))
        direct = frame[cue.start() - 1] == "」"
        limit = max(frame.rfind("「", reached, cue.start()), reached) if direct else cue.start()
        named, start = _speaker(frame, reached, limit, oblique=heard and not is_hearsay)
        source = cue.groupdict().get("source") or named
        spoken = is_hearsay or bool(cue["saying"])
        # Japanese leaves "I" unsaid, but 「と言っていた」 is how one reports someone else.
        reports_other = heard or (spoken and re.match("[てで](?:い|た|ま|くれ)", frame[cue.end() :]))
        yield Report(limit if direct else start, cue.start(), source, spoken, not (source or reports_other))
        reached = cue.end()


def _ends_a_clause(text: str) -> bool:
    """と also means "with": 「友達と話した」 quotes nobody."""
    if text.endswith("」"):
        return True
    words = split_words(text[-20:], "ja")
    if not words or "連用形" in words[-1].form:
        return False
    return bool({"動詞", "形容詞", "助動詞", "終助詞", "感動詞", "形状詞"} & set(words[-1].tags))


def _speaker(frame: str, start: int, end: int, *, oblique: bool) -> tuple[str, int]:
    """Who is named as the speaker between these offsets, and where their words begin."""
    marks = "に|から" if oblique else "によると|によれば|の話では|いわく|は|が|も"
    named = list(re.compile(rf"({person()})(?:{marks})[、，,]?").finditer(frame, start, end))
    clause = max((each.end() for each in _CLAUSE_END.finditer(frame, start, end - 1)), default=start)
    if not named:
        return "", clause
    speaker = next((each for each in named if each.start() >= clause), named[-1])
    return speaker[1], speaker.end()
