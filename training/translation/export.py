"""A checkpoint as an 8-bit Marian ONNX folder, with the inputs and outputs of an optimum export."""

import json
import math
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
import onnx
import sentencepiece
from numpy.typing import NDArray
from onnx import TensorProto, helper, numpy_helper

from training.translation.shape import POSITIONS, Shape
from training.translation.vocabulary import EOS, PAD, UNK

Weights = Mapping[str, NDArray[np.float32]]

_NEVER = -1e4


def export(weights: Weights, shape: Shape, written: list[int], pieces: Path, folder: Path) -> None:
    """The decoder keeps only the pieces that are `written` in the target language."""
    kept = sorted({EOS, UNK, PAD, *written})
    folder.mkdir(parents=True, exist_ok=True)
    onnx.save(_encoder(weights, shape), folder / "encoder_model_quantized.onnx")
    onnx.save(_decoder(weights, shape, kept), folder / "decoder_model_merged_quantized.onnx")
    for name in ("source.spm", "target.spm"):
        (folder / name).write_bytes(pieces.read_bytes())
    processor = sentencepiece.SentencePieceProcessor(model_file=str(pieces))
    names = processor.id_to_piece(list(range(shape.pieces)))
    config = {
        "model_type": "marian",
        "activation_function": "relu",
        "scale_embedding": True,
        "share_encoder_decoder_embeddings": False,
        "vocab_size": shape.pieces,
        "decoder_vocab_size": len(kept),
        "d_model": shape.width,
        "max_position_embeddings": POSITIONS,
        "encoder_layers": shape.encoders,
        "decoder_layers": shape.decoders,
        **dict.fromkeys(("encoder_attention_heads", "decoder_attention_heads"), shape.heads),
        **dict.fromkeys(("encoder_ffn_dim", "decoder_ffn_dim"), shape.hidden),
        "eos_token_id": EOS,
        "pad_token_id": PAD,
        "decoder_start_token_id": PAD,
    }
    files = {
        "config.json": config,
        "vocab.json": {name: number for number, name in enumerate(names)},
        "target_vocab.json": {names[piece]: number for number, piece in enumerate(kept)},
    }
    for name, content in files.items():
        indent = 2 if content is config else None
        (folder / name).write_text(json.dumps(content, ensure_ascii=False, indent=indent) + "\n", "utf-8")


class _Graph:
    """The network's layers as ONNX nodes. Every method returns the name of its result."""

    def __init__(self, weights: Weights, shape: Shape) -> None:
        self.weights, self.shape = weights, shape
        self.nodes: list[onnx.NodeProto] = []
        self.constants: list[TensorProto] = []
        self.count = 0

    def add(self, kind: str, *inputs: Any, name: str = "", **attributes: Any) -> str:
        """An input that is no name becomes a constant."""
        names = [each if isinstance(each, str) else self.constant(each) for each in inputs]
        self.nodes.append(helper.make_node(kind, names, [name or self.new_name()], **attributes))
        return self.nodes[-1].output[0]

    def new_name(self) -> str:
        self.count += 1
        return f"t{self.count}"

    def constant(self, value: Any, name: str = "") -> str:
        array = np.asarray(value)
        array = array.astype(np.float32) if array.dtype == np.float64 else array
        self.constants.append(numpy_helper.from_array(array, name or self.new_name()))
        return self.constants[-1].name

    def linear(self, x: str, layer: str, name: str = "") -> str:
        """Unsigned weights, because signed ones overflow on x86 processors that lack VNNI."""
        steps, scales = _quantise(self.weights[f"{layer}.weight"])
        matrix = self.constant((steps.T + 128).astype(np.uint8), f"{layer}.weight")
        scale = self.constant(scales, f"{layer}.scale")
        inputs = (x, matrix, scale, np.full(len(scales), 128, np.uint8), self.vector(f"{layer}.bias"))
        return self.add("DynamicQuantizeMatMul", *inputs, name=name, domain="com.microsoft")

    def vector(self, name: str) -> str:
        return self.constant(self.weights[name], name)

    def embed(self, positions: str) -> str:
        steps, scales = _quantise(self.weights["embedding.weight"])
        rows = self.add("Gather", self.constant(steps.astype(np.int8), "embedding.weight"), "input_ids")
        scale = self.add("Gather", self.constant(scales[:, None], "embedding.scale"), "input_ids")
        scale = self.add("Mul", scale, math.sqrt(self.shape.width))
        words = self.add("Mul", self.add("Cast", rows, to=TensorProto.FLOAT), scale)
        return self.add("Add", words, self.add("Gather", self.shape.position_table(), positions))

    def length(self, x: str, axis: int) -> str:
        return self.add("Gather", self.add("Shape", x), axis)

    def padding_bias(self, mask: str) -> str:
        bias = self.add("Where", self.add("Equal", mask, 0), _NEVER, 0.0)
        return self.add("Unsqueeze", bias, [1, 2])

    def heads(self, x: str, layer: str) -> str:
        split = self.add("Reshape", self.linear(x, layer), [0, 0, self.shape.heads, -1])
        return self.add("Transpose", split, perm=[0, 2, 1, 3])

    def attend(self, x: str, key: str, value: str, bias: str, layer: str) -> str:
        scores = self.add(
            "MatMul", self.heads(x, f"{layer}.q"), self.add("Transpose", key, perm=[0, 1, 3, 2])
        )
        scores = self.add("Mul", scores, (self.shape.width / self.shape.heads) ** -0.5)
        mixed = self.add("MatMul", self.add("Softmax", self.add("Add", scores, bias)), value)
        joined = self.add("Reshape", self.add("Transpose", mixed, perm=[0, 2, 1, 3]), [0, 0, -1])
        return self.norm(x, self.linear(joined, f"{layer}.out"), layer)

    def feed_forward(self, x: str, layer: str) -> str:
        hidden = self.add("Relu", self.linear(x, f"{layer}.up"))
        return self.norm(x, self.linear(hidden, f"{layer}.down"), layer)

    def norm(self, x: str, change: str, layer: str) -> str:
        gain, bias = self.vector(f"{layer}.norm.weight"), self.vector(f"{layer}.norm.bias")
        return self.add("LayerNormalization", self.add("Add", x, change), gain, bias)

    def source_cache(self, number: int, part: str) -> str:
        """The source's keys or values: projected at the first step, and taken from the cache after it."""
        outer, self.nodes = self.nodes, []
        branches = {}
        self.add("Identity", f"past_key_values.{number}.encoder.{part}")
        branches["then_branch"], self.nodes = self.nodes, []
        self.heads("encoder_hidden_states", f"decoder.{number}.cross.{part[0]}")
        branches["else_branch"], self.nodes = self.nodes, outer
        graphs = {
            name: helper.make_graph(nodes, name, [], [_tensor(nodes[-1].output[0])])
            for name, nodes in branches.items()
        }
        return self.add("If", "use_cache_branch", name=f"present.{number}.encoder.{part}", **graphs)

    def model(self, inputs: list[onnx.ValueInfoProto], outputs: list[str]) -> onnx.ModelProto:
        graph = helper.make_graph(self.nodes, "marian", inputs, list(map(_tensor, outputs)), self.constants)
        opsets = [helper.make_opsetid("", 17), helper.make_opsetid("com.microsoft", 1)]
        return helper.make_model(graph, opset_imports=opsets, ir_version=8)


def _encoder(weights: Weights, shape: Shape) -> onnx.ModelProto:
    graph = _Graph(weights, shape)
    x = graph.embed(graph.add("Range", 0, graph.length("input_ids", 1), 1))
    bias = graph.padding_bias("attention_mask")
    for number in range(shape.encoders):
        layer = f"encoder.{number}"
        key, value = graph.heads(x, f"{layer}.own.k"), graph.heads(x, f"{layer}.own.v")
        x = graph.feed_forward(graph.attend(x, key, value, bias, f"{layer}.own"), layer)
    graph.add("Identity", x, name="last_hidden_state")
    inputs = [_tensor(name, TensorProto.INT64, 2) for name in ("input_ids", "attention_mask")]
    return graph.model(inputs, ["last_hidden_state"])


def _decoder(weights: Weights, shape: Shape, kept: list[int]) -> onnx.ModelProto:
    table, output_bias = weights["embedding.weight"][kept], weights["bias"][kept]
    output_bias[[UNK, PAD]] = _NEVER  # Training never scored these two.
    graph = _Graph(
        {**weights, "embedding.weight": table, "output.weight": table, "output.bias": output_bias}, shape
    )
    past = graph.length("past_key_values.0.decoder.key", 2)
    total = graph.add("Add", past, graph.length("input_ids", 1))
    positions = graph.add("Range", past, total, 1)
    ahead = graph.add("Greater", graph.add("Range", 0, total, 1), graph.add("Unsqueeze", positions, [1]))
    causal, padding = graph.add("Where", ahead, _NEVER, 0.0), graph.padding_bias("encoder_attention_mask")
    x = graph.embed(positions)
    caches = []
    for number in range(shape.decoders):
        layer, own, source = f"decoder.{number}", [], []
        for part in ("key", "value"):
            cache, new = f"{number}.decoder.{part}", graph.heads(x, f"{layer}.own.{part[0]}")
            own.append(graph.add("Concat", f"past_key_values.{cache}", new, axis=2, name=f"present.{cache}"))
            source.append(graph.source_cache(number, part))
            caches += [cache, f"{number}.encoder.{part}"]
        x = graph.attend(x, *own, causal, f"{layer}.own")
        x = graph.feed_forward(graph.attend(x, *source, padding, f"{layer}.cross"), layer)
    graph.linear(x, "output", name="logits")
    inputs = [
        _tensor("input_ids", TensorProto.INT64, 2),
        _tensor("encoder_attention_mask", TensorProto.INT64, 2),
        _tensor("encoder_hidden_states", rank=3),
        *(_tensor(f"past_key_values.{cache}", rank=4) for cache in caches),
        _tensor("use_cache_branch", TensorProto.BOOL, 1),
    ]
    return graph.model(inputs, ["logits", *(f"present.{cache}" for cache in caches)])


def _tensor(name: str, kind: int = TensorProto.FLOAT, rank: int | None = None) -> onnx.ValueInfoProto:
    return helper.make_tensor_value_info(name, kind, None if rank is None else [None] * rank)


def _quantise(matrix: NDArray[np.float32]) -> tuple[NDArray[np.int16], NDArray[np.float32]]:
    """Steps from -127 to 127, and the size of a step in each row."""
    scales = np.maximum(np.abs(matrix).max(axis=1), 1e-8) / 127
    return np.rint(matrix / scales[:, None]).astype(np.int16), scales
