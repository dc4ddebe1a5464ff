"""Finding what a speaker took back: 「三時、じゃなくて四時です」, "can I, can I have".

A repair is a slip, an editing term such as "I mean", and a correction. The slip is dropped only when the
correction says everything that it said, in the same shape. Anything less plain is left for the listener.
"""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from tsuyaku.models.analysis.lexicon import load_lexicon
from tsuyaku.models.analysis.tokens import Mark, Token
from tsuyaku.models.text.language import Language
from tsuyaku.models.text.quantities import find_quantities

_LONGEST_RESTART = 4  # words
_LONGEST_EDIT = 10
_PREPOSITIONS = frozenset({"at", "on", "in", "to", "for", "from", "by", "until", "with"})
_ARTICLES = frozenset({"a", "an", "the", "my", "our"})
_NEGATIONS = frozenset({"not", "n't", "ない", "ませ"})
_AFTER_A_SUBJECT = frozenset({"is", "are", "was", "were", "has", "have", "will", "of", "は", "が", "も"})
_NUMERAL = re.compile(r"(?:#[ ,.:]*)+|[\d一二三四五六七八九十][\d一二三四五六七八九十百千万,.:]*")


@dataclass(frozen=True, slots=True)
class Edit:
    """The words between a slip and its correction."""

    span: range
    is_plain: bool


class Repairs:
    """The repairs in one turn. `fillers` are the indices of its plain fillers."""

    def __init__(
        self, text: str, tokens: Sequence[Token], language: Language, fillers: Collection[int]
    ) -> None:
        self._text, self._tokens, self._language, self._fillers = text, tokens, language, fillers
        self._lexicon = load_lexicon(language)

    def abandoned(self) -> list[range]:
        """Runs of tokens that were taken back, each with its editing term."""
        edits = list(self._edits())
        found = list(self._restarts())
        if edits:
            found += self._corrected_quantities(edits)
            correct = self._corrected_noun if self._language == "ja" else self._corrected_phrase
            found += [span for edit in edits if edit.is_plain and (span := correct(edit.span))]
        return found

    def _edits(self) -> Iterator[Edit]:
        start = 1
        while start < len(self._tokens):
            edit = self._edit_at(start)
            if edit and edit.span.stop < len(self._tokens):
                yield edit
            start = edit.span.stop if edit else start + 1

    def _edit_at(self, start: int) -> Edit | None:
        tokens, lexicon = self._tokens, self._lexicon
        before = tokens[start - 1].mark
        end, corrects, contrasts, is_plain = start, False, False, False
        while end < min(len(tokens), start + _LONGEST_EDIT):
            if (after := lexicon.contrasts.match(tokens, end)) > end:
                contrasts = True
            elif (after := lexicon.corrections.match(tokens, end)) > end:
                corrects = True
                is_plain |= lexicon.plain_corrections.match(tokens, end) == after
            elif end in self._fillers or tokens[end].key == "あ":
                after = end + 1
            else:
                break
            end = after
        if not (corrects or contrasts) or Mark.QUESTION in (token.mark for token in tokens[start - 1 : end]):
            return None
        broke_off = before != Mark.NONE or start in self._fillers
        if contrasts:
            hesitates = any(index in self._fillers for index in range(start - _LONGEST_RESTART, end))
            return Edit(range(start, end), broke_off) if broke_off or hesitates or corrects else None
        # Alone, "no" may negate what follows ("two, no three-bed rooms"), and "sorry" may begin a sentence.
        is_doubtful = not is_plain and end == start + 1 and self._language == "en"
        if is_doubtful and not (before == Mark.COMMA == tokens[start].mark):
            return None
        return Edit(range(start, end), is_plain) if is_plain or before < Mark.STOP else None

    def _corrected_quantities(self, edits: Sequence[Edit]) -> Iterator[range]:
        edit_at = {edit.span.start: edit.span for edit in edits}
        for slip, correction in pairwise(self._quantities()):
            # The slip may have been said in full, with its particle or copula: 「三時に、いや四時に」.
            tail = self._shared_tail(slip.stop, correction.stop)
            edit = edit_at.get(slip.stop + tail) or edit_at.get(slip.stop)
            if not edit or not 0 <= correction.start - edit.stop <= min(_LONGEST_RESTART, slip.start):
                continue
            if self._may_stand_alone(slip, correction, tail):
                continue
            # The correction may go back a few words for a run-up: "at three, I mean at four".
            start = slip.start - (correction.start - edit.stop)
            if self._keys(start, slip.start) != self._keys(edit.stop, correction.start):
                continue
            # What the slip alone says before its number stays: 「午後三時、じゃなくて四時」.
            while self._shape(start, slip.stop) not in self._shape(edit.stop, correction.stop):
                if _NUMERAL.search(self._shape(start, start + 1)) or start + 1 >= slip.stop:
                    break
                start += 1
            else:
                yield range(start, edit.stop)

    def _may_stand_alone(self, slip: range, correction: range, tail: int) -> bool:
        """Whether the second number may say something new: "not 3, no, 4", "we are 5, sorry, 2 are ill"."""
        nearby = (
            self._tokens[max(0, slip.start - 3) : slip.start],
            self._tokens[correction.stop : correction.stop + 4],
        )
        if any(token.key in _NEGATIONS for tokens in nearby for token in tokens):
            return True
        is_subject = not _AFTER_A_SUBJECT.isdisjoint(self._keys(correction.stop, correction.stop + 1))
        return is_subject and slip.start > 0 and not tail

    def _quantities(self) -> Iterator[range]:
        firsts = {token.word.start: index for index, token in enumerate(self._tokens)}
        lasts = {token.word.end: index for index, token in enumerate(self._tokens)}
        for mention in find_quantities(self._text, self._language):
            if mention.start in firsts and mention.end in lasts:
                yield range(firsts[mention.start], lasts[mention.end] + 1)

    def _shape(self, start: int, end: int) -> str:
        """The words with their numbers and plurals blanked out, so that "one night" is like "two nights"."""
        words = (
            "#" if token.is_numeral else token.key.removesuffix("s") for token in self._tokens[start:end]
        )
        shape = _NUMERAL.sub("#", "".join(words))
        return (
            re.sub(r"(?<=#)(?:st|nd|rd|th)$", "", shape)
            .replace("a.m", "p.m")
            .replace("午前", "午後")
            .rstrip(".")
        )

    def _shared_tail(self, first: int, second: int) -> int:
        size = 0
        while size < 2 and self._keys(first, first + size + 1) == self._keys(second, second + size + 1):
            size += 1
        return size

    def _corrected_noun(self, edit: range) -> range | None:
        """「禁煙、じゃなくて喫煙の部屋」: one bare noun for another."""
        tokens, start, end = self._tokens, edit.start, edit.stop
        while (
            start > 0 and _is_noun(tokens[start - 1]) and (start == edit.start or not tokens[start - 1].mark)
        ):
            start -= 1
        while end < len(tokens) and _is_noun(tokens[end]):
            end += 1
        # Only a slip as long as its correction is surely all replaced: not 「明日東京、じゃなくて大阪」.
        if edit.start - start != end - edit.stop or start == edit.start:
            return None
        if any(token.is_numeral for token in tokens[start:end]):
            return None
        opens = start == 0 or start - 1 in self._fillers or tokens[start - 1].mark >= Mark.STOP
        is_complement = (
            start > 0 and tokens[start - 1].key == "は" and self._keys(end, end + 1) in (["です"], ["で"])
        )
        return range(start, edit.stop) if opens or is_complement else None

    def _corrected_phrase(self, edit: range) -> range | None:
        """One word for another after the same preposition or article: "to Tokyo, I mean to Kyoto"."""
        tokens, start = self._tokens, edit.start - 2
        if start < 0 or tokens[start + 1].is_numeral:
            return None
        anchor = tokens[start].key
        names = (tokens[start + 1].word.surface, tokens[edit.stop].word.surface)
        is_last = edit.stop + 1 == len(tokens) or tokens[edit.stop].mark != Mark.NONE
        if anchor in _PREPOSITIONS and is_last and all(name.istitle() for name in names):
            return range(start + 1, edit.stop)  # "on Monday, I mean Tuesday"
        is_repeated = anchor in _PREPOSITIONS | _ARTICLES and anchor == tokens[edit.stop].key
        ends_there = not is_last and (edit.stop + 2 == len(tokens) or tokens[edit.stop + 1].mark != Mark.NONE)
        return range(start, edit.stop) if is_repeated and ends_there else None

    def _restarts(self) -> Iterator[range]:
        tokens = self._tokens
        for start in range(len(tokens) - 1):
            opening = self._restart_length(start)
            for end in (
                range(start + opening, min(start + _LONGEST_RESTART + 1, len(tokens))) if opening else ()
            ):
                again = end
                while again in self._fillers:
                    again += 1
                said = tokens[start:end]
                if self._keys(start, end) == self._keys(again, again + len(said)) and self._is_fragment(said):
                    yield range(start, again)
                    break

    def _restart_length(self, start: int) -> int:
        """The fewest words from here whose repeat would be a restart, or 0."""
        if self._language == "en":
            return self._lexicon.restarts.match(self._tokens, start) - start
        begins_phrase = start == 0 or not _is_noun(self._tokens[start - 1]) or self._tokens[start - 1].mark
        return 2 if begins_phrase and _is_noun(self._tokens[start]) else 0

    def _is_fragment(self, said: Sequence[Token]) -> bool:
        """Whether these words are no sentence and no number, which might be said twice on purpose."""
        if any(token.is_numeral or token.mark >= Mark.STOP for token in said):
            return False
        if self._language == "en":
            return (
                all(token.mark == Mark.NONE for token in said[:-1]) and not said[0].word.surface[1:].isupper()
            )
        # Not の: 「隣の隣の部屋」 is two doors along.
        return said[-1].key in ("は", "が", "を", "に", "へ", "で") and all(map(_is_noun, said[:-1]))

    def _keys(self, start: int, end: int) -> list[str]:
        return [token.key for token in self._tokens[start:end]]


def _is_noun(token: Token) -> bool:
    return token.is_a("名詞", "代名詞", "接頭辞", "名詞的")
