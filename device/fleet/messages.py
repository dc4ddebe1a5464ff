"""What a kiosk and its manager say to each other, in the event stream's versioned JSON."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, cast

from pydantic_core import to_json

from tsuyaku.device import wire
from tsuyaku.models.errors import TsuyakuError

_LONGEST_ID = 100

# The fields that can hold nobody's words. A type or a field that is not here stays on the device, so one
# that is added to the event stream later cannot leak by being forgotten.
_WORDLESS: Mapping[str, tuple[str, ...]] = {
    "state": ("state",),
    "decided": ("decision", "language", "route", "confidence", "unchecked"),
    "ask": ("language",),
    "interrupted": (),
    "cleared": (),
    "failed": (),
    "fault": ("part", "problem"),
    "task_operator": ("task", "in_control"),
    "task_ended": ("task", "reason"),
    "blog_progress": ("stage",),
}


@dataclass(frozen=True, slots=True)
class ReportHealth:
    """Now, without waiting for the next report."""


@dataclass(frozen=True, slots=True)
class HandsFree:
    on: bool


@dataclass(frozen=True, slots=True)
class Resend:
    """Send again the stored results whose numbers are above `after`."""

    after: int = 0


Command = wire.Request | ReportHealth | HandsFree | Resend
COMMANDS: Mapping[str, type] = {
    **wire.REQUESTS,
    "report_health": ReportHealth,
    "hands_free": HandsFree,
    "resend": Resend,
}


def pack(kind: str, **fields: object) -> bytes:
    return to_json({"v": wire.VERSION, "type": kind, **fields})


def unpack(payload: bytes) -> dict[str, Any]:
    """Empty, unless it is a JSON object."""
    try:
        message = json.loads(payload)
    except (ValueError, RecursionError):
        return {}
    return message if isinstance(message, dict) else {}


def event(notice: object, at: float, *, words: bool) -> bytes | None:
    """What the fleet may know of something that the device published. Results have a topic of their own."""
    message = wire.encode(notice)
    if message is None or message["type"] == "task_result":
        return None
    if not words:
        if message["type"] not in _WORDLESS:
            return None
        message = {name: message[name] for name in ("v", "type", *_WORDLESS[message["type"]])}
    return to_json(message | {"at": at})


def command_id(payload: bytes) -> str | None:
    """Read apart from the command, so that even a refusal can carry it."""
    given = unpack(payload).get("id") if len(payload) <= wire.LARGEST_MESSAGE else None
    if given is None or (isinstance(given, str) and len(given) <= _LONGEST_ID and given.isprintable()):
        return given
    raise TsuyakuError(f"a command's id should be a text of at most {_LONGEST_ID} characters")


def command(payload: bytes, at: float) -> Command:
    return cast(Command, wire.decode(payload, COMMANDS, at=at))
