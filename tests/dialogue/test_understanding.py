"""Whole conversations through the real models, typed and spoken."""

import numpy as np
import pytest

from tsuyaku.device.interpreter import Interpreter, typed
from tsuyaku.dialogue.conversation import Conversation, Policy
from tsuyaku.dialogue.events import Ask, Decided, Say
from tsuyaku.dialogue.hypotheses import Certainty
from tsuyaku.models.audio import RATE
from tsuyaku.models.audio.endpointing import Ended, Endpointer, Utterance


@pytest.fixture
def interpreter(parts):
    return Interpreter(parts)


@pytest.fixture
def doubter(parts):
    """An interpreter that asks about everything that it has not been told twice."""
    interpreter = Interpreter(parts)
    interpreter.conversation = Conversation(Policy(Certainty(1, 1)))
    return interpreter


def last_said(interpreter, *turns):
    return [interpreter.translate(text) for text in turns][-1].spoken[-1].text


def hear(interpreter, samples):
    utterance = Utterance(samples)
    return interpreter.handle(interpreter.understand(interpreter.recognise(utterance), utterance, 0))


@pytest.mark.parametrize(
    ("said", "language", "translation"),
    [
        ("I can eat eggs.", "en", "卵は食べられます。"),
        ("I can't eat eggs.", "en", "卵は食べられません。"),
        ("何泊のご予定ですか。", "ja", "How many nights will you be staying?"),
        ("お会計は1万5000円です。", "ja", "15,000 yen"),
    ],
)
def test_a_spoken_phrase_is_the_best_hypothesis(said, language, translation, interpreter, say):
    decided = hear(interpreter, say(said, language))[0]
    assert (decided.language, decided.route) == (language, "phrasebook")
    assert translation in decided.translation


def test_a_spoken_near_miss_is_not_accepted_as_the_phrase(interpreter, say):
    decided = hear(interpreter, say("I'm allergic to lychees.", "en"))[0]
    assert (decided.decision, decided.route) != ("accept", "phrasebook")


@pytest.mark.parametrize(
    ("said", "language", "wrong"),
    [
        ("最後に見たのはいつですか。", "ja", "Where"),
        ("冷凍庫で保存してください。", "ja", "refrigerat"),
        ("The air conditioner is working now.", "en", "ません"),
        ("My son isn't allergic to milk.", "en", "あります"),
    ],
)
def test_a_clearly_heard_word_is_not_overruled_by_a_likelier_phrase(said, language, wrong, interpreter, say):
    decided = hear(interpreter, say(said, language))[0]
    assert (decided.decision, decided.route) != ("accept", "phrasebook") or wrong not in decided.translation


def test_a_bare_number_takes_its_counter_from_the_question(interpreter):
    assert "3泊" in last_said(interpreter, "何泊のご予定ですか", "three")
    assert "3名" in last_said(interpreter, "何名様ですか", "three")


def test_each_sentence_of_a_turn_takes_its_own_way(interpreter):
    turn = interpreter.translate("はいかしこまりましたお名前をお願いします")
    assert (turn.decision, turn.route) == ("accept", "phrasebook")
    assert "Certainly." in turn.translation
    assert turn.translation.endswith(("name?", "name, please?", "name, please."))


def test_an_opening_yes_does_not_hide_the_phrase_after_it(interpreter):
    interpreter.translate("日本は初めてですか")
    turn = interpreter.translate("Yes, I can't eat eggs")
    assert (turn.route, turn.translation) == ("phrasebook", "はい。卵は食べられません。")


def test_a_restart_is_dropped(interpreter):
    translation = interpreter.translate("えーと、三時、じゃなくて四時です").translation
    assert "4:00" in translation
    assert "3" not in translation


def test_no_to_a_negative_question_is_spelt_out(interpreter):
    assert interpreter.translate("朝食はいりませんか").translation == "Don't you want breakfast?"
    assert "いりません" in interpreter.translate("No").translation


def test_yes_to_a_negative_question_is_not_passed_on_as_yes(interpreter):
    interpreter.translate("Don't you have a room?")
    if interpreter.conversation.context.question:
        interpreter.translate("translate anyway")
    assert interpreter.translate("はい").translation.startswith("No")


@pytest.mark.parametrize(
    ("first", "correction", "mended"),
    [
        ("I'm staying for fifty nights", "no, fifteen", "15泊"),
        ("左に曲がってください", "いえ、右です", "right"),
        ("朝食は午前7時からです", "いえ、8時です", "8:00 a.m."),
        ("I'm allergic to peaches", "No, peanuts", "ピーナッツ"),
        ("I can't eat eggs", "No, I can eat eggs", "卵は食べられます"),
    ],
)
def test_a_question_is_corrected_in_one_go(first, correction, mended, doubter):
    assert doubter.translate(first).decision == "confirm"
    assert mended in doubter.translate(correction).translation


def test_a_bare_right_after_left_was_read_back_is_asked_about(doubter):
    doubter.translate("Please turn left.")
    assert doubter.translate("right").question == "Did you say: Please turn right?"


def test_a_bare_number_gets_no_counter_without_a_question(interpreter):
    assert "platform" not in interpreter.translate("3番です").translation


@pytest.mark.parametrize(
    ("text", "wrong"),
    [
        ("Is it the restroom?", "ありますか"),
        ("息子さんは卵アレルギーです", "My son"),
        ("It's over", "あちら"),
        ("Thanks, I will", "以上"),
        ("About five", "5"),
    ],
)
def test_words_that_only_look_like_a_phrase_are_not_accepted_as_it(text, wrong, interpreter):
    turn = interpreter.translate(text)
    assert (turn.decision, turn.route) != ("accept", "phrasebook") or wrong not in turn.translation


def test_an_unknown_allergen_is_offered_no_substitutes(interpreter):
    heard = interpreter.understand(typed("I'm allergic to tamarind"), None, 0)
    assert not [each.meaning for each in heard.nearest if each.sentences[0].values]


def test_a_correction_after_delivery_is_announced_as_one(interpreter):
    said = last_said(interpreter, "I'm staying for fifty nights", "no, fifteen")
    assert said.startswith("訂正します。")
    assert "15泊" in said


def test_the_other_persons_no_is_an_answer_and_not_a_correction(interpreter):
    assert "Correction" not in last_said(interpreter, "Is it on the left?", "いえ、右です")


def test_only_the_listener_gets_a_repeat(interpreter):
    assert last_said(interpreter, "右に曲がってください", "say that again") == "Please turn right."
    assert interpreter.translate("more slowly, please").spoken[-1].speed < 1
    assert interpreter.translate("もう一度お願いします").decision == "accept"


@pytest.mark.parametrize(("word", "delivered"), [("はい", True), ("いいえ", False)])
def test_a_very_short_spoken_answer_counts(word, delivered, doubter, parts, say):
    doubter.translate("右に曲がってください")
    samples = say(word, "ja", speed=1.6 if delivered else 1)
    endpointer, activity = Endpointer(), parts.voice_activity()
    frames = activity.frames(np.pad(samples, RATE))
    [ended] = [each for frame in frames for each in endpointer.push(*frame) if isinstance(each, Ended)]
    actions = hear(doubter, ended.utterance.samples)
    assert (Say("Please turn right.", "en") in actions) == delivered
    assert any(isinstance(each, Ask) for each in actions) != delivered


def test_a_yes_from_across_the_room_is_no_answer(doubter, say):
    hear(doubter, say("Please turn right.", "en"))
    [decided] = hear(doubter, say("Yes.", "en") / 20)
    assert decided == Decided("ignore", "en", decided.heard)
