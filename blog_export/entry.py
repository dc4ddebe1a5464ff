"""A blog entry and its parts."""

import re
from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from tsuyaku.models.mood import Mood
from tsuyaku.models.text.language import Language

MediaKind = Literal["recording", "video", "clip", "photo", "picture", "tune"]
Topic = Literal["where", "who", "best"]

# What XML cannot hold, what a terminal would obey, and what turns the rest of a line round.
_UNSAFE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufeff\ufffe\uffff]")


@dataclass(frozen=True, slots=True)
class Media:
    """`file` is relative to the blog's media folder. A clip is a video that is not the message itself."""

    kind: MediaKind
    file: str
    caption: str = ""
    credit: str = ""
    width: int = 0
    height: int = 0
    name: str = ""  # Of a picture or song in the gallery.


@dataclass(frozen=True, slots=True)
class Caption:
    """Seconds into the recording."""

    start: float
    end: float
    text: str


@dataclass(frozen=True, slots=True)
class Translated:
    text: str
    sure: bool


@dataclass(frozen=True, slots=True)
class Quote:
    text: str
    source: str
    direct: bool


@dataclass(frozen=True, slots=True)
class Answer:
    """To one of the robot's follow-up questions."""

    topic: Topic
    text: str


@dataclass(frozen=True, slots=True)
class Comment:
    """What the robot says. A page shows `recall` only while a related entry is published."""

    sympathy: str = ""
    gesture: str = "nod"
    tune_reason: str = ""
    recall: str = ""


@dataclass(frozen=True, slots=True)
class Entry:
    """`corrected` names the fields that the author has set, which later edits leave alone."""

    id: int
    uuid: str
    created: datetime
    updated: datetime
    language: Language
    text: str
    author: str = ""
    published: bool = False
    title: str = ""
    lead: str = ""
    keywords: tuple[str, ...] = ()
    mood: Mood = "normal"
    mood_sure: bool = True
    translation: tuple[Translated, ...] = ()
    quotes: tuple[Quote, ...] = ()
    answers: tuple[Answer, ...] = ()
    captions: tuple[Caption, ...] = ()
    media: tuple[Media, ...] = ()
    comment: Comment = Comment()
    related: tuple[int, ...] = ()
    corrected: frozenset[str] = frozenset()

    @property
    def whole_text(self) -> str:
        return "\n".join([self.text, *(answer.text for answer in self.answers)])

    @property
    def comment_text(self) -> str:
        parts = (self.comment.sympathy, self.comment.recall, self.comment.tune_reason)
        return spacing(self.language).join(filter(None, parts))

    def media_of(self, *kinds: MediaKind) -> list[Media]:
        return [each for each in self.media if each.kind in kinds]


def spacing(language: Language) -> str:
    """What stands between sentences."""
    return "" if language == "ja" else " "


def printable(text: str) -> str:
    """With one kind of line break, and no control characters."""
    return _UNSAFE.sub("", re.sub("\r\n?|[\x0b\x0c\x85\u2028\u2029]", "\n", text))


def one_line(text: str) -> str:
    return " ".join(printable(text).split())
