"""What listening for phrases adds to a whole turn: recognising, understanding, and speaking a clause."""

import time
from collections import Counter
from dataclasses import replace

from benchmarks.desk import go_on_from_the_text
from benchmarks.desk_speech import conversations, spoken
from tsuyaku.device.interpreter import Interpreter
from tsuyaku.dialogue.events import Ask, Heard, Say
from tsuyaku.models.audio.endpointing import Utterance
from tsuyaku.models.voices import split_for_speech


def take_turn(interpreter: Interpreter, utterance: Utterance, scored: bool) -> float:
    interpreter.parts.voices.forget()
    start = time.perf_counter()
    if recognition := interpreter.recognise(utterance):
        event = interpreter.understand(
            recognition if scored else replace(recognition, score=None), utterance, 0
        )
        actions = interpreter.conversation.preview(event) if isinstance(event, Heard) else []
        for action in [each for each in actions if isinstance(each, Say | Ask)][:1]:
            interpreter.parts.voices.speak_clause(split_for_speech(action.text)[0], action.language)
    return time.perf_counter() - start


def main() -> None:
    interpreter = Interpreter()
    interpreter.warm_up()
    seconds: Counter[bool] = Counter()
    turns = 0
    for _, lines in list(conversations("test"))[::4]:
        interpreter.reset()
        for line in lines:
            utterance = spoken(line, interpreter.parts)
            for scored in (True, False) if turns % 2 else (False, True):  # Each warms the caches in turn.
                seconds[scored] += take_turn(interpreter, utterance, scored)
            go_on_from_the_text(interpreter, line)
            turns += 1
    print(f"{turns} synthetic turns: {1000 * seconds[True] / turns:.0f} ms each with phrases scored,")
    print(f"or {seconds[True] / seconds[False]:.2f} times the {1000 * seconds[False] / turns:.0f} ms without")


if __name__ == "__main__":
    main()
