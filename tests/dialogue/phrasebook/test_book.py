import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tsuyaku.dialogue.phrasebook.book import Phrasebook
from tsuyaku.dialogue.phrasebook.builtin import Contents
from tsuyaku.dialogue.phrasebook.phrase import Phrase, Term, fill
from tsuyaku.models.text.language import detect_language, other


@pytest.fixture(scope="module")
def book(parts):
    return parts.phrasebook


def translations(book, text):
    language = detect_language(text)
    return [
        match.sentence.text(other(language)) for match in book.search(text, language) if match.same_meaning
    ]


@pytest.mark.parametrize(
    "text",
    [
        "卵は食べられません。",
        "たまごはたべられません",
        "タマゴは食べられません",
        "卵 は 食べ られ ませ ん",
        "ﾀﾏｺﾞは食べられません",
        "えーと、卵は食べられません",
    ],
)
def test_spelling_spaces_and_fillers_do_not_matter_in_japanese(book, text):
    assert translations(book, text)[0] == "I can't eat eggs."


@pytest.mark.parametrize(
    "text",
    [
        "I can't eat eggs.",
        "i cannot eat eggs",
        "Um, I can’t, uh, eat eggs",
        "Ｉ ｃａｎ ｎｏｔ ｅａｔ ｅｇｇｓ",
    ],
)
def test_contractions_width_and_fillers_do_not_matter_in_english(book, text):
    assert translations(book, text)[0] == "卵は食べられません。"


@pytest.mark.parametrize(
    ("text", "kept"),
    [
        ("お会計は一万五千円です", "15,000 yen"),
        ("The total is 15,000 yen", "1万5000円"),
        ("お部屋は0086号室です", "room 0086"),
        ("I'm staying for three nights", "3泊"),
        ("一泊の予定です", "1 night."),
        ("朝食は午前七時半からです", "7:30 a.m."),
        ("4番線です", "platform 4"),
        ("A table for two people, please", "2名"),
        ("I'm allergic to kiwi", "キウイ"),
        ("My name is Tanaka", "田中"),
        ("My name is Emma Watson", "エマ・ワトソン"),
    ],
)
def test_slots_translate_properly(book, text, kept):
    assert kept in translations(book, text)[0]


@pytest.fixture(scope="module")
def small_book():
    phrases = [
        Phrase("eggs", ("卵は食べられません。",), ("I can't eat eggs.",)),
        Phrase("left", ("左に曲がってください。",), ("Please turn left.",)),
        Phrase("allergy", ("<allergen>のアレルギーがあります。",), ("I'm allergic to <allergen>.",)),
        Phrase("trip", ("<place>から<place2>まで行きます。",), ("I'm going from <place> to <place2>.",)),
        Phrase("change", ("円をドルに替えます。",), ("I'll change yen to dollars.",)),
        Phrase("open", ("24時間営業です。",), ("We are open 24 hours.",)),
        Phrase("call", ("救急車を呼びます。",), ("I'll call an ambulance.",)),
        Phrase("cold", ("風邪です。",), ("You have a cold.",)),
        Phrase("walk", ("歩けます。",), ("You can walk.",)),
        Phrase("near", ("<place>の近くにあります。",), ("The hotel is near <place>.",)),
        Phrase("card", ("カードは使えません。",), ("You can't use cards.",)),
    ]
    terms = {
        "allergen": (Term(("鮭",), ("salmon",)), Term(("桃",), ("peaches",))),
        "place": (Term(("東京",), ("Tokyo",)), Term(("京都",), ("Kyoto",))),
    }
    return Phrasebook(contents=Contents(tuple(phrases), terms, {}))


@pytest.mark.parametrize(
    "text",
    [
        "I can eat eggs",
        "You can't eat eggs",
        "I can't eat raw eggs",
        "I couldn't eat eggs",
        "卵は食べられます",
        "卵は食べられませんか",
        "卵は食べられませんでした",
        "Please turn right",
        "Please don't turn left",
        "右に曲がってください",
        "I'm allergic to kiwi",
        "I'm not allergic to peaches",
        "I'm allergic to peaches and salmon",
        "酒のアレルギーがあります",
        "I'll change dollars to yen",
        "ドルを円に替えます",
        "We are open 12 hours",
        "Are we open 24 hours?",
        "カードは使いません",
        "救急車を呼んで！",
        "風邪のようです",
        "風邪でしょう",
        "この近くに京都があります",
        "ありますか、京都の近くに",
        "Kyoto is near the hotel",
        "Can you walk?",
    ],
)
def test_a_near_match_is_not_a_match(small_book, text):
    assert small_book.search(text, detect_language(text))
    assert translations(small_book, text) == []


@pytest.mark.parametrize("text", ["I'm going from Kyoto to Tokyo", "I'm going to Tokyo from Kyoto"])
def test_two_slots_of_one_type_keep_their_roles(small_book, text):
    assert translations(small_book, text) == ["京都から東京まで行きます。"]


def test_search_by_scene_and_action(book):
    found = book.search("How much is it?", "en", scene="taxi", action="ask")
    assert {(match.sentence.phrase.scene, match.sentence.phrase.action) for match in found} == {
        ("taxi", "ask")
    }
    assert "hotel.have-reservation" in [phrase.id for phrase in book.browse("hotel", "check-in")]


def test_a_question_carries_its_answers(book):
    assert any("<nights>" in each.en[0] for each in book.answers(book.phrases["hotel.how-many-nights"]))


def test_english_is_mended_round_a_slot():
    assert fill("Is there a <facility>?", {"facility": "ATM"}, "en") == "Is there an ATM?"
    assert (
        fill("<floor>, at <time>.", {"floor": "the 2nd floor", "time": "3:00 p.m."}, "en")
        == "The 2nd floor, at 3:00 p.m."
    )


@settings(max_examples=60)
@given(
    text=st.text(max_size=40) | st.text("<>room 305号室はですー、'", max_size=20),
    language=st.sampled_from(["ja", "en"]),
)
def test_any_text_can_be_searched_for(book, text, language):
    assert all(0 <= match.similarity <= 1 for match in book.search(text, language))
