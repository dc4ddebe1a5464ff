import contextlib
import signal

import psutil
import pytest

from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.voices.engines import Engine
from tsuyaku.models.voices.isolated import VoiceProcess


def test_a_voice_that_dies_or_hangs_is_replaced_and_one_that_cannot_load_says_why(parts, tmp_path):
    engine, others = parts.voice_engine("en"), psutil.Process().children()

    def strike(number):
        [child] = [each for each in psutil.Process().children() if each not in others]
        child.send_signal(number)

    with contextlib.closing(VoiceProcess([engine], patience=3)) as process:
        voice = process.voice(engine)
        usual = voice.speak("Hello.", 1).seconds
        strike(signal.SIGKILL)
        assert voice.speak("Hello.", 1).seconds == usual > 0.2
        strike(signal.SIGSTOP)
        with pytest.raises(TsuyakuError, match="hung"):
            voice.speak("Hello.", 1)
        assert voice.speak("Hello.", 1).seconds == usual
        with pytest.raises(TsuyakuError, match="does not describe a Piper voice"):
            process.speak(Engine("piper", "en", tmp_path / "none.onnx"), "Hello.", 1)
