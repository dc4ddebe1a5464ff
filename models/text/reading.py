"""Text as a voice must be given it, so that what is heard is the number that was meant."""

import re

from num2words import num2words  # type: ignore[import-untyped]

from tsuyaku.models.text.language import Language
from tsuyaku.models.text.quantities import Mention, Quantity, find_quantities, write_quantity
from tsuyaku.models.text.quantities.clock import MONTHS, Clock, date_parts
from tsuyaku.models.text.quantities.lexicon import COUNTERS, look_back
from tsuyaku.models.text.quantities.quantity import is_amount
from tsuyaku.models.text.words import normalise

# Two and five are lengthened, as they are on the telephone.
_JAPANESE_DIGITS = ("ゼロ", "イチ", "ニー", "サン", "ヨン", "ゴー", "ロク", "ナナ", "ハチ", "キュー")
_ROOM_BEFORE = re.compile(r"(?:\broom(?: number)? is |部屋(?:番号)?は、?)$", re.IGNORECASE)
_RANGE_SIGN = re.compile(r" ?[-–~〜] ?")
_SEAT = re.compile("([1-9][0-9]?)([A-Z])")
_FIGURES = re.compile("[0-9]")


def read_aloud(text: str, language: Language) -> str:
    """`text` with its prices, times, dates, rooms and codes in a form that the voice cannot misread."""
    text = normalise(text)
    pieces: list[str] = []
    position, previous_kind = 0, ""
    for mention in find_quantities(text, language):
        between = text[position : mention.start]
        # Voices skip the sign of a range, and 3-5 becomes "three five".
        if previous_kind in ("number", mention.quantity.kind) and _RANGE_SIGN.fullmatch(between):
            between = "から" if language == "ja" else " to "
        pieces += [between, _say(text, mention, language)]
        position, previous_kind = mention.end, mention.quantity.kind
    return "".join(pieces) + text[position:]


def _say(text: str, mention: Mention, language: Language) -> str:
    written, quantity = text[mention.start : mention.end], mention.quantity
    if (
        quantity.kind == "number"
        and quantity.value.isdigit()
        and look_back(_ROOM_BEFORE, text, mention.start)
    ):
        is_whole_answer = re.match(r"$|[.,。、]|です|で(?:ござ|し)", text[mention.end :])
        quantity = Quantity("code", quantity.value) if is_whole_answer else quantity
    if quantity.kind == "code" and (seat := _SEAT.fullmatch(written)):
        return written if language == "ja" else f"{_words(int(seat[1]))}-{seat[2]}"
    if language == "ja":
        return _say_japanese(written, quantity)
    if not _FIGURES.search(written):
        return written
    spoken = _say_english(written, quantity)
    ends_sentence = written.endswith(".") and re.match(r"$| (?!I\b)[A-Z]", text[mention.end :])
    return spoken + ("." if ends_sentence else "")


def _say_japanese(written: str, quantity: Quantity) -> str:
    """Open JTalk knows the counters' sound changes (いっぱく, はつか), so most are left to it."""
    kind, value = quantity.kind, quantity.value
    if kind == "code":
        return "、".join(_japanese_digits(group) for group in _groups(quantity))
    if kind == "room" and (len(value) > 2 or value.startswith("0")):
        return _japanese_digits(value) + "号室"
    if kind == "day_of_month" and value == "1":
        return "ついたち"
    if kind == "time":
        # 15時 stays on the clock that it was written for, but 15:30 would be read as two numbers.
        spoken = write_quantity(quantity, "ja") if ":" in written else written
        return re.sub("(?<![0-9])0時", "レイ時", spoken)
    has_signs = re.search("[¥$€F/.−-]", written) is not None
    if has_signs or (kind == "minutes" and written == "十分"):
        return write_quantity(quantity, "ja")
    return written


def _japanese_digits(digits: str) -> str:
    spoken = (_JAPANESE_DIGITS[int(char)] if char.isdecimal() else char for char in digits)
    return "".join(spoken).replace("+", "プラス")


def _groups(code: Quantity) -> list[str]:
    """The stretches between which a speaker pauses."""
    if code.grouped:
        return re.findall(r"\+?\w+", code.grouped)
    return re.findall(".{1,4}", code.value) if len(code.value) > 6 else [code.value]


def _say_english(written: str, quantity: Quantity) -> str:
    kind, value = quantity.kind, quantity.value
    if kind == "code":
        return ", ".join(_english_digits(group) for group in _groups(quantity))
    if kind == "time":
        return _english_time(Clock.of(value))
    if kind == "date":
        year, month, day = date_parts(value)
        return f"{MONTHS[month - 1]} {_words(day, 'ordinal')}" + (f", {_words(year, 'year')}" if year else "")
    if kind in ("dollars", "euros") and is_amount(value):
        return _english_money(value, kind)
    if kind == "number" and re.fullmatch(r"(?:19|20)\d\d", written):
        return _words(int(value), "year")
    if nth := re.search(r"[0-9,]+(?:st|nd|rd|th)", written, re.IGNORECASE):
        return written.replace(nth[0], _words(int(value), "ordinal"))
    if kind not in COUNTERS:
        return written
    counter = COUNTERS[kind]
    if counter.label:
        singly = not is_amount(value) or (kind == "room" and len(value) > 2)
        spoken = _english_digits(value) if singly else _english_number(value)
        return re.sub(r"[A-Z]*\d.*?(?= bus$|$)", spoken, written.replace("#", "number "), count=1)
    if re.fullmatch(rf"{re.escape(value)}[ -](?!mins)[a-z -]{{4,}}", written):  # "A 10-minute walk"
        return _english_number(value) + written.removeprefix(value)
    template = counter.en_one if value == "1" and counter.en_one else counter.en
    return template.replace("%", " percent").format(_english_number(value))


def _english_digits(digits: str) -> str:
    # The hyphen makes espeak name the letter A, and not read it as the article.
    names = {"+": "plus ", **{str(digit): _words(digit) + " " for digit in range(10)}}
    return "".join(names.get(char, char + "-") for char in digits).strip(" -")


def _english_number(value: str) -> str:
    whole, _, decimals = value.lstrip("-").partition(".")
    spoken = _words(int(whole)) + (f" point {_english_digits(decimals)}" if decimals else "")
    return f"minus {spoken}" if value.startswith("-") else spoken


def _english_money(value: str, kind: str) -> str:
    whole, _, cents = value.partition(".")
    if len(cents) > 2:
        return f"{_english_number(value)} {kind}"
    parts = [(int(whole), kind), (int(cents or 0), "cents")]
    spoken = [f"{_words(count)} {unit[:-1] if count == 1 else unit}" for count, unit in parts if count]
    return " and ".join(spoken) or f"zero {kind}"


def _english_time(clock: Clock) -> str:
    if (clock.hour, clock.minute) == (12, 0) and clock.half:
        return "twelve noon" if clock.half == "pm" else "twelve midnight"
    words = [_words(clock.hour)]
    if clock.minute:
        words.append(("oh " if clock.minute < 10 else "") + _words(clock.minute))
    if clock.half:
        words.append("A-M" if clock.half == "am" else "P-M")
    elif not clock.minute:
        words.append("o'clock")
    return " ".join(words)


def _words(number: int, form: str = "cardinal") -> str:
    # A comma would put a pause in the middle of one number.
    return str(num2words(number, to=form)).replace(",", "")
