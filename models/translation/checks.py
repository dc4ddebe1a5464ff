"""Checks for the faults that turn a fluent translation into a dangerous one."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from tsuyaku.models.text.language import Language
from tsuyaku.models.text.quantities import Quantity, agree, find_quantities
from tsuyaku.models.translation.placeholders import PLACEHOLDER, Masked
from tsuyaku.models.translation.rulebook import read_rules

_WAYS_TO_SAY_ONE: dict[Language, re.Pattern[str]] = {
    "ja": re.compile("[1一初]|ひと|いち|いっ|片|もう|シングル"),
    "en": re.compile(
        r"\b(?:an?|one|once|single|alone|\w+self|first|each|per|every|all|another|again)\b", re.I
    ),
}


@dataclass(frozen=True, slots=True)
class _Contrast:
    members: dict[Language, dict[str, re.Pattern[str]]]
    fault: str
    kept: bool
    ordered: bool

    def found(self, text: Masked) -> list[str]:
        """The members in `text`, by first appearance."""
        matches = {name: pattern.search(text.text) for name, pattern in self.members[text.language].items()}
        return [name for _, name in sorted((match.start(), name) for name, match in matches.items() if match)]

    def is_broken(self, source: Masked, output: Masked) -> bool:
        said = self.found(source)
        if not said:
            return False
        written = self.found(output)
        lost, added = set(said) - set(written), set(written) - set(said)
        return bool(lost and (added or self.kept)) or (self.ordered and said != written)


def faults(source: Masked, output: Masked) -> tuple[str, ...]:
    """Which of "negation", "number", "question", "direction" and "swap" (of Friday for Monday) it fails."""
    results = {
        "negation": changes_negation(source, output),
        "number": _changes_numbers(source, output),
        "question": {asks(source), asks(output)} == {True, False},
        "direction": _swaps_roles(source, output),
    }
    found = [name for name, failed in results.items() if failed]
    found += [contrast.fault for contrast in _contrasts() if contrast.is_broken(source, output)]
    return tuple(dict.fromkeys(found))


def changes_negation(source: Masked, output: Masked) -> bool:
    said, written = negations(source), negations(output)
    return said.start >= written.stop or written.start >= said.stop


def negations(text: Masked) -> range:
    """How many negations a faithful translation may have."""
    rest = _rule("negation", text.language, "idiom").sub(" ", text.text)
    rest, possible = _rule("negation", text.language, "possible").subn(" ", rest)
    certain = len(_rule("negation", text.language, "certain").findall(rest))
    return range(certain, certain + possible + 1)


def asks(text: Masked) -> bool | None:
    """None where a question and a statement would both be right."""
    if _rule("question", text.language, "either").search(text.text):
        return None
    return _rule("question", text.language, "asks").search(text.text) is not None


def _changes_numbers(source: Masked, output: Masked) -> bool:
    """Placeholders cannot go wrong, so this looks at the numbers outside them."""
    said, written = _loose_numbers(source), _loose_numbers(output)
    for quantity in said:
        is_article = quantity.value == "1" and _WAYS_TO_SAY_ONE[output.language].search(output.text)
        if not is_article and not any(agree(quantity, each) for each in written):
            return True
    added = (quantity for quantity in written if not any(agree(quantity, each) for each in said))
    return any(
        each.value != "1" or not _WAYS_TO_SAY_ONE[source.language].search(source.text) for each in added
    )


def _loose_numbers(text: Masked) -> list[Quantity]:
    return [mention.quantity for mention in find_quantities(PLACEHOLDER.sub("*", text.text), text.language)]


def _swaps_roles(source: Masked, output: Masked) -> bool:
    said, written = dict(_roles(source)), dict(_roles(output))
    return any(written.get(number, role) != role for number, role in said.items())


def _roles(text: Masked) -> Iterator[tuple[str, str]]:
    for role in read_rules("grammar")["roles"]:
        for number in _rule("roles", role, text.language).findall(text.text):
            yield number, role


@cache
def _rule(*path: str) -> re.Pattern[str]:
    rule = read_rules("grammar")
    for key in path:
        rule = rule[key]
    return re.compile(rule.replace("\n", "").replace("TERM", PLACEHOLDER.pattern), re.IGNORECASE)


@cache
def _contrasts() -> list[_Contrast]:
    contrasts = []
    for group in read_rules("contrasts"):
        members: dict[Language, dict[str, re.Pattern[str]]] = {"ja": {}, "en": {}}
        for name, member in group["members"].items():
            ja, en = member.split(" = ")
            members["ja"][name] = re.compile(ja)
            members["en"][name] = re.compile(rf"\b(?:{en})\b", re.IGNORECASE)
        contrasts.append(_Contrast(members, group.get("fault", "swap"), "kept" in group, "ordered" in group))
    return contrasts
