"""What the device said that it had saved, checked against what its disk holds."""

import json
import shutil
import tempfile
from collections.abc import Iterable
from pathlib import Path

from tsuyaku.device import wire
from tsuyaku.device.blog.events import BlogProgress
from tsuyaku.device.blog.service import Blog
from tsuyaku.device.blog.settings import BlogSettings
from tsuyaku.device.hil.report import Unmet
from tsuyaku.device.parts import Parts
from tsuyaku.device.tasks.store import StoredResult, TaskStore
from tsuyaku.models.errors import TsuyakuError

_ALL = 1 << 30


def check_stored(events: Iterable[wire.Message], home: Path, parts: Parts) -> dict[str, int]:
    """Returns how many things of each kind were acknowledged. It reads a copy, so it repairs nothing."""
    names = {name for name, kind in wire.KINDS.items() if kind in (StoredResult, BlogProgress)}
    notices = [wire.decode(json.dumps(event)) for event in events if event["type"] in names]
    results = [each for each in notices if isinstance(each, StoredResult)]
    entries = [each.entry for each in notices if isinstance(each, BlogProgress) and each.stage == "consent"]
    if not results and not entries:
        raise Unmet("nothing was acknowledged, so there is nothing to check")

    with tempfile.TemporaryDirectory() as folder:
        copy = Path(shutil.copytree(home, Path(folder, "home"), ignore=shutil.ignore_patterns("filler")))
        try:
            stored = TaskStore(copy).results(most=_ALL)
            written = {entry.id for entry in Blog(parts, BlogSettings(), copy / "blog").entries()}
        except TsuyakuError as error:
            raise Unmet(f"what was stored cannot be read: {error}") from None
    lost = [f"result {each.number}" for each in results if each not in stored]
    lost += [f"blog entry {entry}" for entry in entries if entry not in written]
    if lost:
        raise Unmet(f"acknowledged, and then lost: {', '.join(lost)}")
    if len(set(entries)) < len(entries):
        raise Unmet("a blog entry's number was given twice, so the first of them was lost")
    return {"results_acknowledged": len(results), "entries_acknowledged": len(entries)}
