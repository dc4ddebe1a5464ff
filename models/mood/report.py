"""What each language's search for reported speech gives."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Report:
    """Offsets are into one sentence, and take in any quotation marks."""

    start: int
    end: int
    source: str
    spoken: bool = True
    own: bool = False
