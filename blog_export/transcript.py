"""From what was heard to what is shown: text without fillers, and timed captions."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from rapidfuzz.distance import Levenshtein

from tsuyaku.blog_export.entry import Caption, one_line, spacing
from tsuyaku.models.analysis import Analyser
from tsuyaku.models.analysis.fillers import plain_fillers
from tsuyaku.models.analysis.tokens import read_tokens
from tsuyaku.models.mood.sentences import sentence_spans, split_sentences
from tsuyaku.models.text.language import Language
from tsuyaku.models.text.words import Word, normalise, split_words

_CAPTION_WIDTH = {"ja": 32, "en": 76}  # Two lines on a phone.
_COMMA_PULL = 6  # Characters by which a line may be uneven, to end at a comma.
_SNAP = 0.8  # Seconds within which a caption's end moves to a pause.
# An utterance that stops on one of these was a pause for breath, and its sentence goes on.
_GOES_ON = re.compile(r"(?:[てでがはをにともしの、,]|けど|から|たら|\b(?:and|but|so|because|the|to|a))$")
_JAPANESE_PAUSE = re.compile(r"(?<=[ぁ-鿿])[ 、,]+(?![A-Za-z])")  # Whisper writes one as a space.
_POLITE_END = re.compile("(?:(?<=ました|でした)|(?<=です|ます))、")


def tidy_speech(text: str, language: Language, analyser: Analyser) -> str:
    """A recogniser's text without fillers and slips, and with the stops that it left out."""
    if language == "en":
        fluent = " ".join(filter(None, (_fluent(each, "en", analyser) for each in split_sentences(text))))
        return fluent + "." if fluent[-1:].isalnum() and not _GOES_ON.search(fluent) else fluent
    units = [unit.fluent for unit in analyser.analyse(text, "ja").units if unit.fluent]
    closed = (
        each + ("、" if _GOES_ON.search(each) else "。") if each[-1].isalnum() else each for each in units
    )
    return _POLITE_END.sub("。", _JAPANESE_PAUSE.sub("、", "".join(closed)))


def tidy_writing(text: str, language: Language, analyser: Analyser) -> str:
    """Typed text stays as it was typed, except for sentences with a plain "um" in them."""
    for span in reversed(sentence_spans(text)):
        sentence = normalise(text[span])
        if any(plain_fillers(sentence, read_tokens(sentence, language), language)):
            text = text[: span.start] + _fluent(sentence, language, analyser) + text[span.stop :]
    return text.strip()


def _fluent(sentence: str, language: Language, analyser: Analyser) -> str:
    units = analyser.analyse(sentence, language).units
    return spacing(language).join(unit.fluent for unit in units if unit.fluent)


def time_captions(
    text: str, language: Language, start: float, end: float, pauses: Sequence[float]
) -> list[Caption]:
    """The recogniser gives no times, so an even pace is assumed between the speaker's pauses."""
    lines = [line for sentence in split_sentences(text) for line in _lines(sentence, language) if line]
    captions: list[Caption] = []
    for number, line in enumerate(lines):
        until = start + (end - start) * len(line) / sum(map(len, lines[number:]))
        near = [pause for pause in pauses if start < pause < end and abs(pause - until) < _SNAP]
        if near and number < len(lines) - 1:
            until = min(near, key=lambda pause: abs(pause - until))
        captions.append(Caption(round(start, 3), round(until, 3), line))
        start = until
    return captions


def _lines(sentence: str, language: Language) -> Iterator[str]:
    """Of nearly equal length, so that no caption is one stray word."""
    count = -(-len(sentence) // _CAPTION_WIDTH[language])
    starts = [word.start for word in split_words(sentence, language) if _may_open(sentence, word)]
    start = 0
    for left in range(count, 1, -1):
        even = start + (len(sentence) - start) // left
        distances = {
            each: abs(each - even) - _COMMA_PULL * (sentence[:each].rstrip()[-1:] in ",、") for each in starts
        }
        cut = min((each for each in starts if each > start), key=distances.__getitem__, default=even)
        yield sentence[start:cut].strip()
        start = cut
    yield sentence[start:]


def _may_open(sentence: str, word: Word) -> bool:
    if word.tags:
        return word.tags[0] not in ("助詞", "助動詞", "接尾辞", "補助記号")
    return sentence[word.start - 1] == " "


def recaption(captions: Sequence[Caption], old: str, new: str) -> tuple[Caption, ...]:
    """The captions once their text is corrected from `old` to `new`. What goes, goes from them too."""
    edits = Levenshtein.opcodes(old, new)

    def moved(offset: int) -> int:
        for edit in edits:
            if edit.src_start <= offset < edit.src_end:
                return int(min(edit.dest_start + offset - edit.src_start, edit.dest_end))
        return len(new)

    corrected, reached = [], 0
    for caption in captions:
        start = old.find(caption.text, reached)
        if start < 0:  # It belongs to another part of the recording.
            corrected.append(caption)
            continue
        first, reached = moved(start) if start else 0, start + len(caption.text)
        if text := one_line(new[first : moved(reached)]):
            corrected.append(replace(caption, text=text))
    return tuple(corrected)


def as_webvtt(captions: Sequence[Caption]) -> str:
    def clock(seconds: float) -> str:
        return f"{int(seconds // 3600):02}:{int(seconds % 3600 // 60):02}:{seconds % 60:06.3f}"

    escapes = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"})
    cues = (
        f"{clock(each.start)} --> {clock(each.end)}\n{one_line(each.text).translate(escapes)}\n"
        for each in captions
    )
    return "\n".join(["WEBVTT\n", *cues])
