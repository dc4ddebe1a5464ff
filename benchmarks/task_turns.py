"""Turns with the planner and the naive policy, and the time to plan: python -m benchmarks.task_turns"""

import argparse
import random
import time
from pathlib import Path
from statistics import fmean, median

from benchmarks.task_plot import Curves, draw
from tsuyaku.dialogue.planning.accuracy import Accuracy
from tsuyaku.dialogue.planning.belief import Belief, Held
from tsuyaku.dialogue.planning.domain import Constraint, Domain, RequestType
from tsuyaku.dialogue.planning.planner import plan_move
from tsuyaku.dialogue.planning.simulation import POLICIES, simulate
from tsuyaku.dialogue.tasks.loading import SHIPPED, load_task

ACCURACIES = [percent / 100 for percent in range(65, 101, 5)]


def words(name: str, count: int) -> list[str]:
    return [f"{name}{number}" for number in range(count)]


def papers_task() -> Domain:
    """The paper gives only the counts of requests, attributes, people, surnames and departments.

    The rest is our guess at a diary. The type of request counts as one of the six attributes.
    """
    chance = random.Random(0)
    surnames, departments = words("surname", 1000), words("department", 300)
    people = zip(surnames * 3, chance.sample(departments * 10, 3000), strict=True)
    values = {"surname": surnames, "department": departments}
    values |= {"day": words("day", 31), "time": words("time", 24), "room": words("room", 20)}
    requests = [
        RequestType("make", ("surname", "department", "day", "time", "room")),
        RequestType("change", ("surname", "department", "day", "time")),
        RequestType("cancel", ("day", "time")),
        RequestType("schedule", ("day",)),
        RequestType("extension", ("surname", "department")),
        RequestType("vacancy", ("room", "day", "time")),
    ]
    return Domain(values, requests, [Constraint.of_pairs("surname", "department", people)])


def report_turns(name: str, domain: Domain, dialogues: int) -> Curves:
    curves = {
        policy: [simulate(domain, move, accuracy, dialogues) for accuracy in ACCURACIES]
        for policy, move in POLICIES.items()
    }
    print(f"{name}: accuracy, then mean turns and variance for the planner and for the naive policy")
    pairs = list(zip(curves["planner"], curves["naive"], strict=True))
    for accuracy, (ours, naive) in zip(ACCURACIES, pairs, strict=True):
        print(
            f"  {accuracy:.2f}  {ours.mean_turns:5.2f} {ours.variance:6.2f}"
            f"  {naive.mean_turns:5.2f} {naive.variance:6.2f}"
        )
    saved = [1 - ours.mean_turns / naive.mean_turns for ours, naive in pairs]
    print(
        f"  {fmean(saved):.1%} fewer turns, at least {min(saved):.1%};"
        f" {sum(each.wrong for each in curves['planner'])} wrong requests;"
        f" success at least {min(each.success for each in curves['planner']):.1%}"
    )
    return curves


def report_speed() -> None:
    """The hard case: 20 requests that are all likely, each with 9 to 12 of the slots, and nothing cached."""
    chance, times = random.Random(0), []
    for _ in range(200):
        values = {slot: words(slot, chance.randint(5, 1000)) for slot in words("slot", 12)}
        slots = list(values)
        requests = [
            RequestType(name, tuple(chance.sample(slots, chance.randint(9, 12))))
            for name in words("request", 20)
        ]
        constraints = [
            Constraint.of_pairs(
                one, other, zip(values[one] * 3, chance.choices(values[other], k=3000), strict=False)
            )
            for one, other in (slots[:2], slots[2:4])
        ]
        domain = Domain(values, requests, constraints)
        belief = Belief({slot: Held(values[slot][0], 0.7) for slot in chance.sample(slots, 6)})
        began = time.thread_time()
        plan_move(belief, domain, Accuracy(chance.uniform(0.65, 1)))
        times.append(1000 * (time.thread_time() - began))
    print(f"12 slots, 20 requests: median {median(times):.1f} ms of CPU, worst {max(times):.1f} ms")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--dialogues", type=int, default=1000)
    parser.add_argument("--plot", type=Path, help="write the curves to this SVG file")
    options = parser.parse_args()
    report_speed()
    domains = {"the paper's task": papers_task()}
    domains |= {path.stem: load_task(path).domain for path in sorted(SHIPPED.glob("*.yaml"))}
    curves = {name: report_turns(name, domain, options.dialogues) for name, domain in domains.items()}
    if options.plot:
        options.plot.write_text(draw(curves, ACCURACIES), encoding="utf-8")


if __name__ == "__main__":
    main()
