"""A task file as plain data that remembers its lines, so that every mistake can be pointed at."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

import yaml

from tsuyaku.dialogue.phrasebook.exchange.decoding import decode
from tsuyaku.dialogue.phrasebook.exchange.rows import UnreadableError
from tsuyaku.models.errors import TsuyakuError

Place = tuple[str | int, ...]  # The keys and indices that lead to a value.

LARGEST_FILE = 1 << 20
_MOST_VALUES = 100_000  # Counted with aliases followed, since a few lines of those can stand for billions.
_DEEPEST = 12
_MISTAKES_SHOWN = 3


@dataclass(frozen=True, slots=True)
class Mistake:
    file: Path
    line: int
    problem: str

    def __str__(self) -> str:
        return f"{self.file}, line {self.line}: {self.problem}"


class TaskFileError(TsuyakuError):
    def __init__(self, mistakes: Iterable[Mistake]) -> None:
        self.mistakes = sorted(set(mistakes), key=lambda each: (each.file, each.line, each.problem))
        more = len(self.mistakes) - _MISTAKES_SHOWN
        shown = "; ".join(map(str, self.mistakes[:_MISTAKES_SHOWN]))
        super().__init__(shown + (f"; and {more} more" if more > 0 else ""))


def read_text(path: Path, largest: int) -> str:
    """In any of the encodings that Windows and spreadsheets save in."""
    try:
        with path.open("rb") as file:
            data = file.read(largest + 1)
        if len(data) > largest:
            raise TsuyakuError(f"{path} is larger than {largest >> 20} MB")
        return decode(data)
    except OSError as error:
        raise TsuyakuError(f"{path} cannot be read: {error.strerror}") from None
    except UnreadableError as error:
        raise TsuyakuError(f"{path}: {error}") from None


class Source:
    """Every scalar stays a string, so `no` is a word and 0630 keeps its zero."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.mistakes: list[Mistake] = []
        self._lines: dict[Place, int] = {(): 1}
        text = read_text(path, LARGEST_FILE)
        try:
            root = yaml.compose(text, yaml.BaseLoader)
        except yaml.MarkedYAMLError as error:
            raise TaskFileError([self._bad_syntax(error, text)]) from None
        except yaml.reader.ReaderError as error:
            line = text.count("\n", 0, error.position) + 1
            raise TaskFileError([Mistake(path, line, "there is a control character here")]) from None
        except RecursionError:
            raise TaskFileError([Mistake(path, 1, "the file is nested too deeply")]) from None
        self.data = self._plain(root, ()) if root else {}

    def fault(self, place: Place, problem: str) -> None:
        """Note a mistake at that place, or at the nearest one above it that the file has."""
        while place not in self._lines:
            place = place[:-1]
        self.mistakes.append(Mistake(self.path, self._lines[place], problem))

    def raise_mistakes(self) -> None:
        if self.mistakes:
            raise TaskFileError(self.mistakes)

    def _plain(self, node: yaml.Node, place: Place) -> object:
        self._lines.setdefault(place, node.start_mark.line + 1)
        if len(place) > _DEEPEST or len(self._lines) > _MOST_VALUES:
            self.fault(place, f"the file is nested too deeply, or has more than {_MOST_VALUES:,} values")
            self.raise_mistakes()
        if isinstance(node, yaml.SequenceNode):
            return [self._plain(item, (*place, index)) for index, item in enumerate(node.value)]
        if not isinstance(node, yaml.MappingNode):
            return node.value.strip()
        mapping = {}
        for key, value in node.value:
            line = key.start_mark.line + 1
            if not isinstance(key, yaml.ScalarNode):
                self.mistakes.append(
                    Mistake(self.path, line, "put quotes round text that begins with { or [")
                )
            elif (name := key.value.strip()) in mapping:
                self.mistakes.append(Mistake(self.path, line, f"{name} is given twice"))
            else:
                self._lines[*place, name] = line
                mapping[name] = self._plain(value, (*place, name))
        return mapping

    def _bad_syntax(self, error: yaml.MarkedYAMLError, text: str) -> Mistake:
        """An unclosed quote or bracket is noticed only lines after it was opened."""
        opened = any(word in (error.context or "") for word in ("quoted", "flow", "simple key"))
        mark = error.context_mark if opened else error.problem_mark
        noticed = mark.line + 1 if mark else 1
        for number, line in enumerate(text.split("\n")[:noticed], 1):
            if line.count('"') % 2 and not line.lstrip().startswith("#"):
                return Mistake(self.path, number, "the quotes on this line are not closed")
        advice = "check the indentation, and put quotes round text that has any of : , ? { }"
        return Mistake(self.path, noticed, f"{error.problem} ({advice})")
