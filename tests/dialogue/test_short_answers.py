from pathlib import Path

import pytest
import yaml

from tsuyaku.dialogue import short_answers
from tsuyaku.dialogue.short_answers import ShortAnswer, translate_short_answer, without_opening_answer
from tsuyaku.models.analysis import Analyser
from tsuyaku.models.text.language import detect_language

ROLES = {"ja": "staff", "en": "visitor"}


@pytest.fixture(scope="module")
def heard():
    analyser = Analyser()
    return lambda text: analyser.analyse(
        text, detect_language(text), role=ROLES[detect_language(text)]
    ).units[-1]


def answer(previous, text, **options):
    language = detect_language(text)
    return translate_short_answer(text, language, ROLES[language], previous, **options)


@pytest.mark.parametrize(
    ("before", "text", "translation"),
    [
        ("Is breakfast included?", "はい", "Yes."),
        ("Could you call a taxi?", "はい。", "Certainly."),
        ("I lost my key.", "はい", "I see."),
        ("I lost my key.", "そうですか", "I see."),
        ("Can I sit here?", "はい", "Yes, go ahead."),
        ("Can I pay by card?", "大丈夫です", "Yes, go ahead."),
        ("Would you like some tea?", "結構です", "No, thank you."),
        ("Would you like some tea?", "大丈夫です", "No, thank you."),
        ("Is tomorrow okay?", "いいです", "Yes, that's fine."),
        ("Anything else?", "大丈夫です", "No, that's all."),
        ("Do you have anything else?", "はい", "Yes."),
        ("Thank you.", "いえいえ", "You're welcome."),
        ("I'm sorry.", "大丈夫です", "That's all right."),
        ("Which is better?", "そうですね", "Let me see."),
        ("タクシーをお呼びしましょうか。", "Sure", "はい、お願いします。"),
        ("袋はいりますか。", "I'm good.", "いいえ、いりません。"),
        ("ここにサインをお願いします。", "Okay.", "はい、わかりました。"),
        ("朝食は七時からです。", "okay", "わかりました。"),
        ("ご予約はありませんか。", "No.", "はい、ありません。"),
        ("朝食はいりませんか。", "No.", "いりません。"),
    ],
)
def test_the_answer_follows_from_what_it_answers(heard, before, text, translation):
    result = answer(heard(before), text)
    assert (result.text, result.sure) == (translation, True)


@pytest.mark.parametrize(
    ("before", "text", "translation"),
    [
        ("朝食はいりませんか", "はい", "No, thank you."),
        ("朝食はいりませんか", "Yes", "お願いします。"),
        ("Don't you have a room?", "はい", "No, we don't."),
        ("Don't you have a room?", "いいえ", "Yes, we do."),
        ("Isn't it open today?", "はい", "No, it isn't."),
        ("Can't I pay by card?", "いいえ", "Yes, you can."),
        ("ご予約はありませんか。", "Yes.", "いいえ、あります。"),
        ("こちらでお間違いありませんか。", "Yes.", "はい、それで問題ありません。"),
        ("こちらでお間違いありませんか。", "No.", "いいえ、問題があります。"),
        ("Do you mind if I smoke?", "はい", "I don't mind."),
        ("Would you like some tea?", "いいです", "No, thank you."),
    ],
)
def test_answers_that_people_use_both_ways_are_flipped_and_confirmed(heard, before, text, translation):
    result = answer(heard(before), text)
    assert (result.text, result.sure) == (translation, False)


def test_the_reading_uses_the_question_as_the_speaker_heard_it(heard):
    result = answer(heard("Don't you have a room?"), "はい", previous_translation="部屋はありませんか。")
    assert result == ShortAnswer("No, we don't.", sure=False, reading="はい、ありません。")


def test_nothing_flips_when_the_question_was_heard_as_a_positive_one(heard):
    assert (
        answer(heard("Don't you have a room?"), "はい", previous_translation="部屋はありますか。").text
        == "Yes."
    )


def test_with_no_context_only_plain_answers_are_sure():
    assert answer(None, "はい") == ShortAnswer("Yes.", sure=True, reading="はい。")
    assert not answer(None, "結構です").sure


@pytest.mark.parametrize("text", ["", "😀", "はい、二泊です", "大丈夫ですか", "Okay?", "Right.", "no" * 5000])
def test_anything_else_is_left_to_the_translator(heard, text):
    assert answer(heard("Is it on the left or the right?"), text) is None


def test_an_opening_answer_goes_only_after_a_negative_question(heard):
    assert without_opening_answer("はい、ありません。", "ja", heard("Don't you have one?")) == "ありません。"
    assert without_opening_answer("Yes, I have one.", "en", heard("予約はありませんか。")) == "I have one."
    assert (
        without_opening_answer("No eggs, please.", "en", heard("予約はありませんか。")) == "No eggs, please."
    )
    assert without_opening_answer("はい、あります。", "ja", heard("Do you have one?")) == "はい、あります。"


def test_the_table_names_every_meaning_and_no_other():
    table = yaml.load(Path(short_answers.__file__).with_suffix(".yaml").read_text("utf-8"), yaml.BaseLoader)
    entries = [entry for entries in table["answers"].values() for entry in entries]
    assert {name.rstrip("?") for entry in entries for name in entry["means"].values()} == set(
        table["meanings"]
    )
