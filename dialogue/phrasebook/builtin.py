"""The phrasebook's data files: one for each scene, and one of slot values."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from tsuyaku.dialogue.phrasebook.phrase import CRITICAL_SLOTS, SLOT, Phrase, Term, slot_type
from tsuyaku.models.cache import remembered
from tsuyaku.models.text.language import Language

_FOLDER = Path(__file__).parent
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)  # Only strings, so that `no` stays a word.


@dataclass(frozen=True, slots=True)
class Contents:
    phrases: tuple[Phrase, ...]
    terms: Mapping[str, tuple[Term, ...]]  # By slot type.
    titles: Mapping[str, Mapping[Language, str]]  # Of each "scene" and each "scene/task/subtask".

    @property
    def scenes(self) -> list[str]:
        return [name for name in self.titles if "/" not in name]


@cache
def load_builtin() -> Contents:
    sources = [*sorted(_FOLDER.glob("scenes/*.yaml")), _FOLDER / "slots.yaml", *sorted(_FOLDER.glob("*.py"))]
    return remembered("phrasebook", map(Path.read_bytes, sources), _read_builtin)


def _read_builtin() -> Contents:
    phrases: list[Phrase] = []
    titles: dict[str, Mapping[Language, str]] = {}
    for path in sorted((_FOLDER / "scenes").glob("*.yaml"), key=lambda path: (path.stem != "basics", path)):
        scene = read_yaml(path)
        titles[scene["scene"]] = scene["title"]
        for section in scene["sections"]:
            titles[f"{scene['scene']}/{section['task']}/{section['subtask']}"] = section["title"]
            phrases += _section(scene["scene"], section)
    listed = read_yaml(_FOLDER / "slots.yaml")["slots"]
    terms = {kind: tuple(Term(*map(wordings, line.split(" = "))) for line in listed[kind]) for kind in listed}
    return Contents(tuple(phrases), terms, titles)


def read_yaml(path: Path) -> Any:
    return yaml.load(path.read_text(encoding="utf-8"), _LOADER)


def wordings(line: str) -> tuple[str, ...]:
    return tuple(wording.strip() for wording in line.split(" | ") if wording.strip())


def has_critical_slot(wording: str) -> bool:
    return any(slot_type(slot) in CRITICAL_SLOTS for slot in SLOT.findall(wording))


def _section(scene: str, section: Any) -> Iterator[Phrase]:
    for entry in section["phrases"]:
        yield Phrase(
            id=f"{scene}.{entry['id']}",
            ja=wordings(entry["ja"]),
            en=wordings(entry["en"]),
            scene=scene,
            task=section["task"],
            subtask=section["subtask"],
            by=None if entry["by"] == "either" else entry["by"],
            action=entry["act"],
            answers=tuple(name if "." in name else f"{scene}.{name}" for name in entry.get("answers", ())),
            critical=section.get("critical") == "true" or has_critical_slot(entry["en"]),
        )
