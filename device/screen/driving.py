"""Passing what a page or a program asks for on to the device."""

import time

from tsuyaku.device import wire
from tsuyaku.device.activity import ForActivity
from tsuyaku.device.loop import Device
from tsuyaku.dialogue.events import Told


def carry_out(device: Device, request: wire.Request) -> None:
    if isinstance(request, wire.Typed):
        device.type_text(request.text, request.language)
    else:
        device.post(request)


def begin(device: Device, start: ForActivity) -> None:
    """Start an activity from a button, unless another has begun since the button was drawn."""
    interpreter = device.interpreter

    def turn() -> list[object]:
        if any(each.active for each in interpreter.activities):
            return []
        question = interpreter.conversation.context.question
        dropped = interpreter.handle(Told("cancel", time.monotonic())) if question else []
        return [*dropped, *interpreter.handle(start)]

    device.interrupt()
    device.submit(turn)
