"""Causing and mending faults. Those of the sound card are the bench's; the rest are the same on any."""

import contextlib
from dataclasses import dataclass, field

import psutil

from tsuyaku.device.hil.bench import Bench
from tsuyaku.device.hil.broker import Broker
from tsuyaku.device.hil.disk import Disk
from tsuyaku.device.hil.report import Unequipped, Unmet
from tsuyaku.device.hil.scenario import Trouble
from tsuyaku.device.hil.subject import Subject

_VOICES = "tsuyaku.models.voices.isolated"
_FROZEN = {"overflow": "tsuyaku.hardware.card_process", "hung voice": _VOICES}  # Nobody reads the card.


@dataclass(slots=True)
class Troubles:
    bench: Bench
    subject: Subject
    disk: Disk
    broker: Broker | None
    _present: set[Trouble] = field(default_factory=set)
    _frozen: dict[Trouble, psutil.Process] = field(default_factory=dict)

    def switch(self, trouble: Trouble, present: bool) -> None:
        if present == (trouble in self._present):
            raise Unmet(f"{trouble!r} has {'already' if present else 'not'} been caused")
        match trouble:
            case "overflow" | "hung voice" if present:
                self._frozen[trouble] = self.subject.child(_FROZEN[trouble])
                self._frozen[trouble].suspend()
            case "overflow" | "hung voice":
                with contextlib.suppress(psutil.NoSuchProcess):  # The device may have replaced it.
                    self._frozen.pop(trouble).resume()
            case "dead voice":
                if present:
                    self.subject.child(_VOICES).kill()
            case "full disk":
                self.disk.fill(present, self.subject.pid)
            case "read-only disk":
                self.disk.protect(present, self.subject.pid)
            case "no broker":
                if not self.broker:
                    raise Unequipped("this needs the system package mosquitto")
                (self.broker.stop if present else self.broker.start)()
            case _:
                self.bench.set_trouble(trouble, present)
        self._present ^= {trouble}

    def mend_all(self) -> None:
        for trouble in list(self._present):
            self.switch(trouble, False)
