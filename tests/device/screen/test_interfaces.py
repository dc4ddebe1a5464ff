"""LibreTranslate's routes and the event stream, each with a real client."""

import json
import re
from pathlib import Path
from urllib.error import HTTPError

import pytest
from libretranslatepy import LibreTranslateAPI
from websockets.exceptions import ConnectionClosed

from tsuyaku.device import wire
from tsuyaku.device.notices import Failed
from tsuyaku.device.screen import limits
from tsuyaku.dialogue.events import Decided, Say

PAGE = (Path(__file__).parents[3] / "docs" / "interfaces.md").read_text("utf-8")
NONSENSE = "Quarterly hedgehog zymurgy audits flummox the ombudsman's vestibule"


@pytest.fixture(autouse=True)
def _no_proxy(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")


def test_libretranslatepy_translates_detects_and_lists(desk):
    client = LibreTranslateAPI(str(desk.url))
    assert client.translate("I have a reservation.", "en", "ja") == "予約しています。"
    assert client.translate("予約しています。", "auto", "en") == "I have a reservation."
    assert client.detect("トイレはどこですか") == [{"language": "ja", "confidence": 100}]
    assert [each["code"] for each in client.languages()] == ["en", "ja"]


def test_the_token_is_the_api_key(desk):
    url = str(desk.serve(token="k" * 16).url)
    assert (
        LibreTranslateAPI(url, "k" * 16).translate("I have a reservation.", "en", "ja") == "予約しています。"
    )
    with pytest.raises(HTTPError, match="403"):
        LibreTranslateAPI(url, "j" * 16).translate("Hello.", "en", "ja")


def test_what_the_device_would_not_say_has_its_warning_in_the_text(desk):
    assert LibreTranslateAPI(str(desk.url)).translate(NONSENSE, "en", "ja").startswith("未確認の翻訳です。")
    texts = ["I have a reservation.\n\n---", NONSENSE, "予約"]
    body = desk.ask("POST", "/translate", {"q": texts, "target": "ja"}).body
    assert body["translatedText"][::2] == ["予約しています。\n\n---", "予約"]
    assert (body["unchecked"], body["route"]) == ([False, True, False], ["phrasebook", "free", None])


def test_translating_leaves_the_desks_conversation_alone(desk):
    desk.say(NONSENSE)
    before = desk.view()
    desk.ask("POST", "/translate", {"q": "Yes.", "target": "ja"})
    assert desk.view()["prompt"] == before["prompt"] is not None


def test_a_browsers_form_is_read(desk):
    fields = {"q": "予約しています。", "target": "en"}
    parts = [
        f'--x\r\nContent-Disposition: form-data; name="{name}"\r\n\r\n{fields[name]}\r\n' for name in fields
    ]
    body, headers = (
        "".join([*parts, "--x--\r\n"]).encode(),
        {"Content-Type": "multipart/form-data; boundary=x"},
    )
    assert desk.ask("POST", "/translate", body, headers).body["translatedText"] == "I have a reservation."


def test_a_bad_request_is_refused_by_its_cause(desk):
    for fields, cause in [
        ({"q": None}, "q:"),
        ({"q": []}, "empty"),
        ({"target": "es"}, "target: Input should be 'ja' or 'en'"),
        ({"format": "html"}, "format"),
        ({"q": "a" * 1001}, "1,000 characters"),
        ({"q": ["a\nb"] * 17}, "32 lines"),
        ({"q": "\ud800"}, "the body"),
    ]:
        reply = desk.ask("POST", "/translate", {"q": "Hello.", "target": "ja", **fields})
        assert reply.status == 400 and cause in reply.body["error"]


def test_requests_give_way_when_too_many_wait_for_the_models(desk, monkeypatch):
    monkeypatch.setattr(limits, "WAITING_FOR_MODELS", 0)
    reply = desk.ask("POST", "/translate", {"q": "Hello.", "target": "ja"})
    assert (reply.status, reply.headers["Retry-After"]) == (429, "1")


def test_the_stream_carries_a_turn_and_no_history(desk):
    desk.say("Thank you.")
    with desk.socket("/events") as events:
        events.send(json.dumps({"v": 1, "type": "typed", "text": "I have a reservation."}))
        decided = wire.decode(json.dumps(desk.receive(events, "decided")))
        assert isinstance(decided, Decided) and decided.translation == "予約しています。"
        assert desk.receive(events, "say")["speed"] == 1
        events.send(json.dumps({"v": 1, "type": "told", "command": "slower"}))
        assert wire.decode(json.dumps(desk.receive(events, "say"))) == Say("予約しています。", "ja", 0.8)
        events.send(json.dumps({"v": 1, "type": "typed", "text": "a" * 1001}))
        assert "limit is 1,000" in desk.receive(events, "refused")["message"]
        events.send(json.dumps({"v": 1, "type": "left"}))
        assert desk.receive(events, "cleared") == {"v": 1, "type": "cleared"}


def test_a_reader_that_falls_behind_is_dropped(desk):
    with desk.socket("/events") as events, pytest.raises(ConnectionClosed):
        desk.receive(events, "state")
        desk.call(lambda: [desk.device.publish(Failed("x")) for _ in range(limits.UNREAD_MESSAGES + 1)])
        desk.receive(events, "nothing")
    assert desk.ask("GET", "/languages").status == 200


def test_the_documented_examples_hold(desk, capsys):
    [code] = re.findall(r"```python\n(.*?)```", PAGE, re.DOTALL)
    exec(code.replace("8740", str(desk.url.port)), {})
    assert capsys.readouterr().out == "予約しています。\n"
    [(sent, printed)] = re.findall(r"-d '(.*)'\n(.*)\n```", PAGE)
    assert desk.ask("POST", "/translate", json.loads(sent)).body.keys() == json.loads(printed).keys()


def test_every_kind_of_message_is_documented():
    assert [name for name in wire.KINDS if f"`{name}`" not in PAGE] == []
