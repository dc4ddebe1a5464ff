"""Bringing an exported folder up to date without ever breaking it, or touching what is not ours.

Everything is first written to a staging folder, and until that is complete the old export is untouched.
Then come only renames: new files, which nothing links to yet; changed files; and last the removal of what
is no longer wanted. So at every moment each link that a reader can reach leads somewhere. A manifest of
hashes says which files are ours, and one that somebody has edited no longer is.
"""

import contextlib
import hashlib
import json
import os
import shutil
from collections.abc import Iterable, Iterator
from pathlib import Path, PurePosixPath

from filelock import FileLock, Timeout

from tsuyaku.models.atomic import write_atomically
from tsuyaku.models.errors import TsuyakuError

File = tuple[str, bytes | Path]
Manifest = dict[str, list[str]]  # While an export is under way, a file may have either of two hashes.


def write_folder(folder: Path, files: Iterable[File], kind: str) -> None:
    """`files` are relative paths, with their content or the file to copy. Each `kind` has a manifest."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with FileLock(folder / ".tsuyaku-lock", timeout=0):
            staging = folder / ".tsuyaku-staging"
            shutil.rmtree(staging, ignore_errors=True)
            staging.mkdir()
            try:
                _update(folder, staging, files, _manifest_path(folder, kind))
            finally:
                shutil.rmtree(staging, ignore_errors=True)
    except Timeout:
        raise TsuyakuError(f"another export is writing to {folder}") from None
    except OSError as error:
        raise TsuyakuError(f"cannot export to {folder}: {error.strerror}: {error.filename}") from None


def is_foreign(folder: Path, name: str, kind: str) -> bool:
    """Whether the file is there, and is not as an export left it."""
    return _hash_on_disk(folder / name) not in (
        None,
        *_read_manifest(_manifest_path(folder, kind)).get(name, ()),
    )


def _update(folder: Path, staging: Path, files: Iterable[File], manifest: Path) -> None:
    old, new = _read_manifest(manifest), Manifest()
    moves: list[tuple[bool, Path, Path]] = []
    for name, content in files:
        if name in new:
            continue
        digest = _hash(content)
        new[name], target = [digest], folder / name
        present = _hash_on_disk(target)
        if present == digest:
            if digest not in old.get(name, ()):  # Somebody's identical copy stays theirs.
                new[name] = []
            continue
        if present is not None and present not in old.get(name, ()):
            raise TsuyakuError(
                f"{target} was not written by an export, or was edited since; move it away first"
            )
        staged = staging / str(len(moves))
        if isinstance(content, Path):
            shutil.copyfile(content, staged)
        else:
            staged.write_bytes(content)
        moves.append((present is not None, staged, target))
    for parent in {target.parent for _, _, target in moves}:
        parent.mkdir(parents=True, exist_ok=True)
    if moves:
        os.sync()  # Once for all: a power cut must not leave a renamed file empty.
    either = {name: [*old.get(name, ()), *new.get(name, ())] for name in old | new}
    write_atomically(manifest, json.dumps(either).encode())
    for _, staged, target in sorted(moves, key=lambda move: move[0]):
        staged.replace(target)
    for name in old:
        if name not in new and _hash_on_disk(folder / name) in old[name]:
            _remove(folder, PurePosixPath(name))
    write_atomically(manifest, json.dumps(new).encode())


def _remove(folder: Path, name: PurePosixPath) -> None:
    (folder / name).unlink()
    with contextlib.suppress(OSError):  # The first folder that is not empty ends it.
        for parent in name.parents[:-1]:
            (folder / parent).rmdir()


def _manifest_path(folder: Path, kind: str) -> Path:
    return folder / f".tsuyaku-{kind}.json"


def _read_manifest(path: Path) -> Manifest:
    try:
        return dict(_inside(json.loads(path.read_bytes())))
    except FileNotFoundError:
        return {}
    except (ValueError, AttributeError, TypeError):
        raise TsuyakuError(f"{path} is damaged; export to an empty folder") from None


def _inside(manifest: Manifest) -> Iterator[tuple[str, list[str]]]:
    for name, hashes in manifest.items():
        if not name.startswith("/") and ".." not in PurePosixPath(name).parts:
            yield name, list(hashes)


def _hash(content: bytes | Path) -> str:
    if isinstance(content, bytes):
        return hashlib.sha256(content).hexdigest()
    with content.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _hash_on_disk(path: Path) -> str | None:
    """None if nothing is there. A link or a folder has a hash that matches no file's."""
    if not os.path.lexists(path):
        return None
    return _hash(path) if path.is_file() and not path.is_symlink() else "not a file"
