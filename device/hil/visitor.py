"""The rig's own mouth and ears: synthetic speech into the device's microphone, and Whisper at its speaker."""

import asyncio
import time
from collections import deque
from dataclasses import dataclass

import numpy as np
from rapidfuzz import fuzz

from tsuyaku.device.parts import Parts
from tsuyaku.hardware.errors import HardwareError
from tsuyaku.hardware.samples import decibels
from tsuyaku.hardware.sound_card import CardSpeaker, SoundCard
from tsuyaku.models.audio import RATE
from tsuyaku.models.audio.endpointing import Ended, Endpointer
from tsuyaku.models.inference import Floats
from tsuyaku.models.recognition import Hints
from tsuyaku.models.text.language import Language
from tsuyaku.models.text.sounds import sound_of
from tsuyaku.models.voices import Sound

_VOLUME = np.float32(0.6)
_SPEED = 0.9  # Not quite the device's own delivery, which it would rightly take for an echo.
_PAUSE = 0.5  # Seconds.
_SAME_WORDS = 70  # Percent of their sounds.
_MOST_BLOCKS = 10_000  # Five minutes.
_RESTING = -45  # Decibels.


@dataclass(frozen=True, slots=True)
class Overheard:
    texts: tuple[str, ...]
    language: Language

    def includes(self, text: str) -> bool:
        wanted = sound_of(text, self.language)
        heard = sound_of(" ".join(self.texts), self.language)
        likeness = fuzz.partial_ratio if len(heard) > len(wanted) else fuzz.ratio
        return likeness(wanted, heard) >= _SAME_WORDS


class Visitor:
    def __init__(self, card: SoundCard, parts: Parts) -> None:
        self._card, self._parts, self._speaker = card, parts, CardSpeaker(card)
        self._blocks: deque[Floats] = deque(maxlen=_MOST_BLOCKS)
        self._sounded_at = 0.0

    async def arrive(self) -> None:
        self._card.start(RATE, self._captured)
        await self._card.looked.wait()
        for problem in self._card.problems.values():
            raise HardwareError(f"on the rig's own card, {problem}")

    def rehearse(self, text: str, language: Language) -> Sound:
        """The voices remember it, so that it can be said on cue."""
        return self._parts.voices.speak(text, language, _SPEED)

    async def say(self, text: str, language: Language) -> None:
        sound = self.rehearse(text, language)
        await self._speaker.play(sound.samples * _VOLUME, sound.rate)

    async def cough(self) -> None:
        await self._speaker.play(cough() * _VOLUME, RATE)

    @property
    def silent_for(self) -> float:
        """Seconds since the device's speaker last made a sound."""
        return time.monotonic() - self._sounded_at

    def forget(self) -> None:
        self._blocks.clear()

    def heard_speech(self) -> bool:
        """Earcons do not count."""
        return bool(self._utterances())

    async def overheard(self, language: Language) -> Overheard:
        """All that the speaker has said since `forget`."""

        def transcribe() -> Overheard:
            heard = [self._parts.recogniser.recognise(each, Hints(language)) for each in self._utterances()]
            return Overheard(tuple(each.text for each in heard if each), language)

        return await asyncio.to_thread(transcribe)

    def leave(self) -> None:
        self._card.close()

    def _captured(self, block: Floats) -> None:
        self._blocks.append(block)
        if decibels(block) > _RESTING:
            self._sounded_at = time.monotonic()

    def _utterances(self) -> list[Floats]:
        endpointer = Endpointer(_PAUSE)
        samples = np.concatenate([np.zeros(RATE // 2, np.float32), *self._blocks.copy()])
        frames = self._parts.voice_activity().frames(samples)
        boundaries = [*(each for frame in frames for each in endpointer.push(*frame)), *endpointer.flush()]
        return [each.utterance.samples for each in boundaries if isinstance(each, Ended) and each.utterance]


def cough() -> Floats:
    """Two bursts of breath through the resonances of an open throat, each ending with a little voice."""
    seconds = np.arange(int(0.3 * RATE)) / RATE
    pulses = np.diff(np.floor(190 * seconds - 90 * seconds**2), prepend=0) * 6 * (seconds > 0.08)
    source = (np.random.default_rng(0).normal(size=len(seconds)) + pulses) * np.exp(-12 * seconds)
    hertz = np.fft.rfftfreq(len(source), 1 / RATE)
    throat = sum(1 / (1 + ((hertz - formant) / 150) ** 2) for formant in (550, 1400, 2500))
    burst = np.fft.irfft(np.fft.rfft(source) * throat)
    return np.asarray(np.concatenate([burst, 0.7 * burst]) / np.abs(burst).max(), np.float32)
