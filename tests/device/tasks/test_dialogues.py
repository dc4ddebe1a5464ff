from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tsuyaku.device.interpreter import typed
from tsuyaku.device.notices import Failed
from tsuyaku.device.tasks.store import StoredResult
from tsuyaku.dialogue.events import Ask, Chosen, Decided, Left, Say, Spoke, Told
from tsuyaku.dialogue.tasks.events import TaskEnded


def unscored(text):
    """As Vosk gives it: heard, but with no way to score other words."""
    return replace(typed(text), confidence=0.8)


@pytest.mark.parametrize(
    "text",
    [
        "I'd like to book a room.",
        "Can I have a latte?",
        "At the front desk.",
        "Is the kiosk open?",
        "Kiosk, where is the toilet?",
        "キオスクはどこですか。",
        "コーヒーの注文をお願いします。",
    ],
)
def test_words_for_the_staff_are_interpreted(kiosk, text):
    kiosk.type(text)
    assert kiosk.published(Decided)
    assert not kiosk.activity.active


def test_an_unattended_desk_takes_requests_and_interprets_the_rest(kiosk):
    kiosk.activity.desk.unattended = True
    for text in ("Where is the toilet?", "Tomorrow.", "昨日から熱があります。", "My flight was canceled."):
        assert kiosk.activity.understand(typed(text), None, 0) is None
    assert kiosk.type("I'd like to book a room.").startswith("Room booking.")


def test_every_start_phrase_starts_its_task(kiosk):
    for name, task in kiosk.activity.desk.tasks.items():
        for phrase in (*task.entry.start.en, *task.entry.start.ja, task.entry.start.en[0] + " please"):
            assert kiosk.activity.understand(typed(phrase), None, 0).task == name


def test_an_order_is_stored_before_the_kiosk_says_so_and_reaches_staff_in_their_language(kiosk):
    assert kiosk.type("Kiosk, a large latte with soy milk") == "Large, latte, soy milk. Is that right?"
    assert kiosk.stored == []
    assert kiosk.type("Yes, thank you.") == "Thank you. Your order is in, and your number is 1."
    stored, _ = kiosk.published(StoredResult | Say)
    assert (
        stored.result.summary["ja"] == "ドリンクの注文（ドリンク：カフェラテ、サイズ：ラージ、ミルク：豆乳）"
    )
    assert kiosk.store.results() == [stored]
    assert (kiosk.activity.active, kiosk.activity.frame) == (False, None)


def test_a_result_that_cannot_be_stored_is_not_called_done(kiosk):
    kiosk.type("Kiosk, a latte")
    kiosk.store.path.mkdir()
    assert "has not been passed on" in kiosk.type("yes")
    assert kiosk.published(Failed) and not kiosk.published(StoredResult)


def test_pieces_fill_one_frame_even_when_a_value_is_cut_in_two(kiosk):
    kiosk.type("Start a coffee order")
    for piece in ("a medium", "roast", "mocha with a lot of"):
        assert kiosk.hear(unscored(piece)) == "Mm-hm."
        assert kiosk.wait(1) == ""
    assert kiosk.hear(unscored("cream")) == "Medium roast, mocha, a lot of cream. Is that right?"


def test_when_the_rest_does_not_come_the_kiosk_asks(kiosk):
    kiosk.type("セルフ注文")
    assert kiosk.hear(unscored("ラージの")) == "はい。"
    assert kiosk.wait(3) == "お飲み物は何にしますか。"


@pytest.mark.parametrize(
    ("answers", "read_back"),
    [
        (["No, small."], "Small, latte, soy milk."),
        (["no small"], "Small, latte, soy milk."),
        (["No milk."], "Large, latte."),
        (["Yes, with sugar."], "Large, latte, soy milk, sugar."),
        (["No.", "The size.", "Medium."], "Medium, latte, soy milk."),
        (["No.", "The milk.", "None."], "Large, latte."),
        (["Yes, but put a flower on top of it."], "Large, latte, soy milk."),
    ],
)
def test_repairs_are_read_back_again(kiosk, answers, read_back):
    assert kiosk.type("Kiosk, a large latte with soy milk", *answers).endswith(f"{read_back} Is that right?")
    assert kiosk.stored == []


def test_what_could_not_be_used_is_said(kiosk):
    assert kiosk.type("Kiosk, two lattes please").startswith('I couldn\'t use "two".')
    assert "from 1 to 12" in kiosk.type("Kiosk, a table for 20 people tomorrow at 7 p.m.")
    assert "don't go together" in kiosk.type("Kiosk, book a single room for three people")


def test_a_booking_in_japanese_and_then_a_call_that_recalls_nothing_private_afterwards(kiosk):
    kiosk.type("セルフ受付", "明日から2泊、ツインを予約したいです", "2", "はい")
    kiosk.type("305号室です、朝6時に起こしてください", "はい")
    assert "305号室" in kiosk.type("モーニングコールを朝7時にお願いします")
    kiosk.post(Left(0))
    assert kiosk.type("セルフ受付", "モーニングコールを朝7時にお願いします").endswith(
        "お部屋は何号室ですか。"
    )
    assert kiosk.stored == [
        ("bookRoom", {"roomType": "twin", "date": "tomorrow", "nights": "2", "people": "2"}),
        ("wakeUpCall", {"time": "06:00", "room": "305"}),
    ]


def test_words_that_fit_two_requests_get_a_choice(kiosk):
    assert kiosk.type("Self-service desk", "I want to cancel my reservation").count("cancellation") == 2
    kiosk.type("the table", "4821", "yes")
    assert kiosk.stored == [("cancelTable", {"booking": "4821"})]


def test_a_search_and_a_question_about_what_it_found(kiosk):
    said = kiosk.type("Search nearby", "Is there a drugstore open late?", "yes")
    assert said == "I found 1. Tsubame Drugstore is a 12 minute walk away. Anything else?"
    assert kiosk.type("When does it close?", "yes").startswith("Tsubame Drugstore is open from 10 a.m.")
    assert kiosk.store.results(waiting=True) == []


def test_out_of_scope_speech_is_told_what_the_kiosk_can_do_and_offered_the_staff(kiosk):
    said = kiosk.type("Start a coffee order", "I have lost my passport somewhere")
    assert said.endswith("drink order, Front desk, Places nearby. Shall I interpret for the staff?")
    kiosk.type("yes")
    assert kiosk.published(TaskEnded) == [TaskEnded("coffee", "interpret")]


def test_an_allergy_is_never_dropped_in_silence(kiosk):
    assert "tell the staff yourself" in kiosk.type("Kiosk, a latte", "Yes, and I'm allergic to milk")
    assert kiosk.stored == []


def test_chatter_does_not_keep_a_dialogue_alive(kiosk):
    assert "I'll stop here" in kiosk.type("Start a coffee order", *["So then she went to Osaka"] * 3)
    assert not kiosk.activity.active


def test_a_request_for_another_task_goes_there(kiosk):
    assert kiosk.type("Start a coffee order", "Can you call me a taxi?").startswith("Taxi.")


def test_silence_gets_a_narrower_question_and_then_an_end(kiosk):
    kiosk.type("Kiosk, I'd like a wake-up call")
    kiosk.post(Spoke(5))
    assert kiosk.wait(16) == ""
    assert kiosk.wait(2) == "At what time?"
    assert "was not sent" in kiosk.wait(13)
    assert not kiosk.activity.active


def test_after_mishearings_the_kiosk_asks_for_less_at_a_time(kiosk):
    request = "Kiosk, change my table, booking number 4821, to March 5th at 7 p.m."
    assert {"March", "4821."} <= set(kiosk.type(request).split())
    for _ in range(3):
        kiosk.type("Kiosk, a mocha with milk", "no", "a latte", "no")
    assert not {"March", "4821."} <= set(kiosk.type(request).split())


def test_a_screen_can_do_it_all_by_taps(kiosk):
    assert [each.name for each in kiosk.activity.tasks("ja")] == ["coffee", "front-desk", "nearby"]
    kiosk.post(kiosk.activity.start("coffee", "ja"))
    kiosk.post(Chosen(kiosk.activity.frame.options.index("カフェモカ"), 0))
    assert kiosk.activity.choices("coffee", "size", "ja")["small"] == "スモール"
    kiosk.post(kiosk.activity.fill("size", "small"))
    assert [(each.label, each.text) for each in kiosk.activity.frame.slots if each.value] == [
        ("ドリンク", "カフェモカ"),
        ("サイズ", "スモール"),
    ]
    assert kiosk.post(Chosen(99, 0)) == ""
    kiosk.post(Chosen(0, 0))
    assert kiosk.stored == [("orderDrink", {"coffeeDrink": "mocha", "size": "small"})]


def test_by_voice_in_both_languages(kiosk):
    kiosk.speak("Start a coffee order.", "en")
    kiosk.speak("A large cappuccino with a bit of almond milk.", "en")
    kiosk.speak("Yes.", "en")
    kiosk.speak("周辺検索を開始。", "ja")
    kiosk.speak("近くに薬局はありますか。", "ja")
    assert "さくら薬局" in kiosk.speak("はい。", "ja")
    assert kiosk.stored == [
        ("orderDrink", {"coffeeDrink": "cappuccino", "size": "large", "milkAmount": "a bit of almond milk"}),
        ("findPlace", {"category": "pharmacy"}),
    ]


WORDS = (
    "yes|no|yes|none|cancel my booking|a table for two|a single room|3 people|tomorrow at 7|12|a taxi"
    "|to the airport|the date|with|not tomorrow|what lovely weather|はい|2泊|slower|wake me at six in room 12"
)
STEPS = st.sampled_from(WORDS.split("|")) | st.integers(0, 3) | st.sampled_from([3.0, 13.0])


@settings(max_examples=60)
@given(st.lists(STEPS, max_size=12))
def test_whatever_happens_only_what_was_read_back_and_agreed_to_is_stored(new_kiosk, steps):
    kiosk, agreed = new_kiosk(), ""
    for step in steps:
        if not kiosk.activity.active:
            kiosk.type("Self-service desk")
        frame = kiosk.activity.frame
        if isinstance(step, str):
            kiosk.type(step)
            assert kiosk.published(Say | Ask)
        elif isinstance(step, int):
            kiosk.post(Chosen(step, kiosk.now))
        else:
            kiosk.wait(step)
        agreed += frame.question if step in ("yes", "はい", 0) else ""
        for stored in kiosk.published(StoredResult):
            slots = kiosk.activity.desk.tasks["front-desk"].slots
            for slot, value in stored.result.slots.items():
                assert any(slots[slot].write(value, each).lower() in agreed.lower() for each in ("en", "ja"))
    kiosk.post(Told("cancel", kiosk.now))
    assert not kiosk.activity.active
