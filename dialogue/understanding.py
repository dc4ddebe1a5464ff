"""From what was recognised to an event for the conversation. This runs models, but keeps no state."""

from dataclasses import replace

from tsuyaku.dialogue.context import Context
from tsuyaku.dialogue.conversation import is_distant
from tsuyaku.dialogue.corrections import after_opening, mend
from tsuyaku.dialogue.events import Chosen, Event, Heard, Told
from tsuyaku.dialogue.hypotheses import Hypothesis
from tsuyaku.dialogue.interpreting import TurnInterpreter
from tsuyaku.dialogue.phrasebook.book import Phrasebook
from tsuyaku.dialogue.phrasebook.gist import tidy
from tsuyaku.dialogue.replies import Reply, listen_for_reply, read_reply
from tsuyaku.models.recognition import Hints, Recognition
from tsuyaku.models.text.language import LANGUAGES, Language, other
from tsuyaku.models.text.sounds import sound_of

_SHORT_SECONDS = 1.6  # With its lead-in. Too little to tell the language by: いいえ sounds like "yeah".
_MENDABLE_SECONDS = 15  # For how long a delivered turn can still be corrected or cancelled.
_PROMPTED_TERMS = 12


class Understanding:
    def __init__(self, book: Phrasebook, turns: TurnInterpreter) -> None:
        self._book, self._turns = book, turns

    def hints(self, context: Context, seconds: float) -> Hints:
        """What the recogniser should expect of an utterance that long."""
        if question := context.question:
            asked = question.about.language
            return Hints(asked if seconds < _SHORT_SECONDS else None, asked, self._vocabulary(context))
        likely = other(context.last.hypothesis.language) if context.last else None
        return Hints(None, likely, self._vocabulary(context))

    def understand(
        self,
        recognition: Recognition,
        context: Context,
        at: float,
        level: float | None = None,
        pauses: tuple[int, ...] = (),
    ) -> Event:
        """`level` is the utterance's loudness in decibels, and `pauses` are offsets into its text."""
        question = context.question
        if question and is_distant(level, question):
            return Heard(recognition.language, recognition.text, (), at)
        reply = self._reply(recognition, context, at)
        if reply is not None:
            return Chosen(reply, at) if isinstance(reply, int) else Told(reply, at)
        heard = self._correction(recognition, context, at) or self._turns.interpret(
            recognition, context, at, pauses
        )
        return replace(heard, level=level)

    def _vocabulary(self, context: Context) -> dict[Language, list[str]]:
        glossary = self._book.glossary[:_PROMPTED_TERMS]
        return {language: [term.wordings(language)[0] for term in glossary] for language in LANGUAGES}

    def _reply(self, recognition: Recognition, context: Context, at: float) -> Reply | None:
        language, question = recognition.language, context.question
        if question and question.about.language == language:
            repair = question.repair
            said = sound_of(tidy(recognition.text, language), language)
            for index, option in enumerate(repair.options):
                if said == sound_of(option.meaning, language) and option.route == "phrasebook":
                    return index
            # After "Was that two, or twelve?", "two" is a value and not the second option.
            numbered = range(len(repair.options) if repair.kind in ("choose", "fall back") else 0)
            if repair.kind == "slot" and not self._book.query(recognition.text, language).fillers.get(
                "number"
            ):
                numbered = range(len(repair.options))
            answers: list[Reply] = ["yes", "no"] if repair.kind != "again" else []
            return listen_for_reply(
                recognition, [*answers, *numbered, "anyway", "repeat", "slower", "cancel"]
            )
        if question or not context.last:
            return None
        # With no question open, only the listener can want a repeat, and only the speaker can take it back.
        reply = read_reply(recognition.text, language)
        if context.last.said.language == language:
            return reply if reply in ("repeat", "slower") else None
        return reply if reply == "cancel" and _is_recent(context, at) else None

    def _correction(self, recognition: Recognition, context: Context, at: float) -> Heard | None:
        language, question = recognition.language, context.question
        rest = after_opening(recognition.text, language)
        earlier: Hypothesis
        if question and question.about.language == language and question.repair.options:
            earlier, slot, analysis = (
                question.repair.options[0],
                question.repair.slot,
                question.about.analysis,
            )
        elif rest and not question and context.last and context.last.hypothesis.language == language:
            if not _is_recent(context, at):
                return None
            earlier, slot, analysis = context.last.hypothesis, "", None
        else:
            return None

        hypotheses = []
        for mended in mend(earlier, rest or recognition.text, recognition, self._book, slot):
            again = (
                [Hypothesis(language, (mended.part,), 1.0)]
                if mended.part
                else self._typed(mended.text, recognition, context)
            )
            for each in again:
                parts = (*earlier.parts[: mended.index], *each.parts, *earlier.parts[mended.index + 1 :])
                hypotheses.append(Hypothesis(language, parts, each.confidence * mended.confidence))
        if hypotheses:
            return Heard(language, recognition.text, tuple(hypotheses), at, corrects=True, analysis=analysis)
        if question and rest:  # "No, I can eat eggs": the "no" was for the device.
            heard = self._turns.interpret(
                recognition.without(recognition.text.removesuffix(rest)), context, at
            )
            return replace(heard, corrects=True)
        return None

    def _typed(self, text: str, recognition: Recognition, context: Context) -> list[Hypothesis]:
        return list(
            self._turns.interpret(Recognition.typed(text, recognition.language), context, 0).hypotheses
        )


def _is_recent(context: Context, at: float) -> bool:
    return context.active_at is not None and at - context.active_at <= _MENDABLE_SECONDS
