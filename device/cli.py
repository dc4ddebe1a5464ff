"""The command line."""

import io
import os
import sys
from importlib.metadata import version
from typing import Annotated

import typer

from tsuyaku.device.commands import (
    analyze,
    blog,
    demo,
    doctor,
    fleet,
    hil,
    interpret,
    models,
    phrasebook,
    run,
    task,
    transcribe,
    translate,
)
from tsuyaku.hardware.errors import HardwareError
from tsuyaku.models.errors import TsuyakuError

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
for command in (
    run.run,
    demo.demo,
    transcribe.transcribe,
    interpret.interpret,
    translate.translate,
    analyze.analyze,
    doctor.doctor,
    hil.hil,
):
    app.command()(command)
app.add_typer(phrasebook.app, name="phrasebook")
app.add_typer(task.app, name="task")
app.add_typer(blog.app, name="blog")
app.add_typer(fleet.app, name="fleet")
app.add_typer(models.app, name="models")


def _show_version(wanted: bool) -> None:
    if wanted:
        print(version("tsuyaku"))
        raise typer.Exit


@app.callback()
def tsuyaku(
    _: Annotated[bool, typer.Option("--version", callback=_show_version, help="Show the version.")] = False,
) -> None:
    """An offline Japanese-English speech interpreter."""


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # Japanese must get out whatever the locale.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", line_buffering=True)
    try:
        app()
    except (TsuyakuError, HardwareError) as error:
        sys.exit(f"tsuyaku: {error}")
    except BrokenPipeError:  # The reader, such as `head`, has had enough.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)
