"""The device's models, lent out. Nothing of the conversation at the desk goes into a request, or back."""

import asyncio
from collections.abc import Callable
from functools import cached_property, partial
from importlib.metadata import version
from typing import TypeVar

import numpy as np
import soxr
from wyoming.info import AsrModel, AsrProgram, Attribution, Info, TtsProgram, TtsVoice

from tsuyaku.device.loop import Device
from tsuyaku.device.wyoming import limits
from tsuyaku.device.wyoming.recording import Recording
from tsuyaku.dialogue.hypotheses import join
from tsuyaku.models.audio.endpointing import Ended, Endpointer
from tsuyaku.models.audio.voice_activity import VoiceActivity
from tsuyaku.models.recognition import Hints, Recognition, Transcript
from tsuyaku.models.text.language import LANGUAGES, Language

T = TypeVar("T")
VOICE_RATE = 22_050

_VOICE_NAMES = {"ja": "Japanese", "en": "English"}
_MAKERS = {
    "whisper": Attribution("OpenAI", "https://github.com/openai/whisper"),
    "vosk": Attribution("Alpha Cephei", "https://alphacephei.com/vosk/"),
    "openjtalk": Attribution("Open JTalk", "https://open-jtalk.sourceforge.net/"),
    "piper": Attribution("Piper", "https://github.com/OHF-Voice/piper1-gpl"),
    "pyttsx3": Attribution("pyttsx3", "https://github.com/nateshmbhat/pyttsx3"),
}


class Engines:
    def __init__(self, device: Device) -> None:
        self._device, self._parts = device, device.interpreter.parts
        self._turn = asyncio.Lock()

    @cached_property
    def info(self) -> Info:
        """Each voice is named for its language, so a client's choice outlasts a change of engine."""
        settings, us, release = self._parts.settings, Attribution("tsuyaku", ""), version("tsuyaku")
        engine = settings.recognition.engine
        heard = [each for each in LANGUAGES if engine != "vosk" or each in settings.recognition.vosk]
        model = AsrModel(engine, _MAKERS[engine], True, engine.title(), None, [*heard])
        voices = [
            TtsVoice(language, _MAKERS[maker], True, _VOICE_NAMES[language], None, [language])
            for language, maker in (("ja", settings.voice.ja), ("en", settings.voice.en))
        ]
        listener = AsrProgram("tsuyaku", us, True, "Japanese and English speech to text", release, [model])
        listener.prefers_noise_reduction_enabled = False  # It costs Whisper more than the noise does.
        speaker = TtsProgram("tsuyaku", us, True, "Japanese and English text to speech", release, voices)
        return Info(asr=[listener], tts=[speaker])

    async def transcribe(self, recording: Recording, language: Language | None) -> Recognition | None:
        """None means that there is no speech in it."""
        return await self._borrow(partial(self._transcribe, recording, language))

    async def speak(self, clause: str, language: Language) -> bytes:
        """16-bit mono at `VOICE_RATE`."""
        return await self._borrow(partial(self._speak, clause, language))

    async def _borrow(self, work: Callable[[], T]) -> T:
        """One job at a time, so that a turn at the desk is never behind more than one."""
        await self._device.ready.wait()
        async with self._turn:
            return await self._device.on_worker(work)

    @cached_property
    def _activity(self) -> VoiceActivity:
        return self._parts.voice_activity()

    def _transcribe(self, recording: Recording, language: Language | None) -> Recognition | None:
        self._activity.reset()
        endpointer = Endpointer(limits.AUDIO_SECONDS)  # The client has decided where the speech ends.
        frames = self._activity.frames(recording.samples())
        boundaries = [each for frame, speech in frames for each in endpointer.push(frame, speech)]
        heard: list[Recognition] = []
        for boundary in (*boundaries, *endpointer.flush()):
            if isinstance(boundary, Ended) and boundary.utterance:
                hints = Hints(heard[0].language if heard else language)
                if recognition := self._parts.recogniser.recognise(boundary.utterance.samples, hints):
                    heard.append(recognition)
        if not heard:
            return None
        whole = Transcript(join([each.text for each in heard], heard[0].language), 0.0)
        return Recognition(heard[0].language, (whole,), min(each.confidence for each in heard))

    def _speak(self, clause: str, language: Language) -> bytes:
        voices = self._parts.voices
        voices.forget()  # A quick answer would tell the client what had just been said at the desk.
        sound = voices.speak_clause(clause, language)
        voices.forget()
        samples = soxr.resample(sound.samples, sound.rate, VOICE_RATE)
        return bytes((np.clip(samples, -1, 1) * 32_767).astype("<i2"))
