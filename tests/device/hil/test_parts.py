import contextlib
import json
import re
import sys
from pathlib import Path

import gpiozero
import pytest
from gpiozero.pins.mock import MockFactory
from hypothesis import given
from hypothesis import strategies as st
from junitparser import JUnitXml

from tsuyaku.device import wire
from tsuyaku.device.hil.bench import RealBench
from tsuyaku.device.hil.ledger import check_stored
from tsuyaku.device.hil.report import Outcome, Unequipped, Unmet, as_junit
from tsuyaku.device.hil.scenario import read_scenarios
from tsuyaku.device.settings import Settings
from tsuyaku.device.tasks.store import TaskStore
from tsuyaku.dialogue.tasks.events import Result
from tsuyaku.models.errors import TsuyakuError

MANUAL = Path(__file__).parents[3] / "docs/hil.md"


def example(kind):
    return re.search(rf"^```{kind}\n(.*?)^```", MANUAL.read_text("utf-8"), re.M | re.S)[1]


def test_the_manuals_scenario_reads_and_yes_is_a_button(tmp_path):
    (tmp_path / "own.yaml").write_text(example("yaml"), "utf-8")
    [scenario] = read_scenarios(tmp_path / "own.yaml")
    assert ("press", "yes") in [step.action for step in scenario.steps]


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("", "should be a list"),
        ("- {name: a, steps: [press: maybe]}", "scenario 1, steps 1 press"),
        ("- {name: a, steps: [wait: 1, {wait: 1, quiet: 1}]}", "steps 2: a step should do exactly one"),
        ("- {name: a, steps: [wait: nan]}", "wait"),
        ("- &a {name: a, steps: [wait: 1]}\n- *a", "aliases"),
        ("[" * 5000, "own.yaml"),
    ],
    ids=range(6),
)
def test_a_mistake_is_named(text, named, tmp_path):
    (tmp_path / "own.yaml").write_text(text)
    with pytest.raises(TsuyakuError, match=named):
        read_scenarios(tmp_path / "own.yaml")


@given(
    st.lists(
        st.sampled_from(["- ", "name: ", "steps: ", "say: ", "[", "]", "{", "}", "ja", "\n", "? ", "\0"])
    )
)
def test_any_file_is_read_or_refused(tmp_path_factory, pieces):
    path = tmp_path_factory.getbasetemp() / "any.yaml"
    path.write_text("".join(pieces))
    with contextlib.suppress(TsuyakuError):
        assert all(scenario.steps for scenario in read_scenarios(path))


def test_a_real_reader_accepts_the_report():
    outcomes = [
        Outcome("a", recoveries=[1.0]),
        Outcome("b", failure="<駅>\0"),
        Outcome("c", skipped="no pin"),
    ]
    [suite] = JUnitXml.fromstring(as_junit(outcomes, "bench"))
    assert (suite.tests, suite.failures, suite.skipped) == (3, 1, 1)
    assert list(suite)[1].result[0].message == "<駅> "


def test_the_ledger_notices_a_lost_result(parts, tmp_path):
    store = TaskStore(tmp_path)
    events = [wire.encode(store.add_result(Result("coffee", "order", "en", {}, {"en": "Tea"}), 90))]
    assert check_stored(events, tmp_path, parts)["results_acknowledged"] == 1
    store.delete_result(1)
    with pytest.raises(Unmet, match="lost: result 1"):
        check_stored(events, tmp_path, parts)


def test_the_manuals_bench_works_its_pins_and_runs_its_commands(tmp_path, monkeypatch):
    touch = [sys.executable, "-c", f"open({str(tmp_path / 'stalled')!r}, 'w')"]
    commands = f'[troubles."stalled stream"]\ncause = {json.dumps(touch)}\n'
    (tmp_path / "bench.toml").write_text(example("toml") + commands)
    with MockFactory() as pins:
        monkeypatch.setattr(gpiozero.Device, "pin_factory", pins)
        with contextlib.closing(RealBench(tmp_path / "bench.toml", Settings())) as bench:
            assert pins.pin(20).state
            bench.set_button("yes", True)
            assert not pins.pin(20).state
            pins.pin(7).drive_high()
            assert [name for name, lit in bench.lit().items() if lit] == ["listening"]
            bench.set_trouble("stalled stream", True)
            assert (tmp_path / "stalled").exists()
            with pytest.raises(Unequipped):
                bench.set_trouble("late echo", True)
