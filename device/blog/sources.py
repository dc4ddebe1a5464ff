"""What an entry is made from, kept on disk from the moment it arrives until the entry is whole."""

import io
import os
import re
import shutil
import threading
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO, Literal, cast

import soundfile
from filelock import FileLock, Timeout

from tsuyaku.blog_export.entry import Topic
from tsuyaku.models.audio import RATE
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.inference import Floats

# An utterance comes from the microphone, already cut to its speech. A clip is a video with no message in it.
Kind = Literal["text", "utterance", "audio", "video", "clip", "photo"]
_NAME = re.compile(r"\d{4}-(text|utterance|audio|video|clip|photo)(?:-(where|who|best))?")


@dataclass(frozen=True, slots=True)
class Source:
    """With a `topic`, it answers a follow-up question."""

    path: Path
    kind: Kind
    topic: Topic | None


class Sources:
    """One entry's folder of them. It is locked until closed, so that two processes never finish one entry."""

    def __init__(self, number: int, folder: Path) -> None:
        self.id, self.folder = number, folder
        self._lock = FileLock(folder / "lock", timeout=0, thread_local=False)
        self._naming = threading.Lock()  # The camera saves from a thread of its own.
        try:
            folder.mkdir(parents=True, exist_ok=True)
            self._lock.acquire()
        except Timeout:
            raise BusyError(f"entry {number} is being recorded or finished right now") from None
        except OSError as error:
            raise TsuyakuError(f"cannot write {folder}: {error.strerror}") from None

    def all(self) -> list[Source]:
        """In the order they came."""
        named = ((path, _NAME.fullmatch(path.stem)) for path in sorted(self.folder.iterdir()))
        return [
            Source(path, cast(Kind, name[1]), cast(Topic | None, name[2])) for path, name in named if name
        ]

    def add_file(self, path: Path, kind: Kind) -> Source:
        def copy(target: BinaryIO) -> None:
            with path.open("rb") as file:
                shutil.copyfileobj(file, target)

        return self._add(kind, None, path.suffix if re.fullmatch(r"\.\w{1,5}", path.suffix) else ".bin", copy)

    def add_text(self, text: str, topic: Topic | None = None) -> Source:
        return self.add_bytes(text.encode(), "text", ".txt", topic)

    def add_utterance(self, samples: Floats, topic: Topic | None = None) -> Source:
        encoded = io.BytesIO()
        soundfile.write(encoded, samples.clip(-1, 1), RATE, "PCM_16", format="WAV")
        return self.add_bytes(encoded.getvalue(), "utterance", ".wav", topic)

    def add_bytes(self, content: bytes, kind: Kind, suffix: str, topic: Topic | None = None) -> Source:
        return self._add(kind, topic, suffix, lambda target: target.write(content))

    def close(self) -> None:
        self._lock.release()

    def _add(
        self, kind: Kind, topic: Topic | None, suffix: str, write: Callable[[BinaryIO], object]
    ) -> Source:
        """It gets its name only when all of it is on the disk."""
        with self._naming:
            partial = self.folder / "partial"
            try:
                number = max((int(each.path.name[:4]) for each in self.all()), default=0) + 1
                path = self.folder / f"{number:04}-{kind}{f'-{topic}' if topic else ''}{suffix}"
                with partial.open("wb") as target:
                    write(target)
                flush(partial)
                partial.replace(path)
                flush(self.folder)
            except OSError as error:
                raise TsuyakuError(f"cannot save the recording in {self.folder}: {error.strerror}") from None
        return Source(path, kind, topic)


class BusyError(TsuyakuError):
    """Another process has the entry."""


def flush(path: Path) -> None:
    """Wait until the file, or the folder's list of names, would survive a power cut."""
    descriptor = os.open(path, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)
