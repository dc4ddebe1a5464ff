"""`tsuyaku phrasebook`"""

from pathlib import Path
from typing import Annotated

import typer

from tsuyaku.device.commands.batch import AsJson, From, Record, as_line
from tsuyaku.models.errors import TsuyakuError

app = typer.Typer(help="Search the phrasebook, and add the venue's own phrases.", no_args_is_help=True)
File = Annotated[Path, typer.Argument(help="CSV, TSV, xlsx or TMX.", readable=False)]
Glossary = Annotated[bool, typer.Option("--glossary", help="Words and names, not whole sentences.")]


@app.command()
def search(
    text: Annotated[str | None, typer.Argument(help="A sentence, in either language.")] = None,
    scene: Annotated[str | None, typer.Option(help="Such as hotel.")] = None,
    action: Annotated[str | None, typer.Option(help="Such as request, or a task such as check-in.")] = None,
    language: From = None,
    as_json: AsJson = False,
) -> None:
    """Find phrases by sentence, scene and action."""
    from tsuyaku.device.parts import Parts
    from tsuyaku.dialogue.phrasebook.phrase import Phrase
    from tsuyaku.models.text.language import detect_language

    book = Parts().phrasebook
    if scene and scene not in book.scenes:
        raise TsuyakuError(f"there is no scene {scene!r}; there are {', '.join(book.scenes)}")
    if action and not book.browse(scene, action):
        known = dict.fromkeys(name for phrase in book.browse(scene) for name in (phrase.action, phrase.task))
        raise TsuyakuError(f"there is no action {action!r} here; there are {', '.join(known)}")

    def show(phrase: Phrase, ja: str, en: str, extra: Record) -> None:
        answers = [{"id": each.id, "ja": each.ja[0], "en": each.en[0]} for each in book.answers(phrase)]
        record = {
            "id": phrase.id,
            "ja": ja,
            "en": en,
            "scene": phrase.scene,
            "task": phrase.task,
            "action": phrase.action,
        }
        print(as_line(record | {"answers": answers, **extra}) if as_json else f"{ja}\t{en}")

    if text is None:
        for phrase in book.browse(scene, action):
            show(phrase, phrase.ja[0], phrase.en[0], {})
        return
    for match in book.search(text, language or detect_language(text), scene=scene, action=action):
        sentence = match.sentence
        show(sentence.phrase, sentence.text("ja"), sentence.text("en"), {"same_meaning": match.same_meaning})


@app.command()
def check(file: File, glossary: Glossary = False, as_json: AsJson = False) -> None:
    """Show the rows of a file as they would be imported, or name its bad lines."""
    from tsuyaku.device.own_phrases import check_file

    try:
        rows = check_file(file, "glossary" if glossary else "phrases")
    except TsuyakuError as error:
        if as_json:
            print(as_line({"file": str(file), "error": str(error)}))
        raise
    for row in rows:
        record = {"ja": row.ja, "en": row.en, "scene": row.scene}
        print(as_line(record) if as_json else f"{row.ja}\t{row.en}\t{row.scene or ''}")


@app.command("import")
def import_file(
    file: File,
    glossary: Glossary = False,
    replace: Annotated[bool, typer.Option("--replace", help="Drop what was imported before.")] = False,
) -> None:
    """Add the venue's own phrases or glossary. If any row is bad, nothing changes."""
    from tsuyaku.device.own_phrases import Kind, OwnPhrases, check_file
    from tsuyaku.device.settings import default_home

    kind: Kind = "glossary" if glossary else "phrases"
    rows = check_file(file, kind)
    total = OwnPhrases(default_home()).add(rows, kind, replace=replace)
    typer.echo(f"Imported {len(rows)} rows; the venue now has {total} in its {kind}.", err=True)


@app.command()
def export(
    file: Annotated[Path, typer.Argument(help="Ending in .csv, .tsv or .tmx.")],
    glossary: Glossary = False,
    everything: Annotated[bool, typer.Option("--all", help="The built-in phrases too.")] = False,
) -> None:
    """Write out the venue's own phrases or glossary."""
    from tsuyaku.device.own_phrases import OwnPhrases
    from tsuyaku.device.settings import default_home
    from tsuyaku.dialogue.phrasebook.builtin import load_builtin
    from tsuyaku.dialogue.phrasebook.exchange import write_rows
    from tsuyaku.dialogue.phrasebook.venue import rows_of

    rows = OwnPhrases(default_home()).rows("glossary" if glossary else "phrases")
    if everything and not glossary:
        rows += rows_of(load_builtin().phrases)
    write_rows(file, rows)
    typer.echo(f"Wrote {len(rows)} rows to {file}.", err=True)
