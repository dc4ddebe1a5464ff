"""The next move of a task dialogue: the first step of the plan with the fewest expected turns."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from tsuyaku.dialogue.planning.accuracy import Accuracy
from tsuyaku.dialogue.planning.belief import Belief, Move
from tsuyaku.dialogue.planning.domain import REQUEST, Domain, RequestType
from tsuyaku.dialogue.planning.grouping import Unsettled, best_grouping

_NO_EVIDENCE = 0.01  # The relevance of a request that nothing heard so far points to.
_NEGLIGIBLE = 0.02  # Of the likeliest request's chance. Less is not worth planning for.


@dataclass(frozen=True, slots=True)
class _Option:
    chance: float
    move: Move


def plan_move(belief: Belief, domain: Domain, accuracy: Accuracy) -> Move:
    if belief.disputed:
        return replace(belief.disputed, kind="mend")
    accuracy = Accuracy(round(accuracy.base, 2))  # Finer steps change no plan, and would defeat the cache.
    chances = request_chances(belief, domain)
    floor = _NEGLIGIBLE * max(chances.values())
    options = [
        _Option(chance, _first_move(domain.requests[name], belief, domain, accuracy))
        for name, chance in chances.items()
        if chance >= floor
    ]
    # A wrong guess takes as long to find out as a right one to finish. Trying the requests in order of
    # chance over turns then gives the least expected total of all orders (Smith's rule).
    options.sort(key=lambda option: option.move.turns / option.chance)
    guessing = spent = 0.0
    for option in options:
        spent += option.move.turns
        guessing += option.chance * spent
    asking = 1 + sum(option.chance * option.move.turns for option in options)
    if REQUEST not in belief.held and asking < guessing:
        return Move("ask", None, (REQUEST,), turns=asking)
    return replace(options[0].move, turns=guessing)


def request_chances(belief: Belief, domain: Domain) -> dict[str, float]:
    """The paper's relevance of each request to the values held, weighted by which request was heard."""
    named = belief.held.get(REQUEST)
    if named and named.confirmed:
        return {named.value: 1.0}
    requests = [each for name, each in domain.requests.items() if (REQUEST, name) not in belief.denied]
    requests = requests or list(domain.requests.values())
    accepting = {slot: sum(slot in request.slots for request in requests) for slot in belief.held}
    weights = {}
    for request in requests:
        evidence = sum(
            held.certainty / accepting[slot] for slot, held in belief.held.items() if slot in request.slots
        )
        weight = 1.0
        if named and named.value == request.name:
            evidence, weight = evidence + named.certainty, named.certainty
        elif named:
            weight = (1 - named.certainty) / len(requests)
        weights[request.name] = weight * (evidence / (1 + len(request.needs)) + _NO_EVIDENCE) + 1e-9
    total = sum(weights.values())
    return {name: weight / total for name, weight in weights.items()}


def _first_move(request: RequestType, belief: Belief, domain: Domain, accuracy: Accuracy) -> Move:
    """Granting that this is the request."""
    confirmed = belief.confirmed
    values = {REQUEST: request.name} | _values_for(request, belief, domain)
    # A request that is the only one goes without saying, unless there is nothing else to agree to.
    implicit = len(domain.requests) == 1 and len(values) + len(request.needs) > 1
    unsettled = [
        slot
        for slot in (request.slots if implicit else (REQUEST, *request.slots))
        if slot not in confirmed and (slot in values or slot in request.needs or slot in belief.wanted)
    ]
    items = tuple(_unsettled(slot, unsettled, values, confirmed, domain) for slot in unsettled)
    grouping = best_grouping(items, accuracy)
    if not grouping.groups:
        return Move("done", request.name, values=values)
    group = grouping.groups[0]
    if missing := tuple(slot for slot in group if slot not in values):
        return Move("ask", request.name, missing, turns=grouping.turns)
    return Move("confirm", request.name, group, {slot: values[slot] for slot in group}, grouping.turns)


def _values_for(request: RequestType, belief: Belief, domain: Domain) -> dict[str, str]:
    """The values held, and those that the constraints leave no choice about."""
    known = {slot: belief.held[slot].value for slot in request.slots if slot in belief.held}
    for slot in request.needs:
        if slot not in known:
            candidates = domain.candidates(slot, known)
            if len(candidates) == 1 and (slot, candidates[0]) not in belief.denied:
                known[slot] = candidates[0]
    return {slot: known[slot] for slot in request.slots if slot in known}


def _unsettled(
    slot: str, others: list[str], values: Mapping[str, str], confirmed: Mapping[str, str], domain: Domain
) -> Unsettled:
    narrowed = tuple(
        (given, domain.size_after(slot, given, values.get(given)))
        for given in domain.linked(slot)
        if given in others
    )
    return Unsettled(slot, slot not in values, len(domain.candidates(slot, confirmed)), narrowed)
