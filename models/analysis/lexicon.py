"""The word lists of spoken.yaml, and finding their entries among tokens."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import yaml

from tsuyaku.models.analysis.tokens import Token
from tsuyaku.models.text.language import Language


class WordList:
    """Entries match whole tokens, however the tokeniser has cut them up."""

    def __init__(self, entries: str) -> None:
        self._entries = {entry.replace(" ", "") for entry in entries.split("|")} - {""}
        self._prefixes = {entry[:size] for entry in self._entries for size in range(1, len(entry) + 1)}

    def __contains__(self, key: str) -> bool:
        return key in self._entries

    def match(self, tokens: Sequence[Token], start: int) -> int:
        """The end of the longest entry that begins at `start`, or `start` if none does."""
        key, end = "", start
        for index in range(start, len(tokens)):
            key += tokens[index].key
            if key not in self._prefixes:
                break
            if key in self._entries:
                end = index + 1
            if tokens[index].mark:
                break
        return end


@dataclass(frozen=True, slots=True)
class Lexicon:
    fillers: WordList
    doubtful_fillers: WordList
    determiners: WordList
    opening_fillers: WordList
    corrections: WordList
    plain_corrections: WordList
    contrasts: WordList
    restarts: WordList


@cache
def load_lexicon(language: Language) -> Lexicon:
    lists = yaml.safe_load(Path(__file__).with_name("spoken.yaml").read_text("utf-8"))[language]
    return Lexicon(**{name: WordList(entries) for name, entries in lists.items()})
