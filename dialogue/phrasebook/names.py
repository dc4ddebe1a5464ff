"""Personal names that no list of slot values has, from the translator's dictionary."""

import re
from collections.abc import Iterator
from functools import cache

from tsuyaku.dialogue.phrasebook.phrase import Term
from tsuyaku.models.text.language import Language
from tsuyaku.models.text.words import Word
from tsuyaku.models.translation.lexicon import Lexicon
from tsuyaku.models.translation.names import english_names, japanese_names

_HONORIFIC = re.compile("(?:様|さま|さん)$")
_lexicon = cache(Lexicon)


def find_names(text: str, words: list[Word], language: Language) -> Iterator[tuple[tuple[int, int], Term]]:
    """A name whose spelling would be a guess is left to free translation, which says that it is unsure."""
    found = japanese_names(text, words, _lexicon()) if language == "ja" else english_names(text, _lexicon())
    for name in found:
        if name.kind == "name" and not name.guessed:
            said = _HONORIFIC.sub("", name.source)
            ja, en = (said, name.target) if language == "ja" else (name.target, said.title())
            yield (name.start, name.start + len(said)), Term((ja,), (en,))
