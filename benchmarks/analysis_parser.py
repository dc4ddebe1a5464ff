"""Dependency accuracy without punctuation, beside GiNZA and the next-word baseline; fillers and inversions.

The treebanks and parsers disagree on where a bunsetsu ends, as in 「指標に|よって」. So an arc counts
when the chunk that holds the dependent's last character hangs from a chunk that overlaps the true head, or
holds that head too. "Exact" also demands the treebank's own boundaries for both. Roots are left out in
Japanese, where they are nearly always last.
"""

import subprocess
import tempfile
import time
from collections.abc import Sequence
from itertools import accumulate, pairwise
from pathlib import Path
from random import Random

from training.analysis import desk
from training.analysis.corpora import is_held_out, read_records, strip_punctuation
from training.analysis.speech import add_fillers, invert, transcribe
from training.analysis.treebanks import Tree, read_english_ud, read_japanese_ud, read_wac
from tsuyaku.models.analysis import Analyser
from tsuyaku.models.analysis.parser import Parser
from tsuyaku.models.analysis.tokens import read_tokens
from tsuyaku.models.analysis.trees import ROOT
from tsuyaku.models.text.language import Language

Parse = list[tuple[range, int]]  # Each chunk's characters, and its head.
GINZA_SCRIPT = Path(__file__).parents[1] / "training/analysis/label_with_ginza.py"


def bare(tree: Tree, language: Language) -> tuple[str, Parse]:
    transcript = transcribe([piece.text for piece in tree], language, "bare", Random(0))
    return transcript.text, [(span, piece.head) for span, piece in zip(transcript.spans, tree, strict=True)]


def parse_all(parser: Parser, texts: Sequence[str], language: Language) -> tuple[list[Parse], float]:
    """The parses, and the CPU seconds that they took from raw text."""
    start = time.process_time()
    parses = [parser.parse(read_tokens(text, language)) for text in texts]
    seconds = time.process_time() - start
    return [
        [(range(p.tokens[0].word.start, p.tokens[-1].word.end), p.head) for p in ps] for ps in parses
    ], seconds


def parse_with_ginza(python: Path, texts: Sequence[str], batch: int) -> tuple[list[Parse], float]:
    with tempfile.TemporaryDirectory() as folder:
        out = Path(folder) / "parses.jsonl.gz"
        command = [python, GINZA_SCRIPT, out, "--batch", str(batch)]
        subprocess.run(command, input="\n".join(texts), text=True, check=True)
        records = list(read_records(out))
    parses = [lay_out(record["chunks"]) for record in records]
    return parses, sum(record["seconds"] for record in records)


def lay_out(chunks: Sequence[tuple[str, int]]) -> Parse:
    spans = pairwise(accumulate((len(text) for text, _ in chunks), initial=0))
    return [(range(*span), head) for span, (_, head) in zip(spans, chunks, strict=True)]


def attachment(golds: Sequence[Parse], parses: Sequence[Parse], language: Language) -> tuple[float, float]:
    """The share of true arcs found: allowing for other boundaries, and exactly."""
    right = exact = total = 0
    for gold, parse in zip(golds, parses, strict=True):
        for span, head in gold:
            if not span or (head == ROOT and language == "ja"):
                continue
            total += 1
            chunk, found = next(((c, h) for c, h in parse if span[-1] in c), (range(0), None))
            if found is None or (ROOT in (head, found) and language == "en"):
                right += head == found
                exact += head == found and chunk == span
                continue
            true_head, found_head = gold[head][0], parse[found][0] if found != ROOT else range(0)
            right += bool(set(true_head) & {*found_head, *chunk})
            exact += (chunk, found_head) == (span, true_head)
    return 100 * right / total, 100 * exact / total


def filler_rates(analyser: Analyser, trees: Sequence[Tree], language: Language) -> tuple[float, float]:
    """The share of inserted fillers with no head, and the share of other phrases that lost theirs."""
    rng, fillers, others = Random(0), [], []
    for tree in trees:
        text, gold = bare(add_fillers(tree, language, rng), language)
        loose, position = set(), 0
        for index, chunk in enumerate(analyser.analyse(text, language).chunks):
            start = text.index(chunk.text, position)
            position = start + len(chunk.text)
            if chunk.head == index:
                loose.update(range(start, position))
        for index, (span, head) in enumerate(gold):
            if span:
                (fillers if head == index else others).append(loose.issuperset(span))
    return 100 * sum(fillers) / len(fillers), 100 * sum(others) / len(others)


def inversion_rate(parser: Parser, trees: Sequence[Tree]) -> float:
    """The share of phrases moved behind the predicate that are attached to it."""
    rng = Random(0)
    texts, golds = zip(*(bare(moved, "ja") for tree in trees if (moved := invert(tree, rng))), strict=True)
    right = 0
    for gold, parse in zip(golds, parse_all(parser, texts, "ja")[0], strict=True):
        right += parse[-1][1] != ROOT and bool(set(parse[parse[-1][1]][0]) & set(gold[gold[-1][1]][0]))
    return 100 * right / len(golds)


def altered_share(analyser: Analyser, language: Language) -> float:
    """The share of fluent desk sentences, with and without punctuation, in which tidying changed any word."""
    lines = [
        turn.text
        for held in (False, True)
        for d in desk.scripts(language, Random(0), held_out=held)
        for turn in d
    ]
    texts = [*lines[::4], *(strip_punctuation(line, language) for line in lines[1::4])]
    changed = [any(u.fluent != u.text for u in analyser.analyse(text, language).units) for text in texts]
    return 100 * sum(changed) / len(changed)


def report(data: Path, split: str, weights: Path, ginza: Path | None) -> None:
    tuning = split == "held-out"
    treebanks = [
        ("wac", "ja", read_wac, "train.jsonl.gz" if tuning else "dev.jsonl.gz"),
        ("ud_ja_gsd", "ja", read_japanese_ud, "train_nobunsetsu.conllu.gz" if tuning else "dev.conllu.gz"),
        ("ud_en_ewt", "en", read_english_ud, "train.conllu.gz" if tuning else "dev.conllu.gz"),
    ]
    analyser, notes = Analyser(weights), []
    print("| Treebank | System | Heads | Exact | ms a sentence |\n|---|---|---|---|---|")
    for name, language, read, file in treebanks:
        trees = [
            t
            for t in read(data / "text" / name / file)
            if not tuning or is_held_out("".join(p.text for p in t))
        ]
        trees = [tree for tree in trees if bare(tree, language)[0]]
        texts, golds = zip(*(bare(tree, language) for tree in trees), strict=True)
        parser = Parser(language, weights)
        systems = {"parser": parse_all(parser, texts, language)}
        if ginza and language == "ja":
            systems["GiNZA"] = parse_with_ginza(ginza, texts, 1)
            systems["GiNZA, 64 at a time"] = parse_with_ginza(ginza, texts, 64)
        chains = [
            [(span, i + 1 if i + 1 < len(gold) else ROOT) for i, (span, _) in enumerate(gold)]
            for gold in golds
        ]
        systems["the next, given true chunks"] = (chains, 0.0)
        for system, (parses, seconds) in systems.items():
            heads, exact = attachment(golds, parses, language)
            print(f"| {name} | {system} | {heads:.1f}% | {exact:.1f}% | {1000 * seconds / len(texts):.2f} |")
        found, lost = filler_rates(analyser, trees, language)
        notes.append(
            f"{name}: {found:.1f}% of inserted fillers have no head, and {lost:.2f}% of other phrases"
        )
        if language == "ja":
            notes.append(
                f"{name}: {inversion_rate(parser, trees):.1f}% of trailing phrases find their predicate"
            )
    for language in ("ja", "en"):
        notes.append(
            f"{language}: tidying changes {altered_share(analyser, language):.2f}% of fluent desk sentences"
        )
    print("", *notes, sep="\n")
