"""The speech engines, by name."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from tsuyaku.models.text.language import Language
from tsuyaku.models.voices.voice import Voice


@dataclass(frozen=True, slots=True)
class Engine:
    """All that is needed to load a voice, here or in another process."""

    name: Literal["openjtalk", "piper", "pyttsx3"]
    language: Language
    model: Path | None = None  # Piper's.
    threads: int = 1

    def load(self) -> Voice:
        """Each engine is imported only if it is used: together they take a second and 100 MB."""
        match self.name:
            case "openjtalk":
                from tsuyaku.models.voices.open_jtalk import OpenJTalkVoice

                return OpenJTalkVoice()
            case "piper":
                from tsuyaku.models.voices.piper_voice import PiperVoice

                assert self.model
                return PiperVoice(self.model, self.threads)
            case "pyttsx3":
                from tsuyaku.models.voices.system_voice import SystemVoice

                return SystemVoice(self.language)
