import pytest

from tsuyaku.models.text.sounds import sound_of


@pytest.mark.parametrize(
    ("one", "another"), [("東京へ", "トーキョーエ"), ("2階です", "2回です"), ("私は", "わたしわ")]
)
def test_spellings_of_one_sound_are_equal(one, another):
    assert sound_of(one, "ja") == sound_of(another, "ja")


@pytest.mark.parametrize(
    ("one", "another"),
    [("うん", "ううん"), ("ビル", "ビール"), ("テイクアウト", "チェックアウト"), ("来て", "切手")],
)
def test_length_and_glides_tell_words_apart(one, another):
    assert sound_of(one, "ja") != sound_of(another, "ja")


def test_english_contractions_are_spelt_out():
    assert sound_of("I can't, and I won't!", "en") == sound_of("i cannot and I will not", "en")
