"""Which words carry content, and which runs of words make a noun."""

from collections.abc import Iterator, Sequence

from tsuyaku.models.text.language import Language
from tsuyaku.models.text.words import Word
from tsuyaku.models.translation.rulebook import read_rules

GRAMMAR = frozenset(read_rules("words")["grammar"].split())
DETERMINERS = frozenset(read_rules("words")["determiners"].split())
NOT_IN_NOUN_PHRASE = GRAMMAR.union(read_rules("words")["not_in_noun_phrase"].split())
LONGEST_COMPOUND = 4

_CONTENT_TAGS = {"名詞", "動詞", "形容詞", "形状詞", "副詞", "接尾辞"}


def is_content(word: Word, language: Language) -> bool:
    if language == "en":
        return word.surface.isalpha() and word.reading not in GRAMMAR
    return word.tags[0] in _CONTENT_TAGS and "数詞" not in word.tags and word.surface.isalpha()


def is_nominal(word: Word) -> bool:
    """Whether a Japanese word can be part of a compound noun."""
    return word.tags[0] in ("名詞", "接頭辞", "形状詞") or word.tags[:2] == ("接尾辞", "名詞的")


def compounds(words: Sequence[Word], start: int, language: Language) -> Iterator[tuple[int, str]]:
    """The runs that begin at `words[start]` and may be one dictionary entry, longest first, with their ends.

    UniDic cuts 救急車 in two, and English writes "fire extinguisher" as two words.
    """
    run: list[str] = []
    for word in words[start : start + LONGEST_COMPOUND]:
        if not (is_nominal(word) if language == "ja" else is_content(word, language)):
            break
        run.append(word.surface if language == "ja" else word.reading)
    for length in range(len(run), 0, -1):
        yield start + length, ("" if language == "ja" else " ").join(run[:length])
