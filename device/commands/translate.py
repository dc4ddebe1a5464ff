"""`tsuyaku translate`"""

from typing import TYPE_CHECKING, Annotated, Literal

import typer

from tsuyaku.device.commands.batch import AsJson, From, Record, Separately, Texts, each_input, texts_or_stdin

if TYPE_CHECKING:
    from tsuyaku.device.turn import Turn


def translate(
    texts: Texts = None,
    route: Annotated[Literal["free", "phrasebook"] | None, typer.Option(help="Use only this route.")] = None,
    language: From = None,
    as_json: AsJson = False,
    separately: Separately = False,
) -> None:
    """Translate typed turns of a conversation."""
    from tsuyaku.device.interpreter import Interpreter

    interpreter = Interpreter(route=route)

    def work(text: str) -> Record:
        if separately:
            interpreter.reset()
        return record_of(interpreter.translate(text, language))

    each_input(texts_or_stdin(texts), "source", work, with_warning, as_json)


def record_of(turn: "Turn") -> Record:
    return {
        "language": turn.language,
        "translation": turn.translation,
        "route": turn.route,
        "decision": turn.decision,
        "confidence": round(turn.confidence, 3),
        "meaning": turn.meaning,
        "unchecked": turn.unchecked,
        "question": turn.question,
        "spoken": [each.text for each in turn.spoken],
    }


def with_warning(record: Record) -> str:
    """A translation that the device would not have spoken is never printed bare."""
    if record["question"]:
        return f"[unsure] {record['translation']}  -> {record['question']}"
    return " ".join(record["spoken"]) or "(nothing to translate)"
