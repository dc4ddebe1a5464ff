"""The dictionary check: which words of a sentence nothing in its translation accounts for."""

from collections.abc import Sequence
from dataclasses import dataclass

from tsuyaku.models.text.language import Language
from tsuyaku.models.text.words import Word, split_words
from tsuyaku.models.translation.lexicon import Lexicon, Usage
from tsuyaku.models.translation.word_classes import compounds, is_content

_UNKNOWN = Usage(seen=0, reliability=0.75, links=frozenset())


@dataclass(frozen=True, slots=True)
class Content:
    """A content word. `meanings` are English stems: its own, or those that may translate it."""

    surface: str
    seen: int
    reliability: float
    meanings: frozenset[str]


def content_words(text: str, language: Language, lexicon: Lexicon) -> list[Content]:
    words = split_words(text, language)
    meanings = _japanese_meanings(words, lexicon) if language == "ja" else [{word.lemma} for word in words]
    content = []
    for word, meaning in zip(words, meanings, strict=True):
        if is_content(word, language):
            usage = lexicon.usage(word.lemma, language) or _UNKNOWN
            content.append(Content(word.surface, usage.seen, usage.reliability, frozenset(meaning)))
    return content


def unexplained(words: Sequence[Content], others: Sequence[Content]) -> list[Content]:
    """The `words` that share no meaning with any of the `others`."""
    offered = frozenset().union(*(other.meanings for other in others))
    return [word for word in words if word.meanings.isdisjoint(offered)]


def weight(words: Sequence[Content]) -> float:
    """How much it matters that these have no counterpart. Good translations drop する all the time."""
    return sum(word.reliability**2 for word in words)


def _japanese_meanings(words: Sequence[Word], lexicon: Lexicon) -> list[set[str]]:
    """A word shares the meanings of any compound that it is in, as the 車 of 救急車 means "ambulance"."""
    meanings: list[set[str]] = [set() for _ in words]
    for start, word in enumerate(words):
        if not (is_content(word, "ja") or word.tags[0] == "接頭辞"):
            continue
        if word.surface.isascii():
            meanings[start].update(each.lemma for each in split_words(word.surface, "en"))
        for end, key in {(start + 1, word.lemma), *compounds(words, start, "ja")}:
            if usage := lexicon.usage(key, "ja"):
                for meaning in meanings[start:end]:
                    meaning.update(usage.links)
    return meanings
