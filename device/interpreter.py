"""The models and the conversation, joined. The live loop, the commands and your own code all use this."""

import time
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from tsuyaku.device.activity import Activity, ForActivity, Recorder
from tsuyaku.device.parts import Parts
from tsuyaku.device.stopwatch import Stopwatch
from tsuyaku.device.turn import Turn
from tsuyaku.dialogue.conversation import Conversation, Policy
from tsuyaku.dialogue.events import Chosen, Cleared, Event, Heard, Left, Spoke, Tick, Told
from tsuyaku.dialogue.hypotheses import Certainty, Route, join
from tsuyaku.dialogue.interpreting import TurnInterpreter, Venue
from tsuyaku.dialogue.phrasebook.book import Phrasebook
from tsuyaku.dialogue.understanding import Understanding
from tsuyaku.models.audio.endpointing import Utterance
from tsuyaku.models.audio.files import read_utterances
from tsuyaku.models.audio.voice_activity import FRAME
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.recognition import Recognition
from tsuyaku.models.text.language import LANGUAGES, Language, detect_language
from tsuyaku.models.text.words import normalise
from tsuyaku.models.translation import Translation
from tsuyaku.models.translation.translator import LONGEST_TEXT
from tsuyaku.models.voices import Sound

FILE_SILENCE = 1.5  # Seconds. A recording is in no hurry, so it is cut less readily than live speech.


class Interpreter:
    """One conversation. It is not thread-safe."""

    def __init__(self, parts: Parts | None = None, *, route: Route | None = None) -> None:
        """With a `route`, the other is never used."""
        self.parts = parts or Parts()
        settings = self.parts.settings
        chosen = settings.conversation
        certainty = Certainty(chosen.certainty, chosen.critical_certainty)
        self.conversation = Conversation(Policy(certainty, chosen.answer_seconds, chosen.visit_seconds))
        self.activities: list[Activity] = []
        self.changes = (
            0  # Counts the events that had an effect, so that work done ahead can be seen to be stale.
        )
        self._venue = Venue(settings.venue.scene, settings.venue.staff_language, route)
        self._understood_with: tuple[Phrasebook, Understanding] | None = None
        self._stopwatch = Stopwatch()

    # A whole input at a time.

    def translate(self, text: str, language: Language | None = None) -> Turn:
        """Take a typed turn."""
        recognition = typed(text, language)
        actions = self.handle(self.understand(recognition, None, time.monotonic()))
        return replace(Turn.of(recognition.language, recognition.text, actions), ms=self._stopwatch.take())

    def interpret(self, audio: Path | str, language: Language | None = None) -> Turn:
        """Take a recorded turn."""
        heard: list[Recognition] = []
        actions: list[object] = []
        for utterance, recognition in self.recognise_file(Path(audio), language):
            if heard and self.conversation.context.question:  # A recording goes on without answering.
                self.handle(Told("cancel", time.monotonic()))
            heard.append(replace(recognition, score=None))  # Lets go of the encoded audio.
            actions += self.handle(
                self.understand(recognition, utterance, time.monotonic(), handed_over=True)
            )
        if not heard:
            return Turn(ms=self._stopwatch.take())
        whole = _joined(heard)
        return replace(Turn.of(whole.language, whole.text, actions), ms=self._stopwatch.take())

    def transcribe(self, audio: Path | str, language: Language | None = None) -> Recognition | None:
        """Only write down a recording. None means that it has no speech."""
        heard = [replace(each, score=None) for _, each in self.recognise_file(Path(audio), language)]
        return _joined(heard) if heard else None

    def speak(self, text: str, language: Language, speed: float = 1.0) -> Sound:
        return self.parts.voices.speak(text, language, speed)

    def reset(self) -> None:
        """Begin a new conversation."""
        self.handle(Left(time.monotonic()))

    # A stage at a time.

    def recognise_file(
        self, path: Path, language: Language | None = None
    ) -> Iterator[tuple[Utterance, Recognition]]:
        for utterance in read_utterances(path, self.parts.voice_activity(), FILE_SILENCE):
            if recognition := self.recognise(utterance, language):
                yield utterance, recognition

    def recognise(self, utterance: Utterance, language: Language | None = None) -> Recognition | None:
        if activity := self._active():
            hints = activity.hints(utterance.seconds)
        else:
            hints = self._understanding().hints(self.conversation.context, utterance.seconds)
        recogniser = self.parts.recogniser
        with self._stopwatch.stage("recognise"):
            return recogniser.recognise(
                utterance.samples, replace(hints, language=language or hints.language)
            )

    def understand(
        self, recognition: Recognition, utterance: Utterance | None, at: float, *, handed_over: bool = False
    ) -> Event | ForActivity:
        """Changes nothing. Speech `handed_over`, as a file or with a talk button, is never background."""
        understanding, context, active = self._understanding(), self.conversation.context, self._active()
        with self._stopwatch.stage("understand"):
            for activity in [active] if active else [] if context.question else self.activities:
                if (event := activity.understand(recognition, utterance, at)) is not None:
                    return ForActivity(activity, event)
            if active:
                return Heard(recognition.language, recognition.text, (), at)
            if utterance is None:
                return understanding.understand(recognition, context, at)
            # Whisper gives no times here, so pauses are placed as if the speaker kept an even pace.
            pauses = tuple(
                round(len(recognition.text) * pause / utterance.seconds) for pause in utterance.pauses
            )
            return understanding.understand(
                recognition, context, at, None if handed_over else _level(utterance), pauses
            )

    def handle(self, event: Event | ForActivity) -> list[object]:
        """The actions that the event leads to."""
        active = self._active()
        actions: list[object]
        if isinstance(event, ForActivity):
            actions = [*event.activity.handle(event.event)]
        elif active and isinstance(event, Told | Chosen):
            actions = [*active.handle(event)]
        else:
            # A visit does not end for lack of interpreting while the visitor is busy with something else.
            actions = [
                *self.conversation.handle(Spoke(event.at) if active and isinstance(event, Tick) else event)
            ]
            passed_on = Left(event.at) if Cleared() in actions else event
            if isinstance(passed_on, Tick | Spoke | Left):
                actions += [action for activity in self.activities for action in activity.handle(passed_on)]
        if Cleared() in actions:
            self.parts.voices.forget()
        self.changes += bool(actions) or isinstance(event, ForActivity)
        return actions

    def record(self, utterance: Utterance) -> Sequence[object] | None:
        """Offer a finished utterance to an activity that is recording. None means that nothing took it."""
        active = self._active()
        return active.record(utterance) if isinstance(active, Recorder) else None

    @property
    def recording(self) -> bool:
        """Whether work ahead on an utterance would come before its being saved."""
        return isinstance(self._active(), Recorder)

    def warm_up(self) -> None:
        """Load and run every model, so that the first visitor waits no longer than the second."""
        context = self.conversation.context
        for language, text in zip(
            LANGUAGES, ("青い傘を窓の横に忘れました。", "My kite fell into the pond."), strict=True
        ):
            self._understanding().understand(Recognition.typed(text, language), context, 0)
            self.speak(text, language)
        self.recognise(Utterance(np.random.default_rng(0).normal(0, 0.01, 16 * FRAME).astype(np.float32)))
        self._stopwatch.take()

    def _active(self) -> Activity | None:
        return next((activity for activity in self.activities if activity.active), None)

    def _understanding(self) -> Understanding:
        book = self.parts.phrasebook
        if self._understood_with is None or self._understood_with[0] is not book:
            certainty = self.conversation.policy.certainty
            turns = TurnInterpreter(book, self.parts.analyser, self._translate_freely, certainty, self._venue)
            self._understood_with = book, Understanding(book, turns)
        return self._understood_with[1]

    def _translate_freely(self, text: str, language: Language, scene: str) -> Translation:
        with self._stopwatch.stage("translate"):
            return self.parts.translator.translate(text, language, scene=scene)


def typed(text: str, language: Language | None = None) -> Recognition:
    if len(text) > LONGEST_TEXT:
        raise TsuyakuError(f"the text has {len(text):,} characters, and the limit is {LONGEST_TEXT:,}")
    text = normalise(text)
    return Recognition.typed(text, language or detect_language(text))


def _joined(recognitions: Sequence[Recognition]) -> Recognition:
    """A recording's utterances as one, in the language that most of it is in."""
    language = max(
        LANGUAGES,
        key=lambda each: sum(len(one.text.encode()) for one in recognitions if one.language == each),
    )
    whole = Recognition.typed(join([each.text for each in recognitions], language), language)
    return replace(whole, confidence=min(each.confidence for each in recognitions))


def _level(utterance: Utterance) -> float:
    """Of the loudest frame, in decibels below full scale."""
    frames = utterance.samples[: len(utterance.samples) // FRAME * FRAME].reshape(-1, FRAME)
    return float(10 * np.log10(np.square(frames).mean(axis=1).max(initial=1e-10)))
