"""Quantities as terms, and finding them again in a translation."""

import re

from tsuyaku.models.text.language import Language, other
from tsuyaku.models.text.quantities import Mention, Quantity, agree, find_quantities, write_quantity
from tsuyaku.models.translation.placeholders import Term

# The counter of these depends on the sentence (大人2名 is "2 adults"), so only their numeral is settled.
_COUNTED_BY_CONTEXT = {"number", "people", "pieces", "sheets", "tickets"}
# One of these is as often "a", "alone" or "first" as a number. The network writes it, and a check looks.
_IDIOMATIC_ONE = _COUNTED_BY_CONTEXT | {"times", "days", "ordinal"}
_JAPANESE_NUMERAL = re.compile(r"[\d〇一二三四五六七八九十百千万億][\d,.〇一二三四五六七八九十百千万億]*")


def quantity_terms(text: str, language: Language) -> list[Term]:
    terms = []
    for mention in find_quantities(text, language):
        quantity, span = mention.quantity, (mention.start, mention.end)
        if quantity.value == "1" and quantity.kind in _IDIOMATIC_ONE:
            continue
        if quantity.kind in _COUNTED_BY_CONTEXT:
            numeral = _numeral_span(text, mention, language)
            if numeral is not None:
                quantity, span = Quantity("number", quantity.value), numeral
        source, target = write_quantity(quantity, language), write_quantity(quantity, other(language))
        terms.append(Term(*span, quantity.kind, source, target, quantity))
    return terms


def quantity_spans(quantity: Quantity, text: str, language: Language) -> list[tuple[int, int]]:
    """Where `quantity` could be written into `text` in place of what stands there."""
    spans = []
    for mention in find_quantities(text, language):
        found = mention.quantity
        if found == quantity or (found.kind in ("number", "code") and agree(found, quantity)):
            spans.append((mention.start, mention.end))
        elif quantity.kind in ("number", "code") and agree(found, quantity):
            numeral = _numeral_span(text, mention, language)
            spans += [numeral] if numeral else []
    return spans


def _numeral_span(text: str, mention: Mention, language: Language) -> tuple[int, int] | None:
    """The mention without its counter, if the two can be parted: ふたり and "twice" cannot."""
    if mention.quantity.kind == "number":
        return mention.start, mention.end
    if language == "ja":
        numerals = list(_JAPANESE_NUMERAL.finditer(text, mention.start, mention.end))
        return numerals[0].span() if len(numerals) == 1 else None
    space = text.rfind(" ", mention.start, mention.end)
    if space < 0:
        return None
    if text[space + 1 : mention.end].isdigit():
        return space + 1, mention.end
    return (
        None
        if text[mention.start : space].isalpha() and text[space + 1].isdigit()
        else (mention.start, space)
    )
