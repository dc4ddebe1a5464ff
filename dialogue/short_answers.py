"""Translating はい, 結構です, "okay" and their kind by what they answer.

Japanese agrees or disagrees with the question, and English with the facts, so after a negative question
"yes" and はい are opposites. There the answer is spelled out with the question's own verb.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from tsuyaku.models.analysis import Role, Unit
from tsuyaku.models.text.language import LANGUAGES, Language, detect_language, other
from tsuyaku.models.text.words import normalise, split_words

_LONGEST = 40  # characters
_SITUATION_OF_ACT = {"thank": "thanks", "apologise": "apology", "greet": "greeting"}
_NOT_SPELLING = re.compile(r"[\W_]+")
_OPENING_ANSWER = {
    "ja": re.compile(r"(?:(?:はい|いいえ)[、, ]*|(?:ええ|うん|いえ|いや)[、, ]+)(?=.*(?:です|ま[すせし]))"),
    "en": re.compile(r"(?:yes|yeah|no|nope),? (?=(?:i|we|it|there|he|she|they)\b.)", re.IGNORECASE),
}
_JAPANESE_NEGATION = re.compile("ません|ない|なかっ")
_JAPANESE_QUESTION = re.compile(
    r"(?P<stem>.*?)(?:ません(?P<past>でした)?|ないん?です|ないでしょう)(?:か|ね|よね)?\W*"
)
_AUXILIARY = r"(?P<verb>do|does|did|is|are|was|were|has|have|could|would|ca|wo)n't"
_SUBJECT = r"(?P<subject>you|i|we|it|this|that|there|they|he|she)"
_ENGLISH_QUESTIONS = [
    re.compile(rf"(?:(?:so|and|but),? )?{order}\b", re.IGNORECASE)
    for order in (f"{_AUXILIARY} {_SUBJECT}", f"{_SUBJECT} {_AUXILIARY}")
]


@dataclass(frozen=True, slots=True)
class ShortAnswer:
    """`text` is the translation. Unless `sure`, confirm `reading`, which is in the speaker's language."""

    text: str
    sure: bool
    reading: str


def translate_short_answer(
    text: str, language: Language, role: Role, previous: Unit | None, previous_translation: str = ""
) -> ShortAnswer | None:
    """The translation of a whole unit, or None if it is no short answer.

    `previous` is the other speaker's last unit. Give its translation too: that is what was answered.
    """
    meanings = _answers(language).get(_key(text)) if len(text) <= _LONGEST else None
    if meanings is None:
        return None
    if (
        previous
        and language == "ja"
        and previous_translation
        and not _JAPANESE_NEGATION.search(previous_translation)
    ):
        previous = replace(previous, negative=False)  # はい agrees with the question as it was heard.
    entry = meanings.get(_situation(previous), meanings.get("otherwise"))
    if entry is None:
        return None
    name = entry.removesuffix("?")
    meaning = _data()["meanings"][name]
    wordings = {side: meaning.get(role, meaning)[side] for side in LANGUAGES}
    if previous and name in ("positive", "negative"):
        for question in (previous.fluent, normalise(previous_translation)):
            side, positive = detect_language(question), name == "positive"
            echo = (
                _echo_japanese(question, positive)
                if side == "ja"
                else _echo_english(question, role, positive)
            )
            wordings[side] = echo or wordings[side]
    return ShortAnswer(wordings[other(language)], sure=name == entry, reading=wordings[language])


def without_opening_answer(text: str, language: Language, previous: Unit | None) -> str:
    """「はい、いりません」 as 「いりません」 after a negative question, lest it become "Yes, I don't"."""
    opening = _OPENING_ANSWER[language].match(text)
    if opening and _situation(previous) in ("negative-question", "negative-offer"):
        return text[opening.end() :]
    return text


def _situation(previous: Unit | None) -> str:
    if previous is None:
        return "nothing"
    if previous.act not in ("question", "offer", "request"):
        return _SITUATION_OF_ACT.get(previous.act, "negative-statement" if previous.negative else "statement")
    patterns = _data()["situations"].items()
    found = next(
        (name for name, pattern in patterns if re.search(pattern, previous.fluent, re.I)), previous.act
    )
    if previous.act == "request" and found in ("open", "more", "offer"):
        found = "request"  # "Tell me where it is" and 「他にもください」 ask for a deed.
    if previous.act == "offer" and found == "permission":
        found = "offer"
    if previous.negative and found in ("question", "approval", "more", "offer"):
        return "negative-offer" if found == "offer" else "negative-question"
    return found


def _echo_japanese(question: str, positive: bool) -> str | None:
    """「ご予約はありませんか」 gives 「はい、ありません。」 or 「いいえ、あります。」"""
    match = _JAPANESE_QUESTION.fullmatch(question)
    if not match:
        return None
    stem = match["stem"]
    if stem.endswith(("ではあり", "じゃあり", "ではござい", "では", "じゃ")):
        return "そうです。" if positive else "そうではありません。"
    particles = [word for word in split_words(question, "ja") if {"格助詞", "係助詞"} & set(word.tags)]
    verb = stem[max((word.end for word in particles if word.end <= len(stem)), default=0) :].lstrip("、")
    if "ません" not in question[len(stem) :]:
        if verb:  # Only the bare ないです has a positive that needs no conjugating.
            return None if positive else f"はい、{verb}ないです。"
        verb = "あり"
    if positive:
        return f"いいえ、{verb}{'ました' if match['past'] else 'ます'}。"
    return f"はい、{verb}ません{match['past'] or ''}。"


def _echo_english(question: str, role: Role, positive: bool) -> str | None:
    """The answer to "Don't you have a room?" is "No, we don't" or "Yes, we do"."""
    match = next(filter(None, (pattern.match(question) for pattern in _ENGLISH_QUESTIONS)), None)
    if not match:
        return None
    swaps = {"you": "we" if role == "staff" else "I", "i": "you", "we": "you", "this": "it", "that": "it"}
    subject, verb = swaps.get(match["subject"].lower(), match["subject"].lower()), match["verb"].lower()
    if (subject, verb) == ("I", "are"):
        return "Yes, I am." if positive else "No, I'm not."
    verb = {("I", "were"): "was", ("you", "was"): "were"}.get((subject, verb), verb)
    if positive:
        verb = {"ca": "can", "wo": "will"}.get(verb, verb)
        return f"Yes, {subject} {verb}."
    return f"No, {subject} {verb}n't."


def _key(text: str) -> str:
    """Punctuation counts for nothing, except that "Okay?" is not "Okay."."""
    text = normalise(text).lower()
    asks = text.endswith("?") and not text.endswith("か?")
    return _NOT_SPELLING.sub("", text) + "?" * asks


@cache
def _answers(language: Language) -> dict[str, Mapping[str, str]]:
    entries = _data()["answers"][language]
    return {_key(wording): entry["means"] for entry in entries for wording in entry["says"].split("|")}


@cache
def _data() -> Any:
    return yaml.load(Path(__file__).with_suffix(".yaml").read_text("utf-8"), yaml.BaseLoader)
