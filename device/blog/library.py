"""A venue's own folder of pictures, songs and captioned pages."""

import re
from collections import defaultdict
from collections.abc import Iterator
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import unquote

from tsuyaku.blog_export.entry import one_line
from tsuyaku.blog_export.gallery import Stock
from tsuyaku.device.blog.intake import read_text
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.mood import MOODS
from tsuyaku.models.mood.sentences import split_sentences

_PICTURES = (".jpg", ".jpeg", ".png", ".webp", ".gif", ".heic", ".svg")
_SONGS = (".mp3", ".m4a", ".ogg", ".opus", ".flac", ".wav")
_MOST_FILES = 20_000
_NEARBY = 2  # Sentences on either side of a picture in a page.
_FIELD = re.compile(r"(mood|credit)\s*[:：]\s*(.*)", re.IGNORECASE)
_MARKDOWN_LINK = re.compile(r"!?\[([^\]\n]*)\]\(<?([^)>\"\n]+?)>?(?: +\"[^\"\n]*\")?\)")
_BLOCKS = frozenset({"p", "div", "li", "td", "br", "figure", "figcaption", "h1", "h2", "h3", "h4", "title"})

Piece = tuple[str, str]  # Text, and the file that it labels, if any.


def read_library(folder: Path) -> list[Stock]:
    """A file's captions come from the `.txt` beside it and any page it is in, or else from its name."""
    if not folder.is_dir():
        raise TsuyakuError(f"the blog's library {folder} is not a folder")
    names = (path.relative_to(folder) for path in folder.rglob("*") if path.is_file())
    files = sorted(name for name in names if not any(part.startswith(".") for part in name.parts))
    if len(files) > _MOST_FILES:
        raise TsuyakuError(f"the blog's library {folder} has more than {_MOST_FILES:,} files")
    from_pages: dict[Path, list[str]] = defaultdict(list)
    for name in files:
        if name.suffix.lower() in (".html", ".htm", ".md"):
            for target, caption in _page_captions(folder / name):
                from_pages[target].append(caption)
    notes = {name.with_suffix(""): folder / name for name in files if name.suffix.lower() == ".txt"}
    return [
        _stock(
            folder,
            name,
            notes.get(name) or notes.get(name.with_suffix("")),
            from_pages[(folder / name).resolve()],
        )
        for name in files
        if name.suffix.lower() in _PICTURES + _SONGS
    ]


def _stock(folder: Path, name: Path, notes: Path | None, from_pages: list[str]) -> Stock:
    path, credit, captions = folder / name, "", []
    moods = {part.lower() for part in name.parent.parts}
    if notes:
        for number, line in enumerate(map(one_line, read_text(notes).split("\n")), 1):
            if not (field := _FIELD.fullmatch(line)):
                captions += split_sentences(line)
            elif field[1].lower() == "credit":
                credit = field[2]
            elif unknown := set(named := re.findall(r"\w+", field[2].lower())) - set(MOODS):
                raise TsuyakuError(
                    f"{notes}, line {number}: {min(unknown)!r} is not one of {', '.join(MOODS)}"
                )
            else:
                moods.update(named)
    from_name = one_line(re.sub(r"^(?:IMG|DSC\w?|PXL)(?![a-z])|[\W\d_]+", " ", path.stem))
    return Stock(
        "song" if path.suffix.lower() in _SONGS else "picture",
        name.as_posix(),
        path,
        tuple(dict.fromkeys(filter(None, [*captions, *from_pages] or [from_name]))),
        credit,
        frozenset(mood for mood in MOODS if mood in moods),
    )


def _page_captions(page: Path) -> Iterator[tuple[Path, str]]:
    """A picture's own label; or else, as in Okumura et al., the text next to it."""
    pieces = list(_markdown(read_text(page)) if page.suffix.lower() == ".md" else _html(read_text(page)))
    for index, (label, target) in enumerate(pieces):
        if not target:
            continue
        before = [text for text, other in pieces[max(index - 1, 0) : index] if not other]
        after = [text for text, other in pieces[index + 1 : index + 2] if not other]
        # Text between two pictures belongs to the one above, unless the page puts its text first.
        text_first = bool(pieces[-1][1] and before)
        nearby = split_sentences("".join(before))[-_NEARBY:] if text_first or not after else []
        for caption in [label, *(nearby or split_sentences("".join(after))[:_NEARBY])]:
            yield (page.parent / unquote(target).replace("\0", "")).resolve(), one_line(caption)


def _markdown(text: str) -> Iterator[Piece]:
    for paragraph in re.split(r"\n\s*\n", text):
        yield from ((link[1], link[2]) for link in _MARKDOWN_LINK.finditer(paragraph))
        if rest := one_line(_MARKDOWN_LINK.sub("", paragraph)).lstrip("#>*- "):
            yield rest, ""


def _html(text: str) -> list[Piece]:
    reader = _PageReader()
    reader.feed(text)
    reader.close()
    return [(one_line(text), target) for text, target in reader.pieces if target or text.strip()]


class _PageReader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.pieces: list[Piece] = [("", "")]
        self._in_code = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        values = dict(attrs)
        self._in_code = tag in ("script", "style")
        if tag in ("img", "audio", "source") and (target := values.get("src")):
            self.pieces += [(values.get("alt") or values.get("title") or "", target), ("", "")]
        elif tag in _BLOCKS:
            self.pieces.append(("", ""))

    def handle_endtag(self, tag: str) -> None:
        self._in_code = False

    def handle_data(self, data: str) -> None:
        if not self._in_code:
            self.pieces[-1] = (self.pieces[-1][0] + data, "")
