"""The sentences that the phrasebook did not have, counted, for a venue that has turned this on."""

import asyncio
import logging
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from pydantic import TypeAdapter, ValidationError

from tsuyaku.dialogue.events import Cleared, Decided
from tsuyaku.dialogue.phrasebook.book import LONGEST_QUERY
from tsuyaku.models.atomic import write_atomically
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.text.language import Language

MOST_SENTENCES = 500
_log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class Miss:
    """With no time and no neighbours, so that no conversation can be pieced together."""

    language: Language
    text: str
    translation: str
    count: int = 1


@dataclass(frozen=True, slots=True)
class _Stored:
    version: Literal[1]
    sentences: list[Miss]


class Missed:
    """`missed.json` in the home folder."""

    def __init__(self, home: Path) -> None:
        self._path = home / "missed.json"
        self._counted: set[str] = set()  # In this visit: a sentence counts once, however often it is tried.
        self._writer = ThreadPoolExecutor(1, "missed")
        self._misses = {_key(miss.text): miss for miss in self._read()}

    def most_often(self) -> list[Miss]:
        return sorted(self._misses.values(), key=lambda miss: (-miss.count, miss.text))

    def notice(self, notice: object) -> None:
        match notice:
            case Cleared():
                self._counted.clear()
            case Decided(decision="accept" | "confirm", route="free") if len(notice.heard) <= LONGEST_QUERY:
                if (key := _key(notice.heard)) not in self._counted:
                    self._count(key, notice)

    async def forget(self) -> None:
        self._misses.clear()
        await asyncio.wrap_future(self._writer.submit(self._path.unlink, missing_ok=True))

    def close(self) -> None:
        self._writer.shutdown()

    def _count(self, key: str, decided: Decided) -> None:
        self._counted.add(key)
        count = self._misses.pop(key).count if key in self._misses else 0
        if len(self._misses) >= MOST_SENTENCES:  # Of the rarest, the one that was said longest ago.
            del self._misses[min(self._misses, key=lambda each: self._misses[each].count)]
        self._misses[key] = Miss(decided.language, decided.heard, decided.translation, count + 1)
        self._writer.submit(self._write, self.most_often())

    def _read(self) -> list[Miss]:
        try:
            return TypeAdapter(_Stored).validate_json(self._path.read_bytes()).sentences
        except FileNotFoundError:
            return []
        except (OSError, ValidationError):
            _log.warning("%s is damaged or unreadable, so counting starts again", self._path)
            return []

    def _write(self, misses: list[Miss]) -> None:
        try:
            self._path.parent.mkdir(parents=True, exist_ok=True)
            self._path.touch(0o600)  # For its mode, which the new content keeps.
            write_atomically(self._path, TypeAdapter(_Stored).dump_json(_Stored(1, misses), indent=1))
        except (OSError, TsuyakuError) as error:  # A full disk must not stop the interpreting.
            _log.warning("%s", error)


def _key(text: str) -> str:
    return "".join(filter(str.isalnum, text.casefold()))
