"""The device's own words."""

from functools import cache
from pathlib import Path
from typing import Any

from tsuyaku.dialogue.events import Ask
from tsuyaku.dialogue.hypotheses import join
from tsuyaku.dialogue.phrasebook.builtin import read_yaml
from tsuyaku.dialogue.phrasebook.phrase import write_value
from tsuyaku.dialogue.planning.repair import Repair
from tsuyaku.models.text.language import Language


def prompt(name: str, language: Language, **fields: object) -> str:
    return str(_prompts()[name][language]).format(**fields)


def question_for(repair: Repair, language: Language) -> Ask:
    meanings = tuple(option.meaning for option in repair.options)
    numbered = [prompt("option", language, number=at, meaning=each) for at, each in enumerate(meanings, 1)]
    match repair.kind:
        case "read back":
            meaning = meanings[0].removesuffix("。") if language == "ja" else _as_question(meanings[0])
            text = prompt("read back", language, meaning=meaning)
        case "slot":
            values = [
                write_value(option.sentences[0].slots[repair.slot], language) for option in repair.options
            ]
            text = prompt("slot", language, values=prompt("or", language).join(values))
        case "fall back" if not meanings:
            text = prompt("nothing near", language)
        case kind:
            text = prompt(kind, language, options=join(numbered, language))
    return Ask(text, language, meanings)


def _as_question(sentence: str) -> str:
    return (sentence if sentence.endswith(".m.") else sentence.rstrip(".!?")) + "?"


@cache
def _prompts() -> Any:
    return read_yaml(Path(__file__).with_suffix(".yaml"))
