"""What the kiosk believes the user wants, the moves it can make, and what each answer changes."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from tsuyaku.dialogue.planning.domain import REQUEST, Domain

MOST_UNCONFIRMED = 0.99  # However clearly it was heard, only the user can make a value certain.


@dataclass(frozen=True, slots=True)
class Held:
    value: str
    certainty: float

    @property
    def confirmed(self) -> bool:
        return self.certainty == 1


@dataclass(frozen=True, slots=True)
class Move:
    """To "mend" is to ask which of the values just denied is wrong. `values` are to confirm or carry out."""

    kind: Literal["ask", "confirm", "mend", "done"]
    request: str | None = None
    slots: tuple[str, ...] = ()
    values: Mapping[str, str] = field(default_factory=dict)
    turns: float = 0.0  # Expected, until the request is settled.


@dataclass(frozen=True, slots=True)
class Belief:
    held: Mapping[str, Held] = field(default_factory=dict)
    wanted: frozenset[str] = frozenset()  # Slots that lost their value: asked for even if optional.
    denied: frozenset[tuple[str, str]] = frozenset()  # Slots and values that the user has said no to.
    disputed: Move | None = None  # A read-back of several values that got a bare no.

    @property
    def values(self) -> dict[str, str]:
        return {slot: held.value for slot, held in self.held.items()}

    @property
    def confirmed(self) -> dict[str, str]:
        return {slot: held.value for slot, held in self.held.items() if held.confirmed}

    def hearing(self, heard: Mapping[str, Held], domain: Domain) -> "Belief":
        """A later value replaces an earlier one, and puts out any that it cannot go with."""
        held, wanted = dict(self.held), set(self.wanted)
        for slot, new in heard.items():
            old = held.get(slot)
            if old and old.value == new.value and old.certainty >= new.certainty:
                continue
            for rival in domain.clashes(slot, new.value, {name: each.value for name, each in held.items()}):
                del held[rival]
                wanted.add(rival)
            held[slot] = new
        denied = self.denied - {(slot, new.value) for slot, new in heard.items()}
        return Belief(held, frozenset(wanted - held.keys()), denied)

    def agreeing(self, move: Move, domain: Domain) -> "Belief":
        return self.hearing({slot: Held(value, 1.0) for slot, value in move.values.items()}, domain)

    def denying(self, move: Move) -> "Belief":
        """After a bare no, which says what is wrong only if there was one value."""
        if len(move.values) > 1:
            return replace(self, disputed=move)
        [(slot, value)] = move.values.items()
        held = {name: each for name, each in self.held.items() if (name, each.value) != (slot, value)}
        return Belief(held, self.wanted | {slot}, self.denied | {(slot, value)})

    def without(self, slots: Collection[str]) -> "Belief":
        """The user wants nothing in these slots."""
        held = {slot: each for slot, each in self.held.items() if slot not in slots}
        return Belief(held, self.wanted.difference(slots), self.denied)

    def declining(self, move: Move, slots: Collection[str], domain: Domain) -> "Belief":
        """The user has nothing to say about these slots, so a request that needs one is not theirs."""
        belief = self.without(slots)
        if move.request and not set(slots).isdisjoint(domain.requests[move.request].needs):
            return belief.denying(Move("confirm", values={REQUEST: move.request}))
        return belief
