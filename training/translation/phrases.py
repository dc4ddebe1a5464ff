"""The phrasebook as training pairs, with its slots filled many ways."""

import random
import re
from collections.abc import Iterator, Sequence

from training.translation.corpora import Pair
from training.translation.nouns import NounPair
from tsuyaku.dialogue.phrasebook.builtin import load_builtin
from tsuyaku.dialogue.phrasebook.phrase import SLOT, Phrase, Term, fill, slot_type, write_value
from tsuyaku.models.text.language import LANGUAGES, Language, other
from tsuyaku.models.text.quantities import Quantity, spellings
from tsuyaku.models.text.words import normalise
from tsuyaku.models.translation.coverage import content_words, unexplained, weight
from tsuyaku.models.translation.lexicon import Lexicon
from tsuyaku.models.translation.politeness import is_polite

_FILLS_OF_A_LIST = 4
_NAMES = {"name", "place"}


class Phrases:
    def __init__(self) -> None:
        contents = load_builtin()
        self._phrases, self._values = contents.phrases, contents.terms

    def fixed(self) -> list[Pair]:
        """Every wording that has no slot, beside the other language's first."""
        return [
            pair for phrase in self._phrases for pair in _each_wording(phrase) if not SLOT.search(pair.ja)
        ]

    def names(self) -> list[tuple[str, str, str]]:
        """(Japanese, English, "name" or "place")."""
        return [(pair.ja, pair.en, slot) for slot in sorted(_NAMES) for pair in self._pairs_of(slot)]

    def values(self) -> list[Pair]:
        """The slots' other values, such as a towel and tomorrow."""
        return [pair for slot in sorted(self._values.keys() - _NAMES) for pair in self._pairs_of(slot)]

    def nouns(self) -> list[NounPair]:
        slots = sorted(self._values.keys() - _NAMES - {"day", "weekday", "country", "language", "color"})
        pairs = (pair for slot in slots for pair in self._pairs_of(slot))
        return list(dict.fromkeys((pair.ja, re.sub("^(?:an?|some|the) ", "", pair.en)) for pair in pairs))

    def filled(self, source: Language, lexicon: Lexicon, chance: random.Random) -> Iterator[Pair]:
        """Every wording in `source`, beside the wording that translates it most closely."""
        for phrase in self._phrases:
            targets = [text for text in phrase.wordings(other(source)) if source == "ja" or is_polite(text)]
            for wording in phrase.wordings(source):
                target = _closest(wording, source, targets or phrase.wordings(other(source))[:1], lexicon)
                lists = set(phrase.slots) & self._values.keys() - _NAMES
                for _ in range(_FILLS_OF_A_LIST if lists else 1):
                    yield self._fill({source: wording, other(source): target}, source, chance)

    def _pairs_of(self, slot: str) -> Iterator[Pair]:
        for value in self._values[slot]:
            yield from _each_wording(value)

    def _fill(self, texts: dict[Language, str], source: Language, chance: random.Random) -> Pair:
        """The source has any spelling that may be heard, and the target the one that is said."""
        words: dict[Language, dict[str, str]] = {"ja": {}, "en": {}}
        for slot in SLOT.findall(texts[source]):
            kind = slot_type(slot)
            if kind in self._values:
                value = chance.choice(self._values[kind])
                heard = [write_value(value, source), *value.wordings(source)]
            else:
                value = random_quantity(kind, chance)
                heard = spellings(value, source)
            words[source][slot] = chance.choice(heard)
            words[other(source)][slot] = write_value(value, other(source))
        return Pair(*(normalise(fill(texts[language], words[language], language)) for language in LANGUAGES))


def random_quantity(kind: str, chance: random.Random) -> Quantity:
    """A value of that kind that a desk might hear."""
    values = {
        "yen": str(chance.randint(1, 300) * chance.choice((10, 100, 500))),
        "time": f"{chance.randint(1, 23):02}:{chance.choice((0, 0, 15, 30, 45, 50)):02}",
        "date": f"{chance.randint(1, 12):02}-{chance.randint(1, 28):02}",
        "room": f"{chance.randint(0, 12)}{chance.randint(1, 99):02}".zfill(chance.choice((3, 3, 4))),
        "code": f"0{chance.randint(100, 99_999)}",
        "meters": str(chance.randint(1, 18) * 50),
        "minutes": str(chance.randint(1, 11) * 5),
        "age": str(chance.randint(2, 90)),
    }
    return Quantity(kind, values.get(kind, str(chance.choice((1, 2, 2, 3, 3, 4, 5, 6, 7, 8, 9, 12)))))


def _each_wording(listed: Phrase | Term) -> list[Pair]:
    ja, en = ([normalise(text) for text in listed.wordings(language)] for language in LANGUAGES)
    return [*(Pair(each, en[0]) for each in ja), *(Pair(ja[0], each) for each in en[1:])]


def _closest(wording: str, source: Language, targets: Sequence[str], lexicon: Lexicon) -> str:
    """Always teaching the first wording would teach the network to paraphrase."""
    said = content_words(SLOT.sub("", wording), source, lexicon)

    def distance(target: str) -> float:
        written = content_words(SLOT.sub("", target), other(source), lexicon)
        return weight(unexplained(said, written)) + weight(unexplained(written, said))

    return min(targets, key=lambda target: distance(target) + 0.15 * targets.index(target))
