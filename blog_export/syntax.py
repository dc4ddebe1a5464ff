"""A text as parsed sentences, and a sentence as its content words."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from tsuyaku.blog_export.wording import listed, wording
from tsuyaku.models.analysis.parser import Parser, Phrase, dependents
from tsuyaku.models.analysis.tokens import read_tokens
from tsuyaku.models.analysis.trees import ROOT
from tsuyaku.models.mood.sentences import split_sentences
from tsuyaku.models.mood.word_lists import grammar, items
from tsuyaku.models.text.language import Language
from tsuyaku.models.text.words import Word, normalise, split_words

_NOMINAL = frozenset({"nsubj", "obj", "iobj", "obl", "nmod", "appos", "compound", "flat"})
_STATEMENT = re.compile(r'[^#*-].*(?<![かけ.])(?<!だが)[.。!]["”]?')
_CONTENT_TAGS = frozenset({"名詞", "動詞", "形容詞", "形状詞"})


@dataclass(frozen=True, slots=True)
class Term:
    """A content word. Synonyms share a `key`. It is `negated` if it, or its predicate, is denied."""

    key: str
    word: Word
    phrase: int
    negated: bool
    is_noun: bool
    is_modifier: bool  # "Fish" in "fish market".


@dataclass(frozen=True, slots=True)
class Sentence:
    """`text` is normalised, and is what the offsets of its words index."""

    text: str
    language: Language
    phrases: tuple[Phrase, ...]
    terms: tuple[Term, ...]

    @property
    def is_statement(self) -> bool:
        """Not a heading, a question or an aside."""
        is_closed = self.text.count('"') % 2 == 0 and self.text.count("“") == self.text.count("”")
        return len(self.terms) > 1 and is_closed and _STATEMENT.fullmatch(self.text) is not None

    def linked(self, first: Term, second: Term) -> bool:
        """Whether the two are a dependency pair. In "ate rice and fish", fish depends on "ate" too."""
        if first.phrase == second.phrase:
            return True
        return first.phrase in self._governors(second.phrase) or second.phrase in self._governors(
            first.phrase
        )

    def _governors(self, index: int) -> Iterator[int]:
        while (head := self.phrases[index].head) not in (ROOT, index):
            yield head
            phrase = self.phrases[index]
            if phrase.relation not in ("conj", "nmod") and not phrase.key.endswith(("と", "や", "の")):
                return
            index = head


class Syntax:
    """Loads a language's parser when it is first needed."""

    def __init__(self) -> None:
        self._parsers: dict[Language, Parser] = {}

    def sentences(self, text: str, language: Language) -> list[Sentence]:
        parsed = (self.parse(sentence, language) for sentence in split_sentences(text))
        return [sentence for sentence in parsed if sentence.phrases]

    def parse(self, text: str, language: Language) -> Sentence:
        if language not in self._parsers:
            self._parsers[language] = Parser(language)
        text = normalise(text)
        phrases = tuple(self._parsers[language].parse(read_tokens(text, language)))
        terms = _japanese_terms(phrases) if language == "ja" else _english_terms(phrases)
        return Sentence(text, language, phrases, tuple(terms))


def for_display(text: str, language: Language) -> str:
    """Normalising narrows Japanese commas, and this widens them again."""
    return re.sub(r",(?!\d{3})", "、", text) if language == "ja" else text


def keys_of(text: str, language: Language) -> list[str]:
    """The keys of the text's terms, found without parsing it."""
    words = split_words(normalise(text), language)
    return [_key(word, language) for word in words if _is_content(word, language)]


def _key(word: Word, language: Language) -> str:
    spelling = _spelling(word)
    return _synonyms(language).get(spelling, spelling)


def _spelling(word: Word) -> str:
    # UniDic's lemma for a name is its reading, which 松江 shares with other places.
    return word.surface if "固有名詞" in word.tags else word.lemma.lower()


@cache
def _synonyms(language: Language) -> Mapping[str, str]:
    table: dict[str, str] = {}
    for group in items(wording("vocabulary")[language]["synonyms"]):
        words = [split_words(word, language) for word in group.split()]
        spellings = [_spelling(each[0]) for each in words if len(each) == 1]
        table |= dict.fromkeys(spellings, spellings[0])
    return table


def _is_content(word: Word, language: Language) -> bool:
    if language == "en":
        return (
            word.surface.isalpha() and len(word.surface) > 1 and word.reading not in listed("en", "function")
        )
    is_open = word.tags[0] in _CONTENT_TAGS or word.tags[:2] == ("接尾辞", "名詞的")
    is_number = bool({"数詞", "助数詞", "助動詞語幹"} & set(word.tags))
    return is_open and not is_number and word.surface.isalpha() and word.lemma not in listed("ja", "function")


def _english_terms(phrases: Sequence[Phrase]) -> Iterator[Term]:
    below = [[phrases[each] for each in dependents(phrases, index)] for index in range(len(phrases))]

    def is_noun(index: int) -> bool:
        phrase = phrases[index]
        if phrase.relation in _NOMINAL or any(each.relation in ("det", "case") for each in below[index]):
            return True
        is_listed = phrase.relation == "conj" and 0 <= phrase.head < index
        has_arguments = any(each.relation in ("nsubj", "obj", "obl", "aux") for each in below[index])
        return is_listed and not has_arguments and is_noun(phrase.head)

    def is_negated(index: int) -> bool:
        phrase = phrases[index]
        if any(each.key in grammar("en", "negations") for each in below[index]):
            return True
        if index and phrases[index - 1].key in grammar("en", "negations"):
            return True
        inherits = phrase.relation in ("nsubj", "obj", "xcomp", "ccomp", "compound", "amod")
        inherits |= phrase.relation in ("obl", "conj") and any(
            each.key in ("to", "or", "nor") for each in below[index]
        )
        return inherits and phrase.head not in (ROOT, index) and is_negated(phrase.head)

    for index, phrase in enumerate(phrases):
        word = phrase.tokens[0].word
        if _is_content(word, "en"):
            is_modifier = phrase.relation == "compound" and phrase.head > index
            yield Term(_key(word, "en"), word, index, is_negated(index), is_noun(index), is_modifier)


def _japanese_terms(phrases: Sequence[Phrase]) -> Iterator[Term]:
    def is_denied(index: int) -> bool:
        phrase = phrases[index]
        count = sum(token.word.lemma in grammar("ja", "negations") for token in phrase.tokens)
        return bool(count % 2 and "なけれ" not in phrase.key and "しれ" not in phrase.key)

    def is_negated(index: int) -> bool:
        phrase = phrases[index]
        if is_denied(index) or phrase.head in (ROOT, index):
            return is_denied(index)
        # 「雨で行けなかった」 does not deny the rain.
        is_argument = phrase.tokens[-1].key in ("が", "は", "を", "も", "に", "へ", "と", "や")
        is_clause = phrase.tokens[-1].is_a("接続助詞") or phrase.key.endswith(("では", "のに"))
        return is_argument and not is_clause and is_negated(phrase.head)

    for index, phrase in enumerate(phrases):
        words = [token.word for token in phrase.tokens]
        for place, word in enumerate(words):
            counts = place > 0 and "数詞" in words[place - 1].tags
            if _is_content(word, "ja") and not counts:
                is_noun = word.tags[0] in ("名詞", "接尾辞")
                following = words[place + 1 : place + 2]
                is_modifier = is_noun and any(
                    _is_content(each, "ja") for each in following if each.tags[0] != "動詞"
                )
                yield Term(_key(word, "ja"), word, index, is_negated(index), is_noun, is_modifier)
