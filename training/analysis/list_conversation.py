"""Print the conversational Japanese sentences for GiNZA to label, one a line."""

import argparse
import random
from pathlib import Path

from training.analysis.corpora import split_sentences
from training.analysis.desk import phrasebook_lines, scripts
from training.analysis.dialogues import read_asdc, read_asdc_queries, read_jmultiwoz


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, required=True)
    data, rng = parser.parse_args().data, random.Random(0)
    sources = [
        (read_asdc(data, "train"), 2000),
        (read_asdc_queries(data), 2000),
        (read_jmultiwoz(data, "train"), 2000),
        (scripts("ja", rng), 3000),
    ]
    pools = [
        ({s.text for d in dialogues for turn in d for s in turn.sentences}, n) for dialogues, n in sources
    ]
    pools.append(
        ({s for line in phrasebook_lines("ja", rng) for s in split_sentences(line.text, "ja")}, 5000)
    )
    for sentences, count in pools:
        short = sorted(sentence for sentence in sentences if len(sentence) <= 60)
        print(*rng.sample(short, min(count, len(short))), sep="\n")


if __name__ == "__main__":
    main()
