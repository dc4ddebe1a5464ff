"""A shortlist of wordings for a sentence, by the letter trigrams of their sounds."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from tsuyaku.models.inference import Floats

_UNSAID_SLOT = 12.0  # What a slot weighs when the sentence has nothing for it: about three trigrams.


def _trigrams(sound: str) -> set[str]:
    return {sound[at : at + 3] for at in range(max(len(sound) - 2, 1))} - {""}


class TrigramIndex:
    def __init__(self, fixed: Sequence[Sequence[str]], slots: Sequence[Sequence[str]]) -> None:
        """For each wording: the sounds of its stretches of fixed text, and the types of its slots."""
        postings, with_slot = defaultdict(list), defaultdict(list)
        for wording, (sounds, kinds) in enumerate(zip(fixed, slots, strict=True)):
            for trigram in set().union(*map(_trigrams, sounds)):
                postings[trigram].append(wording)
            for kind in kinds:
                with_slot[kind].append(wording)
        self._count = len(fixed)
        self._postings = {trigram: np.array(found, np.int32) for trigram, found in postings.items()}
        self._with_slot = {kind: np.array(found, np.int32) for kind, found in with_slot.items()}
        self._rarity = {
            trigram: float(np.log1p(self._count / len(found))) for trigram, found in postings.items()
        }
        self._sizes = self._sum(self._postings, self._rarity)
        self._sizes += self._sum(self._with_slot, dict.fromkeys(self._with_slot, _UNSAID_SLOT))

    def overlaps(self, sound: str, fillers: Mapping[str, str]) -> Floats:
        """Each wording's Dice coefficient with `sound`, once the sounds in `fillers` are in its slots."""
        filled = self._sum(self._with_slot, {kind: self._weight(each) for kind, each in fillers.items()})
        unsaid = self._sum(self._with_slot, dict.fromkeys(fillers, _UNSAID_SLOT))
        weights = {trigram: self._rarity.get(trigram, 0.0) for trigram in _trigrams(sound)}
        size = self._weight(sound)
        shared = np.minimum(self._sum(self._postings, weights) + filled, size)
        overlaps: Floats = 2 * shared / (self._sizes - unsaid + filled + size + 1e-6)
        return overlaps

    def _weight(self, sound: str) -> float:
        return sum(self._rarity.get(trigram, _UNSAID_SLOT / 3) for trigram in _trigrams(sound))

    def _sum(self, lists: Mapping[str, NDArray[np.int32]], weights: Mapping[str, float]) -> Floats:
        totals = np.zeros(self._count, np.float32)
        for key, weight in weights.items():
            if key in lists:
                np.add.at(totals, lists[key], np.float32(weight))
        return totals
