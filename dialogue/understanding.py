"""From what was recognised to an event for the conversation. This runs models, but keeps no state."""

from dataclasses import replace

from tsuyaku.dialogue.context import Context, Question
from tsuyaku.dialogue.conversation import is_distant
from tsuyaku.dialogue.corrections import Mended, after_opening, mend
from tsuyaku.dialogue.events import Chosen, Event, Heard, Told
from tsuyaku.dialogue.hypotheses import Hypothesis
from tsuyaku.dialogue.interpreting import TurnInterpreter
from tsuyaku.dialogue.phrasebook.book import Phrasebook
from tsuyaku.dialogue.phrasebook.gist import tidy
from tsuyaku.dialogue.replies import Reply, is_short, listen_for_reply, read_reply
from tsuyaku.models.recognition import Hints, Recognition
from tsuyaku.models.text.language import LANGUAGES, Language, other
from tsuyaku.models.text.sounds import sound_of

_SHORT_SECONDS = 1.6  # With its lead-in. Too little to tell the language by: いいえ sounds like "yeah".
_MENDABLE_SECONDS = 15  # For how long a delivered turn can still be corrected or cancelled.
_PROMPTED_TERMS = 12
_CLEAR = 0.7  # The confidence at which a word or two is taken as written.
_UNANNOUNCED = 0.7
_BABBLE = 0.6  # Nats of doubt for each letter of sound.
_HOPELESS = 0.05


class Understanding:
    def __init__(self, book: Phrasebook, turns: TurnInterpreter) -> None:
        self._book, self._turns = book, turns

    def hints(self, context: Context, seconds: float) -> Hints:
        """What the recogniser should expect of an utterance that long."""
        if question := context.question:
            asked = question.about.language
            return Hints(asked if seconds < _SHORT_SECONDS else None, asked, self._vocabulary())
        likely = other(context.last.hypothesis.language) if context.last else None
        return Hints(None, likely, self._vocabulary())

    def understand(
        self,
        recognition: Recognition,
        context: Context,
        at: float,
        level: float | None = None,
        pauses: tuple[int, ...] = (),
    ) -> Event:
        """`level` is the utterance's loudness in decibels, and `pauses` are offsets into its text."""
        language, text, question = recognition.language, recognition.text, context.question
        if question and is_distant(level, question):
            return Heard(language, text, (), at)
        asked = question if question and question.about.language == language else None
        if corrected := self._correction(recognition, context, asked, at):
            return replace(corrected, level=level)
        reply = _answer(recognition, asked) if asked else _aside(recognition, context, at)
        if reply is not None:
            return Chosen(reply, at) if isinstance(reply, int) else Told(reply, at)
        if asked and asked.repair.options:
            if rest := after_opening(text, language):  # "No, I can eat eggs": the "no" was for the device.
                again = self._turns.interpret(recognition.without(text.removesuffix(rest)), context, at)
                return replace(again, corrects=True, level=level)
            if is_short(recognition) and recognition.confidence < _CLEAR:  # A reply, garbled.
                return Heard(language, text, (), at)
        heard = self._turns.interpret(recognition, context, at, pauses)
        if level is not None and _is_babble(recognition, heard):
            return Heard(language, text, (), at)
        return replace(heard, level=level)

    def _vocabulary(self) -> dict[Language, list[str]]:
        glossary = self._book.glossary[:_PROMPTED_TERMS]
        return {language: [term.wordings(language)[0] for term in glossary] for language in LANGUAGES}

    def _correction(
        self, recognition: Recognition, context: Context, asked: Question | None, at: float
    ) -> Heard | None:
        """The sentence that was read back, or just delivered, with one value mended."""
        language, last = recognition.language, context.last
        rest = after_opening(recognition.text, language)
        if asked and asked.repair.kind in ("read back", "slot"):
            earlier, slot = asked.repair.options[0], asked.repair.slot
        elif rest and not context.question and last and last.hypothesis.language == language:
            earlier, slot = last.hypothesis, ""
        else:
            return None
        if not (asked or _is_recent(context, at)):
            return None

        # With no "no" before it, "right" may be agreement, so the mended sentence is read back in its turn.
        doubt = 1.0 if rest or slot else _UNANNOUNCED
        hypotheses = []
        for mended in mend(earlier, rest or recognition.text, recognition, self._book, slot):
            for each in self._readings(mended, language, context):
                parts = (*earlier.parts[: mended.index], *each.parts, *earlier.parts[mended.index + 1 :])
                hypotheses.append(Hypothesis(language, parts, each.confidence * mended.confidence * doubt))
        if not hypotheses:
            return None
        analysis = asked.about.analysis if asked else None
        return Heard(language, recognition.text, tuple(hypotheses), at, corrects=True, analysis=analysis)

    def _readings(self, mended: Mended, language: Language, context: Context) -> tuple[Hypothesis, ...]:
        if mended.part:
            return (Hypothesis(language, (mended.part,), 1.0),)
        return self._turns.interpret(Recognition.typed(mended.text, language), context, 0).hypotheses


def _answer(recognition: Recognition, question: Question) -> Reply | None:
    language, options = recognition.language, question.repair.options
    said = sound_of(tidy(recognition.text, language), language)
    for index, option in enumerate(options):  # Saying an option aloud chooses it.
        if option.route == "phrasebook" and said == sound_of(option.meaning, language):
            return index
    wanted: list[Reply] = ["anyway", "repeat", "slower", "cancel"]
    if question.repair.kind != "again":
        wanted += ["yes", "no"]
    if question.repair.kind != "read back":
        wanted += range(len(options))
    return listen_for_reply(recognition, wanted)


def _aside(recognition: Recognition, context: Context, at: float) -> Reply | None:
    """With no question open, only the listener can want a repeat, and only the speaker can cancel."""
    if context.question or not context.last:
        return None
    reply = read_reply(recognition.text, recognition.language)
    if context.last.said.language == recognition.language:
        return reply if reply in ("repeat", "slower") else None
    return reply if reply == "cancel" and _is_recent(context, at) else None


def _is_babble(recognition: Recognition, heard: Heard) -> bool:
    """Speech that is only hard to make out must be answered, or its speaker waits in vain."""
    letters = len(sound_of(recognition.text, recognition.language))
    unsure = all(each.confidence < _HOPELESS for each in heard.hypotheses)
    return unsure and -recognition.transcripts[0].log_probability > _BABBLE * max(letters, 8)


def _is_recent(context: Context, at: float) -> bool:
    return context.active_at is not None and at - context.active_at <= _MENDABLE_SECONDS
