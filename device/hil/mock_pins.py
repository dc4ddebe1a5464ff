"""`tsuyaku`, unchanged, on gpiozero's mock pins, which the rig works through a pipe."""

import contextlib
import sys
import threading
from multiprocessing.connection import Connection

import gpiozero
from gpiozero.pins.mock import MockFactory


def _obey(rig: Connection, pins: MockFactory) -> None:
    """Each request is a pin, and the level to drive it to or None. Each answer is its level."""
    with contextlib.suppress(EOFError, OSError):
        while True:
            number, high = rig.recv()
            pin = pins.pin(number)
            if high is not None:
                (pin.drive_high if high else pin.drive_low)()
            rig.send(bool(pin.state))


if __name__ == "__main__":
    from tsuyaku.device.cli import main

    gpiozero.Device.pin_factory = MockFactory()
    pipe = Connection(int(sys.argv.pop(1)))
    threading.Thread(target=_obey, args=[pipe, gpiozero.Device.pin_factory], daemon=True).start()
    main()
