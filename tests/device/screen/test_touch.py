"""What a page's touches do, and what it is shown, without a browser."""

import json
import re
import struct
from pathlib import Path

import numpy as np
import pytest
import soxr
from hypothesis import given
from hypothesis import strategies as st

from tsuyaku.device import screen
from tsuyaku.device.notices import Held, Interrupted
from tsuyaku.device.screen.phrases import Tapped, sentence_for
from tsuyaku.dialogue.phrasebook.phrase import slot_type
from tsuyaku.models.audio import RATE
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.mood import MOODS
from tsuyaku.models.text.quantities import KINDS

STATIC = Path(screen.__file__).with_name("static")


def send(socket, kind, **fields):
    socket.send(json.dumps({"v": 1, "type": kind, **fields}))


def phrase_with(book, kind):
    return next(each.id for each in book.phrases.values() if each.slots == (kind,))


@pytest.mark.parametrize(
    ("kind", "language", "entered", "ja", "en"),
    [
        ("yen", "ja", "１５０００", "1万5000円", "15,000 yen"),
        ("room", "en", "0086", "0086号室", "oom 0086"),
        ("time", "en", "15:30", "午後3時30分", "3:30 p.m."),
        ("date", "en", "03-05", "3月5日", "March 5"),
        ("floor", "ja", "B1", "地下1階", "basement|B1"),
        ("allergen", "en", "eggs", "卵", "ggs"),
        ("name", "ja", "田中", "田中", "Tanaka"),
        ("name", "ja", "ゆかわ", "ゆかわ", "Yukawa"),
        ("name", "en", "Zed Okafor", "[ァ-ー]+・[ァ-ー]+", "Zed Okafor"),
    ],
)
def test_a_slot_is_filled_in_both_languages(parts, kind, language, entered, ja, en):
    book = parts.phrasebook
    sentence = sentence_for(Tapped(phrase_with(book, kind), language, {kind: entered}), book)
    assert re.search(ja, sentence.text("ja")) and re.search(en, sentence.text("en"))


@pytest.mark.parametrize(
    ("kind", "entered"),
    [
        ("people", "2.5"),
        ("time", "25:61"),
        ("date", "02-30"),
        ("allergen", "kryptonite"),
        ("name", "<b>"),
        ("yen", ""),
    ],
)
def test_what_does_not_fit_a_slot_is_refused(parts, kind, entered):
    with pytest.raises(TsuyakuError, match=f"does not fit <{kind}>"):
        sentence_for(Tapped(phrase_with(parts.phrasebook, kind), "en", {kind: entered}), parts.phrasebook)


@given(
    st.sampled_from(["yen", "floor", "time", "date", "room", "hours", "name"]),
    st.text("0123AB.:- ゆー", max_size=6),
)
def test_any_entry_is_refused_or_can_be_written(parts, kind, entered):
    try:
        sentence = sentence_for(
            Tapped(phrase_with(parts.phrasebook, kind), "ja", {kind: entered}), parts.phrasebook
        )
    except TsuyakuError as error:
        assert "does not fit" in str(error)
    else:
        assert "<" not in sentence.text("ja") + sentence.text("en")


def test_the_pages_have_every_word_in_both_languages(parts):
    for folder in ("kiosk", "operator"):
        words = json.loads((STATIC / folder / "words.json").read_text("utf-8"))
        scripts = "".join(path.read_text("utf-8") for path in (STATIC / folder).glob("*.js"))
        assert set(re.findall(r'\bt\("([^"]+)"[,)]', scripts)) <= words.keys()
        for each in words.values():
            assert set(re.findall("{.*?}", each["ja"])) == set(re.findall("{.*?}", each["en"]))
    words = json.loads((STATIC / "kiosk" / "words.json").read_text("utf-8"))
    slots = {slot_type(slot) for phrase in parts.phrasebook.phrases.values() for slot in phrase.slots}
    assert {f"slot.{kind}" for kind in slots | KINDS} | {f"mood.{mood}" for mood in MOODS} <= words.keys()


def test_each_side_is_offered_its_own_phrases(desk):
    def offered(language):
        sections = desk.ask("GET", f"/api/scenes/hotel/{language}").body
        return {phrase["id"] for section in sections for phrase in section["phrases"]}

    assert "hotel.have-reservation" in offered("en") - offered("ja")
    assert "hotel.how-many-nights" in offered("ja") - offered("en")


def test_a_tap_replaces_an_open_question_and_is_answered_like_speech(desk):
    desk.say("四半期のハリネズミ醸造監査が玄関を惑わす")
    assert desk.view()["prompt"]["anyway"]
    with desk.socket("/screen") as page:
        send(page, "tapped", phrase="hotel.how-many-nights", language="ja")
        view = desk.receive(page, "view", lambda view: view["lines"])
    assert (view["prompt"], view["lines"][0]["trust"]) == (None, "phrasebook")
    assert "hotel.staying-nights" in [each["id"] for each in view["answers"]]
    assert desk.interpreter.conversation.context.history[-1].role == "staff"


def test_a_line_that_no_longer_stands_is_marked(desk):
    desk.say("I'm staying for 3 nights.", "No, 4 nights.")
    assert [line["mark"] for line in desk.view()["lines"]] == ["corrected", None]
    desk.call(desk.device.publish, Interrupted(desk.view()["lines"][-1]["translation"]))
    assert desk.view()["lines"][-1]["mark"] == "cut short"
    desk.say("Cancel.")
    assert desk.view()["lines"][-1]["mark"] == "withdrawn"


def test_a_page_that_goes_lets_go_of_the_button_and_a_visitors_choices_end_with_the_visit(desk):
    with desk.socket("/screen") as page:
        send(page, "hands_free", on=False)
        send(page, "held", pressed=True, language="en")
        assert not desk.receive(page, "view", lambda view: view["held"])["hands_free"]
    desk.until(lambda: Held(False) in desk.notices)
    desk.leave()
    assert desk.device.hands_free


def test_held_speech_at_the_pages_rate_is_answered_on_its_speaker(desk, say, parts, monkeypatch):
    monkeypatch.setattr(desk.parts, "voices", parts.voices)
    speech = (soxr.resample(say("I have a reservation.", "en"), RATE, 44_100) * 30_000).astype("<i2")
    with desk.socket("/screen") as page:
        send(page, "lent", rate=44_100, microphone=True)
        send(page, "held", pressed=True, language="en")
        desk.receive(page, "view", lambda view: view["held"] and view["lent"])
        for block in np.array_split(speech, 40):
            page.send(block.tobytes())
        send(page, "held", pressed=False)
        sound = next(message for message in page if isinstance(message, bytes))
        number, rate = struct.unpack("<II", sound[:8])
        send(page, "played", number=number)
    assert np.abs(np.frombuffer(sound[8:], "<i2")).max() > 3000 and len(sound) > rate
    assert desk.view()["lines"][0]["translation"] == "予約しています。"


def test_a_kiosk_with_a_card_can_refuse_the_browsers_sound(desk):
    with desk.serve(audio="card").socket("/screen") as page:
        send(page, "lent", rate=48_000, microphone=True)
        assert "card" in desk.receive(page, "refused")["message"]
