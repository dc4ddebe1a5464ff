"""Remembering, between runs, what takes seconds to work out from files that seldom change."""

import contextlib
import hashlib
import pickle
from collections.abc import Callable, Iterable
from typing import TypeVar, cast

import platformdirs

from tsuyaku.models.atomic import write_atomically
from tsuyaku.models.errors import TsuyakuError

T = TypeVar("T")
_KEPT = 3  # Versions of each thing, since two installations may share the folder.


def remembered(name: str, sources: Iterable[bytes], work_out: Callable[[], T]) -> T:
    """`sources` are all that it depends on, code included. With no usable cache it is only slower."""
    digest = hashlib.sha256()
    for source in sources:
        digest.update(source)
    folder = platformdirs.user_cache_path("tsuyaku") / "derived"
    path = folder / f"{name}-{digest.hexdigest()[:20]}.pickle"
    with contextlib.suppress(Exception):  # Missing, or damaged in any way at all.
        return cast(T, pickle.loads(path.read_bytes()))
    result = work_out()
    with contextlib.suppress(OSError, TsuyakuError):
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        write_atomically(path, pickle.dumps(result))
        for old in sorted(folder.glob(f"{name}-*"), key=lambda each: each.stat().st_mtime)[:-_KEPT]:
            old.unlink()
    return result
