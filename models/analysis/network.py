"""A small ONNX model that carries its own vocabulary and label names."""

import json
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from tsuyaku.models.inference import Floats, open_session

WEIGHTS = Path(__file__).parent / "weights"
UNKNOWN = 0  # The row of every feature that training did not see. Its vector is zero.


class Network:
    """Turns rows of named features into named tables of scores."""

    def __init__(self, path: Path) -> None:
        self._session = open_session(path)
        metadata = self._session.get_modelmeta().custom_metadata_map
        features = metadata["features"].split("\n")
        self._rows = {feature: row for row, feature in enumerate(features, start=UNKNOWN + 1)}
        self._outputs = [output.name for output in self._session.get_outputs()]
        self.labels: dict[str, list[str]] = json.loads(metadata["labels"])

    def run(self, features: Sequence[Sequence[str]]) -> dict[str, Floats]:
        """Scores for at least one row of features. The rows must be of one length."""
        find = self._rows.get
        rows = np.array([[find(feature, UNKNOWN) for feature in row] for row in features], dtype=np.int64)
        results = self._session.run(None, {"features": rows[np.newaxis]})
        return {name: result[0] for name, result in zip(self._outputs, results, strict=True)}
