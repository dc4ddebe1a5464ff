"""The media files: a folder for each entry's own, and one of pictures and tunes that entries share."""

import hashlib
import shutil
from collections.abc import Callable, Iterable
from pathlib import Path

from tsuyaku.blog_export import tunes
from tsuyaku.blog_export.entry import Entry, Media, MediaKind
from tsuyaku.blog_export.gallery import Stock
from tsuyaku.blog_export.photos import clean_photo
from tsuyaku.blog_export.recordings import convert_song, convert_video, encode_mp3
from tsuyaku.device.blog.sources import flush
from tsuyaku.models.atomic import write_atomically
from tsuyaku.models.audio import RATE
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.inference import Floats
from tsuyaku.models.text.language import Language


class MediaStore:
    """No name comes from a user, so none can lead out of the folder."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def recording(self, number: int, blocks: Iterable[Floats]) -> Media:
        return Media("recording", self._write(f"{number}/recording.mp3", encode_mp3(blocks, RATE)))

    def photo(self, number: int, place: int, path: Path) -> Media:
        photo = clean_photo(path)
        file = self._write(f"{number}/photo-{place}.jpg", photo.jpeg)
        return Media("photo", file, width=photo.width, height=photo.height)

    def video(self, number: int, place: int, path: Path, kind: MediaKind) -> Media:
        """Written in place: until the entry is saved nothing refers to it, and its source is kept."""
        file = self._write(f"{number}/video-{place}.mp4", b"")
        width, height = convert_video(path, self.folder / file)
        flush(self.folder / file)
        return Media(kind, file, width=width, height=height)

    def picture(self, stock: Stock, language: Language) -> Media:
        if stock.path.suffix.lower() == ".svg":
            file = self._shared(stock, ".svg", Path.read_bytes)
        else:
            file = self._shared(stock, ".jpg", lambda path: clean_photo(path).jpeg)
        return Media("picture", file, stock.label(language), stock.credit, name=stock.name)

    def song(self, stock: Stock) -> Media:
        file = self._shared(stock, ".mp3", convert_song)
        return Media("tune", file, stock.path.stem.replace("_", " "), stock.credit, name=stock.name)

    def tune(self, entry: Entry) -> Media:
        turn = entry.id % len(tunes.KEYS)
        file = f"shared/tune-{entry.mood}-{turn + 1}.mp3"
        if not (self.folder / file).exists():
            self._write(file, encode_mp3([tunes.synthesise(entry.mood, tunes.KEYS[turn])], tunes.TUNE_RATE))
        return Media("tune", file, tunes.tune_name(entry.mood, entry.language))

    def keep_only(self, entry: Entry) -> None:
        """Remove those of its own files that the entry no longer shows."""
        for path in (self.folder / str(entry.id)).glob("*"):
            if not any(self.folder / each.file == path for each in entry.media):
                path.unlink()

    def _shared(self, stock: Stock, suffix: str, convert: Callable[[Path], bytes]) -> str:
        try:
            with stock.path.open("rb") as original:
                file = f"shared/{hashlib.file_digest(original, 'sha256').hexdigest()[:16]}{suffix}"
        except OSError as error:
            raise TsuyakuError(f"{stock.path} cannot be read: {error.strerror}") from None
        return file if (self.folder / file).exists() else self._write(file, convert(stock.path))

    def _write(self, file: str, content: bytes) -> str:
        path = self.folder / file
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            write_atomically(path, content)
            flush(path.parent)
        except OSError as error:
            raise TsuyakuError(f"cannot write {path}: {error.strerror}") from None
        return file


def remove_folder(folder: Path) -> None:
    try:
        shutil.rmtree(folder)
    except FileNotFoundError:
        pass
    except OSError as error:
        raise TsuyakuError(f"cannot remove {error.filename}: {error.strerror}") from None
