"""A photo or a short silent video from a camera, through FFmpeg's capture drivers."""

import io
import itertools
from collections.abc import Generator, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from fractions import Fraction

import av

from tsuyaku.hardware.errors import HardwareError

_SETTLING = 8  # Frames that a camera needs to find its exposure.
_PATIENCE = 5.0  # Seconds to wait for it to open, and for each frame.
_FRAME_RATE = 30


@dataclass(frozen=True, slots=True)
class Camera:
    """It is open only while it captures, so its light says when it sees. `size` is such as "1280x720"."""

    device: str
    driver: str = "v4l2"
    size: str | None = None

    def photo(self) -> bytes:
        """A JPEG."""
        with self._explaining(), closing(self._frames()) as frames:
            frame = next(frames)
            encoder = av.CodecContext.create("mjpeg", "w")
            encoder.width, encoder.height, encoder.pix_fmt = frame.width, frame.height, "yuvj420p"
            encoder.time_base, encoder.options = Fraction(1), {"qmin": "2", "qmax": "3"}
            frame.pts = None
            return b"".join(map(bytes, [*encoder.encode(frame), *encoder.encode(None)]))

    def video(self, seconds: float) -> bytes:
        """An MP4, encoded as fast as possible, since a camera does not wait."""
        encoded = io.BytesIO()
        with self._explaining(), closing(self._frames()) as frames, av.open(encoded, "w", "mp4") as target:
            first = next(frames)
            stream = target.add_stream("libx264", _FRAME_RATE, {"preset": "ultrafast"})
            assert isinstance(stream, av.VideoStream)
            stream.width, stream.height = first.width // 2 * 2, first.height // 2 * 2
            began, last = first.time, -1
            for frame in itertools.chain([first], frames):
                number = round((frame.time - began) * _FRAME_RATE)
                if number >= seconds * _FRAME_RATE:
                    break
                if number > last:
                    frame.pts, frame.time_base, last = number, Fraction(1, _FRAME_RATE), number
                    frame.pict_type = av.video.frame.PictureType.NONE  # Or every frame would be a key frame.
                    target.mux(stream.encode(frame))
            target.mux(stream.encode(None))
        return encoded.getvalue()

    def _frames(self) -> Generator[av.VideoFrame, None, None]:
        """Never ends, except by an error."""
        options = {"video_size": self.size} if self.size else {}
        with av.open(self.device, "r", self.driver, options, timeout=_PATIENCE) as source:
            yield from itertools.islice(source.decode(video=0), _SETTLING, None)
        raise HardwareError(f"the camera {self.device} stopped sending pictures; check its cable")

    @contextmanager
    def _explaining(self) -> Iterator[None]:
        try:
            yield
        except PermissionError:
            raise HardwareError(
                f"the camera {self.device} may not be opened; join the group 'video'"
            ) from None
        except FileNotFoundError:
            raise HardwareError(f"there is no camera {self.device}; `ls /dev/video*` lists them") from None
        except (av.FFmpegError, ValueError) as error:
            reason = error.strerror if isinstance(error, av.FFmpegError) else error
            raise HardwareError(f"the camera {self.device} cannot be used: {reason}") from None
