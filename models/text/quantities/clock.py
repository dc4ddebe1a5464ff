"""Times of day and dates as values. The half of the day is kept only when the speaker gave it."""

import calendar
from dataclasses import dataclass
from typing import Literal

DayPart = Literal["am", "pm", "daytime", "night"]
MONTHS = (
    *("January", "February", "March", "April", "May", "June"),
    *("July", "August", "September", "October", "November", "December"),
)
_LATEST_HOUR = 29  # Japanese timetables and bars count on past midnight: 25時 is 1 a.m.
_LEAP_YEAR = 2000


@dataclass(frozen=True, slots=True)
class Clock:
    """A time as a twelve-hour dial shows it. `half` is None when it is not known."""

    hour: int
    minute: int
    half: Literal["am", "pm"] | None

    @classmethod
    def of(cls, value: str) -> "Clock":
        hour, minute = map(int, value.rstrip("?").split(":"))
        if value.endswith("?"):
            return cls(hour, minute, None)
        return cls(hour % 12 or 12, minute, "am" if hour < 12 else "pm")


def clock_value(hour: int, minute: int, part: DayPart | None = None, *, shift: int = 0) -> str | None:
    """ "15:30", "3:30?" or, for what no clock shows, None. `shift` is the -15 of "a quarter to"."""
    if hour > _LATEST_HOUR or minute > 59:
        return None
    if part is None and 1 <= hour <= 12:
        hour, minute = divmod(hour * 60 + minute + shift, 60)
        return f"{hour % 12 or 12}:{minute:02}?"
    if hour <= 12:
        hour = hour % 12 + (12 if _is_after_noon(hour % 12, part) else 0)
    hour, minute = divmod(hour * 60 + minute + shift, 60)
    return f"{hour % 24:02}:{minute:02}"


def _is_after_noon(hour: int, part: DayPart | None) -> bool:
    if part == "night":
        return hour >= 5  # Two at night is 2 a.m.
    if part == "daytime":
        return hour < 7
    return part == "pm"


def date_value(month: int, day: int, year: int | None = None) -> str | None:
    """ "03-05", "2027-03-05" or, for what no calendar shows, None."""
    if not 1 <= month <= 12 or not 1 <= day <= calendar.monthrange(year or _LEAP_YEAR, month)[1]:
        return None
    return f"{year}-{month:02}-{day:02}" if year else f"{month:02}-{day:02}"


def date_parts(value: str) -> tuple[int | None, int, int]:
    """The year, if there is one, the month and the day."""
    *year, month, day = map(int, value.split("-"))
    return (year[0] if year else None), month, day
