"""Who said what: a source, a cue and a content span, as in Pareti et al. (2013).

Half of all reported speech has no quotation marks, and a recogniser seldom writes them, so the search
starts from the cue. Only the outermost of nested quotations is given.
"""

from dataclasses import dataclass

from tsuyaku.models.mood import english_reports, japanese_reports
from tsuyaku.models.mood.sentences import QUOTED, sentence_spans
from tsuyaku.models.mood.word_lists import grammar
from tsuyaku.models.text.language import Language


@dataclass(frozen=True, slots=True)
class Quotation:
    """The content is `text[start:end]`, without its marks. `source` is empty when nobody is named."""

    start: int
    end: int
    source: str
    direct: bool
    spoken: bool  # Otherwise thought or believed.
    own: bool  # The source is the author.


def find_quotations(text: str, language: Language) -> list[Quotation]:
    """In order, and not overlapping."""
    find = japanese_reports.find if language == "ja" else english_reports.find
    quotations = []
    for span in sentence_spans(text):
        sentence = text[span]
        for report in find(sentence):
            content = sentence[report.start : report.end]
            direct = QUOTED.fullmatch(content) is not None
            marks = ' ,、"“”「」' if direct else " ,、:"
            start = span.start + report.end - len(content.lstrip(marks))
            end = span.start + report.start + len(content.rstrip(marks))
            own = report.own or report.source.lower() in grammar(language, "selves")
            if start < end:
                quotations.append(Quotation(start, end, report.source, direct, report.spoken, own))
    return quotations
