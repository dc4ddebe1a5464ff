"""What must survive translation: numbers, names, glossary terms and negation.

The judges here share no code with the translator's own checks, which would pass themselves.
"""

import calendar
import random
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

import yaml
from num2words import num2words

from training.translation.corpora import Pair, SentenceSet
from tsuyaku.models.text.language import LANGUAGES, Language, other
from tsuyaku.models.text.words import split_words
from tsuyaku.models.translation import TRUSTED, Translator

DATA = Path(__file__).parent / "translation_data"
SENTENCES = 500
NEGATION_PAIRS = 300
THRESHOLDS = sorted({0.8, 0.9, TRUSTED})  # The lower ones show what a bolder device would get.

_CHOICE = re.compile(r"\{(.*?)\|(.*?)\}")
_COUNTED = {
    "nights": ("{}泊", "{} nights"),
    "minutes": ("{}分", "{} minutes"),
    "people": ("{}名", "{} people"),
    "platform": ("{}番線", "platform {}"),
}


@dataclass(frozen=True, slots=True)
class Filler:
    """What is said, and a regular expression that the translation must match."""

    said: str
    expected: str


def report_terms(folders: Mapping[Language, Path]) -> None:
    lists = yaml.safe_load((DATA / "terms.yaml").read_text("utf-8"))
    translator = Translator(folders, glossary=[tuple(line.split(" = ")) for line in lists["term"]])
    chance, whole, kept = random.Random(0), 0, defaultdict(list)
    for number in range(SENTENCES):
        source = LANGUAGES[number % 2]
        frame = chance.choice(lists[source])
        fillers = {kind: _filler(kind, source, lists, chance) for kind in re.findall(r"\{(\w+)\}", frame)}
        sentence = frame.format(**{kind: filler.said for kind, filler in fillers.items()})
        output = translator.translate(sentence, source).text
        lost = [kind for kind, filler in fillers.items() if not re.search(filler.expected, output, re.I)]
        for kind in fillers:
            kept[kind if kind in lists else "number"].append(kind not in lost)
        whole += not lost
        if lost:
            print(f"  lost: {sentence} -> {output}")
    counts = "; ".join(f"{kind} {sum(found)} of {len(found)}" for kind, found in sorted(kept.items()))
    print(f"terms: {whole} of {SENTENCES} sentences keep all of theirs ({counts})")


def _filler(kind: str, source: Language, lists: Mapping[str, list[str]], chance: random.Random) -> Filler:
    if kind in lists:
        sides = dict(zip(LANGUAGES, chance.choice(lists[kind]).split(" = "), strict=True))
        return Filler(sides[source].split(" | ")[0], sides[other(source)].replace(" | ", "|"))
    said, written = _quantity(kind, source, chance)
    return Filler(
        said[LANGUAGES.index(source)], rf"(?<![\d,万]){written[LANGUAGES.index(other(source))]}(?!\d)"
    )


def _quantity(kind: str, source: Language, chance: random.Random) -> tuple[tuple[str, str], tuple[str, str]]:
    """How it is said and how it must be written, each as (Japanese, English). Half are spelled out."""
    spelled = chance.random() < 0.5

    def say(number: int) -> str:
        return num2words(number, lang=source).replace(",", "") if spelled else str(number)

    if kind == "yen":
        yen = chance.randint(1, 400) * chance.choice((10, 100, 500))
        myriads = f"{yen // 10_000}万{yen % 10_000 or ''}" if yen >= 10_000 else str(yen)
        return (f"{say(yen)}円", f"{say(yen)} yen"), (f"{myriads}円", f"{yen:,} yen")
    if kind == "time":
        hour, minute = chance.randint(1, 11), chance.choice((10, 15, 30, 45))
        english = f"{say(hour)}{' ' if spelled else ':'}{say(minute)} p.m."
        return (f"午後{say(hour)}時{say(minute)}分", english), (
            f"午後{hour}時{minute}分",
            f"{hour}:{minute} p.m",
        )
    if kind == "date":
        month, day = chance.randint(1, 12), chance.randint(1, 28)
        name, nth = calendar.month_name[month], num2words(day, to="ordinal" if spelled else "ordinal_num")
        return (f"{say(month)}月{say(day)}日", f"{name} {nth}"), (f"{month}月{day}日", f"{name} {day}")
    if kind == "floor":
        floor = chance.randint(1, 30)
        english = f"the {num2words(floor, to='ordinal' if spelled else 'ordinal_num')} floor"
        return (f"{say(floor)}階", english), (f"{floor}階", f"{num2words(floor, to='ordinal_num')} floor")
    if kind == "room":
        room = f"{chance.randint(1, 1299):0{chance.choice((3, 4))}}"
        return ((f"{room}号室", f"room {room}"),) * 2
    if kind == "code":
        code = chance.choice(("0{}-{}", "AB{}{}", "00{}{}")).format(
            chance.randint(10, 99), chance.randint(1000, 9999)
        )
        return ((code, code),) * 2
    count = chance.randint(2, 19)
    return tuple(form.format(say(count)) for form in _COUNTED[kind]), (str(count), str(count))


def report_negation(translator: Translator, trained: SentenceSet) -> None:
    """Each pair is one sentence and its negation, in one direction."""
    minimal = [both for both in _minimal_pairs() if len(trained.without(both)) == 2][: NEGATION_PAIRS // 2]
    results = []
    for source in LANGUAGES:
        for negative, pair in (each for both in minimal for each in enumerate(both)):
            translation = translator.translate(pair.side(source), source)
            is_changed = _is_negative(translation.text, other(source)) != negative
            results.append((translation.confidence, is_changed))
            if is_changed and translation.confidence >= THRESHOLDS[0]:
                print(f"  {translation.confidence:.2f}: {pair.side(source)} -> {translation.text}")
    print(f"negation: {2 * len(minimal)} pairs")
    for threshold in (0.0, *THRESHOLDS):
        changed = [is_changed for confidence, is_changed in results if confidence >= threshold]
        print(f"  at {threshold}: {len(changed)} accepted, of which {sum(changed)} changed")


def _minimal_pairs() -> Iterator[list[Pair]]:
    for line in (DATA / "negation.tsv").read_text("utf-8").splitlines():
        if not line.startswith("#"):
            yield [Pair(*_CHOICE.sub(choice, line).split("\t")) for choice in (r"\1", r"\2")]


def _is_negative(text: str, language: Language) -> bool:
    if language == "en":
        return (
            re.search(r"n't|\b(?:not|no|never|cannot|nobody|nothing|none)\b", text, re.IGNORECASE) is not None
        )
    affirmed = re.sub("なければ(?:なり|いけ)ません", "", text)
    return any(word.lemma in ("ない", "無い", "ず") for word in split_words(affirmed, "ja"))
