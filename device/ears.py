"""The microphone's stream, cut into utterances. Time is counted in samples heard, so this needs no clock."""

import math
from collections import deque
from dataclasses import replace

import numpy as np

from tsuyaku.device.own_voice import Played
from tsuyaku.device.talk_button import HeldSpeech
from tsuyaku.models.audio import RATE
from tsuyaku.models.audio.endpointing import Boundary, Ended, Endpointer, Speaking, Utterance
from tsuyaku.models.audio.voice_activity import FRAME, VoiceActivity
from tsuyaku.models.inference import Floats
from tsuyaku.models.text.language import Language
from tsuyaku.models.voices import Sound

_RING = 0.15  # Seconds for which the card's buffer and the room go on sounding.
_INSISTENT = 5  # Frames of clear speech. Waiting for more would let the echo canceller mangle more words.
_CLEAR = 0.7
_AUDIBLE = 0.005  # Root mean square. What the echo canceller leaves behind is quieter.
_REMEMBERED_CLAUSES = 8


class Ears:
    def __init__(self, activity: VoiceActivity, silence: float) -> None:
        self.hands_free = True  # Otherwise only a held talk button opens them.
        self._activity, self._endpointer = activity, Endpointer(silence)
        self._held: HeldSpeech | None = None
        self._deaf_for = 0.0
        self._heard = 0.0  # Seconds given to the endpointer, which times utterances by them.
        self._clear_frames = 0
        self._played: deque[Played] = deque(maxlen=_REMEMBERED_CLAUSES)

    @property
    def held(self) -> bool:
        return self._held is not None

    @property
    def insistent(self) -> bool:
        """Whether the utterance under way has gone on long enough for the device to give way to it."""
        return self._clear_frames >= _INSISTENT

    def hear(self, samples: Floats) -> list[Boundary]:
        if not self._held and not self.hands_free:
            return []
        skipped = 0 if self._held else int(min(self._deaf_for * RATE, len(samples)))
        self._deaf_for -= skipped / RATE
        boundaries = []
        for frame, speech in self._activity.frames(samples[skipped:]):
            if self._held:
                boundaries += self._held.push(frame, speech)
                continue
            self._heard += FRAME / RATE
            self._clear_frames += speech >= _CLEAR and float(np.std(frame)) >= _AUDIBLE
            found = self._endpointer.push(frame, speech)
            if found and isinstance(found[0], Ended):
                self._clear_frames = 0
            boundaries += found
        return boundaries

    def flush(self) -> list[Boundary]:
        """Whatever was being said hands-free ends here."""
        self._clear_frames = 0
        return self._endpointer.flush()

    def press(self) -> list[Boundary]:
        self.flush()  # The button says that what came before was not meant for the device.
        self._held = HeldSpeech()
        self._start_afresh()
        return [Speaking()]

    def release(self) -> list[Boundary]:
        held, self._held = self._held, None
        self._start_afresh()
        return held.flush() if held else []

    def cover(self) -> None:
        """Be deaf, since the device is about to speak and nothing removes its echo."""
        self._deaf_for = math.inf

    def uncover(self) -> None:
        if self._deaf_for == math.inf:
            self._deaf_for = _RING
            self._start_afresh()

    def playing(self, text: str, language: Language, sound: Sound) -> None:
        self._played.append(Played(text, language, sound, self._heard, math.inf))

    def played(self) -> None:
        if self._played:
            self._played[-1] = replace(self._played[-1], end=self._heard)

    def echoes_in(self, utterance: Utterance) -> list[Played]:
        """What the device said at a time from which it could have come back in this utterance."""
        return [each for each in self._played if each.may_echo_in(utterance)]

    def forget(self) -> None:
        self._played.clear()

    def _start_afresh(self) -> None:
        self._activity.reset()
        self._endpointer.forget_lead_in()
