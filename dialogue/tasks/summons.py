"""Telling speech that asks the kiosk for a task from speech that is to be interpreted.

This runs on every turn of the interpreter, so it uses no model.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from rapidfuzz import fuzz, process

from tsuyaku.dialogue.tasks.stock import small_words
from tsuyaku.dialogue.tasks.task import Task
from tsuyaku.models.text.language import LANGUAGES, Language
from tsuyaku.models.text.sounds import sound_of

_BREAK = re.compile(r"[,.!?、。！？]+ *")
_LONGEST_OPENING = 60  # Characters.
_NEAR = 90  # Per cent alike in sound. It forgives a letter or two of a long phrase, and none of a short one.


@dataclass(frozen=True, slots=True)
class Summons:
    """`opening` is a task's start phrase or, with no task, only the kiosk's name."""

    task: str | None
    opening: str


class Doorbell:
    def __init__(self, tasks: Sequence[Task]) -> None:
        self._phrases: dict[Language, dict[str, str | None]] = {}
        for language in LANGUAGES:
            names: dict[str, str | None] = {
                sound_of(each, language): None for each in small_words(language).address
            }
            starts = {
                sound_of(each, language): task.name for task in tasks for each in task.entry.start[language]
            }
            self._phrases[language] = names | starts

    def summons_in(self, text: str, language: Language) -> Summons | None:
        """The phrase must be a clause of its own at the start: "Is the kiosk open?" is for the staff."""
        cuts = sorted({*(match.end() for match in _BREAK.finditer(text, 0, _LONGEST_OPENING)), len(text)})
        phrases = self._phrases[language]
        for cut in reversed([cut for cut in cuts[:3] if cut <= _LONGEST_OPENING]):
            opening = text[:cut]
            if opening.rstrip().endswith(("?", "？")):
                continue
            if near := process.extractOne(
                sound_of(opening, language), list(phrases), scorer=fuzz.ratio, score_cutoff=_NEAR
            ):
                return Summons(phrases[near[0]], opening)
        return None
