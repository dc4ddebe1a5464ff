"""Showing a live conversation on a terminal."""

from rich.console import Console
from rich.text import Text

from tsuyaku.device.notices import Failed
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
        case Failed(message):
            line = Text(f"error: {message}", "red")
        case _:
            return
    console.print(line, soft_wrap=True)
