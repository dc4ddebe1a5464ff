"""The desk conversations, spoken by synthetic voices, clean or in recorded noise."""

import hashlib
import subprocess
import tempfile
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
import platformdirs
import soundfile
import soxr

from tsuyaku.device.parts import Parts
from tsuyaku.dialogue.phrasebook.builtin import read_yaml
from tsuyaku.models.audio import RATE
from tsuyaku.models.audio.endpointing import Utterance
from tsuyaku.models.inference import Floats
from tsuyaku.models.text.language import Language
from tsuyaku.models.text.reading import read_aloud
from tsuyaku.models.voices import Sound
from tsuyaku.models.voices.open_jtalk import OpenJTalkVoice

# Open JTalk has one voice here. Others are made from it by pitch, pace and the length of the vocal tract.
_JAPANESE = {"mei": (0.0, 1.0, 1.0), "mei-low": (-6.0, 1.1, 0.87), "mei-quick": (1.0, 1.1, 1.04)}
VOICES = {"ja": list(_JAPANESE), "en": ["piper", "slt", "rms", "awb"]}  # The last three are Flite's.
_NOISES = ("coffee-shop", "train", "city", "kitchen")
_CACHE = platformdirs.user_cache_path("tsuyaku") / "desk-speech"


@dataclass(frozen=True, slots=True)
class Line:
    language: Language
    text: str
    voice: str
    units: tuple[tuple[str, ...], ...]  # For each sentence, the phrases that would be right.
    keeps: tuple[str, ...]  # What a right translation must contain.
    translation: str

    @property
    def in_phrasebook(self) -> bool:
        return all(self.units)


def conversations(name: str) -> Iterator[tuple[str, list[Line]]]:
    """Each conversation's scene and lines. A speaker keeps one voice throughout."""
    for index, conversation in enumerate(read_yaml(Path(__file__).parent / "desk" / f"{name}.yaml")):
        lines = []
        for turn in conversation["turns"]:
            language: Language = "ja" if "ja" in turn else "en"
            voice = VOICES[language][index % len(VOICES[language])]
            units = tuple(map(tuple, turn.get("units") or [turn["means"]]))
            keeps = tuple(turn.get("keeps", ()))
            lines.append(Line(language, turn[language], voice, units, keeps, turn.get("translation", "")))
        yield conversation["scene"], lines


def spoken(line: Line, parts: Parts, noise_folder: Path | None = None, snr: float = 10) -> Utterance:
    """As the endpointer would cut it. The noise is scaled against the speech's mean power."""
    path = _CACHE / f"{hashlib.sha256(f'{line.voice} {line.text}'.encode()).hexdigest()[:20]}.wav"
    if not path.exists():
        sound = _synthesise(read_aloud(line.text, line.language), line.voice, parts)
        samples = soxr.resample(sound.samples, sound.rate, RATE)
        loud = np.flatnonzero(np.abs(samples) > np.abs(samples).max() / 100)
        Sound(samples[loud[0] : loud[-1]] * (0.5 / np.abs(samples).max()), RATE).save(path)
    speech = soundfile.read(path, dtype="float32")[0]
    samples = np.pad(speech, (int(0.3 * RATE), int(0.2 * RATE)))
    if noise_folder:
        random = np.random.default_rng(zlib.crc32(line.text.encode()))
        noise = _noise(noise_folder / f"{random.choice(_NOISES)}.flac")
        start = random.integers(len(noise) - len(samples))
        noise = noise[start : start + len(samples)]
        samples = samples + noise * np.float32(speech.std() / noise.std() / 10 ** (snr / 20))
    return Utterance(samples)


def _synthesise(text: str, voice: str, parts: Parts) -> Sound:
    if voice in _JAPANESE:
        semitones, speed, tract = _JAPANESE[voice]
        sound = OpenJTalkVoice(semitones).speak(text, speed)
        return Sound(sound.samples, round(sound.rate * tract))
    if voice == "piper":
        return parts.voices.speak(text, "en")
    with tempfile.NamedTemporaryFile(suffix=".wav") as file:
        subprocess.run(["flite", "-voice", voice, "-t", text, "-o", file.name], check=True)
        return Sound(*soundfile.read(file.name, dtype="float32"))


@cache
def _noise(path: Path) -> Floats:
    return soundfile.read(path, dtype="float32")[0]
