"""One utterance on its way through the models. Everything here runs on the worker.

Work starts at the utterance's first pause, while its end is still in doubt: it is recognised, understood,
and the first clause of the reply is synthesised. If the speaker goes on, that is thrown away.
"""

import time
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from tsuyaku.device.activity import ForActivity
from tsuyaku.device.interpreter import Interpreter
from tsuyaku.device.own_voice import Played, reads_like, sounds_like
from tsuyaku.device.speech import clauses_of
from tsuyaku.dialogue.events import Decided, Event, Heard
from tsuyaku.models.audio.endpointing import Utterance
from tsuyaku.models.recognition import Recognition
from tsuyaku.models.text.language import Language

_BRIEF = 1.2  # Seconds, with the utterance's margins. "I see", 「はい」 and a cough are shorter.
_DAMAGED_CONFIDENCE = 0.6  # At most: likely enough to be read back, and not to be passed on.


@dataclass(slots=True, eq=False)
class SpokenTurn:
    interpreter: Interpreter
    utterance: Utterance
    held: bool = False  # Said with a talk button down, and so surely meant for the device.
    language: Language | None = None
    echoes: list[Played] = field(default_factory=list)  # The device's own words, which this may be.
    damaged: bool = False  # Some of its sound was lost.
    overlaps: bool = False  # It began while the device was thinking or speaking.
    wanted: bool = True
    event: Event | ForActivity | None = None
    _changes: int = -1  # Those of the conversation, when `event` was worked out.

    @property
    def is_brief(self) -> bool:
        return self.utterance.seconds <= _BRIEF

    def prepare(self) -> None:
        """Changes nothing. Should it fail, the same work is done again later, and that reports why."""
        if self.interpreter.recording:
            return
        self._understand()
        if self.wanted and self.event and not isinstance(self.event, ForActivity):
            for clause in clauses_of(self.interpreter.conversation.preview(self.event))[:1]:
                clause.synthesise(self.interpreter.parts.voices)

    def __call__(self) -> Sequence[object]:
        """The utterance has ended: take the turn."""
        if self.interpreter.recording:
            if sounds_like(self.utterance, self.echoes):
                return []
            if (recorded := self.interpreter.record(self.utterance)) is not None:
                return recorded
        if self._changes != self.interpreter.changes:
            self._understand()
        return self.interpreter.handle(self.event) if self.event and not self._is_babble() else []

    def _understand(self) -> None:
        interpreter, utterance, self.event = self.interpreter, self.utterance, None
        if self.wanted and not sounds_like(utterance, self.echoes):
            recognition = interpreter.recognise(utterance, self.language)
            if self.wanted and recognition and not reads_like(recognition, utterance, self.echoes):
                self.event = self._event_for(recognition)
        self._changes = interpreter.changes

    def _event_for(self, recognition: Recognition) -> Event | ForActivity:
        if self.damaged:
            recognition = replace(recognition, confidence=min(recognition.confidence, _DAMAGED_CONFIDENCE))
        event = self.interpreter.understand(
            recognition, self.utterance, time.monotonic(), handed_over=self.held
        )
        if self.damaged and isinstance(event, Heard):
            doubted = (
                replace(each, confidence=each.confidence * _DAMAGED_CONFIDENCE) for each in event.hypotheses
            )
            return replace(event, hypotheses=tuple(doubted))
        return event

    def _is_babble(self) -> bool:
        """A brief, unintelligible sound while the device was busy is not worth a "say that again"."""
        if self.held or not (self.overlaps and self.is_brief) or not isinstance(self.event, Heard):
            return False
        actions = self.interpreter.conversation.preview(self.event)
        return any(isinstance(each, Decided) and each.decision == "reject" for each in actions)
