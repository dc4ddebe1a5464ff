"""Cutting long input into pieces of a size that the network has learnt."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from tsuyaku.models.text.language import Language
from tsuyaku.models.text.words import split_words
from tsuyaku.models.translation.placeholders import MOST_TERMS, Term

_SENTENCE_END: dict[Language, re.Pattern[str]] = {
    # A recogniser may give no stops, so a polite ending that nothing continues is taken for one.
    "ja": re.compile(
        r"[。!?]+(?![。!?」』)])|(?:です|ます|でした|ました|ません|ください)(?:か|ね|よね?)?"
        r"(?: |(?=[一-鿿ァ-ヺ\d]|[おご][一-鿿]|[こそ](?:れ|ちら|の)|では|でも|どうぞ|ごゆっくり|ありがとう))"
        r"(?![様方際場時為事件物]|ように)"
    ),
    "en": re.compile(
        r"(?:[!?]+|(?<!\b[A-Z])(?<!\b(?:Mr|Ms|Dr|St|Mt|mr|ms|dr))(?<!\b[Mm]rs)(?<![ap]\.m)\.+(?! \d)"
        r"|(?<=[ap]\.m)\.(?= [A-Z](?![a-z]+day)))\"? "
    ),
}
# Where a sentence may be cut, safest first, and how many words it must have to be worth cutting there.
_JOINTS: dict[Language, tuple[tuple[int, re.Pattern[str]], ...]] = {
    "ja": (
        (22, re.compile("(?:です|ます|ません|した)(?:が(?!っ)|けど|けれども?|し(?=、))、?|(?:けど|だが)、")),
        (28, re.compile("(?:ので|(?<=[すただるい])から|し|て|で)、|ので(?![すしはも])")),
        (36, re.compile("、")),
    ),
    "en": (
        (
            18,
            re.compile(
                r"; |, (?=(?:and|but|so) (?:i|we|you|it|he|she|they|there|the|please|could|can)\b)", re.I
            ),
        ),
        (
            22,
            re.compile(
                r" (?=(?:and|but|so|because) (?:then |also )?(?:i|we|you|it|he|she|they|there)\b)", re.I
            ),
        ),
        (30, re.compile(", ")),
    ),
}
_LONGEST_WORDS = 40
_SHORTEST_CHARACTERS = {"ja": 5, "en": 12}


def split_clauses(text: str, language: Language, terms: Sequence[Term]) -> list[slice]:
    """The sentences of `text`, with long ones cut again. No cut falls inside one of its `terms`."""
    cutter = _Cutter(text, language, terms)
    ends = [0, *cutter.cuts(_SENTENCE_END[language], 0, len(text)), len(text)]
    return [clause for start, end in pairwise(ends) for clause in cutter.clauses(start, end)]


class _Cutter:
    def __init__(self, text: str, language: Language, terms: Sequence[Term]) -> None:
        self._text, self._language, self._terms = text, language, terms
        self._word_starts = [word.start for word in split_words(text, language) if self._is_free(word.start)]

    def cuts(self, joint: re.Pattern[str], start: int, end: int) -> list[int]:
        found = (match.end() for match in joint.finditer(self._text, start, end))
        return [cut for cut in found if start < cut < end and self._is_free(cut)]

    def clauses(self, start: int, end: int) -> Iterator[slice]:
        cuts = self._best_cuts(start, end)
        if not cuts:
            yield slice(start, end)
            return
        middle = min(cuts, key=lambda cut: abs(2 * cut - start - end))
        yield from self.clauses(start, middle)
        yield from self.clauses(middle, end)

    def _best_cuts(self, start: int, end: int) -> list[int]:
        inner_words = [position for position in self._word_starts if start < position < end]
        terms = [term for term in self._terms if term.overlaps(start, end)]
        must = len(terms) > MOST_TERMS or len(inner_words) >= _LONGEST_WORDS
        margin = _SHORTEST_CHARACTERS[self._language]
        for fewest_words, joint in _JOINTS[self._language]:
            cuts = [cut for cut in self.cuts(joint, start, end) if start + margin <= cut <= end - margin]
            if cuts and (must or len(inner_words) >= fewest_words):
                return cuts
        return [*inner_words, *(term.start for term in terms[1:])] if must else []

    def _is_free(self, position: int) -> bool:
        return not any(term.start < position < term.end for term in self._terms)
