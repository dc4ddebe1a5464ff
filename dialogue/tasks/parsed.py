"""An utterance as words, with the values in it marked."""

from collections.abc import Sequence
from dataclasses import dataclass

from tsuyaku.dialogue.tasks.similarity import Classed, is_spoken
from tsuyaku.dialogue.tasks.stock import small_words
from tsuyaku.models.text.language import Language
from tsuyaku.models.text.quantities import Quantity
from tsuyaku.models.text.words import Word

SlotValue = tuple[str, str]


@dataclass(frozen=True, slots=True)
class Spotted:
    """A listed value or a quantity at `text[start:end]`. `cued` are slots that the words round it name."""

    start: int
    end: int
    meanings: tuple[SlotValue, ...]
    quantity: Quantity | None = None
    cued: tuple[str, ...] = ()
    negated: bool = False

    @property
    def word_class(self) -> str:
        return f"#{self.quantity.kind}" if self.quantity else self.meanings[0][0]


@dataclass(frozen=True, slots=True)
class Parsed:
    text: str
    language: Language
    words: Sequence[Word]
    spotted: Sequence[Spotted]

    def words_of(self, spotted: Spotted) -> str:
        return self.text[spotted.start : spotted.end]

    @property
    def classes(self) -> list[Classed]:
        return [(each.start, each.end, each.word_class) for each in self.spotted]

    @property
    def other_words(self) -> list[Word]:
        """Those that are no part of a value."""
        return [
            word
            for word in filter(is_spoken, self.words)
            if not any(each.start < word.end and word.start < each.end for each in self.spotted)
        ]

    @property
    def without_values(self) -> str:
        text = self.text
        for each in reversed(self.spotted):
            text = f"{text[: each.start]}<value>{text[each.end :]}"
        return text

    @property
    def unfinished(self) -> bool:
        """Whether it stops where speech cannot end, as on "with"."""
        said, words = self.text.rstrip(" .。…,、"), self.other_words
        if not words or words[-1].end != len(said):
            return False
        endings = (said[word.start :].lower() for word in words[-2:])
        return any(ending in small_words(self.language).unfinished for ending in endings)
