"""The operating system's voices, through pyttsx3.

pyttsx3 can hang, and prints to standard output, so each sentence is made by a process of its own: this
module, run as a program.
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import soundfile

from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.text.language import Language
from tsuyaku.models.voices.voice import Sound

_WORDS_A_MINUTE = 160


class SystemVoice:
    def __init__(self, language: Language, timeout: float = 10.0) -> None:
        self._language, self._timeout = language, timeout

    def speak(self, text: str, speed: float) -> Sound:
        if self._language == "ja":  # espeak-ng reads each kanji as "Chinese letter".
            import pyopenjtalk

            text = str(pyopenjtalk.g2p(text, kana=True))
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "speech.wav")
            request = {"text": text, "language": self._language, "speed": speed, "path": str(path)}
            try:
                subprocess.run(
                    [sys.executable, "-m", __name__],
                    input=json.dumps(request),
                    text=True,
                    capture_output=True,
                    timeout=self._timeout,
                    check=True,
                )
                samples, rate = soundfile.read(path, dtype="float32", always_2d=True)
            except subprocess.TimeoutExpired as error:
                raise TsuyakuError(f"the system voice did not answer in {self._timeout:g} seconds") from error
            except subprocess.CalledProcessError as error:
                cause = (error.stderr.strip().splitlines() or [f"exit status {error.returncode}"])[-1]
                raise TsuyakuError(f"the system voice failed (is espeak-ng installed?): {cause}") from error
            except soundfile.SoundFileError as error:
                raise TsuyakuError("the system voice wrote no audio") from error
        return Sound(samples.mean(axis=1), rate)


def _synthesise(text: str, language: str, speed: float, path: str) -> None:
    import threading

    import pyttsx3

    engine = pyttsx3.init()
    tags = {
        voice.id: [str(tag).lower().replace("_", "-") for tag in voice.languages]
        for voice in engine.getProperty("voices")
    }
    suitable = [name for name in tags if any(tag.split("-")[0] == language for tag in tags[name])]
    if not suitable:
        sys.exit(f"no system voice speaks {language}")
    engine.setProperty("voice", max(suitable, key=lambda name: "en-us" in tags[name]))
    engine.setProperty("rate", round(_WORDS_A_MINUTE * speed))
    finished = threading.Event()  # With espeak, runAndWait can return before the file is written.
    engine.connect("finished-utterance", lambda name, completed: finished.set())
    engine.save_to_file(text, path)
    engine.runAndWait()
    finished.wait()


if __name__ == "__main__":
    _synthesise(**json.load(sys.stdin))
