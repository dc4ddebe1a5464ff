"""Whisper on onnxruntime: conversion, features, decoding and scoring."""

import hashlib
from pathlib import Path

from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.store import ModelStore

_CONVERSION = 1  # Raise this when `convert` changes, so that cached graphs are made anew.


def converted_whisper(store: ModelStore, own: Path | None = None) -> Path:
    """The ONNX form of Whisper base, or of the user's own faster-whisper folder. It is made once."""
    name = "whisper-base"
    if own:
        if not (own / "model.bin").is_file():
            raise TsuyakuError(f"{own} is not a faster-whisper model folder: it has no model.bin")
        status = (own / "model.bin").stat()
        identity = f"{own.resolve()} {status.st_size} {status.st_mtime_ns}"
        name = f"whisper-{hashlib.sha256(identity.encode()).hexdigest()[:12]}"

    def build(target: Path) -> None:
        from tsuyaku.models.whisper.convert import convert  # Only now is onnx worth its memory.

        source = own or store.folder("whisper-base")
        with store.working(f"Converting {name} to 8-bit ONNX"):
            convert(source, target)

    return store.built(f"{name}-onnx{_CONVERSION}", build)
