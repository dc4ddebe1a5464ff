"""Whisper as a `Recogniser`: one pass of the encoder serves language, transcripts and scores."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np

from tsuyaku.models.audio import RATE
from tsuyaku.models.inference import Floats
from tsuyaku.models.log_linear import read_models
from tsuyaku.models.recognition import Followed, Hints, PhraseLoop, Recognition, Transcript
from tsuyaku.models.text.language import LANGUAGES, Language
from tsuyaku.models.text.words import normalise
from tsuyaku.models.whisper import bound, non_speech, search
from tsuyaku.models.whisper.network import ROOT, Network, TokenTree
from tsuyaku.models.whisper.respelling import respell

CONFIDENCE_WEIGHTS = Path(__file__).with_name("confidence.json")
_BEAM = 3
_CLOSE_LANGUAGES = 3.0  # Nats within which both languages are decoded.
_LIKELY_LANGUAGE = 2.0  # Nats that the conversation's expectation is worth.
_ONE_WORD = 1.2  # Seconds, with the lead-in.
_ONE_WORD_OF_JAPANESE = 2.0  # Nats. Without them, Whisper takes half of such words for English.
_FIT_WEIGHT = 3.0  # Of a transcript's mean log-probability, against the language detector.
_PROMPT_TOKENS = 64
_TOKENS_A_SECOND = 14
_FULL_STOPS = "。.?？!！"


@dataclass(frozen=True, slots=True)
class _Decoded:
    language: Language
    start: int
    paths: list[search.Path]

    @property
    def mean_log_probability(self) -> float:
        return self.paths[0].log_probability / (len(self.paths[0].tokens) + 1)


class WhisperRecogniser:
    def __init__(self, folder: Path, threads: int = 2) -> None:
        """`folder` is one that `convert` has filled."""
        self._network = Network(folder, threads)
        self._vocabulary = self._network.vocabulary
        self._confidence = read_models(CONFIDENCE_WEIGHTS)

    def recognise(self, samples: Floats, hints: Hints) -> Recognition | None:
        peak = float(np.abs(samples).max(initial=0))
        if peak == 0:
            return None
        tree = TokenTree(self._network, self._network.encode(samples * np.float32(max(0.5 / peak, 1))))
        starts = {language: self._start(tree, language, ()) for language in LANGUAGES}
        no_speech, odds = self._detect(tree, hints, len(samples) / RATE)
        if no_speech > non_speech.NO_SPEECH:
            return None

        longest = min(8 + int(_TOKENS_A_SECOND * len(samples) / RATE), 440 - _PROMPT_TOKENS)
        tried = []
        for language in odds:
            words = hints.vocabulary.get(language)
            start = self._start(tree, language, words) if words else starts[language]
            paths = search.beam_search(tree, self._network.outputs[language], start, _BEAM, longest)
            tried.append(_Decoded(language, start, paths))
        fits = np.exp([odds[each.language] + _FIT_WEIGHT * each.mean_log_probability for each in tried])
        best, share = tried[int(fits.argmax())], float(fits.max() / fits.sum())

        transcripts = tuple(
            Transcript(respell(normalise(self._vocabulary.decode(path.tokens))), path.log_probability)
            for path in best.paths[:_BEAM]
        )
        if non_speech.is_made_up(transcripts[0].text, no_speech, best.mean_log_probability):
            return None
        [confidence] = self._confidence[best.language].probabilities([confidence_features(transcripts)])
        score, follow = partial(self._score, tree, best), partial(self._follow, tree, best.language, longest)
        return Recognition(best.language, transcripts, confidence * share, score, share, follow)

    def _start(self, tree: TokenTree, language: Language, words: Sequence[str]) -> int:
        """The node after which the transcript begins. Words in a prompt are likelier to be heard."""
        control = self._vocabulary.control
        tokens = [control(name) for name in ("startoftranscript", language, "transcribe", "notimestamps")]
        if words:
            prompt = "、".join(words) + "。" if language == "ja" else f" {', '.join(words)}."
            tokens = [control("startofprev"), *self._vocabulary.encode(prompt)[:_PROMPT_TOKENS], *tokens]
        return tree.extend(ROOT, tokens)

    def _detect(self, tree: TokenTree, hints: Hints, seconds: float) -> tuple[float, dict[Language, float]]:
        """The chance that there is no speech, and the log-odds of the languages worth decoding."""
        output = self._network.outputs["language"]
        [row] = output(tree.hidden([tree.extend(ROOT, [self._vocabulary.control("startoftranscript")])]))
        odds = {
            language: float(row[output.column[self._vocabulary.control(language)]])
            + _LIKELY_LANGUAGE * (language == hints.likely_language)
            + _ONE_WORD_OF_JAPANESE * (language == "ja" and seconds < _ONE_WORD)
            for language in LANGUAGES
            if hints.language in (None, language)
        }
        close = {
            language: each for language, each in odds.items() if each > max(odds.values()) - _CLOSE_LANGUAGES
        }
        return math.exp(row[output.column[self._vocabulary.no_speech]]), close

    def _score(self, tree: TokenTree, decoded: _Decoded, texts: Sequence[str]) -> list[float]:
        """Whether a full stop gets written is Whisper's whim, so each text counts with it and without."""
        output = self._network.outputs[decoded.language]
        space = " " if decoded.language == "en" else ""
        forms = [form for text in texts for form in (text, text.rstrip(_FULL_STOPS))]
        spelt = [self._vocabulary.spell(space + form, output.column) for form in forms]
        scores = search.score(
            tree, output, decoded.start, [tokens[: 440 - _PROMPT_TOKENS] for tokens in spelt]
        )
        return [max(pair) for pair in zip(scores[::2], scores[1::2], strict=True)]

    def _follow(self, tree: TokenTree, language: Language, longest: int, loop: PhraseLoop) -> list[Followed]:
        start = self._start(tree, language, loop.prompt)
        return bound.follow(tree, self._network.outputs[language], self._vocabulary, start, loop, longest)


def confidence_features(transcripts: Sequence[Transcript]) -> dict[str, float]:
    """What the chance that the first transcript is right is estimated from."""
    doubt = -transcripts[0].log_probability
    length = len(transcripts[0].text) + 1
    return {"bias": 1.0, "doubt": math.log(doubt + 0.3), "length": math.log(length)}
