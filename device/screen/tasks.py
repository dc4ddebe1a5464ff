"""Tasks for a visitor: starting one, seeing the request take shape, and changing it by touch."""

from collections import deque
from dataclasses import dataclass
from typing import Literal

from aiohttp import web

from tsuyaku.device.loop import Device
from tsuyaku.device.screen.driving import begin
from tsuyaku.device.screen.exchange import answer, read_json
from tsuyaku.device.tasks.activity import TaskActivity
from tsuyaku.device.tasks.store import StoredResult
from tsuyaku.dialogue.events import Ask, Cleared, Decided, Say
from tsuyaku.dialogue.tasks.events import FrameShown, TaskEnded, TaskHeard
from tsuyaku.dialogue.tasks.task import Slot
from tsuyaku.models.text.language import LANGUAGES, Language

_REMEMBERED_LINES = 12


@dataclass(frozen=True, slots=True)
class Said:
    by: Literal["visitor", "kiosk"]
    language: Language
    text: str


@dataclass(frozen=True, slots=True)
class _Start:
    task: str
    language: Language


@dataclass(frozen=True, slots=True)
class _Fill:
    slot: str
    value: str | None


class TaskPanel:
    """`frame`, `heard` and `said` are of the dialogue under way, which the operator's page shows too."""

    def __init__(self, device: Device, activity: TaskActivity) -> None:
        self._device, self._activity = device, activity
        self._listed = {language: activity.tasks(language) for language in LANGUAGES}
        self.frame: FrameShown | None = activity.frame
        self.heard: TaskHeard | None = None
        self.said: deque[Said] = deque(maxlen=_REMEMBERED_LINES)
        self._remarks: list[str] = []  # What the kiosk said in its last turn, apart from the question.
        self._pending: list[str] = []
        self._receipt: StoredResult | None = None

    def routes(self) -> list[web.RouteDef]:
        return [
            web.post("/api/task/start", self._start),
            web.post("/api/task/fill", self._fill),
            web.get("/api/task/choices/{slot}", self._choices),
        ]

    def notice(self, notice: object) -> None:
        match notice:
            case TaskHeard():
                self.heard = notice
                self.said.append(Said("visitor", notice.language, notice.text))
            case Say() | Ask() if self.frame or self._activity.active:
                self.said.append(Said("kiosk", notice.language, notice.text))
                self._pending += [notice.text] if isinstance(notice, Say) else []
            case FrameShown():  # It ends each turn.
                if self.frame is None or any(slot.value for slot in notice.slots):
                    self._receipt = None  # Another request has begun.
                self.frame, self._remarks, self._pending = notice, self._pending, []
            case StoredResult() if not notice.result.is_search:
                self._receipt = notice
            case TaskEnded():
                self.frame, self.heard, self._remarks, self._pending = None, None, [], []
                self.said.clear()
            case Cleared() | Decided(decision="accept" | "confirm" | "reject"):
                self._receipt = None

    def view(self) -> object:
        return {
            "active": self.frame is not None,
            "listed": self._listed,
            "frame": self.frame,
            "heard": self.heard and self.heard.text,
            "remarks": self._remarks,
            "receipt": self._receipt,
        }

    async def _start(self, request: web.Request) -> web.Response:
        start = await read_json(request, _Start)
        begin(self._device, self._activity.start(start.task, start.language))
        return answer({})

    async def _fill(self, request: web.Request) -> web.Response:
        fill = await read_json(request, _Fill)
        slot = self._slot(fill.slot)
        value = slot.read(fill.value) if fill.value else None  # Now, so that a bad one is refused in place.
        self._device.interrupt()
        self._device.post(self._activity.fill(slot.name, value))
        return answer({})

    async def _choices(self, request: web.Request) -> web.Response:
        frame, slot = self._frame(), self._slot(request.match_info["slot"])
        listed = self._activity.choices(frame.task, slot.name, frame.language)
        choices = [{"value": value, "text": text} for value, text in listed.items()]
        return answer({"choices": choices, "quantity": next(iter(slot.entry.kind), None)})

    def _frame(self) -> FrameShown:
        if self.frame is None:
            raise web.HTTPNotFound(text="no task is under way")
        return self.frame

    def _slot(self, name: str) -> Slot:
        return self._activity.desk.task(self._frame().task).slot(name)
