"""The English voice."""

import json
from pathlib import Path

import numpy as np
import piper

from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.inference import open_session
from tsuyaku.models.voices.voice import Sound, stretch

# Piper's defaults vary the delivery at random, and now and then slur a short word.
_NOISE, _DURATION_NOISE = 0.0, 0.0


class PiperVoice:
    def __init__(self, model: Path, threads: int = 2) -> None:
        description = Path(f"{model}.json")
        try:
            config = piper.PiperConfig.from_dict(json.loads(description.read_text(encoding="utf-8")))
        except (OSError, ValueError, KeyError) as error:
            raise TsuyakuError(f"{description} does not describe a Piper voice: {error}") from error
        self._voice = piper.PiperVoice(config=config, session=open_session(model, threads))

    def speak(self, text: str, speed: float) -> Sound:
        settings = piper.SynthesisConfig(
            length_scale=stretch(speed), noise_scale=_NOISE, noise_w_scale=_DURATION_NOISE
        )
        chunks = [chunk.audio_float_array for chunk in self._voice.synthesize(text, settings)]
        return Sound(np.concatenate([np.zeros(0, np.float32), *chunks]), self._voice.config.sample_rate)
