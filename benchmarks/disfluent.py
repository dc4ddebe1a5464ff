"""What the taggers add end to end, on turns with fillers, restarts, several sentences or a short answer."""

from collections import Counter
from dataclasses import replace

from sacrebleu import corpus_chrf

from benchmarks.desk import go_on_from_the_text
from benchmarks.desk_speech import conversations, spoken
from tsuyaku.device.interpreter import Interpreter, typed
from tsuyaku.device.parts import Parts
from tsuyaku.dialogue.events import Heard
from tsuyaku.models.analysis import Analyser, Analysis, PastTurn, Unit
from tsuyaku.models.text.language import LANGUAGES, Language
from tsuyaku.models.text.words import normalise


class NoAnalyser(Analyser):
    """The baseline: a turn is one sentence as it stands, in no scene, answering nothing."""

    def __init__(self) -> None:
        pass

    def analyse(self, text: str, language: Language, **_: object) -> Analysis:
        units = (Unit(text, "inform", text, negative=False),)
        return Analysis(units, (), "basics", {}, PastTurn(language, "visitor", (), {}))

    def split_clauses(self, text: str, language: Language) -> list[str]:
        return [text]


def measure(interpreter: Interpreter, aloud: bool) -> str:
    count: Counter[str] = Counter()
    outputs: dict[Language, list[tuple[str, str]]] = {language: [] for language in LANGUAGES}
    for _, lines in conversations("disfluent"):
        interpreter.reset()
        for line in lines:
            utterance = spoken(line, interpreter.parts) if aloud else None
            bare = "".join(char for char in line.text if char not in "、。？！,?!").removesuffix(".")
            recognition = interpreter.recognise(utterance) if utterance else typed(bare, line.language)
            event = recognition and interpreter.understand(recognition, utterance, 0)
            best = event.hypotheses[0] if isinstance(event, Heard) and event.hypotheses else None
            outputs[line.language].append(
                (normalise(best.translation) if best else "", normalise(line.translation))
            )
            count["turns"] += 1
            if best and interpreter.conversation.policy.certainty.accepts(best):
                allowed = {name for unit in line.units for name in unit}
                count["accepted"] += 1
                count["lost a value"] += not all(each in best.translation for each in line.keeps)
                count["unlisted phrase"] += any(each.phrase.id not in allowed for each in best.sentences)
            go_on_from_the_text(interpreter, replace(line, text=bare))
    ja, en = (
        corpus_chrf([out for out, _ in rows], [[ref for _, ref in rows]]).score for rows in outputs.values()
    )
    return f"chrF from ja {ja:.1f}, from en {en:.1f}; {dict(count)}"


def main() -> None:
    parts, plain = Parts(), Parts()
    plain.analyser, plain.recogniser, plain.translator = NoAnalyser(), parts.recogniser, parts.translator
    for aloud in (False, True):
        for name, each in (("without taggers", plain), ("with taggers", parts)):
            source = "synthetic speech" if aloud else "text, no punctuation"
            print(f"{source}, {name}: {measure(Interpreter(each), aloud)}")


if __name__ == "__main__":
    main()
