import pytest

from tsuyaku.models.text.language import detect_language


def arcs(analyser, text):
    return [(chunk.text, chunk.head) for chunk in analyser.analyse(text, detect_language(text)).chunks]


def test_a_filler_has_no_head(analyser):
    assert arcs(analyser, "えーと駅の近くにホテルはありますか") == [
        ("えーと", 0),
        ("駅の", 2),
        ("近くに", 4),
        ("ホテルは", 4),
        ("ありますか", -1),
    ]


def test_a_phrase_may_trail_its_predicate(analyser):
    assert arcs(analyser, "ありますかこの近くに") == [("ありますか", -1), ("この", 2), ("近くに", 0)]


def test_english_words_have_heads_too(analyser):
    assert arcs(analyser, "I need um a room") == [("I", 1), ("need", -1), ("um", 2), ("a", 4), ("room", 1)]


@pytest.mark.parametrize(
    ("text", "negative"),
    [
        ("朝食はいりませんか", True),
        ("卵は食べられません", True),
        ("予約していないんですが", True),
        ("明日は開いていないと思います", True),
        ("禁煙ではありません", True),
        ("辛くない料理はありますか", False),
        ("現金がないのでカードで払います", False),
        ("予約しなければなりません", False),
        ("遅れるかもしれません", False),
        ("ここに書いていただけませんか", False),
        ("現金しか使えませんか", False),
        ("すみません", False),
        ("申し訳ございません", False),
        ("Don't you have a room?", True),
        ("I can't eat eggs.", True),
        ("There are no towels.", True),
        ("I have never been here.", True),
        ("Is it not included?", True),
        ("No, I have a booking.", False),
        ("Do you have a dish that isn't spicy?", False),
        ("If it doesn't rain, we will go.", False),
        ("It is open today, isn't it?", False),
    ],
)
def test_only_the_main_predicate_makes_a_unit_negative(analyser, text, negative):
    assert analyser.analyse(text, detect_language(text)).units[-1].negative is negative


@pytest.mark.parametrize(
    ("text", "scope"),
    [
        ("部屋はありますが、朝食は付きません。", "朝食は付きません。"),
        ("If it rains, we won't go.", "we won't go."),
    ],
)
def test_the_scope_of_negation_is_its_clause(analyser, text, scope):
    assert analyser.analyse(text, detect_language(text)).units[-1].negated == scope


@pytest.mark.parametrize(
    "clauses",
    [
        ["昨日の夜に部屋の鍵をなくしてしまったので、", "新しい鍵を今日の夕方までに作っていただけますか。"],
        ["We arrived at the airport late last night,", "but our bags are still in Hong Kong."],
        ["If it rains tomorrow morning, the tour is cancelled and we give you all your money back."],
        ["I would like a quiet room with a large bed and a view of the mountains."],
        ["高いですが、買います。"],
    ],
)
def test_long_sentences_are_cut_between_independent_clauses(analyser, clauses):
    language = detect_language(clauses[0])
    assert analyser.split_clauses((" " if language == "en" else "").join(clauses), language) == clauses
