"""Sentence pairs as the network will meet them: placeholders, style tags and a recogniser's spelling."""

import random
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from training.translation.batches import Example
from training.translation.corpora import Pair
from training.translation.nouns import NounPair, Nouns
from tsuyaku.models.text.language import LANGUAGES, Language, other
from tsuyaku.models.text.words import split_words, to_hiragana
from tsuyaku.models.translation.engine import Style, style_tag
from tsuyaku.models.translation.placeholders import MOST_TERMS, PLACEHOLDER, Term, mask, plural
from tsuyaku.models.translation.politeness import is_polite, make_polite
from tsuyaku.models.translation.terms import TermFinder, locate

_PUNCTUATION = re.compile(r"[、。!?]|[.,](?!\d)")
_KANJI = re.compile("[一-鿿]")
_ROUGH = re.compile("俺|おれ|お前|おまえ|君|きみ|あいつ|こいつ|奴|やつ|あんた|[「」。?!].")
_HONORIFIC = re.compile("(?:さん|様|さま|くん|君|ちゃん|氏|殿)$")

Examples = dict[Language, list[Example]]


@dataclass(frozen=True, slots=True)
class Treatment:
    """How a corpus is used: how often an epoch meets it, and the share of its pairs that each change gets."""

    weight: float = 1.0
    noun_masked: float = 0.06
    kana: float = 0.1
    made_polite: float = 0.5
    style: Style | None = None
    sources: tuple[Language, ...] = LANGUAGES


class ExampleMaker:
    def __init__(self, finder: TermFinder, nouns: Nouns, seed: int) -> None:
        self._finder, self._nouns = finder, nouns
        self._chance = random.Random(seed)

    def make(self, pairs: Iterable[Pair], treatment: Treatment) -> Examples:
        """The examples by source language."""
        examples: Examples = {"ja": [], "en": []}
        for pair in pairs:
            terms = self._terms(pair, with_noun=self._chance.random() < treatment.noun_masked)
            for source in treatment.sources:
                examples[source].append(self._example(pair, source, terms[source], treatment))
        return examples

    def swap_noun(self, pair: Pair, nouns: Sequence[NounPair]) -> Pair | None:
        """The pair about something else, which teaches the word, and not to recite the sentence."""
        aligned = list(self._nouns.aligned(split_words(pair.ja, "ja"), split_words(pair.en, "en")))
        if not aligned:
            return None
        (in_ja, in_en), (ja, en) = self._chance.choice(aligned), self._chance.choice(nouns)
        en = plural(en) if in_en.end - in_en.start > len(in_en.source) else en
        english = mask(pair.en, "en", [replace(in_en, source=en)]).restored()
        return Pair(pair.ja[: in_ja.start] + ja + pair.ja[in_ja.end :], english[0].upper() + english[1:])

    def _terms(self, pair: Pair, *, with_noun: bool) -> dict[Language, list[Term]]:
        """Each side's terms. A name takes the spelling that the other side has, whichever a list prefers."""
        found = {language: self._finder.find(pair.side(language), language) for language in LANGUAGES}
        spelled = {
            term.target.lower(): _HONORIFIC.sub("", term.source)
            for terms in found.values()
            for term in terms
            if not term.quantity
        }
        if with_noun and (
            aligned := list(self._nouns.aligned(*(split_words(pair.side(each), each) for each in LANGUAGES)))
        ):
            for language, noun in zip(LANGUAGES, self._chance.choice(aligned), strict=True):
                if not any(term.overlaps(noun.start, noun.end) for term in found[language]):
                    found[language].append(noun)
        return {
            language: [replace(term, target=spelled.get(term.source.lower(), term.target)) for term in terms]
            for language, terms in found.items()
        }

    def _example(self, pair: Pair, source: Language, terms: list[Term], treatment: Treatment) -> Example:
        """Terms that the translation words some other way stay in the sentence."""
        target = pair.side(other(source))
        if source == "en" and self._chance.random() < treatment.made_polite and not _ROUGH.search(target):
            target = make_polite(target)
        terms = sorted(terms, key=lambda term: term.start)[:MOST_TERMS]
        kept = [both for both in zip(terms, locate(terms, target, other(source)), strict=True) if both[1]]
        text = mask(pair.side(source), source, [term for term, _ in kept]).tagged()
        written = mask(target, other(source), [term for _, term in kept]).text
        if kept and self._chance.random() < 0.3:
            text, written = self._renumbered(text, written)
        spellings = [text, text, text, _as_heard(text)]
        if source == "ja":
            spellings[1] = _as_heard(text)
            if self._chance.random() < treatment.kana:
                spellings[2] = self._with_kana(text)
        tag = style_tag(treatment.style or ("polite" if is_polite(target) else "plain"), source)
        return Example(treatment.weight, written, tuple(tag + spelling for spelling in spellings))

    def _renumbered(self, *texts: str) -> list[str]:
        """Few sentences have five terms, so the higher placeholders are practised in place of the lower."""
        numbers = self._chance.sample(range(MOST_TERMS), MOST_TERMS)
        return [PLACEHOLDER.sub(lambda found: f"<{numbers[int(found[1])]}>", text) for text in texts]

    def _with_kana(self, text: str) -> str:
        written = [word for word in split_words(text, "ja") if _KANJI.search(word.surface)]
        if not written:
            return text
        word = self._chance.choice(written)
        return text[: word.start] + to_hiragana(word.reading) + text[word.end :]


def _as_heard(text: str) -> str:
    return _PUNCTUATION.sub("", text).lower()
