"""The `[robot]` table of the settings."""

from collections import Counter
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from tsuyaku.device.section import Section

Button = Literal[
    "talk", "talk_ja", "talk_en", "clear", "one", "two", "three",
    "yes", "no", "anyway", "repeat", "slower", "cancel",
]  # fmt: skip
Light = Literal["listening", "thinking", "speaking", "question", "fault"]
Pin = Annotated[int, Field(ge=2, le=27, strict=True)]  # The 40-pin header's, by their BCM numbers.


class Pins(Section):
    buttons: dict[Button, Pin] = Field(default_factory=dict)
    lights: dict[Light, Pin] = Field(default_factory=dict)

    @model_validator(mode="after")
    def _no_pin_twice(self) -> Self:
        for pin, uses in Counter([*self.buttons.values(), *self.lights.values()]).items():
            if uses > 1:
                raise ValueError(f"uses pin {pin} more than once")
        return self


class RobotSettings(Pins):
    sounds: bool | None = None  # By default, only when headless.
    socket: Path | None = None
