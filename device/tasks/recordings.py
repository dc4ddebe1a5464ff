"""Understanding a recording as the first thing said to a task."""

from dataclasses import replace
from pathlib import Path

import numpy as np

from tsuyaku.device.parts import Parts
from tsuyaku.dialogue.planning.belief import Belief
from tsuyaku.dialogue.planning.planner import request_chances
from tsuyaku.dialogue.tasks.desk import first_hearing
from tsuyaku.dialogue.tasks.events import TaskHeard
from tsuyaku.dialogue.tasks.hearing import Listener
from tsuyaku.dialogue.tasks.situation import Situation
from tsuyaku.models.audio import RATE
from tsuyaku.models.audio.files import read_audio, read_utterances
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.inference import Floats
from tsuyaku.models.recognition import Hints, Recognition
from tsuyaku.models.text.language import LANGUAGES, Language

LONGEST_REQUEST = 29  # Seconds from the first word to the last: what the recogniser hears at once.
_SILENCE = 1.5
_TAIL = 0.5  # Seconds kept after the last word, whose end is the first thing that noise hides.


def understand_file(
    path: Path, listener: Listener, parts: Parts, language: Language | None
) -> TaskHeard | None:
    """None if it has no speech."""
    if (samples := _speech_in(path, parts)) is None:
        return None
    hints = Hints(language, vocabulary={each: listener.prompt(each, Situation()) for each in LANGUAGES})
    recognition = parts.recogniser.recognise(samples, hints)
    return understand_recognition(recognition, listener) if recognition else None


def understand_recognition(recognition: Recognition, listener: Listener) -> TaskHeard:
    task, reading = listener.reader.task, listener.hear(recognition, Situation())
    heard = first_hearing(task, reading)
    if heard.request is None and reading.in_scope and not reading.precedents:  # Values alone.
        chances = request_chances(Belief(reading.heard), task.domain)
        likeliest = max(chances, key=chances.__getitem__)
        return (
            first_hearing(task, reading, likeliest)
            if len(chances) == 1
            else replace(heard, request=likeliest)
        )
    return heard


def _speech_in(path: Path, parts: Parts) -> Floats | None:
    """From the first word to the last, pauses and all, so that a request said in pieces is heard as one."""
    start = end = None
    for utterance in read_utterances(path, parts.voice_activity(), _SILENCE):
        start, end = utterance.start if start is None else start, utterance.start + utterance.seconds
        if end - start > LONGEST_REQUEST:
            raise TsuyakuError(
                f"{path} has speech over more than {LONGEST_REQUEST} seconds, too long for a request"
            )
    if start is None or end is None:
        return None
    first, last = int(start * RATE), int((end + _TAIL) * RATE)
    blocks, position = [], 0
    for block in read_audio(path):
        blocks.append(block[max(first - position, 0) : max(last - position, 0)].copy())
        position += len(block)
    return np.concatenate(blocks)
