"""The names that transliteration would get wrong, in both directions."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path

import fugashi
import unidic_lite

from training.translation.dictionary import Entry
from tsuyaku.models.text.language import Language
from tsuyaku.models.text.words import to_katakana
from tsuyaku.models.translation.transliteration import romanise

NameRow = tuple[Language, str, str, str]

_KATAKANA = re.compile("[ァ-ヺー]{2,}")
_PROPER = re.compile(r"[A-Z][a-z']+(?:[ -][A-Za-z][a-z']+){0,3}")
_LANDMARK = re.compile(".+(?:寺|神社|神宮|大社|城|線|山|湖|公園|庭園|温泉|空港)")
_PERSON = {"s", "g", "m", "f"}


def name_rows(
    trusted: Iterable[tuple[str, str, str]],
    words: Sequence[Entry],
    names: Sequence[Entry],
    seen: Mapping[str, int],
) -> list[NameRow]:
    """Rows of (language, key, translation, kind). The first source to give a key keeps it.

    `trusted` holds (Japanese, English, kind), and `seen` counts Japanese words in the corpora.
    """
    unidic = _UniDic()
    foreign = sorted(_foreign_names(names, unidic), key=lambda row: (-seen.get(row[0], 0), row[3]))
    rows = [
        *_both_ways(trusted),
        *_both_ways(_dictionary_places(words, unidic)),
        *_both_ways(row[:3] for row in foreign),
        *_surnames(names, words, unidic),
        *_landmarks(names),
    ]
    return list({row[:2]: row for row in reversed(rows)}.values())


class _UniDic:
    def __init__(self) -> None:
        folder = Path(unidic_lite.DICDIR)
        self._tagger = fugashi.Tagger(f'-d "{folder}" -r "{folder / "mecabrc"}"')

    def features(self, text: str) -> list[fugashi.UnidicFeatures26]:
        return [node.feature for node in self._tagger(text)]


def _both_ways(names: Iterable[tuple[str, str, str]]) -> Iterator[NameRow]:
    for ja, en, kind in names:
        yield "ja", ja, en, kind
        yield "en", en.lower().removeprefix("the "), ja, kind


def _dictionary_places(words: Sequence[Entry], unidic: _UniDic) -> Iterator[tuple[str, str, str]]:
    """Countries are left out: they are ordinary words, which turn into "Japanese" and 日本語."""
    for entry in sorted(words, key=lambda entry: (not entry.common, not _KATAKANA.fullmatch(entry.reading))):
        gloss = _without_accents(entry.senses[0].glosses[0])
        if _PROPER.fullmatch(gloss) and (entry.common or _KATAKANA.fullmatch(entry.reading)):
            spelling = entry.reading if _KATAKANA.fullmatch(entry.reading) else entry.written
            features = unidic.features(spelling)
            is_place = features[0].pos3 == "地名" and features[0].pos4 != "国"
            if is_place and (len(features) == 1 or _LANDMARK.fullmatch(entry.written)):
                yield spelling, gloss, "place"


def _foreign_names(names: Sequence[Entry], unidic: _UniDic) -> Iterator[tuple[str, str, str, bool]]:
    """Those well enough known for UniDic to list them. The last field marks its variant spellings."""
    for entry in names:
        if not _KATAKANA.fullmatch(entry.written):
            continue
        first, *rest = unidic.features(entry.written)
        if rest or first.pos2 != "固有名詞" or first.pos4 == "国" or not first.lemma:
            continue
        usual, _, spelled = first.lemma.partition("-")
        english = _without_accents(spelled if _PROPER.fullmatch(spelled) else entry.senses[0].glosses[0])
        if _PROPER.fullmatch(english) and len(english) > 2:
            yield entry.written, english, "place" if first.pos3 == "地名" else "name", usual != entry.written


def _surnames(names: Sequence[Entry], words: Sequence[Entry], unidic: _UniDic) -> Iterator[NameRow]:
    """Long vowels that Latin letters lose (Kudo), and ordinary nouns that are also surnames (林)."""
    written = {entry.written for entry in words}
    nouns = {(entry.written, entry.reading) for entry in words if entry.common and entry.senses[0].is_noun}
    readings: Counter[str] = Counter()
    for entry in names:
        if "s" not in entry.senses[0].tags or entry.written == entry.reading or len(entry.written) > 3:
            continue
        is_address = entry.written.endswith("屋") or {entry.written + "さん", entry.written + "様"} & written
        if (entry.written, entry.reading) in nouns and len(entry.written) == 1 and not is_address:
            yield "ja", entry.written, romanise(entry.reading), "name"
        first, *rest = unidic.features(entry.written + "さん")
        if len(rest) == 1 and first.pos4 == "姓" and first.kana == to_katakana(entry.reading):
            readings[first.kana] += 1
    for reading, _ in readings.most_common():
        yield "en", romanise(reading).lower(), reading, "name"


def _landmarks(names: Sequence[Entry]) -> Iterator[NameRow]:
    """Stations, and sights famous enough for a note. A name with two readings or spellings is left out."""
    found: dict[tuple[Language, str], set[str]] = defaultdict(set)
    for entry in names:
        sense = entry.senses[0]
        english = _without_accents(sense.glosses[0])
        is_station = "st" in sense.tags and entry.written.endswith("駅") and english.endswith(" Station")
        is_sight = sense.explained and not sense.tags & _PERSON and _LANDMARK.fullmatch(entry.written)
        if (is_station or is_sight) and _PROPER.fullmatch(english):
            found["ja", entry.written].add(english)
            if is_station:
                found["en", english.lower().removesuffix(" station")].add(entry.written.removesuffix("駅"))
            else:
                found["en", english.lower()].add(entry.written)
    for (language, key), translations in found.items():
        if len(translations) == 1:
            yield language, key, translations.pop(), "place"


def _without_accents(text: str) -> str:
    return unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
