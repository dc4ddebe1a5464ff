"""Everything the taggers can say about one turn."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from pathlib import Path

from tsuyaku.models.analysis.acts import Act, ActTagger, Context, Role, Segment
from tsuyaku.models.analysis.clauses import clause_starts
from tsuyaku.models.analysis.fillers import plain_fillers
from tsuyaku.models.analysis.negation import negated_phrases
from tsuyaku.models.analysis.network import WEIGHTS
from tsuyaku.models.analysis.parser import Parser
from tsuyaku.models.analysis.repairs import Repairs
from tsuyaku.models.analysis.scenes import REMEMBERED_TURNS, SceneClassifier, leading_scene, track
from tsuyaku.models.analysis.sentence import Sentence, parse_sentence
from tsuyaku.models.analysis.tokens import Token, read_tokens
from tsuyaku.models.analysis.trees import ROOT
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.text.language import LANGUAGES, Language
from tsuyaku.models.text.words import normalise

MAX_CHARACTERS = 20_000
# After a set phrase, a trailing 「お名前は」 begins something new.
_SET_PHRASES = ("yes", "no", "acknowledge", "greet", "thank", "apologise", "other")


@dataclass(frozen=True, slots=True)
class Unit:
    """A sentence or so, with one speech act.

    `fluent` is `text` without fillers and abandoned words, and with inversion undone; it is empty when the
    unit was all hesitation. `negative` says that the main predicate is negated, and `negated` is the scope.
    """

    text: str
    act: Act
    fluent: str
    negative: bool
    negated: str = ""


@dataclass(frozen=True, slots=True)
class Chunk:
    """A bunsetsu or English word. `head` indexes the turn's chunks: -1 for a root, its own for no head."""

    text: str
    head: int


@dataclass(frozen=True, slots=True)
class PastTurn:
    """What later turns need of this one. `scenes` is its own evidence, without the history."""

    language: Language
    role: Role
    units: tuple[Unit, ...]
    scenes: Mapping[str, float]


@dataclass(frozen=True, slots=True)
class Analysis:
    units: tuple[Unit, ...]
    chunks: tuple[Chunk, ...]
    scene: str
    scenes: Mapping[str, float]
    turn: PastTurn


class Analyser:
    """Keeps no state between calls, so threads may share one."""

    def __init__(self, weights: Path = WEIGHTS) -> None:
        self._taggers = {language: ActTagger(language, weights) for language in LANGUAGES}
        self._parsers = {language: Parser(language, weights) for language in LANGUAGES}
        self._scenes = {language: SceneClassifier(language, weights) for language in LANGUAGES}

    def analyse(
        self,
        text: str,
        language: Language,
        *,
        role: Role = "visitor",
        history: Sequence[PastTurn] = (),
        pauses: Sequence[int] = (),
        venue_scene: str | None = None,
    ) -> Analysis:
        """Analyse a turn. `pauses` are offsets into `text`; `history` is oldest first. No words, no units."""
        text, tokens = _read(text, language, pauses)
        units: list[Unit] = []
        chunks: list[Chunk] = []
        for act, sentence in self._sentences(text, tokens, language, _context(role, history)):
            units.append(_describe(sentence, act))
            offset = len(chunks)
            for phrase in sentence.phrases:
                chunks.append(
                    Chunk(sentence.spell([phrase]), ROOT if phrase.head == ROOT else phrase.head + offset)
                )
        turn = PastTurn(language, role, tuple(units), self._scenes[language].evidence(tokens))
        scenes = track([past.scenes for past in (*history[-REMEMBERED_TURNS:], turn)], venue_scene)
        return Analysis(turn.units, tuple(chunks), leading_scene(scenes), scenes, turn)

    def split_clauses(self, text: str, language: Language) -> list[str]:
        """The sentences, with long ones cut between independent clauses. No word is dropped or moved."""
        text, tokens = _read(text, language, ())
        clauses = []
        for _, sentence in self._sentences(text, tokens, language, Context()):
            cuts = [0, *clause_starts(sentence.phrases, language), len(sentence.phrases)]
            clauses += [sentence.spell(sentence.phrases[start:end]) for start, end in pairwise(cuts)]
        return clauses

    def _sentences(
        self, text: str, tokens: Sequence[Token], language: Language, context: Context
    ) -> Iterator[tuple[Act, Sentence]]:
        if not tokens:
            return
        skipped, abandoned = _disfluencies(text, tokens, language)
        # The tagger hears the fillers, which often open a sentence, but not the words that were taken back.
        heard = [index for index in range(len(tokens)) if index not in abandoned]
        joined = [place for place in range(1, len(heard)) if heard[place - 1] in skipped]
        segments = self._taggers[language].segment([tokens[index] for index in heard], context, joined)
        segments = _absorb_trailing_fillers(segments, [index in skipped for index in heard])
        offsets = {tokens[index].start for index in skipped}
        start = 0
        for segment in segments:
            end = heard[segment.end - 1] + 1
            sentence = parse_sentence(text, tokens[start:end], language, self._parsers[language], offsets)
            has_words = any(
                token.start not in offsets and token.key[0].isalnum() for token in tokens[start:end]
            )
            yield segment.act if has_words else "other", sentence
            start = end


def _read(text: str, language: Language, pauses: Sequence[int]) -> tuple[str, list[Token]]:
    """The normalised text and its tokens, with each pause moved to where its word now ends."""
    if len(text) > MAX_CHARACTERS or len(clean := normalise(text)) > MAX_CHARACTERS:
        raise TsuyakuError(f"The text is too long to analyse: the limit is {MAX_CHARACTERS:,} characters")
    cuts = sorted({0, *(pause for pause in pauses if 0 < pause < len(text))})
    counts = accumulate(len(normalise(text[start:end]).replace(" ", "")) for start, end in pairwise(cuts))
    ends = [offset + 1 for offset, char in enumerate(clean) if char != " "] if pauses else []
    return clean, read_tokens(
        clean, language, {ends[count - 1] for count in counts if 0 < count <= len(ends)}
    )


def _context(role: Role, history: Sequence[PastTurn]) -> Context:
    for turn in reversed(history):
        if turn.units and turn.role != role:
            return Context(role, turn.units[-1].act)
    return Context(role)


def _disfluencies(text: str, tokens: Sequence[Token], language: Language) -> tuple[set[int], set[int]]:
    """The indices of all tokens to leave out, and of those among them that were taken back."""
    fillers = {index for span in plain_fillers(text, tokens, language) for index in span}
    abandoned = {index for span in Repairs(text, tokens, language, fillers).abandoned() for index in span}
    skipped = fillers | abandoned
    # A filler is all that keeps "fifteen uh fifty" from being 1550.
    for before, after in pairwise([index for index in range(len(tokens)) if index not in skipped]):
        if tokens[before].is_numeral and tokens[after].is_numeral:
            skipped.difference_update(range(before + 1, after))
    return skipped, abandoned & skipped


def _absorb_trailing_fillers(segments: list[Segment], is_filler: Sequence[bool]) -> list[Segment]:
    if len(segments) > 1 and all(is_filler[segments[-1].start :]):
        *earlier, kept, fillers = segments
        return [*earlier, Segment(kept.start, fillers.end, kept.act, kept.corpus_tag)]
    return segments


def _describe(sentence: Sentence, act: Act) -> Unit:
    phrases = sentence.meaningful()
    scope = negated_phrases(phrases, sentence.language)
    fluent = sentence.fluent(reorder=act not in _SET_PHRASES)
    negated = sentence.spell(phrases[scope.start : scope.stop])
    return Unit(sentence.spell(sentence.phrases), act, fluent, bool(scope), negated)
