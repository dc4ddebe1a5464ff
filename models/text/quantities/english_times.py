"""Times of day and dates in English."""

from tsuyaku.models.text.quantities.clock import MONTHS, DayPart, clock_value, date_value
from tsuyaku.models.text.quantities.english_context import (
    counter_after,
    counter_before,
    ends_phrase,
    stands_alone,
    words_before,
)
from tsuyaku.models.text.quantities.english_numerals import CARDINALS, read_numeral
from tsuyaku.models.text.quantities.lexicon import any_of, english_pattern, look_back
from tsuyaku.models.text.quantities.quantity import Mention, Quantity

_MONTH_NUMBERS = {name.lower()[:3]: number for number, name in enumerate(MONTHS, 1)}
MONTH_WORD = any_of([*MONTHS, *_MONTH_NUMBERS, "sept"])
_ALSO_WORDS_OR_NAMES = {"March", "April", "May", "June", "August"}
_MONTH = english_pattern(rf"({MONTH_WORD})\b")
_MONTH_TO_DAY = english_pattern(r"\.? (?:the )?|\.(?=\d)")
_DAY_TO_MONTH = english_pattern(rf" (of )?({MONTH_WORD})\b(?! (?:i|we|be|have|not)\b)")
_BEFORE_YEAR = english_pattern(r",? ")
_YEAR_AFTER = english_pattern(r" (?:19|20)\d\d\b")
THE = english_pattern(r"\bthe $")

_AM_PM = r" ?(?P<letter>[ap])(?:\. ?m\b\.?| ?m\b)"
_PARTS: dict[str, DayPart] = {
    **{"a": "am", "morning": "am", "midnight": "am"},
    **{"p": "pm", "afternoon": "pm", "evening": "pm", "noon": "pm"},
    "night": "night",
}
_PART = english_pattern(
    rf"{_AM_PM}| (?:in the|at(?= night)) (?P<words>morning|afternoon|evening|night)\b"
    r"|(?:(?<=12)|(?<=twelve)|(?<=12:00)) (?P<twelve>noon|midnight)\b"
)
_NAMED = english_pattern(r"(noon|midday|midnight)\b")
_OCLOCK = english_pattern(r" ?o'? ?clock\b")
_FIGURES = english_pattern(r"(\d\d?)([:. ]?)(\d\d)(?!\d|[.,:]\d)")
_FRACTION = english_pattern(r"(?:(half)(?:[ -]past)?|(?:a )?quarter[ -](?:past|after|(to|till|before)))[ -]")
_PAST_OR_TO = english_pattern(r"( minutes?)? (?:past|(to)) ")
_RANGE = english_pattern(
    rf"(?: ?[-–~] ?| (?:to|and|or|until|till) )(?:\d\d?|{any_of(CARDINALS)})(?:{_AM_PM}|:\d\d| o'clock)"
)
_TELLING_THE_TIME = english_pattern(r"\b(?:at|it's|it is) $")
_TIME_BEFORE = words_before("time_before")
_LOOSE_TIME_BEFORE = words_before("loose_time_before")
_MONTH_BEFORE = words_before("month_before")


def read_time(text: str, start: int) -> Mention | None:
    """The time of day at `start`."""
    shift, position = _read_shift(text, start)
    if named := _NAMED.match(text, position):
        part: DayPart = "am" if named[1].lower() == "midnight" else "pm"
        return _mention(start, named.end(), "time", clock_value(12, 0, part, shift=shift))
    dial = _read_dial(text, position)
    if dial is None:
        return None
    hour, minute, end, evident = dial
    if oclock := _OCLOCK.match(text, end):
        end, evident = oclock.end(), True
    evident = evident or (shift != 0 and not counter_after(text, end))
    suffix = _PART.match(text, end)
    if suffix is None or text[start : suffix.end() + 2].lower() == "one am i":
        if evident or _context_says_time(text, start, end, hour):
            return _mention(start, end, "time", clock_value(hour, minute, shift=shift))
        return None
    # "Take two in the morning" is a dose.
    if suffix["words"] and not (
        evident or _is_introduced(text, start) or stands_alone(text, start, suffix.end())
    ):
        return None
    part = _PARTS[(suffix["letter"] or suffix["words"] or suffix["twelve"]).lower()]
    return _mention(start, suffix.end(), "time", clock_value(hour, minute, part, shift=shift))


def _read_shift(text: str, start: int) -> tuple[int, int]:
    """The minutes in "a quarter to" or "ten past", and where the hour begins."""
    if fraction := _FRACTION.match(text, start):
        return (30 if fraction[1] else -15 if fraction[2] else 15), fraction.end()
    numeral = read_numeral(text, start, pieces=False)
    link = _PAST_OR_TO.match(text, numeral.end) if numeral else None
    if not numeral or not link or not numeral.small or numeral.small > 30:
        return 0, start
    if not link[2]:
        return numeral.small, link.end()
    # "Open ten to four" is a range.
    if numeral.small % 5 == 0 and look_back(_TELLING_THE_TIME, text, start):
        return -numeral.small, link.end()
    return 0, start


def _read_dial(text: str, start: int) -> tuple[int, int, int, bool] | None:
    """The hour, the minute, where they end, and whether their form alone shows them to be a time."""
    if figures := _FIGURES.match(text, start):
        after_at = figures[2] and look_back(_TIME_BEFORE, text, start)
        if figures[2] in ("", " ") and not (after_at or _PART.match(text, figures.end())):
            return None
        return int(figures[1]), int(figures[3]), figures.end(), figures[2] == ":"
    hour = read_numeral(text, start, pieces=False)
    if hour is None or hour.small is None or hour.style != "cardinal":
        return None
    whole = read_numeral(text, start)
    if whole is None or whole.end == hour.end:
        return hour.small, 0, hour.end, False
    minutes, said = whole.value[len(hour.value) :], text[hour.end + 1 : whole.end].lower()
    first_word = said.replace("-", " ").split()[0]
    if (
        len(minutes) != 2 or first_word.isdigit() or 0 < CARDINALS.get(first_word, 0) < 10
    ):  # "Three one five" is no time.
        return None
    claimed = counter_before(text, start) or counter_after(text, whole.end)
    evident = hour.small <= 12 and minutes[0] != "0" and not claimed
    return hour.small, int(minutes), whole.end, evident


def _is_introduced(text: str, start: int) -> bool:
    return bool(look_back(_TIME_BEFORE, text, start) or look_back(_LOOSE_TIME_BEFORE, text, start))


def _context_says_time(text: str, start: int, end: int, hour: int) -> bool:
    if not 1 <= hour <= 24 or counter_before(text, start):
        return False
    if _RANGE.match(text, end):
        return True
    return bool(look_back(_TIME_BEFORE, text, start)) and ends_phrase(text, end)


def read_date(text: str, start: int) -> Mention | None:
    """The date or month at `start`: "March 5", "the fifth of March, 2027", "in March"."""
    if month := _MONTH.match(text, start):
        return _month_first(text, start, month.end())
    day = read_numeral(text, start, pieces=False)
    month = _DAY_TO_MONTH.match(text, day.end) if day else None
    if not day or not day.small or not month or counter_before(text, start):
        return None
    if month[2] in ("may", "march", "mar") and not month[1]:
        return None
    article = look_back(THE, text, start)
    return _dated(text, article.start() if article else start, month.end(), month[2], day.small)


def _month_first(text: str, start: int, end: int) -> Mention | None:
    name = text[start:end]
    gap = _MONTH_TO_DAY.match(text, end)
    day = read_numeral(text, gap.end(), pieces=False) if gap else None
    if day and day.small and not counter_after(text, day.end):
        is_verb = name.lower() == "may" and text[day.end - 1].isalpha() and not ends_phrase(text, day.end)
        if not is_verb:
            return _dated(text, start, day.end, name, day.small)
    if name.capitalize() not in MONTHS:
        return None
    if name.capitalize() in _ALSO_WORDS_OR_NAMES and not (
        look_back(_MONTH_BEFORE, text, start)
        or _YEAR_AFTER.match(text, end)
        or stands_alone(text, start, end)
    ):
        return None
    return _mention(start, end, "month", str(_MONTH_NUMBERS[name.lower()[:3]]))


def _dated(text: str, start: int, end: int, month: str, day: int) -> Mention | None:
    gap = _BEFORE_YEAR.match(text, end)
    numeral = read_numeral(text, gap.end()) if gap else None
    year = None
    if numeral and len(numeral.value) == 4 and numeral.value.isdigit():
        is_year = numeral.value[:2] in ("19", "20") and not counter_after(text, numeral.end)
        year, end = (int(numeral.value), numeral.end) if is_year else (None, end)
    return _mention(start, end, "date", date_value(_MONTH_NUMBERS[month.lower()[:3]], day, year))


def _mention(start: int, end: int, kind: str, value: str | None) -> Mention | None:
    return Mention(start, end, Quantity(kind, value)) if value else None
