"""Opening ONNX models the same way everywhere."""

from pathlib import Path

import numpy as np
import onnxruntime
from numpy.typing import NDArray

from tsuyaku.models.errors import TsuyakuError

Floats = NDArray[np.float32]


def open_session(path: Path, threads: int = 1) -> onnxruntime.InferenceSession:
    """A CPU session whose threads sleep when idle, and which gives memory back after a long input."""
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = threads
    options.enable_cpu_mem_arena = False
    options.log_severity_level = 3
    options.add_session_config_entry("session.force_spinning_stop", "1")
    # Without this, 8-bit products overflow on x86 processors that lack VNNI.
    options.add_session_config_entry("session.x64quantprecision", "1")
    try:
        return onnxruntime.InferenceSession(str(path), options, providers=["CPUExecutionProvider"])
    except Exception as error:  # onnxruntime's errors share no narrower base.
        raise TsuyakuError(f"{path} is not a usable ONNX model: {str(error).splitlines()[0]}") from error


def log_softmax(logits: Floats) -> Floats:
    shifted = logits - logits.max(axis=-1, keepdims=True)
    result: Floats = shifted - np.log(np.exp(shifted).sum(axis=-1, keepdims=True))
    return result
