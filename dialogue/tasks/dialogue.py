"""One visitor's dialogue about one task: what each event does to the frame, and what the kiosk says next.

It cannot say "done" by itself. It hands out a `Result`, and speaks only when told that this has been stored.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from tsuyaku.dialogue.hypotheses import join
from tsuyaku.dialogue.planning.accuracy import Accuracy
from tsuyaku.dialogue.planning.belief import MOST_UNCONFIRMED, Belief, Held, Move
from tsuyaku.dialogue.planning.domain import REQUEST
from tsuyaku.dialogue.planning.planner import plan_move
from tsuyaku.dialogue.tasks import frame
from tsuyaku.dialogue.tasks.events import FrameShown, Intention, Result, Understood
from tsuyaku.dialogue.tasks.examples import Example, Precedent, reuse_reply
from tsuyaku.dialogue.tasks.floor import Floor, Phase, Trouble
from tsuyaku.dialogue.tasks.reading import Reading
from tsuyaku.dialogue.tasks.results import remembered_from, result_of
from tsuyaku.dialogue.tasks.situation import Situation
from tsuyaku.dialogue.tasks.task import Task
from tsuyaku.dialogue.tasks.wording import Question, capitalised
from tsuyaku.models.text.language import Language

_A_SENTENCE = 16  # Bytes. Less that is not understood was more likely misheard than out of scope.
_SLOWER = 0.8


@dataclass(frozen=True, slots=True)
class _Pieces:
    """An utterance so far, which is read again whole as each piece comes, from the frame as it was before."""

    text: str
    belief: Belief


class TaskDialogue(Floor):
    def __init__(
        self, task: Task, language: Language, accuracy: Accuracy, others: Sequence[Task] = ()
    ) -> None:
        super().__init__(task, language)
        self.accuracy, self._others = accuracy, others
        self.belief = Belief()
        self.move: Move | None = None
        self._pieces: _Pieces | None = None
        self._precedents: tuple[Precedent, ...] = ()
        self._among: tuple[str, ...] = ()  # The requests that the visitor's words left open.
        self._previous: str | None = None
        self._remembered: Mapping[str, str] = {}
        self._announced: str | None = None
        self._dictated = ""  # The operator's reply to the result that is being stored.

    @property
    def request(self) -> str | None:
        """The one in hand: named by the visitor, guessed by the planner, or the only one there is."""
        only = next(iter(self.task.requests)) if len(self.task.requests) == 1 else None
        return self.belief.values.get(REQUEST) or (self.move and self.move.request) or only

    @property
    def situation(self) -> Situation:
        asked = self.move.slots if self.move and self.move.kind == "ask" else ()
        belief, earlier = (self._pieces.belief, self._pieces.text) if self._pieces else (self.belief, "")
        return Situation(belief, self.request, asked, self._among, self._previous, earlier)

    @property
    def wants_yes_or_no(self) -> bool:
        return self.phase in ("offer", "more") or (self.phase == "question" and self._is("confirm"))

    def shown(self) -> FrameShown:
        asking = self._question if self.phase != "operated" else Question("")
        request, wording = self.request, self.wording
        slots, operated = wording.frame(request, self.belief), self.phase == "operated"
        title = wording.title(request)
        return FrameShown(
            self.task.name, self.language, title, request, slots, asking.text, asking.labels, operated
        )

    # Events.

    def hear(self, understood: Understood) -> list[object]:
        reading, self._trouble.silences = understood.reading, 0
        if reading.is_for_staff:
            self._pieces = None
            return self._offer(self.wording.prompt("staff only"))
        if understood.named:
            return self._ask_again(understood.named)
        before = self.situation.belief
        after = frame.updated(before, reading, self.task) if reading.in_scope else self.belief
        is_news = after.values != self.belief.values or after.wanted != self.belief.wanted
        if understood.intention and not is_news:
            return self.told(understood.intention)
        if not reading.in_scope:
            return self._not_understood(understood)
        self.language = reading.language
        if reading.precedents and reading.naming is None:
            reply = reuse_reply(reading.precedents, self.task, None, reading.filling.values, ())
            return self.resume(reply) if reply else self._not_understood(understood)

        if understood.spoken and reading.certainties:
            self.accuracy = self.accuracy.observing(min(reading.certainties.values()))
        if is_news:
            self._trouble.progress()
        else:
            self._trouble.misses += 1
        self.belief, self._precedents = after, reading.precedents or self._precedents
        if naming := reading.naming:
            self._among = (naming.request, *naming.rivals) if naming.rivals else ()
        if self._has_more_to_come(reading, understood.spoken):
            self._pieces, self.phase = _Pieces(reading.text, before), "rest"
            return [self._say(self.wording.prompt("go on"))]
        return self.go_on(*frame.objections(before, after, reading, self.wording))

    def told(self, intention: Intention) -> list[object]:
        is_idle = self.phase in ("open", "more")
        match intention:
            case "cancel":
                return self.end("cancelled", "goodbye" if is_idle else "cancelled")
            case "staff":
                return self.end("interpret", "interpret")
            case "yes" if self.phase == "offer":
                return self.end("interpret", "interpret")
            case "no" | "nothing" | "closing" if is_idle:
                return self.end("finished", "goodbye")
            case "yes" if self.phase == "more":
                return self.open()
            case "yes" | "no" if self.wants_yes_or_no and self.phase == "question":
                return self._answered(intention == "yes")
            case "no" | "nothing" if self.phase == "question" and self._is("ask"):
                return self._declined()
            case "nothing" | "no" if self.phase == "question" and self._is("mend"):
                self.belief = replace(self.belief, disputed=None)
            case "slower":
                self._speed = _SLOWER
        return self.resume()

    def tap(self, index: int) -> list[object]:
        if not 0 <= index < len(self._question.options):
            return []
        self._trouble.silences = 0
        match self._question.options[index][1]:
            case bool(yes):
                return self.told("yes" if yes else "no")
            case (slot, value):
                return self._ask_again(slot) if value is None else self.fill(slot, value)

    def fill(self, slot: str, value: str | None) -> list[object]:
        """A tap can slip too, and leaves the options unsaid, so it is read back like anything else."""
        heard = {slot: Held(value, MOST_UNCONFIRMED)} if value else None
        self.belief = frame.taking(self.belief, heard, self.task) if heard else self.belief.without([slot])
        self._among = () if slot == REQUEST else self._among
        self._trouble.progress()
        return self.go_on()

    def tick(self, at: float) -> list[object]:
        if at < self._deadline:
            return []
        if self.phase in ("rest", "operated"):
            return self.resume()
        self._trouble.silences += 1
        if self.phase == "more":
            return self.end("finished")
        if self._trouble.silences > 1:
            return self.end("timed out", "timed out" if self.belief.held else None)
        return self.resume()

    def stored(self, result: Result, number: int) -> list[object]:
        rows = self.task.search(result.slots) if result.is_search else []
        reply = self._dictated or reuse_reply(self._precedents, self.task, result.request, result.slots, rows)
        outcome = self.wording.outcome(result.request, result.slots, number, rows)
        # The visitor needs their number, whatever else an operator once said.
        said = reply if reply and result.is_search else join([*filter(None, [reply]), outcome], self.language)
        self._previous, self._remembered = result.request, remembered_from(result, self.task)
        self.belief, self.move, self._precedents = Belief(), None, ()
        self._trouble, self._announced, self._dictated = Trouble(), None, ""
        if self.phase == "operated":
            return [self._say(said)]
        if self.task.entry.stay:
            return [self._say(said), *self._ask("more", self.wording.opening("more"))]
        return [self._say(said), *self.end("finished")]

    def take_over(self) -> None:
        """From now on the kiosk says nothing of its own, until it is told to `resume`."""
        self.phase, self._pieces, self._precedents, self._among = "operated", None, (), ()

    def dictate(self, example: Example, finish: bool) -> list[object]:
        """The operator's turn. Unless it is to `finish`, its query only goes into the frame."""
        self.language = example.language
        if example.request and finish:
            self._dictated = example.reply
            return [result_of(self.task, {REQUEST: example.request, **example.slots}, self.language)]
        if example.request:
            values = {REQUEST: example.request, **example.slots}
            self.belief = Belief({slot: Held(value, MOST_UNCONFIRMED) for slot, value in values.items()})
        return [self._say(example.reply)] if example.reply else []

    def go_on(self, *remarks: str) -> list[object]:
        """The planner's next move."""
        self._pieces = None
        if self._among and not self._trouble.is_too_much:
            self.belief, self.move = self.belief.without([REQUEST]), Move("ask", None, (REQUEST,))
            return self._ask("question", self.wording.choice(self._among), *remarks)
        self._among = ()
        if named := self.belief.values.get(REQUEST):
            self.belief = frame.recalling(self.belief, named, self._remembered, self.task)
        move = plan_move(self.belief, self.task.domain, self.accuracy)
        if move.kind == "done":
            self.move, self.phase = move, "storing"
            return [result_of(self.task, move.values, self.language)]
        if self._trouble.is_too_much:
            return self._offer(*remarks)
        if move.kind == "ask" and (
            self._trouble.misses or self._trouble.silences
        ):  # A narrower question may get through.
            move = replace(move, slots=move.slots[:1])
        if move.kind == "ask" and move.request not in (None, self._announced) and len(self.task.requests) > 1:
            about = self.wording.prompt("about", title=self.wording.title(move.request))
            remarks = (*remarks, capitalised(about))
        self.move, self._announced = move, move.request
        return self._ask("question", self.wording.question(move, self.belief), *remarks)

    # Steps.

    def _answered(self, yes: bool) -> list[object]:
        assert self.move
        domain = self.task.domain
        self.accuracy = self.accuracy.observing(
            yes, domain.vocabulary(self.move.slots, self.belief.confirmed)
        )
        self.belief = self.belief.agreeing(self.move, domain) if yes else self.belief.denying(self.move)
        self._trouble.progress()
        self._trouble.denials += not yes
        return self.go_on()

    def _declined(self) -> list[object]:
        assert self.move
        if self._among:
            self._among = ()
            return self.go_on()
        if self.move.request is None:
            return self.end("cancelled", "cancelled")
        needs = self.task.domain.requests[self.move.request].needs
        is_a_guess = REQUEST not in self.belief.held and len(self.task.requests) > 1
        if not is_a_guess and not set(needs).isdisjoint(self.move.slots):
            self._trouble.misses += 1
            return self.go_on(self.wording.prompt("needed"))
        self.belief = self.belief.declining(self.move, self.move.slots, self.task.domain)
        return self.go_on()

    def _ask_again(self, slot: str) -> list[object]:
        if value := self.belief.values.get(slot, self.request if slot == REQUEST else None):
            self.belief = self.belief.denying(Move("confirm", values={slot: value}))
        self.belief = replace(self.belief, disputed=None)
        return self.go_on()

    def _not_understood(self, understood: Understood) -> list[object]:
        self._trouble.misses += 1
        text = understood.reading.text.removeprefix(self._pieces.text if self._pieces else "")
        if len(text.encode()) >= _A_SENTENCE and (not self.belief.held or self._trouble.misses > 1):
            self.language, self._pieces = understood.reading.language, None
            others = [other.entry.title[self.language] for other in self._others]
            return self._offer(self.wording.prompt("outside", requests=self.wording.requests(others)))
        if understood.spoken:
            self.accuracy = self.accuracy.observing(0)
        return self.resume(self.wording.prompt("not caught"))

    def _has_more_to_come(self, reading: Reading, spoken: bool) -> bool:
        """Values alone have, while more are needed. A sentence such as "Book a room" awaits a question."""
        if reading.unfinished:
            return True
        filling = reading.filling
        if not (spoken and reading.only_values and filling.values) or filling.unused or filling.out_of_range:
            return False
        needs = self.task.domain.requests[self.request].needs if self.request else (REQUEST,)
        return any(slot not in self.belief.held for slot in (self.situation.asked if self.move else needs))

    def resume(self, *remarks: str) -> list[object]:
        if self.belief.held or self.move:
            return self.go_on(*remarks)
        self._pieces = None
        if self._trouble.is_too_much:
            return self._offer(*remarks)
        phase: Phase = "more" if self._previous else "open"
        return self._ask(phase, self.wording.opening(phase), *remarks)

    def _is(self, kind: str) -> bool:
        return self.move is not None and self.move.kind == kind
