"""Segmentation and speech acts, on turns without punctuation or capitals, beside a simple baseline.

A unit counts only if both its ends are right, as in Tanaka and Yokoo (1999). The act before each turn is the
tagger's own, never the corpus's.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from pathlib import Path
from random import Random

from training.analysis import desk
from training.analysis.dialogues import Dialogue, Turn, read_ami, read_asdc, read_jmultiwoz, read_sgd
from training.analysis.speech import Transcript, transcribe
from tsuyaku.models.analysis.acts import ActTagger, Context, Segment
from tsuyaku.models.analysis.tokens import Token
from tsuyaku.models.text.language import Language

Segmenter = Callable[[Sequence[Token], Context], list[Segment]]


class WordPairs:
    """The baseline: cut between words that were mostly cut in training; tag by first and last word."""

    def __init__(self, dialogues: Iterable[Dialogue], language: Language) -> None:
        self._cuts: Counter[tuple[str, str]] = Counter()
        self._tags: dict[tuple[str, ...], Counter] = defaultdict(Counter)
        for turn in (turn for dialogue in dialogues for turn in dialogue):
            transcript = _bare(turn, language)
            keys = [token.key for token in transcript.tokens]
            for (first, second), (this, after) in zip(
                pairwise(keys), pairwise(transcript.owners), strict=True
            ):
                for pair in ((first, second), (first, "")):
                    self._cuts[pair] += 1 if this != after else -1
            for number, sentence in enumerate(turn.sentences):
                words = [key for key, owner in zip(keys, transcript.owners, strict=True) if owner == number]
                for cue in _cues(words, turn.role) if words else ():
                    self._tags[cue][sentence.act, sentence.corpus_tag] += 1

    def segment(self, tokens: Sequence[Token], context: Context) -> list[Segment]:
        keys = [token.key for token in tokens]
        cuts = [
            i
            for i in range(1, len(keys))
            if self._cuts.get((keys[i - 1], keys[i]), self._cuts[keys[i - 1], ""]) > 0
        ]
        segments = []
        for start, end in pairwise([0, *cuts, len(keys)]):
            tags = next(self._tags[cue] for cue in _cues(keys[start:end], context.role) if cue in self._tags)
            segments.append(Segment(start, end, *tags.most_common(1)[0][0]))
        return segments


def score(
    segmenter: Segmenter, dialogues: Iterable[Dialogue], language: Language, role: str | None
) -> list[float]:
    """F1 of units, with our acts and with the corpus's tags; then the share of lone sentences cut."""
    counts: Counter[str] = Counter()
    for dialogue in dialogues:
        previous = None
        for turn in dialogue:
            transcript = _bare(turn, language)
            if not (tokens := transcript.tokens):
                continue
            segments = segmenter(tokens, Context(turn.role, previous))
            previous = segments[-1].act
            if role not in (None, turn.role):
                continue
            owners = transcript.owners
            starts = [
                index for index in range(len(owners)) if index == 0 or owners[index] != owners[index - 1]
            ]
            gold = {span: turn.sentences[owners[span[0]]] for span in pairwise([*starts, len(owners)])}
            counts["units"] += len(turn.sentences) + len(segments)
            counts["lone"] += len(gold) == 1
            counts["cut"] += len(gold) == 1 < len(segments)
            for segment in segments:
                if sentence := gold.get((segment.start, segment.end)):
                    counts["spans"] += 1
                    counts["acts"] += segment.act == sentence.act
                    counts["tags"] += segment.corpus_tag == sentence.corpus_tag
    f1 = [200 * counts[name] / counts["units"] for name in ("spans", "acts", "tags")]
    return [*f1, 100 * counts["cut"] / counts["lone"]]


def report(data: Path, split: str, weights: Path) -> None:
    print(
        "| Turns | System | Segmentation F1 | With our acts | With the corpus's tags | Lone sentences cut |"
    )
    print("|---|---|---|---|---|---|")
    corpora = [
        ("asdc, customers", "ja", read_asdc, "visitor"),
        ("asdc, agents", "ja", read_asdc, "staff"),
        ("jmultiwoz", "ja", read_jmultiwoz, None),
        ("sgd", "en", read_sgd, None),
        ("ami", "en", read_ami, None),
    ]
    for name, language, read, role in corpora:
        dialogues = list(read(data, split))
        baseline = WordPairs(_sample(read(data, "train"), 12_000), language)
        for system, segmenter in (("tagger", ActTagger(language, weights)), ("word pairs", baseline)):
            spans, acts, tags, cut = score(segmenter.segment, dialogues, language, role)
            tagged = f"{tags:.1f}" if name in ("asdc, customers", "ami") else "-"
            print(f"| {name} | {system} | {spans:.1f} | {acts:.1f} | {tagged} | {cut:.1f}% |")
    for language in ("ja", "en"):
        dialogues = desk.exchanges(language, 400, Random(0), held_out=True)
        spans, acts, _, cut = score(ActTagger(language, weights).segment, dialogues, language, None)
        print(f"| unseen phrases, {language} | tagger | {spans:.1f} | {acts:.1f} | - | {cut:.1f}% |")


def _bare(turn: Turn, language: Language) -> Transcript:
    return transcribe([sentence.text for sentence in turn.sentences], language, "bare", Random(0))


def _cues(words: Sequence[str], role: str) -> list[tuple[str, ...]]:
    return [(role, words[0], words[-1]), (role, words[0]), (role,)]


def _sample(dialogues: Iterable[Dialogue], count: int) -> list[Dialogue]:
    """An even sample of about `count` turns, to keep the run short."""
    every = list(dialogues)
    return every[:: max(1, sum(map(len, every)) // count)]
