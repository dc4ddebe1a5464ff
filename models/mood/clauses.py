"""A text as clauses, each weighed by how much it says of the author's mood in the end."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from tsuyaku.models.mood.quotations import find_quotations
from tsuyaku.models.mood.sentences import sentence_spans
from tsuyaku.models.mood.word_lists import grammar
from tsuyaku.models.text.language import Language
from tsuyaku.models.text.words import Word, split_words

_CONCEDED = 0.3  # The weight of what comes before "but".


@dataclass(frozen=True, slots=True)
class Clause:
    words: tuple[Word, ...]
    sentence: int
    weight: float = 1.0
    reported: bool = False  # Someone else said or thought it.
    question: bool = False


def read_clauses(text: str, language: Language) -> list[Clause]:
    """Of normalised text."""
    clauses: list[Clause] = []
    for number, span in enumerate(sentence_spans(text)):
        sentence = text[span]
        question = sentence.endswith("?")
        if language == "ja" and sentence.startswith(tuple(grammar("ja", "contrasts"))):
            _concede(clauses, number - 1)
        for words, reported in _cut(sentence, language):
            if language == "en" and words[0].reading in grammar("en", "contrasts"):
                _concede(clauses, clauses[-1].sentence if clauses else 0)
            clauses.append(Clause(words, number, 1.0, reported, question))
            if _is_concession(words, language):
                _concede(clauses, number, last_only=language == "en")
    return clauses


def _concede(clauses: list[Clause], sentence: int, *, last_only: bool = False) -> None:
    for index in reversed(range(len(clauses))):
        if clauses[index].sentence != sentence:
            break
        clauses[index] = replace(clauses[index], weight=_CONCEDED)
        if last_only:
            break


def _is_concession(words: Sequence[Word], language: Language) -> bool:
    if language == "en":
        return words[0].reading in grammar("en", "concessions") and len(words) > 2
    closing = [word for word in words if word.tags[0] != "補助記号"][-2:]
    if [word.surface for word in closing] == ["の", "に"]:
        return True
    return any("接続助詞" in word.tags and word.lemma in grammar("ja", "concessions") for word in closing)


def _cut(sentence: str, language: Language) -> Iterator[tuple[tuple[Word, ...], bool]]:
    others = [each for each in find_quotations(sentence, language) if not each.own]
    clause: list[Word] = []
    was_reported = False
    for word in split_words(sentence, language):
        reported = any(each.start <= word.start < each.end for each in others)
        if clause and (reported != was_reported or _is_boundary(clause, word, language)):
            yield tuple(clause), was_reported
            clause = []
        clause.append(word)
        was_reported = reported
    if clause:
        yield tuple(clause), was_reported


def _is_boundary(clause: Sequence[Word], word: Word, language: Language) -> bool:
    if language == "en":
        opens = any(word.reading in grammar("en", name) for name in ("contrasts", "concessions"))
        return opens or clause[-1].surface in ",;:.!"
    return word.tags[0] != "補助記号" and _is_concession(clause[-3:], "ja")
