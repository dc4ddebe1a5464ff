"""The real client, against a real Mosquitto with TLS, passwords and the documented access list."""

import asyncio
import functools
import json
import signal
import socket
import time
from pathlib import Path

import pytest
import trustme

from benchmarks.fleet import ACCESS, PATIENCE, SimulatedKiosk, collect, running, simulate, until
from tsuyaku.device import wire
from tsuyaku.device.fleet import client, editions
from tsuyaku.device.fleet.client import FleetClient
from tsuyaku.device.fleet.link import BrokerError, RefusedError, connected
from tsuyaku.device.fleet.manager import Manager
from tsuyaku.device.fleet.messages import HandsFree, pack
from tsuyaku.device.fleet.outbox import Outbox
from tsuyaku.device.interpreter import Interpreter
from tsuyaku.device.loop import Device
from tsuyaku.device.own_phrases import OwnPhrases
from tsuyaku.device.parts import Parts
from tsuyaku.device.settings import Settings
from tsuyaku.device.tasks import activity as tasks
from tsuyaku.dialogue.events import Cleared, Decided, Say
from tsuyaku.dialogue.phrasebook.exchange import Row
from tsuyaku.models.errors import TsuyakuError

COMMAND = "tsuyaku/kiosks/lobby/command"
POND = Row("亀の池は裏庭にございます。", "The turtle pond is in the back garden.", "hotel", 1)


def on_a_loop(test):
    return functools.wraps(test)(lambda *given, **named: asyncio.run(test(*given, **named)))


@pytest.fixture(autouse=True)
def _short_pauses(monkeypatch):
    monkeypatch.setattr(client, "_FIRST_PAUSE", 0.02)
    monkeypatch.setattr(client, "_LONGEST_PAUSE", 0.2)
    monkeypatch.setattr("tsuyaku.device.fleet.manager._QUIET", 0.05)


@on_a_loop
async def test_a_kiosk_is_online_with_its_health_until_it_stops(lobby, watching, office):
    async with watching() as seen:
        async with lobby():
            await until(lambda: seen.on("health"))
            [status] = await office.status()
            assert (status["kiosk"], status["online"], status["health"]["state"]) == (
                "lobby",
                True,
                "listening",
            )
        await until(lambda: seen.raw("availability")[-1] == b"offline")
    assert [status["online"] for status in await office.status()] == [False]


@on_a_loop
async def test_the_will_tells_of_a_kiosk_cut_off_without_a_goodbye(broker, kiosk, watching):
    cut_off = FleetClient(kiosk, broker.settings("lobby"))
    async with watching() as seen, running(cut_off.run()):
        await until(lambda: seen.on("health"))
        with socket.fromfd(cut_off._link._socket.fileno(), socket.AF_INET, socket.SOCK_STREAM) as cable:
            cable.shutdown(socket.SHUT_RDWR)
        await until(lambda: len(seen.raw("availability")) == 3)
    assert seen.raw("availability")[:3] == [b"online", b"offline", b"online"]


@on_a_loop
async def test_a_broker_that_hangs_is_noticed(broker, kiosk, watching):
    impatient = broker.settings("lobby").model_copy(update={"keepalive": 1})
    async with running(FleetClient(kiosk, impatient).run()):
        async with watching() as seen:
            await until(lambda: seen.on("health"))
        broker.process.send_signal(signal.SIGSTOP)
        try:
            await until(lambda: "broker" in kiosk.faults)
        finally:
            broker.process.send_signal(signal.SIGCONT)
        await until(lambda: not kiosk.faults)


@pytest.mark.parametrize("words", [False, True])
@on_a_loop
async def test_words_leave_only_if_the_venue_says_so(lobby, kiosk, watching, words):
    async with watching() as seen, lobby(send_words=words):
        await until(lambda: seen.on("health"))
        kiosk.publish(Decided("accept", "en", "my gout", "痛風", meaning="my gout"))
        kiosk.publish(Say("my gout", "en"))
        kiosk.publish(Cleared())
        await until(lambda: "cleared" in [event["type"] for event in seen.on("event")])
    assert seen.on("event")[0]["decision"] == "accept"
    assert any(b"gout" in payload for _, payload in seen) == words


@on_a_loop
async def test_results_outlast_the_broker_and_a_restart(broker, lobby, kiosk, office):
    results = []
    async with running(collect(office, results)):
        async with lobby():
            kiosk.take_order()
            await until(lambda: results)
            broker.stop(crash=True)
            await until(lambda: "broker" in kiosk.faults)
            kiosk.take_order()
        kiosk.take_order()
        async with lobby():
            kiosk.take_order()
            broker.start()
            await until(lambda: len(results) == 4 and not kiosk.faults and not Outbox(kiosk.home).waiting())
    assert [result["number"] for result in results] == [1, 2, 3, 4]
    assert results[0]["result"]["summary"] == {"ja": "ラテ", "en": "a latte"}


@on_a_loop
async def test_results_wait_for_a_subscriber_and_the_broker_keeps_them_for_one_that_is_away(
    broker, lobby, kiosk, office
):
    results = []
    async with lobby():
        kiosk.take_order()
        await until(lambda: "nothing subscribes" in kiosk.faults.get("fleet's results", ""))
        async with running(collect(office, results)):
            await until(lambda: results)
        kiosk.take_order()
        await until(lambda: not Outbox(kiosk.home).waiting())
    broker.stop()
    broker.start()
    async with running(collect(office, results)):
        await until(lambda: len(results) == 2)
    assert [result["number"] for result in results] == [1, 2]


@on_a_loop
async def test_repeats_have_the_same_ids_and_are_collected_once(lobby, kiosk, office, watching):
    results = []
    async with watching() as seen, lobby():
        kiosk.take_order()
        await until(lambda: seen.on("result"))
        async with running(collect(office, results)):
            while not results:
                assert await office.send({"type": "resend"}, "lobby", PATIENCE) == [
                    {"kiosk": "lobby", "error": None}
                ]
            await office.send({"type": "resend"}, "lobby", PATIENCE)
            kiosk.take_order()
            await until(lambda: results[-1]["number"] == 2 and len(seen.on("result")) >= 4)
    assert len({result["id"] for result in seen.on("result")}) == len(results) == 2


@on_a_loop
async def test_results_go_out_though_the_bookmark_cannot_be_written(lobby, kiosk, watching):
    (kiosk.home / "fleet-sent.json").mkdir(parents=True)
    async with watching() as seen, lobby():
        for count in (1, 2):
            kiosk.take_order()
            await until(lambda count=count: len(seen.on("result")) >= count)
    assert [result["number"] for result in seen.on("result")] == [1, 2]


@on_a_loop
async def test_a_result_that_the_broker_refuses_is_kept(broker, lobby, kiosk):
    broker.stop()
    leaves = ("availability", "health")
    (broker.folder / "access").write_text("".join(f"pattern write tsuyaku/kiosks/%u/{x}\n" for x in leaves))
    broker.start()
    stored = kiosk.take_order()
    async with lobby():
        await until(lambda: "not authorized" in kiosk.faults.get("fleet's results", ""))
    assert Outbox(kiosk.home).waiting() == [stored]


@on_a_loop
async def test_commands_are_obeyed_once_and_bad_ones_are_named(lobby, kiosk, watching):
    commands = [
        pack("hands_free", on=False, id="a"),
        pack("hands_free", on=False, id="a"),
        b"\xff",
        pack("heard", id="b"),
        pack("hands_free", on="no"),
        pack("left", id=["c"]),
        pack("typed", text="a" * wire.LARGEST_MESSAGE),
    ]
    async with watching() as seen:
        await seen.link.publish(COMMAND, pack("typed", text="stale"), retain=True)
        async with lobby():
            await until(lambda: seen.on("health"))
            for command in commands:
                await seen.link.publish(COMMAND, command)
            await seen.link.publish("tsuyaku/all/command", pack("report_health"))
            await until(lambda: len(seen.on("reply")) > len(commands) and len(seen.on("health")) > 1)
    assert kiosk.obeyed == [HandsFree(False)]
    replies = seen.on("reply")
    assert [reply["id"] for reply in replies] == ["a", "a", None, "b", None, None, None, None]
    causes = ["", "", "JSON object", "one of", "valid boolean", "id should be", "65,536 bytes", ""]
    for reply, cause in zip(replies, causes, strict=True):
        assert cause in reply["error"] if cause else reply["error"] is None


@on_a_loop
async def test_a_kiosk_can_decline_commands_phrases_and_results(lobby, kiosk, office, watching):
    kiosk.take_order()
    await office.publish([POND], "phrases", 0)
    async with watching() as seen, lobby(take_commands=False, take_phrases=False, send_results=False):
        await until(lambda: seen.on("health"))
        [answer] = await office.send({"type": "left"}, "lobby", 0.2)
    assert answer["error"] == "no answer in 0.2 seconds"
    assert (kiosk.obeyed, kiosk.reloads, seen.on("result")) == ([], 0, [])


@on_a_loop
async def test_phrases_reach_a_kiosk_that_was_away_and_bad_ones_change_nothing(
    lobby, kiosk, office, watching
):
    many = [POND, *(Row(f"出口{n}番", f"Exit {n}", None, n) for n in range(600))]  # Several TLS records.
    assert await office.publish(many, "phrases", 0) == []
    async with watching() as seen:
        for count in (1, 2):
            async with lobby():
                await until(lambda count=count: len(seen.on("phrases")) == count)
        assert seen.on("phrases")[-1]["revision"] == editions.revision(editions.edition(many))
        async with lobby():
            await until(lambda: len(seen.on("phrases")) == 3)
            [answer] = await office.publish([POND, Row("<x>です", "It is <x>", None, 2)], "phrases", PATIENCE)
            assert answer["error"] == kiosk.faults["fleet's phrases"] == "line 2: <x> is not a type of slot"
            assert (len(OwnPhrases(kiosk.home).rows("phrases")), kiosk.reloads) == (len(many), 1)
            assert await office.publish([], "phrases", PATIENCE) == [{"kiosk": "lobby", "error": None}]
    assert (OwnPhrases(kiosk.home).rows("phrases"), kiosk.faults) == ([], {})


@on_a_loop
async def test_a_bad_password_or_certificate_is_named(broker, tmp_path):
    trustme.CA().cert_pem.write_to_path(tmp_path / "other.pem")
    for changes, cause in [
        ({"password": "wrong"}, "refused the connection: not authorized"),
        ({"username": None, "password": None}, "refused the connection: not authorized"),
        ({"authority": tmp_path / "other.pem"}, "certificate is not trusted"),
        ({"broker": "localhost"}, "not valid for 'localhost'"),
        ({"authority": None}, "connection|MQTT 5"),
    ]:
        with pytest.raises(BrokerError, match=cause):
            await Manager(broker.settings("lobby", **changes)).status()
    with pytest.raises(TsuyakuError, match="should hold certificates"):
        settings = broker.settings("lobby", authority=broker.folder / "access")
        await FleetClient(SimulatedKiosk(tmp_path), settings).run()


@on_a_loop
async def test_a_broker_may_ask_for_the_kiosks_certificate(start_broker, tmp_path):
    broker = start_broker(more="require_certificate true")
    broker.authority.issue_cert("lobby").private_key_and_cert_chain_pem.write_to_path(tmp_path / "own.pem")
    assert await Manager(broker.settings("lobby", certificate=tmp_path / "own.pem")).status() == []
    with pytest.raises(BrokerError):
        await Manager(broker.settings("lobby")).status()


@on_a_loop
async def test_the_documented_access_list_keeps_a_kiosk_to_itself(broker):
    assert ACCESS in (Path(__file__).parents[3] / "docs/fleet.md").read_text("utf-8")
    async with connected(broker.settings("annex"), "kiosk", print) as link:
        for topic in (COMMAND, "tsuyaku/all/phrases"):
            with pytest.raises(RefusedError, match="not authorized"):
                await link.publish(topic, b"{}")


@on_a_loop
async def test_a_result_that_could_not_be_printed_comes_again(lobby, kiosk, office):
    def closed_pipe(result):
        raise BrokenPipeError

    results = []
    async with lobby():
        kiosk.take_order()
        with pytest.raises(BrokenPipeError):
            await office.collect(closed_pipe)
    async with running(collect(office, results)):
        await until(lambda: results)
    assert [result["number"] for result in results] == [1]


@on_a_loop
async def test_the_benchmark_holds_for_two_kiosks(broker, tmp_path, capsys, monkeypatch):
    monkeypatch.setattr("tsuyaku.device.fleet.manager._QUIET", 0.1)
    await simulate(broker, {name: SimulatedKiosk(tmp_path / name) for name in ("lobby", "annex")}, 2)
    assert "none was lost" in capsys.readouterr().out


@on_a_loop
async def test_the_real_device_in_a_fleet(broker, office, watching, parts, tmp_path):
    settings = Settings(fleet=broker.settings("lobby"), conversation={"answer_seconds": 600})
    own = Parts(settings, tmp_path / "home")
    for name in ("recogniser", "analyser", "phrasebook", "translator", "voices"):
        setattr(own, name, getattr(parts, name))
    interpreter = Interpreter(own)
    interpreter.activities.append(tasks.create_activity(own, settings.tasks))
    device, notices = Device(interpreter), []
    device.subscribe(notices.append)

    async def send(kind, **fields):
        [answer] = await office.send({"type": kind, **fields}, "lobby", PATIENCE)
        return answer["error"]

    await client.serve(device, Settings())  # Off by default.
    async with watching() as seen, running(device.run(), client.serve(device, settings)):
        await until(lambda: seen.on("health") and device.ready.is_set())
        assert await send("hands_free", on=False) is None and not device.hands_free
        assert "limit" in await send("typed", text="a" * 60_000)
        await send("typed", text="Kiosk, a latte please")
        await send("typed", text="yes")
        await until(lambda: seen.on("result"))
        assert "latte" in seen.on("result")[0]["result"]["summary"]["en"]

        await office.publish([POND], "phrases", 0)
        await until(lambda: own.own_phrases.rows("phrases"))
        await send("left")
        await until(lambda: seen.on("phrases"))
        await send("typed", text=POND.en)
        await until(lambda: Say(POND.ja, "ja") in notices)

        device.report("microphone", "unplugged")
        await until(lambda: seen.on("health")[-1]["faults"] == {"microphone": "unplugged"})
    assert "decided" in [event["type"] for event in seen.on("event")]
    assert "turtle" not in json.dumps(seen.on("event"))
    assert abs(seen.on("event")[0]["at"] - time.time()) < 86_400  # Unix time, and not the device's clock.
