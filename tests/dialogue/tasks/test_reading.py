import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tsuyaku.dialogue.hypotheses import join
from tsuyaku.dialogue.tasks.situation import Situation
from tsuyaku.models.text.language import LANGUAGES, detect_language
from tsuyaku.models.text.words import normalise


@pytest.fixture(scope="module")
def read(compiled):
    def read(task, text, **situation):
        text = normalise(text)
        return compiled.listener(task).reader.read(text, detect_language(text), Situation(**situation))

    return read


@pytest.mark.parametrize(
    ("task", "text", "wanted", "values"),
    [
        ("coffee", "A 12oz. Medium-Roast latte", "orderDrink", ["twelve ounce", "medium roast", "latte"]),
        (
            "coffee",
            "a medium iced mocha with lots of soy milk",
            "orderDrink",
            ["medium", "iced mocha", "lots of soy milk"],
        ),
        ("coffee", "a small, no, large americano", "orderDrink", ["large", "americano"]),
        ("coffee", "a mocha instead of a latte, without sugar", "orderDrink", ["mocha"]),
        ("coffee", "ダブルショットアイスモカをください", "orderDrink", ["double shot", "iced mocha"]),
        ("coffee", "ラージじゃなくてスモールの珈琲、ミルクなしで", "orderDrink", ["small", "coffee"]),
        ("coffee", "カフェ ラテ を ください", "orderDrink", ["latte"]),
        ("front-desk", "book a room", "bookRoom", []),
        ("front-desk", "table for four at seven tomorrow", "bookTable", ["4", "7:00?", "tomorrow"]),
        ("front-desk", "明日の夜7時に4名で席を予約したい", "bookTable", ["tomorrow night", "19:00", "4"]),
        ("front-desk", "wake me at 6:30 a.m., room 0305", "wakeUpCall", ["06:30", "0305"]),
        ("front-desk", "I have to cancel dinner", "cancelTable", []),
        ("front-desk", "空港までタクシー", "taxi", ["airport"]),
        ("nearby", "any good ramen within ten minutes", "findPlace", ["ramen", "10"]),
        ("nearby", "かめの湯は何時まで", "openingHours", ["Kame Bathhouse"]),
    ],
)
def test_requests(read, task, text, wanted, values):
    reading = read(task, text)
    assert (reading.naming.request, list(reading.filling.values.values())) == (wanted, values)


@pytest.mark.parametrize(
    ("task", "text"),
    [
        ("coffee", "Can I get a blanket?"),
        ("coffee", "Can I get a large pizza?"),
        ("coffee", "how much is the coffee"),
        ("coffee", "コーヒーはいくらですか"),
        ("front-desk", "Is it going to rain tomorrow?"),
        ("front-desk", "シャワーが壊れています"),
        ("front-desk", "Please cancel my taxi"),
        ("nearby", "ハンバーガーが好きです"),
        ("coffee", "latte " * 100),
        ("coffee", ""),
    ],
)
def test_other_talk_is_out_of_scope(read, task, text):
    assert not read(task, text).in_scope


def test_a_bare_number_fills_the_slot_that_was_asked_for_and_is_not_guessed_at(read):
    assert read("front-desk", "two", request="bookRoom", asked=("nights",)).filling.values == {"nights": "2"}
    assert read("front-desk", "two", request="bookRoom", asked=("nights", "people")).filling.unused == ["two"]


def test_the_dialogue_so_far_weights_the_intent(read):
    assert read("front-desk", "cancel my reservation").naming.rivals
    naming = read("front-desk", "cancel my reservation", request="cancelTable").naming
    assert (naming.request, naming.rivals) == ("cancelTable", ())


def test_every_example_is_read_as_its_own_request(compiled):
    for name, task in compiled.tasks.items():
        for wanted, request in task.requests.items():
            for language in LANGUAGES:
                for text in request.examples[language]:
                    naming = compiled.listener(name).reader.read(text, language, Situation()).naming
                    assert naming and naming.request == wanted, text


def test_every_wording_is_read_as_its_own_value(compiled):
    for name, task in compiled.tasks.items():
        for slot in task.slots.values():
            for value, wordings in slot.wordings.items():
                for language in LANGUAGES:
                    for text in wordings[language]:
                        spotted = compiled.listener(name).reader.spotter(language).parse(text).spotted
                        assert [each.meanings[0] for each in spotted] == [(slot.name, value)], text


@settings(max_examples=80)
@given(st.data(), st.sampled_from(LANGUAGES))
def test_in_any_sequence_of_phrases_the_last_value_of_each_slot_stands(compiled, data, language):
    task, spotter = compiled.tasks["coffee"], compiled.listener("coffee").reader.spotter(language)
    pairs = [(name, value) for name, slot in task.slots.items() for value in slot.wordings]
    said = data.draw(st.lists(st.sampled_from(pairs), max_size=7))
    link = " and" if language == "en" else "と"
    text = join([task.slots[name].write(value, language) + link for name, value in said], language)
    assert spotter.fill(spotter.parse(text), "orderDrink", (), ()).values == dict(said)
