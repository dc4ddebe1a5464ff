"""Fit confidence to labelled outputs: python -m training.translation.calibration --data DIR"""

import argparse
import json
import sys
from collections.abc import Sequence
from dataclasses import asdict, astuple, fields
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize
from scipy.special import expit

from training.translation.held_out import held_out_sets, written_pairs
from training.translation.labels import Verdict, judge, write_unlabelled
from tsuyaku.models.text.language import LANGUAGES
from tsuyaku.models.translation import Translator
from tsuyaku.models.translation.confidence import BUNDLED_CALIBRATION, SURE_OF_A_RULE, Calibration, Evidence

LABELS = Path(__file__).parent / "calibration_labels.tsv"
MOST_WRONG = 0.03

_FOLDS = 10
_PENALTY = 2.0
_LEAST_LABELLED = 0.9

Array = NDArray[np.float64]


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m training.translation.calibration", description=__doc__)
    parser.add_argument("--data", type=Path, required=True, help="the folder that holds parallel/")
    parser.add_argument(
        "--unlabelled", type=Path, default=Path("unlabelled.tsv"), help="where to list new outputs"
    )
    options = parser.parse_args()
    pairs = held_out_sets(options.data, written_pairs(options.data))["desk/calibration"]
    verdicts = judge(Translator(), [(language, pair) for language in LANGUAGES for pair in pairs], LABELS)
    labelled = [verdict for verdict in verdicts if verdict.right is not None]
    if len(labelled) < len(verdicts):
        write_unlabelled(verdicts, options.unlabelled)
    # Outputs that new weights leave unchanged are the easy ones, and would flatter the fit.
    if len(labelled) < _LEAST_LABELLED * len(verdicts):
        sys.exit(f"Label them, add them to {LABELS}, and run this again.")
    calibration = calibrate(labelled)
    BUNDLED_CALIBRATION.write_text(json.dumps(asdict(calibration), indent=2) + "\n", "utf-8")


def calibrate(verdicts: Sequence[Verdict]) -> Calibration:
    """The threshold is chosen on predictions for outputs that each fold's fit did not see."""
    usable = [verdict for verdict in verdicts if len(verdict.translation.evidence) == 1]
    evidence = np.array([astuple(verdict.translation.evidence[0]) for verdict in usable])
    right = np.array([verdict.right for verdict in usable], dtype=float)
    passed = np.array([all(doubt.startswith("word") for doubt in each.translation.doubts) for each in usable])
    chances, folds = np.zeros(len(usable)), np.arange(len(usable)) * _FOLDS // len(usable)
    for fold in range(_FOLDS):
        intercept, weights = fit(evidence[passed & (folds != fold)], right[passed & (folds != fold)])
        chances[folds == fold] = expit(intercept + evidence[folds == fold] @ weights)
    trusted = lowest_threshold(chances[passed], right[passed])
    print(f"{len(usable)} outputs: {right.mean():.1%} right, or {right[~passed].mean():.1%} after a fault")
    for threshold in sorted({0.8, 0.9, trusted}):
        accepted = right[passed & (chances >= threshold)]
        print(f"at {threshold}: {len(accepted)} accepted, of which {(1 - accepted).sum():.0f} wrong")
    intercept, weights = fit(evidence[passed], right[passed])
    named = {
        field.name: round(float(weight), 4) for field, weight in zip(fields(Evidence), weights, strict=True)
    }
    return Calibration(round(intercept, 4), named, trusted)


def fit(evidence: Array, right: Array) -> tuple[float, Array]:
    """Logistic regression with no weight above 0, so that more doubt can never raise confidence."""
    spread = evidence.std(axis=0) + 1e-9

    def loss(parameters: Array) -> float:
        odds = parameters[0] + evidence / spread @ parameters[1:]
        return float((np.logaddexp(0, odds) - right * odds).sum() + _PENALTY * (parameters[1:] ** 2).sum())

    bounds = [(None, None), *[(None, 0.0)] * evidence.shape[1]]
    best = minimize(loss, np.zeros(len(bounds)), bounds=bounds).x
    return float(best[0]), best[1:] / spread


def lowest_threshold(chances: Array, right: Array) -> float:
    """The lowest that keeps wrong output within MOST_WRONG, with one more error counted for small samples.

    If none does, only what rules translate is trusted.
    """
    for threshold in np.arange(60, 100) / 100:
        accepted = right[chances >= threshold]
        if (1 - accepted).sum() + 1 <= MOST_WRONG * len(accepted):
            return float(threshold)
    return SURE_OF_A_RULE


if __name__ == "__main__":
    main()
