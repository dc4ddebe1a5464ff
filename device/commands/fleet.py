"""`tsuyaku fleet`"""

import asyncio
import contextlib
import json
import time
from collections.abc import Sequence
from typing import TYPE_CHECKING, Annotated

import typer

from tsuyaku.device.commands.batch import AsJson, Record, as_line
from tsuyaku.device.commands.phrasebook import File, Glossary
from tsuyaku.models.errors import TsuyakuError

if TYPE_CHECKING:
    from tsuyaku.device.fleet.manager import Manager

app = typer.Typer(help="Manage many kiosks through their MQTT broker.", no_args_is_help=True)
Wait = Annotated[float, typer.Option(min=0, max=3600, help="Seconds to wait for the kiosks' answers.")]
_RETRY = 5  # Seconds.


@app.command()
def status(as_json: AsJson = False) -> None:
    """List the kiosks, with their states and faults."""
    for kiosk in asyncio.run(_manager().status()):
        health = kiosk["health"] or {}
        state = health.get("state", "online") if kiosk["online"] else "offline"
        faults = as_line(health["faults"]) if health.get("faults") else ""
        typer.echo(as_line(kiosk) if as_json else _line(kiosk["kiosk"], state, faults))


@app.command()
def send(
    command: Annotated[str, typer.Argument(help="Such as left, typed, hands_free or resend.")],
    fields: Annotated[
        list[str] | None, typer.Argument(help="Such as on=false.", metavar="NAME=VALUE...")
    ] = None,
    to: Annotated[str | None, typer.Option(help="A kiosk's name.")] = None,
    everyone: Annotated[bool, typer.Option("--all", help="Every kiosk that is online.")] = False,
    wait: Wait = 10,
    as_json: AsJson = False,
) -> None:
    """Send a command."""
    if everyone == (to is not None):
        raise TsuyakuError("give either --to NAME or --all")
    message = dict(map(_field, fields or ())) | {"type": command}
    answers = asyncio.run(_manager().send(message, to, wait))
    if not answers:
        raise TsuyakuError("no kiosk is online")
    _show(answers, as_json)


@app.command()
def publish(file: File, glossary: Glossary = False, wait: Wait = 60, as_json: AsJson = False) -> None:
    """Give every kiosk these phrases, in place of those published before."""
    from tsuyaku.device.own_phrases import Kind, check_file

    kind: Kind = "glossary" if glossary else "phrases"
    manager, rows = _manager(), check_file(file, kind)
    answers = asyncio.run(manager.publish(rows, kind, wait))
    typer.echo(f"Published {len(rows)} rows. A kiosk that is away gets them when it is back.", err=True)
    _show(answers, as_json)


@app.command()
def withdraw(glossary: Glossary = False, wait: Wait = 60, as_json: AsJson = False) -> None:
    """Take the published phrases off every kiosk."""
    _show(asyncio.run(_manager().publish([], "glossary" if glossary else "phrases", wait)), as_json)


@app.command()
def results() -> None:
    """Print task results as they come, one JSON object a line, until stopped."""
    from tsuyaku.device.fleet.link import BrokerError, RefusedError

    manager, known = _manager(), None
    while True:
        try:
            asyncio.run(manager.collect(lambda result: print(as_line(result), flush=True)))
        except RefusedError:
            raise
        except BrokerError as error:
            if str(error) != known:
                typer.echo(f"tsuyaku: {error}; trying again", err=True)
            known = str(error)
        time.sleep(_RETRY)


def _manager() -> "Manager":
    from tsuyaku.device.fleet.manager import Manager
    from tsuyaku.device.settings import load_settings

    return Manager(load_settings().fleet)


def _field(given: str) -> tuple[str, object]:
    name, equals, value = given.partition("=")
    if not equals:
        raise TsuyakuError(f"{given!r} should be NAME=VALUE")
    if name != "text":  # "text=305" is words, and "after=305" a number.
        with contextlib.suppress(ValueError):
            return name, json.loads(value)
    return name, value


def _show(answers: Sequence[Record], as_json: bool) -> None:
    for answer in answers:
        typer.echo(as_line(answer) if as_json else _line(answer["kiosk"], answer["error"] or "ok"))
    if any(answer["error"] for answer in answers):
        raise typer.Exit(1)


def _line(*cells: object) -> str:
    """They come from the network, so they may not steer the terminal."""
    return "\t".join("".join(filter(str.isprintable, str(cell))) for cell in cells if cell)
