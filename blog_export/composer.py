"""Everything that is worked out from an entry's words."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from tsuyaku.blog_export.entry import Entry, Quote, Topic, Translated
from tsuyaku.blog_export.gallery import Gallery, Stock
from tsuyaku.blog_export.keywords import Keywords, choose_keywords
from tsuyaku.blog_export.lead import lead_of
from tsuyaku.blog_export.questions import missing_topics
from tsuyaku.blog_export.syntax import Syntax
from tsuyaku.blog_export.titles import choose_title
from tsuyaku.blog_export.wording import listed
from tsuyaku.models.mood import find_quotations, read_mood
from tsuyaku.models.mood.sentences import split_sentences
from tsuyaku.models.text.language import Language, detect_language
from tsuyaku.models.text.words import normalise
from tsuyaku.models.translation.translator import LONGEST_TEXT, TRUSTED, Translator

_MOST_QUOTES = 2
_QUOTE_LENGTHS = {"ja": range(3, 80), "en": range(8, 200)}  # characters


class Composer:
    """Keeps no entry, and writes no file. One thread at a time may use it."""

    def __init__(self, library: Sequence[Stock] = ()) -> None:
        """`library` is the venue's own pictures and songs."""
        syntax = Syntax()
        self.gallery = Gallery(syntax, library)
        self._keywords = Keywords()
        self._sentences = lru_cache(maxsize=2)(syntax.sentences)

    def describe(self, entry: Entry) -> Entry:
        """With its title, keywords, mood, lead and quotes, apart from those that its author corrected."""
        sentences = self._sentences(entry.whole_text, entry.language)
        mentions = self._keywords.mentions(sentences)
        if "keywords" not in entry.corrected:
            entry = replace(entry, keywords=choose_keywords(mentions, len(sentences)))
        if "title" not in entry.corrected:
            entry = replace(entry, title=choose_title(sentences, mentions, entry.keywords, entry.language))
        if "mood" not in entry.corrected:
            reading = read_mood(entry.whole_text, entry.language)
            entry = replace(entry, mood=reading.mood, mood_sure=reading.sure)
        lead = lead_of(self._sentences(entry.text, entry.language))
        return replace(entry, lead=lead, quotes=pull_quotes(entry.text, entry.language))

    def pictures(self, entry: Entry) -> list[Stock]:
        return self.gallery.pictures(self._sentences(entry.whole_text, entry.language), entry.keywords)

    def song(self, entry: Entry) -> Stock | None:
        """A mood that could not be read may be bad news, so it gets only a song meant for no mood at all."""
        sentences = self._sentences(entry.whole_text, entry.language) if entry.mood_sure else []
        return self.gallery.song(sentences, entry.keywords, entry.mood, entry.id)

    def questions(self, text: str, language: Language) -> list[Topic]:
        return missing_topics(text, self._keywords.mentions(self._sentences(text, language)), language)


def pull_quotes(text: str, language: Language) -> tuple[Quote, ...]:
    """What a named other said. Their very words come before a report of them."""
    quotes = [
        Quote(text[each.start : each.end], each.source, each.direct)
        for each in find_quotations(text, language)
        if each.spoken
        and _is_somebody(each.source)
        and not each.own
        and each.end - each.start in _QUOTE_LENGTHS[language]
    ]
    return tuple(sorted(quotes, key=lambda quote: not quote.direct)[:_MOST_QUOTES])


def _is_somebody(source: str) -> bool:
    return bool(source) and source.split()[-1].lower() not in listed("en", "function") - {"he", "she", "they"}


def translate(text: str, language: Language, translator: Translator) -> tuple[Translated, ...]:
    """A sentence at a time. One that is already in the other language stays as it is."""
    translated = []
    for sentence in split_sentences(text):
        if detect_language(sentence) != language:
            translated.append(Translated(sentence, sure=True))
        elif (result := translator.translate(normalise(sentence)[:LONGEST_TEXT], language)).text:
            stop = ("." if language == "ja" else "。") * result.text[-1].isalnum()
            translated.append(Translated(result.text + stop, result.confidence >= TRUSTED))
    return tuple(translated)
