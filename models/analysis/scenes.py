"""What a conversation is about, from its last few turns (after Nakata et al., 2002).

Each turn gives evidence for every scene; "yes, please" gives the same for all. The evidence is combined by
a forward filter, in which the scene may change between turns. So newer turns weigh more, a turn that says
nothing changes nothing, and one clear sentence can turn the conversation.
"""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from pathlib import Path

import numpy as np

from tsuyaku.models.analysis.network import WEIGHTS, Network
from tsuyaku.models.analysis.tokens import Token
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.inference import log_softmax
from tsuyaku.models.text.language import Language

GENERAL = "basics"  # The scene when no other stands out.
SCENES = (
    GENERAL,
    *("small-talk", "hotel", "restaurant", "shopping", "train", "bus", "taxi", "airport", "directions"),
    *("sightseeing", "money", "phone", "clinic", "allergies", "lost-property", "police", "emergency"),
)
REMEMBERED_TURNS = 6  # Three from each speaker, the present one included.
CHANGE = 0.08  # The chance that the scene changes between two turns.
_VENUE_SHARE = 0.6
_STANDS_OUT = 0.2


class SceneClassifier:
    def __init__(self, language: Language, weights: Path = WEIGHTS) -> None:
        self._language = language
        self._network = Network(weights / f"scenes-{language}.onnx")

    def evidence(self, tokens: Sequence[Token]) -> dict[str, float]:
        """The chance of each scene given these words alone, were all scenes equally common."""
        if not tokens:
            return dict.fromkeys(SCENES, 1 / len(SCENES))
        scores = self._network.run([[term] for term in terms(tokens, self._language)])["scene"]
        return dict(zip(self._network.labels["scene"], np.exp(log_softmax(scores)).tolist(), strict=True))


def terms(tokens: Sequence[Token], language: Language) -> list[str]:
    """Words, pairs of words, and the kanji or word openings that let a rare word borrow from common ones."""
    lemmas = ["#" if token.is_numeral else token.word.lemma for token in tokens]
    found = lemmas + [f"{first} {second}" for first, second in pairwise(lemmas)]
    if language == "ja":
        found += [f"~{char}" for token in tokens for char in token.key if "\u4e00" <= char <= "\u9fff"]
    else:
        found += [f"~{lemma[:4]}" for lemma in lemmas if len(lemma) > 3]
    return list(dict.fromkeys(found))


def track(evidence: Sequence[Mapping[str, float]], venue_scene: str | None = None) -> dict[str, float]:
    """The chance of each scene, given the evidence of the turns so far, oldest first."""
    prior = np.full(len(SCENES), 1 / len(SCENES))
    if venue_scene is not None:
        if venue_scene not in SCENES:
            raise TsuyakuError(f"There is no scene called {venue_scene!r}; choose from {', '.join(SCENES)}")
        prior *= 1 - _VENUE_SHARE
        prior[SCENES.index(venue_scene)] += _VENUE_SHARE
    belief = prior
    for turn in evidence[-REMEMBERED_TURNS:]:
        likelihood = np.array([turn.get(scene, 0.0) for scene in SCENES]) + 1e-9
        belief = likelihood * ((1 - CHANGE) * belief + CHANGE * prior)
        belief /= belief.sum()
    return dict(zip(SCENES, belief.tolist(), strict=True))


def leading_scene(chances: Mapping[str, float]) -> str:
    scene = max(chances, key=lambda name: chances[name])
    return scene if chances[scene] >= _STANDS_OUT else GENERAL
