"""Text reduced to how it sounds, so that two spellings of one sentence compare as equal or close."""

import re
import unicodedata
from collections.abc import Iterable

from tsuyaku.models.text.language import Language
from tsuyaku.models.text.words import Word, split_words

_ROWS = {
    "": "アイウエオ", "k": "カキクケコ", "g": "ガギグゲゴ", "s": "サシスセソ", "z": "ザジズゼゾ",
    "t": "タチツテト", "d": "ダヂヅデド", "n": "ナニヌネノ", "h": "ハヒフヘホ", "b": "バビブベボ",
    "p": "パピプペポ", "m": "マミムメモ", "r": "ラリルレロ", "~": "ァィゥェォ",
}  # fmt: skip
_KANA = {
    kana: consonant + vowel
    for consonant, row in _ROWS.items()
    for kana, vowel in zip(row, "aiueo", strict=True)
} | {
    "ヤ": "ya", "ユ": "yu", "ヨ": "yo", "ワ": "wa", "ヲ": "o", "ン": "n", "ヂ": "zi", "ヅ": "zu", "ヴ": "bu",
    "ャ": "~ya", "ュ": "~yu", "ョ": "~yo", "ッ": "", "ー": "",
}  # fmt: skip
_TO_LETTERS = str.maketrans(_KANA)
_PARTICLES = {"は": "ワ", "へ": "エ"}
_SMALL_KANA = re.compile(r"[aiueo]?~")
_LONG_VOWEL = re.compile(r"(?<=o)[ou]+|(?<=e)[ei]+|(?<=a)a+|(?<=i)i+|(?<=u)u+")
_CONTRACTIONS = {
    "n't": "not", "'s": "is", "'re": "are", "'ve": "have", "'ll": "will", "'d": "would", "'m": "am",
    "cannot": "can not", "wanna": "want to", "gonna": "going to", "gotta": "got to", "ok": "okay",
}  # fmt: skip
_BEFORE_NOT = {"ca": "can", "wo": "will", "sha": "shall"}


def sound_of(text: str, language: Language) -> str:
    """Lower-case letters and digits. Japanese is romanised, with long vowels and doubled consonants short.

    Vowel length tells words apart, but it is also what recognisers get wrong most.
    """
    return sound_of_words(split_words(text, language), language)


def sound_of_words(words: Iterable[Word], language: Language) -> str:
    if language == "en":
        return _letters("".join(spelt_out(words)))
    kana = "".join(
        _PARTICLES.get(word.surface, word.reading) if word.tags[:1] == ("助詞",) else word.reading
        for word in words
    )
    return _LONG_VOWEL.sub("", _letters(_SMALL_KANA.sub("", kana.translate(_TO_LETTERS))))


def spelt_out(words: Iterable[Word]) -> list[str]:
    """English words in lower case, with no contractions."""
    spelt: list[str] = []
    for word in words:
        if word.reading == "n't" and spelt:
            spelt[-1] = _BEFORE_NOT.get(spelt[-1], spelt[-1])
        spelt += _CONTRACTIONS.get(word.reading, word.reading).split()
    return spelt


def _letters(text: str) -> str:
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKD", text.lower()))
