"""A real device with its screen, on a thread of its own, so that blocking clients can talk to it."""

import asyncio
import contextlib
import http.client
import json
import shutil
import threading
import time
from collections import namedtuple
from functools import partial

import pytest
import soundfile
from playwright.sync_api import expect, sync_playwright
from websockets.sync.client import connect

from tsuyaku.device.blog import activity as blog
from tsuyaku.device.blog.settings import BlogSettings
from tsuyaku.device.interpreter import Interpreter
from tsuyaku.device.loop import Device
from tsuyaku.device.parts import Parts
from tsuyaku.device.screen.server import serving
from tsuyaku.device.screen.settings import ScreenSettings
from tsuyaku.device.tasks import activity as tasks
from tsuyaku.device.tasks.settings import TaskSettings
from tsuyaku.dialogue.events import Left, Tick
from tsuyaku.models.audio import RATE
from tsuyaku.models.text.language import LANGUAGES
from tsuyaku.models.voices import Voices

PATIENCE = 120  # Seconds. Only a test that fails waits this long.
PASSWORD = "open sesame"
QUIET_BROWSER = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]

Reply = namedtuple("Reply", "status body headers")


class StillInterpreter(Interpreter):
    """Its ticks all say `now`, so nothing times out however slow the machine is."""

    now = 0.0

    def handle(self, event):
        return super().handle(Tick(self.now) if isinstance(event, Tick) else event)


class RecordedVoice:
    """One sound for every sentence. Few tests here listen, and synthesis would take most of their time."""

    def __init__(self, sound):
        self._sound = sound

    def speak(self, text, speed):
        return self._sound


class Desk:
    def __init__(self, parts):
        self.parts, self.interpreter, self.notices = parts, StillInterpreter(parts), []
        self.tasks = tasks.create_activity(parts, TaskSettings())
        self.blogging = blog.create_activity(parts, BlogSettings(questions=0))
        self.interpreter.activities += [self.tasks, self.blogging]
        self._loop = asyncio.new_event_loop()
        self._thread = threading.Thread(target=self._loop.run_forever, daemon=True)
        self._thread.start()
        self._server = contextlib.AsyncExitStack()
        self.run(self._start())

    async def _start(self):
        self.device = Device(self.interpreter)
        self.device.subscribe(self.notices.append)
        self._running = asyncio.create_task(self.device.run())
        await self.device.ready.wait()

    def run(self, coroutine):
        return asyncio.run_coroutine_threadsafe(coroutine, self._loop).result(PATIENCE)

    def call(self, function, *arguments):
        async def on_the_loop():
            return function(*arguments)

        return self.run(on_the_loop())

    def serve(self, **settings):
        """In place of the server that was there."""
        self.stop_serving()
        chosen = ScreenSettings(**{"port": 0, "password": PASSWORD, **settings})
        self.url = self.run(self._server.enter_async_context(serving(self.device, chosen)))
        return self

    def stop_serving(self):
        self.run(self._server.aclose())

    @contextlib.contextmanager
    def frozen(self):
        """It answers nothing and closes nothing, as if its network had gone."""
        thaw = threading.Event()
        self._loop.call_soon_threadsafe(thaw.wait)
        try:
            yield
        finally:
            thaw.set()

    def settle(self):
        """Wait until every turn that has been handed over is done."""
        done = threading.Event()
        self.call(self.device.submit, lambda: done.set() or [])
        assert done.wait(PATIENCE)

    def say(self, *texts):
        for text in texts:
            self.call(self.device.type_text, text)
            self.settle()

    def leave(self):
        self.call(self.device.post, Left(time.monotonic()))
        self.settle()

    def until(self, holds):
        deadline = time.monotonic() + PATIENCE
        while not (result := holds()):
            assert time.monotonic() < deadline
            time.sleep(0.02)
        return result

    def ask(self, method, path, body=None, headers=(), port=None):
        headers = dict(headers)
        if isinstance(body, dict):
            body, headers["Content-Type"] = json.dumps(body), "application/json"
        with contextlib.closing(
            http.client.HTTPConnection("127.0.0.1", port or self.url.port, PATIENCE)
        ) as link:
            link.request(method, path, body, headers)
            response = link.getresponse()
            content = response.read()
        is_json = content and response.headers.get_content_type() == "application/json"
        return Reply(response.status, json.loads(content) if is_json else content, response.headers)

    def operator(self):
        """`ask`, signed in and under the operator's prefix."""
        session = self.ask("POST", "/operator/api/session", {"password": PASSWORD}).body["session"]
        return lambda method, path, body=None: self.ask(
            method, f"/operator/api/{path}", body, {"X-Operator": session}
        )

    def socket(self, path, **options):
        address = f"ws://127.0.0.1:{self.url.port}{path}"
        return connect(address, proxy=None, open_timeout=PATIENCE, max_queue=None, **options)

    def receive(self, socket, kind, holds=lambda message: True):
        while True:
            message = json.loads(socket.recv(PATIENCE))
            if message["type"] == kind and holds(message):
                return message

    def view(self):
        """What a page that connected now would be shown."""
        self.settle()
        with self.socket("/screen") as socket:
            return self.receive(socket, "view")

    def close(self):
        self.stop_serving()
        self.call(self._running.cancel)
        self.run(asyncio.wait([self._running]))
        self._loop.call_soon_threadsafe(self._loop.stop)
        self._thread.join()
        self._loop.close()


@pytest.fixture(scope="module")
def _device(parts, tmp_path_factory):
    own = Parts(home=tmp_path_factory.mktemp("screen"))
    for name in ("recogniser", "analyser", "phrasebook", "translator"):
        setattr(own, name, getattr(parts, name))
    own.voices = Voices(dict.fromkeys(LANGUAGES, partial(RecordedVoice, parts.voices.speak("Okay.", "en"))))
    with contextlib.closing(Desk(own)) as desk:
        yield desk


@pytest.fixture
def desk(_device):
    _device.interpreter.now = 0.0
    _device.leave()
    _device.notices.clear()
    return _device.serve()


@pytest.fixture(scope="module")
def _chromium(needs, say, tmp_path_factory):
    """Its microphone says one sentence over and over."""
    needs("chromium", "chromium")
    speech = tmp_path_factory.mktemp("speech") / "speech.wav"
    soundfile.write(speech, [*say("Where is the restroom?", "en"), *[0.0] * RATE], RATE)
    microphone = [
        "--use-fake-device-for-media-stream",
        "--use-fake-ui-for-media-stream",
        f"--use-file-for-fake-audio-capture={speech}",
    ]
    expect.set_options(timeout=PATIENCE * 1000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(
            executable_path=shutil.which("chromium"), args=QUIET_BROWSER + microphone
        )


@pytest.fixture
def browse(_chromium, desk):
    """Opens a page, which may neither throw an error nor ask anything of another host."""
    context = _chromium.new_context(viewport={"width": 800, "height": 480}, reduced_motion="reduce")
    context.set_default_timeout(PATIENCE * 1000)
    faults = []
    context.on("weberror", lambda error: faults.append(error.error))
    context.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
    context.on(
        "request",
        lambda request: request.url.startswith(("http://127.0.0.1:", "blob:")) or faults.append(request.url),
    )

    def browse(path="/"):
        page = context.new_page()
        page.goto(f"{desk.url}{path}")
        return page

    yield browse
    context.close()
    assert faults == []
