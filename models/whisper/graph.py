"""A small builder of ONNX graphs, with the two kinds of 8-bit matrix product that Whisper needs."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
import onnx
from numpy.typing import ArrayLike
from onnx import helper, numpy_helper

from tsuyaku.models.inference import Floats

_RUNTIME_DOMAIN = "com.microsoft"
_RUNTIME_OPERATORS = {"DynamicQuantizeMatMul", "Gelu", "MatMulNBits"}
_BLOCK = 128


class Graph:
    """Collects nodes. A value is known by its name; any other operand becomes a constant."""

    def __init__(self) -> None:
        self._nodes: list[onnx.NodeProto] = []
        self._constants: list[onnx.TensorProto] = []
        self._inputs: list[onnx.ValueInfoProto] = []
        self._outputs: list[onnx.ValueInfoProto] = []

    def input(self, name: str, shape: Sequence[int | str], dtype: int = onnx.TensorProto.FLOAT) -> str:
        self._inputs.append(helper.make_tensor_value_info(name, dtype, shape))
        return name

    def output(self, name: str, value: str) -> None:
        self._nodes.append(helper.make_node("Identity", [value], [name]))
        self._outputs.append(helper.make_tensor_value_info(name, onnx.TensorProto.FLOAT, None))

    def apply(self, operator: str, *operands: str | ArrayLike, **attributes: Any) -> str:
        return self._add(operator, operands, 1, attributes)[0]

    def split(self, value: str, parts: int) -> list[str]:
        return self._add("Split", [value], parts, {"axis": -1})

    def standardise(self, value: str, width: int) -> str:
        """Layer normalisation with no gain or bias: those are folded into the weights that follow."""
        return self.apply("LayerNormalization", value, np.ones(width, np.float32), axis=-1, epsilon=1e-5)

    def fast_linear(self, value: str, weight: Floats, bias: Floats) -> str:
        """One scale for the whole input: twice as fast on many rows, but spoilt by outliers."""
        scales = np.maximum(np.abs(weight).max(axis=1), 1e-9) / 127
        codes = np.round(weight / scales[:, None]).astype(np.int8).T
        return self.apply("DynamicQuantizeMatMul", value, codes, scales, np.zeros(len(scales), np.int8), bias)

    def exact_linear(self, value: str, weight: Floats, bias: Floats) -> str:
        """A scale for each block of each row, so no row's result depends on the rows run beside it."""
        outputs, inputs = weight.shape
        blocks = weight.reshape(outputs, -1, _BLOCK)
        scales = np.maximum(np.abs(blocks).max(axis=2), 1e-9) / 127
        codes = (np.round(blocks / scales[..., None]) + 128).astype(np.uint8)
        layout = {"K": inputs, "N": outputs, "bits": 8, "block_size": _BLOCK, "accuracy_level": 4}
        return self.apply("Add", self.apply("MatMulNBits", value, codes, scales, **layout), bias)

    def save(self, path: Path) -> None:
        graph = helper.make_graph(self._nodes, path.stem, self._inputs, self._outputs, self._constants)
        versions = [helper.make_opsetid("", 17), helper.make_opsetid(_RUNTIME_DOMAIN, 1)]
        onnx.save(helper.make_model(graph, opset_imports=versions, ir_version=8), path)

    def _add(
        self, operator: str, operands: Sequence[str | ArrayLike], results: int, attributes: dict[str, Any]
    ) -> list[str]:
        inputs = [operand if isinstance(operand, str) else self._constant(operand) for operand in operands]
        outputs = [f"{operator}_{len(self._nodes)}_{index}" for index in range(results)]
        domain = _RUNTIME_DOMAIN if operator in _RUNTIME_OPERATORS else None
        self._nodes.append(helper.make_node(operator, inputs, outputs, domain=domain, **attributes))
        return outputs

    def _constant(self, values: ArrayLike) -> str:
        name = f"constant_{len(self._constants)}"
        self._constants.append(numpy_helper.from_array(np.ascontiguousarray(values), name))
        return name
