"""The dictionary steps in for nouns: those that training seldom met, and those that the network lost."""

from collections.abc import Collection, Iterator, Sequence

from tsuyaku.models.text.language import Language
from tsuyaku.models.text.words import Word, split_words
from tsuyaku.models.translation.lexicon import Lexicon
from tsuyaku.models.translation.placeholders import MOST_TERMS, Masked, Term, singulars
from tsuyaku.models.translation.word_classes import compounds


def dictionary_nouns(
    text: str, words: Sequence[Word], language: Language, lexicon: Lexicon
) -> Iterator[tuple[Term, int]]:
    """Every noun that the dictionary has, longest first at each word, and how often training met it."""
    for index, word in enumerate(words):
        for end, compound in compounds(words, index, language):
            if language == "ja" and end < len(words) and _makes_predicate(words[end]):
                continue
            forms = singulars(compound) if language == "en" else [compound]
            if noun := next(filter(None, (lexicon.noun(form, language) for form in forms)), None):
                start, stop = word.start, words[end - 1].end
                yield Term(start, stop, "noun", text[start:stop], noun.translation, guessed=True), noun.seen


def with_nouns_settled(source: Masked, lost: Collection[str], lexicon: Lexicon) -> Masked:
    """`source`, with placeholders for the nouns that hold a `lost` word."""
    words = split_words(source.text, source.language)
    missed = [word for word in words if word.surface in lost]
    added: list[Term] = []
    for term, _ in dictionary_nouns(source.text, words, source.language, lexicon):
        is_missed = any(term.overlaps(word.start, word.end) for word in missed)
        if is_missed and not any(term.overlaps(each.start, each.end) for each in added):
            added.append(term)
    added = added[: MOST_TERMS - len(source.terms)]
    text = source.text
    for number, term in reversed(list(enumerate(added, len(source.terms)))):
        text = f"{text[: term.start]}<{number}>{text[term.end :]}"
    return Masked(text, source.language, (*source.terms, *added))


def _makes_predicate(following: Word) -> bool:
    """Whether the noun before it is used as a verb or an adjective: 延泊する, 静かな."""
    return following.lemma in ("為る", "出来る", "致す", "頂く", "下さる") or following.surface == "な"
