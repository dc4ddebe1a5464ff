"""Words that Whisper hears right but writes as digits, which would change the number beside them."""

import re

_RESPELLINGS = [
    (re.compile(r"(?<!\d)(\d{3,4})5 ?室"), r"\1号室"),  # 305号室 as 3055室: 号 sounds like 5.
    (re.compile(r"(?<!\d)55 ?(1?\d)時(?!間)"), r"午後\1時"),  # And 午後 like 55.
]


def respell(text: str) -> str:
    for pattern, replacement in _RESPELLINGS:
        text = pattern.sub(replacement, text)
    return text
