import asyncio
import io
import socket
import threading

import numpy as np
import pytest
import soxr
from rich.console import Console

from tsuyaku.device import watchdog
from tsuyaku.device.hil.visitor import cough
from tsuyaku.device.interpreter import Interpreter
from tsuyaku.device.loop import Device
from tsuyaku.device.notices import Failed, Fault, Interrupted
from tsuyaku.device.services import run_with_services
from tsuyaku.device.transcript import Log
from tsuyaku.dialogue.events import Ask, Decided, Say, Told
from tsuyaku.models.audio import RATE
from tsuyaku.models.errors import TsuyakuError

TWO_CLAUSES = "パスポートを見せていただけますか。右に曲がってください。"


@pytest.fixture(scope="module")
def station(say):
    return say("Excuse me, where is the station?", "en")


@pytest.fixture(scope="module")
def thanks(say):
    return say("ありがとうございました。", "ja")


async def begin_speaking(desk):
    desk.speaker.may_finish.clear()
    desk.device.type_text(TWO_CLAUSES)
    await desk.until(lambda: desk.speaker.begun)


def test_all_the_work_is_done_before_the_endpoint(live, station, parts, monkeypatch):
    @live
    async def _(desk):
        parts.voices.forget()
        await desk.hears(station, then_silence=0)
        await desk.device.on_worker(lambda: None)
        assert (desk.device.state, desk.seen(Decided)) == ("hearing", [])
        monkeypatch.setattr(parts.recogniser, "recognise", None)
        monkeypatch.setattr("tsuyaku.models.text.reading.read_aloud", None)
        desk.speaker.may_finish.clear()
        await desk.hears(station[:1])
        await desk.until(lambda: desk.speaker.begun or desk.seen(Failed))
        assert desk.seen(Failed) == []
        assert "駅はどこですか" in desk.seen(Say)[0].text


def test_capture_never_waits_for_a_model(live, station, thanks):
    @live(duplex=True)
    async def _(desk):
        busy = threading.Event()
        model = desk.device.on_worker(busy.wait)
        try:
            await desk.hears(station)
            await desk.hears(thanks)
            await desk.hears(station[: len(station) // 2], then_silence=0)
            assert desk.device.health().waiting >= 1  # Two have ended, and one may have been taken up.
            await desk.hears(station[len(station) // 2 :])
        finally:
            busy.set()
        await model
        await desk.settle()
        assert [each.language for each in desk.seen(Decided)] == ["en", "ja", "en"]
        assert desk.seen(Decided)[0].translation == desk.seen(Decided)[2].translation


def test_what_is_said_while_it_starts_is_answered(live, thanks):
    @live(wait=False)
    async def _(desk):
        await desk.hears(thanks)
        await desk.settle()
        assert "Thank you" in desk.seen(Say)[0].text


@pytest.mark.parametrize("delay", [0.05, 0.5, 1.0])
def test_it_does_not_answer_its_own_voice_even_with_no_canceller(delay, live, station, thanks):
    @live
    async def _(desk):
        desk.speaker.may_finish.clear()
        await desk.hears(station)
        await desk.until(lambda: desk.speaker.begun)
        desk.speaker.may_finish.set()
        await desk.settle()
        own = np.concatenate([soxr.resample(samples, rate, RATE) for samples, rate in desk.speaker.finished])
        await desk.hears(0.3 * own[-int((delay + 0.15) * RATE) :])
        await desk.settle()
        assert len(desk.seen(Decided)) == 1
        await desk.hears(thanks)
        await desk.settle()
        assert desk.seen(Decided)[1].decision == "accept"


def test_a_held_button_takes_everything_from_press_to_release(live, say):
    @live
    async def _(desk):
        desk.device.hands_free = False
        await desk.hears(say("Good morning.", "en"))
        desk.device.hold(True, "en")
        await desk.hears(say("Thank you.", "en"), then_silence=1.5)
        await desk.hears(say("Where is the station?", "en"), then_silence=0)
        desk.device.hold(False)
        await desk.settle()
        [decided] = desk.seen(Decided)
        assert ("Thank you" in decided.heard, "station" in decided.heard) == (True, True)
        assert "morning" not in decided.heard


def test_a_tap_on_the_talk_button_only_stops_the_speech(live):
    @live
    async def _(desk):
        await begin_speaking(desk)
        desk.device.hold(True)
        desk.device.hold(False)
        await desk.settle()
        assert "passport" in desk.seen(Interrupted)[0].unsaid
        assert (desk.speaker.finished, len(desk.seen(Decided))) == ([], 1)


def test_the_listener_may_interrupt(live, station):
    @live(duplex=True)
    async def _(desk):
        await begin_speaking(desk)
        await desk.hears(station)
        await desk.until(lambda: len(desk.seen(Say)) == 2)
        assert "right" in desk.seen(Interrupted)[0].unsaid


def test_a_speaker_who_goes_on_loses_nothing(live, thanks):
    @live(duplex=True)
    async def _(desk):
        await begin_speaking(desk)
        await desk.hears(thanks)
        desk.speaker.may_finish.set()
        await desk.settle()
        assert (len(desk.speaker.begun), len(desk.speaker.finished), desk.seen(Interrupted)) == (4, 3, [])


def test_its_own_voice_or_a_cough_only_delays_the_speech(live):
    @live(duplex=True)
    async def _(desk):
        await begin_speaking(desk)
        samples, rate = desk.speaker.begun[0]
        await desk.hears(0.3 * soxr.resample(samples, rate, RATE))
        await desk.until(lambda: len(desk.speaker.begun) == 2)
        await desk.hears(cough())
        desk.speaker.may_finish.set()
        await desk.settle()
        assert (len(desk.speaker.finished), len(desk.seen(Decided)), desk.seen(Interrupted)) == (2, 1, [])


def test_a_stray_yes_does_not_cut_off_a_translation_but_cancel_does(live):
    @live
    async def _(desk):
        await begin_speaking(desk)
        desk.device.post(Told("yes", 0))
        assert desk.seen(Interrupted) == []
        desk.device.post(Told("cancel", 0))
        assert len(desk.seen(Interrupted)) == 1


def test_speech_with_a_gap_in_it_is_confirmed_first(live, station):
    @live
    async def _(desk):
        await desk.hears(station[:RATE], then_silence=0)
        desk.device.note_gap(desk.microphone)
        await desk.hears(station[RATE:])
        await desk.settle()
        assert (len(desk.seen(Ask)), desk.seen(Say)) == (1, [])


def test_a_microphone_that_dries_up_in_mid_speech_does_not_leave_it_waiting(live, station, monkeypatch):
    @live
    async def _(desk):
        await desk.hears(station[: -RATE * 3 // 4], then_silence=0)
        assert desk.device.state == "hearing"
        monkeypatch.setattr("tsuyaku.device.hearing._DRIED_UP", 0)
        await desk.until(lambda: desk.seen(Decided))
        assert desk.seen(Decided)[0].decision != "accept"


def test_attached_ports_are_used_alone_until_they_are_detached(live, station, thanks):
    @live
    async def _(desk):
        microphone, speaker = desk.other_ports()
        detach = desk.device.attach(microphone, speaker)
        await desk.hears(station)
        microphone.deliver(np.pad(thanks, (0, RATE)))
        await desk.settle()
        assert ([each.language for each in desk.seen(Decided)], desk.speaker.begun) == (["ja"], [])
        detach()
        await desk.hears(station)
        await desk.settle()
        assert (microphone.closed, len(speaker.finished), bool(desk.speaker.finished)) == (True, 1, True)


def test_a_failed_turn_a_flood_and_a_broken_subscriber_are_survived_and_leak_no_words(live, caplog):
    secret = "my room is 305"

    def fail(*_):
        raise ValueError(secret)

    @live
    async def _(desk):
        log = io.StringIO()
        desk.device.subscribe(fail)
        desk.device.subscribe(Log(Console(file=log), words=False))
        desk.device.submit(fail)
        desk.device.type_text("Where is the station?")
        await desk.settle()
        assert desk.seen(Failed) == [Failed("unexpected ValueError")]
        assert desk.speaker.finished
        for _ in range(17):
            desk.device.submit(list)
        assert desk.device.health().failures == 2
        assert "dropped" in log.getvalue()
        assert not any(words in log.getvalue() + caplog.text for words in (secret, "station", "駅"))


def test_a_service_that_fails_later_is_reported_and_started_again(live, monkeypatch):
    monkeypatch.setattr("tsuyaku.device.services._RETRY", 0)
    starts = []

    async def flaky(device, settings):
        starts.append(True)
        await device.ready.wait()
        if len(starts) == 1:
            raise TsuyakuError("gone")

    @live(services={"flaky": flaky})
    async def _(desk):
        await desk.until(lambda: len(starts) == 2)
        assert desk.seen(Fault) == [Fault("flaky", "gone"), Fault("flaky", None)]


def test_a_service_that_cannot_start_stops_the_device(parts):
    async def refuse(device, settings):
        raise TsuyakuError("the port is taken")

    with pytest.raises(TsuyakuError, match="taken"):
        asyncio.run(run_with_services(Device(Interpreter(parts)), {"screen": refuse}))


def test_the_watchdog_starves_while_a_model_hangs(live, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("NOTIFY_SOCKET", "notify")
    monkeypatch.setenv("WATCHDOG_USEC", "40000")
    with socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as systemd:
        systemd.bind("notify")
        systemd.setblocking(False)

        @live(services={"watchdog": watchdog.serve})
        async def _(desk):
            def receive():
                return asyncio.get_running_loop().sock_recv(systemd, 200)

            assert await receive() == b"READY=1"
            assert await receive() == b"WATCHDOG=1\nSTATUS=Working"
            hung, freed = threading.Event(), threading.Event()
            model = desk.device.on_worker(lambda: hung.set() or freed.wait())
            try:
                await desk.until(hung.is_set)
                with pytest.raises(TimeoutError):
                    for _ in range(20):  # Those already sent.
                        await asyncio.wait_for(receive(), 0.2)
            finally:
                freed.set()
            await model
            assert (await receive()).startswith(b"WATCHDOG=1")
