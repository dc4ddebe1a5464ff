"""`tsuyaku blog`"""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Literal

import typer

from tsuyaku.device.commands.batch import AsJson, From, Record, as_line
from tsuyaku.models.errors import TsuyakuError

if TYPE_CHECKING:
    from tsuyaku.blog_export import Entry
    from tsuyaku.device.blog.service import Blog

app = typer.Typer(help="Make, correct and export blog entries.", no_args_is_help=True)
Id = Annotated[int, typer.Argument(metavar="ID", help="The entry's number.")]


@app.command()
def add(
    files: Annotated[
        list[Path] | None,
        typer.Argument(help="Audio, a video, photos or text files, for one entry.", readable=False),
    ] = None,
    text: Annotated[str, typer.Option(help="The message in writing.")] = "",
    publish: Annotated[bool, typer.Option("--publish", help="Its author agrees to publish it.")] = False,
    author: Annotated[
        str, typer.Option(help="Shown on the page. An author's entries link to each other.")
    ] = "",
    language: From = None,
    as_json: AsJson = False,
) -> None:
    """Make an entry. It is a draft until it is published."""

    def work(blog: "Blog") -> "Entry":
        entry = blog.add(files or (), text, author=author, language=language)
        return blog.publish(entry.id) if publish else entry

    _one_entry(work, as_json)


@app.command()
def finish(
    ids: Annotated[
        list[int] | None, typer.Argument(metavar="[ID]...", help="With none, all of them.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Make drafts of the recordings that a crash or a visitor left unfinished."""
    blog, failed = _blog(), False
    for number in ids or blog.unfinished():
        try:
            _print(blog, blog.finish(number), as_json)
        except TsuyakuError as error:
            failed = True
            typer.echo(f"tsuyaku: entry {number}: {error}", err=True)
            if as_json:
                print(as_line({"id": number, "error": str(error)}))
    if failed:
        raise typer.Exit(1)


@app.command("list")
def list_entries(as_json: AsJson = False) -> None:
    """List the entries: unfinished ones, and then the rest, newest first."""
    blog = _blog()
    for number in blog.unfinished():
        print(as_line({"id": number, "state": "unfinished"}) if as_json else f"{number:>5}  unfinished")
    for entry in blog.entries():
        record = _record(blog, entry)
        line = (
            f"{entry.id:>5}  {record['state']:<10}  {entry.created:%Y-%m-%d}  {entry.mood:<8}  {entry.title}"
        )
        print(as_line(record) if as_json else line)


@app.command()
def show(number: Id, as_json: AsJson = False) -> None:
    """Show one entry."""
    _one_entry(lambda blog: blog.entry(number), as_json)


@app.command()
def edit(
    number: Id,
    title: str | None = None,
    text: str | None = None,
    mood: Annotated[str | None, typer.Option(help="Such as pleasure, sorrow or normal.")] = None,
    keyword: Annotated[list[str] | None, typer.Option(help="Repeat it for each. '' means none.")] = None,
    picture: Annotated[
        list[str] | None,
        typer.Option(help="A word, an emoji or a library file. Repeat it for each. '' means none."),
    ] = None,
    answer: Annotated[list[str] | None, typer.Option(help="where=..., who=... or best=...")] = None,
    remove: Annotated[
        list[str] | None, typer.Option(help="A photo or recording, such as photo-1.jpg.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Correct an entry. What depends on the change is worked out again."""
    from tsuyaku.device.blog.changes import Changes

    unchecked: dict[str, Any] = {
        "mood": mood,
        "answers": dict(each.partition("=")[::2] for each in answer or ()),
    }
    pictures = None if picture is None else [each for each in picture if each]
    changes = Changes(title, text, keyword, pictures=pictures, remove=tuple(remove or ()), **unchecked)
    if changes == Changes():
        raise TsuyakuError("say what to change, such as --title or --mood")
    _one_entry(lambda blog: blog.edit(number, changes), as_json)


@app.command()
def publish(
    number: Id,
    undo: Annotated[bool, typer.Option("--undo", help="Make it a draft again.")] = False,
    as_json: AsJson = False,
) -> None:
    """Record that the author agrees to publish an entry. It appears at the next export."""
    _one_entry(lambda blog: blog.publish(number, not undo), as_json)


@app.command()
def delete(number: Id) -> None:
    """Delete an entry with its recording and photos."""
    _blog().delete(number)
    typer.echo(f"Deleted entry {number}. Export again to take it off a site.", err=True)


@app.command()
def export(
    folder: Annotated[Path, typer.Argument(metavar="DIR", readable=False)],
    kind: Annotated[
        Literal["site", "hugo"], typer.Option("--format", help="A static site, or Hugo's.")
    ] = "site",
    as_json: AsJson = False,
) -> None:
    """Write the published entries out. Files that an export did not write are left alone."""
    blog = _blog()
    count = blog.export_site(folder) if kind == "site" else blog.export_hugo(folder)
    typer.echo(f"Exported {count} published {'entry' if count == 1 else 'entries'} to {folder}.", err=True)
    if not count and blog.entries(published=False, limit=1):
        typer.echo("There are only drafts: `tsuyaku blog publish ID` publishes one.", err=True)
    if as_json:
        print(as_line({"folder": str(folder), "entries": count}))


@app.command()
def keepsake(
    number: Id, file: Annotated[Path, typer.Argument(help="Such as day.html.", readable=False)]
) -> None:
    """Write one entry as a single file with its media inside, to take home."""
    from tsuyaku.models.atomic import write_atomically

    write_atomically(file, _blog().keepsake(number))
    typer.echo(f"Wrote entry {number} to {file}.", err=True)


def _blog() -> "Blog":
    from tsuyaku.device.blog.service import Blog
    from tsuyaku.device.parts import Parts

    parts = Parts()
    return Blog(parts, parts.settings.blog)


def _one_entry(work: Callable[["Blog"], "Entry"], as_json: bool) -> None:
    try:
        blog = _blog()
        _print(blog, work(blog), as_json)
    except TsuyakuError as error:
        if as_json:
            print(as_line({"error": str(error)}))
        raise


def _print(blog: "Blog", entry: "Entry", as_json: bool) -> None:
    record = _record(blog, entry)
    if as_json:
        print(as_line(record))
        return
    print(f"{entry.id}: {entry.title} ({record['state']})\n\n{entry.whole_text}\n")
    print(f"keywords  {', '.join(entry.keywords)}\nmood      {entry.mood}\ncomment   {entry.comment_text}")
    for each in entry.media:
        print(f"{each.kind:<9} {each.caption or blog.path_of(each)}")


def _record(blog: "Blog", entry: "Entry") -> Record:
    media = [
        {"kind": each.kind, "file": str(blog.path_of(each)), "name": each.name, "caption": each.caption}
        for each in entry.media
    ]
    return {
        "id": entry.id,
        "title": entry.title,
        "keywords": entry.keywords,
        "mood": entry.mood,
        "comment": entry.comment_text,
        "media": media,
        "state": "published" if entry.published else "draft",
        "created": entry.created.isoformat(),
        "author": entry.author,
        "language": entry.language,
        "text": entry.text,
        "lead": entry.lead,
        "translation": " ".join(each.text for each in entry.translation),
        "quotes": [{"text": each.text, "source": each.source} for each in entry.quotes],
        "answers": {each.topic: each.text for each in entry.answers},
        "gesture": entry.comment.gesture,
        "related": entry.related,
    }
