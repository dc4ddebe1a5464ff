"""The parts of translation training that need no PyTorch."""

import gzip
import random
import re

import numpy as np
import pytest
import sentencepiece

from training.translation import vocabulary
from training.translation.alignment import link_words
from training.translation.batches import Encoded, epoch
from training.translation.corpora import DESK, PUBLIC, Pair, SentenceSet, read_desk
from training.translation.dictionary import read_entries
from training.translation.examples import ExampleMaker, Treatment
from training.translation.export import export
from training.translation.held_out import held_out_sets, written_pairs
from training.translation.nouns import Nouns
from training.translation.phrases import Phrases
from training.translation.recovery import recover_weights
from training.translation.shape import Shape
from tsuyaku.models.translation.lexicon import Lexicon
from tsuyaku.models.translation.marian import Marian
from tsuyaku.models.translation.terms import TERM_KINDS, TermFinder
from tsuyaku.models.translation.translator import BUNDLED

PIECES = BUNDLED / "ja-en" / "source.spm"
# Made up, in EDICT's format.
DICTIONARY = """\
傘 [かさ] /(n) (1) umbrella (for rain)/brolly/(n) (2) (arch) canopy/(P)/
林檎 [りんご] /(n) (uk) apple/(P)/
走る [はしる] /(v5r,vi) to run/
"""


@pytest.fixture
def entries(tmp_path):
    (tmp_path / "edict").write_text(DICTIONARY, "euc-jp")
    return list(read_entries(tmp_path / "edict"))


@pytest.fixture
def maker(entries):
    return ExampleMaker(TermFinder(Lexicon()), Nouns(entries, []), seed=1)


def test_the_dictionary_gives_everyday_nouns_as_they_are_written(entries):
    assert Nouns(entries, []).glosses == {
        "傘": ["umbrella", "brolly"],
        "りんご": ["apple"],
        "林檎": ["apple"],
    }
    assert [entry.common for entry in entries] == [True, True, False]


def test_every_desk_line_is_in_one_part():
    lines = [
        line for path in DESK.glob("*.tsv") for line in path.read_text("utf-8").splitlines() if "\t" in line
    ]
    parts = [read_desk(part) for part in ("train", "calibration", "test")]
    assert sum(map(len, parts)) == len(lines) >= 6000
    assert min(map(len, parts)) >= 400


def test_no_held_out_sentence_is_trained_on(tmp_path):
    rows = dict.fromkeys(PUBLIC, "猫が寝た。\tThe cat slept.\n")
    tested = "猫が寝た\tA cat dozed.\nネコは眠った。\tthe cat slept\n犬が吠えた。\tThe dog barked.\n"
    rows |= dict.fromkeys(("tatoeba/dev", "tatoeba/test", "bsd/dev"), tested)
    for name, text in rows.items():
        path = tmp_path / "parallel" / f"{name}.tsv.gz"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(gzip.compress(text.encode()))
    written = written_pairs(tmp_path)
    sets = held_out_sets(tmp_path, written)
    assert sets["tatoeba/test"] == [Pair("犬が吠えた。", "The dog barked.")]
    assert SentenceSet(sets["desk/test"]).without(written["desk"]) == written["desk"]


def test_terms_are_masked_alike_on_both_sides(maker):
    examples = maker.make(
        [Pair("森さんは3時に来た。", "Mr. Mori came at three.")], Treatment(made_polite=1.0)
    )
    from_ja, from_en = examples["ja"][0], examples["en"][0]
    name, time = re.fullmatch(r"<name>(<\d>)は<time>(<\d>)に来た。", from_ja.sources[0]).groups()
    assert from_ja.target == f"{name} came at {time}."
    name, time = re.fullmatch(
        r"<polite>Mr\. <name>(<\d>) came at <time>(<\d>)\.", from_en.sources[0]
    ).groups()
    assert from_en.target == f"{name}さんは{time}に来ました。"


def test_sources_are_also_spelled_as_a_recogniser_would(maker):
    examples = maker.make([Pair("雨ですか。", "Is it raining?")], Treatment(kana=1.0))
    assert set(examples["ja"][0].sources) == {"雨ですか。", "雨ですか", "あめですか。"}
    assert "<polite>is it raining" in examples["en"][0].sources


def test_a_swapped_noun_takes_its_own_article(maker):
    swapped = maker.swap_noun(Pair("傘をください。", "An umbrella, please."), [("地図", "map")])
    assert swapped == Pair("地図をください。", "A map, please.")


def test_the_phrasebook_fills_every_slot():
    pairs = Phrases().filled("en", Lexicon(), random.Random(0))
    assert not [pair for pair, _ in zip(pairs, range(1500), strict=False) if "<" in pair.ja + pair.en]


def test_alignment_links_words_that_go_together():
    japanese = [["赤", "花"], ["赤", "車"], ["青", "花"], ["青", "車"]] * 3
    english = [["red", "flower"], ["red", "car"], ["blue", "flower"], ["blue", "car"]] * 3
    assert link_words(japanese, english) == {"赤": {"red"}, "青": {"blue"}, "花": {"flower"}, "車": {"car"}}


def test_an_epoch_is_seeded_and_follows_the_weights():
    examples = [
        Encoded(weight, [piece, 0], [[piece, 0]]) for piece, weight in ((5, 3.0), (6, 0.0), (7, 1.0))
    ] * 500
    steps = epoch(examples, "seed")
    pieces = [target[0] for parts in steps for part in parts for _, target in part]
    assert (pieces.count(5), pieces.count(6), pieces.count(7)) == (1500, 0, 500)
    assert steps == epoch(examples, "seed") != epoch(examples, "other")


def test_the_vocabulary_grows_only_at_its_end():
    before = sentencepiece.SentencePieceProcessor(model_file=str(PIECES))
    after = sentencepiece.SentencePieceProcessor(
        model_proto=vocabulary.extend(PIECES.read_bytes(), ["<new>"], "駅鑫")
    )
    assert after.encode("駅はどこですか") == before.encode("駅はどこですか")
    assert after.encode("<new>鑫")[-2:] == [len(before), len(before) + 1]


@pytest.mark.parametrize("direction", ["ja-en", "en-ja"])
def test_the_shipped_weights_know_every_kind_of_term(direction):
    assert {f"<{kind}>" for kind in TERM_KINDS} <= Marian(BUNDLED / direction).source.ids.keys()


def test_the_shipped_weights_survive_recovery_and_export(tmp_path):
    shipped = Marian(BUNDLED / "ja-en")
    written = [shipped.source.ids[piece] for piece in shipped.target.ids]
    export(recover_weights(BUNDLED / "ja-en"), Shape(len(shipped.source.ids)), written, PIECES, tmp_path)
    sources, target = (
        [shipped.source.encode("駅はどこですか。")],
        shipped.target.encode("Where is the station?"),
    )
    np.testing.assert_allclose(
        Marian(tmp_path).score(sources, target), shipped.score(sources, target), atol=0.05
    )
