import json
import re
import shlex
from pathlib import Path

import numpy as np
import pytest
import soundfile
from typer.testing import CliRunner

from tsuyaku.device.commands.task import app
from tsuyaku.device.tasks.library import enabled_tasks
from tsuyaku.device.tasks.store import TaskStore
from tsuyaku.dialogue.tasks.events import Result
from tsuyaku.dialogue.tasks.examples import Example
from tsuyaku.dialogue.tasks.loading import SHIPPED
from tsuyaku.models.audio import RATE

TUTORIAL = Path(__file__).parents[3] / "docs/task-tutorial.md"


@pytest.fixture
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("TSUYAKU_HOME", str(tmp_path))
    monkeypatch.chdir(tmp_path)
    return tmp_path


def run(*arguments):
    return CliRunner().invoke(app, [*map(str, arguments)])


def records(*arguments):
    return [json.loads(line) for line in run(*arguments, "--json").stdout.splitlines()]


def test_check_goes_on_after_a_file_with_a_mistake(home):
    text = (SHIPPED / "coffee.yaml").read_text(encoding="utf-8")
    (home / "bad.yaml").write_text(text.replace("needs: [coffeeDrink]", "needs: [drink]"), encoding="utf-8")
    bad, good = records("check", "bad.yaml", "nearby")
    assert bad["mistakes"][0]["line"] == text.splitlines().index("    needs: [coffeeDrink]") + 1
    assert good["rows"] == 16
    assert (run("check", "bad.yaml").exit_code, run("check").exit_code) == (1, 0)


def test_understand(home, say):
    pieces = [say("Can I get a small mocha,", "en"), np.zeros(2 * RATE), say("with brown sugar?", "en")]
    soundfile.write("order.wav", np.concatenate(pieces), RATE)
    soundfile.write("other.wav", say("The last train leaves from the second platform.", "en"), RATE)
    soundfile.write("silence.wav", np.zeros(RATE), RATE)
    order, other, silence, absent = records(
        "understand", "coffee", "order.wav", "other.wav", "silence.wav", "x.wav"
    )
    assert order["slots"] == {"size": "small", "coffeeDrink": "mocha", "sugarAmount": "brown sugar"}
    assert [(each["intent"], each["decision"]) for each in (order, other, silence)] == [
        ("orderDrink", "accept"),
        (None, "reject"),
        (None, "ignore"),
    ]
    assert "cannot be read" in absent["error"]


def test_simulate(home):
    [ours], [naive] = (
        records("simulate", "front-desk", "--accuracy", 0.8, "--policy", policy, "--dialogues", 50)
        for policy in ("planner", "naive")
    )
    assert (ours["dialogues"], ours["success"]) == (50, 1)
    assert ours["mean_turns"] < naive["mean_turns"]
    assert "--accuracy should be" in str(run("simulate", "coffee", "--accuracy", "nan").exception)
    assert "no task tea" in str(run("simulate", "tea").exception)


def test_results_are_listed_in_the_staffs_language_marked_and_deleted(home):
    TaskStore(home).add_result(Result("coffee", "orderDrink", "en", {}, {"en": "Latte", "ja": "ラテ"}), 90)
    assert re.fullmatch(r"\* +1 .* ラテ\n", run("results", "list").stdout)
    run("results", "edit", 1, "--handled")
    assert (records("results", "list", "--waiting"), len(records("results", "list"))) == ([], 1)
    run("results", "delete", 1)
    assert "no result 1" in str(run("results", "delete", 1).exception)


def test_examples_are_listed_edited_and_deleted(home):
    TaskStore(home).add_example(Example("nearby", "en", "I feel ill", "findPlace", {"category": "pharmacy"}))
    assert "not a value" in str(run("examples", "edit", 1, "--slot", "category=zoo").exception)
    run("examples", "edit", 1, "--slot", "category=病院", "--reply", "Go to Aoba Clinic.")
    [example] = records("examples", "list")
    assert (example["slots"], example["hits"]) == ({"category": "clinic"}, 1)
    run("examples", "delete", 1)
    assert records("examples", "list") == []


def test_the_tutorial_does_what_it_says(home):
    text = TUTORIAL.read_text(encoding="utf-8")
    (home / "tasks").mkdir()
    for path in (home / "amenities.yaml", home / "tasks/amenities.yaml"):
        path.write_text("".join(re.findall(r"```yaml\n(.*?)```", text, re.DOTALL)), encoding="utf-8")
    sessions = re.findall(r"^\$ tsuyaku task (.*)\n((?:[^$`].*\n)*)", text, re.MULTILINE)
    assert len(sessions) >= 4
    for command, output in sessions:
        assert run(*shlex.split(command)).stdout == output
    assert [task.name for task in enabled_tasks(None, home)][-1] == "amenities"
