"""What the commands that take a list of inputs have in common."""

import codecs
import io
import json
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping
from pathlib import Path
from typing import Annotated, Any, TypeVar

import typer

from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.text.language import Language

T = TypeVar("T")
Record = Mapping[str, Any]

AsJson = Annotated[bool, typer.Option("--json", help="Print one JSON object a line.")]
Separately = Annotated[bool, typer.Option("--separately", help="Make each input its own conversation.")]
From = Annotated[Language | None, typer.Option("--from", help="The language, instead of detecting it.")]
AudioFiles = Annotated[
    list[Path], typer.Argument(help="Audio or video files.", metavar="AUDIO...", readable=False)
]
Texts = Annotated[
    list[str] | None, typer.Argument(help="With none, standard input is read a line at a time.")
]


def each_input(
    inputs: Iterable[T], key: str, work: Callable[[T], Record], show: Callable[[Record], str], as_json: bool
) -> None:
    """Print a record for each input, which is named under `key`. One that fails does not stop the rest."""
    failed = False
    for given in inputs:
        try:
            record = {key: str(given), **work(given)}
        except TsuyakuError as error:
            record, failed = {key: str(given), "error": str(error)}, True
            print(f"tsuyaku: {error}", file=sys.stderr)
        if as_json or "error" not in record:
            print(as_line(record) if as_json else show(record))
    if failed:
        raise typer.Exit(1)


def as_line(record: Record) -> str:
    # These three are line breaks to many readers, though not to JSON.
    line = json.dumps(record, ensure_ascii=False)
    return line.translate({code: f"\\u{code:04x}" for code in (0x85, 0x2028, 0x2029)})


def texts_or_stdin(texts: list[str] | None) -> Iterator[str]:
    """Standard input may be UTF-8, UTF-16 with its mark, or CP932, as Windows saves text."""
    if texts:
        yield from texts
        return
    stream = sys.stdin.buffer
    if isinstance(stream, io.BufferedReader) and stream.peek(2)[:2] in (
        codecs.BOM_UTF16_LE,
        codecs.BOM_UTF16_BE,
    ):
        yield from (line.rstrip("\n") for line in io.TextIOWrapper(stream, "utf-16", errors="replace"))
        return
    for chunk in stream:
        for line in chunk.splitlines():
            try:
                yield line.decode("utf-8-sig")
            except UnicodeDecodeError:
                yield line.decode("cp932", errors="replace")
