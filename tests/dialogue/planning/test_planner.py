import pytest

from tsuyaku.dialogue.planning.accuracy import Accuracy
from tsuyaku.dialogue.planning.belief import Belief, Held
from tsuyaku.dialogue.planning.domain import REQUEST, Constraint, Domain, RequestType
from tsuyaku.dialogue.planning.planner import plan_move, request_chances

NAMES = [f"name{number}" for number in range(1000)]
DIARY = Domain(
    {"name": NAMES, "guest": NAMES, "unit": ["sales", "legal"], "day": ["mon", "tue"], "note": ["urgent"]},
    [
        RequestType("meet", ("name", "guest", "day"), ("note",)),
        RequestType("find", ("name", "unit")),
        RequestType("list", ("day",)),
    ],
    [Constraint.of_pairs("name", "unit", [("name0", "sales"), ("name1", "legal")])],
)
QUIET, NOISY = Accuracy(0.95), Accuracy(0.6)


def heard(**values):
    return Belief().hearing({slot: Held(value, 0.9) for slot, value in values.items()}, DIARY)


def test_a_quiet_room_gets_one_read_back_and_a_noisy_one_several():
    belief = heard(request="meet", name="name5", guest="name6", day="mon")
    assert plan_move(belief, DIARY, QUIET).slots == (REQUEST, "name", "guest", "day")
    assert not {"name", "guest"} <= set(plan_move(belief, DIARY, NOISY).slots)


def test_what_is_missing_is_asked_for_together_and_before_any_read_back():
    move = plan_move(heard(request="meet", name="name5"), DIARY, QUIET)
    assert (move.kind, move.slots) == ("ask", ("guest", "day"))


def test_a_value_that_the_constraints_imply_is_read_back_and_not_asked_for():
    move = plan_move(heard(request="find", name="name1"), DIARY, QUIET)
    assert (move.kind, move.values["unit"]) == ("confirm", "legal")


def test_a_constraint_shrinks_vocabularies_both_ways():
    assert DIARY.candidates("unit", {"name": "name0"}) == ["sales"]
    assert "name0" not in DIARY.candidates("name", {"unit": "legal"})
    assert "name7" in DIARY.candidates("name", {"unit": "legal"})


def test_a_later_value_puts_out_one_that_it_cannot_go_with():
    belief = heard(name="name0", unit="legal")
    assert (belief.values, belief.wanted) == ({"unit": "legal"}, {"name"})


def test_relevance_is_the_papers():
    chances = request_chances(heard(day="mon"), DIARY)
    # Two requests accept a day. With the request's type, one needs four things and the other two.
    assert chances["list"] / chances["meet"] == pytest.approx((0.45 / 2 + 0.01) / (0.45 / 4 + 0.01))
    assert chances["find"] < 0.05


def test_the_request_is_guessed_when_the_values_tell_and_asked_for_when_they_do_not():
    assert plan_move(heard(unit="sales", name="name0"), DIARY, QUIET).values[REQUEST] == "find"
    assert plan_move(Belief(), DIARY, QUIET).slots == (REQUEST,)


def test_nothing_is_done_until_every_value_has_been_agreed_to():
    belief = heard(request="meet", name="name5", guest="name6", day="mon")
    belief = belief.agreeing(plan_move(belief, DIARY, QUIET), DIARY)
    assert plan_move(belief, DIARY, QUIET).kind == "done"
    move = plan_move(belief.hearing({"note": Held("urgent", 0.99)}, DIARY), DIARY, QUIET)
    assert (move.kind, move.slots) == ("confirm", ("note",))


def test_a_bare_no_to_several_values_asks_which_is_wrong():
    belief = heard(request="list", day="mon")
    assert plan_move(belief.denying(plan_move(belief, DIARY, QUIET)), DIARY, QUIET).kind == "mend"
