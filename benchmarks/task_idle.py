"""What waiting to be asked for a task adds to an interpreted turn: python -m benchmarks.task_idle"""

import time
from functools import cache
from statistics import median, quantiles

from tsuyaku.dialogue.phrasebook.builtin import load_builtin
from tsuyaku.dialogue.tasks.desk import Desk
from tsuyaku.dialogue.tasks.loading import SHIPPED, load_task
from tsuyaku.models.analysis import Analyser
from tsuyaku.models.recognition import Recognition


def main() -> None:
    desk = Desk([load_task(path) for path in sorted(SHIPPED.glob("*.yaml"))], cache(Analyser))
    phrases = [phrase for phrase in load_builtin().phrases if "<" not in phrase.en[0]]
    turns = [Recognition.typed(phrase.en[0], "en") for phrase in phrases]
    turns += [Recognition.typed(phrase.ja[0], "ja") for phrase in phrases]
    for unattended, sample in ((False, turns), (True, turns[4::8])):
        desk.unattended = unattended
        times, claimed = [], []
        for turn in sample:
            began = time.thread_time()
            if desk.understand(turn, 0):
                claimed.append(turn.text)
            else:
                times.append(1000 * (time.thread_time() - began))
        print(
            f"{'unattended' if desk.unattended else 'attended'}: median {median(times):.2f} ms,"
            f" 95th percentile {quantiles(times, n=20)[-1]:.2f} ms;"
            f" {len(claimed)} of {len(sample)} phrasebook sentences start a task",
        )
        print(*claimed, sep=" | ")


if __name__ == "__main__":
    main()
