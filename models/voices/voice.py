"""What a voice is, and the pair of them that the device speaks with."""

import re
from collections import OrderedDict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

import numpy as np
import soundfile
import soxr

from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.inference import Floats
from tsuyaku.models.text.language import Language

_CLAUSE_END = re.compile(
    r"(?<=[。！？、])|(?<=[!?,;:])\s+|(?<=\.)(?<![ap]\.m\.)(?<!Mr\.)(?<!Ms\.)(?<!Dr\.)(?<!Mt\.)(?<!Mrs\.)\s+"
)
_SHORTEST_CLAUSE = 6  # Characters. A shorter piece is said with the next.
_LONGEST_CLAUSE = 200
_REMEMBERED_SAMPLES = 2_000_000  # 8 MB, about a minute.
_PEAK = 0.8
_LEAD_IN, _LEAD_OUT = 0.03, 0.15  # Seconds of silence kept round the speech.


@dataclass(frozen=True, slots=True, eq=False)
class Sound:
    samples: Floats
    rate: int

    @property
    def seconds(self) -> float:
        return len(self.samples) / self.rate

    @classmethod
    def joined(cls, sounds: Sequence["Sound"]) -> "Sound":
        """One after another, at the first one's rate."""
        rate = sounds[0].rate
        parts = [
            each.samples if each.rate == rate else soxr.resample(each.samples, each.rate, rate)
            for each in sounds
        ]
        return cls(np.concatenate(parts), rate)

    def save(self, path: Path) -> None:
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open("wb") as file:
                soundfile.write(file, self.samples, self.rate, "PCM_16", format="WAV")
        except (OSError, soundfile.SoundFileError) as error:
            raise TsuyakuError(f"cannot write {path}: {error}") from error


def stretch(speed: float) -> float:
    """How much longer to ask an engine to take. Open JTalk and Piper both slow down by less than is asked."""
    return float(speed ** -(1.7 if speed < 1 else 1))


class Voice(Protocol):
    def speak(self, text: str, speed: float) -> Sound:
        """`text` has been through `read_aloud`. A speed of 1 is the voice's own."""


class Voices:
    """A voice for each language, loaded when first used. What was said lately is not made again."""

    def __init__(self, loaders: Mapping[Language, Callable[[], Voice]], speed: float = 1.0) -> None:
        self._loaders, self._speed = loaders, speed
        self._voices: dict[Language, Voice] = {}
        self._recent: OrderedDict[tuple[str, Language, float], Sound] = OrderedDict()

    def speak(self, text: str, language: Language, speed: float = 1.0) -> Sound:
        """The whole text as one sound."""
        return Sound.joined(
            [self.speak_clause(clause, language, speed) for clause in split_for_speech(text) or [""]]
        )

    def speak_clause(self, clause: str, language: Language, speed: float = 1.0) -> Sound:
        from tsuyaku.models.text.reading import read_aloud  # The voices' own process does without it.

        key = (clause, language, speed)
        if key not in self._recent:
            if language not in self._voices:
                self._voices[language] = self._loaders[language]()
            sound = self._voices[language].speak(read_aloud(clause, language), speed * self._speed)
            self._recent[key] = _trimmed(sound)
        self._recent.move_to_end(key)
        sound = self._recent[key]
        while sum(len(each.samples) for each in self._recent.values()) > _REMEMBERED_SAMPLES:
            self._recent.popitem(last=False)
        return sound

    def forget(self) -> None:
        """Drop what was said, so that no visitor's words outlast their visit."""
        self._recent.clear()


def split_for_speech(text: str) -> list[str]:
    """Clauses that can be synthesised one by one, so that the first plays while the rest are made."""
    clauses, pending = [], ""
    for piece in filter(str.strip, _CLAUSE_END.split(text)):
        pending = f"{pending} {piece}" if pending[-1:].isascii() and pending else pending + piece
        if len(pending) >= _SHORTEST_CLAUSE:
            clauses.append(pending.strip())
            pending = ""
    if pending:
        clauses.append(pending.strip())
    bounded = rf".{{1,{_LONGEST_CLAUSE}}}(?:\s|$)|.{{{_LONGEST_CLAUSE}}}"
    return [piece.strip() for clause in clauses for piece in re.findall(bounded, clause, re.DOTALL)]


def _trimmed(sound: Sound) -> Sound:
    """At one level for all voices, and without the leading silence that a listener would count as delay."""
    levels = np.abs(sound.samples)
    peak = float(levels.max(initial=0))
    if peak < 1e-3:
        return Sound(np.zeros(int(_LEAD_OUT * sound.rate), np.float32), sound.rate)
    audible = np.flatnonzero(levels > peak / 100)
    speech = sound.samples[max(audible[0] - int(_LEAD_IN * sound.rate), 0) : audible[-1] + 1]
    return Sound(np.pad(speech * np.float32(_PEAK / peak), (0, int(_LEAD_OUT * sound.rate))), sound.rate)
