import numpy as np
import pytest
import soxr
from hypothesis import given
from hypothesis import strategies as st

from tsuyaku.device.parts import Parts
from tsuyaku.device.settings import Settings
from tsuyaku.models.audio import RATE
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.recognition import Hints
from tsuyaku.models.text.quantities import agree, find_quantities
from tsuyaku.models.voices import split_for_speech
from tsuyaku.models.voices.system_voice import SystemVoice


@pytest.mark.parametrize(
    ("text", "language"),
    [
        ("The total is 15,000 yen.", "en"),
        ("Breakfast starts at 7:30 a.m.", "en"),
        ("Please go to room 0086.", "en"),
        ("全部で1万5000円です。", "ja"),
        ("7時30分に来てください。", "ja"),
    ],
)
def test_a_listener_gets_the_number_that_was_written(text, language, parts, say):
    heard = parts.recogniser.recognise(say(text, language), Hints(language)).text
    [written], [understood] = find_quantities(text, language), find_quantities(heard, language)
    assert agree(written.quantity, understood.quantity)


@pytest.mark.parametrize("language", ["ja", "en"])
@pytest.mark.parametrize("text", ["", "。", "…", "🙂"])
def test_text_with_nothing_to_say_is_no_error(text, language, parts):
    assert np.isfinite(parts.voices.speak(text, language).samples).all()


@pytest.mark.parametrize(
    ("text", "language"), [("右に曲がってください。", "ja"), ("Please turn right.", "en")]
)
def test_one_step_slower_can_be_heard_to_be(text, language, parts):
    usual, slow = (parts.voices.speak(text, language, speed) for speed in (1, 0.8))
    assert slow.seconds > 1.15 * usual.seconds


def test_clauses_are_not_cut_inside_numbers_or_abbreviations():
    text = "Mr. Mori, it is 15,000 yen. Come at 3:30 p.m. tomorrow."
    assert split_for_speech(text) == ["Mr. Mori,", "it is 15,000 yen.", "Come at 3:30 p.m. tomorrow."]
    assert split_for_speech("はい、ございます。右です。") == ["はい、ございます。", "右です。"]


@given(st.text("ab 。、.,?\nあ", max_size=500))
def test_splitting_loses_no_character(text):
    assert "".join("".join(split_for_speech(text)).split()) == "".join(text.split())


def test_the_system_voice_can_be_chosen(parts, needs, tmp_path, capfd):
    needs("espeak-ng", "espeak-ng")
    voices = Parts(Settings(voice={"ja": "pyttsx3", "en": "pyttsx3"}), tmp_path).voices
    sound = voices.speak("Where is the station?", "en")
    assert (
        "station" in parts.recogniser.recognise(soxr.resample(sound.samples, sound.rate, RATE), Hints()).text
    )
    assert 0.5 < voices.speak("東京駅", "ja").seconds < 2  # Three times "Chinese letter" would take longer.
    assert capfd.readouterr().out == ""


def test_a_system_voice_that_hangs_is_given_up_on():
    with pytest.raises(TsuyakuError, match="did not answer"):
        SystemVoice("en", timeout=0.01).speak("Hello.", 1)
