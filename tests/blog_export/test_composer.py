import re
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tsuyaku.blog_export import tunes
from tsuyaku.blog_export.comments import comment_on
from tsuyaku.blog_export.entry import Caption, Quote
from tsuyaku.blog_export.gallery import builtin_pictures
from tsuyaku.blog_export.knapsack import best_subtree
from tsuyaku.blog_export.lead import LIMITS
from tsuyaku.blog_export.syntax import keys_of
from tsuyaku.blog_export.transcript import as_webvtt, recaption, tidy_speech, tidy_writing, time_captions
from tsuyaku.models.mood import MOODS
from tsuyaku.models.text.language import LANGUAGES, detect_language

YOSEMITE = (
    "I went to Yosemite for my winter vacation. I played the roulette for the first time in Las Vegas. "
    "I would like to go there again."
)


@pytest.mark.parametrize(
    ("text", "title", "keywords"),
    [
        (YOSEMITE, "Yosemite and Las Vegas", {"Yosemite", "Las Vegas", "roulette"}),
        (
            "冬休みにヨセミテに行きました。ラスベガスで初めてルーレットをしました。また行きたいです。",
            "ヨセミテとラスベガス",
            {"ヨセミテ", "ラスベガス", "ルーレット"},
        ),
        ("Today we ate ramen in Sapporo.", "Ramen in Sapporo", {"Sapporo", "ramen"}),
        ("今日は京都の清水寺に行きました。", "京都の清水寺", {"京都", "清水寺"}),
        ("I lost my wallet.", "I lost my wallet", {"wallet"}),
        ("!!!", "A moment", set()),
    ],
)
def test_title_and_keywords(composer, draft, text, title, keywords):
    entry = composer.describe(draft(text))
    assert (entry.title, set(entry.keywords), entry.lead) == (title, keywords, "")


@pytest.mark.parametrize(
    ("text", "pictures"),
    [
        ("I ate fish.", "🍽"),
        ("We saw fish at the aquarium.", "🐠"),
        ("We watched the fish and then ate ice cream.", "🐠🍦"),
        ("魚を食べました。", "🍽"),
        ("水族館で魚を見ました。", "🐠"),
        ("It rained all day.", "☔"),
        ("It didn't rain.", ""),
        ("There was no rain.", ""),
        ("It never rained, and I didn't need my umbrella.", ""),
        ("雨は降りませんでした。", ""),
        ("雨で出かけられなかった。", "☔"),
        ("We took a cab.", "🚕"),
        ("I had a hot dog.", "🌭"),
        ("I had to book a room.", ""),
        ("I thought about the meaning of things.", ""),
    ],
)
def test_pictures(composer, draft, text, pictures):
    assert {each.name for each in composer.pictures(composer.describe(draft(text)))} == set(pictures)


def test_every_picture_exists_and_every_caption_has_words():
    for picture in builtin_pictures():
        assert picture.path.is_file(), picture.name
        assert [each for each in picture.captions if not keys_of(each, detect_language(each))] == []


@settings(max_examples=150)
@given(
    st.lists(st.tuples(st.integers(-1, 7), st.integers(0, 5), st.integers(-2, 9)), max_size=8),
    st.integers(0, 15),
)
def test_the_subtree_is_the_best_there_is(nodes, limit):
    parents = [None if parent < 0 or not node else parent % node for node, (parent, _, _) in enumerate(nodes)]
    costs, values = [node[1] for node in nodes], [node[2] for node in nodes]

    def is_allowed(chosen):
        return sum(costs[each] for each in chosen) <= limit and all(
            parents[each] in (None, *chosen) for each in chosen
        )

    subsets = (each for size in range(len(nodes) + 1) for each in combinations(range(len(nodes)), size))
    best = max(sum(values[each] for each in subset) for subset in filter(is_allowed, subsets))
    chosen = best_subtree(parents, costs, values, limit)
    assert is_allowed(chosen)
    assert sum(values[each] for each in chosen) == best


def test_a_long_message_gets_a_lead_on_its_subject(composer, draft):
    asides = " ".join(f"Then it was time to write card number {each} before lunch." for each in range(12))
    text = f"Hello! We spent the day at the castle in Himeji. The castle has a white tower. {asides}"
    lead = composer.describe(draft(text)).lead
    assert lead.startswith("We spent the day at the castle in Himeji. The castle has a white tower.")
    assert len(lead.split()) <= LIMITS["en"]


def test_only_what_a_named_other_said_is_pulled(composer, draft):
    text = 'I said, "Let us go home." My sister said, "One more ride!" I think it was late.'
    assert composer.describe(draft(text)).quotes == (Quote("One more ride!", "My sister", direct=True),)


@pytest.mark.parametrize(
    ("text", "topics"),
    [
        ("The ramen was delicious.", ["where", "who", "best"]),
        ("I went to Kyoto with my sister. The best part was the tea.", []),
        ("The waiter at the cafe was rude and I was furious.", []),
        ("My grandmother died.", []),
        ("水族館に行きました。", ["who", "best"]),
    ],
)
def test_questions_ask_what_is_missing(composer, text, topics):
    assert composer.questions(text, detect_language(text)) == topics


@pytest.mark.parametrize("mood", MOODS)
@pytest.mark.parametrize(("text", "keyword"), [("I saw Nara.", "Nara"), ("奈良に行った。", "奈良")])
def test_comments_vary_and_name_the_subject(draft, mood, text, keyword):
    comments = [comment_on(draft(text, number, keywords=(keyword,), mood=mood)) for number in range(12)]
    assert len({each.sympathy for each in comments}) == 12
    assert all(keyword in each.sympathy and each.tune_reason for each in comments)


def test_the_comment_is_about_what_the_feeling_was_about(composer, draft):
    entry = composer.describe(draft("We reached Kyoto at noon. Then my wallet was stolen."))
    assert "your wallet" in comment_on(entry).sympathy
    unsure = comment_on(replace(entry, mood="normal", mood_sure=False))
    assert (unsure.gesture, "!" in unsure.sympathy) == ("nod", False)


def test_each_mood_has_its_own_tune():
    played = [tunes.synthesise(mood) for mood in MOODS]
    assert all(8 < len(each) / tunes.TUNE_RATE < 25 and np.abs(each).max() < 1 for each in played)
    assert len({each.tobytes() for each in played}) == len(MOODS)


def test_fillers_go_and_typing_stays(parts):
    assert tidy_speech("Um, I went to, uh, Nara", "en", parts.analyser) == "I went to Nara."
    assert tidy_speech("えーと 奈良に行きました", "ja", parts.analyser) == "奈良に行きました。"
    typed = "Ｎａｒａ ①  <b>was</b> well, like, great.\n\nUm, I left."
    assert tidy_writing(typed, "en", parts.analyser) == typed.replace("Um, ", "")


@given(
    st.text("ab 猫が、。.", min_size=1, max_size=200), st.sampled_from(LANGUAGES), st.lists(st.floats(0, 12))
)
def test_captions_hold_all_the_text_in_order(text, language, pauses):
    captions = time_captions(text, language, 2, 10, pauses)
    assert "".join(each.text for each in captions).replace(" ", "") == text.replace(" ", "")
    times = [time for each in captions for time in (each.start, each.end)]
    assert times == sorted(times)
    assert all(2 <= time <= 10 for time in times)


def test_a_correction_reaches_the_captions():
    captions = [Caption(0, 1, "I met Ann Smith."), Caption(1, 2, "She is ill."), Caption(2, 3, "We had tee.")]
    corrected = recaption(captions, "I met Ann Smith. She is ill. We had tee.", "I met Ann. We had tea.")
    assert " ".join(each.text for each in corrected) == "I met Ann. We had tea."
    assert corrected[-1] == Caption(2, 3, "We had tea.")


def test_a_caption_cannot_become_a_cue_or_a_tag():
    written = as_webvtt([Caption(0, 61.5, "a\n\n00:01.000 --> 00:02.000 <b>")])
    assert re.findall(".*-->.*", written) == ["00:00:00.000 --> 00:01:01.500"]
    assert "<" not in written
