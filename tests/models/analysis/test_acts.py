import numpy as np
import pytest

from tsuyaku.models.analysis.acts import best_segments


def units(analysis):
    return [(unit.text, unit.act) for unit in analysis.units]


def test_a_turn_without_punctuation_is_cut_into_acts(analyser):
    *opening, last = units(analyser.analyse("はいかしこまりましたお名前をお願いします", "ja", role="staff"))
    assert opening[-1][1] == "acknowledge"
    assert last == ("お名前をお願いします", "request")


def test_english_is_cut_too(analyser):
    assert units(analyser.analyse("thank you where is the station", "en")) == [
        ("thank you", "thank"),
        ("where is the station", "question"),
    ]


@pytest.mark.parametrize(
    ("text", "language", "role", "act"),
    [
        ("トイレはどこですか", "ja", "visitor", "question"),
        ("パスポートを見せてください", "ja", "staff", "request"),
        ("タクシーをお呼びしましょうか", "ja", "staff", "offer"),
        ("朝食は七時から二階のレストランでご用意しております", "ja", "staff", "inform"),
        ("いらっしゃいませ", "ja", "staff", "greet"),
        ("申し訳ございません", "ja", "staff", "apologise"),
        ("いいえ", "ja", "staff", "no"),
        ("could you call a taxi for me", "en", "visitor", "request"),
        ("would you like a bag", "en", "staff", "offer"),
        ("I left my wallet on the train this morning", "en", "visitor", "inform"),
        ("do you know if the museum is open on Mondays", "en", "visitor", "question"),
        ("No smoking room please", "en", "visitor", "request"),
        ("Mr. Smith arrives at 3 p.m. tomorrow.", "en", "visitor", "inform"),
    ],
)
def test_one_sentence_stays_whole(analyser, text, language, role, act):
    assert units(analyser.analyse(text, language, role=role)) == [(text, act)]


@pytest.mark.parametrize(("before", "act"), [("Is it far?", "yes"), ("I lost my key.", "acknowledge")])
def test_the_previous_act_counts_across_languages(analyser, before, act):
    history = [analyser.analyse(before, "en").turn]
    assert units(analyser.analyse("はい", "ja", role="staff", history=history)) == [("はい", act)]


def test_full_stops_are_used(analyser):
    analysis = analyser.analyse("Two nights. One room. No breakfast.", "en")
    assert [unit.text for unit in analysis.units] == ["Two nights.", "One room.", "No breakfast."]


def test_acts_can_pay_for_a_cut_that_is_doubtful_alone():
    doubtful = np.array([-1, 0], dtype=np.float32)
    assert best_segments(np.array([[0, -3], [0, -3]], dtype=np.float32), doubtful) == [(0, 2, 0)]
    assert best_segments(np.array([[0, -3], [-3, 0]], dtype=np.float32), doubtful) == [(0, 1, 0), (1, 2, 1)]
