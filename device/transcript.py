"""Showing a live conversation on a terminal."""

import contextlib

from rich.console import Console
from rich.text import Text

from tsuyaku.device.notices import Failed, Fault, Interrupted, StateChanged
from tsuyaku.dialogue.events import Ask, Decided, Say


def print_notice(console: Console, notice: object) -> None:
    match notice:
        case Decided() if notice.decision != "ignore":
            how = f"  {notice.decision}, {notice.route}, {notice.confidence:.2f}"
            line = Text.assemble((f"heard {notice.language}  ", "dim"), notice.heard, (how, "dim"))
        case Say():
            line = Text.assemble((f" says {notice.language}  ", "dim"), (notice.text, "bold green"))
        case Ask():
            line = Text.assemble((f" asks {notice.language}  ", "dim"), (notice.text, "bold yellow"))
        case Interrupted():
            line = Text("interrupted", "dim")
        case Fault(part, problem):
            line = Text(f"{part}: {problem}", "red") if problem else Text(f"{part}: working")
        case Failed(message):
            line = Text(f"error: {message}", "red")
        case _:
            return
    console.print(line, soft_wrap=True)


class Log:
    """What `tsuyaku run` prints. Without `words`, that is nothing that anyone said."""

    def __init__(self, console: Console, words: bool) -> None:
        self._console, self._words = console, words
        self._announced = False

    def __call__(self, notice: object) -> None:
        with contextlib.suppress(OSError):  # The log may be a file on a full disk.
            if notice == StateChanged("listening") and not self._announced:
                self._announced = True
                self._console.print("Listening. Speak Japanese or English; Ctrl-C stops.")
            elif self._words or isinstance(notice, Fault | Failed):
                print_notice(self._console, notice)
