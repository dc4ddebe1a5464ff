"""Leads and quotations on GUM, against its human summaries and its attribution relations."""

import argparse
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from pathlib import Path
from statistics import mean
from typing import Any

import numpy as np
from rouge_score.rouge_scorer import RougeScorer

from training.mood.corpora import records
from tsuyaku.blog_export import lead
from tsuyaku.blog_export.discourse import discourse_tree
from tsuyaku.blog_export.knapsack import best_subtree
from tsuyaku.blog_export.syntax import Sentence, Syntax
from tsuyaku.models.mood import find_quotations
from tsuyaku.models.mood.sentences import QUOTED

LIMIT = lead.LIMITS["en"]
_MEASURES = ("rouge1", "rouge2", "rougeL")
Span = frozenset[int]


def untokenised(text: str) -> str:
    text = re.sub(r" (?=[,.;:!?)\]%”]|['’](?:s|re|ve|ll|d|m)\b|n['’]t\b)|(?<=[(\[“$]) ", "", text)
    return re.sub(r'" ([^"]*) "', r'"\1"', text.replace(" - ", "-"))


def sentences_of(document: Any) -> list[list[Any]]:
    return [list(units) for _, units in groupby(document["edus"], lambda unit: unit["sent"])]


def written(units: Sequence[Any]) -> str:
    return untokenised(" ".join(unit["text"] for unit in units))


def first_words(sentences: Sequence[Sentence]) -> str:
    return " ".join([word for sentence in sentences for word in sentence.text.split()][:LIMIT])


def first_sentences(sentences: Sequence[Sentence]) -> str:
    """Whole sentences, as a page could show them. Headings are passed over."""
    chosen: list[str] = []
    for sentence in (each for each in sentences if each.is_statement):
        if chosen and len(" ".join([*chosen, sentence.text]).split()) > LIMIT:
            break
        chosen.append(sentence.text)
    return " ".join(" ".join(chosen).split()[:LIMIT])


def plain_knapsack(sentences: Sequence[Sentence]) -> str:
    clauses = discourse_tree(sentences, LIMIT)
    costs = [len(clause.text.split()) for clause in clauses]
    chosen = best_subtree([None] * len(clauses), costs, lead.weights(clauses), LIMIT)
    return lead.spell([clauses[index] for index in chosen], sentences)


def leads(documents: Sequence[Any]) -> None:
    syntax, scorer = Syntax(), RougeScorer(_MEASURES, use_stemmer=True)
    parsed = [syntax.sentences("\n".join(map(written, sentences_of(each))), "en") for each in documents]
    methods: dict[str, Callable[[Sequence[Sentence]], str]] = {
        "tree knapsack": lambda sentences: lead.summarise(sentences, LIMIT),
        "first sentences": first_sentences,
        "first words, cut off": first_words,
        "plain knapsack": plain_knapsack,
    }
    print(f"Leads of {LIMIT} words, {len(documents)} documents: F1 of {', '.join(_MEASURES)}")
    ours = None
    for name, method in methods.items():
        rows = []
        for document, sentences in zip(documents, parsed, strict=True):
            summary = method(sentences)
            scores = [scorer.score(re.sub(r"^\(\w+\) ", "", each), summary) for each in document["summaries"]]
            rows.append([mean(score[measure].fmeasure for score in scores) for measure in _MEASURES])
        table = np.array(rows)
        ours = table if ours is None else ours
        gaps = (ours - table)[:, 0]
        gap = f"  rouge1 behind by {gaps.mean():+.3f} ± {gaps.std(ddof=1) / len(gaps) ** 0.5:.3f}" * bool(
            gaps.any()
        )
        print(f"  {name:22}{'  '.join(f'{value:.3f}' for value in table.mean(axis=0))}{gap}")


def attributed(units: Sequence[Any]) -> Iterator[Span]:
    """Each content in a sentence, as its letters' places: a head unit and all below it but the source."""
    heads = {unit["id"]: unit["head"] for unit in units}
    places, count = {}, 0
    for unit in units:
        letters = sum(map(str.isalnum, unit["text"]))
        places[unit["id"]], count = range(count, count + letters), count + letters

    def is_below(unit: int, ancestor: int) -> bool:
        return unit == ancestor or (unit in heads and is_below(heads[unit], ancestor))

    for source in units:
        if source["rel"].startswith("attribution") and source["head"] in heads:
            inside = (
                each for each in heads if is_below(each, source["head"]) and not is_below(each, source["id"])
            )
            if span := frozenset(place for each in inside for place in places[each]):
                yield span


def by_cues(text: str) -> list[tuple[int, int]]:
    """GUM counts an opening "that" as part of the content."""
    found = find_quotations(text, "en")
    return [(len(text[: each.start].removesuffix("that ")), each.end) for each in found]


def quotations(documents: Sequence[Any]) -> None:
    finders: dict[str, Callable[[str], list[tuple[int, int]]]] = {
        "cues": by_cues,
        "quotation marks": lambda text: [match.span() for match in QUOTED.finditer(text)],
    }
    for name, find in finders.items():
        pairs: list[tuple[list[Span], list[Span]]] = []
        for units in (units for document in documents for units in sentences_of(document)):
            text, gold = written(units), set(attributed(units))
            outermost = [span for span in gold if not any(span < other for other in gold)]
            bounds = [[sum(map(str.isalnum, text[:offset])) for offset in span] for span in find(text)]
            pairs.append((outermost, [frozenset(range(*each)) for each in bounds if each[0] < each[1]]))
        wanted, given = (sum(len(pair[side]) for pair in pairs) for side in (0, 1))
        overlaps = [(one, other) for gold, found in pairs for one in gold for other in found]
        exact = sum(one == other for one, other in overlaps)
        # The partial measure of Pareti et al. (2013).
        precision = sum(len(one & other) / len(other) for one, other in overlaps) / given
        recall = sum(len(one & other) / len(one) for one, other in overlaps) / wanted
        print(f"Quotations by {name}: {given} found, {wanted} annotated")
        for measure, (p, r) in {
            "exact": (exact / given, exact / wanted),
            "partial": (precision, recall),
        }.items():
            print(f"  {measure:8}precision {p:.2f}  recall {r:.2f}  F1 {2 * p * r / (p + r or 1):.2f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, required=True)
    parser.add_argument("--split", choices=("train", "dev"), default="dev")
    arguments = parser.parse_args()
    documents = list(records(arguments.data / "text/gum_open" / f"rst_{arguments.split}.jsonl.gz"))
    leads([each for each in documents if each["summaries"]])
    quotations(documents)


if __name__ == "__main__":
    main()
