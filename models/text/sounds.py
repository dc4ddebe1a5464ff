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
    "ャ": "~ya", "ュ": "~yu", "ョ": "~yo", "ッ": "q", "ー": "-",
}  # fmt: skip
_TO_LETTERS = str.maketrans(_KANA)
_PARTICLES = {"は": "ワ", "へ": "エ"}
_USUAL_READINGS = {"私": "ワタシ", "日本": "ニホン", "明日": "アシタ"}  # UniDic prefers the formal ones.
_SMALL_KANA = re.compile(r"[aiueo]?~")
_GLIDES = re.compile("(?<=[シジチ])ェ")
_LONG_VOWEL = re.compile(r"ou|ei|[aiueo]-")
_CONTRACTIONS = {
    "n't": "not", "'s": "is", "'re": "are", "'ve": "have", "'ll": "will", "'d": "would", "'m": "am",
    "cannot": "can not", "wanna": "want to", "gonna": "going to", "gotta": "got to", "ok": "okay",
}  # fmt: skip
_BEFORE_NOT = {"ca": "can", "wo": "will", "sha": "shall"}


def sound_of(text: str, language: Language) -> str:
    """Lower-case letters and digits. Japanese is romanised, with one spelling for each long vowel."""
    return sound_of_words(split_words(text, language), language)


def sound_of_words(words: Iterable[Word], language: Language) -> str:
    if language == "en":
        return _letters("".join(spelt_out(words)))
    kana = "".join(
        (_PARTICLES if word.tags[:1] == ("助詞",) else _USUAL_READINGS).get(word.surface, word.reading)
        for word in words
    )
    letters = _SMALL_KANA.sub("", _GLIDES.sub("~ye", kana).translate(_TO_LETTERS))
    return _letters(_LONG_VOWEL.sub(lambda vowel: vowel[0][0] * 2, letters))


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
