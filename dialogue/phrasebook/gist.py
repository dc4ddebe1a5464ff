"""Whether two sentences say the same thing.

Similarity cannot decide that: "I can eat eggs" is closer to "I can't eat eggs" than to most of its own
paraphrases. So a sentence is reduced to the words that carry meaning, and those have to agree.
"""

import re
from collections.abc import Collection
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import pairwise
from pathlib import Path

from tsuyaku.dialogue.phrasebook.builtin import read_yaml
from tsuyaku.dialogue.phrasebook.phrase import SLOT
from tsuyaku.models.text.language import Language
from tsuyaku.models.text.quantities import find_quantities
from tsuyaku.models.text.sounds import spelt_out
from tsuyaku.models.text.words import normalise, split_words

NUMBER = "#"  # Begins the word for a quantity.
_SPACE_IN_JAPANESE = re.compile(r"(?<![A-Za-z0-9]) | (?![A-Za-z0-9])")
_PLURAL = re.compile(r"(?<=\w\w[^sui])s$")


@dataclass(frozen=True, slots=True)
class Gist:
    words: frozenset[str]
    order: tuple[str, ...]  # Of those that cannot move: "the bank is near the hotel" has a converse.
    negations: int
    question: bool
    bindings: frozenset[tuple[str, str]]  # Such as ("from", "tokyo").
    roles: frozenset[tuple[str, str]]  # The same for small words that may be left out: ("my", "bag").
    shades: frozenset[str]  # Such as "honorific": what the grammar adds to the words.


@dataclass(frozen=True, slots=True)
class Difference:
    """How what was said differs from a phrase."""

    extra: frozenset[str] = frozenset()  # Said, but in none of the phrase's wordings.
    missing: frozenset[str] = frozenset()  # In the nearest wording, but not said.
    question: bool = False  # One asks and the other tells.
    contradicts: bool = False  # In negation, a number, a direction, or which word has which role.

    @property
    def size(self) -> int:
        return len(self.extra) + len(self.missing) + self.question + 2 * self.contradicts


class _Rules:
    def __init__(self, language: Language) -> None:
        rules = read_yaml(Path(__file__).with_suffix(".yaml"))[language]
        self.fillers = re.compile(rules["fillers"], re.IGNORECASE)
        self.same = [(re.compile(f"(?<= )(?:{pattern})(?= )"), word) for word, pattern in rules["same"]]
        self.question, self.request = re.compile(rules["question"]), re.compile(rules["request"])
        self.shades = {name: re.compile(f" (?:{pattern}) ") for name, pattern in rules["shades"].items()}
        self.clashes = {frozenset(pair.split("/")) for pair in rules["clashes"].split()}
        self.role_words = frozenset().union(*self.clashes)
        listed = {name: frozenset(words.split()) for name, words in rules.items() if isinstance(words, str)}
        self.light, self.loose, self.movable = listed["light"], listed["loose"], listed["movable"]
        self.persons = listed["persons"]
        self.negations, self.directions, self.markers = (
            listed["negations"],
            listed["directions"],
            listed["markers"],
        )


_rules = cache(_Rules)


def tidy(text: str, language: Language) -> str:
    """Normalised, with no fillers, and no spaces between Japanese words."""
    text = normalise(text)
    if language == "ja":
        text = _SPACE_IN_JAPANESE.sub("", text)
    fluent = " ".join(_rules(language).fillers.sub("", text).split()).lstrip("、, ")
    return fluent if any(char.isalnum() for char in fluent) else text


@lru_cache(maxsize=4096)
def gist_of(text: str, language: Language) -> Gist:
    """`text` is tidy. A <slot> in it counts as one word."""
    rules = _rules(language)
    line = f" {' '.join(_words(text, language))} "
    shades = frozenset(name for name, pattern in rules.shades.items() if pattern.search(line))
    for pattern, word in rules.same:
        line = pattern.sub(word, line)
    question = not rules.request.search(line) and bool(rules.question.search(line) or line.endswith(" ? "))
    words = [word for word in line.split() if word[-1].isalnum() or word[0] == NUMBER]
    if language == "en":
        words = [word if word in rules.light | rules.directions else _PLURAL.sub("", word) for word in words]
    telling = [word for word in words if word in rules.markers or word not in rules.light]
    pairs = pairwise(telling if language == "en" else reversed(telling))
    bindings = frozenset((marker, word) for marker, word in pairs if marker in rules.markers)
    free = rules.light | rules.loose | rules.movable | {word for by, word in bindings if by in rules.movable}
    return Gist(
        words=frozenset(words) - rules.light,
        order=tuple(dict.fromkeys(word for word in words if word not in free)),
        negations=sum(word in rules.negations for word in words),
        question=question,
        bindings=bindings,
        roles=_roles(words if language == "en" else words[::-1], rules),
        shades=shades,
    )


def compare(said: Gist, wordings: Collection[Gist], language: Language) -> Difference:
    """Against a phrase's nearest wording. A word or two borrowed from its other wordings is no difference."""
    rules = _rules(language)
    unknown = said.words.difference(*(wording.words for wording in wordings))
    new_shades = said.shades.difference(*(wording.shades for wording in wordings))
    new_roles = said.roles.difference(*(wording.roles for wording in wordings))

    def against(wording: Gist) -> Difference:
        shared, missing = wording.words & said.words, wording.words - said.words
        borrowed = said.words - wording.words - unknown - rules.loose
        may_borrow = 2 * len(borrowed) <= len(shared) and borrowed.isdisjoint(rules.persons)
        extra = unknown if may_borrow else said.words - wording.words
        if wording.words - rules.loose and not (extra & rules.loose and missing & rules.loose):
            extra, missing = extra - rules.loose, missing - rules.loose
        orders = ((said.order, wording.order), (wording.order, said.order))
        mine, theirs = ([word for word in order if word in other] for order, other in orders)
        swapped = mine != theirs or any(
            marker == other_marker and word != other and {word, other} <= shared
            for marker, word in said.bindings - wording.bindings
            for other_marker, other in wording.bindings - said.bindings
        )
        clashing = any(
            word == other and {role, other_role} in rules.clashes
            for role, word in new_roles
            for other_role, other in wording.roles - said.roles
        )
        decisive = any(word[0] == NUMBER or word in rules.directions for word in extra | missing)
        contradicts = swapped or clashing or decisive or said.negations != wording.negations
        return Difference(extra | new_shades, missing, said.question != wording.question, contradicts)

    return min(map(against, wordings), key=lambda difference: difference.size)


def _roles(words: list[str], rules: _Rules) -> frozenset[tuple[str, str]]:
    """Each word that can clash, with the next word that carries meaning."""
    roles: set[tuple[str, str]] = set()
    waiting: list[str] = []
    for word in words:
        if word in rules.role_words:
            waiting.append(word)
        elif word not in rules.light:
            roles.update((role, word) for role in waiting)
            waiting.clear()
    return frozenset(roles)


def _words(text: str, language: Language) -> list[str]:
    # Slots and quantities are swapped for Latin words, which both tokenisers leave whole.
    stand_ins: dict[str, str] = {}

    def stand_in(word: str) -> str:
        name = "zq" + "".join(chr(ord("a") + int(digit)) for digit in str(len(stand_ins)))
        stand_ins[name] = word
        return f" {name} "

    text = SLOT.sub(lambda slot: stand_in(f"<{slot[1]}"), text)
    for mention in reversed(find_quantities(text, language)):
        quantity = mention.quantity
        text = (
            text[: mention.start] + stand_in(f"{NUMBER}{quantity.value}{quantity.kind}") + text[mention.end :]
        )
    if language == "en":
        return [stand_ins.get(word, word) for word in spelt_out(split_words(text, language))]
    words = []
    for word in split_words(text, language):
        seeming = word.lemma == "様" and word.tags[0] != "接尾辞"  # ようです, and not the title.
        lemma = "誰" if word.surface == "どなた" else word.lemma  # UniDic has it as どちら.
        words.append("よう" if seeming else stand_ins.get(word.surface, normalise(lemma).lower()))
        words += ["可能"] * word.potential + ["う"] * word.form.startswith("意志推量")
        words += ["命令"] * (word.form == "命令形" and word.lemma != "下さる")
    return [word for word in words if word]
