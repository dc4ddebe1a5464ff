"""EDICT and ENAMDICT, as Debian's packages of those names install them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from tsuyaku.models.text.words import normalise

DEBIAN_FOLDER = Path("/usr/share/edict")

_LINE = re.compile(r"(?P<written>\S+) (?:\[(?P<reading>\S+)\] )?/(?P<glosses>.*)/")
_TAGS = re.compile(r"(?:[({][\w,:-]+[)}] ?)*")
_ASIDE = re.compile(r" ?\((?:[^()]|\([^()]*\))*\)")
_UNFIT = {"arch", "obs", "obsc", "rare", "vulg", "sl", "m-sl", "derog", "sens", "X", "chn", "joc", "ok", "oK"}
_SPECIALIST = {"Buddh", "comp", "math", "ling", "physics", "chem", "geol", "astron", "mahj", "shogi", "sumo"}
_NOT_PLAIN_NOUN = {
    "adj-na",
    "adv",
    "n-adv",
    "n-t",
    "n-suf",
    "n-pref",
    "suf",
    "pref",
    "ctr",
    "int",
    "pn",
    "num",
}


@dataclass(frozen=True, slots=True)
class Sense:
    """`glosses` are without their asides in brackets; `explained` says whether the first had one."""

    tags: frozenset[str]
    glosses: tuple[str, ...]
    explained: bool

    @property
    def is_everyday(self) -> bool:
        return not self.tags & (_UNFIT | _SPECIALIST)

    @property
    def is_noun(self) -> bool:
        return "n" in self.tags and not self.tags & _NOT_PLAIN_NOUN


@dataclass(frozen=True, slots=True)
class Entry:
    written: str
    reading: str
    common: bool
    senses: tuple[Sense, ...]

    @property
    def spellings(self) -> tuple[str, ...]:
        """The usual one first. Some words have kanji that nobody writes."""
        if "uk" in self.senses[0].tags and self.reading != self.written:
            return self.reading, self.written
        return (self.written,)


def read_entries(path: Path) -> Iterator[Entry]:
    with path.open(encoding="euc-jp") as lines:
        for line in lines:
            if (found := _LINE.match(line)) and (senses := tuple(_senses(found["glosses"]))):
                written = normalise(found["written"])
                yield Entry(written, found["reading"] or written, "/(P)/" in line, senses)


def _senses(field: str) -> Iterator[Sense]:
    """A gloss that begins with tags begins a sense."""
    groups: list[tuple[str, list[str]]] = []
    for gloss in field.split("/"):
        tags = _TAGS.match(gloss)[0]
        if tags or not groups:
            groups.append((tags, []))
        groups[-1][1].append(gloss[len(tags) :])
    for tags, glosses in groups:
        if bare := tuple(filter(None, (_ASIDE.sub("", gloss).strip() for gloss in glosses))):
            yield Sense(frozenset(re.findall(r"[\w-]+", tags)), bare, "(" in glosses[0])
