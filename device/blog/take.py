"""One live recording: its utterances, saved as they end, and the camera's picture."""

import threading
from pathlib import Path

from tsuyaku.blog_export.entry import Topic, spacing
from tsuyaku.device.blog.intake import LONGEST_TEXT
from tsuyaku.device.blog.message import Spoken
from tsuyaku.device.blog.settings import BlogSettings
from tsuyaku.device.blog.sources import Sources
from tsuyaku.hardware.camera import Camera
from tsuyaku.hardware.errors import HardwareError
from tsuyaku.models.audio.endpointing import Utterance
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.text.language import Language


class Take:
    def __init__(self, sources: Sources, settings: BlogSettings) -> None:
        self.sources, self._settings = sources, settings
        self.heard: dict[Path, Spoken] = {}
        self.text = ""  # So far, as it was recognised.
        self.camera_fault: str | None = None
        self._seconds = 0.0
        self._last: tuple[Utterance, Path] | None = None
        self._filming: threading.Thread | None = None

    @property
    def is_full(self) -> bool:
        return self._seconds >= self._settings.longest_seconds or len(self.text) >= LONGEST_TEXT

    @property
    def has_message(self) -> bool:
        return any(each.kind in ("utterance", "text") for each in self.sources.all())

    def save(self, utterance: Utterance, topic: Topic | None) -> Path:
        """Once, however often it is asked."""
        if self._last is None or self._last[0] is not utterance:
            self._last = utterance, self.sources.add_utterance(utterance.samples, topic).path
            self._seconds += utterance.seconds
        return self._last[1]

    def keep(self, text: str, language: Language, utterance: Utterance | None, topic: Topic | None) -> None:
        """What the utterance was heard as. With none, the words were typed."""
        if utterance is None:
            self.sources.add_text(text, topic)
        else:
            self.heard[self.save(utterance, topic)] = Spoken.of(text, language, utterance)
        self.text += text + spacing(language)

    def drop(self, utterance: Utterance | None) -> None:
        """It was a word to the robot, and no part of the message."""
        if self._last and self._last[0] is utterance:
            self._last[1].unlink(missing_ok=True)

    def start_camera(self) -> None:
        """On a thread of its own, so that listening goes on. Only the first call does anything."""
        if self._settings.camera and self._filming is None:
            camera = Camera(self._settings.camera, self._settings.camera_driver, self._settings.camera_size)
            self._filming = threading.Thread(target=self._capture, args=(camera,), name="camera", daemon=True)
            self._filming.start()

    def wait_for_camera(self) -> None:
        if self._filming:
            self._filming.join(self._settings.video_seconds + 10)

    def _capture(self, camera: Camera) -> None:
        try:
            if self._settings.capture == "photo":
                self.sources.add_bytes(camera.photo(), "photo", ".jpg")
            else:
                self.sources.add_bytes(camera.video(self._settings.video_seconds), "clip", ".mp4")
        except (HardwareError, TsuyakuError) as error:
            self.camera_fault = str(error)
