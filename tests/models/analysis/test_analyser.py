from typing import get_args

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tsuyaku.models.analysis import MAX_CHARACTERS, Act
from tsuyaku.models.analysis.tokens import Mark, read_tokens
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.text.words import normalise

PIECES = [
    *(
        "えーと",
        "あの",
        "三時",
        "4",
        "じゃなくて",
        "いや",
        "です",
        "ありますか",
        "近くに",
        "部屋を",
        "ません",
    ),
    *(" um", " I mean", " at", " three", " no", " can I", " oh", " well", " the", " room", "n't", " Mr"),
    *("、", "。", ",", ".", "?", " ", "「", "」", "-", "😀", "\x00", "ｶﾞ"),
]
TEXTS = st.one_of(st.lists(st.sampled_from(PIECES), max_size=14).map("".join), st.text(max_size=20))


def letters(texts):
    return [char for char in "".join(texts) if char.isalnum()]


@settings(derandomize=True, max_examples=200, deadline=None)
@given(TEXTS, st.sampled_from(["ja", "en"]), st.lists(st.integers(-2, 50), max_size=3))
def test_any_text_is_covered_and_nothing_is_invented(analyser, text, language, pauses):
    analysis = analyser.analyse(text, language, pauses=pauses)
    said = letters(normalise(text))
    assert letters(unit.text for unit in analysis.units) == said
    assert letters(chunk.text for chunk in analysis.chunks) == said
    assert letters(analyser.split_clauses(text, language)) == said
    assert all(-1 <= chunk.head < len(analysis.chunks) for chunk in analysis.chunks)
    for unit in analysis.units:
        assert unit.act in get_args(Act)
        assert all(unit.fluent.lower().count(c) <= unit.text.lower().count(c) for c in letters(unit.fluent))


@pytest.mark.parametrize("text", ["", "  ", "。。。"])
def test_no_words_give_no_units(analyser, text):
    analysis = analyser.analyse(text, "ja")
    assert (analysis.units, analysis.chunks, analysis.scene) == ((), (), "basics")


def test_emoji_have_no_act(analyser):
    assert [unit.act for unit in analyser.analyse("😀🎉", "en").units] == ["other"]


@pytest.mark.parametrize(("piece", "language"), [("駅の近くの", "ja"), ("of the hotel ", "en")])
def test_a_very_long_line_is_parsed(analyser, piece, language):
    text = piece * (10_000 // len(piece))
    assert letters(chunk.text for chunk in analyser.analyse(text, language).chunks) == letters(text)


def test_a_longer_one_is_refused(analyser):
    with pytest.raises(TsuyakuError, match="20,000 characters"):
        analyser.analyse("a" * (MAX_CHARACTERS + 1), "en")


def test_pauses_are_offsets_into_the_text_as_given(analyser):
    text = "  あの部屋を変えてください"
    assert analyser.analyse(text, "ja").units[0].fluent == "あの部屋を変えてください"
    assert analyser.analyse(text, "ja", pauses=[4]).units[0].fluent == "部屋を変えてください"


def test_a_space_is_a_pause_unless_every_word_has_one():
    assert Mark.PAUSE in [token.mark for token in read_tokens("はい 部屋はあります", "ja")]
    assert Mark.PAUSE not in [token.mark for token in read_tokens("はい 部屋 は あり ます", "ja")]
