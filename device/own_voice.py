"""Knowing the device's own voice when it comes back: what the echo canceller missed, or all without one."""

from dataclasses import dataclass

import numpy as np
import soxr
from numpy.lib.stride_tricks import sliding_window_view
from rapidfuzz import fuzz

from tsuyaku.models.audio import RATE
from tsuyaku.models.audio.endpointing import Utterance
from tsuyaku.models.inference import Floats
from tsuyaku.models.recognition import Recognition
from tsuyaku.models.text.language import Language
from tsuyaku.models.text.sounds import sound_of
from tsuyaku.models.voices import Sound

_LATEST_ECHO = 1.5  # Seconds: a second in the room, and the card's buffers.
_WINDOW, _HOP = 512, 160
_BANDS = slice(5, 96)  # 150 Hz to 3 kHz, finely enough to follow the harmonics of a voice.
_SAME_SOUND, _SAME_BRIEF_SOUND = 0.35, 0.55  # Correlations. A syllable or two can match by chance.
_BRIEF = 40  # Frames with sound in them.
_SAME_WORDS = 75  # Percent.
_ENOUGH_LETTERS = 8  # Of sound. Fewer may be an answer that repeats a word of the question.


@dataclass(frozen=True, slots=True)
class Played:
    """A clause, and when it began and ended, in seconds of the microphone's stream."""

    text: str
    language: Language
    sound: Sound
    start: float
    end: float

    def may_echo_in(self, utterance: Utterance) -> bool:
        return self.start < utterance.start + utterance.seconds and utterance.start < self.end + _LATEST_ECHO


def sounds_like(utterance: Utterance, played: list[Played]) -> bool:
    """Whether most of the utterance has the very melody and timing of what was played."""
    if not played:
        return False
    own = Sound.joined([each.sound for each in played])
    heard = _spectrogram(utterance.samples)
    source = _spectrogram(np.pad(soxr.resample(own.samples, own.rate, RATE), len(utterance.samples)))
    size = len(source) + len(heard)
    spectrum = np.fft.rfft(source, size, axis=0) * np.fft.rfft(heard, size, axis=0).conj()
    matches = np.fft.irfft(spectrum.sum(axis=1), size)
    frames = float(np.square(heard).sum())
    return bool(matches.max() > frames * (_SAME_BRIEF_SOUND if frames < _BRIEF else _SAME_SOUND))


def reads_like(recognition: Recognition, utterance: Utterance, played: list[Played]) -> bool:
    """Whether its words are those that were played, and it was over by the time that an echo would be."""
    if not played or utterance.start + utterance.seconds > played[-1].end + _LATEST_ECHO:
        return False
    heard = sound_of(recognition.text, recognition.language)
    own = "".join(sound_of(each.text, each.language) for each in played)
    return _ENOUGH_LETTERS <= len(heard) <= len(own) + 2 and fuzz.partial_ratio(heard, own) >= _SAME_WORDS


def _spectrogram(samples: Floats) -> Floats:
    """The fine structure of each frame, as a unit vector, or zeros where the frame is quiet."""
    frames = sliding_window_view(np.pad(samples, (0, _WINDOW)), _WINDOW)[::_HOP] * np.hanning(_WINDOW)
    spectra = np.abs(np.fft.rfft(frames))[:, _BANDS]
    levels = spectra.max(axis=1, keepdims=True)
    shapes = np.log(spectra + 0.01 * levels + 1e-9)
    envelopes = sliding_window_view(np.pad(shapes, ((0, 0), (4, 4)), "edge"), 9, axis=1).mean(axis=2)
    fine = shapes - envelopes  # Without the colour that the speaker, the room and the vowel give it.
    unit = fine / (np.linalg.norm(fine, axis=1, keepdims=True) + 1e-6)
    result: Floats = (unit * (levels > 0.1 * levels.max())).astype(np.float32)
    return result
