import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.text.language import detect_language
from tsuyaku.models.translation import TRUSTED, Translator
from tsuyaku.models.translation.politeness import is_polite
from tsuyaku.models.translation.translator import BUNDLED, LONGEST_TEXT


def translate(translator, text):
    return translator.translate(text, detect_language(text))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("駅はどこですか", "Where is the station?"),
        ("Where is the station?", "駅はどこですか。"),
    ],
)
def test_plain_sentences_are_right_and_confident(translator, text, expected):
    translation = translate(translator, text)
    assert (translation.text, translation.doubts) == (expected, ())
    assert translation.confidence >= 0.85


@pytest.mark.parametrize(("text", "expected"), [("305号室", "Room 305"), ("もちろんです", "Of course.")])
def test_what_rules_translate_is_trusted(translator, text, expected):
    translation = translate(translator, text)
    assert translation.text == expected
    assert translation.confidence >= TRUSTED


def test_the_dictionary_supplies_a_noun_that_the_network_loses(translator):
    assert "pepper" in translate(translator, "塩とこしょうをいただけますか。").text


@pytest.mark.parametrize(
    ("text", "kept"),
    [
        ("救急車が来ます。", ["ambulance"]),
        ("合計で一万五千円になります", ["15,000 yen"]),
        ("森さんは0086号室です。", ["Mori", "room 0086"]),
        ("My name is Kadomatsu and I am in room 0086.", ["カドマツ", "0086号室"]),
        ("We arrive on March 5 at three thirty p.m.", ["3月5日", "午後3時30分"]),
        (
            "番号は" + "、".join(str(number) for number in range(201, 213)) + "です",
            ["201", "208", "209", "212"],
        ),
    ],
)
def test_numbers_and_names_come_out_exact(translator, text, kept):
    translation = translate(translator, text)
    assert [part for part in kept if part not in translation.text] == []


def test_glossary_terms_survive_there_and_back(glossary):
    translation = Translator(glossary=glossary).translate("月見の湯は何時まで開いていますか。", "ja")
    assert "Moon-Viewing Bath" in translation.text
    assert "月見の湯" in translation.back_translation


@pytest.mark.parametrize(
    "text", ["I'm hungry.", "He went home.", "Wait here.", "I don't know.", "Got a pen?"]
)
def test_japanese_is_polite(translator, text):
    assert is_polite(translate(translator, text).text)


def test_the_back_translation_is_in_the_speakers_language(translator):
    assert re.search("財布", translate(translator, "財布をなくしました。").back_translation)
    assert re.search("wallet", translate(translator, "I lost my wallet.").back_translation)


def test_long_input_loses_no_sentence(translator):
    text = translate(translator, "朝食は七時からです鍵はこちらですエレベーターは右にあります").text.lower()
    assert re.search(r"breakfast.*7:00.*key.*elevator.*right", text)


@pytest.mark.parametrize(
    "text",
    [
        "あ" * 200,
        "the " * 35,
        "blorf snarp the quibbling zzxq",
        "斯様な仕儀と相成り候",
        "Notwithstanding the foregoing, the indemnifying party shall bear all costs arising therefrom.",
    ],
)
def test_what_it_cannot_translate_is_not_trusted_and_does_not_loop(translator, text):
    translation = translate(translator, text)
    assert translation.confidence < 0.5
    assert not re.search(r"(.{4,})\1{3}", translation.text)


@pytest.mark.parametrize("text", ["", "  ", "。。。", "😀"])
def test_no_words_give_no_translation(translator, text):
    translation = translator.translate(text, "ja")
    assert (translation.text, translation.confidence) == ("", 0)


def test_too_long_a_text_is_refused(translator):
    with pytest.raises(TsuyakuError, match="1,000 characters"):
        translator.translate("a" * (LONGEST_TEXT + 1), "en")


PIECES = [
    "<0>",
    "<polite>",
    "7",
    "円",
    "Mr. ",
    "X",
    "İ",
    "森さん",
    "\x00",
    "\ud800",
    "?",
    " ",
    "鑫",
    "the",
    "'",
    "ー",
]


@settings(derandomize=True, max_examples=40, deadline=None)
@given(st.lists(st.sampled_from(PIECES), max_size=8).map("".join), st.sampled_from(["ja", "en"]))
def test_any_text_is_survived_and_no_placeholder_shows(translator, text, source):
    translation = translator.translate(text, source, scene="restaurant")
    assert 0 <= translation.confidence <= 1
    assert not re.search(r"<\w+>", translation.text + translation.back_translation)


@pytest.mark.parametrize("direction", ["ja-en", "en-ja"])
def test_a_direction_is_at_most_20_mb(direction):
    assert sum(path.stat().st_size for path in (BUNDLED / direction).iterdir()) <= 20_000_000
