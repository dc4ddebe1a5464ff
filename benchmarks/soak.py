"""A long day at the desk: does memory grow, or latency drift?

The real loop, activities and voice process take turns in rounds of 100, as fast as they can, with no sound
card. Each round has the same 70 spoken lines in fresh noise, so that rounds can be compared; 25 typed
sentences that are never repeated, so that a cache without a bound would show; an order; and a blog entry.
"""

import argparse
import asyncio
import itertools
import random
import statistics
import tempfile
import time
from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from typing import Any

import numpy as np
import psutil

from tsuyaku.device.assembly import isolated_voices, with_activities
from tsuyaku.device.blog.events import BlogProgress
from tsuyaku.device.demo import ScriptedMicrophone
from tsuyaku.device.interpreter import Interpreter
from tsuyaku.device.loop import Device
from tsuyaku.device.notices import StateChanged
from tsuyaku.device.parts import Parts
from tsuyaku.device.ports import NoSpeaker
from tsuyaku.device.settings import Settings
from tsuyaku.dialogue.events import Ask, Left, Told
from tsuyaku.dialogue.phrasebook.builtin import read_yaml
from tsuyaku.models.text.language import Language
from tsuyaku.models.voices import Sound

ROUND, SPOKEN, TYPED, VISIT = 100, 70, 25, 10  # Turns.
SAMPLED = 50  # The last turns of a round, over which memory is averaged.
NOISE, PACE = 0.002, 0.9


@dataclass(frozen=True, slots=True)
class Round:
    resident_mb: float
    private_mb: float  # Without the pages of libraries and dictionaries, which the system can take back.
    reply_ms: float  # Median, from the end of a spoken line to the first sound.
    work_ms: float  # Median processor time of a spoken turn, which a busy machine disturbs much less.


class Soak:
    def __init__(self, parts: Parts) -> None:
        self.microphone = ScriptedMicrophone()
        self.device = Device(with_activities(Interpreter(parts)), self.microphone, NoSpeaker())
        self.device.subscribe(self._notice)
        self._speech = [parts.voices.speak(*line, PACE) for line in itertools.islice(desk_lines(), SPOKEN)]
        self._sentences, self._random = new_sentences(), np.random.default_rng(0)
        self._listening, self._composed = asyncio.Event(), asyncio.Event()
        self._spoke_at: float | None = None
        self._asked = False
        self._memory: deque[list[Any]] = deque(maxlen=SAMPLED)

    async def play_round(self) -> Round:
        await self._order_and_blog()  # First, so that all that they load is in the first round's figure.
        replies, work = [], []
        for number, speech in enumerate(self._speech):
            if number % VISIT == 0:
                await self._turn(partial(self.device.post, Left(time.monotonic())))
            began, used = time.perf_counter(), processor_seconds()
            await self._turn(partial(self._say, speech))
            work.append(processor_seconds() - used)
            if self._spoke_at:
                replies.append(self._spoke_at - began)
        for text in itertools.islice(self._sentences, TYPED):
            await self._turn(partial(self.device.type_text, text))
        return Round(
            statistics.mean(sum(each.rss for each in sample) for sample in self._memory) / 1e6,
            statistics.mean(sum(each.rss - each.shared for each in sample) for sample in self._memory) / 1e6,
            1000 * statistics.median(replies),
            1000 * statistics.median(work),
        )

    async def _order_and_blog(self) -> None:
        await self._turn(partial(self.device.post, Left(time.monotonic())))
        self._composed.clear()
        story = f"Today I walked to the temple. {next(self._sentences)} That's all."
        for text in ("Kiosk, a latte please", "yes", "Make my blog", story):
            await self._turn(partial(self.device.type_text, text, "en"))
        await self._composed.wait()
        await self._listening.wait()
        await self._turn(partial(self.device.post, Told("no", time.monotonic())))

    def _say(self, speech: Sound) -> None:
        noisy = speech.samples + self._random.normal(0, NOISE, len(speech.samples)).astype(np.float32)
        self.microphone.say(Sound(noisy, speech.rate), self.device.interpreter.parts.settings.audio.silence)

    async def _turn(self, begin: Callable[[], None]) -> None:
        self._listening.clear()
        self._spoke_at, self._asked = None, False
        begin()
        await self._listening.wait()
        self._memory.append([process.memory_info() for process in family()])

    def _notice(self, notice: object) -> None:
        match notice:
            case StateChanged("listening"):
                self._listening.set()
            case StateChanged("speaking"):
                self._spoke_at = self._spoke_at or time.perf_counter()
                if self._asked:  # Nobody sits through a list of candidates.
                    asyncio.get_running_loop().call_soon(self.device.interrupt)
            case Ask():
                self._asked = True
            case BlogProgress("consent"):
                self._listening.clear()
                self._composed.set()


def desk_lines() -> Iterator[tuple[str, Language]]:
    for conversation in read_yaml(Path(__file__).parent / "desk/test.yaml"):
        for turn in conversation["turns"]:
            yield (turn["ja"], "ja") if "ja" in turn else (turn["en"], "en")


def new_sentences() -> Iterator[str]:
    """English and Japanese in turn."""
    files = sorted((Path(__file__).parent.parent / "training/translation/desk").glob("*.tsv"))
    pairs = [
        line.split("\t") for path in files for line in path.read_text("utf-8").splitlines() if "\t" in line
    ]
    random.Random(0).shuffle(pairs)
    return (pair[1 - number % 2] for number, pair in enumerate(pairs))


@cache
def family() -> list[psutil.Process]:
    return [psutil.Process(), *psutil.Process().children()]


def processor_seconds() -> float:
    return sum(sum(process.cpu_times()[:2]) for process in family())


async def soak(parts: Parts, rounds: int) -> None:
    desk = Soak(parts)
    running = asyncio.create_task(desk.device.run())
    await desk.device.ready.wait()
    print("turns  resident MB  private MB  reply ms  processor ms")
    played = []
    for number in range(1, rounds + 1):
        played.append(last := await desk.play_round())
        memory = f"{last.resident_mb:11.1f}  {last.private_mb:10.1f}"
        print(f"{number * ROUND:5}  {memory}  {last.reply_ms:8.0f}  {last.work_ms:12.0f}", flush=True)
    running.cancel()

    first, last, half = played[0], played[-1], rounds // 2
    print(f"Failed turns: {desk.device.health().failures}")
    print(f"Resident memory since turn {ROUND}: {last.resident_mb / first.resident_mb - 1:+.1%}")
    print(f"Private memory since turn {ROUND}: {last.private_mb / first.private_mb - 1:+.1%}")
    for name, field in (("Reply time", "reply_ms"), ("Processor time", "work_ms")):
        early, late = (
            statistics.mean(getattr(each, field) for each in part) for part in (played[:half], played[half:])
        )
        print(f"{name}, second half over first: {late / early:.2f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--turns", type=int, default=1000, help="at least 200")
    rounds = max(parser.parse_args().turns // ROUND, 2)
    settings = Settings.model_validate({"recognition": {"threads": 1}, "blog": {"questions": 0}})
    with tempfile.TemporaryDirectory() as home:
        parts = Parts(settings, Path(home))
        with isolated_voices(parts):
            asyncio.run(soak(parts, rounds))


if __name__ == "__main__":
    main()
