"""Finding quantities in Japanese."""

import re
from functools import lru_cache

from tsuyaku.models.text.quantities.japanese_kana import respell
from tsuyaku.models.text.quantities.japanese_numerals import NUMERAL, numeral_value
from tsuyaku.models.text.quantities.japanese_times import read_date, read_time, year_of_era
from tsuyaku.models.text.quantities.lexicon import COUNTERS, any_of, cue, kinds_by_word, look_back
from tsuyaku.models.text.quantities.notation import LETTERED, read_notation
from tsuyaku.models.text.quantities.quantity import Mention, Quantity, counted, is_amount, uncounted
from tsuyaku.models.text.words import Word, split_words

_KIND_AFTER = kinds_by_word("ja_after")
_KIND_BEFORE = kinds_by_word("ja_before")
_HALVED = {"hours", "days", "weeks", "months", "years"}
_PRICED_PER = {"people", "nights", "days", "hours", "times", "pieces", "sheets", "weeks", "months"}

_CANDIDATE = re.compile(
    rf"(?P<lookalike>{cue('ja', 'lookalikes')})"
    r"|(?<![A-Za-z])[A-Z]+[0-9]|(?<![0-9])[+(]?[0-9]|[〇零一二三四五六七八九十百千]|正午"
)
_COUNTER = re.compile(rf" ?({any_of(_KIND_AFTER)})(?:(?<![A-Za-z])|(?![A-Za-z]))")
_NOUN = re.compile(cue("ja", "nouns"))
_BEFORE = re.compile(f"{any_of(_KIND_BEFORE)}$")
_LETTERED = re.compile(rf"(?![0-9]+F(?![A-Z0-9])){LETTERED}|[0-9](?:-[0-9]){{2,}}(?![0-9])")
_FRACTION = re.compile(f"分の({NUMERAL.pattern})")
_TENTHS = re.compile("([0-9一二三四五六七八九])分")
_CENTS = re.compile(f"({NUMERAL.pattern})セント")
_MINUS = re.compile(r"(?:マイナス|零下|氷点下|(?<![0-9A-Za-z度])[-−])$")
_HONORIFIC = re.compile("お$")
_BARE_END = re.compile("$|[、。,.!?〜~]|で[すし]|から|まで|[とか][0-9一-九]")
_KANJI = re.compile("[々一-鿿]")
_TICKETS = re.compile(cue("ja", "tickets"))
_RATE_AFTER = re.compile(cue("ja", "rate_after"))
_PRICE_AFTER = re.compile(f"[、は]?約?(?:¥|{NUMERAL.pattern}(?:円|ドル))")
_DOSE_AFTER = re.compile(f"[、に]?{NUMERAL.pattern}(?:[〜~、-]{NUMERAL.pattern})?[回錠包滴]")
_CUES = {
    name: re.compile(cue("ja", name) + ("$" if name.endswith("before") else ""))
    for topic in ("ten_minutes", "duration", "date")
    for name in (f"{topic}_before", f"{topic}_after")
}
_CODE_BEFORE = re.compile(cue("ja", "code_before") + "$")
_WORD_WINDOW = 12  # Characters on each side that the dictionary is shown.


def find_japanese(original: str) -> list[Mention]:
    respelt = respell(original)
    text, mentions, position = respelt.text, list[Mention](), 0
    while candidate := _CANDIDATE.search(text, position):
        start = candidate.start()
        mention = None if candidate["lookalike"] else _read(text, start)
        if mention is None:
            numeral = None if candidate["lookalike"] else NUMERAL.match(text, start)
            position = start + 1 if text[start] in "+(" else (numeral or candidate).end()
            continue
        position = mention.end
        if _is_rate(text, mention) or _is_inside_word(text, start, mention.end):
            continue
        begin = max(respelt.starts[mention.start], mentions[-1].end if mentions else 0)
        if begin < respelt.ends[mention.end - 1]:
            mentions.append(Mention(begin, respelt.ends[mention.end - 1], mention.quantity))
    return mentions


def _read(text: str, start: int) -> Mention | None:
    for reader in (read_notation, read_date, read_time, _read_lettered, _read_numeral):
        if mention := reader(text, start):
            return mention
    return None


def _read_lettered(text: str, start: int) -> Mention | None:
    match = _LETTERED.match(text, start)
    if not match:
        return None
    value = match[0].replace("-", "")
    if re.fullmatch("B[0-9]F", value):
        return Mention(start, match.end(), Quantity("floor", value[:-1]))
    counter = _COUNTER.match(text, match.end())
    if counter and COUNTERS[kind := _KIND_AFTER[counter[1]]].label:
        return Mention(start, counter.end(), Quantity(kind, value))
    return Mention(start, match.end(), Quantity("code", value))


def _read_numeral(text: str, start: int) -> Mention | None:
    numeral = NUMERAL.match(text, start)
    value = numeral_value(numeral[0]) if numeral else None
    if numeral is None or value is None:
        return None
    end = numeral.end()
    fraction = _FRACTION.match(text, end)
    if fraction and not _COUNTER.match(text, fraction.end()) and (top := numeral_value(fraction[1])):
        return Mention(start, fraction.end(), Quantity("fraction", f"{top}/{value}"))
    counter, noun = _COUNTER.match(text, end), _NOUN.match(text, end)
    if counter and not (noun and noun.end() > counter.end()):
        kind = _KIND_AFTER[counter[1]]
        if COUNTERS[kind].label or is_amount(value):
            return _counted(text, start, end, counter.end(), kind, value)
    before = look_back(_BEFORE, text, start)
    if before and is_amount(value):
        return Mention(before.start(), end, counted(_KIND_BEFORE[before[0]], value))
    if (
        not noun
        and not text[end - 1].isascii()
        and not text[start].isascii()
        and not _is_bare(text, start, end)
    ):
        return None
    if len(value) > 2 and value.isdigit() and look_back(_CODE_BEFORE, text, start):
        return Mention(start, end, Quantity("code", value))
    start, value = _signed(text, start, value)
    return Mention(start, end, uncounted(value, numeral[0]))


def _is_bare(text: str, start: int, end: int) -> bool:
    """Whether kanji with no counter are a number, and not the 一 of 統一 or the 千 of 千と千尋."""
    if _KANJI.match(text[start - 1 : start]) or _KANJI.match(text, end):
        return False
    return end - start > 1 or _BARE_END.match(text, end) is not None


def _signed(text: str, start: int, value: str) -> tuple[int, str]:
    minus = look_back(_MINUS, text, start) if is_amount(value) else None
    return (minus.start(), "-" + value) if minus else (start, value)


def _counted(text: str, start: int, middle: int, end: int, kind: str, value: str) -> Mention | None:
    """A numeral up to `middle` and its counter up to `end`, as the words around them refine it."""
    numeral, counter = text[start:middle], text[middle:end]
    if numeral + counter == "十分" and not _is_cued("ten_minutes", text, start, end):
        return None
    if text.startswith("目", end) and not text.startswith(("目安", "目的"), end) and value.isdigit():
        return Mention(start, middle, Quantity("ordinal", value))  # 2日目 is "the second day".
    if kind in _HALVED and value.isdigit() and text.startswith(("半", "はん"), end):
        value, end = value + ".5", end + (1 if text[end] == "半" else 2)
    elif counter == "日" and _is_day_of_month(text, start, end, value):
        kind = "day_of_month"
    elif counter == "年" and (era := year_of_era(text, start, value)):
        kind, (start, value) = "year", era
    elif counter == "年" and re.fullmatch(r"(?:1[6-9]|20)\d\d", value):
        kind = "year"
    elif kind == "sheets" and _TICKETS.search(text, max(0, start - 20), end + 10):
        kind = "tickets"
    elif kind == "degrees" and numeral in ("二", "三"):
        kind = "times"
    elif kind == "degrees":
        if value.isdigit() and (tenths := _TENTHS.match(text, end)):  # A fever of 38度5分
            value, end = f"{value}.{numeral_value(tenths[1])}", tenths.end()
        start, value = _signed(text, start, value)
    elif kind == "dollars" and value.isdigit() and (cents := _CENTS.match(text, end)):
        if re.fullmatch(r"\d\d?", hundredths := numeral_value(cents[1]) or ""):
            value, end = f"{value}.{hundredths:0>2}", cents.end()
    elif kind == "floor" and text.endswith("地下", 0, start):
        start, value = start - 2, "B" + value
    elif kind == "people" and look_back(_HONORIFIC, text, start):
        start -= 1
    if kind in ("terminal", "ordinal") and text.endswith("第", 0, start):
        start -= 1
    return Mention(start, end, counted(kind, value))


def _is_cued(topic: str, text: str, start: int, end: int) -> bool:
    return bool(look_back(_CUES[f"{topic}_before"], text, start) or _CUES[f"{topic}_after"].match(text, end))


def _is_day_of_month(text: str, start: int, end: int, value: str) -> bool:
    if not value.isdigit() or not 1 <= int(value) <= 31 or _is_cued("duration", text, start, end):
        return False
    # With no cue, a large number is likelier a date: a long stay is told in weeks, or with 間.
    return _is_cued("date", text, start, end) or int(value) > 10


def _is_rate(text: str, mention: Mention) -> bool:
    """The 1泊 of 1泊8000円 and the 1日 of 1日3回 mean "per", which English says with no number."""
    kind = "days" if mention.quantity.kind == "day_of_month" else mention.quantity.kind
    if mention.quantity.value != "1" or kind not in _PRICED_PER:
        return False
    is_dose = kind in ("days", "times", "weeks") and _DOSE_AFTER.match(text, mention.end)
    return bool(is_dose or _RATE_AFTER.match(text, mention.end) or _PRICE_AFTER.match(text, mention.end))


def _is_inside_word(text: str, start: int, end: int) -> bool:
    """Whether the dictionary knows these kanji as part of a longer word: 六本木, 四日市, 三日月."""
    if text[start].isascii() or not (_KANJI.match(text[start - 1 : start]) or _KANJI.match(text, end)):
        return False
    offset = max(0, start - _WORD_WINDOW)
    start, end, window = start - offset, end - offset, text[offset : end + _WORD_WINDOW]
    for word in _words(window):
        if word.start < start < word.end and "数詞" not in word.tags:
            return True
        if word.start <= start and word.end > end and "数詞" not in word.tags:
            return True
    return False


@lru_cache(maxsize=64)
def _words(text: str) -> list[Word]:
    return split_words(text, "ja")
