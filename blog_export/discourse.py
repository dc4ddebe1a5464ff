"""A message as a tree of clauses, in which each needs its parent to make sense."""

import math
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from tsuyaku.blog_export.syntax import Sentence
from tsuyaku.blog_export.wording import listed
from tsuyaku.models.analysis.clauses import clause_starts
from tsuyaku.models.analysis.parser import find_root
from tsuyaku.models.analysis.tokens import Mark
from tsuyaku.models.mood import find_quotations
from tsuyaku.models.mood.sentences import QUOTED

_ROOT_AMONG = 4  # A message states its subject near its start.
_LOOK_BACK = 30  # sentences
_SHORTEST_CLAUSE = 4  # English words


@dataclass(frozen=True, slots=True)
class Clause:
    text: str
    sentence: int
    keys: tuple[str, ...]
    parent: int | None


def discourse_tree(sentences: Sequence[Sentence], limit: int) -> list[Clause]:
    """The clauses in their order. The root is a sentence's main clause no longer than `limit`, if any is."""
    pieces = [_pieces(sentence) for sentence in sentences]
    firsts = [0]
    for each in pieces:
        firsts.append(firsts[-1] + len(each))
    # Japanese ends on its main clause, and English, as it is cut here, begins with it.
    mains = [
        first + (len(each) - 1) * (sentences[0].language == "ja")
        for first, each in zip(firsts[:-1], pieces, strict=True)
    ]
    fitting = [
        number
        for number, sentence in enumerate(sentences)
        if length(pieces[number][mains[number] - firsts[number]][0], sentence) <= limit
    ]
    heads = _sentence_heads(sentences, fitting or [0])
    clauses: list[Clause] = []
    for number, head in enumerate(heads):
        for text, keys in pieces[number]:
            index, main = len(clauses), mains[number]
            outer = None if head is None else mains[head]
            clauses.append(
                Clause(text, number, keys, outer if index == main else index + (1 if index < main else -1))
            )
    return clauses


def length(text: str, sentence: Sentence) -> int:
    """Japanese characters, or English words."""
    return len(text) if sentence.language == "ja" else len(text.split())


def _sentence_heads(sentences: Sequence[Sentence], fitting: Sequence[int]) -> list[int | None]:
    """One that opens with "then" or "it" leans on the one before. Others join the one most like them."""
    keys = [{term.key for term in sentence.terms} for sentence in sentences]
    spread = Counter(key for each in keys for key in each)

    def centrality(number: int) -> float:
        shared = sum(spread[key] - 1 for key in keys[number])
        return shared / math.sqrt((len(keys[number]) + 4) * (1 + number))

    whole = [number for number in fitting if sentences[number].is_statement]
    free = [number for number in whole if not _leans_back(sentences[number])]
    root = max((free or whole or fitting)[:_ROOT_AMONG], key=centrality)
    heads: list[int | None] = []
    for number, sentence in enumerate(sentences):
        if number == root:
            heads.append(None)
        elif number and _leans_back(sentence):
            heads.append(number - 1)
        else:
            earlier = [root, *range(max(number - _LOOK_BACK, root + 1), number)]
            likeness = {each: sum(1 / spread[key] for key in keys[each] & keys[number]) for each in earlier}
            likeness[root] += 1
            heads.append(max(likeness, key=likeness.__getitem__))
    return heads


def _leans_back(sentence: Sentence) -> bool:
    openers = listed(sentence.language, "leaning")
    if sentence.language == "ja":
        return sentence.text.startswith(tuple(openers))
    return sentence.phrases[0].key in openers


def _pieces(sentence: Sentence) -> list[tuple[str, tuple[str, ...]]]:
    text, phrases = sentence.text, sentence.phrases
    starts = clause_starts(phrases, "ja") if sentence.language == "ja" else _english_starts(sentence)
    whole = [match.span() for match in QUOTED.finditer(text)]
    whole += [match.span() for match in re.finditer(r"\([^()]*\)", text)]
    whole += [(each.start, each.end) for each in find_quotations(text, sentence.language)]
    offsets = [phrases[start].tokens[0].start for start in starts]
    cuts = [0, *(cut for cut in offsets if not any(start < cut < end for start, end in whole)), len(text)]
    return [
        (text[start:end], tuple(term.key for term in sentence.terms if start <= term.word.start < end))
        for start, end in pairwise(cuts)
    ]


def _english_starts(sentence: Sentence) -> list[int]:
    """Where the rest can go and leave a true sentence. "But" and "if" change it, so they stay."""
    phrases, root = sentence.phrases, find_root(sentence.phrases)
    starts = [0]
    for index in range((root or 0) + 1, len(phrases) - _SHORTEST_CLAUSE + 1):
        before, key = phrases[index - 1], phrases[index].key
        ending = sentence.text[before.tokens[-1].word.end : before.tokens[-1].end]
        opens = key in listed("en", "trailing") or key.endswith("ing") or ";" in ending
        if key == "and":
            opens = phrases[index + 1].key in listed("en", "leaning") | {"i", "we"}
        is_closed = all(phrase.head < index for phrase in phrases[:index])
        turns = any(phrase.key in ("but", "if", "unless") for phrase in phrases[index:])
        is_set_off = before.tokens[-1].mark == Mark.COMMA or key in ("and", "because")
        if opens and is_set_off and is_closed and not turns and index - starts[-1] >= _SHORTEST_CLAUSE:
            starts.append(index)
    return starts[1:]
