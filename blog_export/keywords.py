"""The names and things that a message is about."""

import math
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from tsuyaku.blog_export.syntax import Sentence, Term
from tsuyaku.blog_export.wording import listed
from tsuyaku.models.text.language import Language
from tsuyaku.models.text.words import Word
from tsuyaku.models.translation.lexicon import Lexicon

_FEWEST, _MOST = 3, 7
_SENTENCES_A_KEYWORD = 4
_LONGEST = {"ja": 16, "en": 32}  # characters
_COMMONEST = 20_000  # Sentences of the translator's training text that the commonest nouns are in.
_UNKNOWN = 6.8  # The rarity of a word that is in none of them.
_NAME_BONUS = 1.5
_INFLECTED = re.compile(r"\w{2}[^e]ed$|\w{2}(?<!fami)(?<!f)ly$|iest$")
_JOINTS = {"noun": (" ", "-"), "name": (" ", "-", ". ", " of ")}
_PLACE_WORDS = frozenset({"in", "at", "to", "on", "near", "around", "visited", "reached"})


@dataclass(frozen=True, slots=True)
class Mention:
    """`lead_in` is the English preposition before a place."""

    text: str
    sentence: int
    is_name: bool
    is_place: bool
    negated: bool
    rarity: float
    lead_in: str = ""


class Keywords:
    """Ranks noun phrases by how often the message has them, and how seldom everyday sentences do."""

    def __init__(self) -> None:
        self._lexicon = Lexicon()

    def mentions(self, sentences: Sequence[Sentence]) -> list[Mention]:
        return [
            mention
            for number, sentence in enumerate(sentences)
            for run in _noun_runs(sentence, self._is_known_name)
            if (mention := self._mention(sentence, number, run))
        ]

    def _mention(self, sentence: Sentence, number: int, run: Sequence[Term]) -> Mention | None:
        language, words = sentence.language, [term.word for term in run]
        text = sentence.text[words[0].start : words[-1].end]
        is_name = self._is_name(sentence, run)
        vague = listed(language, "vague")
        if len(text) > _LONGEST[language] or text.lower() in vague:
            return None
        if not is_name and language == "en":
            text = text.lower()
            if len(text) < 3 or words[-1].reading in vague or words[-1].reading.removesuffix("s") in vague:
                return None
        if language == "ja" and (
            re.fullmatch("[ぁ-ゖー]{1,2}|[ァ-ヺa-zA-Z]", text) or words[0].tags[0] == "接尾辞"
        ):
            return None
        before = sentence.text[: words[0].start].lower().split()[-2:]
        lead_in = next((word for word in reversed(before) if word != "the"), "")
        lead_in = (
            lead_in if lead_in in _PLACE_WORDS and not sentence.text.startswith("'s", words[-1].end) else ""
        )
        is_place = self._is_place(text, words, language, is_name, lead_in)
        rarity = max(self._rarity(word, language) for word in words)
        if len(text) == 1 and (is_name or rarity > _UNKNOWN):  # A piece of a word that MeCab does not know.
            return None
        return Mention(text, number, is_name, is_place, run[-1].negated, rarity, lead_in)

    def _is_name(self, sentence: Sentence, run: Sequence[Term]) -> bool:
        if sentence.language == "ja":
            return any("固有名詞" in term.word.tags for term in run)
        first = run[0].word
        if not first.surface[0].isupper():
            return False
        if not _opens(sentence, first) or (len(run) > 1 and run[1].word.surface[0].isupper()):
            return True
        return self._is_known_name(first)

    def _is_known_name(self, word: Word) -> bool:
        return not self._lexicon.is_common(word.reading, "en") and bool(
            self._lexicon.name(word.reading, "en")
        )

    def _is_place(
        self, text: str, words: Sequence[Word], language: Language, is_name: bool, lead_in: str
    ) -> bool:
        if language == "ja":
            is_listed = text.endswith(tuple(listed("ja", "places")))
            return is_listed or "地名" in words[-1].tags
        name = self._lexicon.name(text.lower(), "en") if is_name else None
        if name and name.kind == "place":
            return True
        return words[-1].reading in listed("en", "places") or (is_name and lead_in in ("in", "at", "visited"))

    def _rarity(self, word: Word, language: Language) -> float:
        usage = self._lexicon.usage(word.lemma, language)
        return max(math.log(_COMMONEST / (20 + (usage.seen if usage else 0))), 1.0)


def choose_keywords(mentions: Sequence[Mention], sentences: int) -> tuple[str, ...]:
    """The best few, best first. One that is part of a better one is left out."""
    counts = Counter(mention.text.casefold() for mention in mentions)
    scores: dict[str, tuple[float, str]] = {}
    for mention in mentions:
        key = mention.text.casefold()
        score = mention.rarity * (1 + math.log(counts[key])) * (_NAME_BONUS if mention.is_name else 1)
        score *= (0.5 if mention.negated else 1) * (1 - 0.25 * mention.sentence / max(sentences, 1))
        scores[key] = max(scores.get(key, (0.0, "")), (score, mention.text))
    wanted = min(_FEWEST + (sentences - 1) // _SENTENCES_A_KEYWORD, _MOST)
    chosen: list[str] = []
    for _, text in sorted(scores.values(), key=lambda pair: -pair[0]):
        if len(chosen) < wanted and not any(
            occurs_in(text, each) or occurs_in(each, text) for each in chosen
        ):
            chosen.append(text)
    return tuple(chosen)


def occurs_in(keyword: str, text: str) -> re.Match[str] | None:
    return re.search(rf"(?<![A-Za-z]){re.escape(keyword)}s?(?![A-Za-z])", text, re.IGNORECASE)


def _opens(sentence: Sentence, word: Word) -> bool:
    """Whether the word would have a capital anyway."""
    before = sentence.text[: word.start]
    return not any(map(str.isalnum, before)) or before.rstrip().endswith(('"', "“", ":", "!", "?", "—", "("))


def _noun_runs(sentence: Sentence, is_known_name: Callable[[Word], bool]) -> Iterator[list[Term]]:
    """Nouns that stand side by side. In English, capitals part a name from the nouns beside it."""

    def kind(term: Term) -> str:
        word = term.word
        if sentence.language == "ja":
            is_verb = "サ変可能" in word.tags and sentence.text.startswith(
                ("し", "する", "さ", "でき"), word.end
            )
            return "noun" if term.is_noun and not is_verb and "副詞可能" not in word.tags else ""
        if word.surface[0].isupper() and (not _opens(sentence, word) or is_known_name(word)):
            return "name"
        if word.surface[0].isupper() and re.match(r" [A-Z][a-z]", sentence.text[word.end :]) and term.is_noun:
            return "name"
        # The parser now and then takes a verb or an adverb for a noun.
        is_mistaken = word.reading in listed("en", "verbs") or _INFLECTED.search(word.reading)
        return "noun" if term.is_noun and not is_mistaken else ""

    for name, terms in groupby(sentence.terms, kind):
        run: list[Term] = []
        for term in terms if name else ():
            gap = sentence.text[run[-1].word.end : term.word.start] if run else ""
            joins = gap == "" if sentence.language == "ja" else gap in _JOINTS[name]
            if run and not (joins and (name == "name" or run[-1].is_modifier)):
                yield run
                run = []
            run.append(term)
        if run:
            yield run
