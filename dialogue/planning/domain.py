"""All that the planner knows of a task: vocabularies, constraints, and what each request needs."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from statistics import fmean

REQUEST = "request"  # The type of request is planned for as one more slot, which every request needs.
GENERAL_WORDS = 10  # Yes, no and the like, which are listened for whatever the question.


@dataclass(frozen=True, slots=True)
class RequestType:
    name: str
    needs: tuple[str, ...] = ()
    may: tuple[str, ...] = ()

    @property
    def slots(self) -> tuple[str, ...]:
        return (*self.needs, *self.may)


@dataclass(frozen=True, slots=True)
class Constraint:
    """The values of `slot` that go with a value of `given`. One that is not listed goes with all."""

    given: str
    slot: str
    allowed: Mapping[str, frozenset[str]]

    @classmethod
    def of_pairs(cls, given: str, slot: str, pairs: Iterable[tuple[str, str]]) -> "Constraint":
        allowed = defaultdict(set)
        for first, second in pairs:
            allowed[first].add(second)
        return cls(given, slot, {value: frozenset(others) for value, others in allowed.items()})


class Domain:
    def __init__(
        self,
        values: Mapping[str, Sequence[str]],
        requests: Sequence[RequestType],
        constraints: Sequence[Constraint] = (),
    ) -> None:
        self.requests = {request.name: request for request in requests}
        self.values = {REQUEST: tuple(self.requests)} | {slot: tuple(each) for slot, each in values.items()}
        self._allowed: dict[str, dict[str, dict[str, frozenset[str]]]] = {slot: {} for slot in self.values}
        for constraint in constraints:
            for each in (constraint, self._reversed(constraint)):
                known = self._allowed[each.slot].setdefault(each.given, {})
                for value, allowed in each.allowed.items():
                    known[value] = allowed & known.get(value, allowed)
        self._mean_sizes = {
            (slot, given): fmean(len(allowed.get(value, self.values[slot])) for value in self.values[given])
            for slot, links in self._allowed.items()
            for given, allowed in links.items()
        }

    def linked(self, slot: str) -> Iterable[str]:
        """The slots whose values limit this one's."""
        return self._allowed[slot].keys()

    def candidates(self, slot: str, known: Mapping[str, str]) -> Sequence[str]:
        """The values that the slot can still take."""
        limits = [
            allowed[known[given]]
            for given, allowed in self._allowed[slot].items()
            if known.get(given) in allowed
        ]
        return sorted(frozenset.intersection(*limits)) if limits else self.values[slot]

    def size_after(self, slot: str, given: str, value: str | None) -> float:
        """The slot's vocabulary once `given` is settled: the mean, if there is no telling at what."""
        if value is None:
            return self._mean_sizes[slot, given]
        return len(self._allowed[slot][given].get(value, self.values[slot]))

    def clashes(self, slot: str, value: str, known: Mapping[str, str]) -> list[str]:
        """The known slots that rule this value out."""
        return [
            given
            for given, allowed in self._allowed[slot].items()
            if known.get(given) in allowed and value not in allowed[known[given]]
        ]

    def vocabulary(self, slots: Iterable[str], known: Mapping[str, str]) -> int:
        """How many words the recogniser listens for in a question about these slots."""
        return GENERAL_WORDS + sum(len(self.candidates(slot, known)) for slot in slots)

    def _reversed(self, constraint: Constraint) -> Constraint:
        pairs = ((second, first) for first, seconds in constraint.allowed.items() for second in seconds)
        listed = Constraint.of_pairs(constraint.slot, constraint.given, pairs).allowed
        free = frozenset(self.values[constraint.given]).difference(constraint.allowed)
        allowed = {value: free | listed.get(value, frozenset()) for value in self.values[constraint.slot]}
        return Constraint(constraint.slot, constraint.given, allowed)
