"""LibreTranslate's `/translate`, `/detect` and `/languages`.

Nobody can be asked "did you mean…?" here, and most clients show `translatedText` and nothing else. So what
the device would not have spoken without a question carries its warning in that text itself.
"""

import email
import json
from dataclasses import dataclass
from functools import partial
from typing import Literal
from urllib.parse import parse_qsl

from aiohttp import web

from tsuyaku.device.interpreter import Interpreter, typed
from tsuyaku.device.parts import Parts
from tsuyaku.device.screen import limits
from tsuyaku.device.screen.exchange import Worker, answer, parse, read_body
from tsuyaku.device.screen.guard import Guard
from tsuyaku.dialogue.events import Heard
from tsuyaku.dialogue.hypotheses import Route
from tsuyaku.dialogue.prompts import prompt
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.text.language import JAPANESE_LETTER, LANGUAGES, Language, detect_language, other
from tsuyaku.models.translation.translator import LONGEST_TEXT

_NAMES = {"en": "English", "ja": "Japanese"}
_MOST_FIELDS = 16


@dataclass(frozen=True, slots=True)
class _Asked:
    q: str | list[str]
    target: Language
    source: Language | Literal["auto"] = "auto"
    format: Literal["text"] = "text"


@dataclass(frozen=True, slots=True)
class _Line:
    text: str
    route: Route | None = None  # None when it was passed through, as a blank line is.
    confidence: float = 1.0
    unchecked: bool = False


@dataclass(frozen=True, slots=True)
class _Text:
    q: str


class LibreTranslate:
    def __init__(self, parts: Parts, worker: Worker, guard: Guard) -> None:
        self._interpreter = Interpreter(parts)  # Its conversation stays empty: no request sees another's.
        self._worker, self._guard = worker, guard

    def routes(self) -> list[web.RouteDef]:
        return [
            web.post("/translate", self._translate),
            web.post("/detect", self._detect),
            web.get("/languages", self._languages),
        ]

    async def _languages(self, _: web.Request) -> web.Response:
        return answer([{"code": each, "name": _NAMES[each], "targets": LANGUAGES} for each in _NAMES])

    async def _detect(self, request: web.Request) -> web.Response:
        text = parse(await self._fields(request), _Text).q
        _check_size([text])
        return answer([_detected(text)])

    async def _translate(self, request: web.Request) -> web.Response:
        asked = parse(await self._fields(request), _Asked)
        texts = [asked.q] if isinstance(asked.q, str) else asked.q
        _check_size(texts)
        results = [await self._translate_text(text, asked) for text in texts]
        if isinstance(asked.q, str):
            return answer(results[0])
        return answer({field: [each[field] for each in results] for field in results[0]})

    async def _translate_text(self, text: str, asked: _Asked) -> dict[str, object]:
        lines = []
        for line in text.split("\n"):  # One at a time, so that the desk's turns can come between.
            source = detect_language(line) if asked.source == "auto" else asked.source
            if source == asked.target or not any(map(str.isalnum, line)):
                lines.append(_Line(line))
            else:
                lines.append(await self._worker.do(partial(self._translate_line, line, source)))
        routes = {line.route for line in lines}
        result: dict[str, object] = {
            "translatedText": "\n".join(line.text for line in lines),
            "unchecked": any(line.unchecked for line in lines),
            "route": next((route for route in ("free", "phrasebook") if route in routes), None),
            "confidence": round(min(line.confidence for line in lines), 3),
        }
        return result | ({"detectedLanguage": _detected(text)} if asked.source == "auto" else {})

    def _translate_line(self, line: str, source: Language) -> _Line:
        heard = self._interpreter.understand(typed(line, source), None, 0)
        hypotheses = heard.hypotheses if isinstance(heard, Heard) else ()
        if sure := next(filter(self._interpreter.conversation.policy.certainty.accepts, hypotheses), None):
            return _Line(sure.translation, sure.route, sure.confidence)
        # As for "translate anyway": a phrase that is only near would be a fluent way to be wrong.
        if free := next((each for each in hypotheses if each.route == "free"), None):
            text, confidence = free.translation, free.confidence
        else:
            translation = self._interpreter.parts.translator.translate(line, source)
            text, confidence = translation.text, translation.confidence
        return _Line(prompt("unchecked", other(source), translation=text), "free", confidence, unchecked=True)

    async def _fields(self, request: web.Request) -> dict[str, object]:
        body = await read_body(request)
        try:
            if request.content_type == "application/json":
                fields = json.loads(body)
            elif request.content_type == "multipart/form-data":
                fields = _multipart_fields(request.headers["Content-Type"], body)
            else:
                fields = dict(parse_qsl(body.decode(), errors="strict", max_num_fields=_MOST_FIELDS))
        except (ValueError, RecursionError):
            fields = None
        key = fields.get("api_key") if isinstance(fields, dict) else None
        self._guard.check_token(request, key if isinstance(key, str) else None)
        if not isinstance(fields, dict):
            raise TsuyakuError("the body should be a JSON object or a form, in UTF-8")
        return fields


def _multipart_fields(content_type: str, body: bytes) -> dict[object, str]:
    """What a browser's FormData and `curl -F` send."""
    form = email.message_from_bytes(f"Content-Type: {content_type}\r\n\r\n".encode() + body)
    return {
        part.get_param("name", header="Content-Disposition"): content.decode()
        for part in form.walk()
        if isinstance(content := part.get_payload(decode=True), bytes)
    }


def _check_size(texts: list[str]) -> None:
    if not texts:
        raise TsuyakuError("q: the list is empty")
    if sum(text.count("\n") + 1 for text in texts) > limits.TEXTS_A_REQUEST:
        raise TsuyakuError(f"q: the limit is {limits.TEXTS_A_REQUEST} lines in all")
    if any(len(text) > LONGEST_TEXT for text in texts):
        raise TsuyakuError(f"q: the limit is {LONGEST_TEXT:,} characters a text")


def _detected(text: str) -> dict[str, object]:
    """The confidence is the share of the letters that are in that language's script, in per cent."""
    language, letters = detect_language(text), [each for each in text if each.isalpha()]
    in_script = sum(
        bool(JAPANESE_LETTER.match(each)) if language == "ja" else each.isascii() for each in letters
    )
    return {"language": language, "confidence": round(100 * in_script / max(len(letters), 1), 1)}
