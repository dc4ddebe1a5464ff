"""Writing a quantity: as the device shows it, and as a recogniser is likely to."""

from num2words import num2words  # type: ignore[import-untyped]

from tsuyaku.models.text.language import Language
from tsuyaku.models.text.quantities.clock import MONTHS, Clock, date_parts
from tsuyaku.models.text.quantities.japanese_numerals import LARGE_UNITS
from tsuyaku.models.text.quantities.lexicon import COUNTERS
from tsuyaku.models.text.quantities.quantity import Quantity, is_amount

_KANJI_DIGITS = "〇一二三四五六七八九"
_MOST_SPELLINGS = 3


def write_quantity(quantity: Quantity, language: Language) -> str:
    """What the device shows: 1万5000円, or 15,000 yen."""
    return _forms(quantity, language)[0]


def spellings(quantity: Quantity, language: Language) -> list[str]:
    """The one to three ways that Whisper is likeliest to write it, likeliest first."""
    forms = _forms(quantity, language)
    if language == "en" and quantity.kind == "time":
        forms = forms[1:] + forms[:1]
    elif language == "en" and (in_words := _english_in_words(quantity)):
        forms.insert(1 if COUNTERS[quantity.kind].label and quantity.kind != "floor" else 0, in_words)
    return list(dict.fromkeys(forms))[:_MOST_SPELLINGS]


def _forms(quantity: Quantity, language: Language) -> list[str]:
    """The form to show, and then the others in use."""
    kind, value = quantity.kind, quantity.value
    if kind == "code":
        return [quantity.grouped or value, value]
    if kind == "time":
        return _japanese_time(Clock.of(value)) if language == "ja" else _english_time(Clock.of(value))
    if kind == "date":
        return _date(value, language)
    if kind == "month":
        return [f"{value}月" if language == "ja" else MONTHS[int(value) - 1]]
    if kind == "fraction":
        top, bottom = value.split("/")
        return [f"{bottom}分の{top}" if language == "ja" else value]
    return _japanese_count(kind, value) if language == "ja" else _english_count(kind, value)


def _japanese_count(kind: str, value: str) -> list[str]:
    counter = COUNTERS[kind]
    if kind == "floor" and value.startswith("B"):
        return [f"地下{value[1:]}階"]
    if kind == "exit" and not value.isdigit():
        return [f"{value}出口"]
    if kind == "hours" and value.endswith(".5") and value != "0.5":
        return [f"{value[:-2]}時間半", f"{value}時間"]
    templates = [counter.ja, *counter.ja_also]
    if kind == "pieces" and value in list("123456789"):
        templates.insert(0, "{}つ")
    if counter.label or not is_amount(value):
        return [template.format(value) for template in templates]
    forms = [template.format(_in_myriads(value)) for template in templates]
    if value in ("1", "2", "3") and kind != "degrees":
        spoken = templates[-1] if kind == "people" else templates[0]
        forms.append(spoken.format(_KANJI_DIGITS[int(value)]))
    return [*forms, templates[0].format(value), templates[0].format(_with_commas(value))]


def _in_myriads(value: str) -> str:
    """1万5000, as newspapers write it."""
    if not value.isdigit():
        return value.replace("-", "マイナス")
    rest, written = int(value), ""
    for name, unit in LARGE_UNITS.items():
        count, rest = divmod(rest, unit)
        written += f"{count}{name}" if count else ""
    return written + (str(rest) if rest or not written else "")


def _with_commas(value: str) -> str:
    whole, point, decimals = value.partition(".")
    return value if len(whole.lstrip("-")) < 4 else f"{int(whole):,}{point}{decimals}"


def _english_count(kind: str, value: str) -> list[str]:
    counter = COUNTERS[kind]
    if kind == "floor" and not (value.isdigit() and is_amount(value)):
        return [f"floor {value}"]
    if kind == "times" and value in ("1", "2"):
        return ["once" if value == "1" else "twice"]
    first = counter.en_one if value == "1" and counter.en_one else counter.en
    if "{th}" in first:
        return [first.format(th=_nth(value))]
    # A bare 2027 may be a year, which takes no comma.
    plain = counter.label or not is_amount(value) or (kind == "number" and len(value) <= 4)
    shown = value if plain else _with_commas(value)
    return [*(template.format(shown) for template in [first, *counter.en_also]), first.format(value)]


def _english_in_words(quantity: Quantity) -> str | None:
    """Whisper spells out small numbers."""
    counter = COUNTERS.get(quantity.kind)
    if counter is None or quantity.value not in [str(number) for number in range(1, 11)]:
        return None
    template = counter.en_one if quantity.value == "1" and counter.en_one else counter.en
    if "$" in template or "%" in template:
        return None
    number = int(quantity.value)
    if quantity.kind == "times" and number <= 2:
        return None
    return template.format(num2words(number), th=num2words(number, to="ordinal"))


def _nth(value: str) -> str:
    return str(num2words(int(value), to="ordinal_num")) if value.isdigit() else value


def _japanese_time(clock: Clock) -> list[str]:
    half = {"am": "午前", "pm": "午後", None: ""}[clock.half]
    # 午前12時 and 午後12時 are each read both ways; 0時 is not.
    hour = clock.hour % 12 if clock.half else clock.hour
    minutes = f"{clock.minute}分" if clock.minute else ""
    forms = [f"{half}{hour}時{minutes}"]
    if clock == Clock(12, 0, "pm"):
        return ["正午", "昼の12時", "午後12時"]
    if clock.minute == 30:
        forms.append(f"{half}{hour}時半")
    if clock.half == "pm" and hour:
        forms.append(f"{hour + 12}時{minutes}")
    elif clock.half == "am" and 4 <= hour <= 10:
        forms.append(f"朝{hour}時{minutes}")
    return forms


def _english_time(clock: Clock) -> list[str]:
    """The form to show, and then Whisper's, which often has a point for the colon."""
    dial = f"{clock.hour}:{clock.minute:02}"
    if clock.half is None:
        return [
            dial,
            dial if clock.minute else f"{clock.hour} o'clock",
            dial.replace(":", ".") if clock.minute else str(clock.hour),
        ]
    dotted = f"{clock.half[0]}.m."
    if (clock.hour, clock.minute) == (12, 0):
        name = "noon" if clock.half == "pm" else "midnight"
        return [name, name, f"12 {dotted}"]
    short = dial if clock.minute else str(clock.hour)
    pointed = short.replace(":", ".")
    return [
        f"{dial} {dotted}",
        f"{short} {dotted}",
        f"{pointed} {dotted}",
        f"{pointed}{clock.half}",
        f"{short} {clock.half.upper()}",
    ]


def _date(value: str, language: Language) -> list[str]:
    year, month, day = date_parts(value)
    if language == "ja":
        return [(f"{year}年" if year else "") + f"{month}月{day}日"]
    name, nth, tail = MONTHS[month - 1], _nth(str(day)), f", {year}" if year else ""
    return [f"{name} {day}{tail}", f"{name} {nth}{tail}", f"the {nth} of {name}{tail}"]
