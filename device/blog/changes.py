"""An author's corrections to an entry."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import get_args

from tsuyaku.blog_export.entry import Answer, Entry, Topic
from tsuyaku.blog_export.transcript import recaption
from tsuyaku.device.blog.intake import checked_line, checked_text
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.mood import MOODS, Mood

_MOST_KEYWORDS = 20


@dataclass(frozen=True, slots=True)
class Changes:
    """What is None stays. `pictures` are names or searches, as `Blog.find_pictures` takes them.

    An empty answer removes it. `remove` holds the `file` of each photo, video or recording to delete.
    """

    title: str | None = None
    text: str | None = None
    keywords: Sequence[str] | None = None
    mood: Mood | None = None
    pictures: Sequence[str] | None = None
    answers: Mapping[Topic, str] = field(default_factory=dict)
    remove: Sequence[str] = ()


def apply(changes: Changes, entry: Entry) -> Entry:
    """All but the pictures. Nothing is yet worked out afresh."""
    named = ("title", "text", "keywords", "mood", "pictures")
    entry = replace(
        entry, corrected=entry.corrected | {each for each in named if getattr(changes, each) is not None}
    )
    if changes.title is not None:
        if not (title := checked_line(changes.title, "the title", 200)):
            raise TsuyakuError("the title is empty")
        entry = replace(entry, title=title)
    if changes.text is not None:
        text = checked_text(changes.text)
        entry = replace(entry, text=text, captions=recaption(entry.captions, entry.text, text))
    if changes.keywords is not None:
        entry = replace(entry, keywords=_keywords(changes.keywords))
    if changes.mood is not None:
        if changes.mood not in MOODS:
            raise TsuyakuError(f"there is no mood {changes.mood!r}; there are {', '.join(MOODS)}")
        entry = replace(entry, mood=changes.mood, mood_sure=True)
    for topic, answer in changes.answers.items():
        entry = _answered(entry, topic, checked_line(answer, "an answer", 1000))
    for file in changes.remove:
        entry = _without(entry, file)
    return entry


def _keywords(given: Sequence[str]) -> tuple[str, ...]:
    lines = (checked_line(each, "a keyword", 60) for each in given)
    keywords = tuple({line.casefold(): line for line in lines if line}.values())
    if len(keywords) > _MOST_KEYWORDS:
        raise TsuyakuError(f"an entry takes at most {_MOST_KEYWORDS} keywords, not {len(keywords)}")
    return keywords


def _answered(entry: Entry, topic: Topic, text: str) -> Entry:
    if topic not in get_args(Topic):
        raise TsuyakuError(f"there is no question {topic!r}; there are {', '.join(get_args(Topic))}")
    texts = {answer.topic: answer.text for answer in entry.answers}
    captions = recaption(entry.captions, texts.get(topic, ""), text)
    answers = tuple(Answer(each, said) for each, said in (texts | {topic: text}).items() if said)
    return replace(entry, answers=answers, captions=captions)


def _without(entry: Entry, file: str) -> Entry:
    own = entry.media_of("recording", "video", "clip", "photo")
    gone = next((each for each in own if file in (each.file, each.file.split("/")[-1])), None)
    if gone is None:
        known = ", ".join(each.file.split("/")[-1] for each in own) or "none"
        raise TsuyakuError(f"entry {entry.id} has no photo or recording {file!r}; it has {known}")
    captions = () if gone.kind in ("recording", "video") else entry.captions
    return replace(entry, media=tuple(each for each in entry.media if each != gone), captions=captions)
