import pytest

from tsuyaku.models.analysis import SCENES
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.text.language import detect_language


def scene_after(analyser, *turns, venue=None):
    history = []
    for text in turns:
        analysis = analyser.analyse(text, detect_language(text), history=history, venue_scene=venue)
        history.append(analysis.turn)
    assert set(analysis.scenes) == set(SCENES)
    assert sum(analysis.scenes.values()) == pytest.approx(1)
    return analysis.scene


@pytest.mark.parametrize(
    ("text", "scene"),
    [
        ("I'd like to check out of my room", "hotel"),
        ("昨日から熱と咳があります", "clinic"),
        ("Which platform does the express leave from?", "train"),
        ("ラーメンと餃子を注文したいです", "restaurant"),
        ("Thank you", "basics"),
    ],
)
def test_one_turn_can_show_the_scene(analyser, text, scene):
    assert scene_after(analyser, text) == scene


def test_the_scene_lasts_through_short_answers_in_both_languages(analyser):
    assert scene_after(analyser, "I have a fever and a cough", "そうですか", "Yes") == "clinic"


def test_the_newer_turn_wins(analyser):
    turns = ["I have a fever and a cough", "新幹線の指定席の切符をください"]
    assert scene_after(analyser, *turns) == "train"
    assert scene_after(analyser, *reversed(turns)) == "clinic"


def test_the_venue_is_the_prior(analyser):
    assert scene_after(analyser, "Thank you", venue="clinic") == "clinic"
    assert scene_after(analyser, "Which platform does the express leave from?", venue="clinic") == "train"


def test_an_unknown_venue_is_named(analyser):
    with pytest.raises(TsuyakuError, match="'moon'"):
        analyser.analyse("Hello", "en", venue_scene="moon")
