"""Parse sentences with GiNZA: the parser's teacher for conversation, and its peer in the benchmark.

Run it with the Python of an environment that has ja-ginza; it imports nothing from this project.
It reads a sentence a line, and writes gzipped JSON lines of `chunks` ([text, head]) and CPU `seconds`.
"""

import argparse
import gzip
import json
import sys
import time
from pathlib import Path

import ginza
import spacy


def read_chunks(document: spacy.tokens.Doc) -> list[tuple[str, int]]:
    spans = [span for sentence in document.sents for span in ginza.bunsetu_spans(sentence)]
    owners = {token.i: index for index, span in enumerate(spans) for token in span}
    heads = [owners.get(span.root.head.i, index) for index, span in enumerate(spans)]
    return [(span.text, -1 if heads[index] == index else heads[index]) for index, span in enumerate(spans)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("out", type=Path)
    parser.add_argument("--batch", type=int, default=64, help="sentences at a time")
    options = parser.parse_args()
    pipeline = spacy.load("ja_ginza", exclude=["ner"])
    pipeline("最初の呼び出しは遅い。")
    with gzip.open(options.out, "wt", encoding="utf-8") as out:
        before = time.process_time()
        for document in pipeline.pipe(sys.stdin.read().splitlines(), batch_size=options.batch):
            chunks, now = read_chunks(document), time.process_time()
            print(json.dumps({"chunks": chunks, "seconds": now - before}, ensure_ascii=False), file=out)
            before = now


if __name__ == "__main__":
    main()
