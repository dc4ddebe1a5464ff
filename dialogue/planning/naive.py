"""The paper's baseline, which asks for one slot at a time and then confirms one at a time."""

from tsuyaku.dialogue.planning.accuracy import Accuracy
from tsuyaku.dialogue.planning.belief import Belief, Move
from tsuyaku.dialogue.planning.domain import REQUEST, Domain


def naive_move(belief: Belief, domain: Domain, _: Accuracy) -> Move:
    values = belief.values
    if len(domain.requests) == 1:
        [request] = domain.requests.values()
    elif REQUEST in values:
        request = domain.requests[values[REQUEST]]
    else:  # The paper asks for the slot that most requests need, and all of them need this one.
        return Move("ask", None, (REQUEST,))

    for slot in request.slots:
        if slot not in values and (slot in request.needs or slot in belief.wanted):
            return Move("ask", request.name, (slot,))
    slots = [slot for slot in request.slots if slot in values]
    for slot in slots if len(domain.requests) == 1 else [REQUEST, *slots]:
        if not belief.held[slot].confirmed:
            return Move("confirm", request.name, (slot,), {slot: values[slot]})
    return Move("done", request.name, values={REQUEST: request.name} | {slot: values[slot] for slot in slots})
