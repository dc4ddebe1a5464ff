"""What the visitor's page sends, beside the requests that anyone may make."""

from collections.abc import Mapping
from dataclasses import dataclass

from tsuyaku.device import wire
from tsuyaku.device.notices import Held
from tsuyaku.device.screen.phrases import Tapped


@dataclass(frozen=True, slots=True)
class HandsFree:
    on: bool


@dataclass(frozen=True, slots=True)
class Lent:
    """The page lends its speaker, and its microphone if it has one. With no rate, it takes them back."""

    rate: int | None
    microphone: bool = False


@dataclass(frozen=True, slots=True)
class Played:
    number: int


@dataclass(frozen=True, slots=True)
class Touched:
    """Someone is reading, browsing or editing, so neither the visit nor a question times out."""


@dataclass(frozen=True, slots=True)
class Ping:
    """A page cannot see the protocol's own pings."""


FROM_PAGE: Mapping[str, type] = {
    **wire.REQUESTS,
    "held": Held,
    "tapped": Tapped,
    "hands_free": HandsFree,
    "lent": Lent,
    "played": Played,
    "touched": Touched,
    "ping": Ping,
}
