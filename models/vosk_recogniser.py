"""Vosk as a `Recogniser`, with a model folder of the user's for each language."""

import json
import math
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from tsuyaku.models.audio import RATE
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.inference import Floats
from tsuyaku.models.recognition import Hints, Recognition, Transcript
from tsuyaku.models.text.language import Language

_LIKELY_LANGUAGE = 0.1  # What the conversation's expectation adds to a confidence.
_SPACE_IN_JAPANESE = re.compile(r"(?<![A-Za-z]) | (?![A-Za-z])")


class VoskRecogniser:
    """With two models, both listen, and the surer one gives the language."""

    def __init__(self, folders: Mapping[Language, Path]) -> None:
        try:
            import vosk
        except ImportError as error:
            raise TsuyakuError("the Vosk engine needs the package vosk: pip install vosk") from error
        if not folders:
            raise TsuyakuError("the Vosk engine needs a model folder: set recognition.vosk.ja or .en")
        vosk.SetLogLevel(-2)
        self._new_decoder = vosk.KaldiRecognizer
        self._models: dict[Language, Any] = {}
        for language, folder in folders.items():
            try:
                self._models[language] = vosk.Model(str(folder))  # Given a language instead, it downloads.
            except Exception as error:  # Vosk raises nothing narrower.
                raise TsuyakuError(f"{folder} is not a Vosk model folder") from error

    def recognise(self, samples: Floats, hints: Hints) -> Recognition | None:
        if hints.language and hints.language not in self._models:
            raise TsuyakuError(
                f"no Vosk model is set for {hints.language}: set recognition.vosk.{hints.language}"
            )
        pcm = (np.clip(samples, -1, 1) * 32767).astype("<i2").tobytes()
        heard = [
            self._decode(pcm, language) for language in self._models if hints.language in (None, language)
        ]
        return max(
            filter(None, heard),
            key=lambda each: each.confidence + _LIKELY_LANGUAGE * (each.language == hints.likely_language),
            default=None,
        )

    def _decode(self, pcm: bytes, language: Language) -> Recognition | None:
        decoder = self._new_decoder(self._models[language], RATE)
        decoder.SetWords(True)
        decoder.AcceptWaveform(pcm)
        words = [
            word for word in json.loads(decoder.FinalResult()).get("result", []) if word["word"] != "[unk]"
        ]
        if not words:
            return None
        text = " ".join(word["word"] for word in words)
        if language == "ja":
            text = _SPACE_IN_JAPANESE.sub("", text)
        log_probability = sum(math.log(max(word["conf"], 1e-6)) for word in words)
        confidence = min(word["conf"] for word in words)  # A sentence is as sure as its weakest word.
        return Recognition(language, (Transcript(text, log_probability),), confidence)
