import time
from dataclasses import replace

import pytest

from tsuyaku.device.tasks.operator import OperatorChanged
from tsuyaku.dialogue.events import Left
from tsuyaku.dialogue.tasks.events import TaskHeard
from tsuyaku.models.errors import TsuyakuError


def teach(kiosk, start, text, *answer, **how):
    kiosk.type(start, text)
    kiosk.post(kiosk.operator.take_over())
    said = kiosk.post(kiosk.operator.answer(*answer, **how))
    kiosk.post(Left(0))
    return said


def test_while_the_operator_has_it_the_kiosk_only_reports(kiosk):
    kiosk.type("Start a coffee order")
    kiosk.post(kiosk.operator.take_over())
    assert kiosk.type("A large latte") == ""
    assert kiosk.published(TaskHeard)[0].slots == {"size": "large", "coffeeDrink": "latte"}
    kiosk.post(kiosk.operator.answer("orderDrink", {"coffeeDrink": "カフェモカ"}))
    assert kiosk.post(kiosk.operator.release()) == "Mocha. Is that right?"


def test_a_forgotten_take_over_ends_by_itself(kiosk):
    kiosk.now = time.monotonic()
    kiosk.type("Kiosk, a latte")
    kiosk.post(kiosk.operator.take_over())
    assert kiosk.published(OperatorChanged) and kiosk.activity.frame.operated
    assert kiosk.wait(100) == ""
    assert kiosk.wait(200) == "Latte. Is that right?"
    assert kiosk.published(OperatorChanged) == [OperatorChanged("coffee", False)]


def test_what_the_operator_inferred_is_inferred_next_time(kiosk):
    said = teach(kiosk, "Search nearby", "I have a terrible headache", "findPlace", {"category": "pharmacy"})
    assert said.startswith("I found 2.")
    assert kiosk.type("Search nearby", "I have a headache") == "Shall I search for: pharmacy?"
    assert "pharmacy" not in kiosk.type("Search nearby", "I have a reservation")
    assert "pharmacy" not in kiosk.type("Search nearby", "I don't have a headache")


def test_a_reply_is_reused_with_the_new_words_of_each_class(kiosk):
    reply = "For ramen, try Ramen Kaze. It takes 4 minutes."
    teach(kiosk, "Search nearby", "I'm dying for some ramen", "findPlace", {"category": "ramen"}, reply)
    said = kiosk.type("Search nearby", "I'm dying for some sushi", "yes")
    assert said == "For sushi, try Sushi Nagisa. It takes 7 minutes. Anything else?"
    said = kiosk.type("I'm dying for some sushi within 2 minutes", "yes")
    assert said.startswith("Sorry, my list has nothing")


def test_the_same_in_japanese(kiosk):
    teach(
        kiosk,
        "周辺検索",
        "ラーメンの気分だなあ",
        "findPlace",
        {"category": "ラーメン"},
        "ラーメンかぜがおすすめです。",
    )
    assert kiosk.type("周辺検索", "寿司の気分だなあ", "はい").startswith("寿司なぎさがおすすめです。")


@pytest.mark.parametrize("reply", ["Ramen Kaze costs 900 yen.", "It is the red door over there."])
def test_a_reply_that_may_not_hold_for_other_values_is_kept_for_its_own(kiosk, reply):
    teach(kiosk, "Search nearby", "I'm dying for some ramen", "findPlace", {"category": "ramen"}, reply)
    assert kiosk.type("Search nearby", "I'm dying for some sushi", "yes").startswith("I found 1.")
    assert kiosk.type("I'm dying for some ramen", "yes").startswith(reply)


def test_a_reply_alone_can_be_taught_edited_and_deleted(kiosk):
    teach(kiosk, "Start a coffee order", "Is the latte organic?", None, {}, "Yes, the latte is organic.")
    assert kiosk.type("Start a coffee order", "Is the mocha organic?").startswith(
        "Yes, the mocha is organic."
    )
    assert "organic" not in kiosk.type("Is the mocha sweet?")
    [example] = kiosk.store.examples()
    kiosk.post(kiosk.operator.edit_example(replace(example, reply="No, the latte is not.")))
    assert kiosk.type("Start a coffee order", "Is the mocha organic?").startswith("No, the mocha is not.")
    kiosk.post(kiosk.operator.delete_example(example.id))
    assert "can't help" in kiosk.type("Start a coffee order", "Is the mocha organic?")


def test_an_operator_can_finish_a_request_but_a_later_visitor_is_still_asked(kiosk):
    text, query = "Something strong to wake me up", {"coffeeDrink": "espresso"}
    said = teach(kiosk, "Start a coffee order", text, "orderDrink", query, "Good choice.", finish=True)
    assert said == "Good choice. Thank you. Your order is in, and your number is 1."
    assert kiosk.type("Start a coffee order", text) == "Espresso. Is that right?"
    assert kiosk.stored == [("orderDrink", query)]


def test_an_example_that_no_longer_fits_the_file_is_left_out(kiosk):
    teach(
        kiosk,
        "Start a coffee order",
        "Something strong to wake me up",
        "orderDrink",
        {"coffeeDrink": "espresso"},
    )
    kiosk.store.replace_example(replace(kiosk.store.examples()[0], slots={"coffeeDrink": "ristretto"}))
    assert "can't help" in kiosk.type("Start a coffee order", "Something strong to wake me up")


@pytest.mark.parametrize(
    ("answer", "problem"),
    [
        (("fly", {}), "no request fly"),
        (("taxi", {"nights": "2"}), "no slot nights"),
        (("taxi", {"people": "40"}), "not a value"),
        (("taxi", {"time": "25:99"}), "not a value"),
        (("bookRoom", {"roomType": "single", "people": "3"}), "cannot be 3"),
        ((None, {}, "少々お待ちください。"), "visitor's language"),
        ((None, {}), "a request, a reply"),
    ],
)
def test_a_bad_answer_is_refused_at_once(kiosk, answer, problem):
    with pytest.raises(TsuyakuError, match="no task dialogue"):
        kiosk.operator.take_over()
    kiosk.type("Self-service desk")
    with pytest.raises(TsuyakuError, match=problem):
        kiosk.operator.answer(*answer)


def test_an_operator_may_write_values_in_either_language(kiosk):
    task = kiosk.activity.desk.tasks["front-desk"]
    query = task.query("bookTable", {"date": "3月5日", "time": "7 p.m.", "people": "4名", "room": "0305"})
    assert query == {"date": "03-05", "time": "19:00", "people": "4", "room": "0305"}
    assert task.query("bookTable", query) == query
    kiosk.type("Search nearby")
    assert len(kiosk.operator.search("findPlace", {"category": "ATM"})) == 2
