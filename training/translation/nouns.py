"""The dictionary's nouns, and finding them on both sides of a sentence pair."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from training.translation.dictionary import Entry
from tsuyaku.models.text.words import Word
from tsuyaku.models.translation.placeholders import Term, singulars
from tsuyaku.models.translation.word_classes import NOT_IN_NOUN_PHRASE, compounds

_SHORT_GLOSS = re.compile(r"[A-Za-z][a-z]+(?:[ -][A-Za-z][a-z]+){0,2}")
_HIRAGANA_ONLY = re.compile("[ぁ-ゖー]+")
_BEFORE_VERBS = {
    "i",
    "you",
    "we",
    "they",
    "he",
    "she",
    "please",
    "to",
    "will",
    "'ll",
    "can",
    "not",
    "n't",
    "also",
}

NounPair = tuple[str, str]


class Nouns:
    """`glosses` maps a Japanese noun to its short translations, in the dictionary's order."""

    def __init__(self, entries: Iterable[Entry], trusted: Sequence[NounPair]) -> None:
        self.glosses: dict[str, list[str]] = {}
        self.common: set[str] = set()
        self.unusual_spellings: set[str] = set()
        for ja, en in trusted:
            self.glosses.setdefault(ja, []).append(en)
            self.common.add(ja)
        for entry in sorted(entries, key=lambda entry: not entry.common):
            if not (entry.senses[0].is_noun and entry.senses[0].is_everyday):
                continue
            senses = [sense for sense in entry.senses if sense.is_noun and sense.is_everyday]
            glosses = [gloss for sense in senses for gloss in sense.glosses if _SHORT_GLOSS.fullmatch(gloss)]
            glosses = [gloss for gloss in glosses if gloss not in NOT_IN_NOUN_PHRASE]
            if not glosses or glosses[0] not in senses[0].glosses:
                continue
            for spelling in entry.spellings:
                if len(spelling) > 2 or not _HIRAGANA_ONLY.fullmatch(spelling):
                    self.glosses.setdefault(spelling, []).extend(glosses)
                    self.common.update([spelling] if entry.common else [])
            if entry.senses[0].tags & {"iK", "ik", "io"}:
                self.unusual_spellings.add(entry.written)
            self.unusual_spellings.update(entry.spellings[1:])

    def aligned(self, ja_words: Sequence[Word], en_words: Sequence[Word]) -> Iterator[tuple[Term, Term]]:
        """Each noun that stands once on each side, as a Japanese and an English term."""
        english = Counter(text for _, _, text in english_compounds(en_words))
        spans = {text: (start, end) for start, end, text in english_compounds(en_words)}
        verbs = {word.start for before, word in pairwise(en_words) if before.reading in _BEFORE_VERBS}
        resume = 0
        for index, word in enumerate(ja_words):
            if index < resume or (index and ja_words[index - 1].tags[0] == "名詞"):
                continue
            for end, ja in compounds(ja_words, index, "ja"):
                found = [en for en in self.glosses.get(ja, ()) if english[en.lower()] == 1]
                found = [en for en in found if spans[en.lower()][0] not in verbs]
                follower = ja_words[end] if end < len(ja_words) else None
                if found and (follower is None or follower.tags[0] in ("助詞", "助動詞", "補助記号")):
                    en, resume = max(found, key=len), end
                    yield (
                        Term(word.start, ja_words[end - 1].end, "noun", ja, en),
                        Term(*spans[en.lower()], "noun", en, ja),
                    )
                    break


def english_compounds(words: Sequence[Word]) -> Iterator[tuple[int, int, str]]:
    """Every run of content words with its span, and again as each singular that it may have."""
    for index, word in enumerate(words):
        for end, text in compounds(words, index, "en"):
            for form in singulars(text):
                yield word.start, words[end - 1].end, form


def is_noun_phrase(english: str) -> bool:
    return NOT_IN_NOUN_PHRASE.isdisjoint(english.lower().split())
