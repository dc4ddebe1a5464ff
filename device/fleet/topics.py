"""Where each message goes. A kiosk writes only under its own name, so a broker can hold it to that."""

from dataclasses import dataclass
from typing import Literal

from tsuyaku.device.own_phrases import Kind

Leaf = Literal["availability", "health", "event", "result", "command", "reply", "phrases", "glossary"]
ANY = "+"  # In place of a name, to subscribe to every kiosk.


@dataclass(frozen=True, slots=True)
class Topics:
    prefix: str

    def kiosk(self, name: str, leaf: Leaf) -> str:
        return f"{self.prefix}/kiosks/{name}/{leaf}"

    def everyone(self, leaf: Literal["command"] | Kind) -> str:
        return f"{self.prefix}/all/{leaf}"


def name_and_leaf(topic: str) -> tuple[str, str]:
    *_, name, leaf = topic.split("/")
    return name, leaf
