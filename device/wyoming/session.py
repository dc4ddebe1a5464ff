"""One client's events, and the answers to them."""

from collections.abc import AsyncIterator
from typing import TypeVar

from pydantic import BaseModel, ValidationError
from wyoming.asr import Transcribe, Transcript
from wyoming.audio import AudioChunk, AudioStart, AudioStop
from wyoming.event import Event
from wyoming.info import Describe
from wyoming.ping import Ping, Pong
from wyoming.tts import Synthesize

from tsuyaku.device.wyoming import limits
from tsuyaku.device.wyoming.engines import VOICE_RATE, Engines
from tsuyaku.device.wyoming.recording import Recording
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.text.language import LANGUAGES, Language, detect_language
from tsuyaku.models.text.words import normalise
from tsuyaku.models.voices import split_for_speech

Fields = TypeVar("Fields", bound=BaseModel)
_CHUNK_BYTES = 4096
_VOICE_FORMAT = (VOICE_RATE, 2, 1)


# The library's own classes take whatever they are given, so what is used of them is checked here.
class _Choice(BaseModel):
    name: str | None = None
    language: str | None = None


class _Text(BaseModel):
    text: str
    voice: _Choice | None = None
    text_format: str | None = None


class _Format(BaseModel):
    rate: int
    width: int
    channels: int


class Session:
    def __init__(self, engines: Engines) -> None:
        self._engines, self._recording = engines, Recording()
        self._language: Language | None = None

    async def answer(self, event: Event) -> AsyncIterator[Event]:
        """An event that is not known has no answer, as the protocol asks."""
        if Describe.is_type(event.type):
            yield self._engines.info.event()
        elif Ping.is_type(event.type):
            yield Pong(Ping.from_event(event).text).event()
        elif Transcribe.is_type(event.type):
            self._language = _language(_fields(event, _Choice).language)
        elif AudioStart.is_type(event.type):
            self._recording = Recording()
        elif AudioChunk.is_type(event.type):
            given = _fields(event, _Format)
            self._recording.add(AudioChunk(given.rate, given.width, given.channels, event.payload or b""))
        elif AudioStop.is_type(event.type):
            yield await self._transcript()
        elif Synthesize.is_type(event.type):
            async for each in self._speech(_fields(event, _Text)):
                yield each

    async def _transcript(self) -> Event:
        recording, language = self._recording, self._language
        self._recording, self._language = Recording(), None
        heard = await self._engines.transcribe(recording, language)
        if heard is None:
            return Transcript("").event()
        transcript = Transcript(heard.text, language=heard.language).event()
        transcript.data["confidence"] = round(heard.confidence, 3)
        return transcript

    async def _speech(self, request: _Text) -> AsyncIterator[Event]:
        """Each clause is sent as soon as it is made, and the desk may have a turn between two."""
        if len(request.text) > limits.TEXT_CHARACTERS:
            raise TsuyakuError(f"the limit for a text is {limits.TEXT_CHARACTERS:,} characters")
        if request.text_format not in (None, "text"):
            raise TsuyakuError("only plain text can be spoken")
        text, voice = normalise(request.text), request.voice or _Choice()
        language = _language(voice.name or voice.language) or detect_language(text)
        if language == "en" and detect_language(text) == "ja":
            raise TsuyakuError("the English voice cannot read Japanese")
        yield AudioStart(*_VOICE_FORMAT).event()
        for clause in split_for_speech(text) or [""]:  # Home Assistant takes its format from a chunk.
            audio = await self._engines.speak(clause, language)
            for start in range(0, len(audio), _CHUNK_BYTES):
                yield AudioChunk(*_VOICE_FORMAT, audio[start : start + _CHUNK_BYTES]).event()
        yield AudioStop().event()


def _fields(event: Event, kind: type[Fields]) -> Fields:
    try:
        return kind.model_validate(event.data)
    except ValidationError as error:
        first = error.errors()[0]
        raise TsuyakuError(f"in {event.type}, {'.'.join(map(str, first['loc']))}: {first['msg']}") from None


def _language(tag: str | None) -> Language | None:
    """Of a tag such as "en", "en-GB" or "ja_JP". None leaves it to be detected."""
    if not tag or tag == "auto":
        return None
    for language in LANGUAGES:
        if tag.lower().replace("_", "-").partition("-")[0] == language:
            return language
    raise TsuyakuError(f"the languages and voices are {' and '.join(LANGUAGES)}")
