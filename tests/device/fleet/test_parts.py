"""What needs no broker."""

import contextlib
import itertools
import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.fleet import ORDER
from tsuyaku.device.fleet import editions, messages
from tsuyaku.device.fleet.outbox import Outbox, result_message
from tsuyaku.device.fleet.settings import FleetSettings
from tsuyaku.device.notices import Failed, Interrupted
from tsuyaku.device.own_phrases import OwnPhrases
from tsuyaku.device.tasks.store import StoredResult, TaskStore
from tsuyaku.dialogue.events import Ask, Decided, Heard, Say
from tsuyaku.dialogue.phrasebook.exchange import Row
from tsuyaku.dialogue.tasks.events import FrameShown, TaskHeard
from tsuyaku.models.errors import TsuyakuError

POOL, SPA, GYM = (Row(ja, en, None, 1) for ja, en in [("プール", "pool"), ("温泉", "spa"), ("ジム", "gym")])


@pytest.mark.parametrize(
    ("table", "tls", "port"),
    [
        ({"broker": "127.0.0.1"}, False, 1883),
        ({"broker": "::1"}, False, 1883),
        ({"broker": "office.example"}, True, 8883),
        ({"broker": "office.example", "tls": False}, False, 1883),
    ],
)
def test_tls_is_the_default_beyond_loopback(table, tls, port):
    chosen = FleetSettings(name="lobby", **table)
    assert (chosen.uses_tls, chosen.broker_port) == (tls, port)


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ({"broker": "localhost"}, "needs a name"),
        ({"broker": "mqtt://office"}, "no scheme or port"),
        ({"broker": "office:1883"}, "no scheme or port"),
        ({"name": "a/#"}, "letters"),
        ({"prefix": "$SYS/+"}, "joined by slashes"),
        ({"password": "secret"}, "needs a username"),
        ({"tls": False, "authority": __file__}, "tls is false"),
    ],
)
def test_mistakes_in_the_settings_are_named(table, cause):
    with pytest.raises(ValueError, match=cause):
        FleetSettings(**table)


@pytest.mark.parametrize(
    "notice",
    [
        Decided("confirm", "en", "gout", "gout", meaning="gout", answers=("gout",)),
        Say("gout", "en"),
        Ask("gout", "en", ("gout",)),
        Heard("en", "gout", (), 0),
        Interrupted("gout"),
        Failed("gout"),
        TaskHeard("clinic", "en", "gout", "gout", {"ailment": "gout"}, "accept"),
        FrameShown("clinic", "en", "", "gout", (), "gout", ("gout",), False),
    ],
    ids=lambda notice: type(notice).__name__,
)
def test_no_event_has_words_by_default(notice):
    assert b"gout" not in (messages.event(notice, 0, words=False) or b"")
    assert b"gout" in messages.event(notice, 0, words=True)


def test_a_result_is_never_an_event():
    assert messages.event(StoredResult(1, 0, False, ORDER), 0, words=True) is None


VALUES = st.recursive(st.none() | st.integers() | st.text(max_size=5), st.lists, max_leaves=3)
FIELDS = st.dictionaries(st.sampled_from(["id", "on", "after", "text", "rows"]), VALUES)
NEARLY = st.builds(
    lambda kind, rest: messages.pack(kind, **rest), st.sampled_from([*messages.COMMANDS]), FIELDS
)


@given(st.binary() | NEARLY)
def test_any_payload_is_understood_or_refused(payload):
    with contextlib.suppress(TsuyakuError):
        assert isinstance(messages.command_id(payload), str | None)
    with contextlib.suppress(TsuyakuError):
        assert isinstance(messages.command(payload, 0), messages.Command)
    with contextlib.suppress(TsuyakuError):
        assert editions.checked_rows(payload, "phrases") == []


@settings(max_examples=25)
@given(st.lists(st.sampled_from(["add", "add", "send", "save", "restart", "clock back"]), max_size=14))
def test_the_outbox_loses_nothing(tmp_path_factory, steps):
    home = tmp_path_factory.mktemp("outbox")
    outbox, added, sent, clock = Outbox(home), [], [], itertools.count(1000)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(
            "tsuyaku.device.tasks.store.time", type("Clock", (), {"time": lambda: float(next(clock))})
        )
        for step in steps:
            if step == "add":
                added.append(TaskStore(home).add_result(ORDER, 1))
            elif step == "send" and (waiting := outbox.waiting()):
                outbox.delivered(waiting[0])
                sent.append(waiting[0])
            elif step == "save":
                outbox.save()
            elif step == "restart":
                outbox = Outbox(home)
            elif step == "clock back":
                clock = itertools.count(next(clock) - 50)
    assert {each.number for each in [*sent, *outbox.waiting()]} == {each.number for each in added}


def test_a_long_queue_comes_in_order_and_a_new_store_is_not_taken_for_sent(tmp_path):
    store, outbox = TaskStore(tmp_path), Outbox(tmp_path)
    added = [store.add_result(ORDER, 1) for _ in range(10)]
    assert outbox.waiting() == added
    outbox.delivered(added[-1])
    outbox.rewind(99)
    assert outbox.waiting() == []
    store.path.unlink()
    again = store.add_result(ORDER, 1)
    assert outbox.waiting() == [again]
    sent = [("a", added[0]), ("b", added[0]), ("a", again)]
    assert len({json.loads(result_message(*each))["id"] for each in sent}) == 3


def test_an_edition_replaces_the_last_and_keeps_the_kiosks_own_rows(tmp_path):
    own = OwnPhrases(tmp_path)
    own.add([GYM, Row("温泉", "onsen", None, 2)], "glossary")
    for rows, changed, english in [
        ([POOL, SPA], True, ["gym", "pool", "spa"]),
        ([POOL, SPA], False, ["gym", "pool", "spa"]),
        ([SPA], True, ["gym", "spa"]),
        ([], True, ["gym"]),
    ]:
        assert editions.Editions(tmp_path).install(editions.edition(rows), "glossary") == changed
        assert [row.en for row in own.rows("glossary")] == english


@pytest.mark.parametrize(
    ("payload", "cause"),
    [
        (b"[", "Invalid JSON"),
        (b'{"v": 2, "rows": []}', "v: "),
        (b'{"v": 1, "rows": [{"ja": "a"}]}', "rows.0.en"),
        (editions.edition([POOL, Row("pool", "プール", None, 2)]), "line 2: .* each other's columns"),
        (editions.edition([Row("池", "pond", "moon", 1)]), "no scene 'moon'"),
        (b" " * 8_000_001, "limit is 8,000,000"),
    ],
    ids=range(6),
)
def test_a_bad_edition_is_named_and_leaves_nothing(tmp_path, payload, cause):
    with pytest.raises(TsuyakuError, match=cause):
        editions.Editions(tmp_path).install(payload, "phrases")
    assert list(tmp_path.iterdir()) == []
