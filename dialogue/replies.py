"""Recognising words that are meant for the device, and not for the other person."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import get_args

from tsuyaku.dialogue.events import Command
from tsuyaku.dialogue.phrasebook.builtin import read_yaml, wordings
from tsuyaku.dialogue.phrasebook.gist import tidy
from tsuyaku.models.recognition import Recognition
from tsuyaku.models.text.language import Language
from tsuyaku.models.text.sounds import sound_of

Reply = Command | int  # A number picks an option.

_LONGEST_MISHEARING = 9  # Letters of sound. A longer transcript is not a short reply misheard.
_NEAR_ENOUGH = 4.0  # Nats by which a reply may trail the free transcript.
_CLEAR_LEAD = 4.0  # Nats by which a yes or a choice must lead every other reply.
_PLEASE = re.compile(r"\bplease\b", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class ReplyWords:
    wordings: Mapping[Reply, tuple[str, ...]]
    by_sound: Mapping[str, Reply]
    correction: re.Pattern[str]
    padding: re.Pattern[str]
    opposites: tuple[tuple[str, ...], ...]


@cache
def reply_words(language: Language) -> ReplyWords:
    listed = read_yaml(Path(__file__).with_suffix(".yaml"))[language]
    replies: dict[Reply, tuple[str, ...]] = {name: wordings(listed[name]) for name in get_args(Command)}
    replies |= dict(enumerate(map(wordings, listed["choices"])))
    edge = r"\b" if language == "en" else ""
    return ReplyWords(
        replies,
        {_key(text, language): reply for reply, texts in replies.items() for text in texts},
        re.compile(listed["correction"], re.IGNORECASE),
        re.compile(rf"{edge}(?:{listed['padding']}){edge}|[\W_]", re.IGNORECASE),
        tuple(tuple(group.split()) for group in listed["opposites"]),
    )


def read_reply(text: str, language: Language) -> Reply | None:
    return reply_words(language).by_sound.get(_key(text, language))


def listen_for_reply(recognition: Recognition, wanted: Collection[Reply]) -> Reply | None:
    """A word of one syllable is often misspelt, so the replies that would make sense are scored as well.

    Whisper leans towards はい, and a reply that releases a translation cannot be taken back. Those must
    therefore lead the others clearly, even when they are what it wrote.
    """
    language = recognition.language
    written = read_reply(recognition.text, language)
    if written is not None and (written not in wanted or not _releases(written)):
        return written if written in wanted else None
    if recognition.score is None or not is_short(recognition):
        return written
    stop = "。" if language == "ja" else "."
    tried = [(reply, text + stop) for reply in wanted for text in reply_words(language).wordings[reply][:2]]
    free, *scores = recognition.score([recognition.text, *(text for _, text in tried)])
    scored = list(zip(scores, (reply for reply, _ in tried), strict=True))
    score, best = (free, written) if written is not None else max(scored, key=lambda pair: pair[0])
    lead = score - max(other for other, reply in scored if reply != best)
    if _releases(best):
        return best if score > free - _NEAR_ENOUGH / 2 and lead > _CLEAR_LEAD else None
    return best if score > free - _NEAR_ENOUGH else None


def is_short(recognition: Recognition) -> bool:
    """Whether it could be a reply of one word, misheard."""
    return len(sound_of(recognition.text, recognition.language)) <= _LONGEST_MISHEARING


def _releases(reply: Reply) -> bool:
    return reply in ("yes", "anyway") or isinstance(reply, int)


def _key(text: str, language: Language) -> str:
    return sound_of(_PLEASE.sub("", tidy(text, language)), language)
