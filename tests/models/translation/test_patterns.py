import re

import pytest

from tsuyaku.dialogue.phrasebook.builtin import load_builtin
from tsuyaku.models.text.language import LANGUAGES, detect_language
from tsuyaku.models.translation.patterns import find_frame
from tsuyaku.models.translation.placeholders import Masked
from tsuyaku.models.translation.rulebook import read_rules
from tsuyaku.models.translation.senses import insist, missed_senses


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Could you tell me how to get to Kyoto Station?", "京都駅への行き方を教えていただけますか。"),
        (
            "could you tell me how to get to the nearest bank",
            "一番近い銀行への行き方を教えていただけますか。",
        ),
        ("How do I get to Nara from Osaka?", "大阪から奈良へはどう行けばいいですか。"),
        ("Could you give me a hand?", "手伝っていただけますか。"),
        ("もちろんです", "Of course."),
        ("新宿への行き方を教えてください", "Could you tell me how to get to Shinjuku?"),
        ("郵便局への行き方を教えてください", "Could you tell me how to get to the post office?"),
    ],
)
def test_open_parts_are_translated_like_anything_else(translator, text, expected):
    assert translator.translate(text, detect_language(text)).text == expected


@pytest.mark.parametrize(
    "text",
    [
        "How do I get to the station without a car?",
        "How do I get to sleep?",
        "I'm looking for a room that is quiet.",
        "I'm allergic to eggs, milk.",
        "Of course not.",
        "Never mind?",
        "昨日からテレビの調子が悪いです",
        "走るのはご遠慮ください",
    ],
)
def test_a_pattern_takes_only_noun_phrases_and_whole_clauses(text):
    assert find_frame(Masked(text, detect_language(text)), is_phrase=False) is None


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_pattern_has_its_anchor_and_the_same_parts_on_both_sides(language):
    for category in read_rules("patterns")[language].values():
        for anchors, rules in category.items():
            for source, translation in (rule.split(" => ") for rule in rules):
                assert re.compile(source)
                assert any(anchor in source for anchor in anchors.split())
                assert sorted(re.findall("[XY]", source)) == sorted(re.findall("[XY](?![a-z])", translation))


@pytest.mark.parametrize(
    ("text", "scene", "expected"),
    [
        ("Can I have the check?", "restaurant", "会計|勘定"),
        ("Can I have the check?", "money", "小切手"),
        ("Where do I change?", "train", "乗り?換"),
        ("Where is the gate?", "train", "改札"),
        ("Where is the gate?", "airport", "搭乗口|ゲート"),
        ("先生が来ます。", "clinic", "[Dd]octor"),
    ],
)
def test_the_scene_picks_the_sense(translator, text, scene, expected):
    assert re.search(expected, translator.translate(text, detect_language(text), scene=scene).text)


def test_a_sense_is_either_shown_or_doubted(translator):
    translation = translator.translate("Where do I change?", "en", scene="shopping")
    assert ("着替" in translation.text) != ("sense" in translation.doubts)


def test_a_sense_that_is_shown_or_is_part_of_a_word_is_left_alone():
    assert missed_senses("首が痛いです", "ja", "clinic", "My neck hurts.") == []
    assert missed_senses("手首が痛いです", "ja", "clinic", "My wrist hurts.") == []
    missed = missed_senses("首が痛いです", "ja", "clinic", "I'm fired.")
    assert [term.target for term in insist("首が痛いです", "ja", missed)[1]] == ["neck"]


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_sense_has_one_word_one_remedy_and_real_scenes(language):
    for rule in read_rules("senses")[language]:
        assert re.compile(rule["word"]).groups == 1
        assert ("noun" in rule) != ("reword" in rule)
        assert set(rule["scenes"].split()) <= set(load_builtin().scenes)
