"""Checking what is handed in for an entry, quickly and before anything is saved."""

from collections.abc import Sequence
from pathlib import Path

from tsuyaku.blog_export.entry import one_line, printable
from tsuyaku.blog_export.photos import clean_photo, is_photo
from tsuyaku.blog_export.recordings import probe
from tsuyaku.device.blog.sources import Kind
from tsuyaku.dialogue.phrasebook.exchange.decoding import decode
from tsuyaku.dialogue.phrasebook.exchange.rows import UnreadableError
from tsuyaku.models.audio import RATE
from tsuyaku.models.audio.files import read_audio
from tsuyaku.models.errors import TsuyakuError

LONGEST_TEXT = 10_000  # Characters: twice what a fast talker says in five minutes.
_MOST_FILES = 24
_LARGEST_FILE = 2 << 30
_LARGEST_TEXT_FILE = 1 << 20
_GRACE = 1.05  # A phone's "five minutes" is a little more.


def sort_files(files: Sequence[Path], longest_seconds: float) -> list[tuple[Path, Kind]]:
    """Each file with what it is. Text is known by its name, and the rest by content."""
    if len(files) > _MOST_FILES:
        raise TsuyakuError(f"an entry takes at most {_MOST_FILES} files, not {len(files)}")
    sorted_files, seconds = [], 0.0
    for path in files:
        kind, length = _examine(path, longest_seconds * _GRACE - seconds)
        sorted_files.append((path, kind))
        if (seconds := seconds + length) > longest_seconds * _GRACE:
            raise TsuyakuError(
                f"{path} makes the message longer than the limit of {longest_seconds:g} seconds"
            )
    kinds = [kind for _, kind in sorted_files]
    if "video" in kinds and kinds.count("video") + kinds.count("audio") > 1:
        raise TsuyakuError("an entry takes one video with sound, or audio files, but not more or both")
    return sorted_files


def _examine(path: Path, seconds_left: float) -> tuple[Kind, float]:
    if not path.is_file():
        raise TsuyakuError(f"{path} is not a file" if path.exists() else f"{path} does not exist")
    if not 0 < (size := path.stat().st_size) <= _LARGEST_FILE:
        raise TsuyakuError(f"{path} is larger than 2 GB" if size else f"{path} is empty")
    if path.suffix.lower() in (".txt", ".md"):
        return "text", 0
    if is_photo(path):
        clean_photo(path)
        return "photo", 0
    tracks = probe(path)
    if not tracks.audio and not tracks.video:
        raise TsuyakuError(f"{path} is not audio, video or a photo")
    seconds = tracks.seconds
    if tracks.audio and seconds <= seconds_left:
        # Reading it finds any damage, and the length of a file that does not state one.
        seconds = sum(map(len, read_audio(path))) / RATE
    return ("video" if tracks.audio else "clip") if tracks.video else "audio", seconds


def read_text(path: Path) -> str:
    """In any encoding that Japanese or English is saved in."""
    try:
        if path.stat().st_size > _LARGEST_TEXT_FILE:
            raise TsuyakuError(f"{path} is larger than 1 MB")
        return printable(decode(path.read_bytes()))
    except OSError as error:
        raise TsuyakuError(f"{path} cannot be read: {error.strerror}") from None
    except UnreadableError as error:
        raise TsuyakuError(f"{path}: {error}") from None


def checked_text(text: str) -> str:
    if len(text) > LONGEST_TEXT:
        raise TsuyakuError(f"the text has {len(text):,} characters, and the limit is {LONGEST_TEXT:,}")
    return printable(text).strip()


def checked_line(text: str, what: str, longest: int) -> str:
    if len(line := one_line(text)) > longest:
        raise TsuyakuError(f"{what} has {len(line):,} characters, and the limit is {longest}")
    return line
