"""The shape of a task file. docs/tasks.md says what each key means."""

import difflib
import re
from typing import Annotated, Generic, Literal, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, StringConstraints, ValidationError
from pydantic_core import ErrorDetails

from tsuyaku.dialogue.tasks.source import Source, TaskFileError
from tsuyaku.models.text.language import Language
from tsuyaku.models.text.words import normalise

T = TypeVar("T")
MOST_SLOTS, MOST_REQUESTS, MOST_EXAMPLES = 32, 64, 500


def _alternatives(given: object) -> object:
    """A list may be written on one line, with | between its items."""
    items = re.split("[|｜]", given) if isinstance(given, str) else given
    if not isinstance(items, list):
        return items
    return [normalise(item) if isinstance(item, str) else item for item in items if item not in ("", " ")]


Text = Annotated[str, StringConstraints(min_length=1, max_length=500)]
Name = Annotated[str, StringConstraints(pattern=r"^[A-Za-z][A-Za-z0-9_-]*$", max_length=40)]
Texts = Annotated[tuple[Text, ...], BeforeValidator(_alternatives), Field(max_length=MOST_EXAMPLES)]
SomeTexts = Annotated[Texts, Field(min_length=1)]
_OrNothing = BeforeValidator(lambda given: given or {})


class Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)


class Both(Entry, Generic[T]):
    en: T
    ja: T

    def __getitem__(self, language: Language) -> T:
        return self.ja if language == "ja" else self.en


class Either(Entry):
    en: Texts = ()
    ja: Texts = ()

    def __getitem__(self, language: Language) -> tuple[str, ...]:
        return self.ja if language == "ja" else self.en


class SlotEntry(Entry):
    name: Both[Text]
    ask: Both[Text] | None = None
    say: Both[Text] | None = None
    values: dict[Text, Annotated[Either, _OrNothing]] = {}
    forms: dict[Text, Annotated[Either, _OrNothing]] = {}
    kind: Texts = ()
    min: int | None = None
    max: int | None = None
    cues: Either = Either()
    column: Text | None = None
    match: Literal["equal", "at most", "at least"] = "equal"
    recall: bool = False


class SearchEntry(Entry):
    found: Both[Text]
    row: Both[Text]
    nothing: Both[Text]
    most: int = Field(default=2, ge=1, le=10)


class RequestEntry(Entry):
    title: Both[Text]
    needs: Texts = ()
    may: Texts = ()
    examples: Both[SomeTexts]
    followed_by: Texts = ()
    confirm: Both[Text] | None = None
    done: Both[Text] | None = None
    search: SearchEntry | None = None


class ConstraintEntry(Entry):
    given: dict[Text, SomeTexts] = Field(default={}, alias="if", max_length=1)
    then: dict[Text, SomeTexts] = {}
    table: Texts = ()


class TableEntry(Entry):
    file: Text
    name: Text | None = None
    sort: Text | None = None


class Timeouts(Entry):
    """In seconds: for the rest of a request, for an answer, and for an operator who has taken over."""

    pause: float = Field(default=2.5, ge=0.2, le=30)
    answer: float = Field(default=12, ge=2, le=600)
    operator: float = Field(default=180, ge=10, le=3600)


class TaskEntry(Entry):
    version: Literal["1"] = "1"
    task: Name
    title: Both[Text]
    start: Both[SomeTexts]
    slots: dict[Name, SlotEntry] = Field(default={}, max_length=MOST_SLOTS)
    requests: dict[Name, RequestEntry] = Field(min_length=1, max_length=MOST_REQUESTS)
    constraints: tuple[ConstraintEntry, ...] = ()
    table: TableEntry | None = None
    phrases: Either = Either()
    outside: Either = Either()
    prompts: dict[Text, Both[Text]] = {}
    timeouts: Timeouts = Timeouts()
    stay: bool = False


def read_entry(source: Source) -> TaskEntry:
    try:
        return TaskEntry.model_validate(source.data)
    except ValidationError as error:
        for each in error.errors():
            source.fault(each["loc"], _explain(each))
        raise TaskFileError(source.mistakes) from None


def suggest(name: str, known: list[str]) -> str:
    near = difflib.get_close_matches(name, known, n=1)
    return f" (did you mean {near[0]}?)" if near else ""


def _entry_above(names: list[str]) -> type[Entry]:
    match names[:-1]:
        case []:
            return TaskEntry
        case ["slots", _]:
            return SlotEntry
        case ["requests", _]:
            return RequestEntry
        case ["requests", _, "search"]:
            return SearchEntry
        case ["table"]:
            return TableEntry
        case ["timeouts"]:
            return Timeouts
        case _:
            return Either


def _explain(error: ErrorDetails) -> str:
    names = [str(part) for part in error["loc"] if isinstance(part, str) and part != "[key]"]
    name = ".".join(names) or "the file"
    match error["type"]:
        case "missing":
            return f"{name} is missing"
        case "extra_forbidden" if error["input"] == "" and " " in names[-1]:
            return f"{name} is not a key: inside {{ }}, text with a comma needs quotes round it"
        case "extra_forbidden":
            keys = list(_entry_above(names).model_fields)
            return f"{name} is not a key here{suggest(names[-1], keys)}"
        case "string_pattern_mismatch":
            return f"{name} should be a name made of letters, digits, - and _"
        case "model_type" | "dict_type":
            return f"{name} should have keys under it, each with a colon and a space"
        case "string_type" | "tuple_type":
            return f"{name} should be text; put quotes round it if it has a colon or braces"
        case "too_short" | "string_too_short":
            return f"{name} is empty"
        case _:
            return f"{name}: {error['msg'].removeprefix('Input ')}"
