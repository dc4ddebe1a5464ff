"""Wire it up: the event loop, settings, storage and the command line.

`Interpreter` is all that most programs need; see docs/python.md.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from tsuyaku.device.interpreter import Interpreter
    from tsuyaku.device.parts import Parts
    from tsuyaku.device.settings import Settings
    from tsuyaku.device.turn import Turn

__all__ = ["Interpreter", "Parts", "Settings", "Turn"]


def __getattr__(name: str) -> object:
    """Imported on first use, so that `tsuyaku --help` does not wait for onnxruntime."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{name.lower()}"), name)
