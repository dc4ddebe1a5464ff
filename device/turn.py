"""What came of one input, for callers that hand over a file or a text and wait."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from tsuyaku.dialogue.events import Ask, Decided, Decision, Say
from tsuyaku.dialogue.hypotheses import Route, join
from tsuyaku.models.text.language import Language, other

_WORST_FIRST: tuple[Decision, ...] = ("reject", "confirm", "accept", "ignore")


@dataclass(frozen=True, slots=True)
class Turn:
    """Only with the decision "accept" would the device speak `translation`; `spoken` is what it does say.

    `meaning` is the translation in the speaker's own language. There is no language when nothing was heard.
    """

    language: Language | None = None
    heard: str = ""
    translation: str = ""
    route: Route = "free"
    decision: Decision = "ignore"
    confidence: float = 0.0
    meaning: str = ""
    unchecked: bool = False
    spoken: tuple[Say | Ask, ...] = ()
    ms: dict[str, float] = field(default_factory=dict)

    @property
    def question(self) -> str | None:
        return next((each.text for each in reversed(self.spoken) if isinstance(each, Ask)), None)

    @classmethod
    def of(cls, language: Language, heard: str, actions: Sequence[object]) -> "Turn":
        """A long recording has several decisions, and is as good as the worst."""
        spoken = tuple(each for each in actions if isinstance(each, Say | Ask))
        decided = [each for each in actions if isinstance(each, Decided) and each.decision != "ignore"]
        if not decided:  # A question that is only repeated still waits for its answer.
            asking = any(isinstance(each, Ask) for each in spoken)
            return cls(language, heard, decision="confirm" if asking else "ignore", spoken=spoken)
        return cls(
            language,
            heard,
            join([each.translation for each in decided], other(language)),
            "free" if any(each.route == "free" for each in decided) else "phrasebook",
            min((each.decision for each in decided), key=_WORST_FIRST.index),
            min(each.confidence for each in decided),
            join([each.meaning for each in decided], language),
            any(each.unchecked for each in decided),
            spoken,
        )
