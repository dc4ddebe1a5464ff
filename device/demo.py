"""A scripted conversation, played through the real event loop with no sound card."""

import asyncio
from collections.abc import Callable
from pathlib import Path

import numpy as np
import soxr
from rapidfuzz import fuzz

from tsuyaku.device.loop import Device
from tsuyaku.device.notices import StateChanged
from tsuyaku.dialogue.events import Ask
from tsuyaku.dialogue.phrasebook.builtin import read_yaml
from tsuyaku.dialogue.replies import Reply, reply_words
from tsuyaku.models.audio import RATE
from tsuyaku.models.inference import Floats
from tsuyaku.models.text.language import Language
from tsuyaku.models.text.sounds import sound_of
from tsuyaku.models.voices import Sound

_MOST_REPLIES = 3
_SAME_SENTENCE = 70  # Percent of its sounds.


class ScriptedMicrophone:
    def start(self, rate: int, deliver: Callable[[Floats], None]) -> None:
        self._deliver = deliver

    def say(self, sound: Sound, silence: float) -> None:
        samples = soxr.resample(sound.samples, sound.rate, RATE)
        self._deliver(np.pad(samples, (2 * RATE, int((silence + 0.5) * RATE))))

    def close(self) -> None:
        pass


class RecordingSpeaker:
    def __init__(self) -> None:
        self._played: list[Sound] = []

    def start(self) -> None:
        pass

    async def play(self, samples: Floats, rate: int) -> None:
        self._played.append(Sound(samples, rate))

    def take(self) -> Sound | None:
        """All that has been played since the last time."""
        played, self._played = self._played, []
        return Sound.joined(played) if played else None

    def close(self) -> None:
        pass


class Players:
    """Two synthetic people at the desk, who also answer the device's questions."""

    def __init__(self, device: Device, microphone: ScriptedMicrophone, speaker: RecordingSpeaker) -> None:
        self._device, self._microphone, self._speaker = device, microphone, speaker
        self._listening = asyncio.Event()
        self._asked: Ask | None = None
        device.subscribe(self._notice)

    async def play(self, folder: Path, announce: Callable[[Language, str], None]) -> list[Path]:
        """Returns the files in which the device's replies were saved."""
        await self._listening.wait()
        saved: list[Path] = []
        for line in read_yaml(Path(__file__).with_suffix(".yaml")):
            [(language, text)] = line.items()
            words = text
            for _ in range(1 + _MOST_REPLIES):
                announce(language, words)
                await self._say(words, language)
                if sound := self._speaker.take():
                    saved.append(
                        folder / f"{len(saved) + 1:02}-{'question' if self._asked else 'translation'}.wav"
                    )
                    sound.save(saved[-1])
                if self._asked is None:
                    break
                words = _answer(self._asked, text)
        return saved

    async def _say(self, text: str, language: Language) -> None:
        interpreter = self._device.interpreter
        sound = await self._device.on_worker(lambda: interpreter.speak(text, language))
        self._asked = None
        self._listening.clear()
        self._microphone.say(sound, interpreter.parts.settings.audio.silence)
        await self._listening.wait()

    def _notice(self, notice: object) -> None:
        if notice == StateChanged("listening"):
            self._listening.set()
        elif isinstance(notice, Ask):
            self._asked = notice


def _answer(asked: Ask, meant: str) -> str:
    if not asked.options:
        return meant
    language = asked.language
    likeness = [fuzz.ratio(sound_of(option, language), sound_of(meant, language)) for option in asked.options]
    reply: Reply = "yes" if len(likeness) == 1 else likeness.index(max(likeness))
    return reply_words(language).wordings[reply if max(likeness) >= _SAME_SENTENCE else "no"][0]
