import av
import numpy as np
import pytest
import soundfile
import soxr

from tsuyaku.device.interpreter import Interpreter
from tsuyaku.models.audio import RATE
from tsuyaku.models.audio.files import read_audio
from tsuyaku.models.errors import TsuyakuError


@pytest.fixture(scope="module")
def speech(say):
    return say("Please call a taxi.", "en")


def encode(path, samples, codec, video=False, **options):
    with av.open(str(path), "w", options=options) as container:
        picture = container.add_stream("mpeg4", 5, width=32, height=32) if video else None
        stream = container.add_stream(codec, 48_000, layout="mono")
        frame = av.AudioFrame.from_ndarray(soxr.resample(samples, RATE, 48_000)[None], "flt", "mono")
        frame.sample_rate = 48_000
        container.mux([*stream.encode(frame), *stream.encode(None)])
        if picture:
            container.mux([*picture.encode(av.VideoFrame(32, 32, "yuv420p")), *picture.encode(None)])


WRITERS = {
    "24-bit 96 kHz.wav": lambda path, x: soundfile.write(
        path, soxr.resample(x, RATE, 96_000), 96_000, "PCM_24"
    ),
    "telephone.wav": lambda path, x: soundfile.write(path, soxr.resample(x, RATE, 8000), 8000, "ULAW"),
    "8-bit.wav": lambda path, x: soundfile.write(path, x, RATE, "PCM_U8"),
    "opposite phase.wav": lambda path, x: soundfile.write(path, np.stack([x, -x], 1), RATE),
    "one of eight channels.wav": lambda path, x: soundfile.write(path, np.outer(x, np.eye(8)[5]), RATE),
    "quiet.flac": lambda path, x: soundfile.write(path, x / 300, RATE),
    "clipped.wav": lambda path, x: soundfile.write(path, np.clip(8 * x, -1, 1), RATE),
    "録音.mp3": lambda path, x: encode(path, x, "mp3"),
    "vorbis.ogg": lambda path, x: soundfile.write(path, x, RATE),
    "opus.ogg": lambda path, x: encode(path, x, "libopus"),
    "memo.m4a": lambda path, x: encode(path, x, "aac"),
    "streamable.m4a": lambda path, x: encode(path, x, "aac", movflags="faststart"),
    "video.mp4": lambda path, x: encode(path, x, "aac", video=True),
}


@pytest.mark.parametrize("name", WRITERS)
def test_files_as_people_have_them_are_heard_alike(name, speech, parts, tmp_path):
    WRITERS[name](tmp_path / name, speech)
    assert "please call a taxi" in Interpreter(parts).transcribe(tmp_path / name).text.lower()


@pytest.mark.parametrize("name", WRITERS)
def test_a_truncated_file_is_refused(name, speech, tmp_path):
    path = tmp_path / name
    WRITERS[name](path, speech)
    path.write_bytes(path.read_bytes()[: path.stat().st_size * 2 // 3])
    with pytest.raises(TsuyakuError, match="truncated"):
        next(read_audio(path))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "is empty"),
        (b"Dear guest, " * 99, "not audio"),
        (b"RIFF\0\0\0\0WAVEfm", "truncated"),
        (None, "No such file"),
    ],
)
def test_a_bad_file_gets_one_line_that_names_the_cause(content, cause, tmp_path):
    path = tmp_path / "bad.wav"
    if content is not None:
        path.write_bytes(content)
    with pytest.raises(TsuyakuError, match=rf"^[^\n]*bad\.wav [^\n]*{cause}[^\n]*$"):
        next(read_audio(path))


def test_a_playlist_does_not_open_the_files_it_names(speech, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    soundfile.write("private.wav", speech, RATE)
    (tmp_path / "list.wav").write_text("ffconcat version 1.0\nfile private.wav\n")
    with pytest.raises(TsuyakuError):
        next(read_audio(tmp_path / "list.wav"))


def test_a_wav_written_to_a_pipe_has_no_true_size_and_still_reads(speech, tmp_path):
    path = tmp_path / "piped.wav"
    soundfile.write(path, speech, RATE)
    data = path.read_bytes()
    path.write_bytes(data[:40] + b"\xff\xff\xff\xff" + data[44:])
    assert sum(map(len, read_audio(path))) == len(speech)
