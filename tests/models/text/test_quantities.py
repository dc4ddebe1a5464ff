import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from num2words import num2words

from tsuyaku.models.text.language import LANGUAGES
from tsuyaku.models.text.quantities import (
    KINDS,
    Quantity,
    agree,
    as_kind,
    find_quantities,
    sound_alikes,
    spellings,
    write_quantity,
)
from tsuyaku.models.text.reading import read_aloud
from tsuyaku.models.text.words import normalise

seeded = settings(derandomize=True, deadline=None, max_examples=300, database=None)


def quantity(short):
    return Quantity(*short.split("="))


def found(text, language):
    mentions = find_quantities(normalise(text), language)
    return " ".join(f"{mention.quantity.kind}={mention.quantity.value}" for mention in mentions)


def table(text):
    return [tuple(cell.strip() for cell in line.split("|")) for line in text.strip().splitlines()]


ENGLISH = """
fifteen hundred yen | yen=1500
a hundred and five | number=105
twenty-five thousand three hundred and ten yen | yen=25310
between one hundred and two hundred | number=100 number=200
1.5 million yen | yen=1500000
half a million yen | yen=500000
two and a half thousand | number=2500
a million and a half | number=1500000
10k yen | yen=10000
1/2 hour | hours=0.5
at 7 30 | time=7:30?
take the bus two stops | number=2
three fifty yen | yen=350
two five hundred yen coins | number=2 yen=500
¥15,000 or $12.5 | yen=15000 dollars=12.50
twelve dollars and five cents | dollars=12.05
8,000 yen a night | yen=8000
for a night | nights=1
ten percent, 8% | percent=10 percent=8
thirty-eight point five degrees | degrees=38.5
ten degrees below zero | degrees=-10
two and a half hours | hours=2.5
an hour and a half | hours=1.5
half an hour | minutes=30
two ten-minute breaks | number=2 minutes=10
half past three | time=3:30?
quarter to four | time=3:45?
a quarter to one | time=12:45?
a quarter to midnight | time=23:45
it's ten to four | time=3:50?
open ten to four | number=10 number=4
three thirty | time=3:30?
at seven oh five | time=7:05?
3.30pm | time=15:30
330 PM | time=15:30
12 a.m. | time=00:00
noon | time=12:00
eight in the evening | time=20:00
at two at night | time=02:00
take two in the morning | number=2
at eight tonight | time=8:00?
09:30 | time=9:30?
from 3 to 5 pm | time=3:00? time=17:00
at three hotels | number=3
March 5th, 2027 | date=2027-03-05
the twenty-first of May | date=05-21
5 March | date=03-05
Sep.30 | date=09-30
25/12/2027 | date=2027-12-25
on the 5th | day_of_month=5
in May | month=5
the third floor | floor=3
the second corner | ordinal=2
room oh oh eight six | room=0086
room double oh seven | room=007
room three fifteen | room=315
room 3-0-5 | room=305
room 305 for 2 nights | room=305 nights=2
I need the room 3 nights | nights=3
exit A3 | exit=A3
the number 5 bus | bus=5
03-1234-5678 | code=0312345678
+81 90 1234 5678 | code=+819012345678
my booking number is 4821 | code=4821
a table for one | number=1
No, one. | number=1
one coffee | number=1
twice a day | times=2
my 5-year-old | age=5
"""

JAPANESE = """
一万五千円です | yen=15000
1万5千円 | yen=15000
１５，０００円 | yen=15000
1.5万円 | yen=15000
一億二千万 | number=120000000
一 万 五 千 円 | yen=15000
せんごひゃくえん | yen=1500
12ドル5セント | dollars=12.05
2割引 | percent=20
ふたりです | people=2
お一人様ですか | people=1
さんにんです | people=3
二つください | pieces=2
にはくします | nights=2
2泊3日 | nights=2 days=3
タオルを2枚 | sheets=2
切符を2枚 | tickets=2
1泊8000円 | yen=8000
お一人様一泊8000円 | yen=8000
1泊2名で | nights=1 people=2
1回2錠を1日3回 | tablets=2 times=3
2時間半 | hours=2.5
歩いて十分です | minutes=10
三十分です | minutes=30
38度5分 | degrees=38.5
マイナス5度 | degrees=-5
3分の1 | fraction=1/3
3時半 | time=3:30?
3時10分前 | time=3:10?
午後3時 | time=15:00
ごごさんじはん | time=15:30
夜8時 | time=20:00
夜の12時 | time=00:00
昼の1時 | time=13:00
今夜8時 | time=8:00?
15時 | time=15:00
25時 | time=01:00
三月五日 | date=03-05
しがつようか | date=04-08
令和9年3月5日 | date=2027-03-05
15日に | day_of_month=15
3日かかります | days=3
3〜4日は | number=3 days=4
0086号室 | room=0086
三〇五号室 | room=305
さんまるご号室 | room=305
地下1階 | floor=B1
1番線 | platform=1
一番出口 | exit=1
A3出口 | exit=A3
3つ目 | ordinal=3
2日目 | ordinal=2
090の1234の5678 | code=09012345678
六本木まで二人 | people=2
いえ、じゅうごです | number=15
"""


@pytest.mark.parametrize(("text", "expected"), table(ENGLISH))
def test_english(text, expected):
    assert found(text, "en") == expected


@pytest.mark.parametrize(("text", "expected"), table(JAPANESE))
def test_japanese(text, expected):
    assert found(text, "ja") == expected


@pytest.mark.parametrize(
    "text",
    [
        *(
            "this one",
            "the red one, please",
            "no one came",
            "one moment",
            "just a second",
            "May I",
            "first aid",
        ),
        *("Do you have one?", "a one-way ticket", "at once", "How much is a night?", "for a night bus"),
        *("Oh, I see", "My name is April", "one of them", "a few hundred", "7-Eleven", "Which one am I?"),
    ],
)
def test_english_that_only_looks_numeric(text):
    assert found(text, "en") == ""


@pytest.mark.parametrize(
    "text",
    [
        *(
            "一緒に",
            "一番近い駅",
            "1番近い駅",
            "十分です",
            "もう一度",
            "もう1回",
            "九州",
            "四国",
            "六本木",
            "千葉",
        ),
        *(
            "四日市",
            "八王子",
            "五反田",
            "三日月",
            "二日酔い",
            "一時預かり",
            "万が一",
            "統一",
            "唯一の",
            "何百円",
        ),
        *(
            "田中さんに",
            "ごめいわく",
            "ご本人",
            "どうしようか",
            "いつか行きたい",
            "明日までにこの靴を",
            "言いつつ",
        ),
        *(
            "にほんご",
            "新千歳空港",
            "モロッコ",
            "始まる時",
            "十分でない",
            "いっさいありません",
            "一人で行けます",
            "1泊いくらですか",
            "お腹が一杯です",
            "三井さん",
            "一郎です",
        ),
    ],
)
def test_japanese_that_only_looks_numeric(text):
    assert found(text, "ja") == ""


@pytest.mark.parametrize(
    ("text", "language", "covered"),
    [
        ("It's on the third floor.", "en", "the third floor"),
        ("Go to room 305 now", "en", "room 305"),
        ("明日の朝7時に", "ja", "朝7時"),
        ("毎朝7時に", "ja", "7時"),
        ("部屋 は さんまるご 号 室 です", "ja", "さんまるご 号 室"),
    ],
)
def test_a_mention_covers_its_counter(text, language, covered):
    (mention,) = find_quantities(text, language)
    assert text[mention.start : mention.end] == covered


@pytest.mark.parametrize(
    ("short", "ja", "en"),
    table("""
    yen=15000 | 1万5000円 | 15,000 yen
    people=1 | 1名 | 1 person
    pieces=2 | 2つ | 2
    floor=3 | 3階 | the 3rd floor
    time=15:30 | 午後3時30分 | 3:30 p.m.
    time=3:30? | 3時30分 | 3:30
    time=12:00 | 正午 | noon
    date=03-05 | 3月5日 | March 5
    room=0086 | 0086号室 | room 0086
    """),
)
def test_writing(short, ja, en):
    assert [write_quantity(quantity(short), language) for language in LANGUAGES] == [ja, en]


@pytest.mark.parametrize("written", ["03-1234-5678", "3/5/2027", "1-2-3"])
@pytest.mark.parametrize("language", LANGUAGES)
def test_phone_numbers_addresses_and_ambiguous_dates_pass_as_written(written, language):
    (mention,) = find_quantities(written, language)
    assert {write_quantity(mention.quantity, target) for target in LANGUAGES} == {written}


@pytest.mark.parametrize(
    ("given_", "kind", "value"),
    table("""
    number=3 | time | 3:00?
    number=1530 | time | 15:30
    number=3 | people | 3
    code=0086 | room | 0086
    time=3:15? | room | 315
    sheets=2 | tickets | 2
    ordinal=3 | floor | 3
    numbered=4 | platform | 4
    nights=3 | people |
    number=2.5 | people |
    number=99 | time |
    code=0086 | yen |
    time=15:15 | room |
    """),
)
def test_slots(given_, kind, value):
    assert as_kind(quantity(given_), kind) == (Quantity(kind, value) if value else None)


def test_a_translation_may_drop_a_counter_but_not_add_a_half_of_the_day():
    assert agree(quantity("people=2"), quantity("number=2"))
    assert not agree(quantity("people=2"), quantity("nights=2"))
    assert not agree(quantity("time=3:00?"), quantity("time=15:00"))


@pytest.mark.parametrize(
    ("heard", "language", "other"),
    table("""
    yen=15000 | en | 50000
    yen=1500 | en | 5000
    minutes=50 | en | 15
    time=15:15 | en | 03:15
    time=3:15? | en | 3:50?
    time=7:00? | ja | 1:00?
    people=1 | ja | 8
    date=03-04 | ja | 03-08
    """),
)
def test_sound_alikes(heard, language, other):
    assert other in [alike.value for alike in sound_alikes(quantity(heard), language)]


def of_kinds(kinds, values):
    return st.builds(Quantity, st.sampled_from(kinds.split()), values.map(str))


unsure_times = st.builds("{}:{:02}?".format, st.integers(1, 12), st.integers(0, 59))
quantities = st.one_of(
    of_kinds(
        "people nights days hours minutes times tablets age meters weeks months percent", st.integers(1, 400)
    ),
    of_kinds("floor platform gate exit bus car terminal numbered pieces tickets ordinal", st.integers(2, 99)),
    of_kinds("yen dollars number", st.integers(0, 10**12)),
    of_kinds("hours kilograms degrees", st.integers(0, 99).map("{}.5".format)),
    of_kinds("room code", st.text("0123456789", min_size=3, max_size=6)),
    of_kinds("time", unsure_times | st.times().map("{:%H:%M}".format)),
    of_kinds("date", st.dates().map("{:%m-%d}".format)),
    of_kinds("month", st.integers(1, 12)),
)


@seeded
@given(quantities, st.sampled_from(LANGUAGES))
def test_every_spelling_reads_back(original, language):
    forms = spellings(original, language)
    assert 1 <= len(forms) <= 3
    for text in [write_quantity(original, language), *forms]:
        (mention,) = find_quantities(text, language)
        assert (mention.start, mention.end) == (0, len(text))
        assert as_kind(mention.quantity, original.kind) == original


@seeded
@given(st.integers(0, 10**13))
def test_numbers_in_words_read_back(number):
    assert found(num2words(number).replace(",", "") + " yen", "en") == f"yen={number}"
    assert found(num2words(number, lang="ja") + "円", "ja") == f"yen={number}"


@seeded
@given(unsure_times, st.sampled_from(LANGUAGES))
def test_a_time_is_never_given_a_half_of_the_day(value, language):
    time = Quantity("time", value)
    written = write_quantity(time, language)
    shown = " ".join([written, read_aloud(written, language), *spellings(time, language)]).lower()
    assert not any(mark in shown for mark in ("午", "朝", "夜", ".m", "-m", "am", "pm", "noon", "midnight"))
    assert all(alike.value.endswith("?") for alike in sound_alikes(time, language))


PIECES = """0 1 5 12 30 000 2027 99999999999999999 , . : - / ( + $ ¥ % # A B F m th pm one oh twenty hundred
    million a and half point quarter to past first the of May room floor number hours dollars cents degrees
    minus o'clock 〇 一 三 十 千 万 億 点 時 分 半 月 日 年 円 階 号室 目 度 割 の 地下 午後 令和 ドル セント
    さん に ご にん ふたり ٣"""
jumbles = st.lists(st.sampled_from(PIECES.split() + [" "] * 30), max_size=12).map("".join)


@settings(seeded, max_examples=1000)
@given(jumbles | st.text(max_size=30), st.sampled_from(LANGUAGES))
def test_any_text_gives_ordered_mentions_that_can_be_used(text, language):
    text, position = normalise(text), 0
    for mention in find_quantities(text, language):
        assert position <= mention.start < mention.end <= len(text)
        assert mention.quantity.kind in KINDS
        position = mention.end
        filled = [as_kind(mention.quantity, kind) for kind in KINDS]
        for each in filter(None, filled):
            assert all(spellings(each, target) for target in LANGUAGES)
            alikes = sound_alikes(each, language)
            assert len(alikes) <= 4
            assert each not in alikes
    assert bool(read_aloud(text, language)) == bool(text)
