"""The robot's buttons, lights, sounds and movements, each joined to the event loop."""

import asyncio
import contextlib
from collections.abc import Callable

from tsuyaku.device.loop import Device
from tsuyaku.device.notices import Fault, StateChanged
from tsuyaku.device.robot.body import Body
from tsuyaku.device.robot.buttons import Buttons
from tsuyaku.device.robot.earcons import Earcon, earcon_for, sound_of_earcon
from tsuyaku.device.robot.lights import Lights
from tsuyaku.device.settings import Settings
from tsuyaku.hardware.panel import Panel


async def serve(device: Device, settings: Settings) -> None:
    robot, body = settings.robot, Body(settings.venue.staff_language)
    loop = asyncio.get_running_loop()

    def chime(earcon: Earcon | None) -> None:
        if earcon and robot.sounds and device.ready.is_set():
            device.chime(sound_of_earcon(earcon))

    def react(notice: object) -> None:
        chime(earcon_for(notice))
        history = device.interpreter.conversation.context.history
        for movement in body.react(notice, [unit.act for turn in history[-1:] for unit in turn.units]):
            loop.call_soon(device.publish, movement)  # After every subscriber has had its cause.

    with contextlib.ExitStack() as stack:
        stack.callback(device.subscribe(react))
        if robot.buttons or robot.lights:
            _join_panel(device, settings, chime, stack)
        await device.ready.wait()
        chime("trouble" if "microphone" in device.health().faults else "ready")
        await asyncio.Future()


def _join_panel(
    device: Device, settings: Settings, chime: Callable[[Earcon], None], stack: contextlib.ExitStack
) -> None:
    loop, buttons, lights = asyncio.get_running_loop(), Buttons(device), Lights()

    def move(name: str, down: bool) -> None:
        if buttons.move(name, down):
            chime("click")

    def moved(name: str, down: bool) -> None:
        loop.call_soon_threadsafe(move, name, down)

    def show(notice: object) -> None:
        nonlocal lights
        lights = lights.after(notice)
        panel.show(lights.glows)

    panel = Panel(dict(settings.robot.buttons.items()), dict(settings.robot.lights.items()), moved)
    stack.callback(panel.close)
    for part, problem in device.health().faults.items():
        show(Fault(part, problem))
    show(StateChanged(device.state))
    stack.callback(device.subscribe(show))
