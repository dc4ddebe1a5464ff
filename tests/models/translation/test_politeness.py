import pytest

from tsuyaku.models.translation.politeness import is_polite, make_polite


@pytest.mark.parametrize(
    ("plain", "polite"),
    [
        ("服を着る。", "服を着ます。"),
        ("紙を切る。", "紙を切ります。"),
        ("水を撒いている。", "水を撒いています。"),
        ("本を読んだ。", "本を読みました。"),
        ("彼は来ない。", "彼は来ません。"),
        ("行かなかった。", "行きませんでした。"),
        ("勉強しよう。", "勉強しましょう。"),
        ("学生ではない。", "学生ではありません。"),
        ("静かだ。", "静かです。"),
        ("高かった。", "高かったです。"),
        ("待ってくれ。", "待ってください。"),
        ("彼は来るのか。", "彼は来ますか。"),
        ("そうだね。", "そうですね。"),
        ("先生がいらっしゃる。", "先生がいらっしゃいます。"),
        ("<0>に着いた。", "<0>に着きました。"),
    ],
)
def test_a_plain_predicate_is_conjugated(plain, polite):
    assert not is_polite(plain)
    assert make_polite(plain) == polite
    assert is_polite(polite)


@pytest.mark.parametrize("text", ["こちらです。", "はい。", "山の高さ", "", "。"])
def test_the_rest_is_left_alone(text):
    assert make_polite(text) == text
