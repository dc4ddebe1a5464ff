"""Numbers, prices, times, dates and codes: found in either language, and written in the other."""

from tsuyaku.models.text.language import Language
from tsuyaku.models.text.quantities.english import find_english
from tsuyaku.models.text.quantities.japanese import find_japanese
from tsuyaku.models.text.quantities.mishearing import sound_alikes
from tsuyaku.models.text.quantities.quantity import KINDS, Mention, Quantity, agree, as_kind
from tsuyaku.models.text.quantities.writing import spellings, write_quantity

__all__ = [
    "KINDS",
    "Mention",
    "Quantity",
    "agree",
    "as_kind",
    "find_quantities",
    "sound_alikes",
    "spellings",
    "write_quantity",
]


def find_quantities(text: str, language: Language) -> list[Mention]:
    """The quantities in `text`, in order and not overlapping. Pass it through `normalise` first."""
    return find_japanese(text) if language == "ja" else find_english(text)
