"""What the lights show."""

from dataclasses import dataclass, replace

from tsuyaku.device.notices import Failed, Fault, State, StateChanged
from tsuyaku.dialogue.events import Ask, Cleared, Say
from tsuyaku.hardware.panel import Glow


@dataclass(frozen=True, slots=True)
class Lights:
    state: State = "starting"
    faults: frozenset[str] = frozenset()
    asking: bool = False
    failed: bool = False  # The last turn did.

    def after(self, notice: object) -> "Lights":
        match notice:
            case StateChanged(state):
                return replace(self, state=state, failed=self.failed and state != "thinking")
            case Fault(part, problem):
                return replace(self, faults=self.faults | {part} if problem else self.faults - {part})
            case Failed():
                return replace(self, failed=True)
            case Ask() | Say():
                return replace(self, asking=isinstance(notice, Ask))
            case Cleared():
                return replace(self, asking=False, failed=False)
        return self

    @property
    def glows(self) -> dict[str, Glow]:
        """Of those that are not off. A device with no microphone does not claim to be listening."""
        glows: dict[str, Glow] = {}
        if self.state in ("listening", "hearing") and "microphone" not in self.faults:
            glows["listening"] = "blink" if self.state == "hearing" else "on"
        elif self.state == "starting":
            glows["thinking"] = "blink"
        elif self.state in ("thinking", "speaking"):
            glows[self.state] = "on"
        if self.asking:
            glows["question"] = "on"
        if self.faults or self.failed:
            glows["fault"] = "on" if self.faults else "blink"
        return glows
