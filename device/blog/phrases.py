"""Hearing a request for a blog, the end of a message, and the answers to the robot's questions."""

import re
from functools import cache
from pathlib import Path
from typing import Any

from tsuyaku.dialogue.events import Command
from tsuyaku.dialogue.replies import listen_for_reply, read_reply
from tsuyaku.models.mood.word_lists import read_lists
from tsuyaku.models.recognition import Recognition
from tsuyaku.models.text.language import Language

_LONGEST_REQUEST = 90  # characters
_NEAR_ENOUGH = 3.0  # Nats by which "blog" may trail the word that was written.


def words(language: Language) -> Any:
    return read_lists(Path(__file__).with_name("words.yaml"))[language]


def asks_for_blog(recognition: Recognition) -> bool:
    """One pattern match, for any turn that is not nearly a request. "I write a blog" is not one."""
    language, text = recognition.language, recognition.text
    request = _matches("request", text, language) if len(text) <= _LONGEST_REQUEST else None
    if request is None:
        return False
    noun = request["noun"]
    if _matches("blog", noun, language):
        return True
    if recognition.score is None or not _matches("near", noun, language):
        return False
    before, _, after = text.rpartition(noun)
    written, meant = recognition.score([text, before + words(language)["spelling"] + after])
    return meant > written - _NEAR_ENOUGH


def split_ending(text: str, language: Language) -> tuple[str, bool]:
    """The text without a closing "that's all", and whether it had one."""
    ending = _pattern("done", language).search(text)
    return (text[: ending.start()].rstrip(" ,、"), True) if ending else (text, False)


def read_command(recognition: Recognition) -> Command | None:
    """Taken at its word: during a message, a short sentence must not be bent into a command."""
    reply = read_reply(recognition.text, recognition.language)
    return reply if isinstance(reply, str) else None


def is_skip(text: str, language: Language) -> bool:
    return _matches("skip", text, language) is not None


def read_answer(recognition: Recognition) -> Command | None:
    """To a yes-or-no question."""
    if _matches("refuse", recognition.text, recognition.language):
        return "no"
    if _matches("agree", recognition.text, recognition.language):
        return "yes"
    reply = listen_for_reply(recognition, ("yes", "no", "cancel", "repeat"))
    return reply if isinstance(reply, str) else None


def _matches(name: str, text: str, language: Language) -> re.Match[str] | None:
    bare = ("" if language == "ja" else " ").join(re.findall(r"[\w']+", text))
    return _pattern(name, language).fullmatch(bare)


@cache
def _pattern(name: str, language: Language) -> re.Pattern[str]:
    return re.compile(words(language)[name].replace("\n", ""), re.IGNORECASE)
