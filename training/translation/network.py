"""The translator's network, in Marian's own shape so that one run time serves ours and users' models."""

import math

import torch
from torch import Tensor, nn
from torch.nn import functional

from training.translation.shape import Shape
from training.translation.vocabulary import PAD


class Dropout(nn.Module):
    """Dropout that cuts its masks from one long random strip.

    On a CPU, drawing a fresh number for every activation costs more than the layer that it follows.
    """

    STRIP = 1 << 21

    def __init__(self) -> None:
        super().__init__()
        self.strip: Tensor | None = None

    def set_rate(self, rate: float, dtype: torch.dtype) -> None:
        kept = torch.rand(self.STRIP, generator=torch.Generator().manual_seed(0)) >= rate
        self.strip = (kept / (1 - rate)).to(dtype)

    def forward(self, x: Tensor) -> Tensor:
        if self.strip is None or not self.training:
            return x
        start = int(torch.randint(self.STRIP - x.numel(), ()))
        return x * self.strip[start : start + x.numel()].view_as(x)


class Attention(nn.Module):
    def __init__(self, shape: Shape, dropout: Dropout) -> None:
        super().__init__()
        self.q, self.k, self.v, self.out = (nn.Linear(shape.width, shape.width) for _ in range(4))
        self.norm = nn.LayerNorm(shape.width)
        self.heads, self.dropout = shape.heads, dropout

    def forward(self, x: Tensor, memory: Tensor, mask: Tensor) -> Tensor:
        query, key, value = self._split(self.q(x)), self._split(self.k(memory)), self._split(self.v(memory))
        # Spelled out, because PyTorch's fused kernel is several times slower on sentences this short.
        scores = query @ key.mT * query.shape[-1] ** -0.5
        mixed = scores.masked_fill(~mask, -math.inf).softmax(-1) @ value
        return self.norm(x + self.dropout(self.out(mixed.transpose(1, 2).flatten(2))))

    def _split(self, x: Tensor) -> Tensor:
        return x.unflatten(2, (self.heads, -1)).transpose(1, 2)


class Layer(nn.Module):
    def __init__(self, shape: Shape, dropout: Dropout, *, cross: bool) -> None:
        super().__init__()
        self.own = Attention(shape, dropout)
        self.cross = Attention(shape, dropout) if cross else None
        self.up, self.down = nn.Linear(shape.width, shape.hidden), nn.Linear(shape.hidden, shape.width)
        self.norm = nn.LayerNorm(shape.width)
        self.dropout = dropout

    def forward(self, x: Tensor, mask: Tensor, source: tuple[Tensor, Tensor] | None = None) -> Tensor:
        x = self.own(x, x, mask)
        if self.cross is not None and source is not None:
            x = self.cross(x, *source)
        return self.norm(x + self.dropout(self.down(functional.relu(self.up(x)))))


class Network(nn.Module):
    """Post-norm, ReLU, scaled tied embeddings and fixed positions."""

    def __init__(self, shape: Shape) -> None:
        super().__init__()
        self.shape = shape
        self.dropout = Dropout()
        self.embedding = nn.Embedding(shape.pieces, shape.width)
        nn.init.normal_(self.embedding.weight, std=shape.width**-0.5)
        self.bias = nn.Parameter(torch.zeros(shape.pieces))
        self.encoder = nn.ModuleList(Layer(shape, self.dropout, cross=False) for _ in range(shape.encoders))
        self.decoder = nn.ModuleList(Layer(shape, self.dropout, cross=True) for _ in range(shape.decoders))
        self.register_buffer("position", torch.from_numpy(shape.position_table()), persistent=False)

    def forward(self, source: Tensor, target: Tensor) -> Tensor:
        """The decoder's state before each piece of `target`."""
        source_mask = (source != PAD)[:, None, None]
        memory = self._embed(source)
        for layer in self.encoder:
            memory = layer(memory, source_mask)
        length = target.shape[1]
        causal = torch.ones(length, length, dtype=torch.bool).tril()
        x = self._embed(functional.pad(target[:, :-1], (1, 0), value=PAD))
        for layer in self.decoder:
            x = layer(x, causal, (memory, source_mask))
        return x

    def _embed(self, ids: Tensor) -> Tensor:
        return self.dropout(self.embedding(ids) * math.sqrt(self.shape.width) + self.position[: ids.shape[1]])
