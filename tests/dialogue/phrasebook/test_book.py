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


@pytest.mark.parametrize(
    ("phrase", "same", "different"),
    [
        ("allergies.can-eat", "卵は食べられます", "卵は食べられますよね"),
        ("allergies.can-eat", "卵は食べられますよ", "卵も食べられます"),
        ("allergies.cannot-eat", "卵は食べられないです", "卵は食べられないの"),
        ("allergies.dont-eat", "卵は食べません", "卵は食べていません"),
        ("allergies.dont-eat", "卵は食べないです", "卵は食べてないです"),
        ("allergies.contains", "これに卵が入っています", "これが卵に入っています"),
        ("allergies.can-you-eat", "Could you eat eggs?", "Would you eat eggs?"),
        ("clinic.fever", "熱があります", "熱がありますね"),
        ("clinic.son-fever", "息子が熱を出しています", "息子さんが熱を出しています"),
        ("clinic.taking-this", "この薬を飲んでいます", "薬を飲んでいます"),
        ("clinic.hurts-here", "It hurts here", "It hurts there"),
        ("money.will-refund-it", "返金しますね", "返金なさいます"),
        ("money.card-back", "カードをお返しします", "カードでお返しします"),
        ("money.pay-by", "カードでお願いします", "カードをお願いします"),
        ("money.dollars-to-yen", "Change dollars for yen", "Change yen for dollars"),
        ("money.receipt-please", "Can I have my receipt?", "Here is my receipt"),
        ("basics.just-yen", "500円になります", "500円にします"),
        ("basics.here-is-passport", "Here is my passport", "Here is your passport"),
        ("basics.on-the-left", "It's on your left", "It's on my left"),
        ("basics.speak-a-little", "I speak a little Japanese", "I speak little Japanese"),
        ("basics.which-would-you-like", "どちらにしますか", "どなたにしますか"),
        ("shopping.no-bag", "袋は結構です", "袋で結構です"),
        ("shopping.bag-please", "Can I get a bag?", "Can I get my bag?"),
        ("shopping.have-passport", "パスポートをお持ちですか", "パスポートをお持ちしますか"),
        ("directions.turn-right", "右に曲がって", "右に曲がります"),
        ("directions.turn-right", "Turn right", "They turn right"),
        ("police.call-police", "Call the police", "I call the police"),
    ],
)
def test_a_small_word_can_make_another_sentence(book, phrase, same, different):
    def meanings(text):
        found = book.search(text, detect_language(text))
        return {match.sentence.phrase.id for match in found if match.same_meaning}

    assert phrase in meanings(same)
    assert phrase not in meanings(different)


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
