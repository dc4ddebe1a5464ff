import pytest

from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.text.language import detect_language
from tsuyaku.models.translation.placeholders import Masked, Term, mask
from tsuyaku.models.translation.terms import MOST_GLOSSARY_ENTRIES, TermFinder, mask_translation
from tsuyaku.models.translation.transliteration import romanise, to_kana


def targets(finder, text):
    return [term.target for term in finder.find(text, detect_language(text))]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("一万五千円です", ["15,000 yen"]),
        ("I am in room 0086", ["0086号室"]),
        ("大人2名です", ["2"]),
        ("一人で行きます", []),
        ("森さんはいますか", ["Mori"]),
        ("林様のお部屋です", ["Hayashi"]),
        ("森と申します", ["Mori"]),
        ("森を歩きました", []),
        ("お客様と奥さんと皆さん", []),
        ("ジョン・スミスさんです", ["John Smith"]),
        ("高田馬場駅まで行きます", ["Takadanobaba Station"]),
        ("四日市へ行きます", ["Yokkaichi"]),
        ("ヨーロッパから来ました", ["Europe"]),
        ("アメリカから来ました", []),
        ("Mr. Brown is here", ["ブラウン"]),
        ("my name is brown", ["ブラウン"]),
        ("My bag is brown", []),
        ("Is my name on the list?", []),
        ("I'm John Smith", ["ジョン・スミス"]),
        ("Isn't it open on Monday?", []),
        ("Do you speak German?", []),
        ("May I have the bill?", []),
        ("I am going to Ueno Park", ["上野公園"]),
        ("Ask for Mr. Kadomatsu", ["カドマツ"]),
        ("Write to desk@example.com", ["desk@example.com"]),
        ("PayPalは使えますか", ["PayPal"]),
        ("ATMはありますか", []),
        ("痛風があります", ["gout"]),
        ("I have gout", ["痛風"]),
    ],
)
def test_terms(lexicon, text, expected):
    assert targets(TermFinder(lexicon), text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("月見の湯はどこですか", ["Moon-Viewing Bath"]),
        ("where is the moon-viewing bath", ["月見の湯"]),
        ("Are the spas open?", ["スパ"]),
        ("Is there space?", []),
        ("スパゲッティをください", []),
        ("森はあちらです", ["the Forest Wing"]),
        ("森さんはあちらです", ["Mori"]),
    ],
)
def test_the_glossary_matches_whole_words_and_yields_to_names(lexicon, glossary, text, expected):
    assert targets(TermFinder(lexicon, glossary), text) == expected


@pytest.mark.parametrize(
    "glossary", [[("", "spa")], [("スパ", " ")], [("a", "b")] * (MOST_GLOSSARY_ENTRIES + 1)]
)
def test_a_bad_glossary_is_refused(lexicon, glossary):
    with pytest.raises(TsuyakuError, match="glossary"):
        TermFinder(lexicon, glossary)


@pytest.mark.parametrize(
    ("text", "translation", "expected"),
    [
        ("3時に森さんが来ます", "Mr. Mori comes at three.", "<1> comes at <0>."),
        ("大人2名です", "Two adults.", "<0> adults."),
        ("We are 4 people", "四名です。", "<0>名です。"),
        ("500円です", "It is 50 yen.", None),
    ],
)
def test_terms_are_found_again_in_a_plain_translation(lexicon, text, translation, expected):
    language = detect_language(text)
    source = mask(text, language, TermFinder(lexicon).find(text, language))
    assert mask_translation(source, translation, detect_language(translation)) == expected


@pytest.mark.parametrize(
    ("text", "word", "expected"),
    [
        ("I need a <0>.", "umbrella", "I need an umbrella."),
        ("I need an <0>.", "uniform", "I need a uniform."),
        ("A <0>, please.", "eraser", "An eraser, please."),
        ("Two <0>s.", "battery", "Two batteries."),
        ("Some <0>s.", "tongs", "Some tongs."),
        ("At the <0>.", "the Forest Wing", "At the Forest Wing."),
        ("Come at <0>.", "3:00 p.m.", "Come at 3:00 p.m."),
    ],
)
def test_english_is_mended_around_a_term(text, word, expected):
    assert Masked(text, "en", (Term(0, 0, "noun", word, ""),)).restored() == expected


def test_a_measure_before_a_noun_is_hyphenated(lexicon):
    source = mask("徒歩10分です", "ja", TermFinder(lexicon).find("徒歩10分です", "ja"))
    assert source.translated("It's a <0> walk.").restored() == "It's a 10-minute walk."


@pytest.mark.parametrize(
    ("kana", "letters"),
    [
        ("サトウ", "Sato"),
        ("イノウエ", "Inoue"),
        ("ハッチョウボリ", "Hatchobori"),
        ("ティナ・リー", "Tina Ri"),
    ],
)
def test_romanising(kana, letters):
    assert romanise(kana) == letters


@pytest.mark.parametrize(
    ("letters", "kana"),
    [("Kanno", "カンノ"), ("Shimbashi", "シンバシ"), ("Hattori", "ハットリ"), ("Hilton", "ヒルトン")],
)
def test_writing_in_kana(letters, kana):
    assert to_kana(letters) == kana
