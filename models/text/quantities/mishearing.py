"""The values that a quantity is easily misheard for."""

import re
from collections.abc import Iterator

from tsuyaku.models.text.language import Language
from tsuyaku.models.text.quantities.clock import Clock, clock_value, date_parts, date_value
from tsuyaku.models.text.quantities.quantity import Quantity, as_kind, is_amount

_MOST = 4
_JAPANESE_DIGITS = {"1": "78", "7": "18", "8": "17"}  # いち, しち, はち
_JAPANESE_DAYS = {
    2: [20, 5],
    20: [2, 8],
    4: [8],
    8: [4, 20],
    3: [6],
    6: [3],
    5: [2],
}  # ふつか, はつか, いつか...
_JAPANESE_MONTHS = {1: [7, 8], 7: [1, 4], 4: [7, 2], 2: [4], 8: [1]}  # しがつ, しちがつ, にがつ
_JAPANESE_HOURS = {1: [7, 8], 7: [1, 8], 8: [1, 7], 6: [9], 9: [6]}


def sound_alikes(quantity: Quantity, language: Language) -> list[Quantity]:
    """At most four other values of the same kind, the likeliest first."""
    values = dict.fromkeys(_alikes(quantity, language))
    return [Quantity(quantity.kind, value) for value in values if value and value != quantity.value][:_MOST]


def _alikes(quantity: Quantity, language: Language) -> Iterator[str | None]:
    kind, value = quantity.kind, quantity.value
    if kind == "time":
        yield from _times(Clock.of(value), language)
    elif kind == "date":
        year, month, day = date_parts(value)
        yield from (date_value(month, other, year) for other in _days(day, language))
        yield from (date_value(other, day, year) for other in _months(month, language))
    elif kind == "month":
        yield from map(str, _months(int(value), language))
    elif kind in ("days", "day_of_month") and value.isdigit() and is_amount(value):
        others = (as_kind(Quantity("number", str(day)), kind) for day in _days(int(value), language))
        yield from (other.value for other in others if other)
    elif language == "ja":
        if kind == "yen" and re.fullmatch(r"[1-9]\d*0", value):  # Whisper drops a zero from round prices.
            yield f"{value}0"
        yield from _japanese_digits(value, spoken_singly=kind in ("room", "code"))
    elif kind != "code":
        yield from _teens_and_tens(value)


def _times(clock: Clock, language: Language) -> Iterator[str | None]:
    if clock.half:
        yield clock_value(clock.hour, clock.minute, "am" if clock.half == "pm" else "pm")
    if language == "ja":
        hours = _JAPANESE_HOURS.get(clock.hour, [])
        yield from (clock_value(hour, clock.minute, clock.half) for hour in hours)
    yield from (clock_value(clock.hour, minute, clock.half) for minute in _numbers(clock.minute, language))


def _days(day: int, language: Language) -> list[int]:
    if language == "en":
        return _numbers(day, language)
    return _JAPANESE_DAYS.get(day) or ([] if day <= 10 else _numbers(day, language))


def _months(month: int, language: Language) -> list[int]:
    return (_JAPANESE_MONTHS if language == "ja" else {6: [7], 7: [6]}).get(month, [])


def _numbers(number: int, language: Language) -> list[int]:
    others = (
        _japanese_digits(str(number), spoken_singly=False)
        if language == "ja"
        else _teens_and_tens(str(number))
    )
    return [int(other) for other in others]


def _japanese_digits(value: str, *, spoken_singly: bool) -> Iterator[str]:
    whole = len(value.partition(".")[0])
    for index, digit in enumerate(value):
        # The 1 of 十, 百 and 千 is not said, so it cannot be misheard.
        said = spoken_singly or index > whole or (whole - 1 - index) % 4 == 0
        for other in _JAPANESE_DIGITS.get(digit, ""):
            if said or "1" not in (digit, other):
                yield value[:index] + other + value[index + 1 :]


def _teens_and_tens(value: str) -> Iterator[str]:
    """Fifteen for fifty, at the end of each group of three digits, and in "fifteen hundred"."""
    whole = len(value.partition(".")[0])
    ends = [*range(whole, 1, -3), *([2] if re.fullmatch(r"\d\d00", value) else [])]
    for end in ends:
        pair = value[end - 2 : end]
        if re.fullmatch("1[3-9]", pair):
            yield f"{value[: end - 2]}{pair[1]}0{value[end:]}"
        elif re.fullmatch("[3-9]0", pair):
            yield f"{value[: end - 2]}1{pair[0]}{value[end:]}"
