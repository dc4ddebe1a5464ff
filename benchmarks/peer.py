"""faster-whisper on the same weights: 8-bit, greedy, told the language, with as many threads as ours."""

from faster_whisper import WhisperModel

from tsuyaku.device.parts import Parts
from tsuyaku.models.inference import Floats
from tsuyaku.models.text.language import Language


class FasterWhisper:
    def __init__(self, parts: Parts) -> None:
        folder, threads = parts.store.folder("whisper-base"), parts.settings.recognition.threads
        self._model = WhisperModel(str(folder), "cpu", compute_type="int8", cpu_threads=threads)

    def transcribe(self, samples: Floats, language: Language) -> str:
        segments, _ = self._model.transcribe(
            samples, language, beam_size=1, temperature=0, without_timestamps=True
        )
        return "".join(segment.text for segment in segments).strip()
