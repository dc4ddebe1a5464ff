"""The real Wyoming client, sending what Home Assistant sends, to the real models."""

import asyncio
import contextlib
import json

import numpy as np
import pytest
import soxr
from hypothesis import given
from hypothesis import strategies as st
from wyoming.asr import Transcribe, Transcript
from wyoming.audio import AudioChunk, AudioStart, AudioStop
from wyoming.client import AsyncTcpClient
from wyoming.event import Event, async_read_event
from wyoming.info import Describe, Info
from wyoming.ping import Ping, Pong
from wyoming.tts import Synthesize, SynthesizeVoice

from tsuyaku.device.interpreter import Interpreter
from tsuyaku.device.loop import Device
from tsuyaku.device.settings import Settings
from tsuyaku.device.wyoming import limits
from tsuyaku.device.wyoming.recording import Recording
from tsuyaku.device.wyoming.server import serve, serving
from tsuyaku.device.wyoming.settings import WyomingSettings
from tsuyaku.models.audio import RATE
from tsuyaku.models.errors import TsuyakuError

LOOPBACK = "127.0.0.1"


@pytest.fixture
def served(parts):
    """Runs `scene(port, device)`, and checks that the desk noticed nothing."""

    def served(scene, **table):
        async def main():
            device, notices = Device(Interpreter(parts)), []
            device.subscribe(notices.append)
            device.ready.set()  # The models load as they are needed.
            async with asyncio.timeout(120), serving(device, WyomingSettings(port=0, **table)) as port:
                result = await scene(port, device)
            assert notices == []
            return result

        return asyncio.run(main())

    return served


async def exchange(client, requests, last):
    for request in requests:
        await client.write_event(request if isinstance(request, Event) else request.event())
    answers = []
    while answer := await client.read_event():
        answers.append(answer)
        if answer.type == last:
            break
    return answers


@pytest.fixture
def ask(served):
    """The answers up to one of the type `last`, or until the server hangs up."""

    def ask(*requests, last=None):
        async def scene(port, _):
            async with AsyncTcpClient(LOOPBACK, port) as client:
                return await exchange(client, requests, last)

        return served(scene)

    return ask


def stream(samples, rate=RATE, width=2, channels=1):
    wide = (np.repeat(soxr.resample(samples, RATE, rate), channels) * 2.0**30).astype("<i4")
    audio = wide.view(np.uint8).reshape(-1, 4)[:, 4 - width :].tobytes()
    chunks = [AudioChunk(rate, width, channels, audio[n : n + 4001]) for n in range(0, len(audio), 4001)]
    return [AudioStart(rate, width, channels), *chunks, AudioStop()]


def test_it_describes_itself_and_ignores_what_it_does_not_know(ask):
    described, pong = ask(Event("new-in-2040"), Describe(), Ping("a"), last="pong")
    info = Info.from_event(described)
    assert info.asr[0].installed and sorted(info.asr[0].models[0].languages) == ["en", "ja"]
    assert [(voice.name, voice.languages) for voice in info.tts[0].voices] == [("ja", ["ja"]), ("en", ["en"])]
    assert Pong.from_event(pong).text == "a"


def test_quiet_stereo_speech_is_transcribed(ask, say):
    speech = stream(say("Turn on the kitchen light.", "en") / 50, 48_000, 3, 2)
    [answer] = ask(Transcribe(language="en-GB"), *speech, last="transcript")
    assert "kitchen light" in Transcript.from_event(answer).text.lower()
    assert 0 < answer.data["confidence"] <= 1


@pytest.mark.parametrize("seconds", [0, 1])
def test_silence_gives_no_words(ask, seconds):
    [answer] = ask(*stream(np.zeros(seconds * RATE, np.float32)), last="transcript")
    assert Transcript.from_event(answer).text == ""


def test_what_it_says_it_hears_again_on_the_same_connection(served):
    async def scene(port, _):
        async with AsyncTcpClient(LOOPBACK, port) as client:
            for text, voice, language, word in [
                ("おはようございます。駅はどこですか。", None, "ja", "どこですか"),
                ("Good morning. The door is open.", SynthesizeVoice(name="en"), "en", "door is open"),
            ]:
                sound = await exchange(client, [Synthesize(text, voice)], "audio-stop")
                assert AudioStart.from_event(sound[0]) == AudioStart(22_050, 2, 1)
                [answer] = await exchange(client, sound, "transcript")
                heard = Transcript.from_event(answer)
                assert heard.language == language and word in heard.text

    served(scene)


@pytest.mark.parametrize("text", ["", "…"])
def test_nothing_to_say_still_gives_a_sound(ask, text):
    assert "audio-chunk" in [each.type for each in ask(Synthesize(text), last="audio-stop")]


@pytest.mark.parametrize(
    ("requests", "cause"),
    [
        ([Transcribe(language="fr")], "are ja and en"),
        ([Synthesize("Hello", SynthesizeVoice(name="alice"))], "are ja and en"),
        ([Synthesize("こんにちは", SynthesizeVoice(language="en_US"))], "cannot read Japanese"),
        ([Synthesize("a" * 2001)], "2,000 characters"),
        ([Synthesize("<speak/>", text_format="ssml")], "plain text"),
        ([Event("synthesize", {"text": 5})], "in synthesize, text"),
        ([Event("audio-chunk", {"rate": RATE})], "in audio-chunk, width"),
        ([AudioChunk(0, 2, 1, b"ab")], "8,000 to 48,000 Hz"),
        ([AudioChunk(RATE, 2, 1, b"ab"), AudioChunk(RATE, 2, 2, b"ab")], "changes its format"),
        ([AudioChunk(8000, 1, 1, bytes(8000))] * 40, "30 seconds"),
        ([AudioChunk(RATE, 2, 1, bytes(limits.PART_BYTES + 1))], "1,048,576 bytes"),
    ],
)
def test_a_bad_request_is_named_and_ends_the_connection(ask, requests, cause):
    [error] = ask(*requests)
    assert error.type == "error" and cause in error.data["text"]


@pytest.mark.parametrize(
    "line",
    [
        b"POST / HTTP/1.1\r\nHost: localhost\r\n\r",
        b"[]",
        b"{}",
        b'{"type": 5}',
        b'{"type": "ping", "data": 5}',
        b'{"type": "ping", "payload_length": "many"}',
        b"[" * 50_000,
        b" " * 70_000,
    ],
    ids=range(8),
)
def test_after_what_is_not_an_event_nothing_is_obeyed(served, line, caplog):
    async def scene(port, _):
        reader, writer = await asyncio.open_connection(LOOPBACK, port)
        with contextlib.closing(writer):
            writer.write(line + b"\n" + json.dumps({"type": "describe"}).encode() + b"\n")
            return await async_read_event(reader), await reader.read()

    error, rest = served(scene)
    assert "a line of JSON" in error.data["text"] and rest == b""
    assert caplog.records == []


async def is_answered(port):
    with contextlib.suppress(ConnectionError):
        async with AsyncTcpClient(LOOPBACK, port) as client:
            return bool(await exchange(client, [Ping()], "pong"))
    return False


def test_connections_are_limited_and_a_place_is_freed_by_leaving(served):
    async def scene(port, _):
        async with contextlib.AsyncExitStack() as stack:
            for _ in range(limits.CONNECTIONS):
                client = await stack.enter_async_context(AsyncTcpClient(LOOPBACK, port))
                assert await exchange(client, [AudioChunk(RATE, 2, 1, b"ab"), Ping()], "pong")
            assert not await is_answered(port)
        while not await is_answered(port):
            await asyncio.sleep(0.02)

    served(scene)


def test_a_silent_client_is_dropped(ask, monkeypatch):
    monkeypatch.setattr(limits, "IDLE_SECONDS", 0.05)
    assert ask() == []


@pytest.mark.parametrize(("clients", "answered"), [(["127.0.0.0/8"], True), (["127.0.0.2", "::1"], False)])
def test_only_the_listed_clients_are_served(served, clients, answered):
    assert served(lambda port, _: is_answered(port), clients=clients) == answered


def test_it_is_off_by_default_and_a_port_in_use_is_named(served):
    async def scene(port, device):
        await serve(device, Settings())
        with pytest.raises(TsuyakuError, match=f"port {port}: Address already in use"):
            await serve(device, Settings(wyoming={"enabled": True, "port": port}))

    served(scene)


def test_the_network_takes_a_setting_of_its_own():
    assert WyomingSettings(enabled=True).host == LOOPBACK
    with pytest.raises(ValueError, match="unauthenticated_network = true"):
        WyomingSettings(enabled=True, host="0.0.0.0")
    assert WyomingSettings(host="0.0.0.0", unauthenticated_network=True).host == "0.0.0.0"


@given(st.sampled_from([8000, RATE, 44_100]), st.integers(1, 4), st.integers(1, 2), st.lists(st.binary()))
def test_any_bytes_make_a_bounded_recording(rate, width, channels, pieces):
    recording = Recording()
    for piece in pieces:
        recording.add(AudioChunk(rate, width, channels, piece))
    samples = recording.samples()
    assert len(samples) == pytest.approx(sum(map(len, pieces)) // (width * channels) * RATE / rate, abs=1)
    assert samples.dtype == np.float32 and (np.abs(samples) < 1).all()
