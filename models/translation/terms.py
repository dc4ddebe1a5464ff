"""Deciding which parts of a sentence the network may not touch."""

import re
from collections.abc import Iterable, Iterator, Sequence

from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.text.language import Language
from tsuyaku.models.text.quantities import KINDS
from tsuyaku.models.text.words import Word, normalise, split_words
from tsuyaku.models.translation.lexicon import Lexicon
from tsuyaku.models.translation.names import TITLES, english_names, japanese_names
from tsuyaku.models.translation.nouns import dictionary_nouns
from tsuyaku.models.translation.numerals import quantity_spans, quantity_terms
from tsuyaku.models.translation.placeholders import Masked, Term, mask, plural

TERM_KINDS = (*sorted(KINDS), "name", "place", "noun")
MOST_GLOSSARY_ENTRIES = 10_000

# A noun met in fewer training sentences than this is safer with the dictionary than with the network.
_FAMILIAR = 5
_ADDRESS = re.compile(r"[\w.+-]+@[\w-]+(?:\.[\w-]+)+|(?:https?://|www\.)[\w./?=&%#-]*[\w/]", re.ASCII)
_LATIN_RUN = re.compile(r"[A-Za-z][A-Za-z'&-]*(?: [A-Za-z][A-Za-z'&-]*)*")
_ACRONYM = re.compile(r"\b[A-Za-z]+[A-Z][A-Za-z]*\b|\b(?<=[a-z] )[B-HJ-Z]\b(?![-'])")
_TITLE = rf"(?:\b(?:{'|'.join(TITLES)})\.? )?"


class TermFinder:
    def __init__(self, lexicon: Lexicon, glossary: Sequence[tuple[str, str]] = ()) -> None:
        if len(glossary) > MOST_GLOSSARY_ENTRIES:
            raise TsuyakuError(f"A glossary may hold at most {MOST_GLOSSARY_ENTRIES:,} terms.")
        pairs = [(normalise(ja), normalise(en)) for ja, en in glossary]
        if not all(ja and en for ja, en in pairs):
            raise TsuyakuError("Every glossary term needs both its Japanese and its English.")
        self._lexicon = lexicon
        self._glossary: dict[Language, list[tuple[str, str]]] = {
            "ja": sorted(((ja.lower(), en) for ja, en in pairs), key=lambda pair: -len(pair[0])),
            "en": sorted(((en.lower(), ja) for ja, en in pairs), key=lambda pair: -len(pair[0])),
        }

    def find(self, text: str, language: Language, settled: Iterable[Term] = ()) -> list[Term]:
        """The terms of `text` in order. Where two overlap, the more certain one wins."""
        words = split_words(text, language)
        quantities = quantity_terms(text, language)
        if language == "ja":
            names = japanese_names(text, words, self._lexicon)
        else:
            names = english_names(text, self._lexicon)
        glossary = self._glossary_terms(text, words, language)
        names_found = list(names)
        # A glossary's 森 or 円 must not break up 森さん or 500円.
        larger = [*quantities, *(term for term in names_found if term.kind == "name")]
        terms: list[Term] = []
        for term in (
            *(_verbatim(found, "code") for found in _ADDRESS.finditer(text)),
            *(term for term in glossary if not any(_is_inside(term, whole) for whole in larger)),
            *settled,
            *(
                term
                for term in names_found
                if term.kind == "place" and not term.guessed and _holds(term, quantities)
            ),
            *quantities,
            *names_found,
            *(
                term
                for term, seen in dictionary_nouns(text, words, language, self._lexicon)
                if seen < _FAMILIAR
            ),
            *self._foreign_letters(text, language),
        ):
            if not any(term.overlaps(kept.start, kept.end) for kept in terms):
                terms.append(term)
        return sorted(terms, key=lambda term: term.start)

    def _glossary_terms(self, text: str, words: Sequence[Word], language: Language) -> Iterator[Term]:
        """Whole words only, so that a glossary's "spa" is not found in "space", nor パン in パンフレット."""
        lower = "".join(char.lower()[0] for char in text)
        starts, ends = {word.start for word in words}, {word.end for word in words}
        for written, target in self._glossary[language]:
            if written[:-1] not in lower:
                continue
            forms = [written, plural(written)] if language == "en" else [written]
            for form in dict.fromkeys(forms):
                for found in re.finditer(re.escape(form), lower):
                    if found.start() in starts and found.end() in ends:
                        yield Term(*found.span(), "noun", text[found.start() : found.end()], target)

    def _foreign_letters(self, text: str, language: Language) -> Iterator[Term]:
        """Brands, initials and Latin words in Japanese are copied, unless they are as well known as ATM."""
        for found in (_LATIN_RUN if language == "ja" else _ACRONYM).finditer(text):
            usage = self._lexicon.usage(found[0] if language == "ja" else found[0].lower(), language)
            shouted = (
                language == "en" and len(found[0]) > 1 and self._lexicon.is_common(found[0].lower(), "en")
            )
            if len(found[0]) == 1 or not (shouted or (usage and usage.seen >= _FAMILIAR)):
                yield _verbatim(found, "code" if len(found[0]) == 1 else "noun")


def locate(terms: Sequence[Term], translation: str, language: Language) -> list[Term | None]:
    """Where each term of a source stands in its plain `translation`; None for one that is not there."""
    located: list[Term | None] = []
    for term in terms:
        if term.quantity:
            spans = quantity_spans(term.quantity, translation, language)
        else:
            spans = [
                found.span() for found in re.finditer(_written(term, language), translation, re.IGNORECASE)
            ]
        free = [span for span in spans if not any(each and each.overlaps(*span) for each in located)]
        located.append(Term(*free[0], term.kind, term.target, term.source, term.quantity) if free else None)
    return located


def mask_translation(source: Masked, translation: str, language: Language) -> str | None:
    """`translation` with the placeholders of `source`, if it kept every term."""
    located = [term for term in locate(source.terms, translation, language) if term]
    return mask(translation, language, located).text if len(located) == len(source.terms) else None


def _written(term: Term, language: Language) -> str:
    if language == "ja":
        return re.escape(term.target)
    title = _TITLE if term.kind == "name" else ""
    return rf"{title}(?<!\w){re.escape(term.target)}(?=(?:e?s)?(?!\w))"


def _verbatim(found: re.Match[str], kind: str) -> Term:
    return Term(*found.span(), kind, found[0], found[0])


def _is_inside(part: Term, whole: Term) -> bool:
    return (
        whole.start <= part.start
        and part.end <= whole.end
        and part.end - part.start < whole.end - whole.start
    )


def _holds(place: Term, quantities: Sequence[Term]) -> bool:
    """Whether a place has a number in its name, as 四日市 and 三十三間堂 have."""
    return any(_is_inside(quantity, place) for quantity in quantities)
