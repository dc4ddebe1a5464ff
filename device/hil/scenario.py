"""Scenario files: YAML lists of things to do to the device, and to expect of it."""

from pathlib import Path
from typing import Annotated, Any, Literal, Self

import yaml
from pydantic import Field, StringConstraints, ValidationError, model_validator

from tsuyaku.device.notices import State
from tsuyaku.device.robot.settings import Button, Light
from tsuyaku.device.section import Section
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.text.language import Language

BUILT_IN = Path(__file__).with_name("scenarios")
_LARGEST_FILE = 1 << 16

Trouble = Literal[
    "unplugged microphone", "stalled stream", "overflow", "48 kHz stereo", "echo", "late echo",
    "hung voice", "dead voice", "full disk", "read-only disk", "no broker",
]  # fmt: skip
Text = Annotated[str, StringConstraints(min_length=1, max_length=500)]
Words = Annotated[dict[Language, Text], Field(min_length=1, max_length=1)]
Seconds = Annotated[float, Field(gt=0, le=600)]


class Step(Section):
    """Exactly one of these."""

    say: Words | None = None
    type: Text | None = None
    noise: Literal["cough"] | None = None
    press: Button | None = None
    hold: Button | None = None
    release: Button | None = None
    wait: Seconds | None = None
    cause: Trouble | None = None
    mend: Trouble | None = None
    kill_during: list["Step"] | None = None

    hear: Words | None = None
    never_hear: Words | None = None
    quiet: Seconds | None = None
    lights: list[Light] | None = None
    event: dict[str, Any] | None = None
    recovers: State | None = None
    stored: Literal["all that was acknowledged"] | None = None
    delivered: Literal["all that was acknowledged"] | None = None

    @model_validator(mode="after")
    def _is_one_thing(self) -> Self:
        if sum(value is not None for _, value in self) != 1:
            raise ValueError("a step should do exactly one thing")
        return self

    @property
    def action(self) -> tuple[str, Any]:
        return next((name, value) for name, value in self if value is not None)

    def __str__(self) -> str:
        name, value = self.action
        return name if self.kill_during else f"{name}: {value}"


class Scenario(Section):
    name: Text
    steps: list[Step] = Field(min_length=1)


class _Loader(yaml.BaseLoader):
    """Every value is a string until the model says otherwise, so that `press: yes` names a button."""

    def compose_node(self, parent: Any, index: Any) -> Any:
        if self.check_event(yaml.AliasEvent):
            raise yaml.YAMLError("aliases are not allowed")
        return super().compose_node(parent, index)


def read_scenarios(path: Path) -> list[Scenario]:
    try:
        with path.open("rb") as file:
            data = file.read(_LARGEST_FILE + 1)
        if len(data) > _LARGEST_FILE:
            raise TsuyakuError(f"{path} is larger than 64 kB")
        documents = yaml.load(data, _Loader)
    except OSError as error:
        raise TsuyakuError(f"{path} cannot be read: {error.strerror}") from None
    except (yaml.YAMLError, RecursionError) as error:
        raise TsuyakuError(f"{path}: {' '.join(str(error).split())}") from None
    if not isinstance(documents, list) or not documents:
        raise TsuyakuError(f"{path} should be a list of scenarios")
    scenarios = []
    for number, document in enumerate(documents, 1):
        try:
            scenarios.append(Scenario.model_validate(document))
        except ValidationError as error:
            raise TsuyakuError(f"{path}: scenario {number}, {first_mistake(error)}") from None
    return scenarios


def first_mistake(error: ValidationError) -> str:
    """Lists are counted from 1."""
    first = error.errors()[0]
    place = " ".join(str(part + 1 if isinstance(part, int) else part) for part in first["loc"])
    return f"{place}: {first['msg'].removeprefix('Value error, ')}".removeprefix(": ")
