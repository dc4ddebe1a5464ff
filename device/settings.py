"""The settings: one TOML file, in which every mistake is named."""

import difflib
import os
import tomllib
from pathlib import Path
from typing import Literal

import platformdirs
from pydantic import Field, ValidationError, field_validator
from pydantic_core import ErrorDetails

from tsuyaku.device.blog.settings import BlogSettings
from tsuyaku.device.fleet.settings import FleetSettings
from tsuyaku.device.robot.settings import RobotSettings
from tsuyaku.device.screen.settings import ScreenSettings
from tsuyaku.device.section import ExistingPath, Section
from tsuyaku.device.tasks.settings import TaskSettings
from tsuyaku.device.wyoming.settings import WyomingSettings
from tsuyaku.dialogue.hypotheses import Certainty
from tsuyaku.dialogue.phrasebook.exchange.decoding import decode
from tsuyaku.dialogue.phrasebook.exchange.rows import UnreadableError
from tsuyaku.models.analysis import SCENES
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.text.language import Language

_LARGEST_FILE = 1 << 20


class VenueSettings(Section):
    scene: str | None = None
    staff_language: Language = "ja"

    @field_validator("scene")
    @classmethod
    def _is_a_scene(cls, scene: str) -> str:
        if scene not in SCENES:
            raise ValueError(f"should be one of {', '.join(SCENES)}")
        return scene


class AudioSettings(Section):
    microphone: str | int | None = None
    speaker: str | int | None = None
    silence: float = Field(default=0.7, ge=0.2, le=5)
    hands_free: bool = True
    barge_in: bool = True
    echo_cancelling: bool = True


class RecognitionSettings(Section):
    engine: Literal["whisper", "vosk"] = "whisper"
    whisper: ExistingPath | None = None
    vosk: dict[Language, ExistingPath] = Field(default_factory=dict)
    threads: int = Field(default=min(os.cpu_count() or 1, 4), ge=1, le=64)


class TranslationSettings(Section):
    ja_en: ExistingPath | None = None
    en_ja: ExistingPath | None = None


class VoiceSettings(Section):
    ja: Literal["openjtalk", "pyttsx3"] = "openjtalk"
    en: Literal["piper", "pyttsx3"] = "piper"
    piper: ExistingPath | None = None
    speed: float = Field(default=1.0, ge=0.5, le=2)
    patience: float = Field(default=2, ge=0.5, le=600)


class ConversationSettings(Section):
    certainty: float = Field(default=Certainty().usual, ge=0, le=1)
    critical_certainty: float = Field(default=Certainty().critical, ge=0, le=1)
    answer_seconds: float = Field(default=12, ge=2, le=600)
    visit_seconds: float = Field(default=90, ge=10, le=86_400)


class Settings(Section):
    version: Literal[1] = 1
    venue: VenueSettings = VenueSettings()
    audio: AudioSettings = AudioSettings()
    recognition: RecognitionSettings = RecognitionSettings()
    translation: TranslationSettings = TranslationSettings()
    voice: VoiceSettings = VoiceSettings()
    conversation: ConversationSettings = ConversationSettings()
    tasks: TaskSettings = TaskSettings()
    blog: BlogSettings = BlogSettings()
    screen: ScreenSettings = ScreenSettings()
    robot: RobotSettings = RobotSettings()
    fleet: FleetSettings = FleetSettings()
    wyoming: WyomingSettings = WyomingSettings()


def default_home() -> Path:
    """The folder of the user's settings and data."""
    return Path(os.environ.get("TSUYAKU_HOME") or platformdirs.user_data_path("tsuyaku")).expanduser()


def load_settings(home: Path | None = None) -> Settings:
    """`settings.toml` in the home folder, or the defaults if there is none."""
    path = (home or default_home()) / "settings.toml"
    try:
        with path.open("rb") as file:
            data = file.read(_LARGEST_FILE + 1)
        if len(data) > _LARGEST_FILE:
            raise TsuyakuError(f"{path} is larger than 1 MB")
        return Settings.model_validate(tomllib.loads(decode(data)), context={"folder": path.parent})
    except FileNotFoundError:
        return Settings()
    except OSError as error:
        raise TsuyakuError(f"{path} cannot be read: {error.strerror}") from None
    except (tomllib.TOMLDecodeError, UnreadableError) as error:
        raise TsuyakuError(f"{path}: {error}") from None
    except ValidationError as error:
        mistakes = dict.fromkeys(_explain(each) for each in error.errors())
        raise TsuyakuError(f"{path}: {'; '.join(mistakes)}") from None


def _explain(error: ErrorDetails) -> str:
    names = [str(part) for part in error["loc"] if part not in ("[key]", "str", "int")]
    name = ".".join(names)
    if error["type"] != "extra_forbidden":
        problem = error["msg"].removeprefix("Input ").removeprefix("Value error, ")
        secret = any(word in names[-1] for word in ("password", "token")) if names else True
        return f"{name} {problem}" + (
            "" if secret or isinstance(error["input"], dict) else f", not {error['input']!r}"
        )
    near = difflib.get_close_matches(name, _names(Settings), n=1, cutoff=0.5)
    return f"{name} is not a setting" + (f" (did you mean {near[0]}?)" if near else "")


def _names(section: type[Section]) -> list[str]:
    names = []
    for name, field in section.model_fields.items():
        names.append(name)
        if isinstance(field.default, Section):
            names += [f"{name}.{inner}" for inner in _names(type(field.default))]
    return names
