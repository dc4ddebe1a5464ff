from dataclasses import replace

import pytest

from benchmarks.task_turns import papers_task
from tsuyaku.dialogue.planning.naive import naive_move
from tsuyaku.dialogue.planning.planner import plan_move
from tsuyaku.dialogue.planning.simulation import simulate

DOMAIN = papers_task()


@pytest.mark.parametrize("accuracy", [0.65, 1.0])
def test_the_planner_beats_the_naive_policy_and_does_nothing_wrong(accuracy):
    ours, naive = (simulate(DOMAIN, policy, accuracy, 150) for policy in (plan_move, naive_move))
    assert ours.mean_turns < 0.75 * naive.mean_turns
    assert ours.variance < naive.variance
    assert (ours.success, ours.wrong, naive.success) == (1, 0, 1)


def test_a_policy_that_skips_the_read_back_is_caught():
    def hasty(belief, domain, accuracy):
        move = plan_move(belief, domain, accuracy)
        return replace(move, kind="done", values=belief.values) if move.kind == "confirm" else move

    assert simulate(DOMAIN, hasty, 0.7, 100).wrong > 30


def test_a_seed_repeats():
    assert simulate(DOMAIN, plan_move, 0.8, 30, seed=4) == simulate(DOMAIN, plan_move, 0.8, 30, seed=4)
