"""The `[blog]` table of the settings file."""

from typing import Literal

from pydantic import Field

from tsuyaku.device.section import ExistingPath, Section


class BlogSettings(Section):
    by_voice: bool = True
    title: str = Field(default="", max_length=120)
    url: str = Field(default="", pattern=r"^(https?://[^\s<>\"]+)?$")
    author: str = Field(default="", max_length=80)  # For a device with one user. Visitors are anonymous.
    library: ExistingPath | None = None
    longest_seconds: float = Field(default=300, ge=10, le=600)
    silence: float = Field(default=6, ge=2, le=60)
    questions: int = Field(default=2, ge=0, le=3)
    camera: str | None = None
    camera_driver: str = "v4l2"
    camera_size: str | None = Field(default=None, pattern=r"^\d+x\d+$")
    capture: Literal["photo", "video"] = "photo"
    video_seconds: float = Field(default=8, ge=1, le=30)
