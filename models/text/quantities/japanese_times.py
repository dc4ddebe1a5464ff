"""Times of day and dates in Japanese."""

import re

from tsuyaku.models.text.quantities.clock import DayPart, clock_value, date_value
from tsuyaku.models.text.quantities.japanese_numerals import numeral_value
from tsuyaku.models.text.quantities.lexicon import any_of, look_back
from tsuyaku.models.text.quantities.quantity import Mention, Quantity

_PARTS: dict[str, DayPart] = {
    **dict.fromkeys(["午前", "ごぜん", "午前中", "朝", "あさ", "早朝", "AM", "am"], "am"),
    **dict.fromkeys(["午後", "ごご", "夕方", "PM", "pm"], "pm"),
    **dict.fromkeys(["昼", "お昼", "昼間"], "daytime"),
    **dict.fromkeys(["夜", "よる", "晩", "深夜", "夜中", "真夜中"], "night"),
}
_ERAS = {"令和": 2018, "平成": 1988, "昭和": 1925}

_SMALL = "(?:[0-9]{1,2}|[二三四五]?十[一二三四五六七八九]?|[〇零]?[〇零一二三四五六七八九])"
# The 夜 of 今夜 and the 朝 of 毎朝 belong to a word that says more, and that must still be translated.
_PART_BEFORE = re.compile(rf"(?:(?<![今毎翌昨明前])|(?=午))({any_of(_PARTS)})[の、 ]?$")
_TIME = re.compile(
    rf"(?P<hour>{_SMALL})(?:時(?!間)(?:(?P<half>半|はん)|(?P<minute>{_SMALL})分)?"
    r"|:(?P<figures>[0-9]{2})(?![0-9]))(?: ?(?P<part>[AP]M|[ap]m))?"
)
_DATE = re.compile(
    rf"(?:(?P<year>[12][0-9]{{3}}|[一二][〇一二三四五六七八九]{{3}}|二?千[一二三四五六七八九十百]*|{_SMALL})年の?)?"
    rf"(?P<month>{_SMALL})月(?:の?(?P<day>{_SMALL})日(?!間))?"
)
_ERA_BEFORE = re.compile(f"{any_of(_ERAS)}$")


def read_time(text: str, start: int) -> Mention | None:
    """The time of day whose hour is at `start`."""
    if text.startswith("正午", start):
        return Mention(start, start + 2, Quantity("time", "12:00"))
    match = _TIME.match(text, start)
    if not match:
        return None
    hour = _number(match["hour"])
    minute = 30 if match["half"] else _number(match["minute"] or match["figures"] or "0")
    part = _PARTS.get(match["part"])
    if before := look_back(_PART_BEFORE, text, start):
        start, part = before.start(), _PARTS[before[1]]
    # The 前 of 3時10分前 is left alone: people mean 2:50 or nearly 3:10, and "before 3:10" covers both.
    value = clock_value(hour, minute, part)
    return Mention(start, match.end(), Quantity("time", value)) if value else None


def read_date(text: str, start: int) -> Mention | None:
    """The date or month at `start`: 2027年3月5日, 三月五日, 3月."""
    match = _DATE.match(text, start)
    if not match:
        return None
    month = _number(match["month"])
    year = _number(match["year"]) if match["year"] else None
    if year is not None and (era := look_back(_ERA_BEFORE, text, start)):
        start, year = era.start(), year + _ERAS[era[0]]
    if year is not None and not (1000 <= year <= 2999 and match["day"]):
        return None
    if match["day"] and (value := date_value(month, _number(match["day"]), year)):
        return Mention(start, match.end(), Quantity("date", value))
    if year is None and 1 <= month <= 12:
        return Mention(start, match.end("month") + 1, Quantity("month", str(month)))
    return None


def year_of_era(text: str, start: int, years: str) -> tuple[int, str] | None:
    """For the numeral of 令和9年: where the era's name starts, and "2027"."""
    era = look_back(_ERA_BEFORE, text, start)
    return (era.start(), str(_ERAS[era[0]] + int(years))) if era and years.isdigit() else None


def _number(numeral: str) -> int:
    return int(numeral_value(numeral) or 0)
