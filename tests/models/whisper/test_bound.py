from dataclasses import replace

import pytest

from tsuyaku.models.recognition import Hints, PhraseLoop

TEAS = ("a", "pot of", "green tea", "black tea", "with", "lemon", "honey")


@pytest.fixture(scope="module")
def order(parts, say):
    return parts.recogniser.recognise(say("A pot of green tea with honey, thanks.", "en"), Hints("en"))


def test_the_phrases_are_found_whatever_the_case_and_punctuation(order):
    best, *others = order.follow(PhraseLoop((*TEAS, "THANKS")))
    assert best.phrases == ("a", "pot of", "green tea", "with", "honey", "THANKS")
    assert all(other.log_probability < best.log_probability for other in others)


def test_a_stray_word_is_charged_for(order):
    known = order.follow(PhraseLoop((*TEAS, "thanks")))[0]
    stray = order.follow(PhraseLoop(TEAS, strays={"thanks": 1.5}))[0]
    assert stray.phrases == known.phrases
    assert stray.log_probability == pytest.approx(known.log_probability - 1.5, abs=0.3)


def test_other_speech_fits_badly_or_not_at_all(order):
    found = order.follow(PhraseLoop(("platform", "ticket", "where is the")))
    assert all(each.log_probability < order.transcripts[0].log_probability - 8 for each in found)


def test_japanese_tokens_may_straddle_phrases(parts, say):
    heard = parts.recogniser.recognise(say("紅茶をお願いします。", "ja"), Hints("ja"))
    loop = PhraseLoop(("紅茶", "緑茶", "を", "お", "願いし", "ます"), prompt=("紅茶", "緑茶"))
    assert "".join(heard.follow(loop)[0].phrases) == "紅茶をお願いします"


def test_dropping_the_scorer_lets_go_of_the_audio(order):
    assert replace(order, score=None).follow is None
