"""Word senses that the scene decides: "the check" is お会計 in a restaurant, and 小切手 at a bank."""

import re
from dataclasses import dataclass
from functools import cache

from tsuyaku.models.text.language import Language
from tsuyaku.models.text.words import split_words
from tsuyaku.models.translation.placeholders import Term
from tsuyaku.models.translation.rulebook import read_rules


@dataclass(frozen=True, slots=True)
class Sense:
    word: re.Pattern[str]
    shown: re.Pattern[str]
    noun: str
    reword: str

    def find(self, text: str, language: Language) -> tuple[int, int] | None:
        """The word's span. Whole words only, so that 首 is not found in 手首."""
        for found in self.word.finditer(text):
            words = split_words(text, language)
            start, end = found.span(1)
            if any(word.start == start for word in words) and any(word.end == end for word in words):
                return start, end
        return None


def missed_senses(text: str, language: Language, scene: str | None, translation: str) -> list[Sense]:
    """The senses that `text` has in this scene, and that `translation` does not show."""
    senses = _senses(language).get(scene or "", [])
    return [sense for sense in senses if sense.find(text, language) and not sense.shown.search(translation)]


def insist(text: str, language: Language, senses: list[Sense]) -> tuple[str, list[Term]]:
    """`text` reworded, and the terms in it, so that the network has no choice of sense."""
    for sense in senses:
        if sense.reword and (span := sense.find(text, language)):
            text = text[: span[0]] + sense.reword + text[span[1] :]
    nouns = ((sense.find(text, language), sense.noun) for sense in senses if sense.noun)
    return text, [Term(*span, "noun", text[slice(*span)], noun) for span, noun in nouns if span]


@cache
def _senses(language: Language) -> dict[str, list[Sense]]:
    by_scene: dict[str, list[Sense]] = {}
    for rule in read_rules("senses")[language]:
        word, shown = (re.compile(rule[name], re.IGNORECASE) for name in ("word", "shown"))
        for scene in rule["scenes"].split():
            by_scene.setdefault(scene, []).append(
                Sense(word, shown, rule.get("noun", ""), rule.get("reword", ""))
            )
    return by_scene
