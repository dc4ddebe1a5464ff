"""One direction's files in a run's folder, from its first checkpoint to its export."""

import sys
from pathlib import Path

import torch

from training.translation.export import export
from training.translation.recovery import recover_weights
from training.translation.shape import Shape
from training.translation.trainer import Trainer


def train(folder: Path, direction: str, steps: int, decay_steps: int, seed: int, start: Path | None) -> None:
    """Go on from the folder's checkpoint, or else from the weights in `start`. Exits if it is stopped."""
    held = folder / f"{direction}.pt"
    if start is not None and not held.exists():
        weights = recover_weights(start / direction)
        torch.save({"weights": {name: torch.from_numpy(value) for name, value in weights.items()}}, held)
    trainer = Trainer(folder, direction, seed)
    if not (
        trainer.hold(held, steps) and trainer.decay(held, folder / f"{direction}.decayed.pt", decay_steps)
    ):
        sys.exit(1)


def export_checkpoint(checkpoint: Path, folder: Path) -> None:
    saved = torch.load(checkpoint)
    weights = {name: value.numpy() for name, value in saved["weights"].items()}
    export(
        weights, Shape(**saved["shape"]), saved["written"].tolist(), checkpoint.parent / "pieces.spm", folder
    )
