"""Which phrases are likely next, from the phrase before, the scene and who is speaking."""

import math
from collections.abc import Hashable, Mapping
from dataclasses import dataclass

from tsuyaku.dialogue.next_move import NextMove
from tsuyaku.dialogue.phrasebook.book import Phrasebook
from tsuyaku.dialogue.phrasebook.phrase import Phrase, Role

_EVERYDAY_SHARE = 0.25  # Of turns that are greetings, thanks and the like, whatever the scene.


@dataclass(frozen=True, slots=True)
class Situation:
    role: Role
    scenes: Mapping[str, float]
    previous: Phrase | None = None


class Expectation:
    """The phrasebook's own structure stands in for a corpus: a question is followed by its answers, and
    any phrase by those of its task and its scene."""

    def __init__(self, book: Phrasebook) -> None:
        self._count = len(book.phrases)
        self._model = NextMove(self._count)
        for phrase in book.phrases.values():
            for role in [phrase.by] if phrase.by else ["visitor", "staff"]:
                self._model.observe(
                    [(role, phrase.scene, phrase.task), (role, phrase.scene), role], phrase.id
                )
            for answer in book.expected_after(phrase):
                self._model.observe([phrase.id], answer)

    def log_odds(self, phrase: Phrase, situation: Situation) -> float:
        """How much likelier the phrase is now than an average phrase, in nats."""
        role, previous = situation.role, situation.previous
        recent: list[Hashable] = [previous.id, (role, previous.scene, previous.task)] if previous else []
        share = _EVERYDAY_SHARE * (phrase.scene == "basics") + (1 - _EVERYDAY_SHARE) * situation.scenes.get(
            phrase.scene, 0
        )
        in_its_scene = self._model.probability([*recent, (role, phrase.scene), role], phrase.id)
        elsewhere = self._model.probability([*recent, role], phrase.id)
        return math.log((share * in_its_scene + (1 - share) * elsewhere) * self._count)
