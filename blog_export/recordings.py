"""Sound and video as every browser plays them: MP3, and H.264 with AAC, without a phone's metadata."""

import io
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

import av
import numpy as np
from av.container import InputContainer, OutputContainer

from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.inference import Floats

_LONGEST_SIDE = 960
_FRAME_RATE = 30
_AUDIO_RATE = 44_100


@dataclass(frozen=True, slots=True)
class Tracks:
    """`seconds` is 0 when the file does not say."""

    audio: bool
    video: bool
    seconds: float


def probe(path: Path) -> Tracks:
    with _reading(path) as source:
        seconds = (source.duration or 0) / av.time_base
        return Tracks(bool(source.streams.audio), _moving_picture(source) is not None, seconds)


def encode_mp3(blocks: Iterable[Floats], rate: int) -> bytes:
    """Of mono samples."""
    encoded = io.BytesIO()
    with av.open(encoded, "w", "mp3") as target:
        stream = target.add_stream("libmp3lame", rate=rate, layout="mono", bit_rate=48_000)
        assert isinstance(stream, av.AudioStream)
        for block in blocks:
            frame = av.AudioFrame.from_ndarray(np.asarray(block, np.float32)[np.newaxis], "fltp", "mono")
            frame.sample_rate = rate
            target.mux(stream.encode(frame))
        target.mux(stream.encode(None))
    return encoded.getvalue()


def convert_song(path: Path) -> bytes:
    """An MP3 of the sound alone."""
    encoded = io.BytesIO()
    with _reading(path) as source, av.open(encoded, "w", "mp3") as target:
        if not source.streams.audio:
            raise TsuyakuError(f"{path} has no audio track")
        stream = target.add_stream("libmp3lame", rate=_AUDIO_RATE, bit_rate=128_000)
        assert isinstance(stream, av.AudioStream)
        for frame in source.decode(audio=0):
            frame.pts = None
            target.mux(stream.encode(frame))
        target.mux(stream.encode(None))
    return encoded.getvalue()


def convert_video(path: Path, destination: Path) -> tuple[int, int]:
    """Write an upright MP4 of only the picture and the sound, and return its width and height."""
    options = {"movflags": "+faststart"}
    with _reading(path) as source, av.open(str(destination), "w", "mp4", options=options) as target:
        picture = _moving_picture(source)
        first = next(source.decode(picture), None) if picture else None
        if picture is None or first is None:
            raise TsuyakuError(f"{path} has no picture in it")
        turns = round(first.rotation / 90) % 4
        scale = min(_LONGEST_SIDE / max(first.width, first.height), 1)
        width, height = (max(int(side * scale) // 2 * 2, 2) for side in (first.width, first.height))
        with _reading(path) as again:
            _transcode(again, target, width, height, turns)
    return (height, width) if turns % 2 else (width, height)


def _transcode(source: InputContainer, target: OutputContainer, width: int, height: int, turns: int) -> None:
    video = target.add_stream("libx264", _FRAME_RATE, {"preset": "veryfast", "crf": "26"})
    assert isinstance(video, av.VideoStream)
    video.width, video.height = (height, width) if turns % 2 else (width, height)
    audio = target.add_stream("aac", _AUDIO_RATE) if source.streams.audio else None
    picture = _moving_picture(source)
    assert picture
    began, last = (source.start_time or 0) / av.time_base, -1
    for packet in source.demux([picture, *source.streams.audio[:1]]):
        for frame in packet.decode():
            if isinstance(frame, av.AudioFrame) and audio:
                frame.pts = None
                target.mux(audio.encode(frame))
            elif isinstance(frame, av.VideoFrame):
                number = last + 1 if frame.pts is None else round((frame.time - began) * _FRAME_RATE)
                if number > last:  # A faster camera's extra frames are dropped.
                    pixels = np.rot90(frame.to_ndarray(width=width, height=height, format="rgb24"), turns)
                    upright = av.VideoFrame.from_ndarray(np.ascontiguousarray(pixels, np.uint8), "rgb24")
                    upright.pts, upright.time_base, last = number, Fraction(1, _FRAME_RATE), number
                    target.mux(video.encode(upright))
    target.mux(video.encode(None))
    if audio:
        target.mux(audio.encode(None))


def _moving_picture(source: InputContainer) -> av.VideoStream | None:
    """A song's cover is stored as a video track too."""
    still = av.stream.Disposition.attached_pic
    return next((stream for stream in source.streams.video if not stream.disposition & still), None)


@contextmanager
def _reading(path: Path) -> Iterator[InputContainer]:
    """With no protocol allowed, so that a playlist cannot name other files."""
    try:
        options = {"protocol_whitelist": "none"}
        with path.open("rb") as file, av.open(file, "r", options=options, metadata_errors="ignore") as source:
            yield source
    except av.FFmpegError as error:
        raise TsuyakuError(
            f"{path} is not audio, video or a photo, or is damaged ({error.strerror})"
        ) from None
    except OSError as error:
        raise TsuyakuError(f"{path} cannot be read: {error.strerror or error}") from None
