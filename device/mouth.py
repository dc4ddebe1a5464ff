"""Playing speech a clause at a time, while the next is made, in a way that can be stopped at any moment."""

import asyncio
import contextlib
from collections.abc import Awaitable, Callable, Coroutine

from tsuyaku.device.ears import Ears
from tsuyaku.device.ports import Speaker
from tsuyaku.device.speech import Clause, Unsaid
from tsuyaku.hardware.errors import HardwareError
from tsuyaku.models.voices import Sound


class Mouth:
    def __init__(self, ears: Ears, synthesise: Callable[[Clause], Awaitable[Sound]]) -> None:
        self.unsaid = Unsaid()
        self._ears, self._synthesise = ears, synthesise
        self._sounding: asyncio.Task[None] | None = None

    async def speak(self, speaker: Speaker, first: Sound) -> None:
        """Until all is said, or `stop`. `first` is the sound of the first unsaid clause."""
        self.stop()
        speaking = self._start(self._play_clauses(speaker, first))
        try:
            await asyncio.wait([speaking])
        finally:
            speaking.cancel()
        if not speaking.cancelled():
            speaking.result()

    def chime(self, speaker: Speaker, sound: Sound) -> None:
        """Play a short sound, unless another is playing. Speech cuts it off."""

        async def play() -> None:
            with contextlib.suppress(HardwareError):  # The card reports its own faults.
                await speaker.play(sound.samples, sound.rate)

        if self._sounding is None or self._sounding.done() or self._sounding.cancelling():
            self._start(play())

    def give_way(self) -> None:
        """Stop for a voice, keeping the rest to be said afterwards."""
        if self.unsaid.interruptible:
            self.unsaid.interruptible = False
            self.stop()

    def stop(self) -> None:
        if self._sounding:
            self._sounding.cancel()

    def _start(self, playing: Coroutine[None, None, None]) -> asyncio.Task[None]:
        self._sounding = asyncio.create_task(playing)
        return self._sounding

    async def _play_clauses(self, speaker: Speaker, sound: Sound) -> None:
        clauses = self.unsaid.clauses  # Not replaced if these are dropped, and others added, meanwhile.
        while clauses:
            following = asyncio.ensure_future(self._synthesise(clauses[1])) if len(clauses) > 1 else None
            try:
                await self._play(speaker, clauses[0], sound)
                clauses.popleft()
                if following:
                    sound = await following
            finally:
                if following and not following.cancel() and not following.cancelled():
                    following.exception()  # Marks it as seen: it was raised above, or no longer matters.

    async def _play(self, speaker: Speaker, clause: Clause, sound: Sound) -> None:
        self._ears.playing(clause.text, clause.line.language, sound)
        try:
            await speaker.play(sound.samples, sound.rate)
        finally:
            self._ears.played()
