"""Buttons and lights on GPIO pins, through gpiozero. Pins have their BCM numbers."""

import warnings
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, Literal

from tsuyaku.hardware.errors import HardwareError

Glow = Literal["off", "on", "blink"]
_BOUNCE = 0.02  # Seconds.
_BLINK = 0.25


class Panel:
    """Each button joins its pin to ground, and each light is lit when its pin is high."""

    def __init__(
        self, buttons: Mapping[str, int], lights: Mapping[str, int], on_button: Callable[[str, bool], None]
    ) -> None:
        """`on_button` is given a name and whether it is now down, on gpiozero's thread."""
        import gpiozero

        self._buttons: dict[str, Any] = {}
        self._lights: dict[str, Any] = {}
        self._glows: dict[str, Glow] = {}
        for name, pin in buttons.items():
            button = self._buttons[name] = self._claim(partial(gpiozero.Button, bounce_time=_BOUNCE), pin)
            button.when_pressed = _without_arguments(on_button, name, True)
            button.when_released = _without_arguments(on_button, name, False)
        for name, pin in lights.items():
            self._lights[name] = self._claim(gpiozero.LED, pin)

    def pressed(self) -> list[str]:
        return [name for name, button in self._buttons.items() if button.is_pressed]

    def show(self, glows: Mapping[str, Glow]) -> None:
        """Lights that are not named go off, and names that have no light are passed over."""
        for name, light in self._lights.items():
            glow = glows.get(name, "off")
            if glow == self._glows.get(name):
                continue
            self._glows[name] = glow
            if glow == "blink":
                light.blink(_BLINK, _BLINK)
            elif glow == "on":
                light.on()
            else:
                light.off()

    def close(self) -> None:
        for each in (*self._buttons.values(), *self._lights.values()):
            each.close()

    def _claim(self, kind: Callable[[int], Any], pin: int) -> Any:
        import gpiozero

        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")  # One for each pin library that it tries in vain.
                return kind(pin)
        except gpiozero.BadPinFactory:
            problem = "no GPIO pins can be opened: install lgpio, and put this user in the gpio group"
        except Exception as error:  # Each pin library has errors of its own.
            problem = f"GPIO {pin} cannot be used ({error}): choose another pin, or stop what is using it"
        self.close()
        raise HardwareError(problem)


def _without_arguments(on_button: Callable[[str, bool], None], name: str, down: bool) -> Callable[[], None]:
    """gpiozero reads a callback's signature and name, which a `partial` does not give it."""
    return lambda: on_button(name, down)
