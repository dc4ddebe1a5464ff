"""Replacing a file whole or not at all."""

import os
import secrets
import shutil
from pathlib import Path

from tsuyaku.models.errors import TsuyakuError


def write_atomically(path: Path, data: bytes) -> None:
    """A crash or a full disk leaves the old content. Links to the file, and its mode, are kept."""
    target = Path(os.path.realpath(path))
    partial = target.with_name(f".{secrets.token_hex(8)}.partial")
    try:
        try:
            with partial.open("xb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            if target.is_file():
                shutil.copymode(target, partial)
            partial.replace(target)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise TsuyakuError(f"cannot write {path}: {error.strerror}") from None
