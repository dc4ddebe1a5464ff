"""Tasks for the operator: results, taking over the live dialogue, and the examples that this leaves."""

import asyncio
from dataclasses import dataclass, field, replace

from aiohttp import web

from tsuyaku.device.loop import Device
from tsuyaku.device.screen.exchange import answer, read_json
from tsuyaku.device.screen.tasks import TaskPanel
from tsuyaku.device.tasks.activity import TaskActivity
from tsuyaku.dialogue.tasks.task import Slot, Task
from tsuyaku.models.text.language import LANGUAGES

_NUMBER = r"{number:\d{1,15}}"
_SHOWN_ROWS = 10
_MOST_WAITING = 500
_RECENT = 50


@dataclass(frozen=True, slots=True)
class _Turn:
    """The operator's query and reply. `text` is the visitor's words, which only an edit may change."""

    request: str | None = None
    slots: dict[str, str] = field(default_factory=dict)
    reply: str = ""
    finish: bool = False
    text: str = ""


@dataclass(frozen=True, slots=True)
class _Handling:
    handled: bool


class TasksDesk:
    def __init__(self, device: Device, activity: TaskActivity, panel: TaskPanel) -> None:
        self._device, self._panel = device, panel
        self._tasks, self._store, self._operator = activity.desk.tasks, activity.store, activity.operator

    def routes(self) -> list[web.RouteDef]:
        return [
            web.get("/tasks", self._describe),
            web.get("/results", self._results),
            web.post(f"/results/{_NUMBER}", self._handle),
            web.delete(f"/results/{_NUMBER}", self._delete_result),
            web.get("/dialogue", self._dialogue),
            web.post("/dialogue/take-over", self._take_over),
            web.post("/dialogue/search", self._search),
            web.post("/dialogue/answer", self._answer),
            web.post("/dialogue/release", self._release),
            web.get("/examples", self._examples),
            web.put(f"/examples/{_NUMBER}", self._edit_example),
            web.delete(f"/examples/{_NUMBER}", self._delete_example),
        ]

    async def _describe(self, _: web.Request) -> web.Response:
        return answer({name: _described(task) for name, task in self._tasks.items()})

    async def _results(self, _: web.Request) -> web.Response:
        """Apart, so that a day of searches cannot push an order that is still waiting off the page."""
        waiting = await asyncio.to_thread(self._store.results, waiting=True, most=_MOST_WAITING)
        recent = await asyncio.to_thread(self._store.results, most=_RECENT)
        return answer({"waiting": waiting[::-1], "handled": [each for each in recent if each.handled]})

    async def _handle(self, request: web.Request) -> web.Response:
        handling = await read_json(request, _Handling)
        await asyncio.to_thread(self._store.mark_handled, int(request.match_info["number"]), handling.handled)
        return answer({})

    async def _delete_result(self, request: web.Request) -> web.Response:
        await asyncio.to_thread(self._store.delete_result, int(request.match_info["number"]))
        return answer({})

    async def _dialogue(self, _: web.Request) -> web.Response:
        return answer(
            {"frame": self._panel.frame, "heard": self._panel.heard, "said": list(self._panel.said)}
        )

    async def _take_over(self, _: web.Request) -> web.Response:
        self._device.post(self._operator.take_over())
        self._device.interrupt()
        return answer({})

    async def _search(self, request: web.Request) -> web.Response:
        turn = await read_json(request, _Turn)
        rows = self._operator.search(turn.request or "", turn.slots)
        return answer({"count": len(rows), "rows": [dict(row) for row in rows[:_SHOWN_ROWS]]})

    async def _answer(self, request: web.Request) -> web.Response:
        turn = await read_json(request, _Turn)
        self._device.post(self._operator.answer(turn.request, turn.slots, turn.reply, finish=turn.finish))
        return answer({})

    async def _release(self, _: web.Request) -> web.Response:
        self._device.post(self._operator.release())
        return answer({})

    async def _examples(self, _: web.Request) -> web.Response:
        return answer((await asyncio.to_thread(self._store.examples))[::-1])

    async def _edit_example(self, request: web.Request) -> web.Response:
        turn = await read_json(request, _Turn)
        old = await asyncio.to_thread(self._store.example, int(request.match_info["number"]))
        new = replace(old, text=turn.text, request=turn.request, slots=turn.slots, reply=turn.reply)
        self._device.post(await asyncio.to_thread(self._operator.edit_example, new))
        return answer({})

    async def _delete_example(self, request: web.Request) -> web.Response:
        number = int(request.match_info["number"])
        self._device.post(await asyncio.to_thread(self._operator.delete_example, number))
        return answer({})


def _described(task: Task) -> dict[str, object]:
    """What a form for a query needs, in both languages."""
    requests = {
        name: {
            "title": {language: entry.title[language] for language in LANGUAGES},
            "slots": [*entry.needs, *entry.may],
            "searches": entry.search is not None,
        }
        for name, entry in task.requests.items()
    }
    return {
        "title": {language: task.entry.title[language] for language in LANGUAGES},
        "requests": requests,
        "slots": {name: _described_slot(slot) for name, slot in task.slots.items()},
    }


def _described_slot(slot: Slot) -> dict[str, object]:
    return {
        "name": {language: slot.entry.name[language] for language in LANGUAGES},
        "values": {value: {each: slot.write(value, each) for each in LANGUAGES} for value in slot.wordings},
    }
