"""Quantities that both languages write alike: 2027-03-05, 03-1234-5678, JL123."""

import re

from tsuyaku.models.text.quantities.clock import date_value
from tsuyaku.models.text.quantities.quantity import Mention, Quantity

# 15,000 but not the list "1,2,3".
DIGITS = r"(?:[1-9][0-9]{0,2}(?:,[0-9]{3}){1,4}(?![0-9])|[0-9]+)(?:\.[0-9]+)?"
# A3, 12B, JL123. Capitals only, so that 5km and 3pm are not taken for codes.
LETTERED = r"(?:[A-Z]+[0-9][A-Z0-9]*|[0-9]+[A-Z][A-Z0-9]*)(?![A-Za-z])"

_YEAR_FIRST = re.compile(r"([12]\d{3})([-/.])(\d\d?)\2(\d\d?)(?!\d)", re.ASCII)
_YEAR_LAST = re.compile(r"(\d\d?)([-/.])(\d\d?)\2([12]\d{3})(?!\d)", re.ASCII)
_PHONE = re.compile(
    r"""( \+\d{1,3}(?:[ -]?\d{1,4}){2,5}
        | \(\d{2,4}\)\ ?\d{2,4}-\d{4}
        | \d{1,5}(?:[-‐−ー]\d{1,6}){2,}
        | 0\d{1,4}(?P<gap>[ の])\d{2,4}(?P=gap)\d{3,4}
        | 0\d+-\d+ | \d{3}-\d{4}(?<!00)(?!円|\ yen)
        )(?![\d:])""",
    re.ASCII | re.VERBOSE,
)


def read_notation(text: str, start: int) -> Mention | None:
    """A date in figures, or a phone number or postcode, at `start`."""
    if match := _YEAR_FIRST.match(text, start):
        dates = {date_value(int(match[3]), int(match[4]), int(match[1]))}
    elif match := _YEAR_LAST.match(text, start):
        first, second, year = int(match[1]), int(match[3]), int(match[4])
        dates = {date_value(first, second, year), date_value(second, first, year)}
    else:
        return _read_phone(text, start)
    possible = [date for date in dates if date]
    if len(possible) == 1:
        return Mention(start, match.end(), Quantity("date", possible[0]))
    # 3/5/2027 is March in America and May in Britain, so it is passed on as written.
    return Mention(start, match.end(), Quantity("code", re.sub(r"\D", "", match[0]), match[0]))


def _read_phone(text: str, start: int) -> Mention | None:
    match = _PHONE.match(text, start)
    if not match:
        return None
    groups = re.findall(r"\+?\d+", match[0])
    spelled_out = all(len(group) == 1 for group in groups)  # Whisper writes "3-0-5" for digits said singly.
    if spelled_out:
        return None
    return Mention(start, match.end(), Quantity("code", "".join(groups), "-".join(groups)))


def hyphenated(written: str) -> str:
    """1-2-3 may be an address, so a code written like that is shown like that."""
    return written if re.fullmatch(r"\d(?:-\d)+", written) else ""
