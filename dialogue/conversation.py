"""The conversation: a pure state machine from events to actions. All its transitions are in this file."""

from dataclasses import dataclass, field, replace

from tsuyaku.dialogue.context import Context, Delivered, Question
from tsuyaku.dialogue.events import (
    Action,
    Chosen,
    Cleared,
    Command,
    Decided,
    Decision,
    Event,
    Heard,
    Left,
    Say,
    Spoke,
    Tick,
    Told,
)
from tsuyaku.dialogue.hypotheses import Certainty, Hypothesis
from tsuyaku.dialogue.planning.repair import MOST_OPTIONS, Repair, plan_repair
from tsuyaku.dialogue.prompts import prompt, question_for
from tsuyaku.models.text.language import Language, other

_SLOWER, _SLOWEST = 0.8, 0.6
_TRIES_BEFORE_FALLBACK = 2
_REMEMBERED_TURNS = 3
_BACKGROUND_DECIBELS = 14  # This much quieter than the person who was asked, a voice is someone else's.
_WORTH_INTERRUPTING = 0.2  # The confidence that new speech needs, to displace an open question.
_WORTH_OFFERING = 0.05

Step = tuple[Context, list[Action]]


@dataclass(frozen=True, slots=True)
class Policy:
    certainty: Certainty = field(default_factory=Certainty)
    answer_seconds: float = 12.0  # An unanswered question is then dropped.
    visit_seconds: float = 90.0  # After this long a silence, the visitor is taken to have left.


class Conversation:
    def __init__(self, policy: Policy | None = None) -> None:
        self.policy = policy or Policy()
        self.context = Context()

    def handle(self, event: Event) -> list[Action]:
        self.context, actions = self._step(event)
        return actions

    def preview(self, event: Event) -> list[Action]:
        """What `handle` would answer, with nothing changed."""
        return self._step(event)[1]

    def _step(self, event: Event) -> Step:
        active = replace(self.context, active_at=event.at)
        match event:
            case Heard() if self._is_background(event):
                return self.context, [Decided("ignore", event.language, event.text)]
            case Heard():
                return self._heard(active, event)
            case Told(command):
                return _told(active, command)
            case Chosen(index):
                return _chosen(active, index)
            case Spoke():
                return active, []
            case Tick(at):
                return self._tick(self.context, at)
            case Left():
                return Context(accuracy=self.context.accuracy), [Cleared()]

    def _is_background(self, heard: Heard) -> bool:
        question = self.context.question
        if not heard.hypotheses:
            return True
        if question is None or heard.level is None:
            return False
        if is_distant(heard.level, question):
            return True
        expected = heard.language == question.about.language
        if expected and (heard.corrects or question.repair.kind in ("again", "fall back")):
            return False
        needed = _WORTH_INTERRUPTING if expected else self.policy.certainty.usual
        return heard.hypotheses[0].confidence < needed

    def _heard(self, context: Context, heard: Heard) -> Step:
        question = context.question
        dropped: list[Action] = []
        if question and question.about.language != heard.language:
            dropped, question = [_notice("not translated", question.about.language)], None
        refused = question.refused if question else frozenset()
        if question and heard.corrects:
            # "No, fifteen" also refuses what was read back. It mends nothing that the listener has heard.
            refused |= {
                option.meaning for option in question.repair.options if question.repair.kind == "read back"
            }
            heard = replace(heard, corrects=question.about.corrects)
        if heard.level is not None:  # Only what the microphone picked up tells of the room.
            context = replace(context, accuracy=context.accuracy.observing(heard.hypotheses[0].confidence))

        sure = [each for each in heard.hypotheses if self.policy.certainty.accepts(each)]
        if sure and sure[0].meaning not in refused:
            context, actions = _deliver(context, heard, sure[0])
        else:
            context, actions = _ask(context, heard, question.tries + 1 if question else 1, refused)
        return context, [*dropped, *actions]

    def _tick(self, context: Context, at: float) -> Step:
        silence = 0.0 if context.active_at is None else at - context.active_at
        if context.question and silence >= self.policy.answer_seconds:
            return _drop_question(context, context.question)
        if silence >= self.policy.visit_seconds:
            return self._step(Left(at))
        return context, []


def is_distant(level: float | None, question: Question) -> bool:
    asked = question.about.level
    return level is not None and asked is not None and level < asked - _BACKGROUND_DECIBELS


def _told(context: Context, command: Command) -> Step:
    question, last = context.question, context.last
    if question:
        return _answered(context, question, command)
    if last and command in ("repeat", "slower"):
        said = replace(last.said, speed=_speed(last.said.speed, command))
        return replace(context, last=replace(last, said=said)), [said]
    if last and command == "cancel":
        return replace(context, last=None), [_notice("withdrawn", last.said.language)]
    return context, []


def _answered(context: Context, question: Question, command: Command) -> Step:
    options = question.repair.options
    free = next((each for each in question.about.hypotheses if each.route == "free"), None)
    match command:
        case "yes" if len(options) == 1:
            return _chosen(context, 0)
        case "anyway" if free:
            return _deliver(context, question.about, free, unchecked=True)
        case "no" if options:
            context = replace(context, accuracy=context.accuracy.observing(0))
            refused = question.refused | {option.meaning for option in options}
            if question.repair.kind == "fall back":
                return _put(context, question.about, Repair("fall back"), question.tries, refused)
            return _ask(context, question.about, question.tries, refused)
        case "no" | "cancel":
            return _drop_question(context, question)
        case _:
            asked = replace(question.asked, speed=_speed(question.asked.speed, command))
            return replace(context, question=replace(question, asked=asked)), [asked]


def _chosen(context: Context, index: int) -> Step:
    question = context.question
    if question is None or not 0 <= index < len(question.repair.options):
        return context, []
    return _deliver(context, question.about, replace(question.repair.options[index], confidence=1.0))


def _ask(context: Context, heard: Heard, tries: int, refused: frozenset[str]) -> Step:
    """Plan among what has not been refused, and fall back on the phrasebook when that leads nowhere."""
    left = [each for each in heard.hypotheses if each.meaning not in refused]
    ruled_out = sum(each.confidence for each in heard.hypotheses if each.meaning in refused)
    scale = 1 / max(1 - ruled_out, sum(each.confidence for each in left), 1e-6)
    likely = [
        replace(each, confidence=each.confidence * max(scale, 1) if refused else each.confidence)
        for each in left
        if each.trusted
    ]
    repair = plan_repair([each for each in likely if each.confidence >= _WORTH_OFFERING], context.accuracy)
    # Saying it again cannot help when it was heard well enough, and the translation is what failed.
    untranslatable = any(each.route == "free" and not each.trusted for each in heard.hypotheses)
    if repair.kind == "again" and (untranslatable or tries >= _TRIES_BEFORE_FALLBACK):
        nearest = tuple(each for each in heard.nearest if each.meaning not in refused)
        repair = Repair("fall back", nearest[:MOST_OPTIONS])
    return _put(context, heard, repair, tries, refused)


def _put(context: Context, heard: Heard, repair: Repair, tries: int, refused: frozenset[str]) -> Step:
    asked = question_for(repair, heard.language)
    shown = repair.options[0] if repair.options and repair.kind != "fall back" else heard.hypotheses[0]
    decided = _decided("reject" if repair.kind == "again" else "confirm", heard, shown)
    return replace(context, question=Question(repair, asked, heard, tries, refused)), [decided, asked]


def _deliver(context: Context, heard: Heard, hypothesis: Hypothesis, *, unchecked: bool = False) -> Step:
    listener, text = other(heard.language), hypothesis.translation
    if unchecked:
        text = prompt("unchecked", listener, translation=text)
    if heard.corrects:
        text = prompt("correction", listener, translation=text)
    said = Say(text, listener)
    history = (*context.history, heard.analysis)[-_REMEMBERED_TURNS:] if heard.analysis else context.history
    context = replace(context, question=None, last=Delivered(hypothesis, said), history=history)
    answers = context.last_phrase.answers if context.last_phrase else ()
    return context, [
        replace(_decided("accept", heard, hypothesis), unchecked=unchecked, answers=answers),
        said,
    ]


def _drop_question(context: Context, question: Question) -> Step:
    """The speaker is told, or they would believe that their words had got through."""
    return replace(context, question=None), [_notice("not translated", question.about.language)]


def _decided(decision: Decision, heard: Heard, shown: Hypothesis) -> Decided:
    return Decided(
        decision, heard.language, heard.text, shown.translation, shown.route, shown.confidence, shown.meaning
    )


def _notice(name: str, language: Language) -> Say:
    return Say(prompt(name, language), language, purpose="notice")


def _speed(speed: float, command: Command) -> float:
    return max(speed * _SLOWER, _SLOWEST) if command == "slower" else speed
