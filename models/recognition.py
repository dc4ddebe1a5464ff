"""What any recogniser is given, and what it gives."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Protocol

from tsuyaku.models.inference import Floats
from tsuyaku.models.text.language import Language


@dataclass(frozen=True, slots=True)
class Hints:
    """What is known before the utterance is heard."""

    language: Language | None = None  # Certain.
    likely_language: Language | None = None  # Decides close calls only.
    vocabulary: Mapping[Language, Sequence[str]] = field(default_factory=dict)  # Most wanted first.


@dataclass(frozen=True, slots=True)
class Transcript:
    text: str
    log_probability: float


@dataclass(frozen=True, slots=True)
class PhraseLoop:
    """What to listen for: any of these phrases, in any order, any number of times."""

    phrases: tuple[str, ...]
    prompt: tuple[str, ...] = ()  # Words to make likelier, as in `Hints.vocabulary`.
    strays: Mapping[str, float] = field(default_factory=dict)  # Other words, and the nats that each costs.


@dataclass(frozen=True, slots=True)
class Followed:
    """One way through a `PhraseLoop`. The cost of its strays has been taken off."""

    phrases: tuple[str, ...]
    log_probability: float


@dataclass(frozen=True, slots=True)
class Recognition:
    """One utterance's free transcripts, best first.

    `confidence` is the probability that the best is right, and `language_confidence` that the language
    is: はい and "Hi" sound alike. `score` gives the log-probability that the utterance was each of some
    sentences, and `follow` the likeliest ways through a loop of phrases, best first. An engine that cannot
    say leaves them out.
    """

    language: Language
    transcripts: tuple[Transcript, ...]
    confidence: float
    score: Callable[[Sequence[str]], list[float]] | None = None
    language_confidence: float = 1.0
    follow: Callable[[PhraseLoop], list[Followed]] | None = None

    def __post_init__(self) -> None:
        if self.score is None:  # Dropping `score` is how a caller lets go of the encoded audio.
            object.__setattr__(self, "follow", None)

    @property
    def text(self) -> str:
        return self.transcripts[0].text

    def without(self, opening: str) -> "Recognition":
        """The rest of the utterance after `opening`, which is still taken to precede anything scored."""
        whole = self.score
        rest = replace(self.transcripts[0], text=self.text.removeprefix(opening))
        score = (lambda texts: whole([opening + text for text in texts])) if whole else None
        return replace(self, transcripts=(rest,), score=score, follow=None)

    @classmethod
    def typed(cls, text: str, language: Language) -> "Recognition":
        """Text that was not heard, and so cannot have been misheard."""
        return cls(language, (Transcript(text, 0.0),), 1.0)


class Recogniser(Protocol):
    def recognise(self, samples: Floats, hints: Hints) -> Recognition | None:
        """What was said in at most 30 seconds of audio, or None if it is not speech."""
