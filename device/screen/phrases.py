"""Browsing the phrasebook by touch, and filling a phrase's slots."""

import re
import time
from dataclasses import dataclass, field
from itertools import groupby

from aiohttp import web

from tsuyaku.device.interpreter import Interpreter
from tsuyaku.device.screen.exchange import Worker, answer, read_json
from tsuyaku.dialogue.events import Heard, Told
from tsuyaku.dialogue.hypotheses import Hypothesis, Part
from tsuyaku.dialogue.interpreting import Venue
from tsuyaku.dialogue.phrasebook.book import Phrasebook
from tsuyaku.dialogue.phrasebook.names import find_names
from tsuyaku.dialogue.phrasebook.phrase import Phrase, Sentence, Term, Value, slot_type
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.text.language import LANGUAGES, Language
from tsuyaku.models.text.quantities import Quantity, as_kind
from tsuyaku.models.text.quantities.clock import date_value
from tsuyaku.models.text.words import normalise, split_words
from tsuyaku.models.translation.transliteration import romanise, to_kana

_LONGEST_VALUE = 60
_OWN_TITLE = {"ja": "この窓口のフレーズ", "en": "At this desk"}


@dataclass(frozen=True, slots=True)
class Tapped:
    """A phrase, with what was entered for each of its slots."""

    phrase: str
    language: Language
    values: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Card:
    """A phrase as the page shows it, with `<slots>` still open."""

    id: str
    ja: str
    en: str

    @classmethod
    def of(cls, phrase: Phrase) -> "Card":
        return cls(phrase.id, phrase.ja[0], phrase.en[0])


def tap(interpreter: Interpreter, tapped: Tapped) -> list[object]:
    """On the worker. Nothing was misheard, so it is said with no question."""
    language, now = tapped.language, time.monotonic()
    part = Part.of(sentence_for(tapped, interpreter.parts.phrasebook), language)
    context, venue = interpreter.conversation.context, _venue(interpreter)
    if context.question and context.question.about.language == language:
        # The tap replaces those words, even with a meaning that the speaker has just said no to.
        interpreter.conversation.handle(Told("cancel", now))
    # A spoken "yes" that follows is translated by what it answers, so the history needs this turn too.
    analysis = interpreter.parts.analyser.analyse(
        part.meaning, language, role=venue.role_of(language), history=context.history, venue_scene=venue.scene
    )
    hypothesis = Hypothesis(language, (part,), 1.0)
    return interpreter.handle(Heard(language, part.meaning, (hypothesis,), now, analysis=analysis.turn))


def sentence_for(tapped: Tapped, book: Phrasebook) -> Sentence:
    phrase = book.phrases.get(tapped.phrase)
    if phrase is None:
        raise TsuyakuError("that phrase is not in the phrasebook")
    values = []
    for slot in phrase.slots:
        entered = normalise(tapped.values.get(slot, "")).strip()
        value = (
            _value(entered, slot_type(slot), tapped.language, book)
            if len(entered) <= _LONGEST_VALUE
            else None
        )
        if value is None:
            raise TsuyakuError(f"that does not fit <{slot}>")
        values.append(value)
    return Sentence(phrase, tuple(values))


def _value(entered: str, kind: str, language: Language, book: Phrasebook) -> Value | None:
    if kind in book.terms:
        for term in book.terms[kind]:
            if entered == normalise(term.wordings(language)[0]):
                return term
        return _name(entered, language) if kind == "name" else None
    if kind == "time":
        return Quantity(kind, entered) if re.fullmatch(r"([01][0-9]|2[0-3]):[0-5][0-9]", entered) else None
    if kind == "date":
        date = re.fullmatch(r"([0-9]{1,2})-([0-9]{1,2})", entered)
        value = date_value(int(date[1]), int(date[2])) if date else None
        return Quantity(kind, value) if value else None
    if re.fullmatch(r"[A-Z]?[0-9]{1,15}(\.[0-9]{1,2}|[A-Z])?", entered):
        return as_kind(Quantity("number", entered), kind)
    return None


def _name(entered: str, language: Language) -> Term | None:
    """A name in kanji is taken only if its reading is known. Any other is spelled out by its sound."""
    for span, name in find_names(entered, split_words(entered, language), language):
        if span == (0, len(entered)):
            return name
    if re.fullmatch(r"[A-Za-z]+([ '-][A-Za-z]+)*", entered):
        return Term(("・".join(map(to_kana, entered.split())),), (entered,))
    if re.fullmatch(r"[ぁ-ゖァ-ヺー]+([ ・][ぁ-ゖァ-ヺー]+)*", entered):
        return Term((entered,), (" ".join(romanise(each).title() for each in re.split("[ ・]", entered)),))
    return None


def _venue(interpreter: Interpreter) -> Venue:
    venue = interpreter.parts.settings.venue
    return Venue(venue.scene, venue.staff_language)


class PhraseRoutes:
    def __init__(self, interpreter: Interpreter, worker: Worker) -> None:
        self._parts, self._venue, self._worker = interpreter.parts, _venue(interpreter), worker

    def routes(self) -> list[web.RouteDef]:
        return [
            web.get("/api/scenes", self._scenes),
            web.get("/api/scenes/{scene}/{language:ja|en}", self._scene),
            web.get("/api/slots/{kind}", self._slot),
            web.post("/api/sentence", self._sentence),
        ]

    async def _book(self) -> Phrasebook:
        """On the worker, because after an import this builds it anew."""
        return await self._worker.do(lambda: self._parts.phrasebook)

    async def _scenes(self, _: web.Request) -> web.Response:
        book = await self._book()
        ordered = sorted(book.scenes, key=lambda scene: scene != self._venue.scene)
        return answer([{"id": scene, **book.titles[scene]} for scene in ordered])

    async def _scene(self, request: web.Request) -> web.Response:
        """Its sections, with the phrases that this side of the desk says."""
        book, scene = await self._book(), request.match_info["scene"]
        if scene not in book.scenes:
            raise web.HTTPNotFound(text="there is no such scene")
        role = self._venue.role_of("ja" if request.match_info["language"] == "ja" else "en")
        phrases = [phrase for phrase in book.browse(scene) if phrase.by in (None, role)]
        sections = groupby(phrases, lambda phrase: f"{scene}/{phrase.task}/{phrase.subtask}")
        return answer(
            [
                {**book.titles.get(name, _OWN_TITLE), "phrases": [Card.of(phrase) for phrase in section]}
                for name, section in sections
            ]
        )

    async def _slot(self, request: web.Request) -> web.Response:
        """The values to choose from. A quantity has none."""
        terms = (await self._book()).terms.get(request.match_info["kind"], ())
        return answer([{"ja": term.ja[0], "en": term.en[0]} for term in terms])

    async def _sentence(self, request: web.Request) -> web.Response:
        """What a tap would say, for its speaker to see first."""
        tapped = await read_json(request, Tapped)
        sentence = await self._worker.do(lambda: sentence_for(tapped, self._parts.phrasebook))
        return answer({language: sentence.text(language) for language in LANGUAGES})
