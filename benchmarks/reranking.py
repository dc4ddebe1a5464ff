"""The reranker's method on DSTC2's real n-best lists: acoustic scores, and what a caller says next.

The weights are fitted on the training callers, each scored by counts from the other callers. DSTC2 is for
evaluation only: nothing fitted here is shipped.
"""

import gzip
import json
import math
import re
import zlib
from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from benchmarks.clips import arguments
from training.log_linear import Example, fit
from tsuyaku.dialogue.next_move import NextMove
from tsuyaku.models.log_linear import Features, LogLinear

Words = tuple[str, ...]
_FOLDS = 4
_ACOUSTIC = ("bias", "acoustic", "first", "rank", "length", "empty", "disagreement")


@dataclass(frozen=True, slots=True)
class Turn:
    fold: int  # By caller.
    prompt: str  # The system's acts and their slots.
    prompt_words: frozenset[str]
    earlier: frozenset[str]  # Words that the recogniser has put first in this call so far.
    nbest: list[Words]
    scores: np.ndarray
    distances: np.ndarray  # Between the hypotheses.
    reference: Words
    errors: list[int]


def read_turns(path: Path) -> Iterator[Turn]:
    with gzip.open(path, "rt", encoding="utf-8") as file:
        for dialogue in map(json.loads, file):
            fold, earlier = zlib.crc32(dialogue["caller"].encode()) % _FOLDS, frozenset[str]()
            for turn in dialogue["turns"]:
                nbest, reference = (
                    [tuple(text.split()) for text, _ in turn["nbest"]],
                    tuple(turn["ref"].split()),
                )
                yield Turn(
                    fold,
                    _prompt(turn["sys_acts"]),
                    frozenset(re.findall(r"\w+", turn["sys"].lower())),
                    earlier,
                    nbest,
                    np.array([score for _, score in turn["nbest"]]),
                    process.cdist(nbest, nbest, scorer=Levenshtein.distance),
                    reference,
                    [Levenshtein.distance(reference, words) for words in nbest],
                )
                earlier |= set(nbest[0])


def _prompt(acts: list[tuple[str, list[tuple[str, str]]]]) -> str:
    named = set()
    for act, slots in acts:
        about = [value if slot == "slot" else slot for slot, value in slots]
        named.add(f"{act} {about}" if act in ("request", "expl-conf") else act)
    return " ".join(sorted(named))


class Caller:
    """What callers say after each kind of prompt, as whole utterances and word by word."""

    def __init__(self, turns: Sequence[Turn]) -> None:
        self._utterances, self._words = NextMove(100_000), NextMove(2000)
        self._listed: Counter[Hashable] = Counter()
        self._said: Counter[Hashable] = Counter()
        for turn in turns:
            self._utterances.observe([turn.prompt, "any"], turn.reference)
            for contexts, word in _steps(turn.prompt, turn.reference):
                self._words.observe(contexts, word)
            for word, key in _support(turn).items():
                self._listed.update([key, key[1]])
                self._said.update([key, key[1]] * (word in turn.reference))

    def features(self, turn: Turn) -> list[Features]:
        disagreement = turn.distances @ _posterior(turn.scores)
        said = {word: self._chance_said(key) for word, key in _support(turn).items()}
        return [
            {
                "bias": 1,
                "acoustic": max(turn.scores[rank] - turn.scores[0], -20),
                "first": rank == 0,
                "rank": math.log1p(rank),
                "length": len(words) - len(turn.nbest[0]),
                "empty": not words,
                "disagreement": disagreement[rank] - disagreement[0],
                "utterance": math.log(self._utterances.probability([turn.prompt, "any"], words)),
                "words": sum(math.log(self._words.probability(*step)) for step in _steps(turn.prompt, words)),
                "prompted": len(turn.prompt_words.intersection(words)),
                "repeated": len(turn.earlier.intersection(words)),
                "likely said": sum(2 * said[word] - 1 for word in set(words)),
            }
            for rank, words in enumerate(turn.nbest)
        ]

    def _chance_said(self, key: tuple[str, int]) -> float:
        """How often callers really said this word, when it had this much of the list's support."""
        usual = (self._said[key[1]] + 1) / (self._listed[key[1]] + 2)
        return (self._said[key] + 3 * usual) / (self._listed[key] + 3)


def _steps(prompt: str, words: Words) -> Iterator[tuple[list[Hashable], str]]:
    padded = ("<s>", "<s>", *words, "</s>")
    for first, second, word in zip(padded, padded[1:], padded[2:], strict=False):
        yield [(prompt, first, second), (first, second), second, ()], word


def _posterior(scores: np.ndarray) -> np.ndarray:
    odds = np.exp((scores - scores.max()) / 2)
    return odds / odds.sum()


def _support(turn: Turn) -> dict[str, tuple[str, int]]:
    shares: Counter[str] = Counter()
    for words, share in zip(turn.nbest, _posterior(turn.scores), strict=True):
        shares.update(dict.fromkeys(words, share))
    return {word: (word, round(4 * share)) for word, share in shares.items()}


def word_error_rate(turns: Sequence[Turn], chosen: Sequence[int]) -> float:
    errors = sum(turn.errors[index] for turn, index in zip(turns, chosen, strict=True))
    return errors / sum(len(turn.reference) for turn in turns)


def choose(turn: Turn, candidates: Sequence[Features], model: LogLinear) -> int:
    """The hypothesis with the fewest expected word errors, by the reranker's probabilities."""
    return int(np.argmin(turn.distances @ model.probabilities(candidates)))


def main() -> None:
    parser = arguments(__doc__)
    parser.add_argument("--tuning", action="store_true", help="report on the training callers, not on dev")
    options = parser.parse_args()
    train = list(read_turns(options.data / "text" / "dstc2" / "train.jsonl.gz"))
    others = [Caller([turn for turn in train if turn.fold != fold]) for fold in range(_FOLDS)]
    judged, described = train, [others[turn.fold].features(turn) for turn in train]
    rights = [[errors == min(turn.errors) for errors in turn.errors] for turn in train]
    acoustic = [[{name: each[name] for name in _ACOUSTIC} for each in candidates] for candidates in described]
    models = {
        "reranked, acoustics alone": fit(list(map(Example, acoustic, rights))),
        "reranked, with the next move": fit(list(map(Example, described, rights))),
    }
    if not options.tuning:
        judged, caller = list(read_turns(options.data / "text" / "dstc2" / "dev.jsonl.gz")), Caller(train)
        described = [caller.features(turn) for turn in judged]

    choices = {"first hypothesis": [0] * len(judged)}
    for name, model in models.items():
        choices[name] = [choose(turn, each, model) for turn, each in zip(judged, described, strict=True)]
    choices["10-best oracle"] = [turn.errors.index(min(turn.errors)) for turn in judged]
    for name, chosen in choices.items():
        print(f"{name:<30}WER {word_error_rate(judged, chosen):.1%}")


if __name__ == "__main__":
    main()
