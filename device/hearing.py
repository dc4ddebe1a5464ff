"""From blocks of sound and the talk button to spoken turns. Everything here runs on the loop."""

import asyncio
import time
from collections.abc import Callable

from tsuyaku.device.ears import Ears
from tsuyaku.device.interpreter import Interpreter
from tsuyaku.device.notices import Held
from tsuyaku.device.spoken_turn import SpokenTurn
from tsuyaku.models.audio.endpointing import Boundary, Ended, Paused, Speaking, Utterance
from tsuyaku.models.inference import Floats

_DRIED_UP = 3.0  # Seconds with no block, after which an utterance is not going to end by itself.


class Hearing:
    def __init__(
        self,
        interpreter: Interpreter,
        *,
        began: Callable[[], bool],
        paused: Callable[[SpokenTurn], object],
        ended: Callable[[SpokenTurn], None],
    ) -> None:
        """`began` is told of speech, and answers whether the device was busy."""
        audio = interpreter.parts.settings.audio
        self.ears = Ears(interpreter.parts.voice_activity(), audio.silence)
        self.ears.hands_free = audio.hands_free
        self.quiet = asyncio.Event()  # Set while nobody is speaking.
        self.quiet.set()
        self._interpreter, self._began, self._paused, self._ended = interpreter, began, paused, ended
        self._prepared: SpokenTurn | None = None
        self._hold: Held | None = None
        self._heard_at = 0.0
        self._damaged = self._overlaps = False

    def hear(self, samples: Floats) -> None:
        self._heard_at = time.monotonic()
        self._follow(self.ears.hear(samples))

    def hold(self, held: Held) -> None:
        if held.pressed:
            self._hold, self._damaged = held, False
            self._follow(self.ears.press())
        else:
            self._follow(self.ears.release())
            self._hold = None

    def note_gap(self) -> None:
        """Some sound was lost. It may have been a "not", so the utterance cannot be taken on trust."""
        self._damaged = not self.quiet.is_set()
        if self._prepared:
            self._prepared.wanted, self._prepared = False, None

    def cut_off(self) -> None:
        """The microphone has gone, or the device can wait no longer: any utterance ends here."""
        if not self._prepared:  # Otherwise the speaker had paused, and may well have finished.
            self.note_gap()
        self._follow(self.ears.flush())

    def check_supply(self) -> None:
        if not self.ears.held and time.monotonic() - self._heard_at > _DRIED_UP:
            self.cut_off()

    def _follow(self, boundaries: list[Boundary]) -> None:
        for boundary in boundaries:
            prepared, self._prepared = self._prepared, None
            if prepared and not (isinstance(boundary, Ended) and boundary.utterance is prepared.utterance):
                prepared.wanted, prepared = False, None
            match boundary:
                case Speaking():
                    if self.quiet.is_set():
                        self.quiet.clear()
                        self._overlaps = self._began()
                case Paused(utterance):
                    self._prepared = self._turn(utterance)
                    self._paused(self._prepared)
                case Ended(utterance):
                    self.quiet.set()
                    if utterance:
                        self._ended(prepared or self._turn(utterance))
                    self._damaged = False

    def _turn(self, utterance: Utterance) -> SpokenTurn:
        turn = SpokenTurn(self._interpreter, utterance, damaged=self._damaged, overlaps=self._overlaps)
        if self._hold:
            turn.held, turn.language = True, self._hold.language
        else:
            turn.echoes = self.ears.echoes_in(utterance)
        return turn
