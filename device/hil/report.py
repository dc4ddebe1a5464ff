"""What became of each scenario, and the same as JUnit XML."""

import statistics
from collections.abc import Sequence
from dataclasses import dataclass, field
from xml.etree import ElementTree


class Unmet(Exception):
    """The device did not do what the scenario expects."""


class Unequipped(Exception):
    """This bench cannot do what the scenario asks."""


@dataclass(slots=True)
class Outcome:
    name: str
    seconds: float = 0.0
    failure: str | None = None
    skipped: str | None = None
    recoveries: list[float] = field(default_factory=list)  # Seconds.
    restart_work: list[float] = field(default_factory=list)  # Processor seconds, which load hardly alters.
    counts: dict[str, int] = field(default_factory=dict)

    @property
    def figures(self) -> dict[str, str]:
        figures = {name: str(count) for name, count in self.counts.items()}
        if len(self.recoveries) > 1:
            figures["median_recovery_seconds"] = f"{statistics.median(self.recoveries):.1f}"
        if self.recoveries:
            figures["longest_recovery_seconds"] = f"{max(self.recoveries):.1f}"
        if self.restart_work:
            figures["median_restart_processor_seconds"] = f"{statistics.median(self.restart_work):.1f}"
        return figures

    def __str__(self) -> str:
        verdict = "FAIL" if self.failure else "skip" if self.skipped else "ok"
        notes = [f"{name.replace('_', ' ')} {value}" for name, value in self.figures.items()]
        details = "; ".join(filter(None, [self.failure, self.skipped, *notes]))
        return f"{verdict:4}  {self.name}" + (f" ({details})" if details else "")


def as_junit(outcomes: Sequence[Outcome], bench: str) -> bytes:
    suite = ElementTree.Element(
        "testsuite",
        name=f"tsuyaku hil on {bench}",
        tests=str(len(outcomes)),
        failures=str(sum(bool(each.failure) for each in outcomes)),
        errors="0",
        skipped=str(sum(bool(each.skipped) for each in outcomes)),
        time=f"{sum(each.seconds for each in outcomes):.1f}",
    )
    for outcome in outcomes:
        case = ElementTree.SubElement(
            suite, "testcase", classname="hil", name=_printable(outcome.name), time=f"{outcome.seconds:.1f}"
        )
        if outcome.figures:
            properties = ElementTree.SubElement(case, "properties")
            for name, value in outcome.figures.items():
                ElementTree.SubElement(properties, "property", name=name, value=value)
        for tag, message in (("failure", outcome.failure), ("skipped", outcome.skipped)):
            if message:
                ElementTree.SubElement(case, tag, message=_printable(message))
    root = ElementTree.Element("testsuites")
    root.append(suite)
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True))


def _printable(text: str) -> str:
    """XML 1.0 cannot hold control characters, even escaped."""
    return "".join(character if character.isprintable() else " " for character in text)
