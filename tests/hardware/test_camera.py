"""FFmpeg's test pattern stands in for a camera: it is opened and read as one."""

import io

import av
import pytest
from PIL import Image

from tsuyaku.hardware.camera import Camera
from tsuyaku.hardware.errors import HardwareError

PATTERN = "color=red:size=161x121:rate=15,format=yuyv422"


def test_a_photo():
    photo = Image.open(io.BytesIO(Camera(PATTERN, "lavfi").photo()))
    assert photo.format == "JPEG"
    assert photo.getpixel((80, 60)) == pytest.approx((255, 0, 0), abs=8)


def test_a_video_keeps_the_cameras_pace():
    with av.open(io.BytesIO(Camera(PATTERN, "lavfi").video(2))) as video:
        times = [frame.time for frame in video.decode(video=0)]
    assert times == pytest.approx([number / 15 for number in range(30)])


def test_a_missing_camera_is_named(tmp_path):
    with pytest.raises(HardwareError, match=r"there is no camera .*video9"):
        Camera(str(tmp_path / "video9")).photo()


def test_a_file_is_not_a_camera(tmp_path):
    (tmp_path / "video0").write_text("not a device")
    with pytest.raises(HardwareError, match="cannot be used"):
        Camera(str(tmp_path / "video0")).video(1)


def test_a_camera_that_stops():
    with pytest.raises(HardwareError, match="stopped sending"):
        Camera("color=red:size=32x32:rate=10:duration=1", "lavfi").video(5)
