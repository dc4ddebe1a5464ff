"""`tsuyaku interpret`"""

import itertools
from pathlib import Path
from typing import Annotated

import typer

from tsuyaku.device.commands.batch import AsJson, AudioFiles, From, Record, Separately, each_input
from tsuyaku.device.commands.translate import record_of, with_warning
from tsuyaku.device.stopwatch import Stopwatch


def interpret(
    files: AudioFiles,
    out: Annotated[Path | None, typer.Option(help="Write what the device says here, as WAV files.")] = None,
    language: From = None,
    as_json: AsJson = False,
    separately: Separately = False,
) -> None:
    """Interpret recorded turns of a conversation."""
    from tsuyaku.device.interpreter import Interpreter
    from tsuyaku.models.voices import Sound

    interpreter, stopwatch = Interpreter(), Stopwatch()
    taken = {path.resolve() for path in files}  # No reply may overwrite an input, or another reply.

    def work(path: Path) -> Record:
        if separately:
            interpreter.reset()
        turn, target = interpreter.interpret(path, language), None
        if out and turn.spoken:
            stem = f"{path.stem}.{'question' if turn.question else turn.spoken[-1].language}"
            names = (out / f"{stem}{f'.{count}' * (count > 1)}.wav" for count in itertools.count(1))
            target = next(name for name in names if name.resolve() not in taken)
            taken.add(target.resolve())
            with stopwatch.stage("speak"):
                sounds = [interpreter.speak(each.text, each.language, each.speed) for each in turn.spoken]
            Sound.joined(sounds).save(target)
        audio = str(target) if target else None
        return {"heard": turn.heard, **record_of(turn), "audio": audio, "ms": turn.ms | stopwatch.take()}

    def show(record: Record) -> str:
        return f"{record['file']}: {record['heard'] or '(no speech)'}\n  {with_warning(record)}"

    each_input(files, "file", work, show, as_json)
