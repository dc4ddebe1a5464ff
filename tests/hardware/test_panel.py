import contextlib

import gpiozero
import pytest
from gpiozero.pins.mock import MockFactory

from tsuyaku.hardware.errors import HardwareError
from tsuyaku.hardware.panel import Panel


@pytest.fixture
def pins(monkeypatch):
    with MockFactory() as factory:
        monkeypatch.setattr(gpiozero.Device, "pin_factory", factory)
        yield factory


def test_buttons_and_lights(pins):
    moves = []
    with contextlib.closing(Panel({"yes": 5}, {"a": 6, "b": 7}, lambda *move: moves.append(move))) as panel:
        pins.pin(5).drive_low()
        assert panel.pressed() == ["yes"]
        pins.pin(5).drive_high()
        panel.show({"a": "blink"})
        panel.show({"b": "on", "unwired": "on"})
        assert (pins.pin(6).state, pins.pin(7).state) == (False, True)
    assert moves == [("yes", True), ("yes", False)]


def test_a_pin_in_use_is_named_and_the_others_are_let_go(pins):
    with gpiozero.LED(6), pytest.raises(HardwareError, match="GPIO 6 cannot be used"):
        Panel({"yes": 5}, {"fault": 6}, print)
    gpiozero.LED(5).close()
