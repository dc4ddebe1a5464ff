"""`tsuyaku hil`"""

import asyncio
from pathlib import Path
from typing import Annotated

import typer

from tsuyaku.models.errors import TsuyakuError


def hil(
    files: Annotated[
        list[Path] | None, typer.Argument(help="Scenario files. By default, the built-in ones.")
    ] = None,
    bench: Annotated[
        Path | None, typer.Option(help="A real bench's file. By default, a virtual bench.")
    ] = None,
    only: Annotated[str, typer.Option(help="Play only the scenarios with this in their name.")] = "",
    junit: Annotated[Path | None, typer.Option(help="Write a JUnit report here.")] = None,
    limit: Annotated[float, typer.Option(min=0.1, max=600, help="Seconds allowed for a recovery.")] = 5,
    kills: Annotated[int, typer.Option(min=1, help="How many times to kill the device.")] = 100,
    seed: Annotated[int, typer.Option(help="Chooses the moments of the kills.")] = 0,
    attempts: Annotated[int, typer.Option(min=1, max=10, help="Tries for each scenario.")] = 1,
) -> None:
    """Play scenarios into a real device's microphone and buttons, and check its speaker and lights."""
    from tsuyaku.device.hil.performance import Options
    from tsuyaku.device.hil.report import Outcome, as_junit
    from tsuyaku.device.hil.rig import open_rig
    from tsuyaku.device.hil.scenario import BUILT_IN, read_scenarios
    from tsuyaku.device.parts import Parts
    from tsuyaku.models.atomic import write_atomically

    paths = files or sorted(BUILT_IN.glob("*.yaml"))
    scenarios = [each for path in paths for each in read_scenarios(path) if only.lower() in each.name.lower()]
    if not scenarios:
        raise TsuyakuError(f"no scenario has {only!r} in its name")
    outcomes: list[Outcome] = []

    def progress(outcome: Outcome) -> None:
        typer.echo(f"so far: {outcome}", err=True)

    async def play() -> None:
        async with open_rig(Parts(), bench, Options(limit, kills, seed, attempts, progress)) as rig:
            for scenario in scenarios:
                outcomes.append(await rig.play(scenario))
                print(outcomes[-1])
                if junit:
                    write_atomically(junit, as_junit(outcomes, rig.bench.name))

    asyncio.run(play())
    if any(outcome.failure for outcome in outcomes):
        raise typer.Exit(1)
