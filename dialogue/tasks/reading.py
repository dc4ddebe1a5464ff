"""From the words of one utterance to a request and values, or to the finding that it is out of scope."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

from tsuyaku.dialogue.phrasebook.gist import gist_of
from tsuyaku.dialogue.planning.belief import MOST_UNCONFIRMED, Held
from tsuyaku.dialogue.planning.domain import REQUEST
from tsuyaku.dialogue.tasks.examples import Example, Precedent
from tsuyaku.dialogue.tasks.lexicon import Lexicon
from tsuyaku.dialogue.tasks.naming import Evidence, Label, Naming, is_other_talk, name_request
from tsuyaku.dialogue.tasks.parsed import Parsed
from tsuyaku.dialogue.tasks.similarity import ExampleIndex, Features, features_of
from tsuyaku.dialogue.tasks.situation import Situation
from tsuyaku.dialogue.tasks.spotting import Filling, Spotter
from tsuyaku.dialogue.tasks.stock import small_words
from tsuyaku.dialogue.tasks.task import Task
from tsuyaku.models.analysis import Analyser, Chunk
from tsuyaku.models.text.language import LANGUAGES, Language
from tsuyaku.models.text.words import Word, split_words

LONGEST_UTTERANCE = 400  # Characters. More is no request.
_LIKE_AN_EXAMPLE = 0.55  # The least cosine with an operator's example,
_NEAR_THE_LIKEST = 0.8  # and the least part of the cosine with the likest of all the examples.
_PLAIN_WITH_VALUES, _PLAIN_WITHOUT, _PLAIN_IF_STRANGE = 0.17, 0.35, 0.35  # Shares of the vote.
_MOST_STRANGE = 2  # Words; numbers in letters count among them.
_FUNCTION_WORDS = (("助詞",), ("助動詞",), ("接頭辞",))


@dataclass(frozen=True, slots=True)
class Reading:
    """`naming` is None when the words name no request: "for two nights" only adds to the one in hand."""

    text: str
    language: Language
    in_scope: bool = False
    naming: Naming | None = None
    filling: Filling = field(default_factory=Filling)
    certainties: Mapping[str, float] = field(default_factory=dict)
    precedents: tuple[Precedent, ...] = ()
    only_values: bool = False  # It has no words but values and the small words round them.
    strange_words: bool = False  # It has words that the task has never met, which may have mattered.
    unfinished: bool = False
    is_for_staff: bool = False  # It mentions something, such as an allergy, that a task must not drop.

    @property
    def asking(self) -> float:
        """How strongly it asks for something. Values alone do not: "tomorrow" asks for nothing."""
        return self.naming.share if self.naming else float(bool(self.precedents))

    @property
    def asks_plainly(self) -> bool:
        """Plainly enough for the kiosk to answer though nobody addressed it."""
        if self.precedents:
            return True
        if self.strange_words:
            return bool(self.filling.values) and self.asking >= _PLAIN_IF_STRANGE
        return self.asking >= (_PLAIN_WITH_VALUES if self.filling.values else _PLAIN_WITHOUT)

    @property
    def heard(self) -> dict[str, Held]:
        named = {REQUEST: Held(self.naming.request, self.naming.certainty)} if self.naming else {}
        return named | {
            slot: Held(value, min(self.certainties.get(slot, 1), MOST_UNCONFIRMED))
            for slot, value in self.filling.values.items()
        }


class Reader:
    """With no analyser it compares sentences without their dependencies, which is several times as fast."""

    def __init__(self, task: Task, analyser: Analyser | None, examples: Sequence[Example] = ()) -> None:
        self.task = task
        usable = [each for each in examples if each.fits(task)]
        self._languages = {
            language: _LanguageReader(
                task, language, analyser, [each for each in usable if each.language == language]
            )
            for language in LANGUAGES
        }

    def read(self, text: str, language: Language, situation: Situation) -> Reading:
        if len(text) > LONGEST_UTTERANCE:
            return Reading(text, language)
        return self._languages[language].read(text, situation)

    def might_be_asked(self, text: str, language: Language) -> bool:
        """A quick look, with no comparing: whether the text has a value of the task's, or only its words."""
        return len(text) <= LONGEST_UTTERANCE and self._languages[language].might_be_asked(text)

    def spotter(self, language: Language) -> Spotter:
        return self._languages[language].spotter

    def carriers(self, language: Language) -> tuple[str, ...]:
        """The words that the task's requests are made of, apart from the values."""
        return self._languages[language].carriers


class _LanguageReader:
    def __init__(
        self, task: Task, language: Language, analyser: Analyser | None, taught: Sequence[Example]
    ) -> None:
        self._task, self._language, self._analyser = task, language, analyser
        self.spotter = Spotter(task, language)
        needing = {
            slot: [name for name, each in task.requests.items() if slot in each.needs] for slot in task.slots
        }
        self._wanted_by = {slot: names[0] for slot, names in needing.items() if len(names) == 1}
        stock = small_words(language)
        carriers = [*stock.carriers, *task.entry.phrases[language]]
        cues = [cue for slot in task.slots.values() for cue in slot.entry.cues[language]]
        markers = [
            side.strip() for pattern in (*stock.negations, *cues) for side in pattern.split("{}") if side
        ]
        self._carriers = Lexicon(((each, None) for each in carriers), language)
        self._markers = Lexicon(((each, None) for each in markers), language)

        labelled: list[tuple[str, str | None]] = [(each.text, each.request) for each in taught]
        for name, request in task.requests.items():  # Offered a request by its title, people say that back.
            labelled += [(text, name) for text in (*request.examples[language], request.title[language])]
        labelled += [(text, None) for text in (*task.entry.outside[language], *stock.outside)]
        parsed = [(self.spotter.parse(text), request) for text, request in labelled]
        self._index = ExampleIndex[Label](
            [
                (self._features(each, _example_chunks), request or number)
                for number, (each, request) in enumerate(parsed)
            ]
        )
        self._precedents = [
            (Precedent(example, self._fill(each, example.request, Situation()).values), each)
            for example, (each, _) in zip(taught, parsed, strict=False)
        ]
        inside = [word for each, request in parsed if request for word in each.other_words]
        everyday = {
            word.lemma for text in (*stock.carriers, *stock.outside) for word in split_words(text, language)
        }
        self._telling = {word.lemma for word in inside if word.tags[:1] not in _FUNCTION_WORDS} - everyday
        self._known = self._telling | everyday
        self.carriers = tuple(dict.fromkeys([*carriers, *markers, *(word.surface for word in inside)]))

    def might_be_asked(self, text: str) -> bool:
        words = split_words(text, self._language)
        if self._precedents or self.spotter.lexicon.find(words):
            return True
        spoken = [word for word in words if word.surface.isalpha()]
        strange = sum(map(self._is_strange, spoken))
        return strange <= _MOST_STRANGE and any(word.lemma in self._telling for word in spoken)

    def read(self, text: str, situation: Situation) -> Reading:
        parsed = self.spotter.parse(text)
        features = self._features(parsed, _chunks)
        words = _not_in(self._carriers, parsed.other_words, parsed)
        content = _not_in(self._markers, words, parsed) if parsed.spotted else words
        evidence = Evidence(
            telling_words=any(word.lemma in self._telling for word in words),
            strange_words=any(self._is_strange(word) for word in content),
            wanted_by=frozenset(
                self._wanted_by.get(each.word_class, "") for each in parsed.spotted if not each.negated
            ),
            unfit=frozenset(self._unfit(parsed)),
            any_value=bool(parsed.spotted),
            only_values=not content,
        )
        votes = self._index.vote(features)
        naming = name_request(votes, evidence, situation, self._task)
        filling = self._fill(parsed, naming.request if naming else situation.request, situation)
        has_values = bool(filling.values or filling.refused or filling.out_of_range)
        is_an_answer = bool(situation.asked or situation.belief.held) and not is_other_talk(votes)
        reading = Reading(
            text,
            self._language,
            in_scope=bool(naming) or (has_values and (not content or is_an_answer)),
            naming=naming,
            filling=filling,
            only_values=not content,
            strange_words=evidence.strange_words,
            unfinished=parsed.unfinished,
        )
        precedents = tuple(self._like(parsed, features))
        if not precedents:
            return reading
        request = precedents[0].example.request
        filling = self._fill(parsed, request, situation)
        filling.values = precedents[0].query(filling.values)
        naming = Naming(request, MOST_UNCONFIRMED, 1.0) if request else None
        return replace(reading, in_scope=True, naming=naming, filling=filling, precedents=precedents)

    def _like(self, parsed: Parsed, features: Features) -> Iterator[Precedent]:
        """The operator's examples that the utterance is like: the likest first, and then the newest."""
        if not self._precedents:
            return
        cosines: list[float] = self._index.similarities(features).round(6).tolist()
        least = max(_LIKE_AN_EXAMPLE, _NEAR_THE_LIKEST * max(cosines))
        for cosine, row in sorted(zip(cosines, range(len(self._precedents)), strict=False), reverse=True):
            if cosine < least:
                return
            precedent, its = self._precedents[row]
            ours, theirs = (gist_of(each.without_values, self._language) for each in (parsed, its))
            # A reply with no request is not read back first, so it needs all of the example's meaning.
            means_the_same = precedent.example.request or theirs.words <= ours.words
            if means_the_same and ours.negations == theirs.negations:
                yield precedent

    def _unfit(self, parsed: Parsed) -> Iterator[str]:
        for each in parsed.spotted:
            slots = {slot for slot, _ in each.meanings}
            fit = [name for name, request in self._task.domain.requests.items() if slots & set(request.slots)]
            yield from self._task.requests.keys() - fit if fit else ()

    def _is_strange(self, word: Word) -> bool:
        return word.lemma not in self._known and word.tags[:1] not in _FUNCTION_WORDS

    def _features(
        self, parsed: Parsed, parse: Callable[[Analyser, str, Language], Sequence[Chunk]]
    ) -> Features:
        chunks = parse(self._analyser, parsed.text, self._language) if self._analyser else ()
        return features_of(parsed.text, self._language, parsed.words, parsed.classes, chunks)

    def _fill(self, parsed: Parsed, request: str | None, situation: Situation) -> Filling:
        return self.spotter.fill(parsed, request, situation.asked, situation.belief.held)


def _chunks(analyser: Analyser, text: str, language: Language) -> Sequence[Chunk]:
    return analyser.analyse(text, language).chunks


_example_chunks = lru_cache(maxsize=8192)(_chunks)  # One new example does not have all the rest parsed again.


def _not_in(lexicon: Lexicon[None], words: Sequence[Word], parsed: Parsed) -> list[Word]:
    found = lexicon.find(parsed.words)
    return [word for word in words if not any(each.start <= word.start < each.end for each in found)]
