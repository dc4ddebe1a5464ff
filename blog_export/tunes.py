"""A short tune for each mood, played on a synthesised music box."""

import re

import numpy as np

from tsuyaku.blog_export.wording import wording
from tsuyaku.models.inference import Floats
from tsuyaku.models.mood import Mood
from tsuyaku.models.text.language import Language

TUNE_RATE = 22_050
KEYS = (0, 2, -3)  # Semitones. Entries take turns, so that neighbours do not sound the same.

_NOTE = re.compile(r"([A-Gr]#?)(\d?)(?::([\d.]+))?")
_NAMES = ("C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B")
_TAIL = 1.5  # seconds
_CHORD_OCTAVE = 3


def tune_name(mood: Mood, language: Language) -> str:
    return str(wording("tunes")[mood][language][0])


def tune_reason(mood: Mood, language: Language) -> str:
    return str(wording("tunes")[mood][language][1])


def synthesise(mood: Mood, key: int = 0) -> Floats:
    """The melody over broken chords, at `TUNE_RATE`."""
    tune = wording("tunes")[mood]
    beat, bar, chords = 60 / float(tune["tempo"]), int(tune["beats"]), tune["chords"].split()
    samples = np.zeros(int((len(chords) * bar * beat + _TAIL) * TUNE_RATE), np.float32)

    def strike(at: float, pitch: int, loudness: float) -> None:
        start = int(at * beat * TUNE_RATE)
        note = _note(pitch + key, float(tune["ring"]), float(tune["bright"]))[: len(samples) - start]
        samples[start : start + len(note)] += loudness * note

    at = 0.0
    for name, octave, beats in _NOTE.findall(tune["melody"]):
        if name != "r":
            strike(at, _pitch(name, int(octave)), 1.0)
        at += float(beats or 1)
    for number, chord in enumerate(chords):
        root = _pitch(chord.removesuffix("m"), _CHORD_OCTAVE)
        third = 3 if chord.endswith("m") else 4
        is_last = number == len(chords) - 1
        for step, interval in enumerate((0, 7, 12 + third, 7)[:bar]):
            strike(number * bar + step * (0.1 if is_last else 1), root + interval, 0.4 if step else 0.55)
    fade = np.minimum(np.arange(len(samples))[::-1] / TUNE_RATE, 1)
    result: Floats = (samples * fade * 0.6 / np.abs(samples).max()).astype(np.float32)
    return result


def _pitch(name: str, octave: int) -> int:
    """As a MIDI number."""
    return 12 * (octave + 1) + _NAMES.index(name)


def _note(pitch: int, ring: float, bright: float) -> Floats:
    """Overtones die sooner than the fundamental, as on anything struck."""
    time = np.arange(int(5 * ring * TUNE_RATE), dtype=np.float32) / TUNE_RATE
    phase = 2 * np.pi * 440 * 2 ** ((pitch - 69) / 12) * time
    partials = [bright ** (n - 1) * np.sin(n * phase) * np.exp(-n * time / ring) for n in (1, 2, 3, 4)]
    note: Floats = np.sum(partials, axis=0) * np.minimum(time / 0.004, 1)
    return note
