"""Calibrate recognition confidence and the phrase reranker: `python -m training.listening --data DIR`.

They are fitted on the tuning conversations, clean and in noise, and on real Japanese that is outside the
phrasebook. The test conversations and the two reporting sets of clips are never read.
"""

import argparse
import json
from collections import defaultdict
from pathlib import Path

from benchmarks.clips import read_clips
from benchmarks.desk_speech import Line, conversations, spoken
from training.log_linear import Example, fit
from tsuyaku.device.interpreter import Interpreter
from tsuyaku.device.parts import Parts
from tsuyaku.dialogue.expectation import Situation
from tsuyaku.dialogue.interpreting import Venue
from tsuyaku.dialogue.listening import RERANKER_WEIGHTS, PhraseListener, Span
from tsuyaku.dialogue.phrasebook.gist import compare, gist_of, tidy
from tsuyaku.dialogue.phrasebook.matching import Match
from tsuyaku.models.analysis import PastTurn
from tsuyaku.models.recognition import Hints, Recognition
from tsuyaku.models.text.language import LANGUAGES, Language, other
from tsuyaku.models.whisper.recogniser import CONFIDENCE_WEIGHTS, confidence_features

# Every utterance with a phrase is also an example of a near miss: the same, had that phrase been absent.
_NEAR_MISS_WEIGHT = 0.15


class Examples:
    def __init__(self, parts: Parts) -> None:
        self._parts, self._listener = parts, PhraseListener(parts.phrasebook)
        self.transcripts: dict[Language, list[Example]] = defaultdict(list)
        self.phrases: dict[Language, list[Example]] = defaultdict(list)

    def add(self, line: Line, recognition: Recognition | None, situation: Situation) -> None:
        if recognition is None:
            return
        language = line.language
        said, heard = (gist_of(tidy(text, language), language) for text in (line.text, recognition.text))
        right = not compare(heard, [said], language).size
        self.transcripts[language].append(Example([confidence_features(recognition.transcripts)], [right]))

        meant = {
            each.sentence for each in self._parts.phrasebook.search(line.text, language) if each.same_meaning
        }

        def is_right(match: Match) -> bool:
            translation = match.sentence.text(other(language))
            labelled = match.sentence.phrase.id in line.units[0] and all(
                each in translation for each in line.keeps
            )
            return labelled or match.sentence in meant

        matches = self._listener.search(recognition.text, recognition, situation)
        ranked = self._listener.rank(Span(recognition.text), matches, recognition, situation)
        rights = [is_right(each.match) for each in ranked]
        self.phrases[language].append(Example([each.features for each in ranked], rights))
        if any(rights):
            rest = [each.features for each, right in zip(ranked, rights, strict=True) if not right]
            self.phrases[language].append(Example(rest, [False] * len(rest), _NEAR_MISS_WEIGHT))


def collect(parts: Parts, data: Path) -> Examples:
    examples, venue = Examples(parts), Venue()
    for _, lines in conversations("tuning"):
        history: list[PastTurn] = []
        previous = None
        for line in lines:
            role = venue.role_of(line.language)
            analysis = parts.analyser.analyse(line.text, line.language, role=role, history=history)
            for noise in (None, data / "speech" / "noise"):
                recognition = parts.recogniser.recognise(
                    spoken(line, parts, noise).samples, Hints(line.language)
                )
                examples.add(line, recognition, Situation(role, analysis.scenes, previous))
            history.append(analysis.turn)
            previous = parts.phrasebook.phrases[line.units[0][0]] if line.in_phrasebook else None
    interpreter = Interpreter(parts)
    for clip in read_clips(data, "ja_translated"):
        scenes = parts.analyser.analyse(clip.text, "ja").scenes
        for _, recognition in interpreter.recognise_file(clip.path, "ja"):
            examples.add(Line("ja", clip.text, "", ((),), (), ""), recognition, Situation("staff", scenes))
    return examples


def save(examples: Examples) -> None:
    for path, each in ((CONFIDENCE_WEIGHTS, examples.transcripts), (RERANKER_WEIGHTS, examples.phrases)):
        weights = {language: fit(each[language]).weights for language in LANGUAGES}
        path.write_text(json.dumps(weights, indent=1) + "\n", encoding="utf-8")
        print(f"{path.name}: fitted on {sum(map(len, each.values()))} examples")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, required=True)
    save(collect(Parts(), parser.parse_args().data))
