"""Finding quantities in Japanese."""

import re

from tsuyaku.models.text.quantities.japanese_context import Counted, is_rate, refine, signed
from tsuyaku.models.text.quantities.japanese_kana import respell
from tsuyaku.models.text.quantities.japanese_numerals import NUMERAL, numeral_value
from tsuyaku.models.text.quantities.japanese_times import read_date, read_time
from tsuyaku.models.text.quantities.lexicon import COUNTERS, any_of, cue, kinds_by_word, look_back
from tsuyaku.models.text.quantities.notation import LETTERED, hyphenated, read_notation
from tsuyaku.models.text.quantities.quantity import Mention, Quantity, counted, is_amount, uncounted
from tsuyaku.models.text.words import split_words

_KIND_AFTER = kinds_by_word("ja_after")
_KIND_BEFORE = kinds_by_word("ja_before")

_CANDIDATE = re.compile(
    rf"(?P<lookalike>{cue('ja', 'lookalikes')})"
    r"|(?<![A-Za-z])[A-Z]+[0-9]|(?<![0-9])[+(]?[0-9]|[〇零一二三四五六七八九十百千]|正午"
)
_COUNTER = re.compile(rf" ?({any_of(_KIND_AFTER)})(?:(?<![A-Za-z])|(?![A-Za-z]))")
_NOUN = re.compile(cue("ja", "nouns"))
_BEFORE = re.compile(f"{any_of(_KIND_BEFORE)}$")
_LETTERED = re.compile(rf"(?![0-9]+F(?![A-Z0-9])){LETTERED}|[0-9](?:-[0-9]){{2,}}(?![0-9])")
_FRACTION = re.compile(f"分の({NUMERAL.pattern})")
_BARE_END = re.compile("$|[、。,.!?〜~]|で[すし]|から|まで|[とか][0-9一二三四五六七八九]|[ァ-ヶ]")
_KANJI = re.compile("[々一-鿿]")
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
        if is_rate(text, mention) or _is_inside_word(text, start, mention.end):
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
    return Mention(start, match.end(), Quantity("code", value, hyphenated(match[0])))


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
            return refine(text, Counted(start, end, counter.end(), kind, value))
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
    start, value = signed(text, start, value)
    return Mention(start, end, uncounted(value, numeral[0]))


def _is_bare(text: str, start: int, end: int) -> bool:
    """Whether kanji with no counter are a number, and not the 一 of 統一 or the 千 of 千と千尋."""
    if _KANJI.match(text[start - 1 : start]) or _KANJI.match(text, end):
        return False
    return end - start > 1 or _BARE_END.match(text, end) is not None


def _is_inside_word(text: str, start: int, end: int) -> bool:
    """Whether the dictionary knows these kanji as part of a longer word: 六本木, 四日市, 三日月."""
    if text[start].isascii() or not (_KANJI.match(text[start - 1 : start]) or _KANJI.match(text, end)):
        return False
    offset = max(0, start - _WORD_WINDOW)
    start, end, window = start - offset, end - offset, text[offset : end + _WORD_WINDOW]
    words = (word for word in split_words(window, "ja") if "数詞" not in word.tags)
    return any(word.start < start < word.end or (word.start == start and word.end > end) for word in words)
