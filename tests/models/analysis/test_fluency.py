import pytest

from tsuyaku.models.text.language import detect_language


def fluent(analyser, text):
    language = detect_language(text)
    return (" " if language == "en" else "").join(u.fluent for u in analyser.analyse(text, language).units)


@pytest.mark.parametrize(
    ("said", "meant"),
    [
        ("えーと、三時、じゃなくて四時です", "四時です"),
        ("えーと三時じゃなくて四時です", "四時です"),
        ("午後3時、いや、4時です。", "午後4時です。"),
        ("3時に、あ、すみません、4時に来てください。", "4時に来てください。"),
        ("禁煙、じゃなくて喫煙の部屋をお願いします。", "喫煙の部屋をお願いします。"),
        ("あのー、トイレはえっとどこですか", "トイレはどこですか"),
        ("あの、トイレはどこですか。", "トイレはどこですか。"),
        ("部屋を、部屋を変えてください。", "部屋を変えてください。"),
        ("ありますか、この近くに", "この近くにありますか"),
        ("コンビニはありますかこの近くに", "この近くにコンビニはありますか"),
        ("いくらですか、これは?", "これはいくらですか?"),
        ("Um, I'd like, uh, a room.", "I'd like a room."),
        ("Come at three, I mean four.", "Come at four."),
        ("Come at three, I mean at four.", "Come at four."),
        ("I need two nights, no, three nights.", "I need three nights."),
        ("I'm in room 305, sorry, 306.", "I'm in room 306."),
        ("A ticket to Tokyo, I mean to Kyoto.", "A ticket to Kyoto."),
        ("We leave on Monday, I mean Tuesday.", "We leave on Tuesday."),
        ("Can I, can I pay by card?", "Can I pay by card?"),
        ("I I need a taxi", "I need a taxi"),
        ("Well, it's, like, broken.", "It's broken."),
        ("えーと", ""),
    ],
)
def test_hesitation_goes(analyser, said, meant):
    assert fluent(analyser, said) == meant


@pytest.mark.parametrize(
    "said",
    [
        "禁煙じゃなくて喫煙の部屋をお願いします",
        "三時じゃなくて四時です",
        "あのホテルはどこですか",
        "あの赤いかばんをください",
        "なんか飲み物はありますか",
        "3月5日、じゃなくて6日です。",
        "今日は休み、じゃなくて明日が休みです。",
        "東京の駅、じゃなくて大阪の駅です。",
        "隣の隣の部屋です",
        "三時ですか?いえ、四時です。",
        "大人2名、すみません、子供1名です。",
        "朝食は七時です、夕食は?",
        "かしこまりましたお名前は",
        "ええ、そうです。",
        "うんと安いです",
        "1,500円です。",
        "fifteen uh fifty",
        "Room two two five.",
        "Three, oh, five.",
        "Uh-huh.",
        "uh huh",
        "Where is the ER?",
        "I don't feel well, sorry.",
        "I like it very very much.",
        "Do you know, by any chance, the way?",
        "Three nights, I mean four.",
        "Two adults, no children.",
        "Two rooms, no three-bed rooms.",
        "It's not 3, no, 4.",
        "We are 5, sorry, 2 are children.",
        "I mean it.",
        "It is 5 mm long.",
    ],
)
def test_meaning_stays(analyser, said):
    assert fluent(analyser, said).replace(" ", "") == said.replace(" ", "")
