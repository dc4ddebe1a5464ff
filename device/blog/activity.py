"""Making an entry by voice.

    idle → message → answer (for each follow-up question) → making → consent → idle
              ↕ discard ("cancel" is asked about, since it could be a mishearing)

Each utterance is saved before it is recognised, and recognised while the visitor goes on, so that little
is left to do when they stop. Silence moves every stage on, and never publishes or deletes.
"""

import secrets
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from tsuyaku.blog_export.entry import Topic
from tsuyaku.blog_export.questions import question
from tsuyaku.device.blog import phrases
from tsuyaku.device.blog.events import BlogProgress, EndMessage, Stage, StartBlog
from tsuyaku.device.blog.message import vocabulary
from tsuyaku.device.blog.service import Blog, NothingSaidError
from tsuyaku.device.blog.settings import BlogSettings
from tsuyaku.device.blog.take import Take
from tsuyaku.device.notices import Failed, Gesture
from tsuyaku.device.parts import Parts
from tsuyaku.dialogue.events import Ask, Chosen, Command, Left, Say, Spoke, Tick, Told
from tsuyaku.models.audio.endpointing import Utterance
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.recognition import Hints, Recognition
from tsuyaku.models.text.language import Language

_AFTER_AN_ANSWER = 1.5  # Seconds of silence.
_YES_OR_NO: tuple[Command, ...] = ("yes", "no")

Actions = list[object]


@dataclass(frozen=True, slots=True)
class _Said:
    text: str
    language: Language
    utterance: Utterance | None
    command: Command | None


def create_activity(parts: Parts, settings: BlogSettings) -> "BlogActivity":
    return BlogActivity(Blog(parts, settings), settings, parts)


class BlogActivity:
    def __init__(self, blog: Blog, settings: BlogSettings, parts: Parts) -> None:
        self.blog = blog
        self.stage: Stage = "idle"
        self._parts, self._settings, self._timing = parts, settings, parts.settings.conversation
        self._language: Language = "en"
        self._take: Take
        self._topics: list[Topic] = []  # Still to be answered. The first has been asked.
        self._prompt: Say | Ask
        self._asked_again = False
        self._visit = secrets.token_hex(8)
        self._quiet_since: float | None = None
        self._patience = self._timing.visit_seconds  # Seconds of silence after which the stage moves on.

    @property
    def active(self) -> bool:
        return self.stage != "idle"

    def hints(self, seconds: float) -> Hints:
        return Hints(self._language, vocabulary=vocabulary(self._parts) if self.stage == "message" else {})

    def record(self, utterance: Utterance) -> Sequence[object] | None:
        self._quiet_since = None
        if self.stage in ("message", "answer"):
            return self._guarded(partial(self._save, utterance)) or None
        return self._guarded(self._make) if self.stage == "making" else None

    def understand(self, recognition: Recognition, utterance: Utterance | None, at: float) -> object | None:
        if not self.active:
            is_wanted = self._settings.by_voice and phrases.asks_for_blog(recognition)
            return StartBlog(recognition.language) if is_wanted else None
        read = phrases.read_answer if self.stage in ("discard", "consent") else phrases.read_command
        return _Said(recognition.text, recognition.language, utterance, read(recognition))

    def handle(self, event: object) -> Sequence[object]:
        if isinstance(event, Tick):
            self._quiet_since = event.at if self._quiet_since is None else self._quiet_since
            if event.at - self._quiet_since < self._patience:
                return []
        if isinstance(event, Left) or (isinstance(event, Tick) and not self.active):
            self._visit = secrets.token_hex(8)  # Whoever speaks next is somebody else.
        self._quiet_since = None
        if not self.active:
            return self._start(event) if isinstance(event, StartBlog) else []
        return self._guarded(partial(self._react, event))

    def _react(self, event: object) -> Actions:
        match event:
            case Spoke():
                self._take.start_camera()  # Not before the visitor has been told.
            case Left():
                return self._leave()
            case Tick() if self.stage == "making":
                return self._make()
            case Tick() if self.stage == "consent":
                return self._unanswered()
            case Tick() | EndMessage() if self.stage in ("message", "answer", "discard"):
                return self._move_on()
            case Told(command):
                return self._obey(command)
            case Chosen(index) if self.stage in ("discard", "consent") and index in (0, 1):
                return self._obey(_YES_OR_NO[index])
            case _Said() if self.stage in ("message", "answer"):
                return self._hear(event)
            case _Said(command=command) if self.stage != "making":
                return self._obey(command) if command else self._ask_again()
        return []

    def _start(self, event: StartBlog) -> Actions:
        sources = self.blog.begin(author=event.author, visit=self._visit, language=event.language)
        self._take, self._language, self._topics = Take(sources, self._settings), event.language, []
        warning = [self._say(self._settings.capture)] if self._settings.camera else []
        progress, invitation = self._enter("message", self._say("invite"))
        return [progress, *warning, invitation]

    def _save(self, utterance: Utterance) -> Actions:
        self._take.save(utterance, next(iter(self._topics), None))
        return []

    def _hear(self, said: _Said) -> Actions:
        text, is_done = phrases.split_ending(said.text, said.language)
        is_answer = self.stage == "answer"
        is_skip = is_answer and (said.command in _YES_OR_NO or phrases.is_skip(text, said.language))
        if not is_done and said.command in ("cancel", "repeat"):
            self._take.drop(said.utterance)
            return self._obey(said.command)
        if is_skip or not text:
            self._take.drop(said.utterance)
            return self._move_on()
        self._take.keep(text, said.language, said.utterance, next(iter(self._topics), None))
        self._patience = _AFTER_AN_ANSWER if is_answer else self._settings.silence
        return self._move_on() if is_done or self._take.is_full else []

    def _obey(self, command: Command) -> Actions:
        entry = self._take.sources.id
        match self.stage, command:
            case "making", _:
                return []
            case _, "repeat" | "slower":
                return [self._prompt]
            case "consent", "yes" | "no" | "cancel":
                self.blog.publish(entry, command == "yes")
                return self._end("published" if command == "yes" else "kept", entry)
            case "discard", "yes":
                return self._discard("discarded")
            case "discard", "no":
                return self._ask_topic() if self._topics else self._enter("message", self._say("resume"))
            case "message" | "answer", "cancel":
                return (
                    self._enter("discard", self._ask("discard"))
                    if self._take.has_message
                    else self._discard("discarded")
                )
            case "message" | "answer", "yes" | "no":
                return self._move_on()
        return []

    def _move_on(self) -> Actions:
        take = self._take
        if not take.has_message:
            return self._discard("nothing")
        if take.is_full or self.stage == "discard":
            self._topics = []
        else:
            self._topics = (
                self._topics[1:] if self._topics else self.blog.questions(take.text, self._language)
            )
        if self._topics:
            return self._ask_topic()
        progress, thanks = self._enter("making", self._say("making"))
        self._patience = 0  # It is made at the next tick, which comes once the thanks have been said.
        return [progress, *[self._say("full")] * take.is_full, thanks]

    def _make(self) -> Actions:
        take = self._take
        take.wait_for_camera()
        try:
            entry = self.blog.make(take.sources, take.heard)
        except NothingSaidError:
            return self._end("nothing")
        take.sources.close()
        progress, consent = self._enter("consent", self._ask("consent"))
        faults = [Failed(take.camera_fault)] if take.camera_fault else []
        comment = Say(entry.comment_text, self._language, purpose="notice")
        return [*faults, progress, Gesture(entry.comment.gesture, entry.mood), comment, consent]

    def _ask_topic(self) -> Actions:
        return self._enter("answer", Ask(question(self._topics[0], self._language), self._language))

    def _ask_again(self) -> Actions:
        if self._asked_again:
            return self._unanswered() if self.stage == "consent" else self._obey("no")
        self._asked_again = True
        return [self._prompt]

    def _unanswered(self) -> Actions:
        """The visitor may have answered on the screen instead."""
        entry = self.blog.entry(self._take.sources.id)
        return self._end("published" if entry.published else "kept", entry.id)

    def _leave(self) -> Actions:
        """The next visitor should not wait for this one's entry, so it is left for `finish`."""
        if self.stage != "consent" and not self._take.has_message:
            return self._discard(None)
        return self._end(None)

    def _discard(self, words: str | None) -> Actions:
        self._take.wait_for_camera()
        self.blog.delete(self._take.sources.id)
        return self._end(words)

    def _end(self, words: str | None, entry: int | None = None) -> Actions:
        self._take.sources.close()
        self.stage, self._patience = "idle", self._timing.visit_seconds
        return [BlogProgress("idle", entry), *([self._say(words)] if words else [])]

    def _enter(self, stage: Stage, prompt: Say | Ask) -> Actions:
        self.stage, self._prompt, self._asked_again = stage, prompt, False
        self._patience = self._timing.answer_seconds
        return [BlogProgress(stage, self._take.sources.id), prompt]

    def _guarded(self, step: Callable[[], Actions]) -> Actions:
        """Whatever goes wrong, the device goes back to interpreting, and what was saved stays."""
        try:
            return step()
        except TsuyakuError as error:
            return [Failed(str(error)), *self._end("later")]
        except Exception:
            self._end(None)
            raise

    def _say(self, name: str) -> Say:
        return Say(phrases.words(self._language)[name], self._language, purpose="notice")

    def _ask(self, name: str) -> Ask:
        words = phrases.words(self._language)
        return Ask(words[name], self._language, tuple(words["options"]))
