"""`tsuyaku task`"""

import sys
from collections.abc import Mapping
from dataclasses import asdict, replace
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from tsuyaku.device.commands.batch import AsJson, AudioFiles, From, Record, Separately, as_line, each_input
from tsuyaku.device.settings import default_home, load_settings
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.text.language import Language

if TYPE_CHECKING:
    from tsuyaku.device.tasks.store import TaskStore
    from tsuyaku.dialogue.tasks.examples import Example
    from tsuyaku.dialogue.tasks.task import Task

app = typer.Typer(no_args_is_help=True, help="Orders, bookings and searches that the kiosk takes by itself.")
results = typer.Typer(no_args_is_help=True, help="What visitors have asked for.")
examples = typer.Typer(no_args_is_help=True, help="What operators have taught the kiosk.")
app.add_typer(results, name="results")
app.add_typer(examples, name="examples")

TaskName = Annotated[str, typer.Argument(metavar="TASK", help="A task's name, or its YAML file.")]
OfTask = Annotated[str | None, typer.Option("--task", help="Only this task's.")]
Numbers = Annotated[list[int], typer.Argument(metavar="NUMBER...")]


@app.command()
def check(
    names: Annotated[
        list[str] | None, typer.Argument(metavar="[TASK]...", help="By default, all tasks.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Check task files, and name the line of each mistake."""
    from tsuyaku.device.tasks.library import task_files
    from tsuyaku.dialogue.tasks.source import TaskFileError

    failed = False
    for name in names or task_files(default_home()):
        try:
            task = _task(name)
        except TsuyakuError as error:
            failed, mistakes = True, error.mistakes if isinstance(error, TaskFileError) else []
            print("\n".join(map(str, mistakes)) or f"tsuyaku: {error}", file=sys.stderr)
            listed = [asdict(each) | {"file": str(each.file)} for each in mistakes]
            if as_json:
                print(as_line({"task": name, "error": str(error), "mistakes": listed}))
            continue
        values = {name: len(slot.wordings) for name, slot in task.slots.items()}
        rows = len(task.table.rows) if task.table else 0
        record = {
            "task": task.name,
            "file": str(task.path),
            "requests": [*task.requests],
            "slots": values,
            "rows": rows,
        }
        counts = f"requests {len(task.requests)}, slots {len(values)}, rows {rows}"
        print(as_line(record) if as_json else f"{task.name}: no mistakes ({counts})")
    if failed:
        raise typer.Exit(1)


@app.command()
def understand(
    name: TaskName, files: AudioFiles, language: From = None, as_json: AsJson = False, _: Separately = False
) -> None:
    """Find the request in each recording, as at its first hearing. Each always stands alone."""
    from tsuyaku.device.parts import Parts
    from tsuyaku.device.tasks.recordings import understand_file
    from tsuyaku.dialogue.tasks.hearing import Listener
    from tsuyaku.dialogue.tasks.reading import Reader

    task, parts = _task(name), Parts()
    listener = Listener(Reader(task, parts.analyser, _store().examples(task.name)))

    def work(path: Path) -> Record:
        if (heard := understand_file(path, listener, parts, language)) is None:
            return {"intent": None, "slots": {}, "decision": "ignore", "language": None, "heard": ""}
        found = {"intent": heard.request, "slots": heard.slots, "decision": heard.decision}
        return found | {"language": heard.language, "heard": heard.text}

    def show(record: Record) -> str:
        request = f"{record['intent']} {_pairs(record['slots'])}" if record["intent"] else "out of scope"
        return f"{record['file']}: {record['heard'] or '(no speech)'}\n  {request} ({record['decision']})"

    each_input(files, "file", work, show, as_json)


@app.command()
def talk(
    name: TaskName,
    texts: Annotated[list[str] | None, typer.Argument(help="With none, standard input is read.")] = None,
    language: From = None,
) -> None:
    """Try a task by typing the visitor's side. Nothing is stored."""
    from tsuyaku.device.commands.batch import texts_or_stdin
    from tsuyaku.device.tasks.rehearsal import rehearse

    for line in rehearse(_task(name), _store().examples(), texts_or_stdin(texts), language):
        print(line)


@app.command()
def simulate(
    name: TaskName,
    accuracy: Annotated[float, typer.Option(help="Of the recogniser, among 500 words: 0.05 to 1.")] = 0.85,
    policy: Literal["planner", "naive"] = "planner",
    dialogues: Annotated[int, typer.Option(min=1, max=100_000)] = 1000,
    seed: int = 0,
    as_json: AsJson = False,
) -> None:
    """Count the turns that simulated users need."""
    from tsuyaku.dialogue.planning import simulation

    if not 0.05 <= accuracy <= 1:
        raise TsuyakuError(f"--accuracy should be from 0.05 to 1, not {accuracy:g}")
    task = _task(name)
    summary = simulation.simulate(task.domain, simulation.POLICIES[policy], accuracy, dialogues, seed)
    if as_json:
        print(as_line({"task": task.name, "policy": policy, "accuracy": accuracy, **asdict(summary)}))
    else:
        print(
            f"{summary.dialogues} dialogues: {summary.mean_turns:.2f} turns, variance {summary.variance:.2f},"
            f" {summary.success:.1%} right, {summary.wrong} wrong"
        )


@results.command("list")
def list_results(
    task: OfTask = None,
    waiting: Annotated[bool, typer.Option("--waiting", help="Only those not yet dealt with.")] = False,
    most: Annotated[int, typer.Option(min=1)] = 100,
    language: Annotated[
        Language | None, typer.Option("--in", help="By default, the staff's language.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """List results, newest first. A * marks one that is waiting."""
    language = language or load_settings().venue.staff_language
    for each in _store().results(task=task, waiting=waiting, most=most):
        at = datetime.fromtimestamp(each.at).astimezone()
        record = {"number": each.number, "at": at.isoformat(timespec="seconds"), "handled": each.handled}
        mark = " " if each.handled else "*"
        line = f"{mark}{each.number:4}  {at:%Y-%m-%d %H:%M}  {each.result.summary[language]}"
        print(as_line(record | asdict(each.result)) if as_json else line)


@results.command("edit")
def edit_results(numbers: Numbers, handled: Annotated[bool, typer.Option("--handled/--waiting")]) -> None:
    """Mark results as dealt with, or as waiting again."""
    for number in numbers:
        _store().mark_handled(number, handled)


@results.command("delete")
def delete_results(numbers: Numbers) -> None:
    """Erase results."""
    for number in numbers:
        _store().delete_result(number)


@examples.command("list")
def list_examples(task: OfTask = None, as_json: AsJson = False) -> None:
    """List the examples that operators' turns have made."""
    for example in _store().examples(task):
        _print_example(example, as_json)


@examples.command("edit")
def edit_example(
    number: int,
    text: Annotated[str | None, typer.Option(help="The visitor's words.")] = None,
    request: Annotated[str | None, typer.Option(help="Empty for a reply alone.")] = None,
    slot: Annotated[list[str] | None, typer.Option(metavar="NAME=VALUE", help="NAME= removes one.")] = None,
    reply: Annotated[str | None, typer.Option(help="Empty for the task's own.")] = None,
    as_json: AsJson = False,
) -> None:
    """Change an example. A running kiosk uses it from its next dialogue."""
    from tsuyaku.device.tasks.operator import edited

    if wrong := [each for each in slot or () if "=" not in each]:
        raise TsuyakuError(f"--slot should be NAME=VALUE, not {wrong[0]}")
    old = _store().example(number)
    slots = ({} if request == "" else old.slots) | dict(each.split("=", 1) for each in slot or ())
    new = replace(
        old,
        text=old.text if text is None else text,
        request=old.request if request is None else request or None,
        slots={name: value for name, value in slots.items() if value},
        reply=old.reply if reply is None else reply,
    )
    new = edited(old, new, _task(old.task))
    _store().replace_example(new)
    _print_example(new, as_json)


@examples.command("delete")
def delete_examples(numbers: Numbers) -> None:
    """Erase examples."""
    for number in numbers:
        _store().delete_example(number)


def _task(name: str) -> "Task":
    from tsuyaku.device.tasks.library import find_task

    return find_task(name, default_home())


def _store() -> "TaskStore":
    from tsuyaku.device.tasks.store import TaskStore

    return TaskStore(default_home())


def _pairs(slots: Mapping[str, str]) -> str:
    return ", ".join(f"{name}={value}" for name, value in slots.items())


def _print_example(example: "Example", as_json: bool) -> None:
    query = f"{example.request} {_pairs(example.slots)}" if example.request else "no query"
    reply = example.reply or "the usual reply"
    line = f"{example.id:4}  {example.task}  {example.text}\n      {query}\n      {reply}"
    print(as_line(asdict(example)) if as_json else line)
