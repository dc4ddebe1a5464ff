"""Listening for a task's phrases, in place of transcribing and then matching.

The recogniser follows a loop of the phrases that the dialogue's phase allows (Nakano et al., 2000). The words
of the free transcript may stray into the loop at a price, so one unforeseen word does not derail it. A bound
decoder always finds something, so its finding stands only if it scores and sounds near the free transcript.
"""

import math
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from rapidfuzz.distance import Indel

from tsuyaku.dialogue.hypotheses import join
from tsuyaku.dialogue.tasks.lexicon import spellings_of
from tsuyaku.dialogue.tasks.parsed import Parsed
from tsuyaku.dialogue.tasks.reading import Reader, Reading
from tsuyaku.dialogue.tasks.similarity import terms_of
from tsuyaku.dialogue.tasks.situation import Situation
from tsuyaku.dialogue.tasks.spotting import Filling
from tsuyaku.dialogue.tasks.stock import small_words
from tsuyaku.models.recognition import Followed, PhraseLoop, Recognition
from tsuyaku.models.text.language import LANGUAGES, Language
from tsuyaku.models.text.quantities import sound_alikes, spellings
from tsuyaku.models.text.sounds import sound_of

# In nats.
_STRAY = 5.0
_REPAIR = 4.0  # Two values for one slot are more often a mishearing than a change of mind.
_DENIED = 3.0
_REFUSED = 10.0  # For wanting what the free transcript refuses: "with" and "without" are close in sound.
_UNFAMILIAR = 1.5  # For each pair of words that no example has.
_LETTER = 0.2  # For each letter of sound that differs from the free transcript.
_MOST_BEHIND = 10.0  # The free transcript, not counting what strays cost.
_LEAST_ALIKE = 0.6  # In sound, to the free transcript.
_WAYS = 10
_PROMPT_WORDS, _MOST_REPEATS = 40, 2


@dataclass(frozen=True, slots=True)
class _Way:
    text: str
    filling: Filling
    score: float


class Listener:
    def __init__(self, reader: Reader) -> None:
        self.reader, self._task = reader, reader.task
        self._spelt: dict[str, list[str]] = {}
        self._familiar = {
            language: {
                pair
                for request in self._task.requests.values()
                for example in request.examples[language]
                for pair in _pairs(reader.spotter(language).parse(example))
            }
            for language in LANGUAGES
        }

    def prompt(self, language: Language, situation: Situation) -> tuple[str, ...]:
        """An example, and then values. It holds little, so those needed come first, and few words twice."""
        domain = self._task.domain
        needed = {slot for request in domain.requests.values() for slot in request.needs}
        example = self._task.requests[situation.request or next(iter(domain.requests))].examples[language][0]
        asks = [
            slot.entry.ask
            for name, slot in self._task.slots.items()
            if name in situation.asked and slot.entry.kind
        ]
        questions = [ask[language] for ask in asks if ask]  # After one of these, Whisper expects a number.
        prompt = [each.rstrip(".?!。") for each in (questions if situation.asked else [example])]
        shown = Counter(word for each in prompt for word in each.split())
        for name in sorted(self._slots(situation), key=lambda name: name not in needed):
            slot = self._task.slots[name]
            allowed = set(domain.candidates(name, situation.belief.confirmed))
            values = [value for value in slot.plain if value in allowed]
            wordings = [slot.write(value, language) for value in values[:_PROMPT_WORDS]]
            for wording in sorted(wordings, key=lambda wording: -wording.count(" ")):
                counts = [shown[word] for word in wording.split()]
                if min(counts) == 0 and max(counts) < _MOST_REPEATS:
                    prompt.append(wording)
                    shown.update(wording.split())
        return tuple(prompt[:_PROMPT_WORDS])

    def hear(self, recognition: Recognition, situation: Situation) -> Reading:
        language = recognition.language
        if any(word in recognition.text.lower() for word in small_words(language).grave):
            return Reading(recognition.text, language, is_for_staff=True)
        ways = self._ways(recognition, situation)
        text = ways[0].text if ways else recognition.text
        if situation.earlier:
            text = join([situation.earlier.rstrip(".。…,、"), text], language)
        reading = self.reader.read(text, language, situation)
        if not ways:
            return replace(reading, certainties=dict.fromkeys(reading.filling.values, recognition.confidence))
        weights = [math.exp(way.score - ways[0].score) for way in ways]
        certainties = {
            slot: sum(
                weight
                for way, weight in zip(ways, weights, strict=True)
                if way.filling.values.get(slot) == value
            )
            / sum(weights)
            for slot, value in ways[0].filling.values.items()
        }
        return replace(reading, certainties=certainties)

    def _ways(self, recognition: Recognition, situation: Situation) -> list[_Way]:
        """The readings of the audio that are made of the task's phrases, best first. None may be credible."""
        if recognition.follow is None:
            return []
        language = recognition.language
        loop = PhraseLoop(
            self._phrases(language, situation), self.prompt(language, situation), self._strays(recognition)
        )
        ways = [
            self._way(each, recognition, situation)
            for each in recognition.follow(loop)[:_WAYS]
            if _is_credible(each, loop, recognition)
        ]
        return sorted(ways, key=lambda way: -way.score)

    def _way(self, followed: Followed, recognition: Recognition, situation: Situation) -> _Way:
        text = _punctuated(followed.phrases, recognition.text, recognition.language)
        spotter = self.reader.spotter(recognition.language)
        parsed = spotter.parse(text)
        filling = spotter.fill(parsed, situation.request, situation.asked, situation.belief.held)
        refused = spotter.fill(
            spotter.parse(recognition.text), situation.request, situation.asked, ()
        ).refused
        sounds = (sound_of(each, recognition.language) for each in (text, recognition.text))
        cost = (
            _REPAIR * filling.repairs
            + _DENIED * len(filling.values.items() & situation.belief.denied)
            + _REFUSED * len(set(refused) - set(filling.refused))
            + _UNFAMILIAR * len(_pairs(parsed) - self._familiar[recognition.language])
            + _LETTER * Indel.distance(*sounds)
        )
        return _Way(text, filling, followed.log_probability - cost)

    def _slots(self, situation: Situation) -> Sequence[str]:
        asked = [slot for slot in situation.asked if slot in self._task.slots]
        if situation.request and situation.belief.held and not asked:
            return self._task.domain.requests[situation.request].slots
        return asked or list(self._task.slots)

    def _phrases(self, language: Language, situation: Situation) -> tuple[str, ...]:
        phrases = list(self.reader.carriers(language))
        for name in self._slots(situation):
            wordings = self._task.slots[name].wordings
            for value in self._task.domain.candidates(name, situation.belief.confirmed):
                for wording in wordings[value][language] if value in wordings else ():
                    if wording not in self._spelt:
                        self._spelt[wording] = spellings_of(wording, language)
                    phrases += self._spelt[wording]
        return tuple(phrases)

    def _strays(self, recognition: Recognition) -> dict[str, float]:
        """A value that was transcribed costs nothing in any phase, nor do the numbers that sound like it."""
        language = recognition.language
        values: list[str] = []
        others: list[str] = []
        for transcript in recognition.transcripts:
            parsed = self.reader.spotter(language).parse(transcript.text)
            others += parsed.text.split() if language == "en" else [word.surface for word in parsed.words]
            for each in parsed.spotted:
                if each.meanings:
                    values.append(parsed.words_of(each))
                if each.meanings and each.quantity:
                    alikes = [each.quantity, *sound_alikes(each.quantity, language)]
                    values += [text for alike in alikes for text in spellings(alike, language)]
        strays = dict.fromkeys(values, 0.0)
        return strays | {word.strip(",.?!"): _STRAY for word in others if word.strip(",.?!") not in strays}


def _is_credible(followed: Followed, loop: PhraseLoop, recognition: Recognition) -> bool:
    """The score alone cannot tell, because Whisper charges little for stopping after a word or two."""
    language = recognition.language
    charged = sum(loop.strays.get(phrase, 0) for phrase in followed.phrases if phrase not in loop.phrases)
    behind = recognition.transcripts[0].log_probability - followed.log_probability - charged
    sounds = (sound_of(text, language) for text in (join(list(followed.phrases), language), recognition.text))
    return behind <= _MOST_BEHIND and Indel.normalized_similarity(*sounds) >= _LEAST_ALIKE


def _pairs(parsed: Parsed) -> set[tuple[str, str]]:
    """Neighbouring words. Values may come in any order, so they are all one word, which may follow any."""
    terms = [
        name for _, name in terms_of(parsed.words, [(start, end, "") for start, end, _ in parsed.classes])
    ]
    return {pair for pair in pairwise(["^", *terms, "$"]) if pair[1] != "<>"}


def _punctuated(phrases: Sequence[str], transcript: str, language: Language) -> str:
    """With the free transcript's commas, which tell "no, milk" from "no milk"."""
    edge = r"\b" if language == "en" else ""
    marked, position = [], 0
    for phrase in phrases:
        pattern = re.compile(rf"{edge}{re.escape(phrase)}{edge}([,.?!、。]?)", re.IGNORECASE)
        match = pattern.search(transcript, position, position + len(phrase) + 25)
        marked.append(phrase + (match[1] if match else ""))
        position = match.end() if match else position + len(phrase) // 2
    return join(marked, language)
