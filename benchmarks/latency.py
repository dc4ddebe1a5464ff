"""From the end of speech to the first sound, in the live loop, beside a plain cascade.

Real clips are played into the loop in real time. The cascade waits out the same silence, and then runs
faster-whisper, the translator and the voice, one after another. No sound card is involved in either.
"""

import asyncio
import math
import time

import numpy as np

from benchmarks.clips import Clip, arguments, read_clips
from benchmarks.peer import FasterWhisper
from tsuyaku.device.assembly import isolated_voices, with_activities
from tsuyaku.device.demo import RecordingSpeaker, ScriptedMicrophone
from tsuyaku.device.interpreter import Interpreter
from tsuyaku.device.loop import Device
from tsuyaku.device.parts import Parts
from tsuyaku.models.audio import RATE
from tsuyaku.models.audio.files import read_audio
from tsuyaku.models.audio.voice_activity import FRAME
from tsuyaku.models.inference import Floats
from tsuyaku.models.text.language import other

_PATIENCE = 4.0  # Seconds after which the device is taken to have ignored a clip.


class PacedMicrophone(ScriptedMicrophone):
    async def play(self, samples: Floats) -> None:
        """Each frame is delivered when a card would have finished capturing it."""
        start = time.perf_counter()
        for at in range(0, len(samples), FRAME):
            await asyncio.sleep(start + (at + FRAME) / RATE - time.perf_counter())
            self._deliver(samples[at : at + FRAME])


class TimedSpeaker(RecordingSpeaker):
    def __init__(self) -> None:
        super().__init__()
        self.times: list[float] = []

    async def play(self, samples: Floats, rate: int) -> None:
        self.times.append(time.perf_counter())


def speech_in(clip: Clip, parts: Parts) -> tuple[Floats, float]:
    """The clip from just before its speech, and when that speech ends."""
    samples = np.concatenate(list(read_audio(clip.path)))
    voiced = np.flatnonzero([speech >= 0.5 for _, speech in parts.voice_activity().frames(samples)])
    start = max(int(voiced[0]) - 16, 0) * FRAME
    return samples[start:], ((int(voiced[-1]) + 1) * FRAME - start) / RATE


def cascade(clip: Clip, samples: Floats, parts: Parts, peer: FasterWhisper) -> float:
    parts.voices.forget()
    start = time.perf_counter()
    translation = parts.translator.translate(peer.transcribe(samples, clip.language), clip.language)
    parts.voices.speak(translation.text, other(clip.language))
    return parts.settings.audio.silence + time.perf_counter() - start


async def measure(clips: list[Clip], parts: Parts) -> list[tuple[float, float]]:
    microphone, speaker, peer = PacedMicrophone(), TimedSpeaker(), FasterWhisper(parts)
    device = Device(with_activities(Interpreter(parts)), microphone, speaker)
    running = asyncio.create_task(device.run())
    await device.ready.wait()
    times = []
    for clip in clips:
        samples, end = speech_in(clip, parts)
        ended = time.perf_counter() + end
        playing = asyncio.create_task(microphone.play(np.pad(samples, (0, int(_PATIENCE * RATE)))))
        while not playing.done() and max(speaker.times, default=0) < ended:
            await asyncio.sleep(0.05)
        playing.cancel()
        while device.state != "listening":
            await asyncio.sleep(0.05)
        await device.on_worker(device.interpreter.reset)
        ours = min((at for at in speaker.times if at >= ended), default=math.inf) - ended
        times.append((ours, cascade(clip, samples, parts, peer)))
    running.cancel()
    return times


def main() -> None:
    parser = arguments(__doc__)
    parser.add_argument("--every", type=int, default=1, help="take only every nth clip")
    options = parser.parse_args()
    clips, parts = read_clips(options.data, "ja", "en")[:: options.every], Parts()
    with isolated_voices(parts):
        times = np.array(asyncio.run(measure(clips, parts)))
    answered = times[np.isfinite(times[:, 0])]
    print(f"{len(answered)} of {len(clips)} clips were answered")
    for percentile in (50, 95):
        ours, plain = np.percentile(answered, percentile, axis=0)
        print(
            f"{percentile}th percentile: {ours:.2f} s, {ours / plain:.2f} times the cascade's {plain:.2f} s"
        )


if __name__ == "__main__":
    main()
