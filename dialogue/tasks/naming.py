"""Which request an utterance names, given the examples' vote and the dialogue so far."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from tsuyaku.dialogue.planning.belief import MOST_UNCONFIRMED
from tsuyaku.dialogue.planning.domain import REQUEST
from tsuyaku.dialogue.tasks.similarity import Vote
from tsuyaku.dialogue.tasks.situation import Situation
from tsuyaku.dialogue.tasks.task import Task

Label = str | int  # A request's name, or the number of an example that belongs to none.

LEAST_SHARE = 0.25  # Of the vote, for an utterance to be in scope.
_SHARE_WITH_A_VALUE = 0.17  # When it has a value that this request alone needs.
_SHARE_IN_DOUBT = 0.33  # When it has no value, and has strange words or would change the request in hand.
_PLAIN_SHARE = 0.45  # For values to name a request, or to change the one in hand.
_COPY_SHARE = 0.55  # For small words to, as in "Where is it?".
_RIVAL = 0.78  # Of the best request's share.
_EXPECTED, _DENIED = 1.3, 0.5  # What the dialogue so far multiplies a request's share by.
_UNFIT = 0.75


@dataclass(frozen=True, slots=True)
class Evidence:
    """What the words have besides likeness. "Can I get a blanket?" is like an order, but has none of it."""

    telling_words: bool  # Words that the task's examples have and everyday talk has not.
    strange_words: bool
    wanted_by: frozenset[str]  # The requests that alone need one of its listed values.
    unfit: frozenset[str]  # The requests that have no slot for one of its values.
    any_value: bool
    only_values: bool


@dataclass(frozen=True, slots=True)
class Naming:
    """`rivals` fit the words about as well: "cancel my booking" may be of a room or of a table."""

    request: str
    certainty: float
    share: float
    rivals: tuple[str, ...] = ()


def name_request(
    votes: Sequence[Vote[Label]], evidence: Evidence, situation: Situation, task: Task
) -> Naming | None:
    shares = _weighed(votes, evidence, situation, task)
    if not shares:
        return None
    best = max(shares, key=shares.__getitem__)
    close = [name for name, share in shares.items() if share >= _RIVAL * shares[best]]
    share = sum(shares[name] for name in close)
    if not (situation.among and evidence.telling_words):
        other_talk = max((vote.share for vote in votes if isinstance(vote.label, int)), default=0)
        if share <= other_talk or share < _least_share(best, evidence, situation):
            return None
    certainty = min(shares[best] ** 2 / sum(each**2 for each in shares.values()), MOST_UNCONFIRMED)
    naming = Naming(best, certainty, share)
    if situation.request in close:
        return replace(naming, request=situation.request)
    return replace(naming, rivals=tuple(name for name in close if name != best))


def is_other_talk(votes: Sequence[Vote[Label]]) -> bool:
    """Whether the words are plainly one of the examples of what the task is not for."""
    return bool(votes) and isinstance(votes[0].label, int) and votes[0].share >= _PLAIN_SHARE


def _least_share(best: str, evidence: Evidence, situation: Situation) -> float:
    is_a_change = situation.request not in (None, best)
    if is_a_change and evidence.any_value:  # More likely the values are for the request in hand.
        return _PLAIN_SHARE if evidence.telling_words else math.inf
    if best in evidence.wanted_by:
        return _SHARE_WITH_A_VALUE
    if evidence.telling_words:
        in_doubt = (evidence.strange_words or is_a_change) and not evidence.any_value
        return _SHARE_IN_DOUBT if in_doubt else LEAST_SHARE
    if evidence.strange_words:
        return math.inf
    return _PLAIN_SHARE if evidence.only_values and evidence.any_value else _COPY_SHARE


def _weighed(
    votes: Sequence[Vote[Label]], evidence: Evidence, situation: Situation, task: Task
) -> dict[str, float]:
    usually_next = task.requests[situation.previous].followed_by if situation.previous else ()
    shares = {vote.label: vote.share for vote in votes if isinstance(vote.label, str) and vote.share > 0}
    for name in shares:
        if name == situation.request or name in usually_next:
            shares[name] *= _EXPECTED
        if (REQUEST, name) in situation.belief.denied:
            shares[name] *= _DENIED
        if name in evidence.unfit:
            shares[name] *= _UNFIT
    offered = {name: share for name, share in shares.items() if name in situation.among}
    return offered if offered and max(shares.values()) < _PLAIN_SHARE else shares
