"""Where a long sentence can be cut so that each part still means what it meant."""

from collections.abc import Sequence

from tsuyaku.models.analysis.parser import Phrase, dependents, extent, find_root
from tsuyaku.models.text.language import Language

SHORTEST_SENTENCE = {"ja": 20, "en": 14}  # words; a shorter one is translated better whole
_SHORTEST_CLAUSE = 4
# Conditions and purposes (たら, ば, ために) are left out: they say nothing without their main clause.
_JAPANESE_JOINTS = ("が", "けど", "けれど", "けれども", "けども", "し", "から", "ので", "まして")


def clause_starts(phrases: Sequence[Phrase], language: Language) -> list[int]:
    """The phrases at which the second and later clauses begin."""
    root = find_root(phrases)
    sizes = [len(phrase.tokens) for phrase in phrases]
    if root is None or sum(sizes) < SHORTEST_SENTENCE[language]:
        return []
    candidates = _japanese_starts(phrases, root) if language == "ja" else _english_starts(phrases, root)
    starts = [0]
    for start in candidates:
        if min(sum(sizes[starts[-1] : start]), sum(sizes[start:])) >= _SHORTEST_CLAUSE:
            starts.append(start)
    return starts[1:]


def _japanese_starts(phrases: Sequence[Phrase], root: int) -> list[int]:
    """After a clause that hangs from the main predicate, or from another such clause."""
    main, starts = {root}, []
    for index in reversed(range(root)):
        phrase = phrases[index]
        last = phrase.tokens[-1]
        is_joint = phrase.key.endswith(_JAPANESE_JOINTS) and (last.is_a("接続助詞") or _gives_reason(phrase))
        if is_joint and phrase.head in main and not phrase.key.endswith(("てから", "でから")):
            main.add(index)
            starts.append(index + 1)
    return starts[::-1]


def _gives_reason(phrase: Phrase) -> bool:
    return len(phrase.tokens) > 2 and phrase.tokens[-2].is_a("準体助詞")


def _english_starts(phrases: Sequence[Phrase], root: int) -> list[int]:
    """Before a clause that is joined to the main one and has a subject of its own."""
    # A leading "if" may govern both halves: "If it rains, the tour stops and we refund you."
    if any(phrases[index].relation == "advcl" for index in dependents(phrases, root) if index < root):
        return []
    main, starts = {root}, []
    for index in range(root + 1, len(phrases)):
        if phrases[index].head in main and phrases[index].relation in ("conj", "parataxis"):
            main.add(index)
            below = [phrases[dependent] for dependent in dependents(phrases, index)]
            has_subject = any(phrase.relation in ("nsubj", "expl") for phrase in below)
            if has_subject and not any(phrase.key in ("or", "nor", "that") for phrase in below[:2]):
                starts.append(extent(phrases, index).start)
    return sorted(starts)
