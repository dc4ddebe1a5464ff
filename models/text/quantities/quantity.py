"""What a quantity is, and which slots it can fill."""

import re
from dataclasses import dataclass, field
from decimal import Decimal

from tsuyaku.models.text.quantities.clock import clock_value
from tsuyaku.models.text.quantities.lexicon import COUNTERS

KINDS = frozenset(COUNTERS) | {"time", "date", "month", "code", "fraction"}
MAX_DIGITS = 15  # A longer string of digits is a code, whatever follows it.

_MONEY = {"yen", "dollars", "euros"}
_WHOLE = {"people", "nights", "pieces", "sheets", "tickets", "times", "ordinal"}
_HIGHEST = {"day_of_month": 31, "month": 12}
_LABELS = {kind for kind, counter in COUNTERS.items() if counter.label}
# Kinds that one of the languages does not tell apart: 2枚 may be tickets, and "the third" a floor.
_MAY_MEAN = {
    "pieces": {"number", "sheets", "tickets", "tablets"},
    "sheets": {"number", "pieces", "tickets"},
    "tickets": {"sheets"},
    "ordinal": {"floor", "day_of_month"},
    "day_of_month": {"ordinal", "floor"},
    "numbered": (_LABELS - {"year", "floor"}) | {"number", "code"},
    "years": {"age"},
}
_AMOUNT = re.compile(rf"-?(?:0|[1-9]\d{{0,{MAX_DIGITS - 1}}})(?:\.\d{{1,9}})?")


@dataclass(frozen=True, slots=True)
class Quantity:
    """A value that is equal across languages and spellings: ("yen", "15000"), ("room", "0086").

    A time is "15:30", or "3:30?" when the speaker did not say which half of the day. A date is "03-05" or
    "2027-03-05". `grouped` keeps a phone number's hyphens for display, and takes no part in equality.
    """

    kind: str
    value: str
    grouped: str = field(default="", compare=False, repr=False)


@dataclass(frozen=True, slots=True)
class Mention:
    """A quantity at `text[start:end]`, its counter included."""

    start: int
    end: int
    quantity: Quantity


def is_amount(value: str) -> bool:
    """Whether this can be calculated with. "0086" and "A3" cannot."""
    return _AMOUNT.fullmatch(value) is not None


def decimal_value(number: Decimal) -> str:
    return format(number.normalize(), "f")


def counted(kind: str, value: str) -> Quantity:
    """The quantity for a numeral and its counter, in the one spelling that makes 2.50 equal to 2.5."""
    if kind in _LABELS or not re.fullmatch(r"-?[\d.]+", value):
        return Quantity(kind, value)
    number = Decimal(value)
    if kind in _MONEY and re.fullmatch(r".*\.\d", decimal_value(number)):
        return Quantity(kind, f"{number:.2f}")
    return Quantity(kind, decimal_value(number))


def uncounted(value: str, written: str) -> Quantity:
    """The quantity for a numeral alone. Nobody writes an amount as 0086 or 48213, so those are codes."""
    looks_like_code = re.fullmatch(r"\d{5,}(?<!00)|\d{9,}", written)
    return Quantity("number" if is_amount(value) and not looks_like_code else "code", value)


def as_kind(quantity: Quantity, kind: str) -> Quantity | None:
    """What a slot of that kind makes of it: "three" fills <time> or <people>; "3 nights" fills neither."""
    if quantity.kind == kind:
        return quantity
    if quantity.kind in _MAY_MEAN:
        return _from_bare(quantity.value, kind) if kind in _MAY_MEAN[quantity.kind] else None
    if quantity.kind in ("number", "code") and not (quantity.grouped and len(quantity.value) > 5):
        return _from_bare(quantity.value, kind)
    if quantity.kind == "time" and quantity.value.endswith("?") and kind in ("room", "code"):
        # "Three fifteen" is also how room 315 is said.
        digits = quantity.value.rstrip("?").replace(":", "")
        return None if digits.endswith("00") else Quantity(kind, digits)
    return None


def agree(first: Quantity, second: Quantity) -> bool:
    """Whether one can translate the other, as 2名 does the "two" of "two adults"."""
    return as_kind(first, second.kind) == second or as_kind(second, first.kind) == first


def _from_bare(value: str, kind: str) -> Quantity | None:
    if kind == "time":
        clock = re.fullmatch(r"(\d\d?)(?:\.?(\d\d))?", value)
        time = clock_value(int(clock[1]), int(clock[2] or 0)) if clock else None
        return Quantity(kind, time) if time else None
    if kind in _HIGHEST:
        in_range = is_amount(value) and value.isdigit() and 1 <= int(value) <= _HIGHEST[kind]
        return Quantity(kind, value) if in_range else None
    if kind == "floor":
        return Quantity(kind, value) if re.fullmatch(r"B?[1-9]\d{0,2}", value) else None
    if kind == "code" or kind in _LABELS:
        return Quantity(kind, value) if value.isalnum() else None
    if kind not in COUNTERS or not is_amount(value):
        return None
    if (kind in _WHOLE and not value.isdigit()) or (value[0] == "-" and kind not in ("number", "degrees")):
        return None
    return counted(kind, value)
