"""The shipped 8-bit files as a checkpoint again, so that anyone can train on from them."""

import json
from pathlib import Path

import numpy as np
import onnx
from numpy.typing import NDArray
from onnx import numpy_helper


def recover_weights(folder: Path) -> dict[str, NDArray[np.float32]]:
    """The inverse of `export`, but for its rounding."""
    encoder = _constants(folder / "encoder_model_quantized.onnx")
    stored = _constants(folder / "decoder_model_merged_quantized.onnx") | encoder
    weights = {}
    for name, value in stored.items():
        scale = name.removesuffix("weight") + "scale"
        if name == "embedding.weight":
            weights[name] = value * stored[scale]
        elif value.dtype == np.uint8 and scale in stored:
            weights[name] = (value.T.astype(np.float32) - 128) * stored[scale][:, None]
        elif name.endswith(("bias", "norm.weight")):
            weights[name] = value.copy()
    pieces, written = (
        json.loads((folder / name).read_bytes()) for name in ("vocab.json", "target_vocab.json")
    )
    weights["bias"] = np.zeros(len(pieces), np.float32)
    weights["bias"][[pieces[piece] for piece in written]] = weights.pop("output.bias").clip(min=-10)
    del weights["output.weight"]
    return weights


def _constants(path: Path) -> dict[str, NDArray]:
    return {tensor.name: numpy_helper.to_array(tensor) for tensor in onnx.load(path).graph.initializer}
