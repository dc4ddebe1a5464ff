"""Audio and video files as people have them, read a block at a time."""

from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

import av
import numpy as np

from tsuyaku.models.audio import RATE
from tsuyaku.models.audio.endpointing import Ended, Endpointer, Utterance
from tsuyaku.models.audio.truncation import is_truncated
from tsuyaku.models.audio.voice_activity import VoiceActivity
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.inference import Floats

_MOST_GAIN = 1000  # 60 dB
_PEAK = 0.7


def read_audio(path: Path) -> Iterator[Floats]:
    """The file as mono at `RATE` and at a normal level.

    It is decoded twice, so memory does not grow with its length: first to find its level and any fault,
    and then to give it out. A file that is going to fail therefore fails before its first block.
    """
    peak, energies, mixed_energy = 0.0, np.zeros(1), 0.0
    for channels in _decode(path):
        peak = max(peak, float(np.abs(channels).max()))
        energies = energies + np.square(channels).sum(axis=1)
        mixed_energy += float(np.square(channels.mean(axis=0)).sum())
    # Channels in opposite phase cancel when mixed, and silent ones dilute: then take the loudest alone.
    chosen = slice(None) if mixed_energy > energies.max() / 3 else [int(energies.argmax())]
    gain = np.float32(_PEAK / max(peak, _PEAK / _MOST_GAIN))
    for channels in _decode(path):
        yield channels[chosen].mean(axis=0) * gain


def read_utterances(path: Path, activity: VoiceActivity, silence: float) -> Iterator[Utterance]:
    """The speech in the file, cut wherever it stops for `silence` seconds."""
    activity.reset()
    endpointer = Endpointer(silence)

    def boundaries() -> Iterator[object]:
        for block in read_audio(path):
            for frame, speech in activity.frames(block):
                yield from endpointer.push(frame, speech)
        yield from endpointer.flush()

    for boundary in boundaries():
        if isinstance(boundary, Ended) and boundary.utterance:
            yield boundary.utterance


def _decode(path: Path) -> Iterator[Floats]:
    """Blocks of (channel, sample)."""
    try:
        with path.open("rb") as file:
            if not file.read(1):
                raise TsuyakuError(f"{path} is empty")
            if is_truncated(file):
                raise TsuyakuError(f"{path} is truncated: it ends before its audio does")
            file.seek(0)
            yield from _decode_open_file(file, path)
    except av.FFmpegError as error:
        raise TsuyakuError(f"{path} is not audio, or is damaged or truncated ({error.strerror})") from error
    except OSError as error:
        raise TsuyakuError(f"{path} cannot be read: {error.strerror or error}") from error


def _decode_open_file(file: BinaryIO, path: Path) -> Iterator[Floats]:
    # With no protocol allowed, a playlist cannot make FFmpeg open other files or the network.
    with av.open(file, "r", options={"protocol_whitelist": "none"}, metadata_errors="ignore") as container:
        if not container.streams.audio:
            raise TsuyakuError(f"{path} has no audio track")
        stream = container.streams.audio[0]
        resampler = av.AudioResampler("flt", rate=RATE, frame_size=RATE)
        seconds = 0.0

        def frames() -> Iterator[av.AudioFrame]:
            for frame in container.decode(stream):
                frame.pts = None
                yield from resampler.resample(frame)
            yield from resampler.resample(None)

        try:
            for frame in frames():
                seconds += frame.samples / RATE
                interleaved = np.asarray(frame.to_ndarray(), np.float32).reshape(frame.samples, -1)
                yield np.nan_to_num(interleaved.T, posinf=0, neginf=0)
        except ValueError as error:
            if isinstance(error, av.FFmpegError):
                raise
            raise TsuyakuError(f"{path} changes its rate or channels part of the way through") from error
        if not seconds:
            raise TsuyakuError(f"{path} has no audio in it")
        # Other formats' durations can be guesses from the bit rate.
        exact = container.format.name.startswith(("flac", "mov"))
        declared = float(stream.duration * stream.time_base) if stream.duration and stream.time_base else 0
        if exact and seconds < declared - 0.25:
            raise TsuyakuError(f"{path} is truncated: it has {seconds:.1f} of its {declared:.1f} seconds")
