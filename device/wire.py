"""Events, actions and notices as versioned JSON: `{"v": 1, "type": "say", "text": …}`.

The event stream and the fleet both speak this. Fields and types may be added within a version, so a reader
ignores those it does not know. Only what `KINDS` lists ever leaves the process.
"""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, cast

from pydantic import TypeAdapter, ValidationError

from tsuyaku.device.blog.events import BlogProgress
from tsuyaku.device.notices import Failed, Fault, Gaze, Gesture, Held, Interrupted, StateChanged
from tsuyaku.device.tasks.operator import OperatorChanged
from tsuyaku.device.tasks.store import StoredResult
from tsuyaku.dialogue.events import Ask, Chosen, Cleared, Decided, Heard, Left, Say, Spoke, Tick, Told
from tsuyaku.dialogue.tasks.events import FrameShown, TaskEnded, TaskHeard
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.text.language import Language

VERSION = 1
LARGEST_MESSAGE = 64 * 1024  # Bytes.

Message = dict[str, Any]


@dataclass(frozen=True, slots=True)
class Typed:
    """Words given as text, for `Device.type_text`. Without a language, it is detected."""

    text: str
    language: Language | None = None


Request = Told | Chosen | Left | Typed

REQUESTS: Mapping[str, type] = {"told": Told, "chosen": Chosen, "left": Left, "typed": Typed}
"""What may come from outside. `Heard` may not: its sender could pass any words off as the phrasebook's."""

KINDS: Mapping[str, type] = {
    **REQUESTS,
    "heard": Heard,
    "spoke": Spoke,
    "tick": Tick,
    "decided": Decided,
    "say": Say,
    "ask": Ask,
    "cleared": Cleared,
    "state": StateChanged,
    "failed": Failed,
    "fault": Fault,
    "held": Held,
    "interrupted": Interrupted,
    "gaze": Gaze,
    "gesture": Gesture,
    "task_heard": TaskHeard,
    "task_frame": FrameShown,
    "task_result": StoredResult,
    "task_operator": OperatorChanged,
    "task_ended": TaskEnded,
    "blog_progress": BlogProgress,
}


def encode(thing: object, kinds: Mapping[str, type] = KINDS) -> Message | None:
    """Ready for `json.dumps`, or None if it is not one of `kinds`."""
    name = next((name for name, kind in kinds.items() if type(thing) is kind), None)
    if name is None:
        return None
    return {"v": VERSION, "type": name, **_adapter(kinds[name]).dump_python(thing, mode="json")}


def decode(data: str | bytes, kinds: Mapping[str, type] = KINDS, *, at: float | None = None) -> object:
    """With `at`, that is the event's time, since another machine's clock means nothing here."""
    message = _parse(data)
    name = message.get("type")
    if not isinstance(name, str) or name not in kinds:
        raise TsuyakuError(f"a message's type should be one of {', '.join(kinds)}")
    if at is not None:
        message["at"] = at
    try:
        return _adapter(kinds[name]).validate_json(json.dumps(message), strict=True)
    except ValidationError as error:
        first = error.errors()[0]
        field = ".".join(map(str, first["loc"])) or "text"
        raise TsuyakuError(f"in a {name} message, {field}: {first['msg']}") from None


def decode_request(data: str | bytes, at: float) -> Request:
    """A message from outside, which arrived at `at` on the device's clock."""
    return cast(Request, decode(data, REQUESTS, at=at))


def _parse(data: str | bytes) -> Message:
    if len(data if isinstance(data, bytes) else data.encode(errors="replace")) > LARGEST_MESSAGE:
        raise TsuyakuError(f"a message may have at most {LARGEST_MESSAGE:,} bytes")
    try:
        message = json.loads(data)
    except (ValueError, RecursionError):
        message = None
    if not isinstance(message, dict):
        raise TsuyakuError("a message should be a JSON object")
    if type(message.get("v")) is not int or message["v"] != VERSION:
        raise TsuyakuError(f'a message should have "v": {VERSION}, the version that this device speaks')
    return message


@cache
def _adapter(kind: type) -> TypeAdapter[Any]:
    return TypeAdapter(kind)
