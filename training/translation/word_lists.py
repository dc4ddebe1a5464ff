"""Building the lexicon that the translator ships, from the dictionaries and the training pairs."""

import sqlite3
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from pathlib import Path

from training.translation.alignment import link_words
from training.translation.corpora import Pair
from training.translation.dictionary import Entry
from training.translation.name_lists import NameRow, name_rows
from training.translation.nouns import NounPair, Nouns, english_compounds, is_noun_phrase
from tsuyaku.models.text.language import LANGUAGES, Language
from tsuyaku.models.text.words import split_words
from tsuyaku.models.translation.lexicon import SCHEMA
from tsuyaku.models.translation.word_classes import compounds, is_content

# A noun seen this often is listed only if the corpora bear its translation out, in this share of sentences.
_FAMILIAR = 12
_BORNE_OUT = 0.1


class Census:
    """How often the training pairs hold each word, and beside which."""

    def __init__(self, nouns: Nouns, entries: Sequence[Entry]) -> None:
        self._nouns = nouns
        self._headwords = {spelling for entry in entries for spelling in entry.spellings}
        self.bags: dict[Language, list[list[str]]] = {"ja": [], "en": []}
        self.lemmas: dict[Language, Counter[str]] = {"ja": Counter(), "en": Counter()}
        self.compounds: dict[Language, Counter[str]] = {"ja": Counter(), "en": Counter()}
        self.english_spellings: Counter[str] = Counter()
        self.noun_pairs: Counter[NounPair] = Counter()

    def add(self, pairs: Iterable[Pair], weight: int) -> None:
        for pair in pairs:
            words = {language: split_words(pair.side(language), language) for language in LANGUAGES}
            for language, found in words.items():
                bag = sorted({word.lemma for word in found if is_content(word, language)})
                self.bags[language].append(bag)
                self.lemmas[language].update(bag * weight)
            japanese = (
                text for start in range(len(words["ja"])) for _, text in compounds(words["ja"], start, "ja")
            )
            self.compounds["ja"].update([text for text in japanese if text in self._headwords] * weight)
            self.compounds["en"].update([text for _, _, text in english_compounds(words["en"])] * weight)
            self.english_spellings.update([word.surface for word in words["en"][1:]] * weight)
            self.noun_pairs.update((ja.source, ja.target) for ja, _ in self._nouns.aligned(*words.values()))


def write_lexicon(
    path: Path,
    census: Census,
    nouns: Nouns,
    entries: Sequence[Entry],
    names: Sequence[Entry],
    trusted_names: Iterable[tuple[str, str, str]],
) -> None:
    listed = name_rows(trusted_names, entries, names, census.lemmas["ja"])
    tables = {
        "words": _word_rows(census, entries),
        "nouns": [*_japanese_nouns(census, nouns), *_english_nouns(census, nouns, entries)],
        "names": listed,
        "common": _common_rows(census, entries, listed),
    }
    path.unlink(missing_ok=True)
    with closing(sqlite3.connect(path)) as database:
        database.executescript(SCHEMA)
        for table, rows in tables.items():
            ordered = sorted(set(rows))
            database.executemany(f"INSERT INTO {table} VALUES ({','.join('?' * len(ordered[0]))})", ordered)
        database.commit()
        database.execute("VACUUM")


def _word_rows(census: Census, entries: Sequence[Entry]) -> Iterator[tuple[Language, str, int, int, str]]:
    links = defaultdict(set, link_words(census.bags["ja"], census.bags["en"]))
    for entry in entries:
        for spelling in entry.spellings:
            if entry.common or spelling in census.lemmas["ja"] or spelling in census.compounds["ja"]:
                links[spelling] |= _stems(entry) & census.lemmas["en"].keys()
    met: dict[Language, Counter[str]] = {"ja": Counter(), "en": Counter()}
    explained: dict[Language, Counter[str]] = {"ja": Counter(), "en": Counter()}
    for japanese, english in zip(census.bags["ja"], census.bags["en"], strict=True):
        met["ja"].update(japanese)
        met["en"].update(english)
        explained["ja"].update(word for word in japanese if not links[word].isdisjoint(english))
        explained["en"].update(word for word in english if any(word in links[ja] for ja in japanese))
    for language, keys in (("ja", links), ("en", census.lemmas["en"])):
        for key in keys:
            # Smoothed towards 0.75, which is about what a content word scores.
            reliability = round(100 * (explained[language][key] + 1.5) / (met[language][key] + 2))
            seen = max(census.lemmas[language][key], census.compounds[language][key])
            yield language, key, seen, reliability, " ".join(sorted(links[key])) if language == "ja" else ""


def _stems(entry: Entry) -> set[str]:
    glosses = (gloss for sense in entry.senses if sense.is_everyday for gloss in sense.glosses)
    words = split_words(" ".join(gloss for gloss in glosses if gloss.count(" ") <= 3), "en")
    return {word.lemma for word in words if is_content(word, "en")}


def _japanese_nouns(census: Census, nouns: Nouns) -> Iterator[tuple[Language, str, str, int]]:
    """Uncommon compounds of three words or more would triple the table, and are seldom said."""
    for ja, glosses in nouns.glosses.items():
        seen = max(census.compounds["ja"][ja], census.lemmas["ja"][ja])
        if ja.startswith(("お", "ご")):
            seen = max(seen, census.compounds["ja"][ja[1:]])
        best = max(glosses, key=lambda en: census.noun_pairs[ja, en])
        if len(ja) < 2 or seen >= _FAMILIAR:
            if census.noun_pairs[ja, best] > _BORNE_OUT * seen:
                yield "ja", ja, best, max(seen, _FAMILIAR)
        elif ja in nouns.common or seen or (len(ja) <= 6 and len(split_words(ja, "ja")) <= 2):
            yield "ja", ja, best, seen


def _english_nouns(
    census: Census, nouns: Nouns, entries: Sequence[Entry]
) -> Iterator[tuple[Language, str, str, int]]:
    """There is no tagger for English, so a word that may be a verb or an adjective is left to the network."""
    ambiguous = set()
    for sense in (sense for entry in entries if entry.common for sense in entry.senses):
        if "n" not in sense.tags:
            ambiguous.update(gloss.removeprefix("to ") for gloss in sense.glosses)
    letters = set("".join(census.lemmas["ja"]) + "".join(census.compounds["ja"]))
    ranked = defaultdict(list)
    for ja, glosses in nouns.glosses.items():
        for place, en in enumerate(glosses):
            usual = ja not in nouns.unusual_spellings and letters.issuperset(ja)
            merit = (
                census.noun_pairs[ja, en],
                usual,
                2 * (ja in nouns.common) - place,
                census.lemmas["ja"][ja],
            )
            if place == 0 or ja in nouns.common or merit[0]:
                ranked[en.lower()].append((merit, -len(ja), ja))
    for en, choices in ranked.items():
        merit, _, ja = max(choices)
        stems = [census.lemmas["en"][word.lemma] for word in split_words(en, "en")]
        seen = census.compounds["en"][en] if len(stems) > 1 else stems[0]
        # Two familiar words, such as "small room", are seldom the compound that a dictionary lists.
        is_first = nouns.glosses[ja][0].lower() == en
        is_unit = len(stems) == 1 or merit[0] or min(stems) < _FAMILIAR or (is_first and ja in nouns.common)
        is_plain = seen < _FAMILIAR and is_unit and en not in ambiguous
        if is_noun_phrase(en) and (is_plain or merit[0] > _BORNE_OUT * seen):
            yield "en", en, ja, seen if is_plain else max(seen, _FAMILIAR)


def _is_people(entry: Entry) -> bool:
    """Whether it is a language or a nationality. German is a given name too, but seldom."""
    return entry.written.endswith(("語", "人"))


def _common_rows(
    census: Census, entries: Sequence[Entry], names: Sequence[NameRow]
) -> Iterator[tuple[Language, str]]:
    listed = {key for language, key, _, _ in names if language == "en"}
    spelled = census.english_spellings
    for word, count in spelled.items():
        lower = word.lower()
        mostly_lower = word == lower and count >= 2 and 4 * count >= spelled[word.capitalize()]
        if word.isalpha() and (mostly_lower or (count >= _FAMILIAR and lower not in listed)):
            yield "en", lower
    for entry in entries:
        glosses = [gloss.removeprefix("to ") for sense in entry.senses for gloss in sense.glosses]
        if entry.common and glosses[0].islower():
            yield "ja", entry.spellings[0]
        for gloss in filter(str.isalpha, glosses):
            is_main = entry.common and gloss == glosses[0] and not spelled[gloss.capitalize()]
            if gloss.islower() and (is_main or gloss not in listed):
                yield "en", gloss
            elif entry.common and spelled[gloss] and (gloss.lower() not in listed or _is_people(entry)):
                yield "en", gloss.lower()
