import pyopenjtalk
import pytest
from piper.phonemize_espeak import EspeakPhonemizer

from tsuyaku.models.text.reading import read_aloud


@pytest.mark.parametrize(
    ("text", "kana"),
    [
        ("¥15,000です", "イチマンゴセンエンデス"),
        ("0086号室", "ゼロゼロハチロクゴーシツ"),
        ("1205号室", "イチニーゼロゴーゴーシツ"),
        ("お部屋は305です", "オヘヤワサンゼロゴーデス"),
        ("03-1234-5678", "ゼロサン、イチニーサンヨン、ゴーロクナナハチ"),
        ("暗証番号は4821", "アンショーバンゴーワヨンハチニーイチ"),
        ("15:30", "ゴゴサンジサンジュップン"),
        ("4:00", "ヨジ"),
        ("午前0時", "ゴゼンレイジ"),
        ("2027-04-20", "ニセンニジューナナネンシガツハツカ"),
        ("来月の1日に", "ライゲツノツイタチニ"),
        ("1日3回", "イチニチサンカイ"),
        ("2人で1泊", "フタリデイッパク"),
        ("3F", "サンガイ"),
        ("3〜5分", "サンカラゴフン"),
        ("歩いて十分です", "アルイテジュップンデス"),
        ("十分です", "ジューブンデス"),
    ],
)
def test_what_the_japanese_voice_says(text, kana):
    assert pyopenjtalk.g2p(read_aloud(text, "ja"), kana=True) == kana


@pytest.mark.parametrize(
    ("text", "spoken"),
    [
        ("Room 0086 is ¥15,500.", "Room zero zero eight six is fifteen thousand five hundred yen."),
        ("Your room is 305.", "Your room is three zero five."),
        ("The room is 305 meters away.", "The room is three hundred and five meters away."),
        ("It leaves at 7:05 a.m. from track 12.", "It leaves at seven oh five A-M from track twelve."),
        ("It's 3:00 p.m.", "It's three P-M."),
        ("At 3:00?", "At three o'clock?"),
        ("Call 03-1234-5678.", "Call zero three, one two three four, five six seven eight."),
        ("$1.05, 10% off", "one dollar and five cents, ten percent off"),
        ("March 5, 2027", "March fifth, twenty twenty-seven"),
        ("the 3rd floor", "the third floor"),
        ("a 10-minute walk", "a ten-minute walk"),
        ("3-5 km", "three to five kilometers"),
        ("Take 2 pills.", "Take two pills."),
        ("the number 5 bus", "the number five bus"),
        ("Seat 12A", "Seat twelve-A"),
        ("One moment, please.", "One moment, please."),
    ],
)
def test_what_the_english_voice_is_given(text, spoken):
    assert read_aloud(text, "en") == spoken


@pytest.mark.parametrize("text", ["7 a.m. sharp", "exit A3"])
def test_the_english_voice_names_the_letter_a(text):
    (phonemes,) = EspeakPhonemizer().phonemize("en-us", read_aloud(text, "en"))
    assert "ˈeɪ" in "".join(phonemes)
