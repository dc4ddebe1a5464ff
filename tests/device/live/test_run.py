"""The real `tsuyaku run` and `tsuyaku doctor`, as processes. tests/device/hil talks to the device."""

import contextlib
import json
import os
import re
import signal
import socket
import subprocess
import sys
import time
import urllib.request
from pathlib import Path

import psutil
import pytest

from tsuyaku.hardware.virtual_card import VirtualCard

TSUYAKU = Path(sys.executable).with_name("tsuyaku")


@pytest.fixture
def card(needs, tmp_path_factory):
    needs("pulseaudio", "pulseaudio")
    with contextlib.closing(VirtualCard(tmp_path_factory.mktemp("card"))) as card:
        yield card


@pytest.fixture
def environment(card, tmp_path):
    audio = f'audio = {{ microphone = "{card.MICROPHONE}", speaker = "{card.SPEAKER}" }}\n'
    (tmp_path / "settings.toml").write_text(audio + "robot.buttons.yes = 5\n")
    return os.environ | card.environment | {"TSUYAKU_HOME": str(tmp_path), "GPIOZERO_PIN_FACTORY": "mock"}


@contextlib.contextmanager
def running(*options, environment):
    command = [TSUYAKU, "run", *options]
    with subprocess.Popen(
        command, env=environment, stderr=subprocess.PIPE, text=True, process_group=0
    ) as device:
        try:
            yield device
        finally:
            device.kill()


def read_until(device, wanted):
    printed = ""
    while not re.search(wanted, printed):
        line = device.stderr.readline()
        assert line, printed
        printed += line
    return printed


def test_under_systemd_it_says_when_it_is_ready_and_sigterm_stops_it_cleanly(environment):
    with socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as systemd:
        systemd.bind("")
        systemd.settimeout(180)
        address = "@" + systemd.getsockname()[1:].decode()
        environment |= {"NOTIFY_SOCKET": address, "WATCHDOG_USEC": "60000000"}
        with running("--headless", environment=environment) as device:
            assert systemd.recv(200) == b"READY=1"
            assert systemd.recv(200).startswith(b"WATCHDOG=1")
            helpers = psutil.Process(device.pid).children()
            device.terminate()
            assert device.communicate()[1] == "Listening. Speak Japanese or English; Ctrl-C stops.\n"
    assert device.returncode == 0
    assert [helper.is_running() for helper in helpers] == [False, False]


def test_with_no_microphone_the_screen_still_works_and_ctrl_c_stops_it_cleanly(environment, card):
    card.unplug()
    with running("--port", "0", environment=environment) as device:
        printed = read_until(device, r"(?s)(?=.*Listening)(?=.*microphone: there is no)(?=.*http://)")
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        assert direct.open(re.search(r"http://127\.0\.0\.1:\d+/", printed)[0]).status == 200
        os.killpg(device.pid, signal.SIGINT)
        assert "Traceback" not in device.communicate()[1]
    assert device.returncode == 0


def test_its_helpers_do_not_outlive_a_kill(environment):
    with running("--headless", environment=environment) as device:
        while len(helpers := psutil.Process(device.pid).children()) < 2:
            assert device.poll() is None
            time.sleep(0.05)
    deadline = time.monotonic() + 120
    for helper in helpers:
        with contextlib.suppress(psutil.NoSuchProcess):
            while helper.status() != psutil.STATUS_ZOMBIE:
                assert time.monotonic() < deadline
                time.sleep(0.05)


def doctor(environment):
    done = subprocess.run([TSUYAKU, "doctor", "--json"], env=environment, capture_output=True)
    return done.returncode, {each["check"]: each for each in map(json.loads, done.stdout.splitlines())}


def test_the_doctor_hears_the_speaker_through_the_microphone(environment, card):
    card.echo(0.2)
    status, findings = doctor(environment)
    assert [findings[name]["verdict"] for name in ("models", "microphone", "speaker", "pins")] == ["ok"] * 4
    assert "ms late" in findings["echo"]["detail"]
    assert status == 0


def test_the_doctor_says_how_to_mend_things(environment, card, tmp_path):
    card.unplug()
    status, findings = doctor(environment | {"TSUYAKU_MODELS": str(tmp_path / "none")})
    assert "tsuyaku models fetch" in findings["models"]["detail"]
    assert "plug it in, or set audio.microphone to one of" in findings["microphone"]["detail"]
    assert (status, findings["echo"]["verdict"], (tmp_path / "none").exists()) == (1, "not checked", False)
