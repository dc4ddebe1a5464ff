"""The project's own model-written sentences as training dialogues: the phrasebook and the service scripts."""

import random
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import get_args

from training.analysis.act_labels import label_act
from training.analysis.corpora import is_held_out, split_sentences
from training.analysis.dialogues import Dialogue, Sentence, Turn
from tsuyaku.dialogue.phrasebook.builtin import load_builtin
from tsuyaku.dialogue.phrasebook.phrase import SLOT, slot_type
from tsuyaku.models.analysis.acts import Act, Context, Role
from tsuyaku.models.analysis.scenes import GENERAL
from tsuyaku.models.text.language import Language
from tsuyaku.models.text.quantities import Quantity, write_quantity
from tsuyaku.models.text.words import normalise

_SCRIPTS = Path(__file__).parents[1] / "translation/desk"
_ROLES: tuple[Role, Role] = ("staff", "visitor")
_PHRASE_ACTS: dict[str, Act] = {"ask": "question", "greet": "greet", "thank": "thank", "request": "request"}
_VALUES = {
    "time": ["07:00", "10:30", "15:00", "18:45"],
    "date": ["03-05", "10-21", "08-14"],
    "yen": ["500", "1200", "15000"],
    "room": ["305", "1201"],
    "code": ["0123", "48779"],
}
# What people say before coming to the point.
_OPENERS: dict[Language, list[str]] = {
    "ja": [
        *("はい。", "はい。", "かしこまりました。", "はい、かしこまりました。"),
        *("承知しました。", "わかりました。", "そうですか。", "ありがとうございます。"),
        *("申し訳ございません。", "すみません。", "いらっしゃいませ。", "こんにちは。"),
        *("おはようございます。", "お待たせしました。", "いいえ。", "大丈夫です。"),
        *("いえ、結構です。", "なるほど。", "少々お待ちください。"),
    ],
    "en": [
        *("Yes.", "Okay.", "Sure.", "I see."),
        *("Thank you.", "Thanks.", "Thank you very much.", "Hello."),
        *("Hi.", "Good morning.", "Good evening.", "Excuse me."),
        *("I'm sorry.", "No.", "No, thank you.", "Yes, please."),
        *("Certainly.", "That's fine.", "I'm good."),
    ],
}
_BY_CONTEXT: dict[Language, list[str]] = {
    "ja": [
        "はい。",
        "はい。",
        "ええ。",
        "うん。",
        "そうですね。",
        "大丈夫です。",
        "結構です。",
        "いいです。",
    ],
    "en": ["Okay.", "OK.", "Sure.", "All right.", "Yeah.", "I'm good.", "I'm fine.", "That's okay."],
}


@dataclass(frozen=True, slots=True)
class Line:
    """One wording of a phrase. `act` is the phrasebook's, which is about the phrase as a whole."""

    text: str
    scene: str
    by: Role | None
    act: str


def phrasebook_lines(language: Language, rng: random.Random, *, held_out: bool = False) -> list[Line]:
    """Every wording, with its slots filled at random."""
    lines = []
    for phrase in load_builtin().phrases:
        for wording in phrase.wordings(language) if is_held_out(phrase.id) == held_out else ():
            text = SLOT.sub(lambda slot: _fill(slot_type(slot[1]), language, rng), normalise(wording))
            lines.append(Line(text, phrase.scene, phrase.by, phrase.action))
    return lines


def scripts(language: Language, rng: random.Random, *, held_out: bool = False) -> Iterator[Dialogue]:
    """The scripted scenarios that the translator also learns from. They name no speakers."""
    for path in sorted(_SCRIPTS.glob("*.tsv")):
        for block in re.split(r"^#", path.read_text("utf-8"), flags=re.MULTILINE):
            title, _, body = block.partition("\n")
            rows = [line.split("\t") for line in body.splitlines() if "\t" in line]
            if rows and is_held_out(title) == held_out:
                dialogue: Dialogue = []
                for row in rows:
                    previous = dialogue[-1].sentences[-1].act if dialogue else None
                    sentences = _label(normalise(row[language == "en"]), language, previous)
                    dialogue.append(Turn(rng.choice(_ROLES), tuple(sentences), path.stem))
                yield dialogue


def exchanges(
    language: Language, count: int, rng: random.Random, *, held_out: bool = False
) -> list[Dialogue]:
    """Short conversations of phrases from one scene, in turns of one to three sentences."""
    by_scene: dict[str, list[Line]] = {}
    for line in phrasebook_lines(language, rng, held_out=held_out):
        by_scene.setdefault(line.scene, []).append(line)
    dialogues = []
    for scene in rng.choices(sorted(by_scene), k=count):
        dialogue: Dialogue = []
        for _ in range(4):
            previous = dialogue[-1].sentences[-1].act if dialogue else None
            lines = rng.choices(by_scene[scene], k=rng.choice([0, 1, 1, 1, 1, 1, 1, 2, 2]))
            opens = not lines or rng.random() < 0.25
            sentences = _label(rng.choice(_OPENERS[language]), language, previous) if opens else []
            for line in lines:
                sentences += _label(line.text, language, previous, _PHRASE_ACTS.get(line.act))
            role = (lines[0].by if lines else None) or rng.choice(_ROLES)
            dialogue.append(Turn(role, tuple(sentences), scene if lines else GENERAL))
        dialogues.append(dialogue)
    return dialogues


def lone_answers(language: Language, count: int, rng: random.Random) -> Iterator[tuple[Turn, Context]]:
    """Short answers after every kind of act, since the corpora seldom have one alone."""
    for text in rng.choices(_OPENERS[language] + _BY_CONTEXT[language] * 3, k=count):
        role, previous = (
            rng.choice(_ROLES),
            rng.choice([*get_args(Act), "question", "question", "offer", "offer"]),
        )
        yield Turn(role, tuple(_label(text, language, previous))), Context(role, previous)


def _label(text: str, language: Language, previous: Act | None, hint: Act | None = None) -> list[Sentence]:
    """The cues label each wording by its form. Where they find nothing, the phrase's own act stands."""
    parts = split_sentences(text, language)
    acts = [label_act(part, language, previous) for part in parts]
    if hint and acts == ["inform"]:
        acts = [hint]
    return [Sentence(part, act) for part, act in zip(parts, acts, strict=True)]


def _fill(kind: str, language: Language, rng: random.Random) -> str:
    if terms := load_builtin().terms.get(kind):
        return rng.choice(terms).wordings(language)[0]
    if kind == "name":
        return rng.choice(["田中", "佐藤", "スミス"] if language == "ja" else ["Tanaka", "Smith", "Miller"])
    return write_quantity(Quantity(kind, rng.choice(_VALUES.get(kind, ["1", "2", "3", "5", "12"]))), language)
