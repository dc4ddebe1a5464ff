"""Writing a name that no list knows in the other language's letters."""

import re
import unicodedata
from functools import cache
from typing import Any

import jaconv

from tsuyaku.models.text.words import to_hiragana, to_katakana

_ROMAJI = re.compile(
    r"(?:(?:[kgnhbpmr]y[auo]|(?:sh|ch|j)[aiuo]|tsu|fu|[kgnbpmr]?[aiueo]|[sz][aueo]|[td][aeo]|h[aieo]|y[auo]|wa)"
    r"(?:n(?![aiueoy])|m(?=[bmp])|k(?=k)|s(?=s)|t(?=t|ch)|p(?=p))?)+"
)
# Pairs of kana for foreign sounds, which jaconv spells one by one.
_FOREIGN_SOUNDS = {
    "てぃ": "ti",
    "でぃ": "di",
    "とぅ": "tu",
    "どぅ": "du",
    "うぃ": "wi",
    "うぇ": "we",
    "うぉ": "wo",
}
_FOREIGN_SOUNDS |= {"しぇ": "she", "じぇ": "je", "ちぇ": "che", "つぁ": "tsa", "でゅ": "dyu", "いぇ": "ye"}
_LONGEST_WORD = 24


def romanise(kana: str) -> str:
    """Hepburn as signs and passports have it, with long vowels unmarked: サトウ is Sato."""
    kana = to_hiragana(kana).replace("ー", "")
    for pair, sound in _FOREIGN_SOUNDS.items():
        kana = kana.replace(pair, sound)
    letters = jaconv.kana2alphabet(kana).replace("cch", "tch").replace("xtsu", "").replace("x", "")
    letters = re.sub(r"o[ou](?!e)", "o", letters).replace("uu", "u")
    return " ".join(part.capitalize() for part in re.split("[・ ]", letters) if part)


def to_kana(name: str) -> str:
    """Katakana for a name: by its letters if they could be Japanese, and otherwise as English is read."""
    plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode().lower().replace("'", "")
    words = re.findall("[a-z]+", plain)
    if not words or max(map(len, words)) > _LONGEST_WORD:
        return name
    return "・".join(_read_romaji(word) if _ROMAJI.fullmatch(word) else _reader()(word) for word in words)


def _read_romaji(word: str) -> str:
    # jaconv takes the "nn" of Kanno for one ん.
    return to_katakana(jaconv.alphabet2kana(re.sub("n(?=n)|m(?=[bmp])", "ん", word)))


@cache
def _reader() -> Any:
    """Loaded at the first foreign name, which many days never bring."""
    from e2k import C2K

    return C2K(model="turbo")
