"""Words as the taggers see them: punctuation is not a word, but a hint about the word before it."""

import re
import unicodedata
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from enum import IntEnum

from tsuyaku.models.text.language import Language
from tsuyaku.models.text.words import Word, split_words

_SPOKEN_SIGNS = frozenset("%&#@")
_OPENERS = frozenset("([{「『【〈《“")
_ABBREVIATIONS = frozenset({"mr", "mrs", "ms", "dr", "st", "mt", "ave", "rd", "jr", "vs", "etc"})
_NUMBER_WORD = re.compile(
    r"zero|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|hundred|thousand|million"
    r"|(?:twen|thir|four|for|fif|six|seven|eigh|nine)(?:teen|ty)"
    r"|first|second|third|(?:four|fif|six|seven|eigh|nin|ten)th"
)


class Mark(IntEnum):
    """What follows a word, from the weakest break to the strongest."""

    NONE = 0
    PAUSE = 1
    COMMA = 2
    STOP = 3
    QUESTION = 4


_MARKS = {
    **dict.fromkeys(",、;—", Mark.COMMA),
    **dict.fromkeys(".。!", Mark.STOP),
    "?": Mark.QUESTION,
}


@dataclass(frozen=True, slots=True)
class Token:
    """A word with the punctuation and space round it. The `text[start:end]` of all tokens tile the text."""

    word: Word
    mark: Mark
    start: int
    end: int

    @property
    def key(self) -> str:
        """The spelling under which word lists know it."""
        return self.word.surface.lower()

    @property
    def is_numeral(self) -> bool:
        return self.key[0].isdigit() or self.is_a("数詞") or bool(_NUMBER_WORD.fullmatch(self.key))

    def is_a(self, *tags: str) -> bool:
        """Whether it has any of these UniDic parts of speech, coarse or fine."""
        return any(tag in self.word.tags for tag in tags)


def is_punctuation(text: str) -> bool:
    return all(unicodedata.category(char)[0] == "P" and char not in _SPOKEN_SIGNS for char in text)


def read_tokens(text: str, language: Language, pauses: Collection[int] = ()) -> list[Token]:
    """The tokens of normalised text. A pause is the offset at which the word before it ends."""
    words = [word for word in split_words(text, language) if not is_punctuation(word.surface)]
    if not words:
        return []
    limits = [word.start for word in words[1:]] + [len(text)]
    gaps = [text[word.end : limit] for word, limit in zip(words, limits, strict=True)]
    # Whisper writes a Japanese pause as a space. Vosk puts one after every word, which says nothing.
    spaces_are_pauses = language == "ja" and gaps.count(" ") <= max(1, len(words) // 2)

    tokens, start = [], 0
    for word, gap in zip(words, gaps, strict=True):
        mark = _read_mark(word, gap, language) if gap else Mark.NONE
        if word.end in pauses or (spaces_are_pauses and gap == " "):
            mark = max(mark, Mark.PAUSE)
        end = len(text) if word is words[-1] else word.end + _closing_length(gap)
        tokens.append(Token(word, mark, start, end))
        start = end
    return tokens


def spell(text: str, tokens: Sequence[Token]) -> str:
    """The part of `text` that these tokens cover, in their order."""
    return "".join(text[token.start : token.end] for token in tokens).strip()


def describe(token: Token, language: Language) -> tuple[str, ...]:
    """A token's features. Capitals are left out: recognisers disagree about them."""
    word, key = token.word, token.key
    if key[0].isdigit():
        key = "".join("0" if char.isdigit() else char for char in key)
    common = (f"w{key}", f"l{word.lemma}", f"m{token.mark:d}")
    if language == "en":
        return (*common, f"a{key[:3]}", f"y{key[-2:]}", f"z{key[-3:]}")
    return (*common, f"t{'-'.join(word.tags)}", f"f{word.tags[0]}{word.form}", f"z{key[-1]}")


def _read_mark(word: Word, gap: str, language: Language) -> Mark:
    if ".." in gap:
        return Mark.COMMA  # An ellipsis is a hesitation, and the sentence may go on.
    if language == "en" and gap.startswith("."):
        is_initial = len(word.surface) == 1 and word.surface.isalpha()
        if is_initial or word.reading in _ABBREVIATIONS:
            gap = gap[1:]
    elif gap == "." and word.surface.isascii():
        return Mark.NONE  # 「1.5キロ」
    if gap == "," and word.surface.isdigit():
        return Mark.NONE  # 「1,500円」
    return max((_MARKS.get(char, Mark.NONE) for char in gap), default=Mark.NONE)


def _closing_length(gap: str) -> int:
    """How much of the gap between two words belongs to the first."""
    for index, char in enumerate(gap):
        if char in _OPENERS or (char in "\"'" and gap[:index].endswith(" ")):
            return index
    return len(gap)
