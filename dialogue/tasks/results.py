"""A settled request as a record for the staff."""

from collections.abc import Mapping

from tsuyaku.dialogue.planning.domain import REQUEST
from tsuyaku.dialogue.tasks.events import Result
from tsuyaku.dialogue.tasks.examples import ROWS_KEPT
from tsuyaku.dialogue.tasks.table import cell, listed
from tsuyaku.dialogue.tasks.task import Task
from tsuyaku.dialogue.tasks.wording import Wording, capitalised
from tsuyaku.models.text.language import LANGUAGES, Language


def result_of(task: Task, values: Mapping[str, str], language: Language) -> Result:
    """Both summaries are made from the task's own wordings, so no translation can go wrong in them."""
    request = values[REQUEST]
    slots = {slot: values[slot] for slot in task.domain.requests[request].slots if slot in values}
    summary = {each: capitalised(Wording(task, each).summary(request, slots)) for each in LANGUAGES}
    is_search = task.requests[request].search is not None
    rows = task.search(slots)[:ROWS_KEPT] if is_search else []
    return Result(task.name, request, language, slots, summary, is_search, tuple(map(dict, rows)))


def remembered_from(result: Result, task: Task) -> dict[str, str]:
    """For each slot that is to be recalled: its value in the request, or else in the first row found."""
    remembered = {}
    for name, slot in task.slots.items():
        found = listed(cell(result.rows[0], slot.entry.column)) if result.rows and slot.entry.column else []
        value = result.slots.get(name) or next((each for each in found if each in slot.wordings), None)
        if slot.entry.recall and value:
            remembered[name] = value
    return remembered
