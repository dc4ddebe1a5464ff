from itertools import combinations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tsuyaku.dialogue.planning.accuracy import Accuracy
from tsuyaku.dialogue.planning.domain import GENERAL_WORDS
from tsuyaku.dialogue.planning.grouping import Unsettled, best_grouping


def cost(group, settled, accuracy):
    sizes = [
        min([item.vocabulary, *(size for slot, size in item.narrowed if slot in settled)]) for item in group
    ]
    turns = accuracy.turns_to_ask if any(item.missing for item in group) else accuracy.turns_to_confirm
    return turns(GENERAL_WORDS + sum(sizes))


def by_brute_force(items, accuracy, settled=frozenset()):
    return min(
        (
            cost(group, settled, accuracy)
            + by_brute_force(
                [each for each in items if each not in group],
                accuracy,
                settled | {each.slot for each in group},
            )
            for size in range(1, len(items) + 1)
            for group in combinations(items, size)
        ),
        default=0,
    )


@st.composite
def item_lists(draw):
    names = "abcde"[: draw(st.integers(1, 5))]
    items = []
    for name in names:
        givens = draw(st.sets(st.sampled_from(names), max_size=2)) - {name}
        narrowed = tuple((each, draw(st.integers(1, 50))) for each in sorted(givens))
        items.append(Unsettled(name, draw(st.booleans()), draw(st.integers(1, 1500)), narrowed))
    return tuple(items)


@settings(max_examples=60)
@given(item_lists(), st.floats(0.6, 1))
def test_no_order_of_any_partition_is_better(items, base):
    grouping = best_grouping(items, Accuracy(base))
    assert grouping.turns == pytest.approx(by_brute_force(items, Accuracy(base)), rel=1e-3)
    assert sorted(slot for group in grouping.groups for slot in group) == [item.slot for item in items]


def test_what_narrows_a_big_vocabulary_is_settled_first():
    items = (Unsettled("surname", False, 3000, (("department", 10),)), Unsettled("department", False, 300))
    assert best_grouping(items, Accuracy(0.7)).groups == (("department",), ("surname",))
    assert best_grouping(items, Accuracy(0.98)).groups == (("surname", "department"),)


def test_in_the_worst_noise_big_vocabularies_are_still_kept_apart():
    items = (Unsettled("code", False, 1000), Unsettled("date", False, 400))
    assert len(best_grouping(items, Accuracy(0.05)).groups) == 2


def test_thirty_slots_are_all_planned_for():
    items = tuple(Unsettled(str(number), number % 2 == 0, 100 + number) for number in range(30))
    groups = best_grouping(items, Accuracy(0.65)).groups
    assert len(groups) > 1
    assert sorted(slot for group in groups for slot in group) == sorted(item.slot for item in items)
