"""What is kept, and who can reach it: entries, take-home links, imports and missed sentences."""

import json
from urllib.parse import quote, urlsplit

import pytest
import segno

from tsuyaku.device.screen import limits
from tsuyaku.device.screen.operator import missed
from tsuyaku.dialogue.events import Decided

STORY = "We went to the aquarium and saw penguins."


@pytest.fixture
def codes(monkeypatch):
    """The text of each QR code that is drawn. The browser's test reads one off the screen."""
    texts, make = [], segno.make_qr
    monkeypatch.setattr(segno, "make_qr", lambda text, **options: texts.append(text) or make(text, **options))
    return texts


def make_entry(desk, story=STORY):
    desk.ask("POST", "/api/blog/start", {"language": "en"})
    desk.say(story)
    desk.ask("POST", "/api/blog/end")
    desk.until(lambda: desk.blogging.stage == "consent")
    desk.say("No.")
    return desk.ask("GET", "/api/entry").body


def test_a_draft_is_its_authors_alone(desk):
    entry = make_entry(desk)
    media = f"/api/entry/media/{quote(entry['media'][0]['file'])}"
    assert (entry["text"], entry["published"], desk.ask("GET", media).status) == (STORY, False, 200)
    assert desk.ask("GET", "/api/entry/media/..%2Fblog.sqlite").status == 404
    desk.leave()
    for method, path in [
        *[(method, "/api/entry") for method in ("GET", "PATCH", "DELETE")],
        *[("POST", f"/api/entry/{each}") for each in ("publish", "code", "pictures")],
        ("GET", media),
    ]:
        assert desk.ask(method, path, {"published": True}).status == 404
    assert "aquarium" not in json.dumps(desk.view())
    assert desk.operator()("GET", "entries").body["entries"][0]["text"] == STORY


def test_a_link_outlasts_the_visit_but_not_its_time_or_its_entry(desk, codes, monkeypatch):
    make_entry(desk.serve(take_home_address="127.0.0.1", take_home_port=0, token=None))
    assert desk.ask("POST", "/api/entry/code").body["holds"] == "link"
    monkeypatch.setattr(limits, "TAKE_HOME_SECONDS", -1)
    desk.ask("POST", "/api/entry/code")
    desk.leave()
    link, expired = map(urlsplit, codes)

    def fetch(path):
        return desk.ask("GET", path, port=link.port)

    assert b'href="save"' in fetch(link.path).body
    assert b"penguins" in fetch(f"{link.path}entry").body
    assert "attachment" in fetch(f"{link.path}save").headers["Content-Disposition"]
    elsewhere = (f"{expired.path}save", "/guess/save", "/", "/events", "/api/entry", "/operator")
    assert {fetch(path).status for path in elsewhere} == {404}
    desk.operator()("DELETE", f"entries/{desk.blogging.blog.entries()[0].id}")
    assert fetch(f"{link.path}save").status == 404


def test_with_no_address_a_long_entrys_code_holds_its_beginning(desk, codes):
    make_entry(desk)
    desk.ask("PATCH", "/api/entry", {"title": "長" * 200})
    assert desk.ask("POST", "/api/entry/code").body["holds"] == "beginning"
    assert codes == ["長" * 200 + "…"]


def test_an_import_is_spoken_at_once_and_a_bad_one_changes_nothing(desk):
    operator = desk.operator()
    good = "日本語,English\n足湯は屋上です。,The foot bath is on the roof.\n"
    refused = operator("POST", "phrasebook/phrases", f"{good}空欄,\n".encode("cp932"))
    assert (
        refused.status == 400
        and refused.body["error"].startswith("the file")
        and "3" in refused.body["error"]
    )
    assert operator("GET", "phrasebook").body["phrases"] == 0
    assert operator("POST", "phrasebook/phrases", good.encode("cp932")).body == {"imported": 1, "total": 1}
    desk.say("足湯は屋上です。")
    [line] = desk.view()["lines"]
    assert (line["translation"], line["trust"]) == ("The foot bath is on the roof.", "phrasebook")
    assert "足湯" in operator("GET", "phrasebook/phrases").body.decode("utf-8-sig")


def test_missed_sentences_are_kept_only_if_the_venue_says_so(desk):
    sentence, path = "My hedgehog is ill.", desk.parts.home / "missed.json"
    desk.say(sentence)
    assert desk.operator()("GET", "phrasebook").body["missed"] is None and not path.exists()
    desk.serve(keep_missed=True)
    for _ in range(2):
        desk.leave()
        desk.say("I have a reservation.", sentence, sentence)
    operator = desk.serve(keep_missed=True).operator()
    assert desk.view()["keeps_missed"]
    assert [(each["text"], each["count"]) for each in operator("GET", "phrasebook").body["missed"]] == [
        (sentence, 2)
    ]
    assert f'\n"","{sentence}"' in operator("GET", "missed").body.decode()
    operator("DELETE", "missed")
    assert not path.exists()


def test_the_rarest_missed_sentence_makes_room(tmp_path, monkeypatch):
    monkeypatch.setattr(missed, "MOST_SENTENCES", 2)
    for text in ("often", "Often!", "once", "new"):
        kept = missed.Missed(tmp_path)
        kept.notice(Decided("accept", "en", text))
        kept.close()
    assert [(each.text, each.count) for each in kept.most_often()] == [("Often!", 2), ("new", 1)]
