"""Noticing that a file stops short, in the formats where a decoder would end quietly instead."""

import os
import struct
from typing import BinaryIO

_UNKNOWN_SIZE = 0x7FFF0000  # Recorders that write to a pipe put about 2 or 4 GB in the header.
_LARGEST_OGG_PAGE = 65_307
_END_OF_STREAM = 0x04


def is_truncated(file: BinaryIO) -> bool:
    size = file.seek(0, os.SEEK_END)
    file.seek(0)
    head = file.read(12)
    try:
        if head.startswith(b"RIFF") and head.endswith(b"WAVE"):
            return _wav_is_truncated(file, size)
        if head.startswith(b"OggS"):
            return _ogg_is_truncated(file, size)
        if head.startswith((b"ID3", b"\xff")):
            return _mp3_is_truncated(file, head, size)
    except (struct.error, IndexError):  # It ends inside a header.
        return True
    return False


def _wav_is_truncated(file: BinaryIO, size: int) -> bool:
    while True:
        name, length = struct.unpack("<4sI", file.read(8))
        if name == b"data":
            return bool(length < _UNKNOWN_SIZE and file.tell() + length > size)
        file.seek(length + length % 2, os.SEEK_CUR)


def _ogg_is_truncated(file: BinaryIO, size: int) -> bool:
    file.seek(max(size - _LARGEST_OGG_PAGE, 0))
    tail = file.read()
    page = tail[tail.rfind(b"OggS\0") :]
    lengths = page[27 : 27 + page[26]]
    return not page[5] & _END_OF_STREAM or len(page) < 27 + page[26] + sum(lengths)


def _mp3_is_truncated(file: BinaryIO, head: bytes, size: int) -> bool:
    """Only an MP3 with a Xing or Info frame says how long it should be."""
    start = 0
    if head.startswith(b"ID3"):
        start = 10 + sum(byte << shift for byte, shift in zip(head[6:10], (21, 14, 7, 0), strict=False))
    file.seek(start)
    frame = file.read(64)
    at = max(frame.find(b"Xing"), frame.find(b"Info"))
    if at < 0:
        return False
    flags, _, declared = struct.unpack_from(">III", frame, at + 4)
    return bool(flags & 3 == 3 and size - start < 0.98 * declared)
