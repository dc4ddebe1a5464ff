"""Train the tagger that cuts a turn into units and names their speech acts."""

import random
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from training.analysis import desk
from training.analysis.act_labels import label_act
from training.analysis.dialogues import (
    Dialogue,
    Sentence,
    Turn,
    in_context,
    read_ami,
    read_asdc,
    read_asdc_queries,
    read_jmultiwoz,
    read_sgd,
)
from training.analysis.networks import Example, Recipe, train_tagger
from training.analysis.options import read_options
from training.analysis.speech import COMMA, FILLERS, choose_style, invert, transcribe
from training.analysis.treebanks import read_labelled
from tsuyaku.models.analysis.acts import Context, describe_turn
from tsuyaku.models.text.language import Language

EPOCHS = {"ja": 7, "en": 9}
DROPOUT = {"ja": 0.2, "en": 0.1}
ROUNDS = 4
LONGEST_TURN = 64  # words
_PIECES = {"ja": re.compile(r"(?<=、)|(?<=[はがをにで])(?=[ァ-ヺ\u4e00-\u9fff])"), "en": re.compile(" ")}


def public_turns(data: Path, language: Language) -> list[tuple[list[tuple[Turn, Context]], int]]:
    """Each corpus's turns, and how many of them one epoch takes."""
    if language == "en":
        corpora = [(read_sgd(data, "train"), 23_000), (read_ami(data, "train"), 6000)]
    else:
        corpora = [
            (read_asdc(data, "train"), 5000),
            (read_jmultiwoz(data, "train"), 4000),
            (read_asdc_queries(data), 5000),
        ]
    return [(list(in_context(dialogues)), count) for dialogues, count in corpora]


def inverted_dialogues(path: Path, rng: random.Random) -> Iterator[Dialogue]:
    """Sentences with a trailing phrase, which the tagger must not take for a new unit."""
    for tree in read_labelled(path):
        if len(tree) <= 5 and rng.random() < 0.2 and (inverted := invert(tree, rng)):
            act = label_act("".join(piece.text for piece in tree), "ja", None)
            sentence = Sentence("".join(piece.text for piece in inverted), act)
            yield [Turn(rng.choice(["staff", "visitor"]), (sentence,))]


def make_example(turn: Turn, context: Context, language: Language, rng: random.Random) -> Example:
    pieces: list[str] = []
    sentence_of: list[int] = []
    for number, sentence in enumerate(turn.sentences):
        parts = [part for part in _PIECES[language].split(sentence.text) if part]
        if rng.random() < 0.1:
            place = rng.choice([0, rng.randrange(len(parts))])
            parts.insert(place, rng.choice(FILLERS[language]) + COMMA[language])
        if number < len(turn.sentences) - 1 and rng.random() < 0.1:  # Recognisers often run sentences on.
            parts[-1] = parts[-1].rstrip("。.") + COMMA[language]
        pieces += parts
        sentence_of += [number] * len(parts)
    transcript = transcribe(pieces, language, choose_style(rng), rng)
    numbers = [sentence_of[owner] for owner in transcript.owners]
    if rng.random() < 0.15:  # A turn may be analysed with no history, or by a caller who knows no roles.
        context = Context(rng.choice([context.role, "visitor"]))
    labels = {
        "end": [
            "inside" if this == after else "end"
            for this, after in zip(numbers, [*numbers[1:], -1], strict=False)
        ],
        "act": [turn.sentences[number].act for number in numbers],
        "corpus_tag": [turn.sentences[number].corpus_tag for number in numbers],
    }
    return Example(describe_turn(transcript.tokens, language, context), labels)


def _draw(
    turns: list[tuple[Turn, Context]], count: int, rng: random.Random
) -> Iterable[tuple[Turn, Context]]:
    return turns * (count // len(turns)) + rng.sample(turns, count % len(turns))


def main() -> None:
    options = read_options(__doc__)
    language, rng = options.language, random.Random(0)
    corpora = public_turns(options.data, language)
    rounds = []
    for _ in range(ROUNDS):
        turns = [turn for corpus, count in corpora for turn in _draw(corpus, count, rng)]
        turns += in_context(desk.exchanges(language, 2500, rng))
        turns += _draw(list(in_context(desk.scripts(language, rng))), 4000, rng)
        turns += desk.lone_answers(language, 1500, rng)
        if language == "ja":
            turns += in_context(inverted_dialogues(options.work / "ginza.jsonl.gz", rng))
        examples = (make_example(turn, context, language, rng) for turn, context in turns)
        rounds.append([example for example in examples if 0 < len(example.features) <= LONGEST_TURN])
    name = f"acts-{language}"
    recipe = Recipe(
        options.epochs or EPOCHS[language],
        embedding=64,
        width=80,
        dropout=DROPOUT[language],
        batch_examples=64,
        emphasis={"end": 4.0},
    )
    train_tagger(rounds, recipe, options.work / f"{name}.pt", options.out / f"{name}.onnx")


if __name__ == "__main__":
    main()
