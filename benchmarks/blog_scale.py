"""The cost of adding an entry, of exporting, and of listening for a request, as the blog grows."""

import argparse
import tempfile
import time
import timeit
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from statistics import median

from tsuyaku.blog_export import Entry
from tsuyaku.device.blog.database import Database
from tsuyaku.device.blog.phrases import asks_for_blog
from tsuyaku.device.blog.service import Blog
from tsuyaku.device.blog.settings import BlogSettings
from tsuyaku.device.interpreter import typed
from tsuyaku.device.parts import Parts

SIZES = (100, 1000, 10_000)
TEXT = "We ate sushi in Kyoto."
_REPEATS = 15


def cpu_seconds(work: Callable[[], object]) -> float:
    began = time.process_time()
    work()
    return time.process_time() - began


def fill(database: Database, model: Entry, size: int) -> None:
    """With copies by one author, all on one keyword: the worst case for finding related entries."""
    number = 0
    while number < size:
        number = database.begin(model.created, "", "", None)
        database.save(replace(model, id=number, published=True, keywords=("Kyoto", f"word {number % 500}")))


def main() -> None:
    argparse.ArgumentParser(description=__doc__).parse_args()
    with tempfile.TemporaryDirectory() as home:
        parts = Parts(home=Path(home))
        blog = Blog(parts, BlogSettings())
        model = blog.add(text=TEXT)
        for size in SIZES:
            fill(Database(blog.folder / "blog.sqlite"), model, size)
            adding = median(cpu_seconds(partial(blog.add, text=TEXT)) for _ in range(_REPEATS))
            exporting = cpu_seconds(partial(blog.export_site, Path(home, f"site-{size}")))
            each = 1000 * exporting / len(blog.entries(published=True))
            print(
                f"{size:6} entries: add {adding * 1000:.0f} ms, export {exporting:.2f} s ({each:.2f} ms each)"
            )
    turn = partial(asks_for_blog, typed("Could you tell me where the nearest station is?"))
    print(f"Listening for a request: {min(timeit.repeat(turn, number=1000)) * 1000:.0f} µs a turn")


if __name__ == "__main__":
    main()
