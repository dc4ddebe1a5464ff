"""Making sure of a "not". It is the shortest sound that can turn a sentence round."""

import math
import re

from tsuyaku.models.recognition import Recognition
from tsuyaku.models.text.language import Language

_CRITICAL_MARGIN = 2.0  # Nats more by which a sentence on amounts, allergies or medicine must win.
# Whisper hears "isn't allergic" as "is allergic", and is sure of it, so no score can settle these.
_SWALLOWED = re.compile(r"\b(?:is|was) [aeiou]", re.IGNORECASE)
_SURE_IF_SWALLOWED = 0.85
_AUXILIARY = "is|are|was|were|do|does|did|has|could|would|should"
_FLIPS: dict[Language, list[tuple[str, str]]] = {
    "en": [
        (r"\bcan(?:'t|not)\b", "can"),
        (r"\bwon't\b", "will"),
        (r"\b(I|we|you|they) don't\b", r"\1"),
        (r"n't\b| not\b", ""),
        (r"\bcan\b", "can't"),
        (r"\bwill\b", "won't"),
        (rf"\b({_AUXILIARY})\b", r"\1n't"),
        (r"('m|'re|'s|\bam)\b", r"\1 not"),
    ],
    "ja": [("ません(?!か)", "ます"), ("ます(?!か)", "ません")],
}


def opposite(text: str, language: Language) -> str | None:
    """The statement with a negation added or taken away, if a syllable or so does that."""
    if text.endswith("?"):
        return None
    for pattern, replacement in _FLIPS[language]:
        flipped, count = re.subn(pattern, replacement, text, count=1, flags=re.IGNORECASE)
        if count:
            return flipped
    return None


def polarity_confidence(recognition: Recognition, *, critical: bool) -> float:
    """The chance that the transcript was said, and not its opposite."""
    rival = opposite(recognition.text, recognition.language)
    if rival is None or recognition.score is None:
        return 1.0
    written, flipped = recognition.score([recognition.text, rival])
    confidence = 1 / (1 + math.exp(min(flipped + _CRITICAL_MARGIN * critical - written, 50)))
    return (
        min(confidence, _SURE_IF_SWALLOWED)
        if critical and _SWALLOWED.search(recognition.text)
        else confidence
    )
