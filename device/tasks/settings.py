"""The `[tasks]` table of the settings file."""

from pydantic import Field

from tsuyaku.device.section import Section


class TaskSettings(Section):
    enabled: tuple[str, ...] | None = None  # Names. By default: the shipped tasks and all of the venue's.
    unattended: bool = False
    keep_days: float = Field(default=90, ge=1, le=36_500)  # Of results that the staff have dealt with.
