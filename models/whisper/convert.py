"""A faster-whisper folder of any size, rewritten as 8-bit ONNX graphs made for short utterances.

- The encoder takes any set of audio positions, each with a weight (see `window.py`).
- The decoder takes any attention mask, so one call can advance a whole tree of hypotheses.
- Each language has an output layer of its own, over only the tokens that it can use.
"""

import json
from pathlib import Path

import numpy as np
import onnx

from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.inference import Floats
from tsuyaku.models.text.language import LANGUAGES
from tsuyaku.models.whisper.checkpoint import Checkpoint
from tsuyaku.models.whisper.graph import Graph
from tsuyaku.models.whisper.vocabulary import Vocabulary, read_token_names

HEAD_WIDTH = 64  # The same in every size of Whisper.
_QUERIES_OR_VALUES, _KEYS = (1, 0, 2), (1, 2, 0)  # From (position, head, channel).


def convert(source: Path, target: Path) -> None:
    """Fill `target` with everything that `Network` loads."""
    weights = Checkpoint(source / "model.bin")
    names = read_token_names(source)
    vocabulary = Vocabulary(names)
    try:
        suppressed = json.loads((source / "config.json").read_text(encoding="utf-8"))["suppress_ids"]
    except (OSError, ValueError, KeyError) as error:
        raise TsuyakuError(f"{source / 'config.json'} is not faster-whisper's: {error}") from error

    _encoder(weights).save(target / "encoder.onnx")
    _decoder(weights).save(target / "decoder.onnx")
    embeddings = weights["decoder/embeddings/weight"]
    np.save(target / "embeddings.npy", embeddings.astype(np.float16))
    outputs: dict[str, list[int]] = {language: vocabulary.tokens_of(language) for language in LANGUAGES}
    outputs["language"] = list(range(vocabulary.end, vocabulary.control("notimestamps")))
    for name, tokens in outputs.items():
        _output_layer(embeddings[tokens]).save(target / f"output-{name}.onnx")
    description = {"tokens": names, "outputs": outputs, "suppressed": suppressed}
    (target / "whisper.json").write_text(json.dumps(description), encoding="utf-8")


def _encoder(weights: Checkpoint) -> Graph:
    """Mel frames to each decoder layer's keys and values.

    A few of Whisper's channels are a hundred times larger than the rest, which ruins 8-bit activations.
    So the residual stream is rotated, to spread them over all channels. The rotation is folded into the
    weights, and costs nothing at run time.
    """
    graph = Graph()
    width, bands, _ = weights["encoder/conv1/weight"].shape
    rotation = _mean_preserving_rotation(width)
    x = graph.input("mel", [1, bands, "frames"])
    for name, stride in (("encoder/conv1", 1), ("encoder/conv2", 2)):
        kernel, bias = weights[f"{name}/weight"], weights[f"{name}/bias"]
        x = graph.apply("Gelu", graph.apply("Conv", x, kernel, bias, pads=[1, 1], strides=[stride]))
    x = graph.apply("Transpose", graph.apply("Squeeze", x, [0]), perm=[1, 0])
    x = graph.apply("Gather", x, graph.input("rows", ["audio"], onnx.TensorProto.INT64))
    positions = graph.input("positions", ["audio"], onnx.TensorProto.INT64)
    x = graph.apply(
        "Add", x, graph.apply("Gather", weights["encoder/position_encodings/encodings"], positions)
    )
    x = graph.apply("MatMul", x, rotation)
    log_weights = graph.input("log_weights", ["audio"])

    def read(value: str, norm: str, linear: str, queries: bool = False) -> str:
        weight, bias = _after_norm(weights, norm, linear, queries)
        return graph.fast_linear(graph.standardise(value, width), weight @ rotation, bias)

    def written(linear: str) -> tuple[Floats, Floats]:
        return rotation.T @ weights[f"{linear}/weight"], weights[f"{linear}/bias"] @ rotation

    for layer in weights.layers("encoder"):
        own, ffn = f"{layer}/self_attention", f"{layer}/ffn"
        queries, keys, values = graph.split(read(x, own, f"{own}/linear_0", queries=True), 3)
        keys, values = _heads(graph, keys, _KEYS), _heads(graph, values)
        attended = _attend(graph, queries, keys, values, log_weights)
        x = graph.apply("Add", x, graph.fast_linear(attended, *written(f"{own}/linear_1")))
        hidden = graph.apply("Gelu", read(x, ffn, f"{ffn}/linear_0"))
        x = graph.apply("Add", x, graph.exact_linear(hidden, *written(f"{ffn}/linear_1")))
    for index, layer in enumerate(weights.layers("decoder")):
        keys, values = graph.split(read(x, "encoder", f"{layer}/attention/linear_1"), 2)
        graph.output(f"audio_keys_{index}", _heads(graph, keys, _KEYS))
        graph.output(f"audio_values_{index}", _heads(graph, values))
    return graph


def _decoder(weights: Checkpoint) -> Graph:
    """Embedded tokens to hidden states, and the cache with those tokens added."""
    graph = Graph()
    encodings = weights["decoder/position_encodings/encodings"]
    width = encodings.shape[1]
    heads = width // HEAD_WIDTH
    positions = graph.input("positions", ["new"], onnx.TensorProto.INT64)
    x = graph.apply(
        "Add", graph.input("embedded", ["new", width]), graph.apply("Gather", encodings, positions)
    )
    mask, log_weights = graph.input("mask", ["new", "all"]), graph.input("log_weights", ["audio"])

    def read(value: str, block: str, queries: bool = False) -> str:
        weight, bias = _after_norm(weights, block, f"{block}/linear_0", queries)
        return graph.exact_linear(graph.standardise(value, width), weight, bias)

    def add(residual: str, value: str, linear: str) -> str:
        update = graph.exact_linear(value, weights[f"{linear}/weight"], weights[f"{linear}/bias"])
        return graph.apply("Add", residual, update)

    for index, layer in enumerate(weights.layers("decoder")):
        own, cross, ffn = f"{layer}/self_attention", f"{layer}/attention", f"{layer}/ffn"
        queries, keys, values = graph.split(read(x, own, queries=True), 3)
        past_keys = graph.input(f"past_keys_{index}", [heads, HEAD_WIDTH, "past"])
        past_values = graph.input(f"past_values_{index}", [heads, "past", HEAD_WIDTH])
        keys = graph.apply("Concat", past_keys, _heads(graph, keys, _KEYS), axis=2)
        values = graph.apply("Concat", past_values, _heads(graph, values), axis=1)
        graph.output(f"keys_{index}", keys)
        graph.output(f"values_{index}", values)
        x = add(x, _attend(graph, queries, keys, values, mask), f"{own}/linear_1")

        keys = graph.input(f"audio_keys_{index}", [heads, HEAD_WIDTH, "audio"])
        values = graph.input(f"audio_values_{index}", [heads, "audio", HEAD_WIDTH])
        x = add(
            x, _attend(graph, read(x, cross, queries=True), keys, values, log_weights), f"{cross}/linear_2"
        )
        x = add(x, graph.apply("Gelu", read(x, ffn)), f"{ffn}/linear_1")
    gain, bias = weights["decoder/layer_norm/gamma"], weights["decoder/layer_norm/beta"]
    graph.output("hidden", graph.apply("LayerNormalization", x, gain, bias, axis=-1, epsilon=1e-5))
    return graph


def _output_layer(embeddings: Floats) -> Graph:
    graph = Graph()
    hidden = graph.input("hidden", ["rows", embeddings.shape[1]])
    # What all rows share cancels in the softmax, and would only use up the 8 bits.
    logits = graph.exact_linear(hidden, embeddings - embeddings.mean(axis=0), np.zeros(1, np.float32))
    graph.output("log_probabilities", graph.apply("LogSoftmax", logits, axis=-1))
    return graph


def _after_norm(weights: Checkpoint, norm: str, linear: str, queries: bool) -> tuple[Floats, Floats]:
    """A linear layer with the normalisation before it, and the scaling of any queries, folded in."""
    weight = weights[f"{linear}/weight"]
    bias = weights[f"{linear}/bias"] + weight @ weights[f"{norm}/layer_norm/beta"]
    weight = weight * weights[f"{norm}/layer_norm/gamma"]
    if queries:
        width = weight.shape[1]
        weight[:width] *= HEAD_WIDTH**-0.5
        bias[:width] *= HEAD_WIDTH**-0.5
    return weight, bias


def _mean_preserving_rotation(width: int) -> Floats:
    """A random rotation about the all-ones axis, which therefore commutes with layer normalisation."""
    random = np.random.default_rng(0)

    def basis() -> np.ndarray:
        columns = np.column_stack([np.ones(width), random.standard_normal((width, width - 1))])
        return np.linalg.qr(columns).Q

    rotation: Floats = (basis() @ basis().T).astype(np.float32)
    return rotation


def _heads(graph: Graph, value: str, order: tuple[int, ...] = _QUERIES_OR_VALUES) -> str:
    return graph.apply("Transpose", graph.apply("Reshape", value, [0, -1, HEAD_WIDTH]), perm=order)


def _attend(graph: Graph, queries: str, keys: str, values: str, bias: str) -> str:
    scores = graph.apply("Add", graph.apply("MatMul", _heads(graph, queries), keys), bias)
    mixed = graph.apply("MatMul", graph.apply("Softmax", scores, axis=-1), values)
    return graph.apply("Reshape", graph.apply("Transpose", mixed, perm=_QUERIES_OR_VALUES), [0, -1])
