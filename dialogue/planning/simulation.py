"""The paper's simulated user, who talks to a policy in slots and values through a recogniser that errs."""

import random
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from statistics import fmean, pvariance

from tsuyaku.dialogue.planning.accuracy import Accuracy
from tsuyaku.dialogue.planning.belief import MOST_UNCONFIRMED, Belief, Held, Move
from tsuyaku.dialogue.planning.domain import REQUEST, Domain
from tsuyaku.dialogue.planning.naive import naive_move
from tsuyaku.dialogue.planning.planner import plan_move

Policy = Callable[[Belief, Domain, Accuracy], Move]
POLICIES: Mapping[str, Policy] = {"planner": plan_move, "naive": naive_move}
MOST_TURNS = 200  # Then the user gives up.


@dataclass(frozen=True, slots=True)
class Summary:
    """`success` is the share that ended in the user's very request; `wrong` counts those that did another."""

    dialogues: int
    mean_turns: float
    variance: float
    success: float
    wrong: int


def simulate(
    domain: Domain, policy: Policy, accuracy: float, dialogues: int = 1000, seed: int = 0
) -> Summary:
    """`accuracy` is the room's, among 500 words. The policy is not told it, and follows what it observes.

    With one seed, every policy meets the same users with the same opening words.
    """
    estimate, turns, right, wrong = Accuracy(), [], 0, 0
    for number in range(dialogues):
        user = _User(domain, Accuracy(accuracy), random.Random(f"{seed} {number}"))
        belief, taken = user.opening(), 1
        while (move := policy(belief, domain, estimate)).kind != "done" and taken < MOST_TURNS:
            if move.kind == "confirm":
                vocabulary = domain.vocabulary(move.slots, belief.confirmed)
                estimate = estimate.observing(not user.wrong_in(move), vocabulary)
            belief, taken = user.answer(move, belief), taken + 1
        turns.append(taken)
        right += move.kind == "done" and move.values == user.goal
        wrong += move.kind == "done" and move.values != user.goal
    return Summary(dialogues, fmean(turns), float(pvariance(turns)), right / dialogues, wrong)


class _User:
    """Has one request throughout. Yes, no and "nothing to say" always get through, as in the paper."""

    def __init__(self, domain: Domain, room: Accuracy, chance: random.Random) -> None:
        self._domain, self._room, self._chance = domain, room, chance
        self._request = chance.choice(list(domain.requests.values()))
        self.goal = {REQUEST: self._request.name}
        for slot in (*self._request.needs, *self._some(self._request.may)):
            if candidates := domain.candidates(slot, self.goal):
                self.goal[slot] = chance.choice(candidates)

    def opening(self) -> Belief:
        """A part of the request. It has all the optional values, since nobody will ask for those."""
        needed = [REQUEST, *self._request.needs]
        optional = [slot for slot in self.goal if slot not in needed]
        said = [*(self._some(needed) or [self._chance.choice(needed)]), *optional]
        return self._say(said, self._domain.values, Belief())

    def wrong_in(self, move: Move) -> list[str]:
        return [slot for slot, value in move.values.items() if self.goal.get(slot) != value]

    def answer(self, move: Move, belief: Belief) -> Belief:
        if move.kind == "ask":
            if unconcerned := [slot for slot in move.slots if slot not in self.goal]:
                belief = belief.declining(move, unconcerned, self._domain)
            return self._say([slot for slot in move.slots if slot in self.goal], move.slots, belief)
        wrong = self.wrong_in(move)
        if not wrong:
            return belief.agreeing(move, self._domain)
        corrected = wrong if move.kind == "mend" else self._some(wrong)
        if not corrected:
            return belief.denying(move)
        belief = belief.without([slot for slot in corrected if slot not in self.goal])
        return self._say([slot for slot in corrected if slot in self.goal], move.slots, belief)

    def _say(self, slots: list[str], listened_for: Iterable[str], belief: Belief) -> Belief:
        """When an utterance is misheard, one value is wrong, and each of the others may be."""
        confirmed = belief.confirmed
        right = self._room.among(self._domain.vocabulary(listened_for, confirmed))
        values = {slot: self.goal[slot] for slot in slots}
        rivals = {slot: self._domain.candidates(slot, confirmed) for slot in slots}
        mistakable = [slot for slot in slots if len(rivals[slot]) > 1]
        if mistakable and self._chance.random() > right:
            surely = self._chance.choice(mistakable)
            for slot in mistakable:
                if slot == surely or self._chance.random() > right:
                    two = self._chance.sample(rivals[slot], 2)
                    values[slot] = next(value for value in two if value != self.goal[slot])
        certainty = min(right, MOST_UNCONFIRMED)  # The same right or wrong, so it gives nothing away.
        return belief.hearing({slot: Held(value, certainty) for slot, value in values.items()}, self._domain)

    def _some(self, slots: Iterable[str]) -> list[str]:
        return [slot for slot in slots if self._chance.random() < 0.5]
