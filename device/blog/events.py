"""What the blog's activity is told, and what it publishes. Nothing published carries a visitor's words."""

from dataclasses import dataclass
from typing import Literal

from tsuyaku.models.text.language import Language

Stage = Literal["idle", "message", "answer", "discard", "making", "consent"]


@dataclass(frozen=True, slots=True)
class StartBlog:
    """The blog button, or a spoken request."""

    language: Language
    author: str = ""


@dataclass(frozen=True, slots=True)
class EndMessage:
    """The button that says "that's all"."""


@dataclass(frozen=True, slots=True)
class BlogProgress:
    """At "consent" the entry can be read. At "idle", `entry` is the one just finished, if there is one."""

    stage: Stage
    entry: int | None = None
