import pytest
from hypothesis import given
from hypothesis import strategies as st

from tsuyaku.models.mood import find_quotations
from tsuyaku.models.mood.sentences import LONGEST_SENTENCE, split_sentences
from tsuyaku.models.text.language import detect_language


def quoted(text):
    found = find_quotations(text, detect_language(text))
    return [(each.source, text[each.start : each.end], each.direct) for each in found if not each.own]


@pytest.mark.parametrize(
    ("text", "source", "content", "direct"),
    [
        ('My sister said, "It is huge. Look!"', "My sister", "It is huge. Look!", True),
        ('"Hold on tight," said the guide.', "the guide", "Hold on tight", True),
        ("“Run!” Mary Smith shouted.", "Mary Smith", "Run!", True),
        ("my sister said she was scared, but I loved it", "my sister", "she was scared", False),
        ("The guide told us that the temple was old.", "The guide", "the temple was old.", False),
        ("It was too cold, my brother said.", "my brother", "It was too cold", False),
        ("According to the chef, the fish is local.", "the chef", "the fish is local.", False),
        ("妹が「また来たいね。」と言いました。", "妹", "また来たいね。", True),
        ("「気をつけて」と田中さんが言った。", "田中さん", "気をつけて", True),
        ("妹は怖かったと言っていましたが、私は平気でした。", "妹", "怖かった", False),
        ("ガイドさんによると、この寺は古いそうです。", "ガイドさん", "この寺は古い", False),
        ("母に早く帰れと言われた。", "母", "早く帰れ", False),
    ],
)
def test_source_and_content(text, source, content, direct):
    assert quoted(text) == [(source, content, direct)]


@pytest.mark.parametrize(
    "text",
    [
        'We saw "Cats" in London.',
        "She told a story.",
        "I said it was fine.",
        "He said goodbye to us.",
        "友達と話しました。",
        "「雪国」という本を読んだ。",
        "楽しかったと思います。",
    ],
)
def test_nobody_else_is_quoted(text):
    assert quoted(text) == []


def test_sentences():
    text = 'Mr. Ito paid 1.5 dollars. He said, "Go. Now!" We went.\n雨だ。母が「傘は？持った？」と聞いた。'
    assert split_sentences(text) == [
        "Mr. Ito paid 1.5 dollars.",
        'He said, "Go. Now!"',
        "We went.",
        "雨だ。",
        "母が「傘は？持った？」と聞いた。",
    ]


@given(st.text('aA .!?"「」。\n', max_size=40), st.integers(1, 60))
def test_sentences_lose_nothing(text, times):
    sentences = split_sentences(text * times)
    assert "".join("".join(sentences).split()) == "".join((text * times).split())
    assert all(0 < len(sentence) <= LONGEST_SENTENCE for sentence in sentences)
