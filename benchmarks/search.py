"""Phrasebook search time, at its own size and at ten times that, beside a fuzzy scan of every wording."""

import random
import time
from collections.abc import Callable
from dataclasses import replace

import numpy as np
from rapidfuzz import process

from benchmarks.desk_speech import Line, conversations
from tsuyaku.dialogue.phrasebook.book import Phrasebook
from tsuyaku.dialogue.phrasebook.builtin import load_builtin
from tsuyaku.dialogue.phrasebook.phrase import Phrase
from tsuyaku.models.text.language import LANGUAGES


def enlarged(times: int) -> list[Phrase]:
    """Copies of every phrase, each about some other place, so that the originals have near neighbours."""
    contents, chance = load_builtin(), random.Random(0)
    copies = []
    for copy in range(times - 1):
        for phrase in contents.phrases:
            place = chance.choice(contents.terms["place"])
            ja = tuple(f"{place.ja[0]}では{text}" for text in phrase.ja)
            en = tuple(f"In {place.en[0]}, {text}" for text in phrase.en)
            copies.append(replace(phrase, id=f"{phrase.id}.{copy}", ja=ja, en=en))
    return copies


def milliseconds(search: Callable[[Line], object], lines: list[Line]) -> np.ndarray:
    times = []
    for line in lines:
        start = time.perf_counter()
        search(line)
        times.append(1000 * (time.perf_counter() - start))
    return np.percentile(times, [50, 95])


def measure(times: int, lines: list[Line]) -> None:
    book = Phrasebook(enlarged(times))
    wordings = {
        each: [text for phrase in book.browse() for text in phrase.wordings(each)] for each in LANGUAGES
    }
    for language in LANGUAGES:
        book.search("warm up", language)
    ours = milliseconds(lambda line: book.search(line.text, line.language), lines)
    scan = milliseconds(lambda line: process.extract(line.text, wordings[line.language]), lines[::6])
    print(
        f"{len(book.phrases):>6} phrases: median {ours[0]:.1f} ms, 95th percentile {ours[1]:.1f} ms,"
        f" which is {ours[1] / scan[1]:.2f} times the scan's {scan[1]:.1f} ms"
    )


if __name__ == "__main__":
    for size in (1, 10):
        measure(size, [line for _, lines in conversations("test") for line in lines])
