import pytest

from tsuyaku.dialogue.opposites import opposite, polarity_confidence
from tsuyaku.models.recognition import Hints


@pytest.mark.parametrize(
    ("one", "other", "language"),
    [
        ("I can eat eggs.", "I can't eat eggs.", "en"),
        ("She is here.", "She isn't here.", "en"),
        ("I'm pregnant.", "I'm not pregnant.", "en"),
        ("卵は入っています。", "卵は入っていません。", "ja"),
    ],
)
def test_each_is_the_others_opposite(one, other, language):
    assert (opposite(one, language), opposite(other, language)) == (other, one)


def test_a_question_has_no_opposite_that_matters():
    assert opposite("Is it free?", "en") is opposite("ありますか", "ja") is None


def test_a_clear_negation_is_trusted(parts, say):
    heard = parts.recogniser.recognise(say("卵は食べられません。", "ja"), Hints("ja"))
    assert polarity_confidence(heard, critical=True) > 0.95
