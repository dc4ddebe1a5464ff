"""Error and speed on real speech, beside faster-whisper; and whether any of it is taken for a phrase."""

import re
import time
from collections import Counter

import soundfile
from rapidfuzz.distance import Levenshtein

from benchmarks.clips import arguments, read_clips
from benchmarks.peer import FasterWhisper
from tsuyaku.device.interpreter import Interpreter
from tsuyaku.models.text.language import LANGUAGES, Language
from tsuyaku.models.text.words import normalise


def units(text: str, language: Language) -> list[str]:
    """Characters or words, after NFKC, in lower case and without punctuation."""
    text = normalise(text).lower()
    return list(re.sub(r"[\W_]", "", text)) if language == "ja" else re.findall(r"[\w']+", text)


def main() -> None:
    clips = read_clips(arguments(__doc__).parse_args().data, "ja", "en")
    interpreter = Interpreter()
    peer = FasterWhisper(interpreter.parts)
    interpreter.warm_up()
    peer.transcribe(soundfile.read(clips[0].path, dtype="float32")[0], "ja")

    count: Counter[object] = Counter()
    seconds = {"tsuyaku": 0.0, "faster-whisper": 0.0}
    for clip in clips:
        # Ours is timed from the file, with voice activity and language detection. The peer gets the samples.
        samples, start = soundfile.read(clip.path, dtype="float32")[0], time.perf_counter()
        ours, middle = interpreter.transcribe(clip.path), time.perf_counter()
        theirs = peer.transcribe(samples, clip.language)
        seconds["tsuyaku"] += middle - start
        seconds["faster-whisper"] += time.perf_counter() - middle

        reference = units(clip.text, clip.language)
        count[clip.language] += len(reference)
        count["language"] += bool(ours and ours.language == clip.language)
        for name, text in (("tsuyaku", ours.text if ours else ""), ("faster-whisper", theirs)):
            count[name, clip.language] += Levenshtein.distance(reference, units(text, clip.language))

    for name, total in seconds.items():
        ja, en = (count[name, language] / count[language] for language in LANGUAGES)
        print(f"{name:<15} ja CER {ja:.1%}  en WER {en:.1%}  {1000 * total / len(clips):.0f} ms a clip")
    print(f"language right: {count['language']} of {len(clips)}")
    print(f"speed: {seconds['faster-whisper'] / seconds['tsuyaku']:.2f} times faster-whisper's")

    decisions: Counter[tuple[str, str]] = Counter()
    for clip in clips:
        turn = interpreter.interpret(clip.path)
        interpreter.reset()
        decisions[turn.decision, turn.route] += 1
        if turn.decision == "accept":
            print(f"accepted, {turn.route}: {clip.text} -> {turn.translation}")
    print({" ".join(key): number for key, number in sorted(decisions.items())})


if __name__ == "__main__":
    main()
