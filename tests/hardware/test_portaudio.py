"""Cards that PulseAudio cannot imitate, since it converts any format: PortAudio's answers are scripted."""

from types import SimpleNamespace

import pytest

from tsuyaku.hardware import portaudio
from tsuyaku.hardware.errors import HardwareError


@pytest.fixture
def plug_in(monkeypatch):
    def plug_in(*cards):
        def check(index, channels, dtype, samplerate):
            if (samplerate, channels) != cards[index][1:]:
                raise ValueError

        devices = [
            {"index": index, "name": name, "max_input_channels": channels, "default_samplerate": rate}
            for index, (name, rate, channels) in enumerate(cards)
        ]
        library = SimpleNamespace(
            query_devices=lambda: devices, check_input_settings=check, PortAudioError=ValueError
        )
        monkeypatch.setattr(portaudio, "sounddevice", lambda: library)

    return plug_in


@pytest.mark.parametrize("only", [(48_000, 2), (44_100, 1), (16_000, 6), (96_000, 2)])
def test_a_card_is_opened_in_the_one_format_that_it_has(only, plug_in):
    plug_in(("USB Audio (hw:1,0)", *only))
    found = portaudio.find("microphone", "usb")
    assert (found.rate, found.channels) == only


def test_a_card_is_found_again_under_another_index_and_address(plug_in):
    plug_in(("USB Audio (hw:1,0)", 48_000, 2))
    name = portaudio.find("microphone", 0).name
    plug_in(("Camera USB Audio (hw:1,0)", 16_000, 1), ("USB Audio (hw:2,0)", 48_000, 2))
    assert portaudio.find("microphone", name).index == 1


def test_a_missing_card_is_named_with_those_that_there_are(plug_in):
    plug_in(("Webcam", 16_000, 1))
    with pytest.raises(HardwareError, match=r"no microphone 'USB'.*'Webcam'"):
        portaudio.find("microphone", "USB")
