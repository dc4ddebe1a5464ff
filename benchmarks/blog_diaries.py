"""Twenty entries from real travel writing, exported for a reader to look at. Also their time and memory."""

import argparse
import re
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import psutil

from training.mood.corpora import records
from tsuyaku.device.parts import Parts
from tsuyaku.models.mood.sentences import sentence_spans

_SYNOPSIS = re.compile(r"\A(?:[IVXL]+\s+)?(?:.*—){2}.*")  # Twain heads each chapter with one.
_WANTED = {
    "ja_blog": (10, 900),
    "ja_aozora": (3, 700),
    "en_twain": (7, 1800),
}  # Entries, and characters in each.


def diaries(data: Path) -> Iterator[tuple[str, str]]:
    """Evenly spaced texts with their authors, cut at a sentence's end to a few minutes of speech."""
    for name, (count, limit) in _WANTED.items():
        texts = list(records(data / "text/diaries" / f"{name}.jsonl.gz"))
        for record in texts[2 :: len(texts) // count][:count]:
            text = _SYNOPSIS.sub("", record["text"]).strip()
            end = max(span.stop for span in sentence_spans(text) if span.stop <= limit)
            yield text[:end], record.get("author") or {"ja_blog": "Spiegel", "en_twain": "Mark Twain"}[name]


def private_memory() -> int:
    """Without mapped files, such as MeCab's dictionary, which the system can drop at will."""
    memory = psutil.Process().memory_info()
    return memory.rss - memory.shared


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, required=True)
    parser.add_argument("--out", type=Path, required=True, help="Gets site/, hugo/ and keepsake.html.")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as home:
        parts = Parts(home=Path(home))
        for language, text in (("ja", "傘を忘れた。"), ("en", "It rained.")):
            parts.analyser.analyse(text, language)
            parts.translator.translate(text, language)
        before = private_memory()
        from tsuyaku.device.blog.activity import create_activity
        from tsuyaku.device.blog.settings import BlogSettings

        blog = create_activity(parts, BlogSettings()).blog
        idle, began = private_memory(), time.process_time()
        for text, author in diaries(arguments.data):
            entry = blog.publish(blog.add(text=text, author=author).id)
            pictures = "".join(each.name for each in entry.media_of("picture"))
            print(f"{entry.id:2} {entry.mood:9}{entry.title} {pictures} [{', '.join(entry.keywords)}]")
        print(f"{(time.process_time() - began) / entry.id:.1f} CPU seconds an entry")
        grown = [(size - before) / 1e6 for size in (idle, private_memory())]
        print(f"Memory added: {grown[0]:.0f} MB while idle, {grown[1]:.0f} MB after making them")
        blog.export_site(arguments.out / "site")
        blog.export_hugo(arguments.out / "hugo")
        (arguments.out / "keepsake.html").write_bytes(blog.keepsake(1))


if __name__ == "__main__":
    main()
