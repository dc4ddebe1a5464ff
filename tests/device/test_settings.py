import pytest

from tsuyaku.device.settings import Settings, load_settings
from tsuyaku.models.errors import TsuyakuError


def test_no_file_means_the_defaults(tmp_path):
    assert load_settings(tmp_path) == Settings()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp932"])
def test_a_file_as_notepad_saves_it_reads_like_a_clean_one(encoding, tmp_path):
    (tmp_path / "settings.toml").write_bytes(
        '# 設定\r\n[audio]\r\nmicrophone = "マイク"\r\n'.encode(encoding)
    )
    assert load_settings(tmp_path).audio.microphone == "マイク"


def test_a_relative_path_starts_at_the_file(tmp_path):
    (tmp_path / "small").mkdir()
    (tmp_path / "settings.toml").write_text('recognition.whisper = "small"')
    assert load_settings(tmp_path).recognition.whisper == tmp_path / "small"


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("[voice]\nsped = 1", r"voice\.sped is not a setting \(did you mean voice\.speed\?\)"),
        ("[voices]", r"did you mean voice\?"),
        ("[voice]\nspeed = 9", r"voice\.speed should be less than or equal to 2, not 9"),
        ("[voice]\nspeed = nan", r"voice\.speed"),
        ('[voice]\nen = "siri"', r"voice\.en should be 'piper' or 'pyttsx3', not 'siri'"),
        ('[venue]\nscene = "hotle"', r"venue\.scene should be one of .*hotel"),
        (
            '[recognition]\nwhisper = "nowhere"',
            r"recognition\.whisper should be a file or folder that exists",
        ),
        ("version = 2", r"version should be 1"),
        ("\n[audio\n", r"line 2"),
    ],
)
def test_a_mistake_is_named(text, named, tmp_path):
    (tmp_path / "settings.toml").write_text(text)
    with pytest.raises(TsuyakuError, match=rf"settings\.toml: .*{named}"):
        load_settings(tmp_path)
