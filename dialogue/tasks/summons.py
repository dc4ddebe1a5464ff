"""Telling speech that asks the kiosk for a task from speech that is to be interpreted.

This runs on every turn of the interpreter, so it uses the recogniser only for what sounds like a summons.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from rapidfuzz import fuzz, process

from tsuyaku.dialogue.phrasebook.gist import tidy
from tsuyaku.dialogue.tasks.stock import small_words
from tsuyaku.dialogue.tasks.task import Task
from tsuyaku.models.recognition import Followed, PhraseLoop, Recognition
from tsuyaku.models.text.language import LANGUAGES, Language
from tsuyaku.models.text.sounds import sound_of

_BREAKS = {"en": re.compile(r"[,.!?]+ *"), "ja": re.compile(r"[,.!?、。 ]+")}
_PLEASE = re.compile(r"\bplease\b", re.IGNORECASE)
_LONGEST_OPENING = 60  # Characters.
_CLAUSES = 3
# Per cent alike in sound. The first forgives a letter of a long phrase, and none of a short one.
_SAME, _WORTH_SCORING = 96, 65
_NEAR_ENOUGH = 7.0  # Nats by which the phrase may trail what was transcribed.


@dataclass(frozen=True, slots=True)
class Summons:
    """`task` is None if only the kiosk's name was called. `rest` is what followed."""

    task: str | None
    rest: Recognition


class Doorbell:
    def __init__(self, tasks: Sequence[Task]) -> None:
        self._phrases: dict[Language, dict[str, tuple[str, str | None]]] = {}
        for language in LANGUAGES:
            listed: list[tuple[str, str | None]] = [(each, None) for each in small_words(language).address]
            listed += [(each, task.name) for task in tasks for each in task.entry.start[language]]
            self._phrases[language] = {sound_of(phrase, language): (phrase, task) for phrase, task in listed}

    def summons_in(self, recognition: Recognition) -> Summons | None:
        """The phrase must be a clause of its own at the start: "Is the kiosk open?" is for the staff."""
        text, language = recognition.text, recognition.language
        phrases, near = self._phrases[language], []
        breaks = [match.span() for match in _BREAKS[language].finditer(text, 0, _LONGEST_OPENING)]
        for start, end in [*breaks, (len(text), len(text))][:_CLAUSES]:
            if start <= _LONGEST_OPENING and "?" not in text[start - 1 : end]:
                sound = sound_of(_PLEASE.sub("", tidy(text[:start], language)), language)
                if found := process.extractOne(
                    sound, list(phrases), scorer=fuzz.ratio, score_cutoff=_WORTH_SCORING
                ):
                    near.append((found[1] >= _SAME, start, end, *phrases[found[0]]))
        for is_same, start, end, phrase, task in sorted(near, key=lambda each: each[:2], reverse=True):
            if is_same or ((task or text[end:]) and _was_said(phrase + text[start:], recognition)):
                return Summons(task, _after(text[:end], phrase, recognition))
        return None


def _was_said(text: str, recognition: Recognition) -> bool:
    if recognition.score is None:
        return False
    transcribed, wanted = recognition.score([recognition.text, text])
    return wanted > transcribed - _NEAR_ENOUGH


def _after(opening: str, phrase: str, recognition: Recognition) -> Recognition:
    """The rest of the utterance, which can still be listened to for a task's phrases."""
    rest, whole = recognition.without(opening), recognition.follow
    if whole is None:
        return rest

    def follow(loop: PhraseLoop) -> list[Followed]:
        found = whole(replace(loop, phrases=(opening, phrase, *loop.phrases), prompt=(phrase, *loop.prompt)))
        return [
            replace(each, phrases=each.phrases[1:]) for each in found if each.phrases[0] in (opening, phrase)
        ]

    return replace(rest, follow=follow)
