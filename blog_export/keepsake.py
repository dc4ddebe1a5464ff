"""One entry as one HTML file with its media inside, for its author to take home."""

from pathlib import PurePosixPath

from tsuyaku.blog_export.entry import Entry
from tsuyaku.blog_export.rendering import Site, data_url, render
from tsuyaku.models.errors import TsuyakuError

MEDIA_TYPES = {".jpg": "image/jpeg", ".svg": "image/svg+xml", ".mp3": "audio/mpeg", ".mp4": "video/mp4"}


def keepsake(site: Site, entry: Entry) -> bytes:
    """A draft may be taken too. Nothing in it leads to another entry."""

    def inline(file: str) -> str:
        try:
            return data_url((site.media / file).read_bytes(), MEDIA_TYPES[PurePosixPath(file).suffix])
        except OSError as error:
            raise TsuyakuError(f"{site.media / file} cannot be read: {error.strerror}") from None

    return render("entry.html", site=site, root=None, url=inline, entry=entry, related=[])
