"""Where written sentences end. A quotation of several sentences stays with the words that introduce it."""

import re
from collections.abc import Iterator

QUOTED = re.compile(r"「[^「」\n]{1,400}」|“[^“”\n]{1,400}”|(?<!\w)\"[^\"\n]{1,400}\"")
LONGEST_SENTENCE = 600  # Characters. Text with no punctuation is cut, so that no later step is quadratic.

_END = re.compile(
    r"[。．][)）」』]*|[！？]+[)）』]*(?![とっ])|[!?]+(?=[ぁ-ヺ一-鿿])(?![とっ])|\n"
    r"|(?<!\b[A-Z])(?<!\b(?:Mr|Ms|Dr|St|Mt|Jr|No|vs))(?<!\bMrs)(?<![.!?])[.!?]+[\"”’)]*(?=\s+[^\sa-z])"
)


def sentence_spans(text: str) -> list[slice]:
    """The sentences in order, without the space round them."""
    inside: set[int] = set()
    for match in QUOTED.finditer(text):
        # After `He said, "Run!"` a sentence may end. After a bare `"Run!"` the speaker is still to come.
        is_closed = match[0][-2] == "." or text.endswith((", ", ": "), 0, match.start())
        inside.update(range(match.start() + 1, match.end() + (match[0][0] == "「" or not is_closed)))
    ends = [match.end() for match in _END.finditer(text) if match.end() not in inside]
    spans: list[slice] = []
    for start, end in zip([0, *ends], [*ends, len(text)], strict=True):
        spans += _pieces(text, start, end)
    return spans


def split_sentences(text: str) -> list[str]:
    return [text[span] for span in sentence_spans(text)]


def _pieces(text: str, start: int, end: int) -> Iterator[slice]:
    while start < end:
        cut = min(start + LONGEST_SENTENCE, end)
        if cut < end:
            cut = max(text.rfind(mark, start + LONGEST_SENTENCE // 2, cut) for mark in " 、，") + 1 or cut
        piece = text[start:cut]
        if piece.strip():
            yield slice(cut - len(piece.lstrip()), start + len(piece.rstrip()))
        start = cut
