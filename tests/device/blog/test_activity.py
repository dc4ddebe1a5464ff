"""Scripted visits on an injected clock, through the real interpreter."""

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from tsuyaku.device.activity import ForActivity
from tsuyaku.device.blog.activity import BlogActivity
from tsuyaku.device.blog.events import BlogProgress, EndMessage, StartBlog
from tsuyaku.device.blog.phrases import asks_for_blog, split_ending
from tsuyaku.device.blog.settings import BlogSettings
from tsuyaku.device.interpreter import Interpreter, typed
from tsuyaku.device.notices import Failed, Gesture
from tsuyaku.dialogue.events import Ask, Chosen, Left, Say, Spoke, Tick, Told
from tsuyaku.models.audio import RATE
from tsuyaku.models.audio.endpointing import Utterance
from tsuyaku.models.recognition import Recognition, Transcript
from tsuyaku.models.text.language import detect_language


class Visit:
    def __init__(self, parts, blog, chosen):
        self.blog, self.activity, self.now = blog, BlogActivity(blog, chosen, parts), 0.0
        self.interpreter = Interpreter(parts)
        self.interpreter.activities.append(self.activity)

    def post(self, event):
        actions = self.interpreter.handle(event)
        if spoken(actions):
            self.interpreter.handle(Spoke(self.now))
        return actions

    def press(self, event):
        return self.post(ForActivity(self.activity, event))

    def type(self, text):
        return self.post(self.interpreter.understand(typed(text), None, self.now))

    def speak(self, samples):
        utterance = Utterance(samples)
        if (taken := self.interpreter.record(utterance)) is not None:
            return taken
        return self.post(
            self.interpreter.understand(self.interpreter.recognise(utterance), utterance, self.now)
        )

    def wait(self, seconds):
        actions = []
        for _ in range(int(seconds * 4)):
            self.now += 0.25
            actions += self.post(Tick(self.now))
        return actions


def spoken(actions):
    return " ".join(each.text for each in actions if isinstance(each, Say | Ask))


@pytest.fixture
def visit(parts, make_blog):
    return lambda **chosen: Visit(parts, make_blog(**chosen), BlogSettings(**chosen))


@pytest.mark.parametrize(
    "text",
    [
        "help me make my blog",
        "Can you help me make my blog please?",
        "Hi, I'd like to write a blog post.",
        "Help me make my vlog.",
        "ブログを作って",
        "ウログを作ってください。",
        "すみません、今日のブログを書きたいです。",
    ],
)
def test_a_request(text):
    assert asks_for_blog(typed(text))


@pytest.mark.parametrize(
    "text",
    [
        "I write a blog about food.",
        "Can I put this photo on my blog?",
        "Do you have a blog?",
        "I don't want to make a blog.",
        "Help me make my bed.",
        "Help me make my block.",
        "ブログを作っています。",
        "ブログを見て来ました。",
        "カレーを作って",
    ],
)
def test_not_a_request(text):
    assert not asks_for_blog(typed(text))


@pytest.mark.parametrize(("blog_score", "claimed"), [(-3.9, True), (-9.0, False)])
def test_a_near_word_is_settled_by_the_sound(blog_score, claimed):
    def score(texts):
        return [blog_score if "ブログ" in text else -2.3 for text in texts]

    assert asks_for_blog(Recognition("ja", (Transcript("ブロックを作って", -2.3),), 0.5, score)) is claimed


@pytest.mark.parametrize(
    ("text", "rest"),
    [
        ("That's all.", ""),
        ("It was fun. Okay, that's it, thanks.", "It was fun."),
        ("楽しかったです以上です", "楽しかったです"),
        ("I stayed until the end.", None),
        ("That's all I ate.", None),
        ("三時間以上です。", None),
    ],
)
def test_the_end_of_a_message(text, rest):
    assert split_ending(text, detect_language(text)) == ((text, False) if rest is None else (rest, True))


def test_a_whole_visit_by_voice(visit, say):
    guest = visit(questions=1, camera="testsrc=size=64x48", camera_driver="lavfi")
    assert "写真" in spoken(guest.speak(say("ブログを作って", "ja")))
    assert guest.speak(say("今日は京都に行きました。とても楽しかったです。", "ja")) == []
    assert spoken(guest.speak(say("以上です", "ja"))) == "どなたかとご一緒でしたか？"
    guest.speak(say("家族と一緒でした。", "ja"))
    made = guest.wait(3)
    assert Gesture("sway", "pleasure") in made
    assert "京都" in spoken(made)
    assert not guest.blog.entry(1).published
    assert BlogProgress("idle", 1) in guest.speak(say("はい、お願いします。", "ja"))
    entry = guest.blog.entry(1)
    assert (entry.published, "以上" in entry.text, "家族" in entry.answers[0].text) == (True, False, True)
    assert [each.kind for each in entry.media] == ["recording", "photo", "tune"]


def test_speech_is_on_disk_before_it_is_recognised(visit, say):
    guest = visit()
    guest.press(StartBlog("en"))
    assert guest.interpreter.record(Utterance(say("It rained in London today.", "en"))) is None
    guest.post(Left(0))
    assert not guest.activity.active
    assert "London" in guest.blog.finish(1).text


def test_silence_moves_on_and_never_publishes(visit):
    guest = visit()
    guest.type("Help me make my blog")
    guest.type("The ramen was delicious.")
    assert guest.wait(5) == []
    assert spoken(guest.wait(2)) == "Where was that?"
    assert spoken(guest.type("Skip")) == "Who were you with?"
    assert "kept it as a draft" in spoken(guest.wait(30))
    assert [(each.published, each.answers) for each in guest.blog.entries()] == [(False, ())]


def test_saying_nothing_keeps_nothing(visit):
    guest = visit()
    guest.press(StartBlog("en"))
    assert "didn't hear" in spoken(guest.wait(13))
    assert (guest.activity.active, guest.blog.unfinished()) == (False, [])


def test_cancelling_is_asked_about(visit):
    guest = visit()
    guest.press(StartBlog("en"))
    guest.type("I saw Nara.")
    assert "delete" in spoken(guest.type("Cancel"))
    assert "go on" in spoken(guest.type("No"))
    assert guest.blog.unfinished() == [1]
    guest.post(Told("cancel", 0))
    guest.post(Chosen(0, 0))
    assert (guest.activity.active, guest.blog.unfinished(), guest.blog.entries()) == (False, [], [])


def test_the_limit_ends_a_message(visit):
    guest = visit(longest_seconds=10)
    guest.press(StartBlog("en"))
    guest.activity.record(long := Utterance(np.zeros(11 * RATE, np.float32)))
    assert "as much as I can" in spoken(guest.post(guest.interpreter.understand(typed("Tea."), long, 0)))


def test_a_missing_camera_does_not_stop_the_entry(visit, tmp_path):
    guest = visit(questions=0, camera=str(tmp_path / "video9"))
    guest.press(StartBlog("en"))
    guest.type("I saw Nara. That's all.")
    [fault] = [each for each in guest.wait(1) if isinstance(each, Failed)]
    assert "no camera" in fault.message
    assert guest.blog.entry(1).text == "I saw Nara."


def test_a_failure_gives_the_desk_back_and_keeps_the_words(visit, tmp_path):
    (tmp_path / "library").mkdir()
    guest = visit(library=tmp_path / "library")
    (tmp_path / "library").rmdir()
    guest.press(StartBlog("en"))
    assert "finish it later" in spoken(guest.type("I saw Nara. That's all."))
    assert (guest.activity.active, guest.blog.unfinished()) == (False, [1])


def test_strangers_entries_are_not_linked(visit):
    guest = visit(questions=0)
    for pause in (1, 100, 1):
        guest.press(StartBlog("en"))
        guest.type("Nara. That's all.")
        guest.wait(1)
        guest.type("No")
        guest.wait(pause)
    assert [each.related for each in guest.blog.entries()] == [(), (1,), ()]


STEPS = [
    StartBlog("en"),
    EndMessage(),
    Told("cancel", 0),
    Told("no", 0),
    Told("repeat", 0),
    Chosen(1, 0),
    Left(0),
]


@settings(max_examples=20, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.lists(st.sampled_from([*STEPS, "Nara.", "That's all", 1, 13]), max_size=8))
def test_any_visit_ends_and_nothing_is_published_without_a_yes(visit, steps):
    guest = visit(questions=1)
    for step in [StartBlog("en"), *steps]:
        if isinstance(step, int):
            guest.wait(step)
        elif not isinstance(step, str):
            assert not any(isinstance(each, Failed) for each in guest.press(step))
        elif guest.activity.active:
            guest.type(step)
    guest.wait(45)
    assert (guest.activity.active, guest.blog.entries(published=True)) == (False, [])
