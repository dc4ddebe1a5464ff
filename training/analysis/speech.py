"""Making written sentences sound spoken, since there is no spoken treebank to learn from."""

import random
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from training.analysis.corpora import strip_punctuation
from training.analysis.treebanks import Piece, Tree
from tsuyaku.models.analysis.tokens import Token, read_tokens
from tsuyaku.models.analysis.trees import ROOT
from tsuyaku.models.text.language import Language

Style = Literal["bare", "paused", "punctuated"]

# Repeats make the common ones common. The last few of each are also ordinary words.
FILLERS: dict[Language, list[str]] = {
    "ja": [
        *("えーと", "えーと", "えっと", "えっと", "ええと", "えーっと", "えー"),
        *("えー", "あのー", "あのー", "あのう", "そのー", "うーん", "うーんと"),
        *("あー", "んー", "まあ", "あの", "あの", "なんか", "あ"),
    ],
    "en": [
        *("um", "um", "um", "uh", "uh", "uh", "er"),
        *("erm", "umm", "hmm", "ah", "you know", "like"),
    ],
}
COMMA: dict[Language, str] = {"ja": "、", "en": ","}
_TRAILING_ENDINGS = ("は", "が", "を", "に", "で", "へ", "から", "まで", "も")


@dataclass(frozen=True, slots=True)
class Transcript:
    """Pieces of text as one line. `spans[i]` is where piece i went; `owners[j]` is token j's piece."""

    text: str
    pauses: tuple[int, ...]
    spans: list[range]
    tokens: list[Token]
    owners: list[int]


def choose_style(rng: random.Random) -> Style:
    styles: list[Style] = ["bare", "paused", "punctuated"]
    return rng.choices(styles, weights=[6, 1, 3])[0]


def transcribe(pieces: Sequence[str], language: Language, style: Style, rng: random.Random) -> Transcript:
    """Join pieces as a recogniser would, and split the result with the product's own tokeniser."""
    text, spans, pauses = "", [], []
    for piece in pieces:
        keeps_marks = style == "punctuated" and rng.random() < 0.9
        written = piece if keeps_marks else strip_punctuation(piece, language)
        if language == "en" and text and written and not written.lower().startswith(("'", "n't")):
            text += " "
        spans.append(range(len(text), len(text) + len(written)))
        text += written
        if style == "paused" and rng.random() < (0.7 if piece.endswith(tuple("、。,.?!")) else 0.04):
            pauses.append(len(text))
    tokens = read_tokens(text, language, pauses)
    owner_at = {offset: index for index, span in enumerate(spans) for offset in span}
    owners = [owner_at.get(token.word.end - 1, len(spans) - 1) for token in tokens]
    return Transcript(text, tuple(pauses), spans, tokens, owners)


def add_fillers(tree: Tree, language: Language, rng: random.Random) -> Tree:
    """The tree with one or two fillers, most often at its start."""
    for _ in range(rng.choice([1, 1, 2])):
        place = 0 if rng.random() < 0.35 else rng.randrange(len(tree))
        if tree[place].text.lower().startswith(("'", "n't")):
            continue
        words = (rng.choice(FILLERS[language]) + COMMA[language]).split()
        fillers = [Piece(word, len(tree) + index, "discourse", "INTJ") for index, word in enumerate(words)]
        order = [*range(place), *range(len(tree), len(tree) + len(fillers)), *range(place, len(tree))]
        tree = _reorder(tree + fillers, order)
    return tree


def invert(tree: Tree, rng: random.Random) -> Tree | None:
    """A Japanese tree with one short argument moved behind its predicate, if it has one to move."""
    root = len(tree) - 1
    if tree[root].head != ROOT or any(piece.head <= index for index, piece in enumerate(tree[:root])):
        return None
    arguments = [index for index, piece in enumerate(tree) if piece.head == root]
    spans = [range(before + 1, last + 1) for before, last in zip([-1, *arguments], arguments, strict=False)]
    movable = [s for s in spans if len(s) <= 3 and tree[s[-1]].text.rstrip("、").endswith(_TRAILING_ENDINGS)]
    if not movable:
        return None
    moved = rng.choice(movable)
    tree = list(tree)
    after_predicate = "?" if tree[root].text.endswith("?") and rng.random() < 0.3 else "、"
    tree[root] = replace(tree[root], text=tree[root].text.rstrip("。?!") + after_predicate)
    tree[moved[-1]] = replace(tree[moved[-1]], text=tree[moved[-1]].text.rstrip("、") + "。")
    return _reorder(tree, [*(index for index in range(len(tree)) if index not in moved), *moved])


def _reorder(tree: Tree, order: list[int]) -> Tree:
    position = {old: new for new, old in enumerate(order)} | {ROOT: ROOT}
    return [replace(tree[old], head=position[tree[old].head]) for old in order]
