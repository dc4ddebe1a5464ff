"""The static site. It asks for nothing outside its own folder."""

from collections.abc import Iterator, Sequence
from datetime import UTC, datetime
from pathlib import Path

from tsuyaku.blog_export.entry import Entry
from tsuyaku.blog_export.folder import File, write_folder
from tsuyaku.blog_export.rendering import TEMPLATES, Site, related, render, slug, stylesheet
from tsuyaku.blog_export.transcript import as_webvtt

_PAGE = 24  # entries
_FEED = 50


def export_site(site: Site, entries: Sequence[Entry], folder: Path) -> None:
    """Of the published entries among these."""
    published = sorted((each for each in entries if each.published), key=lambda each: -each.id)
    write_folder(folder, _files(site, published), "site")


def _files(site: Site, entries: Sequence[Entry]) -> Iterator[File]:
    yield "style.css", stylesheet()
    yield "captions.js", TEMPLATES / "captions.js"
    shown = {entry.id: entry for entry in entries}
    by_keyword: dict[str, tuple[str, list[Entry]]] = {}
    for entry in entries:
        yield from ((f"media/{each.file}", site.media / each.file) for each in entry.media)
        if entry.captions:
            yield f"media/{entry.id}/captions.vtt", as_webvtt(entry.captions).encode()
        for name, keyword in {slug(keyword): keyword for keyword in entry.keywords}.items():
            by_keyword.setdefault(name, (keyword, []))[1].append(entry)

    def page(path: str, template: str, **context: object) -> File:
        root = "../" * path.count("/")
        return path, render(template, site=site, root=root, url=lambda file: f"{root}media/{file}", **context)

    def listing(stem: str, heading: str, listed: Sequence[Entry]) -> Iterator[File]:
        count = max(-(-len(listed) // _PAGE), 1)
        paths = [f"{stem}{f'.{number + 1}' if number else ''}.html" for number in range(count)]
        for number in range(count):
            yield page(
                paths[number],
                "list.html",
                heading=heading,
                entries=listed[number * _PAGE : (number + 1) * _PAGE],
                newer=paths[number - 1] if number else None,
                older=paths[number + 1] if number + 1 < count else None,
            )

    for entry in entries:
        yield page(f"entries/{entry.id}.html", "entry.html", entry=entry, related=related(entry, shown))
    for name, (keyword, listed) in by_keyword.items():
        yield from listing(f"keywords/{name}", keyword, listed)
    counts = sorted(((keyword, len(listed)) for keyword, listed in by_keyword.values()), key=_commonest_first)
    yield page("keywords/index.html", "keywords.html", counts=counts)
    yield from listing("index", "", entries)
    updated = max((entry.updated for entry in entries), default=datetime.fromtimestamp(0, UTC))
    base = site.url and site.url.rstrip("/") + "/"
    yield "atom.xml", render("atom.xml.jinja", site=site, entries=entries[:_FEED], updated=updated, base=base)


def _commonest_first(count: tuple[str, int]) -> tuple[int, str]:
    return -count[1], count[0].casefold()
