import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.mood import HAPPY, MOODS, read_mood

READINGS = {
    "delight": [
        "I passed my exam and I'm so happy!",
        "I couldn't be happier.",
        "I have never been so happy.",
        "試験に合格して、とても嬉しかったです。",
        "うれしくてたまりません。",
    ],
    "anger": [
        "The taxi driver overcharged us and I was furious.",
        "店員の態度が悪くて腹が立ちました。",
        "もう二度と行きたくない。",
    ],
    "sorrow": [
        "It wasn't fun.",
        "I didn't enjoy the trip at all.",
        "I don't think I had a good time.",
        "It was supposed to be fun.",
        "I lost my wallet.",
        "I lost my wallet and it never turned up.",
        "The view was beautiful, but my camera was stolen.",
        "My dog died yesterday. I want to see him again.",
        "楽しくなかった",
        "旅行はあまり楽しくありませんでした。",
        "全然楽しめませんでした。",
        "楽しいはずだった。",
        "財布をなくして、結局見つかりませんでした。",
        "景色はきれいでしたが、カメラを盗まれました。",
        "昨日、祖母が亡くなりました。また会いたいです。",
        "花火を見に行きたかった。",
    ],
    "pleasure": [
        "We had a great time at the beach.",
        "My sister said she was scared, but I loved it.",
        "Although I was tired, the concert was wonderful.",
        "今日はとても楽しかったです。",
        "妹は怖かったと言っていましたが、私は楽しかったです。",
        "疲れたけど、楽しかった。",
        "ずっと行きたかった店のラーメンはおいしかった。",
    ],
    "desire": [
        "I'd like to go again",
        "I can't wait to go back.",
        "I hope tomorrow is fun.",
        "I went to Yosemite for my winter vacation. I played the roulette for the first time in Las Vegas. "
        "I would like to go there again.",
        "また行きたいです。",
        "明日は晴れるといいな。",
    ],
    "fear": [
        "I was scared on the bridge.",
        "My sister and I were terrified.",
        "地震があって、とても怖かったです。",
    ],
    "shame": ["I fell over and I was so embarrassed.", "みんなの前で転んで恥ずかしかった。"],
    "relief": [
        "I lost my wallet, but it turned up",
        "I lost my passport. An hour later someone handed it in.",
        "I was worried about the flight, but we made it.",
        "財布をなくしたけど、見つかりました。",
        "検査の結果を聞いてほっとしました。",
    ],
    "surprise": ["I was surprised how big the temple was.", "大仏が大きくてびっくりしました。"],
    "normal": [
        "",
        "I took the train to Osaka.",
        "my sister said she was scared",
        'My sister said, "I was so scared."',
        "My brother told me that he was furious.",
        "My sister was scared.",
        "I wasn't scared.",
        "We walked along the Great Wall.",
        "I found my seat.",
        "今日は電車で大阪に行きました。",
        "朝ごはんを食べて、会社に行きました。",
        "妹は怖かったと言っていました。",
        "妹が「怖かった」と言いました。",
        "妹は怖がっていました。",
        "妹は怖かったそうです。",
        "怖くなかったです。",
        "今日の最高気温は20度でした。",
    ],
}


@pytest.mark.parametrize(("text", "mood"), [(text, mood) for mood in READINGS for text in READINGS[mood]])
def test_the_authors_mood(text, mood):
    assert read_mood(text).mood == mood


@pytest.mark.parametrize(
    "text",
    [
        "It was a beautiful, wonderful, lovely funeral.",
        "My father died, but the food was delicious.",
        "The food was delicious. My mother told me that our cat died.",
        "My dog went missing. They found him, but he was dead.",
        "The hotel was lovely. The staff were rude.",
        "父が亡くなりましたが、桜はきれいでした。",
        "いい天気でした。会社をクビになりました。",
    ],
)
def test_bad_news_is_never_happy(text):
    assert read_mood(text).mood not in HAPPY


def test_a_long_text_is_refused():
    with pytest.raises(TsuyakuError, match="limit"):
        read_mood("a" * 20_001)


PIECES = [
    *'「」"“”。、.,!?\n ',
    "said ",
    "told ",
    "but ",
    "not ",
    "happy ",
    "she ",
    "that ",
    "と言った",
    "妹は",
    "たかった",
    "けど",
]


@settings(max_examples=200)
@given(st.lists(st.sampled_from(PIECES) | st.text(max_size=3), max_size=14), st.sampled_from(["ja", "en"]))
def test_any_text_has_a_mood(pieces, language):
    reading = read_mood("".join(pieces), language)
    assert reading.mood in MOODS
    assert 0 <= reading.confidence <= 1
