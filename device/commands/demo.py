"""`tsuyaku demo`"""

import asyncio
from functools import partial
from pathlib import Path
from typing import Annotated

import typer
from rich.console import Console
from rich.text import Text


def demo(
    out: Annotated[Path, typer.Option(help="Where to write what the device says.")] = Path("demo-output"),
) -> None:
    """Play a short, synthesised desk conversation through the real event loop. Needs no sound card."""
    from tsuyaku.device.demo import Players, RecordingSpeaker, ScriptedMicrophone
    from tsuyaku.device.interpreter import Interpreter
    from tsuyaku.device.loop import Device
    from tsuyaku.device.transcript import print_notice

    console = Console(highlight=False, soft_wrap=True)
    console.print(
        "A hotel desk. Both speakers are synthetic: their lines are synthesised now, and then heard."
    )

    def announce(language: str, text: str) -> None:
        console.print(Text.assemble(("\nstaff     " if language == "ja" else "\nguest     ", "cyan"), text))

    async def play() -> list[Path]:
        microphone, speaker = ScriptedMicrophone(), RecordingSpeaker()
        device = Device(Interpreter(), microphone, speaker)
        device.subscribe(partial(print_notice, console))
        running = asyncio.create_task(device.run())
        playing = asyncio.create_task(Players(device, microphone, speaker).play(out, announce))
        [first, *_], _ = await asyncio.wait([running, playing], return_when=asyncio.FIRST_COMPLETED)
        first.result()  # The device ends only by failing.
        return playing.result()

    saved = asyncio.run(play())
    console.print(Text(f"\nWhat the device said is in {len(saved)} WAV files in {out}"))
