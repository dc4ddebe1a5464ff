"""Train a dependency parser on written treebanks that are made to sound spoken."""

import random
from dataclasses import replace
from pathlib import Path

from training.analysis.corpora import is_held_out
from training.analysis.networks import IGNORED, Example, Recipe, train_tagger
from training.analysis.options import read_options
from training.analysis.speech import add_fillers, choose_style, invert, transcribe
from training.analysis.treebanks import Tree, read_english_ud, read_japanese_ud, read_labelled, read_wac
from tsuyaku.models.analysis.parser import INSIDE, LONGEST_STRETCH
from tsuyaku.models.analysis.tokens import describe
from tsuyaku.models.analysis.trees import ROOT
from tsuyaku.models.text.language import Language

EPOCHS = {"ja": 8, "en": 14}
ROUNDS = 3


def written_trees(data: Path, language: Language) -> list[Tree]:
    text = data / "text"
    if language == "en":
        files = [text / corpus / "train.conllu.gz" for corpus in ("ud_en_ewt", "gum_open")]
        return [tree for file in files for tree in read_english_ud(file)]
    # Most of WAC's one-phrase records are readings in brackets, which nobody says.
    trees = [tree for tree in read_wac(text / "wac/train.jsonl.gz") if len(tree) > 1]
    return trees + list(read_japanese_ud(text / "ud_ja_gsd/train_nobunsetsu.conllu.gz"))


def disturb(tree: Tree, language: Language, inversions: float, rng: random.Random) -> Tree:
    if language == "ja":
        # Writing seldom points at things. Without this, あの would only ever be met as a filler.
        pointing = rng.random() < 0.4
        tree = [replace(p, text="あの") if pointing and p.text in ("この", "その") else p for p in tree]
        if rng.random() < inversions:
            tree = invert(tree, rng) or tree
    return add_fillers(tree, language, rng) if rng.random() < 0.2 else tree


def make_example(tree: Tree, language: Language, rng: random.Random) -> Example:
    """Labels for the product's own tokens. A piece's last token stands for it."""
    transcript = transcribe([piece.text for piece in tree], language, choose_style(rng), rng)
    owners = transcript.owners
    last_token = {owner: index for index, owner in enumerate(owners)} | {ROOT: len(owners)}
    heads, relations = [], []
    for index, owner in enumerate(owners):
        piece, is_last = tree[owner], last_token[owner] == index
        if language == "ja":
            heads.append(last_token.get(piece.head, IGNORED) if is_last else IGNORED)
            relations.append(INSIDE if index and owners[index - 1] == owner else "phrase")
        else:
            heads.append(last_token.get(piece.head, IGNORED) if is_last else last_token[owner])
            relations.append(piece.relation if is_last else "compound")
    labels = {"relation": relations}
    if language == "en":  # Learnt only because it helps the arcs.
        labels["part_of_speech"] = [tree[owner].part_of_speech for owner in owners]
    return Example([describe(token, language) for token in transcript.tokens], labels, heads)


def main() -> None:
    options = read_options(__doc__)
    language, rng = options.language, random.Random(0)
    trees = [(tree, 0.03) for tree in written_trees(options.data, language)]
    if language == "ja":
        trees += [(tree, 0.2) for tree in read_labelled(options.work / "ginza.jsonl.gz")]
    trees = [(tree, share) for tree, share in trees if not is_held_out("".join(p.text for p in tree))]
    rounds = []
    for _ in range(ROUNDS):
        examples = (make_example(disturb(tree, language, share, rng), language, rng) for tree, share in trees)
        rounds.append([example for example in examples if 0 < len(example.features) <= LONGEST_STRETCH])
    name = f"parser-{language}"
    recipe = Recipe(options.epochs or EPOCHS[language], embedding=96, width=128, dropout=0.25)
    train_tagger(rounds, recipe, options.work / f"{name}.pt", options.out / f"{name}.onnx")


if __name__ == "__main__":
    main()
