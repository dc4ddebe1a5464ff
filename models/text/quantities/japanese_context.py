"""What a Japanese numeral and its counter mean among the words around them."""

import re
from dataclasses import dataclass, replace
from decimal import Decimal

from tsuyaku.models.text.quantities.japanese_numerals import NUMERAL, numeral_value
from tsuyaku.models.text.quantities.japanese_times import year_of_era
from tsuyaku.models.text.quantities.lexicon import cue, look_back
from tsuyaku.models.text.quantities.quantity import Mention, Quantity, counted, is_amount

_HALVED = {"hours", "days", "weeks", "months", "years"}
_PRICED_PER = {"people", "nights", "days", "hours", "times", "pieces", "sheets", "weeks", "months"}
_LEADING = {"people": "お", "pieces": "お", "terminal": "第", "ordinal": "第"}

_NTH = re.compile("目(?![安的])")
_HALF = re.compile("半|はん")
_TENTHS = re.compile("([0-9一二三四五六七八九])分")
_CENTS = re.compile("([0-9]{1,2}|[二三四五六七八九]?十?[一二三四五六七八九]?)セント")
_MINUS = re.compile(r"(?:マイナス|零下|氷点下|(?<![^はが、。(])[-−])$")
_HOW_OFTEN = re.compile("[日週月年期]に$|1日$|一日$")
_TICKETS = re.compile(cue("ja", "tickets"))
_RATE_AFTER = re.compile(cue("ja", "rate_after"))
_PRICE_AFTER = re.compile(f"[、は]?(?:[1一]泊)?約?(?:¥|お?いくら|{NUMERAL.pattern}(?:円|ドル))")
_DOSE_AFTER = re.compile(f"[、に]?{NUMERAL.pattern}(?:[〜~、-]{NUMERAL.pattern})?[回度錠包滴]")
_CUES = {
    topic: (re.compile(cue("ja", f"{topic}_before") + "$"), re.compile(cue("ja", f"{topic}_after")))
    for topic in ("ten_minutes", "duration", "date")
}


@dataclass(frozen=True, slots=True)
class Counted:
    """A numeral up to `middle` and its counter up to `end`, with the kind that the counter usually has."""

    start: int
    middle: int
    end: int
    kind: str
    value: str


def refine(text: str, found: Counted) -> Mention | None:
    """The quantity that was meant, if one was."""
    if text[found.start : found.end] == "十分" and not _is_cued("ten_minutes", text, found):
        return None
    if _NTH.match(text, found.end) and found.value.isdigit() and is_amount(found.value):
        return Mention(found.start, found.middle, Quantity("ordinal", found.value))  # 2日目: "the second day"
    found = _widened(text, _disambiguated(text, found))
    return Mention(found.start, found.end, counted(found.kind, found.value))


def _disambiguated(text: str, found: Counted) -> Counted:
    """日, 年, 枚 and 度 each count two things."""
    numeral, counter = text[found.start : found.middle], text[found.middle : found.end]
    if counter == "日" and _is_day_of_month(text, found):
        return replace(found, kind="day_of_month")
    if counter == "年" and (era := year_of_era(text, found.start, found.value)):
        return replace(found, kind="year", start=era[0], value=era[1])
    if counter == "年" and re.fullmatch(r"(?:1[6-9]|20)\d\d", found.value):
        return replace(found, kind="year")
    if counter == "枚" and _TICKETS.search(text, max(0, found.start - 20), found.end + 10):
        return replace(found, kind="tickets")
    if counter == "度" and (numeral in ("二", "三") or look_back(_HOW_OFTEN, text, found.start)):
        return replace(found, kind="times") if len(found.value) == 1 else found
    if counter == "割":
        return replace(found, value=str(Decimal(found.value) * 10))
    return found


def _widened(text: str, found: Counted) -> Counted:
    """Take in what changes the value, as in 2時間半, 38度5分 and 地下1階, and prefixes that do not."""
    kind, value, whole = found.kind, found.value, found.value.isdigit()
    if kind in _HALVED and whole and (half := _HALF.match(text, found.end)):
        return replace(found, value=value + ".5", end=half.end())
    if kind == "dollars" and whole and (cents := _CENTS.match(text, found.end)) and cents[1]:
        return replace(found, value=f"{value}.{numeral_value(cents[1]):0>2}", end=cents.end())
    if kind == "degrees":
        if whole and (tenths := _TENTHS.match(text, found.end)):
            found = replace(found, value=f"{value}.{numeral_value(tenths[1])}", end=tenths.end())
        start, value = signed(text, found.start, found.value)
        return replace(found, start=start, value=value)
    if kind == "floor" and text.endswith("地下", 0, found.start):
        return replace(found, start=found.start - 2, value="B" + value)
    if kind in _LEADING and text.endswith(_LEADING[kind], 0, found.start):
        return replace(found, start=found.start - 1)
    return found


def signed(text: str, start: int, value: str) -> tuple[int, str]:
    """The start and the value, with any minus sign taken in."""
    minus = look_back(_MINUS, text, start) if is_amount(value) else None
    return (minus.start(), "-" + value) if minus else (start, value)


def _is_cued(topic: str, text: str, found: Counted) -> bool:
    before, after = _CUES[topic]
    return bool(look_back(before, text, found.start) or after.match(text, found.end))


def _is_day_of_month(text: str, found: Counted) -> bool:
    if not found.value.isdigit() or not 1 <= int(found.value) <= 31 or _is_cued("duration", text, found):
        return False
    if found.value == "1":  # 1日の料金 and 1日は24時間 are about any day.
        before, _ = _CUES["date"]
        return bool(look_back(before, text, found.start)) or text.startswith(
            ("から", "まで", "に"), found.end
        )
    # With no cue, a large number is likelier a date: a long stay is told in weeks, or with 間.
    return _is_cued("date", text, found) or int(found.value) > 10


def is_rate(text: str, mention: Mention) -> bool:
    """The 1泊 of 1泊8000円 and the 1日 of 1日3回 mean "per", which English says with no number."""
    kind = "days" if mention.quantity.kind == "day_of_month" else mention.quantity.kind
    if mention.quantity.value != "1" or kind not in _PRICED_PER:
        return False
    is_dose = kind in ("days", "times", "weeks", "months") and _DOSE_AFTER.match(text, mention.end)
    return bool(is_dose or _RATE_AFTER.match(text, mention.end) or _PRICE_AFTER.match(text, mention.end))
