"""Desk conversations in synthetic speech: how often the device is silently wrong, and how often it asks.

Each utterance is heard once, and four policies decide on it. The conversation then goes on from the true
text, as it would after a repair, so that one mistake does not spoil the context of the next turn.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from benchmarks.clips import arguments
from benchmarks.desk_speech import Line, conversations, spoken
from tsuyaku.device.interpreter import Interpreter, typed
from tsuyaku.dialogue.events import Ask, Chosen, Decided, Heard, Told
from tsuyaku.dialogue.hypotheses import Hypothesis, Part
from tsuyaku.models.recognition import Recognition

_MATCH_SIMILARITY = 0.8  # For the transcribe-then-match baseline.
_BINS = (0.0, 0.2, 0.5, 0.8, 0.93, 0.98, 1.01)


@dataclass(frozen=True, slots=True)
class Outcome:
    line: Line
    heard: str
    hypotheses: tuple[Hypothesis, ...]
    accepted: dict[str, Hypothesis | None]  # By policy.
    offered: tuple[str, ...]  # In the device's question.


def is_right(hypothesis: Hypothesis, line: Line, interpreter: Interpreter) -> bool:
    """Whether every phrase in it is one that the labels allow, with the right values."""
    book, allowed = interpreter.parts.phrasebook, {name for unit in line.units for name in unit}
    if hypothesis.language != line.language or not all(each in hypothesis.translation for each in line.keeps):
        return False
    if len(hypothesis.parts) == 1 and hypothesis.sentences:
        return hypothesis.sentences[0].phrase.id in allowed
    # A short answer, or a turn cut into sentences, has no one id: it is right if the true text gives it too.
    meant = interpreter.understand(typed(line.text, line.language), None, 0)
    exact = isinstance(meant, Heard) and any(
        each.translation == hypothesis.translation for each in meant.hypotheses[:1]
    )
    listed = any(
        hypothesis.translation in (*book.phrases[name].ja, *book.phrases[name].en) for name in allowed
    )
    return exact or listed


def run(interpreter: Interpreter, name: str, noise: Path | None) -> Iterator[Outcome]:
    """The conversation stands just before each outcome's turn while that outcome is looked at."""
    for _, lines in conversations(name):
        interpreter.reset()
        for line in lines:
            utterance = spoken(line, interpreter.parts, noise)
            recognition = interpreter.recognise(utterance)
            event = recognition and interpreter.understand(recognition, utterance, 0)
            hypotheses = event.hypotheses if isinstance(event, Heard) else ()
            actions = interpreter.conversation.preview(event) if isinstance(event, Heard) else []
            sure = [each for each in hypotheses if interpreter.conversation.policy.certainty.accepts(each)]
            decided = any(isinstance(each, Decided) and each.decision == "accept" for each in actions)
            accepted = {
                "tsuyaku": sure[0] if decided else None,
                "always accept": hypotheses[0] if hypotheses else None,
                "always confirm": None,
                "transcribe, then match": recognition and _nearest(interpreter, recognition),
            }
            offered = next((each.options for each in actions if isinstance(each, Ask)), ())
            yield Outcome(line, recognition.text if recognition else "", hypotheses, accepted, offered)
            go_on_from_the_text(interpreter, line)


def go_on_from_the_text(interpreter: Interpreter, line: Line) -> None:
    event = interpreter.understand(typed(line.text, line.language), None, 0)
    interpreter.handle(replace(event, corrects=False) if isinstance(event, Heard) else event)
    for settle in (Told("anyway", 0), Chosen(0, 0), Told("cancel", 0)):
        if interpreter.conversation.context.question:
            interpreter.handle(settle)


def _nearest(interpreter: Interpreter, recognition: Recognition) -> Hypothesis | None:
    matches = interpreter.parts.phrasebook.search(recognition.text, recognition.language)
    best = max(matches, key=lambda match: match.similarity, default=None)
    if best is None or best.similarity < _MATCH_SIMILARITY:
        return None
    return Hypothesis(recognition.language, (Part.of(best.sentence, recognition.language),), 1.0)


def main() -> None:
    parser = arguments(__doc__)
    parser.add_argument("--set", default="test", choices=["test", "tuning"])
    parser.add_argument("--verbose", action="store_true", help="also list each question that had a phrase")
    options = parser.parse_args()
    interpreter = Interpreter()
    reliability: dict[float, list[tuple[float, bool]]] = {edge: [] for edge in _BINS[:-1]}
    for condition, noise in (("clean", None), ("noise at 10 dB", options.data / "speech" / "noise")):
        count: Counter[object] = Counter()
        for outcome in run(interpreter, options.set, noise):
            line = outcome.line
            count["all"] += 1
            count["inside"] += line.in_phrasebook
            count["inside", line.language] += line.in_phrasebook
            for policy, chosen in outcome.accepted.items():
                phrase = chosen is not None and chosen.route == "phrasebook"
                right = phrase and chosen is not None and is_right(chosen, line, interpreter)
                count[policy, "wrong"] += phrase and not right
                count[policy, "right"] += right and line.in_phrasebook
                count[policy, "right", line.language] += right and line.in_phrasebook
                count[policy, "free"] += chosen is not None and not phrase and line.in_phrasebook
                count[policy, "asked"] += chosen is None
                if policy == "tsuyaku" and chosen and phrase and not right:
                    print(f"  wrong: {line.text} | heard {outcome.heard} | said {chosen.translation}")
            phrases = [each for each in outcome.hypotheses if each.route == "phrasebook"]
            if outcome.accepted["tsuyaku"] is None and line.in_phrasebook:
                count["asked"] += 1
                offers = [each for each in phrases if each.meaning in outcome.offered]
                count["offered"] += any(is_right(each, line, interpreter) for each in offers)
                if options.verbose:
                    shown = [f"{each.meaning} {each.confidence:.2f}" for each in outcome.hypotheses[:2]]
                    print(f"  asked: {line.text} | heard {outcome.heard} | {shown}")
            if phrases:
                edge = max(edge for edge in reliability if edge <= phrases[0].confidence)
                reliability[edge].append((phrases[0].confidence, is_right(phrases[0], line, interpreter)))
        _report(condition, count, list(outcome.accepted))

    print("Reliability of the best phrase's confidence, both conditions:")
    for edge, rows in reliability.items():
        if rows:
            claimed, right = (sum(column) / len(rows) for column in zip(*rows, strict=True))
            print(f"  from {edge:.2f}: {len(rows):>4} utterances, mean {claimed:.3f}, right {right:.3f}")


def _report(condition: str, count: Counter[object], policies: list[str]) -> None:
    total, inside = count["all"], count["inside"]
    print(f"{condition}: {total} utterances, {inside} of them in the phrasebook")
    for policy in policies:
        ja, en = (count[policy, "right", language] / count["inside", language] for language in ("ja", "en"))
        print(
            f"  {policy:<23} wrong phrase {count[policy, 'wrong'] / total:.1%}"
            f"  right phrase, no question {count[policy, 'right'] / inside:.1%} (ja {ja:.0%}, en {en:.0%})"
            f"  translated freely instead {count[policy, 'free'] / inside:.1%}"
            f"  asked {count[policy, 'asked'] / total:.1%}"
        )
    print(f"  the right phrase was offered in {count['offered']} of {count['asked']} questions about one")


if __name__ == "__main__":
    main()
