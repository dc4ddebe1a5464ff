import asyncio
import json

import numpy as np
import pytest
import soxr
from pydantic import ValidationError

from tsuyaku.device.interpreter import Interpreter
from tsuyaku.device.loop import Device
from tsuyaku.device.notices import Failed, Fault, Gaze, Gesture, Held, StateChanged
from tsuyaku.device.robot import link
from tsuyaku.device.robot.body import Body
from tsuyaku.device.robot.buttons import Buttons
from tsuyaku.device.robot.earcons import earcon_for, sound_of_earcon
from tsuyaku.device.robot.lights import Lights
from tsuyaku.device.robot.settings import RobotSettings
from tsuyaku.device.settings import Settings
from tsuyaku.dialogue.events import Ask, Cleared, Decided, Say


def test_the_body_turns_to_whoever_has_the_floor():
    body = Body("ja")
    assert body.react(Held(True, "ja")) == [Gaze("staff")]
    assert body.react(Ask("もう一度", "ja")) == [Gesture("tilt")]
    assert body.react(Decided("accept", "ja", "ありがとう")) == [Gesture("nod")]
    assert body.react(Say("Thank you.", "en"), ["thank"]) == [Gaze("visitor"), Gesture("bow")]
    assert body.react(Say("Not translated.", "en", purpose="notice"), ["thank"]) == []
    assert body.react(Cleared()) == [Gaze("ahead")]


def test_the_lights_tell_the_story():
    lights = Lights()
    for notice, glows in [
        (StateChanged("starting"), {"thinking": "blink"}),
        (StateChanged("listening"), {"listening": "on"}),
        (Fault("microphone", "gone"), {"fault": "on"}),
        (Fault("microphone", None), {"listening": "on"}),
        (Failed("the voice hung"), {"listening": "on", "fault": "blink"}),
        (StateChanged("thinking"), {"thinking": "on"}),
        (Ask("Did you say tea?", "en"), {"thinking": "on", "question": "on"}),
        (Say("お茶", "ja"), {"thinking": "on"}),
    ]:
        lights = lights.after(notice)
        assert lights.glows == glows


def test_a_failure_has_a_sound_and_no_earcon_is_taken_for_speech(parts):
    assert earcon_for(Failed("the voice hung")) == "trouble"
    for name in ("ready", "click", "trouble"):
        sound = sound_of_earcon(name)
        assert sound.seconds < 0.3  # Or the echo canceller would mute whoever speaks next.
        samples = np.pad(soxr.resample(sound.samples, sound.rate, 16_000), 8_000)
        assert max(speech for _, speech in parts.voice_activity().frames(samples)) < 0.5


def test_a_second_talk_button_does_not_take_the_floor(parts):
    async def press():
        device, held = Device(Interpreter(parts)), []
        device.subscribe(held.append)
        buttons = Buttons(device)
        for name, down in [("talk_ja", True), ("talk_en", True), ("talk_en", False)]:
            buttons.move(name, down)
        await asyncio.sleep(0)
        assert held == [Held(True, "ja")]
        buttons.move("talk_ja", False)
        await asyncio.sleep(0)
        assert held[1:] == [Held(False, "ja")]

    asyncio.run(press())


@pytest.mark.parametrize(
    "table",
    [{"buttons": {"yes": 5}, "lights": {"fault": 5}}, {"buttons": {"maybe": 5}}, {"lights": {"fault": 40}}],
)
def test_impossible_wiring_is_refused(table):
    with pytest.raises(ValidationError):
        RobotSettings.model_validate(table)


def test_the_socket_is_private_streams_events_and_survives_bad_input(parts, tmp_path_factory):
    path = tmp_path_factory.mktemp("body") / "s"

    async def converse():
        device = Device(Interpreter(parts))
        serving = asyncio.create_task(link.serve(device, Settings(robot={"socket": path})))
        while not path.exists():
            await asyncio.sleep(0)
        await asyncio.sleep(0.01)
        assert path.stat().st_mode & 0o777 == 0o660
        reader, writer = await asyncio.open_unix_connection(path)
        assert json.loads(await reader.readline()) == {"v": 1, "type": "state", "state": "starting"}
        device.publish(Gaze("visitor"))
        assert json.loads(await reader.readline())["target"] == "visitor"
        writer.write(b'{"v": 1, "type": "left"}\nnonsense\n')
        assert "JSON" in json.loads(await reader.readline())["message"]
        assert device.health().waiting == 1
        writer.write(b"x" * 70_000)
        assert await reader.readline() == b""
        writer.close()
        serving.cancel()
        await asyncio.wait([serving])
        assert not path.exists()

    asyncio.run(converse())
