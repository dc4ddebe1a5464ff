"""Markdown page bundles for Hugo, under content/posts/."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path, PurePosixPath

from tsuyaku.blog_export.entry import Entry, Media, one_line, printable, spacing
from tsuyaku.blog_export.folder import File, is_foreign, write_folder
from tsuyaku.blog_export.rendering import TEMPLATES, Site, blocks, excerpt, labels, related, stylesheet
from tsuyaku.blog_export.transcript import as_webvtt

_CONFIGURATIONS = (
    "config",
    *(f"{stem}.{kind}" for stem in ("hugo", "config") for kind in ("toml", "yaml", "yml", "json")),
)
_LAYOUTS = ("baseof", "list", "single")
# Whatever Markdown, Hugo's shortcodes or its typographer would act on. The second half only opens a line.
_SPECIAL = re.compile(
    r"[\\`*_{}\[\]<>#|~&!\"'$:@]|(?<=-)-|(?<=\.)\.|(?<=www)\.|^[-+=]|(?<=\d)[.)](?= |$)", re.MULTILINE
)


def export_hugo(site: Site, entries: Sequence[Entry], folder: Path) -> None:
    """A folder that is not yet a Hugo site also gets a configuration and a theme, so that it builds."""
    shown = {entry.id: entry for entry in entries if entry.published}

    def files() -> Iterator[File]:
        for entry in shown.values():
            yield from _bundle(site, entry, shown)
        owned = any(is_foreign(folder, name, "hugo") for name in _CONFIGURATIONS)
        # A configuration of ours that has been edited still needs its theme.
        if not owned or (folder / "themes/tsuyaku").is_dir():
            yield from _theme()
        if not owned:
            yield "hugo.json", _configuration(site)

    write_folder(folder, files(), "hugo")


def escape(text: str) -> str:
    lines = "\n".join(line.strip() for line in printable(text).splitlines())
    return _SPECIAL.sub(r"\\\g<0>", lines).replace("\n", "\\\n")


def _bundle(site: Site, entry: Entry, shown: Mapping[int, Entry]) -> Iterator[File]:
    folder = f"content/posts/{entry.id}"
    yield from ((f"{folder}/{_name(each)}", site.media / each.file) for each in entry.media)
    if entry.captions:
        yield f"{folder}/captions.vtt", as_webvtt(entry.captions).encode()
    body = "\n\n".join(_body(entry, related(entry, shown)))
    yield f"{folder}/index.md", f"---\n{_front_matter(entry)}---\n\n{body}\n".encode()


def _front_matter(entry: Entry) -> str:
    """YAML, with every value written as JSON."""
    # Hugo makes a path of each tag, so tags keep only letters and digits. `keywords` has them whole.
    tags = [" ".join(re.findall(r"[^\W_]+", keyword)) for keyword in entry.keywords]
    fields = {
        "title": entry.title,
        "date": entry.created.isoformat(),
        "lastmod": entry.updated.isoformat(),
        "author": entry.author,
        "description": excerpt(entry),
        "tags": list(dict.fromkeys(filter(None, tags))),
        "keywords": entry.keywords,
        "mood": entry.mood,
        "spoken": entry.language,
        "isCJKLanguage": entry.language == "ja",
        "recording": next(map(_name, entry.media_of("recording", "video")), ""),
        "tune": next(map(_name, entry.media_of("tune")), ""),
    }
    return "".join(f"{name}: {json.dumps(value, ensure_ascii=False)}\n" for name, value in fields.items())


def _body(entry: Entry, earlier: Sequence[Entry]) -> Iterator[str]:
    words = labels(entry.language)

    def link(media: Media, label: str) -> str:
        return f"[{escape(one_line(label))}]({_name(media)})"

    if pictures := entry.media_of("picture"):
        yield " ".join(f"!{link(each, each.caption)}" for each in pictures)
    if entry.lead:
        yield f"**{words['lead']}** {escape(entry.lead)}"
    yield from (f"!{link(each, words['photo'])}" for each in entry.media_of("photo"))
    yield from (link(each, words["recording"]) for each in entry.media_of("recording", "video"))
    yield from (link(each, words["clip"]) for each in entry.media_of("clip"))
    for block in blocks(entry):
        if block.quote:
            yield f"> {escape(one_line(block.quote.text))}\n>\n> — {escape(block.quote.source)}"
        else:
            yield "## " * block.is_heading + escape(block.text)
    for answer in entry.answers:
        yield f"**{words['questions'][answer.topic]}** {escape(answer.text)}"
    if entry.translation:
        yield f"## {words['translation']}"
        yield escape(" ".join(each.text for each in entry.translation))
    yield f"## {words['robot']}"
    comment = entry.comment
    said = (comment.sympathy, comment.recall if earlier else "", comment.tune_reason)
    yield escape(spacing(entry.language).join(filter(None, said)))
    links = [f"- [{escape(each.title)}](../{each.id}/)" for each in earlier]
    links += [f"- {words['tune']}: {link(each, each.caption)}" for each in entry.media_of("tune")]
    credits = dict.fromkeys(each.credit for each in entry.media if each.credit)
    yield "\n".join([*links, *(f"- {escape(credit)}" for credit in credits)])


def _name(media: Media) -> str:
    return PurePosixPath(media.file).name


def _theme() -> Iterator[File]:
    yield "themes/tsuyaku/static/style.css", stylesheet()
    yield "themes/tsuyaku/static/captions.js", TEMPLATES / "captions.js"
    for layout in _LAYOUTS:
        yield f"themes/tsuyaku/layouts/_default/{layout}.html", TEMPLATES / f"hugo-{layout}.html"


def _configuration(site: Site) -> bytes:
    settings = {
        "title": site.name,
        "baseURL": site.url or "/",
        "languageCode": site.language,
        "theme": "tsuyaku",
        "taxonomies": {"tag": "tags"},
        "buildFuture": True,  # A kiosk with no network may have a fast clock.
    }
    return json.dumps(settings, ensure_ascii=False, indent=2).encode() + b"\n"
