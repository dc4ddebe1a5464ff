"""What a speaker may have meant, already translated."""

from dataclasses import dataclass
from typing import Literal

from tsuyaku.dialogue.phrasebook.phrase import Sentence
from tsuyaku.models.text.language import Language, other

Route = Literal["phrasebook", "free"]


@dataclass(frozen=True, slots=True)
class Part:
    """One sentence of a turn."""

    meaning: str  # In the speaker's language: what the listener would be told. This is what is read back.
    translation: str
    route: Route = "phrasebook"
    sentence: Sentence | None = None
    source: str = ""  # The words that a free translation was made from.
    back_translation: str = ""  # Of a free translation.
    critical: bool = False  # About an amount, an allergy or medicine.
    needs_asking: bool = False  # Never to be said without a question, however likely it is.
    trusted: bool = True  # False for a free translation that failed its own checks.

    @classmethod
    def of(cls, sentence: Sentence, language: Language, *, needs_asking: bool = False) -> "Part":
        meaning, translation = sentence.text(language), sentence.text(other(language))
        critical = sentence.phrase.critical
        return cls(meaning, translation, sentence=sentence, critical=critical, needs_asking=needs_asking)


@dataclass(frozen=True, slots=True)
class Hypothesis:
    """A whole turn, and the probability that its translation says what the speaker meant."""

    language: Language
    parts: tuple[Part, ...]
    confidence: float

    @property
    def meaning(self) -> str:
        return join([part.meaning for part in self.parts], self.language)

    @property
    def translation(self) -> str:
        return join([part.translation for part in self.parts], other(self.language))

    @property
    def back_translation(self) -> str:
        return join([part.back_translation or part.meaning for part in self.parts], self.language)

    @property
    def route(self) -> Route:
        return "free" if any(part.route == "free" for part in self.parts) else "phrasebook"

    @property
    def trusted(self) -> bool:
        return all(part.trusted for part in self.parts)

    @property
    def sentences(self) -> list[Sentence]:
        return [part.sentence for part in self.parts if part.sentence]


@dataclass(frozen=True, slots=True)
class Certainty:
    """How sure the device must be to speak with no question."""

    usual: float = 0.8
    critical: float = 0.93

    def accepts(self, hypothesis: Hypothesis) -> bool:
        if not hypothesis.trusted or any(part.needs_asking for part in hypothesis.parts):
            return False
        critical = any(part.critical for part in hypothesis.parts)
        return hypothesis.confidence >= (max(self.usual, self.critical) if critical else self.usual)


def join(sentences: list[str], language: Language) -> str:
    return ("" if language == "ja" else " ").join(sentences)
