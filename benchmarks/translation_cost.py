"""The translator's memory and start-up, and its time beside Whisper's for the same sentences."""

import statistics
import time
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path

import psutil
import soxr

from tsuyaku.models.recognition import Hints
from tsuyaku.models.store import ModelStore
from tsuyaku.models.text.language import Language
from tsuyaku.models.text.words import split_words
from tsuyaku.models.translation import Translator
from tsuyaku.models.voices.open_jtalk import OpenJTalkVoice
from tsuyaku.models.voices.piper_voice import PiperVoice
from tsuyaku.models.whisper import converted_whisper
from tsuyaku.models.whisper.recogniser import WhisperRecogniser

# Model-written, and each about 15 words long.
SENTENCES: dict[Language, list[str]] = {
    "ja": [
        "お荷物はフロントでお預かりしますので、こちらの札をお持ちください。",
        "次の角を右に曲がると、左側に小さな郵便局があります。",
        "この薬は一日三回、食事の後に水で飲んでください。",
        "雪のため、空港行きのバスは三十分ほど遅れています。",
    ],
    "en": [
        "I would like to leave my bags here until I come back from the museum.",
        "Could you tell me which train I should take to reach the airport by noon?",
        "My daughter has had a high fever since last night and she will not eat.",
        "We booked two rooms for three nights but we need to stay one night longer.",
    ],
}
_REPEATS = 3


def report(folders: Mapping[Language, Path]) -> None:
    """Word splitting is loaded first, since the whole product shares it. Both sides get one thread."""
    for language, sentences in SENTENCES.items():
        split_words("".join(sentences), language)
    process = psutil.Process()
    memory, start = process.memory_info().rss, time.process_time()
    translator = Translator(folders)
    seconds = time.process_time() - start
    for language, sentences in SENTENCES.items():
        for sentence in sentences:
            translator.translate(sentence, language)
    megabytes = (process.memory_info().rss - memory) / 1e6
    print(f"cost: loads in {seconds:.2f} s, and takes {megabytes:.0f} MB in use")

    store = ModelStore()
    recogniser = WhisperRecogniser(converted_whisper(store), threads=1)
    voices = {
        "ja": OpenJTalkVoice(),
        "en": PiperVoice(next(store.folder("piper-joe").glob("*.onnx")), threads=1),
    }
    for language, sentences in SENTENCES.items():
        sounds = (voices[language].speak(sentence, 1.0) for sentence in sentences)
        clips = [soxr.resample(sound.samples, sound.rate, 16_000) for sound in sounds]
        hearing = statistics.mean(_cpu_ms(partial(recogniser.recognise, clip, Hints())) for clip in clips)
        own = statistics.mean(_cpu_ms(partial(translator.translate, each, language)) for each in sentences)
        print(
            f"cost {language}: translating {own:.0f} ms, recognising {hearing:.0f} ms: {own / hearing:.2f}x"
        )


def _cpu_ms(work: Callable[[], object]) -> float:
    times = []
    for _ in range(_REPEATS):
        start = time.process_time()
        work()
        times.append(1000 * (time.process_time() - start))
    return statistics.median(times)
