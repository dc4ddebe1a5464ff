"""A title in the author's own words."""

import re
from collections.abc import Sequence
from itertools import permutations

from tsuyaku.blog_export.keywords import Mention
from tsuyaku.blog_export.syntax import Sentence, for_display
from tsuyaku.blog_export.wording import wording
from tsuyaku.models.text.language import Language

_LONGEST = {"ja": 24, "en": 56}  # characters
_SHORT_MESSAGE = 4  # Sentences. A longer one seldom opens with its point.
_EVERYDAY = 3.5  # The rarity of "Japan", which says too little to be a title.
_MOST_PLACES = 4
_HEADING = re.compile(r"#+ +(.+?)(?: \{#.*\})?")


def choose_title(
    sentences: Sequence[Sentence], mentions: Sequence[Mention], keywords: Sequence[str], language: Language
) -> str:
    """Two places, or a thing at a place; or else a short opening; or else the keywords."""
    forms = wording("vocabulary")[language]["titles"]
    first = for_display(sentences[0].text, language) if sentences else ""
    if heading := _HEADING.fullmatch(first):
        return _shortened(heading[1], language)
    key = [each for keyword in keywords for each in mentions if each.text == keyword and not each.negated]
    # MeCab knows 大根島 only as a radish and an island, so in Japanese any long word for a place will do.
    named = [each for each in key if each.is_name or (language == "ja" and len(each.text) > 2)]
    places = [each for each in named if each.is_place and each.rarity > _EVERYDAY]
    for one, other in permutations(places[:_MOST_PLACES], 2):
        within = forms["within"].format(first=one.text, second=other.text)
        if within in sentences[one.sentence].text:
            return str(within)
    if len(names := list(dict.fromkeys(each.text for each in places))) > 1:
        return str(forms["pair"].format(first=names[0], second=names[1]))
    for place in places:
        things = (
            each for each in key if each.sentence == place.sentence and not (each.is_place or each.is_name)
        )
        if (thing := next(things, None)) and (
            language == "ja" or place.lead_in in ("in", "at", "on", "near")
        ):
            return _capitalised(forms["at"].format(thing=thing.text, lead_in=place.lead_in, place=place.text))
    opening = first.rstrip("。.")
    is_apt = len(sentences) <= _SHORT_MESSAGE or (
        sentences[0].is_statement and any(each.sentence == 0 for each in key)
    )
    if opening and len(opening) <= _LONGEST[language] and is_apt:
        return _capitalised(opening)
    names = list(dict.fromkeys(each.text for each in key))
    if len(names) > 1:
        return _capitalised(forms["pair"].format(first=names[0], second=names[1]))
    return _capitalised(names[0] if names else _shortened(opening, language)) or str(forms["none"])


def _shortened(text: str, language: Language) -> str:
    if len(text) <= _LONGEST[language]:
        return text
    cut = text[: _LONGEST[language]]
    return (cut.rsplit(" ", 1)[0] if language == "en" else cut).rstrip(",、") + "…"


def _capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]
