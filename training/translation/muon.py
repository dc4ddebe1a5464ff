"""Muon, which orthogonalises each matrix's update, and needs far fewer steps than Adam at this size."""

from collections.abc import Iterable

import torch
from torch import Tensor


class Muon(torch.optim.Optimizer):
    """Scaled to share Adam's learning rate. PyTorch's own insists on bfloat16, which many CPUs emulate."""

    MOMENTUM = 0.95
    WEIGHT_DECAY = 0.1

    def __init__(self, matrices: Iterable[Tensor], dtype: torch.dtype) -> None:
        super().__init__(matrices, {"lr": 0.0})
        self.dtype = dtype

    @torch.no_grad()
    def step(self) -> None:
        (group,) = self.param_groups
        for matrix in group["params"]:
            state = self.state[matrix]
            if not state:
                state["momentum"] = torch.zeros_like(matrix)
            state["momentum"].lerp_(matrix.grad, 1 - self.MOMENTUM)
            update = _orthogonalise(matrix.grad.lerp(state["momentum"], self.MOMENTUM), self.dtype)
            matrix.mul_(1 - self.WEIGHT_DECAY * group["lr"])
            matrix.sub_(update, alpha=group["lr"] * 0.2 * max(matrix.shape) ** 0.5)


def _orthogonalise(update: Tensor, dtype: torch.dtype) -> Tensor:
    """Four Newton-Schulz steps, which bring every singular value near 1."""
    tall = update.shape[0] > update.shape[1]
    x = (update / (update.norm() + 1e-7)).to(dtype)
    x = x.T if tall else x
    for _ in range(4):
        gram = x @ x.T
        x = torch.addmm(x, torch.addmm(gram, gram, gram, beta=-4.775, alpha=2.0315), x, beta=3.4445)
    return x.T if tall else x
