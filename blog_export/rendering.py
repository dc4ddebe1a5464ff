"""What the export formats share: the templates, and an entry as a page shows it."""

import base64
import hashlib
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from tsuyaku.blog_export.entry import Entry, Quote, one_line, printable, spacing
from tsuyaku.blog_export.transcript import as_webvtt
from tsuyaku.blog_export.wording import wording
from tsuyaku.models.mood.sentences import split_sentences
from tsuyaku.models.text.language import Language, other

TEMPLATES = Path(__file__).parent / "templates"
_EXCERPT = {"ja": 70, "en": 150}  # characters
_PARAGRAPH = {"ja": 160, "en": 420}
_HEADING = re.compile(r"#{1,6} +(.+?)(?: \{#.*\})?")


@dataclass(frozen=True, slots=True)
class Site:
    """`url` is where the site will be served, if that is known. `uuid` names the feed for ever."""

    media: Path
    uuid: str
    language: Language = "en"
    title: str = ""
    url: str = ""

    @property
    def name(self) -> str:
        return self.title or str(labels(self.language)["title"])


@dataclass(frozen=True, slots=True)
class Block:
    """A paragraph, a heading or a pull quote."""

    text: str = ""
    is_heading: bool = False
    quote: Quote | None = None


def labels(language: Language) -> Any:
    return wording("labels")[language]


def blocks(entry: Entry) -> Iterator[Block]:
    """The text in paragraphs of a readable length. A pull quote follows the one that it is from."""
    waiting = list(entry.quotes)
    for number, paragraph in enumerate(_paragraphs(entry.text, entry.language)):
        if not (heading := _HEADING.fullmatch(paragraph)):
            yield Block(paragraph)
        elif number or heading[1] != entry.title:
            yield Block(heading[1], is_heading=True)
        for quote in [each for each in waiting if each.text in paragraph]:
            waiting.remove(quote)
            yield Block(quote=quote)


def _paragraphs(text: str, language: Language) -> Iterator[str]:
    for written in re.split(r"\n\s*\n|\n(?=#+ )", text):
        written = written.strip()
        if written.startswith("#") and "\n" in written:
            heading, written = written.split("\n", 1)
            yield heading
        if len(written) <= 2 * _PARAGRAPH[language]:
            yield from filter(None, [written])
            continue
        paragraph = ""
        for sentence in split_sentences(written):
            if len(paragraph) > _PARAGRAPH[language]:
                yield paragraph.strip()
                paragraph = ""
            paragraph += sentence + spacing(language)
        yield paragraph.strip()


def excerpt(entry: Entry) -> str:
    opening = (block.text for block in blocks(entry) if not block.is_heading)
    text, limit = one_line(entry.lead or spacing(entry.language).join(opening)), _EXCERPT[entry.language]
    if len(text) <= limit:
        return text
    return (text[:limit].rsplit(" ", 1)[0] if entry.language == "en" else text[:limit]).rstrip(",.、。") + "…"


def slug(keyword: str) -> str:
    """A file name that is safe everywhere. The hash keeps "C++" apart from "C#", and 京都 from 東京."""
    folded = keyword.casefold()
    digest = hashlib.sha256(folded.encode()).hexdigest()[:8]
    return "-".join([*re.findall("[a-z0-9]+", folded[:40]), digest])


def data_url(content: bytes, media_type: str) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"


def related(entry: Entry, shown: Mapping[int, Entry]) -> list[Entry]:
    """Drafts and deleted entries are never linked to."""
    return [shown[number] for number in entry.related if number in shown]


def render(template: str, **context: object) -> bytes:
    return _environment().get_template(template).render(**context).encode()


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=lambda value: printable(value) if type(value) is str else value,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
    )
    functions: dict[str, Callable[..., object]] = {
        "blocks": blocks,
        "excerpt": excerpt,
        "labels": labels,
        "other": other,
        "slug": slug,
        "spacing": spacing,
        # A browser will not read a caption file from file://, so a page carries its own.
        "captions_url": lambda entry: data_url(as_webvtt(entry.captions).encode(), "text/vtt"),
        "stylesheet": lambda: Markup(stylesheet().decode()),
    }
    environment.globals.update(functions)
    return environment


def stylesheet() -> bytes:
    return b"\n".join((TEMPLATES / name).read_bytes() for name in ("style.css", "robot.css"))
