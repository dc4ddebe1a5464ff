"""Japanese numerals: figures, kanji, and the two mixed."""

import re
from decimal import Decimal

from tsuyaku.models.text.quantities.notation import DIGITS
from tsuyaku.models.text.quantities.quantity import decimal_value, is_amount

_TO_FIGURES = str.maketrans("〇零一二三四五六七八九点", "00123456789.", ",")
_SMALL_UNITS = {"十": 10, "百": 100, "千": 1000}
LARGE_UNITS = {"兆": 10**12, "億": 10**8, "万": 10**4}

_DIGIT = "[一二三四五六七八九]"
_KANJI_DIGITS = "[〇零一二三四五六七八九]"
_TIMES = f"(?:{_DIGIT}|[1-9])?"
_TENS = f"(?:{_TIMES}十(?:{_DIGIT}|[1-9](?![0-9]))?)"
_HUNDREDS = f"(?:{_TIMES}百(?:{_TENS}|{_DIGIT}|[0-9]{{1,2}}(?![0-9]))?)"
_THOUSANDS = f"(?:{_TIMES}千(?:{_HUNDREDS}|{_TENS}|{_DIGIT}|[0-9]{{1,3}}(?![0-9]))?)"
_GROUP = f"(?>(?:{_THOUSANDS}|{_HUNDREDS}|{_TENS}|{_KANJI_DIGITS}+)(?:点{_KANJI_DIGITS}+)?|{DIGITS})"
NUMERAL = re.compile(f"{_GROUP}(?:[兆億万](?:{_GROUP}[億万]){{0,2}}{_GROUP}?)?")


def numeral_value(numeral: str) -> str | None:
    """ "15000" for 1万5千, and "0086" for 〇〇八六. None when the units are out of order."""
    figures = numeral.translate(_TO_FIGURES)
    if re.fullmatch(r"[\d.]+", figures):
        return figures
    total, previous_unit = Decimal(0), None
    for group, name in re.findall(r"([^兆億万]+)([兆億万]?)", figures):
        unit = LARGE_UNITS.get(name, 1)
        amount = _group_value(group) * unit
        if previous_unit is not None and (unit >= previous_unit or amount >= previous_unit):
            return None
        total, previous_unit = total + amount, unit
    value = decimal_value(total)
    return value if is_amount(value) else None


def _group_value(group: str) -> Decimal:
    total = Decimal(0)
    for digits, unit in re.findall(r"([\d.]*)([十百千]?)", group):
        if digits or unit:
            total += Decimal(digits or 1) * _SMALL_UNITS.get(unit, 1)
    return total
