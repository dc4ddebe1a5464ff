"""The two languages, and telling them apart in writing."""

import re
import unicodedata
from typing import Literal

Language = Literal["ja", "en"]
LANGUAGES: tuple[Language, Language] = ("ja", "en")

JAPANESE_LETTER = re.compile(r"[々ぁ-ゖァ-ヺー\u3400-\u9fff]")
_ENGLISH_WORD = re.compile(r"[A-Za-z][A-Za-z'’-]*")
_HIRAGANA = re.compile(r"[ぁ-ゖ]")


def other(language: Language) -> Language:
    """The listener's language, given the speaker's."""
    return "en" if language == "ja" else "ja"


def detect_language(text: str) -> Language:
    """The language of the sentence's grammar: "Where is 東京駅?" is English, 「Free Wi-Fi です」 is not."""
    text = unicodedata.normalize("NFKC", text)
    japanese = len(JAPANESE_LETTER.findall(text))
    if not japanese:
        return "en"
    english_words = len(_ENGLISH_WORD.findall(text))
    if english_words < 2:
        return "ja"
    starts_in_english = _ENGLISH_WORD.match(text.lstrip()) is not None
    grammar = len(_HIRAGANA.findall(text))
    if starts_in_english and (grammar == 0 or (english_words >= 3 and 2 * english_words > japanese)):
        return "en"
    return "ja"
