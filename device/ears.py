"""The microphone's stream, cut into utterances, with the device's own voice kept out."""

import math

from rapidfuzz import fuzz

from tsuyaku.models.audio import RATE
from tsuyaku.models.audio.endpointing import Boundary, Endpointer, Utterance
from tsuyaku.models.audio.voice_activity import FRAME, VoiceActivity
from tsuyaku.models.inference import Floats
from tsuyaku.models.recognition import Recognition
from tsuyaku.models.text.language import Language
from tsuyaku.models.text.sounds import sound_of

_RING = 0.15  # Seconds for which the card's buffer and the room go on sounding.
_LATE_ECHO = 1.0  # Seconds after that in which the device's own words are still taken for an echo.
_AT_ONCE = 0.05
_LONG_ECHO = 12  # Letters of sound. Fewer may be an answer that repeats a word of the question.


class Ears:
    """Deaf while the device speaks. Time is counted in samples heard, so it needs no clock."""

    def __init__(self, activity: VoiceActivity, silence: float) -> None:
        self._activity, self._endpointer = activity, Endpointer(silence)
        self._deaf_for = 0.0
        self._heard = 0.0  # Seconds given to the endpointer, which times utterances by them.
        self._opened_at = -math.inf
        self._own_words: list[tuple[str, Language]] = []

    def hear(self, samples: Floats) -> list[Boundary]:
        skipped = int(min(self._deaf_for * RATE, len(samples)))
        self._deaf_for -= skipped / RATE
        boundaries = []
        for frame, speech in self._activity.frames(samples[skipped:]):
            self._heard += FRAME / RATE
            boundaries += self._endpointer.push(frame, speech)
        return boundaries

    def flush(self) -> list[Boundary]:
        return self._endpointer.flush()

    def cover(self) -> list[Boundary]:
        """The device is about to speak. Whatever was being said ends here."""
        self._deaf_for = math.inf
        return self.flush()

    def uncover(self, said: list[tuple[str, Language]]) -> None:
        self._deaf_for, self._opened_at, self._own_words = _RING, self._heard, said
        self._activity.reset()
        self._endpointer.forget_lead_in()

    def is_echo(self, recognition: Recognition, utterance: Utterance) -> bool:
        """Whether this is the end of the device's own speech, come back late."""
        delay = utterance.start - self._opened_at
        heard = sound_of(recognition.text, recognition.language)
        if not -_AT_ONCE < delay <= (_LATE_ECHO if len(heard) >= _LONG_ECHO else _AT_ONCE):
            return False
        own = "".join(sound_of(text, language) for text, language in self._own_words)
        return len(heard) <= len(own) + 2 and fuzz.partial_ratio(heard, own[-len(heard) - _LONG_ECHO :]) >= 75
