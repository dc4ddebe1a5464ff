"""The blog, as the command line, the robot and the screen use it."""

import uuid
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import replace
from datetime import datetime
from functools import cached_property
from pathlib import Path

from filelock import FileLock

from tsuyaku.blog_export import Entry, Media, Site, export_hugo, export_site, keepsake
from tsuyaku.blog_export.comments import comment_on
from tsuyaku.blog_export.composer import Composer, translate
from tsuyaku.blog_export.entry import Topic
from tsuyaku.blog_export.gallery import Stock
from tsuyaku.device.blog import intake
from tsuyaku.device.blog.changes import Changes, apply
from tsuyaku.device.blog.database import Database, State
from tsuyaku.device.blog.library import read_library
from tsuyaku.device.blog.media_store import MediaStore, remove_folder
from tsuyaku.device.blog.message import Message, Spoken, listen
from tsuyaku.device.blog.settings import BlogSettings
from tsuyaku.device.blog.sources import Source, Sources
from tsuyaku.device.parts import Parts
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.text.language import Language, detect_language

_MOST_PICTURES = 6


class NothingSaidError(TsuyakuError):
    """There was nothing to make an entry of, and so none is kept."""


class Blog:
    """`add`, `finish`, `edit`, `questions` and `find_pictures` run models, so while the device runs they
    belong on its worker. The rest may be called from any thread.
    """

    def __init__(self, parts: Parts, settings: BlogSettings, folder: Path | None = None) -> None:
        self.folder = folder or parts.home / "blog"
        self._parts, self._settings = parts, settings
        self._database = Database(self.folder / "blog.sqlite")
        self._media = MediaStore(self.folder / "media")

    # Making an entry.

    def add(
        self,
        files: Sequence[Path] = (),
        text: str = "",
        *,
        author: str = "",
        language: Language | None = None,
    ) -> Entry:
        """A draft made from audio, a video, photos and text. They are saved before any model runs."""
        sorted_files = intake.sort_files(files, self._settings.longest_seconds)
        written = [intake.read_text(path) for path, kind in sorted_files if kind == "text"]
        text = intake.checked_text("\n\n".join(filter(None, [text, *written])))
        media = [(path, kind) for path, kind in sorted_files if kind != "text"]
        if not text and not media:
            raise NothingSaidError(
                "there is nothing to make an entry of: give a recording, a photo or some text"
            )
        with closing(self.begin(author=author, language=language)) as sources:
            for path, kind in media:
                sources.add_file(path, kind)
            if text:
                sources.add_text(text)
            try:
                return self.make(sources)
            except NothingSaidError:
                raise
            except TsuyakuError as error:
                raise TsuyakuError(f"{error}; `tsuyaku blog finish {sources.id}` tries again") from error

    def begin(self, *, author: str = "", visit: str = "", language: Language | None = None) -> Sources:
        """An unfinished entry, to add to and then `make`. `visit` tells one anonymous author from another."""
        author = intake.checked_line(author or self._settings.author, "the author's name", 80)
        self._sweep()
        return self._sources(self._database.begin(_now(), author, visit, language))

    def make(self, sources: Sources, heard: Mapping[Path, Spoken] | None = None) -> Entry:
        """The draft. Its sources go only once it is saved, so after any failure `finish` can try again."""
        begun, saved = self._database.begun(sources.id), sources.all()
        if begun.state != "unfinished":
            raise TsuyakuError(f"entry {begun.id} is already finished")
        message = listen(saved, self._parts, begun.language, heard or {})
        if not message.text and not any(each.kind in ("photo", "video", "clip") for each in saved):
            self.delete(begun.id)
            raise NothingSaidError("no speech was found in the recording")
        language = (
            detect_language(message.text) if message.text else self._parts.settings.venue.staff_language
        )
        entry = Entry(
            id=begun.id,
            uuid=str(uuid.uuid4()),
            created=begun.created,
            updated=_now(),
            language=begun.language or language,
            text=message.text,
            author=begun.author,
            answers=message.answers,
            captions=tuple(message.captions),
            media=tuple(self._own_media(begun.id, saved, message)),
        )
        entry = self._composed(self._translated(entry), None)
        try:
            self._database.save(entry)
        except TsuyakuError:  # Such as its deletion in the meantime.
            remove_folder(self._media.folder / str(entry.id))
            raise
        remove_folder(sources.folder)
        return entry

    def unfinished(self) -> list[int]:
        """The entries that a crash, or a visitor's leaving, cut short."""
        return self._database.ids("unfinished")

    def finish(self, number: int) -> Entry:
        if self._database.begun(number).state != "unfinished":
            raise TsuyakuError(f"entry {number} is already finished")
        with closing(self._sources(number)) as sources:
            return self.make(sources)

    def questions(self, text: str, language: Language) -> list[Topic]:
        """What the text leaves out, most wanted first."""
        return self._composer.questions(text, language)[: self._settings.questions]

    # Reading and editing.

    def entry(self, number: int) -> Entry:
        return self._database.entry(number)

    def entries(
        self, *, published: bool | None = None, limit: int | None = None, before: int | None = None
    ) -> list[Entry]:
        """Newest first. `before` is the last id of the previous page."""
        states: dict[State, bool] = {"draft": False, "published": True}
        return self._database.entries(
            [each for each in states if published in (None, states[each])], limit, before
        )

    def path_of(self, media: Media) -> Path:
        return self._media.folder / media.file

    def find_pictures(self, words: str) -> list[Stock]:
        """By words in either language, an emoji, or a file name in the venue's library. Best first."""
        return self._composer.gallery.search(intake.checked_line(words, "the search", 200))

    def edit(self, number: int, changes: Changes) -> Entry:
        """Whatever depends on a change is worked out again, unless the author has corrected it too."""
        with self._editing(number):
            entry = apply(changes, self.entry(number))
            pictures = None if changes.pictures is None else self._named_pictures(changes.pictures)
            if changes.text is not None or changes.answers:
                entry = self._translated(entry)
            entry = self._composed(replace(entry, updated=_now()), pictures)
            self._database.save(entry)
            self._media.keep_only(entry)
        return entry

    def publish(self, number: int, published: bool = True) -> Entry:
        """Only for an author who has agreed. It reaches a site at the next export."""
        with self._editing(number):
            entry = replace(self.entry(number), published=published, updated=_now())
            self._database.save(entry)
        return entry

    def delete(self, number: int) -> None:
        """With its recording and photos. It leaves a site at the next export."""
        self._database.erase(number)
        self._sweep()

    # Exporting. Each of the first two returns how many entries are published.

    def export_site(self, folder: Path) -> int:
        entries = self.entries(published=True)
        export_site(self._site(entries), entries, folder)
        return len(entries)

    def export_hugo(self, folder: Path) -> int:
        entries = self.entries(published=True)
        export_hugo(self._site(entries), entries, folder)
        return len(entries)

    def keepsake(self, number: int) -> bytes:
        """One HTML file with everything inside."""
        entry = self.entry(number)
        return keepsake(self._site([entry]), entry)

    @cached_property
    def _composer(self) -> Composer:
        return Composer(read_library(self._settings.library) if self._settings.library else ())

    def _translated(self, entry: Entry) -> Entry:
        return replace(entry, translation=translate(entry.whole_text, entry.language, self._parts.translator))

    def _composed(self, entry: Entry, pictures: Sequence[Stock] | None) -> Entry:
        entry = self._composer.describe(entry)
        if "pictures" not in entry.corrected:
            pictures = self._composer.pictures(entry)
        shown = entry.media_of("picture")
        if pictures is not None:
            shown = [self._media.picture(each, entry.language) for each in pictures]
        song = self._composer.song(entry)
        tune = self._media.song(song) if song else self._media.tune(entry)
        own = entry.media_of("recording", "video", "clip", "photo")
        related, shared = self._database.related(entry.id, entry.keywords)
        comment = comment_on(entry, tune.caption if song else None, shared)
        return replace(entry, media=(*own, *shown, tune), related=related, comment=comment)

    def _named_pictures(self, names: Sequence[str]) -> list[Stock]:
        if len(names) > _MOST_PICTURES:
            raise TsuyakuError(f"an entry takes at most {_MOST_PICTURES} pictures, not {len(names)}")
        found = {name: self.find_pictures(name) for name in names}
        if missing := [name for name in names if not found[name]]:
            raise TsuyakuError(f"there is no picture of {missing[0]!r}")
        return list(dict.fromkeys(each[0] for each in found.values()))

    def _own_media(self, number: int, sources: Sequence[Source], message: Message) -> Iterator[Media]:
        if message.sounds and message.sounds[0].kind != "video":
            yield self._media.recording(number, message.recording())
        shown = (each for each in sources if each.kind in ("photo", "video", "clip"))
        for place, source in enumerate(shown, 1):
            if source.kind == "photo":
                yield self._media.photo(number, place, source.path)
            else:
                yield self._media.video(
                    number, place, source.path, "video" if source.kind == "video" else "clip"
                )

    def _site(self, entries: Sequence[Entry]) -> Site:
        """Its own words are in the language of its title, or else of most entries."""
        settings, languages = self._settings, Counter(entry.language for entry in entries)
        commonest: Language = "ja" if languages["ja"] > languages["en"] else "en"
        language = detect_language(settings.title) if settings.title else commonest
        return Site(self._media.folder, self._database.uuid(), language, settings.title, settings.url)

    def _sources(self, number: int) -> Sources:
        return Sources(number, self.folder / "sources" / str(number))

    def _editing(self, number: int) -> FileLock:
        """Edits take turns, or a slow one could undo an author's withdrawal."""
        self._database.begun(number)
        return FileLock(self.folder / "editing.lock")

    def _sweep(self) -> None:
        """Remove deleted entries' files, and any originals that a kill left behind a finished entry."""
        for number in self._database.ids("deleted"):
            remove_folder(self._media.folder / str(number))
            self._database.forget(number)
        folders = list(
            (self.folder / "sources").glob("[0-9]*")
        )  # First, so that a new one is not among them.
        wanted = set(map(str, self.unfinished()))
        for folder in folders:
            if folder.name not in wanted:
                remove_folder(folder)


def _now() -> datetime:
    return datetime.now().astimezone().replace(microsecond=0)
