"""Finding quantities in English."""

import re
from decimal import Decimal

from tsuyaku.models.text.quantities.english_context import (
    counter_after,
    counter_before,
    ends_phrase,
    stands_alone,
    words_before,
)
from tsuyaku.models.text.quantities.english_numerals import FIRST_WORD, Numeral, read_numeral
from tsuyaku.models.text.quantities.english_times import MONTH_WORD, THE, read_date, read_time
from tsuyaku.models.text.quantities.lexicon import (
    COUNTERS,
    any_of,
    cue,
    english_pattern,
    kinds_by_word,
    look_back,
)
from tsuyaku.models.text.quantities.notation import LETTERED, hyphenated, read_notation
from tsuyaku.models.text.quantities.quantity import Mention, Quantity, counted, is_amount, uncounted

_SET_PHRASES = {
    "half an hour": Quantity("minutes", "30"),
    "a half hour": Quantity("minutes", "30"),
    "a quarter of an hour": Quantity("minutes", "15"),
    "three quarters of an hour": Quantity("minutes", "45"),
    "twice": Quantity("times", "2"),
}
_DURATIONS = {"nights", "days", "hours", "weeks", "months", "years"}
_KIND_OF_ORDINAL = kinds_by_word("en_ordinal")

_CANDIDATE = english_pattern(
    rf"\b(?:(?P<lookalike>{cue('en', 'lookalikes')})\b|(?-i:[A-Z]+)\d"
    rf"|(?:{FIRST_WORD}|{MONTH_WORD}|an|half|quarter|noon|midday|midnight|once|twice)\b)|(?<!\d)[+(]?\d"
)
_SET_PHRASE = english_pattern(rf"{any_of(_SET_PHRASES)}\b")
_ONCE = english_pattern(r"once\b( (?:a|an|per|every|daily|or twice)\b)?")
_ARTICLE = english_pattern(r"an?\b")
_AND_A_HALF = english_pattern(r" and a half\b")
_AGO = english_pattern(r" (?:ago|later|earlier|late|early|and [\w-]+ minutes)\b")
_CENTS = english_pattern(r" (?:and )?")
_CENTS_WORD = english_pattern(r" cents?\b")
_AFTER_ORDINAL = english_pattern(rf"[ -]({any_of(_KIND_OF_ORDINAL)})\b")
_COINS = english_pattern(r" (?:coin|stamp|bill|note)")
_BELOW_ZERO = english_pattern(r" below (?:zero|freezing)\b")
_RANGE_AFTER = english_pattern(rf" (?:to|or) (?:\d|(?!a\b){FIRST_WORD}\b)")
_BUS = english_pattern(r" bus\b")
_MINUS = english_pattern(r"(?:\bminus |(?<![^ (])[-−])$")
_LETTERED = re.compile(LETTERED)
_PRONOUN_BEFORE = english_pattern(
    rf"\b{cue('en', 'determiners')} (?:(?!{cue('en', 'counting_before')} )\w+ )?$"
)
_SENTENCE_START = english_pattern(r"(?:^|[.,!?] )$")
_ON = english_pattern(r"\b(?:on|until|till|from|by) the $")
_COUNTING_BEFORE = words_before("counting_before")
_DURATION_BEFORE = words_before("duration_before")
_CODE_BEFORE = words_before("code_before")


def find_english(text: str) -> list[Mention]:
    mentions: list[Mention] = []
    position = 0
    while candidate := _CANDIDATE.search(text, position):
        mention = None if candidate["lookalike"] else _read(text, candidate.start())
        if mention is None:
            position = candidate.end() if text[candidate.start()] not in "+(" else candidate.start() + 1
            continue
        taken = mentions[-1].end if mentions else 0
        mentions.append(Mention(max(mention.start, taken), mention.end, mention.quantity))
        position = mention.end
    return mentions


def _read(text: str, start: int) -> Mention | None:
    for reader in (read_notation, _read_set_phrase, read_date, read_time, _read_lettered, _read_numeral):
        if mention := reader(text, start):
            return mention
    return _read_article(text, start)


def _read_set_phrase(text: str, start: int) -> Mention | None:
    if phrase := _SET_PHRASE.match(text, start):
        return Mention(start, phrase.end(), _SET_PHRASES[phrase[0].lower()])
    once = _ONCE.match(text, start)
    end = start + len("once")
    if once and (once[1] or look_back(_COUNTING_BEFORE, text, start) or stands_alone(text, start, end)):
        return Mention(start, end, Quantity("times", "1"))
    return None


def _read_lettered(text: str, start: int) -> Mention | None:
    match = _LETTERED.match(text, start)
    if not match:
        return None
    before = counter_before(text, start)
    if before and COUNTERS[before[0]].label:
        return Mention(before[1], match.end(), Quantity(before[0], match[0]))
    return Mention(start, match.end(), Quantity("code", match[0]))


def _read_article(text: str, start: int) -> Mention | None:
    """ "For a night" is one night, but not "8,000 yen a night" or "for a night bus"."""
    article = _ARTICLE.match(text, start)
    counter = counter_after(text, article.end()) if article else None
    if counter is None or counter[0] not in _DURATIONS:
        return None
    kind, end = counter
    if half := _AND_A_HALF.match(text, end):
        return Mention(start, half.end(), Quantity(kind, "1.5"))
    introduced = look_back(_DURATION_BEFORE, text, start) and ends_phrase(text, end)
    if introduced or _AGO.match(text, end) or stands_alone(text, start, end):
        return Mention(start, end, Quantity(kind, "1"))
    return None


def _read_numeral(text: str, start: int) -> Mention | None:
    numeral = read_numeral(text, start)
    if numeral is None:
        return None
    if numeral.style == "ordinal":
        return _ordinal(text, start, numeral)
    before, after = counter_before(text, start), counter_after(text, numeral.end)
    is_price = after and after[0] == "yen" and not _COINS.match(text, after[1])  # "Three fifty yen"
    if numeral.style == "digits" and after and not is_price:
        # In "two ten-minute breaks" and "room five two nights", the counter has only the last numeral.
        numeral = read_numeral(text, start, pieces=False) or numeral
        after = counter_after(text, numeral.end)
    if after and is_amount(numeral.value):
        return _amount(text, start, numeral, *after, before)
    if before and before[0] == "numbered" and len(numeral.value) > 3:  # "Booking number 4821"
        return Mention(start, numeral.end, Quantity("code", numeral.value))
    if before and (COUNTERS[before[0]].label or is_amount(numeral.value)):
        return _label(text, numeral, *before)
    written = text[start : numeral.end]
    if written.lower() == "one" and not _one_counts(text, start, numeral.end):
        return None
    if numeral.style == "digits" or (
        written.isdigit() and len(written) > 2 and look_back(_CODE_BEFORE, text, start)
    ):
        return Mention(start, numeral.end, Quantity("code", numeral.value, hyphenated(written)))
    start, value = _signed(text, start, numeral.value)
    return Mention(start, numeral.end, uncounted(value, written))


def _signed(text: str, start: int, value: str) -> tuple[int, str]:
    minus = look_back(_MINUS, text, start) if is_amount(value) else None
    return (minus.start(), "-" + value) if minus else (start, value)


def _amount(
    text: str, start: int, numeral: Numeral, kind: str, end: int, before: tuple[str, int] | None
) -> Mention:
    value = numeral.value
    if before and before[0] == kind:  # "¥500 yen"
        start = before[1]
    if kind == "degrees" and (below := _BELOW_ZERO.match(text, end)):
        value, end = "-" + value, below.end()
    elif kind == "degrees":
        start, value = _signed(text, start, value)
    elif kind in _DURATIONS and value.isdigit() and (half := _AND_A_HALF.match(text, end)):
        value, end = value + ".5", half.end()
    elif kind in ("dollars", "euros") and (gap := _CENTS.match(text, end)):
        cents = read_numeral(text, gap.end(), pieces=False)
        word = _CENTS_WORD.match(text, cents.end) if cents else None
        if (
            cents
            and cents.small
            and (word or (cents.small >= 10 and gap[0] == " " and ends_phrase(text, cents.end)))
        ):
            value = str(Decimal(value) + Decimal(cents.small) / 100)
            end = word.end() if word else cents.end
    return Mention(start, end, counted(kind, value))


def _label(text: str, numeral: Numeral, kind: str, start: int) -> Mention:
    if kind == "numbered" and (bus := _BUS.match(text, numeral.end)):
        article = look_back(THE, text, start)
        return Mention(article.start() if article else start, bus.end(), Quantity("bus", numeral.value))
    return Mention(start, numeral.end, counted(kind, numeral.value))


def _ordinal(text: str, start: int, numeral: Numeral) -> Mention | None:
    article = look_back(THE, text, start)
    if noun := _AFTER_ORDINAL.match(text, numeral.end):
        quantity = Quantity(_KIND_OF_ORDINAL[noun[1].lower()], numeral.value)
        return Mention(article.start() if article else start, noun.end(), quantity)
    alone = stands_alone(text, article.start() if article else start, numeral.end)
    is_date = alone or (look_back(_ON, text, start) and ends_phrase(text, numeral.end))
    if article and is_date and numeral.small and numeral.small <= 31:
        return Mention(article.start(), numeral.end, Quantity("day_of_month", numeral.value))
    # "First aid", "the first train" and "just a second" are not translated with a number.
    word = text[start : numeral.end].lower()
    if not alone and (word == "first" or (word == "second" and not article)):
        return None
    return Mention(start, numeral.end, Quantity("ordinal", numeral.value))


def _one_counts(text: str, start: int, end: int) -> bool:
    """ "One coffee" and "a table for one" count; "the red one" and "do you have one?" do not."""
    if look_back(_PRONOUN_BEFORE, text, start):
        return False
    if look_back(_SENTENCE_START, text, start) or look_back(_COUNTING_BEFORE, text, start):
        return True
    return bool(_RANGE_AFTER.match(text, end)) or not ends_phrase(text, end) or stands_alone(text, start, end)
