"""Taking the speaker's sound out of the microphone's.

WebRTC's canceller does the filtering, but it follows a delay of only a few hundred milliseconds, and lets
the echo through while it learns the room. So the delay is found here, by cross-correlation, and the
microphone is muted wherever there is an echo that the canceller cannot yet be trusted with.
"""

import numpy as np
import pywebrtc_audio

from tsuyaku.hardware.samples import Samples, silence

_LONGEST_DELAY = 1.5  # Seconds: a second in the room, and the card's buffers.
_COMPARED = 0.5  # Seconds of the microphone in each estimate of the delay.
_ESTIMATE_EVERY = 0.125
_CLEAR_PEAK = 14  # Standard deviations.
_LEAD = 0.024  # The canceller must be given a sound a little before its echo.
_MOVED = 0.012  # A smaller change is only another reflection being the loudest.
_LEARNING = 1.5  # Seconds of echo that the canceller needs, or of sound to be sure that there is no echo.
_RING = 0.25
_DRIFTED = (
    30  # Seconds of quiet, in which two cards' clocks may drift apart: the delay is then checked first.
)
_SILENT = 1e-3


def find_echo(heard: Samples, played: Samples) -> int | None:
    """Where in `played` the sound in `heard` begins, if it is there (GCC-PHAT). It may be negative."""
    size = 1 << (len(heard) + len(played)).bit_length()
    cross = np.fft.rfft(played, size) * np.fft.rfft(heard * np.hanning(len(heard)), size).conj()
    weights = np.abs(cross)
    if not weights.any():
        return None
    match = np.abs(np.fft.irfft(cross / (weights + 0.01 * weights.mean()), size))
    peak = int(match.argmax())
    nearby = np.take(match, np.arange(-len(heard) // 2, len(heard) // 2) + peak, mode="wrap")
    if match[peak] < _CLEAR_PEAK * np.sqrt(np.square(nearby).mean()):
        return None
    return peak if peak < len(played) else peak - size


class EchoCanceller:
    """Give it everything that is played, silence too, and everything that is heard, both at `rate`."""

    def __init__(self, rate: int) -> None:
        self._rate, self._frame = rate, rate // 100
        self._filter = pywebrtc_audio.EchoCanceller(rate)
        self._played = silence(self._count(_LONGEST_DELAY + _COMPARED))
        self._heard = silence(self._count(_COMPARED))
        self._unread = silence()
        # Positions count samples from the start of each stream.
        self._played_to = self._heard_to = self._estimated_at = 0
        self._sounded_at = -len(self._played)
        self._offset: int | None = None  # From a position in what is heard to that of its source.
        self._candidate: int | None = None
        self._learnt = 0

    def played(self, samples: Samples) -> None:
        if np.abs(samples).max(initial=0) > _SILENT:
            if self._played_to - self._sounded_at > self._count(_DRIFTED):
                self._learnt = min(self._learnt, self._count(_LEARNING - _COMPARED))
            self._sounded_at = self._played_to + len(samples)
        self._played = np.concatenate([self._played, samples])[-len(self._played) :]
        self._played_to += len(samples)

    def clean(self, samples: Samples) -> Samples:
        """The microphone's sound without the echo. Up to 10 ms is held back for the next call."""
        unread = np.concatenate([self._unread, samples])
        whole = len(unread) // self._frame * self._frame
        block, self._unread = unread[:whole], unread[whole:]
        self._heard = np.concatenate([self._heard, block])[-len(self._heard) :]
        self._heard_to += whole
        quiet_for = self._played_to - self._sounded_at
        if not whole or quiet_for > len(self._played):
            return block  # Nothing to cancel, so an idle device spends nothing here.
        if self._heard_to - self._estimated_at >= self._count(_ESTIMATE_EVERY):
            self._estimate()
        learning = self._learnt < self._count(_LEARNING)
        if self._offset is None:
            sounding = quiet_for < self._count(_RING)
            self._learnt += whole * sounding
            return silence(whole) if sounding and learning else block
        end = self._heard_to + self._offset + self._count(_LEAD)
        cleaned = self._filter.process(block, self._source(end, whole))
        sounding = bool(np.abs(self._source(end, whole + self._count(_RING))).max() > _SILENT)
        self._learnt += whole * sounding
        return silence(whole) if sounding and learning else cleaned

    def _estimate(self) -> None:
        self._estimated_at = self._heard_to
        found = find_echo(self._heard, self._played)
        if found is not None:
            found += (self._played_to - len(self._played)) - (self._heard_to - len(self._heard))
        if self._agree(found, self._candidate) and not self._agree(found, self._offset):
            self._offset, self._learnt = found, 0
            self._filter.reset()
        self._candidate = found

    def _agree(self, one: int | None, other: int | None) -> bool:
        return one is not None and other is not None and abs(one - other) <= self._count(_MOVED)

    def _source(self, end: int, length: int) -> Samples:
        """What was played just before `end`, with silence for what is forgotten or has yet to be played."""
        positions = np.arange(end - length, end) - (self._played_to - len(self._played))
        known = (positions >= 0) & (positions < len(self._played))
        return np.where(known, self._played.take(positions, mode="clip"), np.float32(0))

    def _count(self, seconds: float) -> int:
        return round(seconds * self._rate)
