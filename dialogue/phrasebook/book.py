"""The phrasebook: the built-in phrases with a venue's own, searched by sentence, scene and action."""

from collections.abc import Collection, Sequence

import numpy as np

from tsuyaku.dialogue.phrasebook.builtin import Contents, load_builtin
from tsuyaku.dialogue.phrasebook.gist import tidy
from tsuyaku.dialogue.phrasebook.matching import Match, Query, Wording
from tsuyaku.dialogue.phrasebook.mentions import Filler
from tsuyaku.dialogue.phrasebook.phrase import SLOT, Phrase, Sentence, Term, slot_type
from tsuyaku.dialogue.phrasebook.side import Side
from tsuyaku.models.text.language import Language

LONGEST_QUERY = 300  # Characters. No phrase is near that long, so nothing longer is looked up.
_SHORTLIST = 40  # Wordings that are fitted by sound.
_COMPARED = 8  # Of those, how many are compared by meaning.
_FAVOUR = 0.1  # What being expected adds to a wording's overlap.
_GLOSSARY_SLOTS = ("place", "facility", "amenity", "goods", "food", "drink")


class Phrasebook:
    def __init__(
        self,
        own_phrases: Sequence[Phrase] = (),
        glossary: Sequence[Term] = (),
        *,
        contents: Contents | None = None,
    ) -> None:
        contents = contents or load_builtin()
        self.phrases = {phrase.id: phrase for phrase in (*own_phrases, *contents.phrases)}
        self.titles, self.scenes, self.glossary = contents.titles, contents.scenes, tuple(glossary)
        self.terms = {
            kind: (*glossary, *terms) if kind in _GLOSSARY_SLOTS else terms
            for kind, terms in contents.terms.items()
        }
        self._bare = {
            phrase.slots[0]: phrase.id
            for phrase in contents.phrases
            if any(SLOT.fullmatch(wording.removesuffix(".")) for wording in phrase.en)
        }
        self._sides: dict[Language, Side] = {}

    def browse(self, scene: str | None = None, action: str | None = None) -> list[Phrase]:
        """`action` is what the sentence does ("request"), or its task or subtask ("check-in")."""
        return [
            phrase
            for phrase in self.phrases.values()
            if scene in (None, phrase.scene) and action in (None, phrase.action, phrase.task, phrase.subtask)
        ]

    def answers(self, phrase: Phrase) -> list[Phrase]:
        return [self.phrases[name] for name in phrase.answers]

    def expected_after(self, phrase: Phrase | None) -> list[str]:
        """The ids of its answers, and of the phrases that give just the value that one of those would."""
        answers = self.answers(phrase) if phrase else []
        bare = [self._bare.get(slot_type(slot)) for answer in answers for slot in answer.slots]
        return list(dict.fromkeys([*(answer.id for answer in answers), *filter(None, bare)]))

    def query(self, text: str, language: Language) -> Query:
        return Query(text[:LONGEST_QUERY], language, self._side(language).mentions)

    def slot_types_in(self, text: str, language: Language) -> set[str]:
        """The types of the values that `text` names outright, such as "yen" or "allergen"."""
        found = self._side(language).mentions.find(tidy(text, language))
        return {kind for kind, fillers in found.items() if not all(filler.recast for filler in fillers)}

    def search(
        self,
        text: str,
        language: Language,
        *,
        scene: str | None = None,
        action: str | None = None,
        expected: Collection[str] = (),
    ) -> list[Match]:
        """The nearest sentences, those of the same meaning first. `expected` phrase ids get a head start."""
        if len(text) > LONGEST_QUERY:
            return []
        side, query = self._side(language), self.query(text, language)
        overlaps = side.index.overlaps(query.sound, query.filler_sounds())
        for name in expected:
            overlaps[side.of_phrase[name]] += _FAVOUR
        if scene or action:
            allowed = [at for phrase in self.browse(scene, action) for at in side.of_phrase[phrase.id]]
            overlaps *= np.isin(np.arange(len(overlaps)), allowed)
        count = min(_SHORTLIST, len(overlaps))
        shortlist = sorted(at for at in np.argpartition(-overlaps, count - 1)[:count] if overlaps[at] > 0)

        # A paraphrase shares words with its phrase, and a mishearing shares their order too: both count.
        fits: list[tuple[float, Wording, tuple[Filler, ...]]] = []
        for at in shortlist:
            for edits, fillers in query.fillings(side.wordings[at]):
                fits.append((edits / max(len(query.sound), 1) - overlaps[at] / 2, side.wordings[at], fillers))
        matches: dict[Sentence, Match] = {}
        tried: set[object] = set()
        for _, wording, fillers in sorted(fits, key=lambda fit: fit[0]):
            key = (wording.phrase.id, frozenset(zip(wording.slots, fillers, strict=True)))
            if key not in tried and len(tried) < _COMPARED:
                tried.add(key)
                match = query.match(wording, fillers)
                if match.sentence not in matches or match.same_meaning > matches[match.sentence].same_meaning:
                    matches[match.sentence] = match
        return sorted(
            matches.values(),
            key=lambda match: (
                not match.same_meaning,
                match.same_meaning and match.recast,
                -match.similarity,
            ),
        )

    def _side(self, language: Language) -> Side:
        if language not in self._sides:
            self._sides[language] = Side(list(self.phrases.values()), self.terms, language)
        return self._sides[language]
