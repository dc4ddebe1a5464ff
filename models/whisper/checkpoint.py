"""Reading the `model.bin` of a CTranslate2 (faster-whisper) folder."""

import math
import struct
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np
from numpy.typing import NDArray

from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.inference import Floats

_BINARY_VERSION = 6
_DTYPES = ("<f4", "i1", "<i2", "<i4", "<f2")


class Checkpoint:
    """Named tensors, mapped from the file so that a large model is never all in memory."""

    def __init__(self, path: Path) -> None:
        self._tensors: dict[str, NDArray[Any]] = {}
        try:
            with path.open("rb") as file:
                self._read_index(file, np.memmap(path, mode="r"))
        except (OSError, ValueError, LookupError, struct.error) as error:
            raise TsuyakuError(f"{path} is not a Whisper model in CTranslate2's format: {error}") from error

    def __contains__(self, name: str) -> bool:
        return name in self._tensors

    def __getitem__(self, name: str) -> Floats:
        """The tensor as floats, whether it was saved as such or quantised."""
        values = np.asarray(self._tensors[name], dtype=np.float32)
        if (scale := self._tensors.get(f"{name}_scale")) is not None:
            values = values / np.asarray(scale, dtype=np.float32).reshape(-1, *[1] * (values.ndim - 1))
        return values

    def layers(self, stack: str) -> list[str]:
        """The name of each layer of the "encoder" or the "decoder"."""
        count = sum(name.startswith(stack) and name.endswith("ffn/linear_0/bias") for name in self._tensors)
        return [f"{stack}/layer_{index}" for index in range(count)]

    def _read_index(self, file: BinaryIO, content: NDArray[np.uint8]) -> None:
        def number(code: str) -> int:
            return int(struct.unpack(f"<{code}", file.read(struct.calcsize(code)))[0])

        def string() -> str:
            return file.read(number("H"))[:-1].decode()

        if number("I") != _BINARY_VERSION or string() != "WhisperSpec":
            raise ValueError("its header is that of another kind of model")
        number("I")  # The revision of the specification, which does not change the tensors used here.
        for _ in range(number("I")):
            name = string()
            shape = [number("I") for _ in range(number("B"))]
            dtype, size = np.dtype(_DTYPES[number("B")]), number("I")
            self._tensors[name] = np.frombuffer(content, dtype, math.prod(shape), file.tell()).reshape(shape)
            file.seek(size, 1)
        for _ in range(number("I")):
            alias = string()
            self._tensors[alias] = self._tensors[string()]
