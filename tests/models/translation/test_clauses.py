import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tsuyaku.models.text.language import detect_language
from tsuyaku.models.text.words import normalise
from tsuyaku.models.translation.clauses import split_clauses
from tsuyaku.models.translation.placeholders import MOST_TERMS
from tsuyaku.models.translation.terms import TermFinder


@pytest.mark.parametrize(
    "marked",
    [
        "はい。|こちらです。",
        "お部屋は三階です|朝食は七時からです",
        "雨ですが、行きます。",
        "Mr. Smith comes at 3 p.m. on Monday. |Is that okay?",
        "We close at 9 p.m. |Please hurry.",
        "It weighs 2.5 kg.",
        "I left my wallet on the train to the airport this morning, |and I do not know who to ask about it.",
    ],
)
def test_cuts(lexicon, marked):
    text, language = marked.replace("|", ""), detect_language(marked)
    spans = split_clauses(text, language, TermFinder(lexicon).find(text, language))
    assert "|".join(text[span] for span in spans) == marked


PIECES = [
    "3時",
    "森さん",
    "です",
    "が、",
    "。",
    "駅",
    "room 12",
    " and I ",
    "5 ",
    "Mr. Smith",
    ". ",
    "a@b.jp",
    "A ",
]


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.lists(st.sampled_from(PIECES), min_size=1, max_size=60), st.sampled_from(["ja", "en"]))
def test_clauses_cover_the_text_and_hold_few_whole_terms(lexicon, pieces, language):
    text = normalise("".join(pieces))
    terms = TermFinder(lexicon).find(text, language)
    spans = split_clauses(text, language, terms)
    assert "".join(text[span] for span in spans) == text
    for span in spans:
        inside = [term for term in terms if term.overlaps(span.start, span.stop)]
        assert len(inside) <= MOST_TERMS
        assert all(span.start <= term.start and term.end <= span.stop for term in inside)
