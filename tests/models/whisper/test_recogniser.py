import numpy as np
import pytest
import soundfile
from hypothesis import given
from hypothesis import strategies as st

from tsuyaku.device.interpreter import Interpreter
from tsuyaku.models.audio import RATE
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.recognition import Hints
from tsuyaku.models.store import ModelStore
from tsuyaku.models.whisper import converted_whisper
from tsuyaku.models.whisper.respelling import respell
from tsuyaku.models.whisper.search import repeated_tail
from tsuyaku.models.whisper.vocabulary import Vocabulary, read_token_names
from tsuyaku.models.whisper.window import short_window

TIME = np.arange(4 * RATE) / RATE
NOT_SPEECH = {
    "silence": np.zeros(len(TIME)),
    "hum": 0.2 * np.sin(2 * np.pi * 50 * TIME) + 0.1 * np.sin(2 * np.pi * 150 * TIME),
    "hiss": np.random.default_rng(0).normal(0, 0.1, len(TIME)),
    "rumble": np.convolve(np.random.default_rng(1).normal(0, 0.02, len(TIME)), np.ones(80), "same"),
}


@pytest.mark.parametrize(
    ("text", "language"), [("ありがとうございました", "ja"), ("Please call a taxi", "en")]
)
def test_it_finds_the_language_and_the_words(text, language, parts, say):
    heard = parts.recogniser.recognise(say(text, language), Hints())
    assert (heard.language, heard.text.rstrip("。?.")) == (language, text)
    assert heard.confidence > 0.7


@pytest.mark.parametrize(
    ("word", "language"), [("はい", "ja"), ("右", "ja"), ("Yes", "en"), ("Thanks", "en")]
)
def test_one_word_is_enough_to_tell_the_language(word, language, parts, say):
    assert parts.recogniser.recognise(say(word, language), Hints()).language == language


@pytest.mark.parametrize("name", NOT_SPEECH)
def test_what_is_not_speech_gives_nothing(name, parts, tmp_path):
    soundfile.write(tmp_path / "noise.wav", NOT_SPEECH[name], RATE)
    assert Interpreter(parts).transcribe(tmp_path / "noise.wav") is None
    assert parts.recogniser.recognise(NOT_SPEECH[name].astype(np.float32), Hints()) is None


@pytest.mark.parametrize(
    ("said", "other", "language"),
    [
        ("I can eat eggs.", "I can't eat eggs.", "en"),
        ("右に曲がってください。", "左に曲がってください。", "ja"),
    ],
)
def test_scores_tell_near_sentences_apart(said, other, language, parts, say):
    right, wrong = parts.recogniser.recognise(say(said, language), Hints(language)).score([said, other])
    assert right > wrong + 2


def test_a_score_does_not_depend_on_what_is_scored_beside_it(parts, say):
    samples = say("Turn left at the corner.", "en")
    [alone] = parts.recogniser.recognise(samples, Hints()).score(["Turn right at the bank."])
    together = parts.recogniser.recognise(samples, Hints()).score(
        ["Turn right now.", "Turn right at the bank.", "駅"]
    )
    assert together[1] == pytest.approx(alone, abs=0.3)


def test_a_long_recording_is_heard_to_its_end(parts, say, tmp_path):
    frames = ["On {} we walked along the river.", "My brother is coming on {}.", "The shop is closed on {}."]
    days = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"]
    sentences = [frames[at % 3].format(days[at % 7]) for at in range(18)]
    speech = [say(text, "en")[RATE // 3 : -RATE // 3] for text in (*sentences, "That is the end.")]
    soundfile.write(tmp_path / "long.wav", np.concatenate(speech), RATE)
    heard = list(Interpreter(parts).recognise_file(tmp_path / "long.wav"))
    assert len(heard) > 1
    assert all(utterance.seconds < 30 for utterance, _ in heard)
    assert "the end" in heard[-1][1].text


@pytest.mark.parametrize("seconds", [0.1, 5, 29.5, 30])
def test_the_window_always_stands_for_thirty_seconds(seconds):
    window = short_window(np.ones(int(seconds * RATE), np.float32), 80)
    assert np.exp(window.log_weights).sum() == pytest.approx(1500, rel=1e-4)
    assert window.positions.max() < 1500


@pytest.fixture(scope="module")
def vocabulary(parts):
    return Vocabulary(read_token_names(parts.store.folder("whisper-base")))


@given(text=st.text(max_size=30))
def test_any_text_can_be_spelt_with_one_languages_tokens(vocabulary, text):
    assert vocabulary.decode(vocabulary.spell(text, range(256))) == text


def test_loops_are_cut_but_a_dictated_number_is_not():
    assert repeated_tail([9, *[*range(6)] * 3]) == 12
    assert repeated_tail([*range(6)] * 2) == 0
    assert repeated_tail([1, 0, 0, 0, 0]) == 0


def test_a_folder_that_is_not_whisper_is_named(tmp_path):
    (tmp_path / "model.bin").write_bytes(b"\x06\0\0\0junk")
    with pytest.raises(TsuyakuError, match="not a Whisper model"):
        converted_whisper(ModelStore(tmp_path / "cache"), tmp_path)


def test_a_word_written_as_a_digit_does_not_change_the_number():
    assert respell("お部屋は3055室で、553時からです") == "お部屋は305号室で、午後3時からです"
    assert respell("全部で105室、553時間") == "全部で105室、553時間"
