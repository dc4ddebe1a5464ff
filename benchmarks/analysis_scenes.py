"""The scene of each turn, chosen among all 18, beside Nakata et al.'s nearest neighbours."""

from collections.abc import Sequence
from pathlib import Path
from random import Random

import numpy as np
from sklearn.feature_extraction.text import TfidfVectorizer
from sklearn.neighbors import KNeighborsClassifier

from training.analysis import desk
from training.analysis.corpora import strip_punctuation
from training.analysis.dialogues import Dialogue, Turn, read_jmultiwoz, read_sgd
from tsuyaku.models.analysis.scenes import REMEMBERED_TURNS, SceneClassifier, leading_scene, track
from tsuyaku.models.analysis.tokens import Token, read_tokens
from tsuyaku.models.text.language import Language

PAPER_WEIGHTS = (0.5, 0.3, 0.2)


def tracker_accuracies(
    classifier: SceneClassifier, dialogues: Sequence[Dialogue], language: Language
) -> list[float]:
    """With one turn, three turns, the product's six, and six with the first scene as the venue."""
    results = []
    for dialogue in dialogues:
        evidence = [classifier.evidence(_tokens(turn, language)) for turn in dialogue]
        venue = next((turn.scene for turn in dialogue if turn.scene), None)
        settings = [(1, None), (3, None), (REMEMBERED_TURNS, None), (REMEMBERED_TURNS, venue)]
        for end, turn in enumerate(dialogue, start=1):
            if turn.scene:
                found = (leading_scene(track(evidence[:end][-turns:], prior)) for turns, prior in settings)
                results.append([scene == turn.scene for scene in found])
    return list(100 * np.mean(results, axis=0))


def neighbour_accuracies(
    train: Sequence[Dialogue], dialogues: Sequence[Dialogue], language: Language
) -> list[float]:
    """With one turn and with three. It chooses only among the corpus's own scenes, which is easier."""
    turns = Random(0).sample([turn for dialogue in train for turn in dialogue if turn.scene], 15_000)
    vectoriser = TfidfVectorizer(
        analyzer=lambda turn: [token.word.lemma for token in _tokens(turn, language)]
    )
    neighbours = KNeighborsClassifier(10, metric="cosine", weights=lambda distances: 1.001 - distances)
    neighbours.fit(vectoriser.fit_transform(turns), [turn.scene for turn in turns])
    relevance = iter(neighbours.predict_proba(vectoriser.transform([turn for d in dialogues for turn in d])))
    results = []
    for dialogue in dialogues:
        recent: list[np.ndarray] = []
        for turn in dialogue:
            recent.insert(0, next(relevance))
            mixed = sum(weight * scores for weight, scores in zip(PAPER_WEIGHTS, recent, strict=False))
            if turn.scene:
                results.append([neighbours.classes_[np.argmax(s)] == turn.scene for s in (recent[0], mixed)])
    return list(100 * np.mean(results, axis=0))


def report(data: Path, split: str, weights: Path) -> None:
    print("| Dialogues | System | The turn alone | Three turns | Three of each speaker | And the venue |")
    print("|---|---|---|---|---|---|")
    for name, language, read in (("jmultiwoz", "ja", read_jmultiwoz), ("sgd", "en", read_sgd)):
        classifier, dialogues = SceneClassifier(language, weights), list(read(data, split))
        scripts = list(desk.scripts(language, Random(0), held_out=True))
        rows = [
            (name, "tracker", tracker_accuracies(classifier, dialogues, language)),
            (
                name,
                "nearest neighbours",
                neighbour_accuracies(list(read(data, "train")), dialogues, language),
            ),
            (
                f"unseen desk scripts, {language}",
                "tracker",
                tracker_accuracies(classifier, scripts, language),
            ),
        ]
        for corpus, system, accuracies in rows:
            cells = [f"{accuracy:.1f}%" for accuracy in accuracies] + ["-"] * (4 - len(accuracies))
            print(f"| {corpus} | {system} | {' | '.join(cells)} |")


def _tokens(turn: Turn, language: Language) -> list[Token]:
    return read_tokens(strip_punctuation(turn.text, language), language)
