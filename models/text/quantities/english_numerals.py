"""English numerals, in figures or in words."""

import re
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from tsuyaku.models.text.quantities.lexicon import any_of, english_pattern
from tsuyaku.models.text.quantities.notation import DIGITS
from tsuyaku.models.text.quantities.quantity import decimal_value, is_amount

_SMALL = """zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen
    sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety"""
_NTH = """zeroth first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth
    fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth thirtieth fortieth fiftieth
    sixtieth seventieth eightieth ninetieth"""
_VALUES = [*range(20), *range(20, 100, 10)]
CARDINALS = dict(zip(_SMALL.split(), _VALUES, strict=True))
_ORDINALS = dict(zip(_NTH.split(), _VALUES, strict=True))
_SCALES = {"hundred": 10**2, "thousand": 10**3, "million": 10**6, "billion": 10**9, "trillion": 10**12}
_DIGIT_WORDS = {word: str(value) for word, value in CARDINALS.items() if value < 10} | {"oh": "0", "o": "0"}
_REPEATS = {"double": 2, "triple": 3}

FIRST_WORD = any_of([*CARDINALS, *_ORDINALS, *_SCALES, *_REPEATS, "oh", "a"])
_ANY_WORD = any_of([*CARDINALS, *_ORDINALS, *_SCALES, *_REPEATS, "oh", "o", "a", "and", "point"])
_RUN = english_pattern(rf"{_ANY_WORD}\b(?:[ -]{_ANY_WORD}\b(?!'clock)){{0,40}}")
_SINGLE_FIGURES = english_pattern(r"\d(?:([ -])\d(?!\d|[.,:]\d)){2,}")
_FIGURES = english_pattern(rf"({DIGITS})(?:(st|nd|rd|th)\b| ({any_of(_SCALES)})\b|((?-i:k))\b)?")
_SCALE = english_pattern(rf" ({any_of(_SCALES)})\b")
_HALF = english_pattern(r"half a(?= [mb]illion\b)|1[/⁄]2(?= hour)")
_AND_A_HALF = english_pattern(r"[ -]and[ -]a[ -]half\b| 1[/⁄]2\b")

Style = Literal["cardinal", "ordinal", "digits"]
_Parse = tuple[int, int]  # A value, and the index of the first word not used.


@dataclass(frozen=True, slots=True)
class Numeral:
    """A numeral that ends at `end`. The "digits" style is said piece by piece: "twelve oh five"."""

    value: str
    end: int
    style: Style = "cardinal"

    @property
    def small(self) -> int | None:
        """The value, if it could be an hour, a minute or a day."""
        return int(self.value) if self.value.isdigit() and len(self.value) <= 2 else None


def read_numeral(text: str, start: int, *, pieces: bool = True) -> Numeral | None:
    """The numeral at `start`. Without `pieces`, "three thirty" is read only as far as "three"."""
    if pieces and (match := _SINGLE_FIGURES.match(text, start)):
        return Numeral(re.sub(r"\D", "", match[0]), match.end(), "digits")
    numeral = _read_figures(text, start) or _read_words(text, start, pieces)
    if half := _HALF.match(text, start):
        return _times_scale(Decimal("0.5"), text, half.end())
    if numeral is None or numeral.style != "cardinal" or not is_amount(numeral.value):
        return numeral
    if half := _AND_A_HALF.match(text, numeral.end):
        unit = _SCALES.get(text[start : numeral.end].lower().split()[-1], 1)  # "A million and a half"
        return _times_scale(Decimal(numeral.value) + Decimal(unit) / 2, text, half.end())
    return numeral


def _times_scale(number: Decimal, text: str, end: int) -> Numeral:
    if scale := _SCALE.match(text, end):
        number, end = number * _SCALES[scale[1].lower()], scale.end()
    return Numeral(decimal_value(number), end)


def _read_figures(text: str, start: int) -> Numeral | None:
    match = _FIGURES.match(text, start)
    if not match:
        return None
    value = match[1].replace(",", "")
    if (match[3] or match[4]) and is_amount(value):
        scale = match[3].lower() if match[3] else "thousand"
        return Numeral(decimal_value(Decimal(value) * _SCALES[scale]), match.end())
    if match[2] and value.isdigit() and is_amount(value):
        return Numeral(value, match.end(), "ordinal")
    return Numeral(value, match.end(1))


def _read_words(text: str, start: int, pieces: bool) -> Numeral | None:
    run = _RUN.match(text, start)
    if not run:
        return None
    spans = list(re.finditer(r"[a-z]+", run[0].lower()))
    words = [span[0] for span in spans]
    value, used = _scaled(words, 0, list(_SCALES)) or (0, 0)
    digits, digits_used = _in_pieces(words) if pieces else ("", 0)
    if digits_used > used:
        return Numeral(digits, start + spans[digits_used - 1].end(), "digits")
    if not used:
        return None
    if words[used - 1] in _ORDINALS:
        return Numeral(str(value), start + spans[used - 1].end(), "ordinal")
    written, used = _with_decimals(value, words, used)
    return Numeral(written, start + spans[used - 1].end())


def _word(words: list[str], index: int) -> str:
    return words[index] if index < len(words) else ""


def _below_hundred(words: list[str], index: int) -> _Parse | None:
    word, following = _word(words, index), _word(words, index + 1)
    if word in _ORDINALS:
        return _ORDINALS[word], index + 1
    if word not in CARDINALS:
        return None
    unit = CARDINALS.get(following) or _ORDINALS.get(following) or 0
    if CARDINALS[word] >= 20 and 1 <= unit <= 9:
        return CARDINALS[word] + unit, index + 2
    return CARDINALS[word], index + 1


def _scaled(words: list[str], index: int, scales: list[str]) -> _Parse | None:
    """HEAD [SCALE [and] TAIL], where the head and the tail use only the smaller scales."""
    if not scales:
        return _below_hundred(words, index)
    *smaller, scale = scales
    if _word(words, index) == "a" and _word(words, index + 1) == scale:
        head: _Parse | None = (1, index + 1)
    elif index == 0 and words[0] == scale:
        head = (1, 0)
    else:
        head = _scaled(words, index, smaller)
    if head is None or _word(words, head[1]) != scale or words[head[1] - 1] in _ORDINALS:
        return head
    value, index = head[0] * _SCALES[scale], head[1] + 1
    tail = _scaled(words, index + (_word(words, index) == "and"), smaller)
    # In "between one hundred and two hundred", the tail is the start of another number.
    if tail is None or _word(words, tail[1]) == scale or not 0 < tail[0] < _SCALES[scale]:
        return value, index
    return value + tail[0], tail[1]


def _with_decimals(whole: int, words: list[str], used: int) -> tuple[str, int]:
    if _word(words, used) != "point" or _word(words, used + 1) not in _DIGIT_WORDS:
        return str(whole), used
    value, used = f"{whole}.", used + 1
    while _word(words, used) in _DIGIT_WORDS:
        value += _DIGIT_WORDS[words[used]]
        used += 1
    if _word(words, used) in _SCALES:
        return decimal_value(Decimal(value) * _SCALES[words[used]]), used + 1
    return value, used


def _in_pieces(words: list[str]) -> tuple[str, int]:
    """ "Oh oh eight six", "double five one", "twelve thirty-four"."""
    digits, index = "", 0
    while word := _word(words, index):
        if word in _REPEATS and _word(words, index + 1) in _DIGIT_WORDS:
            piece, after = _DIGIT_WORDS[words[index + 1]] * _REPEATS[word], index + 2
        elif word in _DIGIT_WORDS:
            piece, after = _DIGIT_WORDS[word], index + 1
        elif (pair := _below_hundred(words, index)) and words[pair[1] - 1] in CARDINALS:
            piece, after = str(pair[0]), pair[1]
        else:
            break
        if _word(words, after) in _SCALES:  # "Two five hundred yen coins"
            break
        digits, index = digits + piece, after
    only_an_exclamation = words[0] == "oh" and (index < 3 or not digits.strip("0"))
    return ("", 0) if len(digits) < 2 or only_an_exclamation else (digits, index)
