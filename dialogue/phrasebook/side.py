"""One language's side of the phrasebook, made ready for search."""

from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path

from tsuyaku.dialogue.phrasebook.gist import tidy
from tsuyaku.dialogue.phrasebook.index import TrigramIndex
from tsuyaku.dialogue.phrasebook.matching import Wording
from tsuyaku.dialogue.phrasebook.mentions import Mentions
from tsuyaku.dialogue.phrasebook.phrase import SLOT, Phrase, Term, slot_type
from tsuyaku.models.cache import remembered
from tsuyaku.models.text import sounds, words
from tsuyaku.models.text.language import Language

_WORTH_REMEMBERING = 1000  # Wordings.
_HERE = Path(__file__)
_CODE = [
    _HERE,
    *map(_HERE.with_name, ("gist.py", "gist.yaml", "index.py")),
    Path(sounds.__file__),
    Path(words.__file__),
]

_Read = tuple[str, tuple[str, ...], tuple[str, ...]]  # A wording's text, slots and sounds.


class Side:
    def __init__(
        self, phrases: Sequence[Phrase], terms: Mapping[str, Sequence[Term]], language: Language
    ) -> None:
        self.mentions = Mentions(terms, language)
        self.of_phrase: dict[str, range] = {}
        owners: list[Phrase] = []
        for phrase in phrases:
            self.of_phrase[phrase.id] = range(len(owners), len(owners) + len(phrase.wordings(language)))
            owners += [phrase] * len(phrase.wordings(language))

        # Reading every wording takes seconds, and pulls most of MeCab's dictionary into memory.
        texts = [text for phrase in phrases for text in phrase.wordings(language)]
        prepare = partial(_prepare, texts, language)
        sources = ["\n".join(texts).encode(), *map(Path.read_bytes, _CODE)]
        big = len(texts) > _WORTH_REMEMBERING
        read, self.index = remembered(f"index-{language}", sources, prepare) if big else prepare()
        self.wordings = [Wording(phrase, language, *each) for phrase, each in zip(owners, read, strict=True)]


def _prepare(texts: Sequence[str], language: Language) -> tuple[list[_Read], TrigramIndex]:
    read = [_read(tidy(text, language), language) for text in texts]
    kinds = [[slot_type(slot) for slot in slots] for _, slots, _ in read]
    return read, TrigramIndex([fixed for _, _, fixed in read], kinds)


def _read(text: str, language: Language) -> _Read:
    first, *rest = SLOT.split(text)
    # A particle is read as one only after a noun, so a letter stands in for each slot.
    after_slots = [sounds.sound_of(f"x {stretch}", language)[1:] for stretch in rest[1::2]]
    return text, tuple(rest[::2]), (sounds.sound_of(first, language), *after_slots)
