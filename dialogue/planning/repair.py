"""When the device is unsure of a turn: the question with the fewest expected turns."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from tsuyaku.dialogue.hypotheses import Hypothesis
from tsuyaku.dialogue.phrasebook.phrase import Sentence
from tsuyaku.dialogue.planning.accuracy import BASE_VOCABULARY, Accuracy

MOST_OPTIONS = 3
_SHORT_REPLIES = 20  # The vocabulary of yes, no, "the first" and the like.
_SLOT_VALUES = 100
_REST_IN_DOUBT = 0.07  # The rest of the sentence goes unconfirmed, so it must be this near to certain.
_HEARING_AN_OPTION = 0.2  # Turns. Without this, a longer list would always seem better.


@dataclass(frozen=True, slots=True)
class Repair:
    kind: Literal["read back", "slot", "choose", "again", "fall back"]
    options: tuple[Hypothesis, ...] = ()
    slot: str = ""
    turns: float = 0.0  # Expected, until the turn is delivered.


def plan_repair(hypotheses: Sequence[Hypothesis], accuracy: Accuracy) -> Repair:
    """`hypotheses` are best first. What their confidences leave over is the chance that none is right."""
    total = max(sum(hypothesis.confidence for hypothesis in hypotheses), 1.0)
    chances = [hypothesis.confidence / total for hypothesis in hypotheses]
    return min(_repairs(hypotheses, chances, accuracy), key=lambda repair: repair.turns)


def _repairs(
    hypotheses: Sequence[Hypothesis], chances: Sequence[float], accuracy: Accuracy
) -> Iterator[Repair]:
    # Unlike the paper's system, this one does not confirm what it then hears clearly. But words that were
    # misheard once are harder than most, so a repeat is reckoned at the paper's full price.
    again = accuracy.turns_to_ask(BASE_VOCABULARY)
    yield Repair("again", turns=again)

    reply = accuracy.turns_to_confirm(_SHORT_REPLIES)
    for count in range(1, min(len(hypotheses), MOST_OPTIONS) + 1):
        missed = 1 - sum(chances[:count])
        turns = reply + _HEARING_AN_OPTION * (count - 1) + missed * again
        yield Repair("read back" if count == 1 else "choose", tuple(hypotheses[:count]), turns=turns)

    if not hypotheses or len(hypotheses[0].parts) != 1 or not (best := hypotheses[0].parts[0].sentence):
        return
    for slot in best.slots:
        alike = [at for at, hypothesis in enumerate(hypotheses) if _alike_but_for(slot, best, hypothesis)]
        missed = 1 - sum(chances[at] for at in alike)
        if len(alike) > 1 and missed <= _REST_IN_DOUBT and not hypotheses[0].parts[0].needs_asking:
            turns = accuracy.turns_to_confirm(_SLOT_VALUES) + _HEARING_AN_OPTION / 2 + missed * again
            yield Repair("slot", tuple(hypotheses[at] for at in alike[:MOST_OPTIONS]), slot, turns)


def _alike_but_for(slot: str, best: Sentence, hypothesis: Hypothesis) -> bool:
    sentence = hypothesis.parts[0].sentence if len(hypothesis.parts) == 1 else None
    if sentence is None or sentence.phrase != best.phrase:
        return False
    return sentence.with_value(slot, best.slots[slot]) == best
