"""Treebanks in one shape: a sentence is a list of pieces of text, each with its head."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from training.analysis.corpora import read_conllu, read_records
from tsuyaku.models.analysis.trees import ROOT
from tsuyaku.models.text.words import normalise

_FUNCTION_RELATIONS = {"case", "mark", "aux", "cop", "fixed"}
_OPENING_BRACKET = "括弧開"


@dataclass(frozen=True, slots=True)
class Piece:
    """A bunsetsu or an English word, with the punctuation after it. A filler is its own head."""

    text: str
    head: int
    relation: str = "phrase"
    part_of_speech: str = ""


Tree = list[Piece]


def read_wac(path: Path) -> Iterator[Tree]:
    for record in read_records(path):
        yield [
            Piece(normalise("".join(morph[0] for morph in bunsetsu["morphs"])), bunsetsu["head"])
            for bunsetsu in record["bunsetsu"]
        ]


def read_labelled(path: Path) -> Iterator[Tree]:
    """The output of `label_with_ginza`."""
    for record in read_records(path):
        yield [Piece(text, head) for text, head in record["chunks"]]


def read_japanese_ud(path: Path) -> Iterator[Tree]:
    """Word dependencies as bunsetsu dependencies. Where the file marks no bunsetsu, relations imply them."""
    for rows in read_conllu(path):
        texts: list[str] = []
        owners = []
        for index, row in enumerate(rows):
            marked = "BunsetuBILabel" in row[9]
            if not texts or ("BunsetuBILabel=B" in row[9] if marked else _starts_bunsetsu(rows, index)):
                texts.append("")
            texts[-1] += row[1]
            owners.append(len(texts) - 1)
        heads = [ROOT] * len(texts)
        for row, owner in zip(rows, owners, strict=True):
            head = ROOT if row[6] == "0" else owners[int(row[6]) - 1]
            if head != owner and row[7] != "punct":
                heads[owner] = head
        yield [Piece(normalise(text), head) for text, head in zip(texts, heads, strict=True)]


def read_english_ud(path: Path) -> Iterator[Tree]:
    for rows in read_conllu(path):
        words = [row for row in rows if row[3] != "PUNCT"]
        position = {row[0]: index for index, row in enumerate(words)}
        tree: Tree = []
        for row in rows:
            text = normalise(row[1])
            if row[3] != "PUNCT":
                tree.append(Piece(text, position.get(row[6], ROOT), row[7].split(":")[0], row[3]))
            elif tree:
                tree[-1] = replace(tree[-1], text=tree[-1].text + text)
        if tree:
            yield tree


def _starts_bunsetsu(rows: list[list[str]], index: int) -> bool:
    row, previous = rows[index], rows[index - 1]
    if _OPENING_BRACKET in previous[4] or previous[4].startswith("接頭辞"):
        return False
    joins_compound = previous[7] in ("compound", "nummod") and int(previous[6]) > index
    if _OPENING_BRACKET in row[4]:
        return not joins_compound
    looks_back = 0 < int(row[6]) <= index
    if row[7] == "punct" or row[4].startswith("接尾辞") or (looks_back and row[7] in _FUNCTION_RELATIONS):
        return False
    return not (joins_compound or previous[4] == "補助記号-一般")
