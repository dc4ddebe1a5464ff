"""A long message's lead: the best rooted subtree of its clauses, as in Hirao et al. (2013)."""

import math
import re
from collections import Counter
from collections.abc import Sequence
from itertools import groupby

from tsuyaku.blog_export.discourse import Clause, discourse_tree, length
from tsuyaku.blog_export.entry import spacing
from tsuyaku.blog_export.knapsack import best_subtree, depths
from tsuyaku.blog_export.syntax import Sentence, for_display

LIMITS = {"ja": 100, "en": 45}  # Characters, and words.
_PADDING = 0.04  # Of the best value. A clause worth less is not added merely because there is room.
_LONG = 2.5  # Times the limit. A shorter message is its own lead.


def lead_of(sentences: Sequence[Sentence]) -> str:
    """Empty for a short message."""
    if not sentences:
        return ""
    limit = LIMITS[sentences[0].language]
    is_long = sum(length(sentence.text, sentence) for sentence in sentences) > _LONG * limit
    return summarise(sentences, limit) if is_long else ""


def summarise(sentences: Sequence[Sentence], limit: int) -> str:
    """The paper divides a clause's weight by its depth. This tree is a guess, so position divides it too."""
    clauses = discourse_tree(sentences, limit)
    parents = [clause.parent for clause in clauses]
    values = [
        weight / depth / (1 + clause.sentence) * sentences[clause.sentence].is_statement
        for clause, weight, depth in zip(clauses, weights(clauses), depths(parents), strict=True)
    ]
    values = [value - _PADDING * max(values) for value in values]
    costs = [length(clause.text, sentences[0]) for clause in clauses]
    return spell([clauses[index] for index in best_subtree(parents, costs, values, limit)], sentences)


def weights(clauses: Sequence[Clause]) -> list[float]:
    """The damped frequency, in the whole message, of each clause's content words."""
    counts = Counter(key for clause in clauses for key in clause.keys)
    return [sum(1 + math.log(counts[key]) for key in sorted(set(clause.keys))) for clause in clauses]


def spell(clauses: Sequence[Clause], sentences: Sequence[Sentence]) -> str:
    language = sentences[0].language
    spelt = []
    for _, group in groupby(clauses, lambda clause: clause.sentence):
        text = "".join(clause.text for clause in group).rstrip(" ,;—")
        text = re.sub(r',(["”])$', r".\1", text)
        spelt.append(text + "." if language == "en" and text[-1:].isalnum() else text)
    return for_display(spacing(language).join(spelt), language)
