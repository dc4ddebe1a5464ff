"""Keeping a long-running process near the size that it needs."""

import contextlib
import ctypes
import mmap
import re
from pathlib import Path

import psutil

_SLACK = 16_000_000  # Bytes of growth that are not worth the page faults of taking them again.
_DICTIONARY = re.compile(r"^(\w+)-(\w+) r--[sp] .*/(?:\w+\.dic|matrix\.bin)$", re.MULTILINE)


class Tidier:
    """Gives back what a large input left behind. It does nothing where the C library is not glibc.

    The allocator keeps what the models have freed, which comes to 200 MB. And every page of a mapped
    dictionary that was ever looked at stays with the process; unmapped, it is the system's to cache or drop.
    """

    def __init__(self) -> None:
        self._process, self._size = psutil.Process(), 0

    def tidy(self) -> None:
        if self._process.memory_info().rss < self._size + _SLACK:
            return
        with contextlib.suppress(AttributeError, OSError):
            library = ctypes.CDLL(None)
            library.malloc_trim(0)
            for first, last in _DICTIONARY.findall(Path("/proc/self/maps").read_text(errors="replace")):
                start, length = int(first, 16), int(last, 16) - int(first, 16)
                library.madvise(ctypes.c_void_p(start), ctypes.c_size_t(length), mmap.MADV_DONTNEED)
        self._size = self._process.memory_info().rss
