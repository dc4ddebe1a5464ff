"""One unit of a turn, parsed and tidied."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from tsuyaku.models.analysis.fillers import doubtful_fillers
from tsuyaku.models.analysis.inversion import find_inversion
from tsuyaku.models.analysis.parser import Parser, Phrase
from tsuyaku.models.analysis.tokens import Mark, Token, spell
from tsuyaku.models.analysis.trees import ROOT
from tsuyaku.models.text.language import Language

_NEVER_BEFORE_COMMA = frozenset(
    {"a", "an", "the", "my", "to", "for", "of", "at", "is", "'s", "i", "it", "like", "need", "want", "have"}
)


@dataclass(frozen=True, slots=True)
class Sentence:
    """`phrases` cover all the tokens. Those that start at an offset in `dropped` carry no meaning."""

    text: str
    language: Language
    phrases: tuple[Phrase, ...]
    dropped: frozenset[int]

    def spell(self, phrases: Sequence[Phrase]) -> str:
        return spell(self.text, [token for phrase in phrases for token in phrase.tokens])

    def meaningful(self) -> list[Phrase]:
        """The phrases that are not dropped, with their heads renumbered."""
        kept = [i for i, phrase in enumerate(self.phrases) if phrase.tokens[0].start not in self.dropped]
        return _renumber(self.phrases, kept)

    def fluent(self, *, reorder: bool) -> str:
        """The text without fillers or slips, and with its predicate last. Fluent speech is unchanged."""
        phrases = self.meaningful()
        inversion = find_inversion(phrases) if reorder and self.language == "ja" else None
        if not phrases or not (inversion or self.dropped):
            return self.spell(phrases)
        last = self.phrases[-1].tokens[-1]
        ending = self.text[last.word.end : last.end].strip()
        if inversion is None:
            return self._mend(phrases) + ending
        opening, main = phrases[: inversion.place], phrases[inversion.place : inversion.trailing]
        if main[-1].tokens[-1].mark == Mark.QUESTION:
            ending = "?"
        return self.spell(opening) + self._mend(phrases[inversion.trailing :]) + self._mend(main) + ending

    def _mend(self, phrases: Sequence[Phrase]) -> str:
        """The words up to the last, without the commas that only set off a dropped word."""
        tokens = [token for phrase in phrases for token in phrase.tokens]
        parts = [self.text[token.start : token.end] for token in tokens]
        parts[-1] = self.text[tokens[-1].start : tokens[-1].word.end]
        if self.language == "en":
            for index, token in enumerate(tokens[:-1]):
                if token.end in self.dropped and token.key in _NEVER_BEFORE_COMMA:
                    parts[index] = parts[index].rstrip(", ") + " "
            if self.spell(self.phrases[:1])[0].isupper():
                parts[0] = parts[0][0].upper() + parts[0][1:]
        return "".join(parts)


def parse_sentence(
    text: str, tokens: Sequence[Token], language: Language, parser: Parser, skipped: Collection[int]
) -> Sentence:
    """Parse the tokens that do not start at an offset in `skipped`, and put those back with no head."""
    parsed = parser.parse([token for token in tokens if token.start not in skipped])
    doubtful = {token.start for token in doubtful_fillers(parsed, language)}
    heads = {phrase.head for index, phrase in enumerate(parsed) if phrase.head != index}
    dropped = {token.start for token in tokens if token.start in skipped}
    phrases = list(parsed)
    for index, phrase in enumerate(parsed):
        if index not in heads and phrase.head != ROOT and all(t.start in doubtful for t in phrase.tokens):
            dropped.update(token.start for token in phrase.tokens)
            phrases[index] = replace(phrase, head=index)

    runs: list[list[Token]] = []
    for token in tokens:
        if token.start in skipped:
            goes_on = runs and language == "ja" and runs[-1][-1].end == token.start and not runs[-1][-1].mark
            if goes_on:
                runs[-1].append(token)
            else:
                runs.append([token])
    phrases += [Phrase(tuple(run), len(parsed) + index, "reparandum") for index, run in enumerate(runs)]
    order = sorted(range(len(phrases)), key=lambda index: phrases[index].tokens[0].start)
    return Sentence(text, language, tuple(_renumber(phrases, order)), frozenset(dropped))


def _renumber(phrases: Sequence[Phrase], order: Sequence[int]) -> list[Phrase]:
    position = {old: new for new, old in enumerate(order)} | {ROOT: ROOT}
    return [
        phrase if (head := position[phrase.head]) == phrase.head else replace(phrase, head=head)
        for phrase in (phrases[old] for old in order)
    ]
