"""`tsuyaku doctor`"""

import asyncio
from dataclasses import asdict

import typer

from tsuyaku.device.commands.batch import AsJson, as_line


def doctor(as_json: AsJson = False) -> None:
    """Check the disk, models, microphone, speaker, echo, pins and camera. Stop the device first."""
    from tsuyaku.device.checkup import check_up
    from tsuyaku.device.parts import Parts

    async def examine() -> bool:
        healthy = True
        async for finding in check_up(Parts()):
            line = f"{finding.check:<12}{finding.verdict:<13}{finding.detail}"
            print(as_line(asdict(finding)) if as_json else line)
            healthy &= finding.verdict != "failed"
        return healthy

    if not asyncio.run(examine()):
        raise typer.Exit(1)
