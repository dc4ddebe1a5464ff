"""Logistic regression over the run-time features, written out as an 8-bit ONNX model."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
import onnx
from onnx import TensorProto, helper, numpy_helper
from scipy.sparse import csr_matrix
from sklearn.linear_model import LogisticRegression

from training.mood.corpora import Example
from tsuyaku.models.mood import MOODS
from tsuyaku.models.mood.classifier import BUCKETS, passages
from tsuyaku.models.mood.reader import analyse
from tsuyaku.models.text.language import Language


def fit(examples: Sequence[Example], language: Language, path: Path) -> None:
    rows = [
        (passage, MOODS.index(mood))
        for text, mood in examples
        for passage in passages(*analyse(text, language), language)
    ]
    starts = np.cumsum([0, *(len(buckets) for (buckets, _), _ in rows)])
    buckets, values = (np.concatenate([passage[part] for passage, _ in rows]) for part in (0, 1))
    features = csr_matrix((values, buckets, starts), shape=(len(rows), BUCKETS))
    model = LogisticRegression(C=3, max_iter=300).fit(features, [label for _, label in rows])
    assert len(model.classes_) == len(MOODS), "every mood needs an example"
    onnx.save(as_onnx(model.coef_.T, model.intercept_), path)


def as_onnx(weights: np.ndarray, bias: np.ndarray) -> onnx.ModelProto:
    """softmax(values · weights[buckets] + bias)"""
    scale = np.abs(weights).max() / 127
    constants = {
        "weights": np.round(weights / scale).astype(np.int8),
        "scale": np.array(scale, np.float32),
        "bias": bias.astype(np.float32),
    }
    nodes = [
        helper.make_node("Gather", ["weights", "buckets"], ["rows"]),
        helper.make_node("Cast", ["rows"], ["floats"], to=TensorProto.FLOAT),
        helper.make_node("MatMul", ["values", "floats"], ["sums"]),
        helper.make_node("Mul", ["sums", "scale"], ["scaled"]),
        helper.make_node("Add", ["scaled", "bias"], ["logits"]),
        helper.make_node("Softmax", ["logits"], ["probabilities"]),
    ]
    graph = helper.make_graph(
        nodes,
        "mood",
        [
            helper.make_tensor_value_info("buckets", TensorProto.INT64, ["features"]),
            helper.make_tensor_value_info("values", TensorProto.FLOAT, ["features"]),
        ],
        [helper.make_tensor_value_info("probabilities", TensorProto.FLOAT, [len(MOODS)])],
        [numpy_helper.from_array(value, name) for name, value in constants.items()],
    )
    return helper.make_model(graph, opset_imports=[helper.make_opsetid("", 17)], ir_version=8)
