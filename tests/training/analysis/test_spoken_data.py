from random import Random

import pytest

from training.analysis.act_labels import label_act
from training.analysis.corpora import split_sentences, strip_punctuation
from training.analysis.speech import add_fillers, invert, transcribe
from training.analysis.treebanks import Piece

TREE = [Piece("この", 1), Piece("近くに", 2), Piece("ありますか。", -1)]


def test_inversion_moves_a_whole_phrase_and_keeps_its_heads():
    assert invert(TREE, Random(0)) == [Piece("ありますか、", -1), Piece("この", 2), Piece("近くに。", 0)]


@pytest.mark.parametrize("seed", range(10))
def test_fillers_leave_the_other_arcs_alone(seed):
    tree = add_fillers(TREE, "ja", Random(seed))
    arcs = [(piece.text, tree[piece.head].text) for i, piece in enumerate(tree) if piece.head not in (i, -1)]
    assert len(tree) > len(TREE)
    assert arcs == [("この", "近くに"), ("近くに", "ありますか。")]


def test_tokens_know_their_pieces():
    transcript = transcribe([piece.text for piece in TREE], "ja", "bare", Random(0))
    assert (transcript.text, transcript.owners) == ("この近くにありますか", [0, 1, 1, 2, 2, 2])


def test_bare_text_gives_no_boundary_away():
    assert strip_punctuation("OK. It's 1,500 yen at 3:30!", "en") == "ok it's 1,500 yen at 3:30"
    assert strip_punctuation("はい。 そうです、", "ja") == "はいそうです"


def test_abbreviations_end_no_sentence():
    assert split_sentences("Mr. Ito is here. Come in.", "en") == ["Mr. Ito is here.", "Come in."]


@pytest.mark.parametrize(("previous", "act"), [("question", "yes"), ("inform", "acknowledge")])
def test_a_label_may_depend_on_the_act_before(previous, act):
    assert label_act("はい。", "ja", previous) == act
