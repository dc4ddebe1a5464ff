"""An entry's sources, listened to and put together as one message."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from tsuyaku.blog_export.entry import Answer, Caption, Topic, spacing
from tsuyaku.blog_export.transcript import tidy_speech, tidy_writing, time_captions
from tsuyaku.device.blog.sources import Source
from tsuyaku.device.parts import Parts
from tsuyaku.models.audio import RATE
from tsuyaku.models.audio.endpointing import Utterance
from tsuyaku.models.audio.files import read_audio, read_utterances
from tsuyaku.models.inference import Floats
from tsuyaku.models.recognition import Hints
from tsuyaku.models.text.language import Language, detect_language

_SILENCE = 0.7  # Seconds that end an utterance. Short ones keep the captions in step.
_GAP = RATE // 4  # Samples between the parts of a recording.


@dataclass(frozen=True, slots=True)
class Spoken:
    """An utterance as it was recognised. Times are seconds into its file."""

    text: str
    language: Language
    start: float
    end: float
    pauses: tuple[float, ...] = ()

    @classmethod
    def of(cls, text: str, language: Language, utterance: Utterance, start: float = 0.0) -> "Spoken":
        pauses = tuple(start + pause for pause in utterance.pauses)
        return cls(text, language, start, start + utterance.seconds, pauses)


@dataclass(slots=True)
class Message:
    """`sounds` are the files that make up the recording, in order."""

    texts: dict[Topic | None, str] = field(default_factory=dict)
    captions: list[Caption] = field(default_factory=list)
    sounds: list[Source] = field(default_factory=list)

    @property
    def text(self) -> str:
        return self.texts.get(None, "").strip()

    @property
    def answers(self) -> tuple[Answer, ...]:
        return tuple(
            Answer(topic, text.strip()) for topic, text in self.texts.items() if topic and text.strip()
        )

    def recording(self) -> Iterator[Floats]:
        for source in self.sounds:
            yield from read_audio(source.path)
            yield np.zeros(_GAP, np.float32)

    def append(self, topic: Topic | None, text: str) -> None:
        self.texts[topic] = self.texts.get(topic, "") + text


def listen(
    sources: Sequence[Source], parts: Parts, language: Language | None, heard: Mapping[Path, Spoken]
) -> Message:
    """`heard` holds the utterances that were recognised as they came, which saves doing it again."""
    message, offset, likely = Message(), 0.0, language
    for source in sources:
        if source.kind == "text":
            text = source.path.read_text(encoding="utf-8")
            tidied = tidy_writing(text, language or detect_language(text), parts.analyser)
            message.texts[source.topic] = f"{message.texts.get(source.topic, '').strip()}\n\n{tidied}\n\n"
        elif source.kind in ("utterance", "audio", "video"):
            known = heard.get(source.path)
            speech = (
                [known]
                if known
                else list(_recognise(source, parts, Hints(language, likely, vocabulary(parts))))
            )
            for each in speech:
                if text := tidy_speech(each.text, each.language, parts.analyser):
                    message.append(source.topic, text + spacing(each.language))
                    pauses = [offset + pause for pause in each.pauses]
                    message.captions += time_captions(
                        text, each.language, offset + each.start, offset + each.end, pauses
                    )
                    likely = each.language
            if speech or source.kind != "utterance":  # A cough is not worth keeping.
                message.sounds.append(source)
                offset += (sum(map(len, read_audio(source.path))) + _GAP) / RATE
    return message


def vocabulary(parts: Parts) -> dict[Language, list[str]]:
    """The venue's glossary: its local names are what a visitor's story is likeliest to be misheard on."""
    rows = parts.own_phrases.rows("glossary")
    return {"ja": [row.ja for row in rows], "en": [row.en for row in rows]}


def _recognise(source: Source, parts: Parts, hints: Hints) -> Iterator[Spoken]:
    for utterance in read_utterances(source.path, parts.voice_activity(), _SILENCE):
        if recognition := parts.recogniser.recognise(utterance.samples, hints):
            yield Spoken.of(recognition.text, recognition.language, utterance, utterance.start)
            hints = replace(hints, likely_language=recognition.language)
