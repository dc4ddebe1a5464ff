"""Which words are only hesitation. A word that might mean something stays."""

from collections.abc import Sequence

from tsuyaku.models.analysis.lexicon import load_lexicon
from tsuyaku.models.analysis.parser import Phrase
from tsuyaku.models.analysis.tokens import Mark, Token
from tsuyaku.models.text.language import Language

_NOUN_PHRASE_PARTS = ("名詞", "接頭辞", "形容詞", "形状詞", "連体詞", "副詞", "記号")


def plain_fillers(text: str, tokens: Sequence[Token], language: Language) -> list[range]:
    """Runs of tokens such as えーと and "um", which need no parser to be told from words."""
    fillers = load_lexicon(language).fillers
    found, start = [], 0
    while start < len(tokens):
        end = fillers.match(tokens, start)
        if end > start and not _is_part_of_word(text, tokens, start, end):
            found.append(range(start, end))
        start = max(end, start + 1)
    return found


def doubtful_fillers(phrases: Sequence[Phrase], language: Language) -> list[Token]:
    """The tokens of あの, "well" and their kind, where both the parse and their setting show a filler."""
    lexicon = load_lexicon(language)
    tokens = [token for phrase in phrases for token in phrase.tokens]
    # The English treebanks attach "well" and "oh" to the verb, as discourse markers.
    loose = [p.head == i or p.relation == "discourse" for i, p in enumerate(phrases) for _ in p.tokens]
    found: list[Token] = []
    for start, token in enumerate(tokens):
        end = lexicon.doubtful_fillers.match(tokens, start)
        if end in (start, len(tokens)):
            continue
        opens = start == len(found)
        set_off = tokens[end - 1].mark in (Mark.PAUSE, Mark.COMMA)
        if language == "en" and not opens:
            set_off = set_off and tokens[start - 1].mark == Mark.COMMA
        points_at_nothing = token.key in lexicon.determiners and not _could_begin_noun_phrase(tokens[end:])
        needs_no_comma = points_at_nothing or (opens and token.key in lexicon.opening_fillers)
        if all(loose[start:end]) and (set_off or needs_no_comma) and not _says_zero(tokens, start):
            found += tokens[start:end]
    return found


def _could_begin_noun_phrase(tokens: Sequence[Token]) -> bool:
    """A verb can (「あの走っている人」), unless it is one that ends a polite sentence."""
    first = tokens[0]
    if first.is_a("動詞"):
        return not any(token.word.lemma == "ます" for token in tokens[1:2])
    return first.is_a(*_NOUN_PHRASE_PARTS)


def _says_zero(tokens: Sequence[Token], index: int) -> bool:
    """As in "three, oh, five"."""
    return tokens[index].key == "oh" and (index > 0 or tokens[1].is_numeral)


def _is_part_of_word(text: str, tokens: Sequence[Token], start: int, end: int) -> bool:
    """As in "uh-huh", "uh oh" and "HM Customs"."""
    first, last = tokens[start].word, tokens[end - 1].word
    following = tokens[end].key if end < len(tokens) else ""
    hyphenated = "-" in (text[first.start - 1 : first.start], text[last.end : last.end + 1])
    is_answer = first.reading == "uh" and following in ("huh", "oh")
    return hyphenated or is_answer or first.surface.isupper()
