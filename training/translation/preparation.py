"""From the corpora and dictionaries to a run's folder: the lexicon, the examples and the vocabulary."""

import random
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from training.translation import vocabulary
from training.translation.batches import write_examples
from training.translation.corpora import Pair, SentenceSet
from training.translation.dictionary import read_entries
from training.translation.examples import ExampleMaker, Examples, Treatment
from training.translation.held_out import held_out_sets, written_pairs
from training.translation.nouns import NounPair, Nouns
from training.translation.phrases import Phrases
from training.translation.word_lists import Census, write_lexicon
from tsuyaku.models.text.language import LANGUAGES, other
from tsuyaku.models.translation.lexicon import Lexicon
from tsuyaku.models.translation.placeholders import MOST_TERMS
from tsuyaku.models.translation.terms import TERM_KINDS, TermFinder

_SERVICE = Treatment(noun_masked=0.0, kana=1.0, made_polite=1.0, style="polite")
TREATMENTS = {
    "desk": replace(_SERVICE, weight=3.5),
    "desk, a noun masked": replace(_SERVICE, weight=0.6, noun_masked=1.0),
    "desk, a noun swapped": replace(_SERVICE, weight=0.35),
    "phrasebook": replace(_SERVICE, weight=1.5, noun_masked=0.1),
    "slot values": Treatment(weight=2.0, noun_masked=0.0, made_polite=0.0, style="phrase"),
    "dictionary": Treatment(weight=0.5, noun_masked=0.0, made_polite=0.0, style="phrase"),
}
_SWAPS = 4
_SERVICE_WEIGHT_IN_CENSUS = 3
_SENTENCE_END = re.compile(r"(?<=[。?!])(?=[^\s\x00-\x7f])|(?<=[a-z]{2}[.?!])(?<!Mrs\.) (?=[A-Z])")


class Preparation:
    def __init__(self, data: Path, dictionaries: Path, folder: Path, seed: int, public_weight: float) -> None:
        self._treatments = TREATMENTS | {"public": Treatment(weight=public_weight)}
        self._dictionaries, self._folder, self._seed = dictionaries, folder, seed
        self._written = written_pairs(data)
        self._held_out = held_out_sets(data, self._written)
        self._phrases = Phrases()
        self._entries = list(read_entries(dictionaries / "edict"))
        self._nouns = Nouns(self._entries, self._phrases.nouns())

    def run(self) -> None:
        self._folder.mkdir(parents=True, exist_ok=True)
        self.write_lexicon(self.census())
        self.write_examples(list(self.examples()))

    def census(self) -> Census:
        census = Census(self._nouns, self._entries)
        census.add(self._written["public"], 1)
        census.add([*self._written["desk"], *self._written["phrasebook"]], _SERVICE_WEIGHT_IN_CENSUS)
        census.add(self._phrases.values(), 2 * _SERVICE_WEIGHT_IN_CENSUS)
        return census

    def write_lexicon(self, census: Census) -> None:
        names = list(read_entries(self._dictionaries / "enamdict"))
        path = self._folder / "lexicon.sqlite"
        write_lexicon(path, census, self._nouns, self._entries, names, self._phrases.names())

    def examples(self) -> Iterator[Examples]:
        """No pair gets past here that shares a side with a held-out one, generated pairs included."""
        lexicon, chance = Lexicon(self._folder / "lexicon.sqlite"), random.Random(self._seed)
        maker = self._maker()
        desk = [sentence for pair in self._written["desk"] for sentence in _sentences(pair)]
        words = self._everyday_nouns(lexicon)
        swaps = [*words, *self._phrases.nouns() * 3]
        corpora = {
            "desk": desk,
            "desk, a noun masked": desk,
            "desk, a noun swapped": [new for pair in desk * _SWAPS if (new := maker.swap_noun(pair, swaps))],
            "slot values": self._phrases.values(),
            "dictionary": [Pair(*word) for word in words],
            "public": self._written["public"],
        }
        unseen = SentenceSet(pair for pairs in self._held_out.values() for pair in pairs)
        for source in LANGUAGES:
            pairs = unseen.without(self._phrases.filled(source, lexicon, chance))
            yield maker.make(pairs, replace(TREATMENTS["phrasebook"], sources=(source,)))
        for name, pairs in corpora.items():
            yield maker.make(unseen.without(pairs), self._treatments[name])

    def write_examples(self, corpora: list[Examples]) -> None:
        maker = self._maker()
        watched = {
            "tatoeba": maker.make(self._held_out["tatoeba/dev"][::4], Treatment(made_polite=0.0)),
            "desk": maker.make(self._held_out["desk/calibration"], _SERVICE),
        }
        for source in LANGUAGES:
            direction = f"{source}-{other(source)}"
            examples = (example for corpus in corpora for example in corpus[source])
            write_examples(self._folder / f"{direction}.train.tsv", examples)
            for name, corpus in watched.items():
                write_examples(self._folder / f"{direction}.watch.{name}.tsv", corpus[source])
        self._write_vocabulary(
            [each.target for corpus in corpora for side in corpus.values() for each in side]
        )

    def _write_vocabulary(self, sentences: list[str]) -> None:
        path = self._folder / "pieces.spm"
        plain = (re.sub("<[0-7]>", " ", sentence) for sentence in sentences)
        model = path.read_bytes() if path.exists() else vocabulary.learn(plain)
        symbols = [f"<{name}>" for name in (*range(MOST_TERMS), "polite", "plain", "phrase", *TERM_KINDS)]
        characters = [character for character, count in Counter("".join(sentences)).items() if count > 1]
        path.write_bytes(vocabulary.extend(model, symbols, characters))

    def _maker(self) -> ExampleMaker:
        return ExampleMaker(TermFinder(Lexicon(self._folder / "lexicon.sqlite")), self._nouns, self._seed)

    def _everyday_nouns(self, lexicon: Lexicon) -> list[NounPair]:
        """Common nouns that the corpora show now and then, in a sense that they bear out."""
        words = []
        for ja in sorted(self._nouns.common - self._nouns.unusual_spellings):
            usage, en = lexicon.usage(ja, "ja"), self._nouns.glosses[ja][0]
            if usage and usage.seen >= 3 and usage.reliability >= 0.7 and en.islower():
                words.append((ja, en))
        return words


def _sentences(pair: Pair) -> list[Pair]:
    """The translator works a sentence at a time, so a pair is cut where both sides have as many."""
    ja, en = _SENTENCE_END.split(pair.ja), _SENTENCE_END.split(pair.en)
    return [Pair(*both) for both in zip(ja, en, strict=True)] if len(ja) == len(en) else [pair]
