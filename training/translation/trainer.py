"""Training one direction: a warm-up, a constant rate for as long as one can afford, then a short decay.

The decay starts from the constant-rate checkpoint and writes its own, so a finished run can be extended.
"""

import copy
import signal
import time
import zlib
from collections.abc import Callable, Iterator
from dataclasses import asdict, dataclass, replace
from pathlib import Path

import sentencepiece
import torch
from torch import Tensor
from torch.nn import functional

from training.translation.batches import Row, epoch, read_examples, split_parts
from training.translation.muon import Muon
from training.translation.network import Network
from training.translation.shape import Shape
from training.translation.vocabulary import EOS, PAD

RATE = 1.5e-3
WARM_UP_STEPS = 60
DROPOUT = 0.05
REPORT_EVERY = 100
IGNORED = -100


@dataclass(slots=True)
class Progress:
    steps: int = 0
    epoch: int = 0
    step_in_epoch: int = 0
    cpu_seconds: float = 0.0
    examples_checksum: int = 0


class Trainer:
    """Weights and optimisers are float32. The passes run on a bfloat16 copy where the CPU has it."""

    def __init__(self, folder: Path, direction: str, seed: int, shape: Shape | None = None) -> None:
        torch.set_num_threads(1)
        torch.set_flush_denormal(True)
        torch.manual_seed(seed)
        self.direction, self.seed = direction, seed
        pieces = sentencepiece.SentencePieceProcessor(model_file=str(folder / "pieces.spm"))
        self.examples = read_examples(folder / f"{direction}.train.tsv", pieces)
        self.checksum = zlib.crc32((folder / f"{direction}.train.tsv").read_bytes())
        self.watched = {
            path.name.split(".")[2]: [(each.sources[0], each.target) for each in read_examples(path, pieces)]
            for path in sorted(folder.glob(f"{direction}.watch.*.tsv"))
        }
        # Only the target language's pieces are scored, which halves the softmax.
        self.written = torch.tensor(sorted({EOS, *(i for each in self.examples for i in each.target)}))
        self.labels = torch.full((len(pieces),), IGNORED)
        self.labels[self.written] = torch.arange(len(self.written))

        self.network = Network(replace(shape, pieces=len(pieces)) if shape else Shape(len(pieces)))
        dtype = torch.bfloat16 if torch.ops.mkldnn._is_mkldnn_bf16_supported() else torch.float32
        self.working = copy.deepcopy(self.network).to(dtype)
        self.working.dropout.set_rate(DROPOUT, dtype)
        named = dict(self.network.named_parameters())
        matrices = {name for name, value in named.items() if value.ndim == 2 and "embedding" not in name}
        self.muon = Muon([value for name, value in named.items() if name in matrices], dtype)
        others = [value for name, value in named.items() if name not in matrices]
        self.adam = torch.optim.AdamW(others, betas=(0.9, 0.98), weight_decay=0.01, fused=True)
        self.progress = Progress(examples_checksum=self.checksum)

    def hold(self, checkpoint: Path, until: int) -> bool:
        """Warm up, then train at the constant rate up to step `until`. False if a signal stopped it."""
        if checkpoint.exists():
            self.load(checkpoint)
        return self._run(checkpoint, until, lambda step: min(1.0, step / WARM_UP_STEPS))

    def decay(self, start: Path, checkpoint: Path, steps: int) -> bool:
        """Take the rate from `start` down to zero. A decay of an older `start` is begun again."""
        self.load(start)
        until = self.progress.steps + steps
        if checkpoint.exists() and torch.load(checkpoint)["until"] == until:
            self.load(checkpoint)
        return self._run(checkpoint, until, lambda step: (until + 1 - step) / steps)

    def load(self, checkpoint: Path) -> None:
        """Rows for pieces that are newer than the checkpoint keep their random start."""
        saved = torch.load(checkpoint)
        for name, value in self.network.state_dict().items():
            value[: len(saved["weights"][name])] = saved["weights"][name]
        if "progress" not in saved:
            return
        self.muon.load_state_dict(saved["muon"])
        self.adam.load_state_dict(saved["adam"])
        for parameter, state in self.adam.state.items():
            for moment in ("exp_avg", "exp_avg_sq"):
                new_rows = state[moment].mean(0, keepdim=True).expand_as(parameter)[len(state[moment]) :]
                state[moment] = torch.cat([state[moment], new_rows])
        self.progress = Progress(**saved["progress"])
        if self.progress.examples_checksum != self.checksum:
            self.progress.examples_checksum = self.checksum
            self._next_epoch()

    def _save(self, checkpoint: Path, until: int) -> None:
        saved = {
            "shape": asdict(self.network.shape),
            "weights": self.network.state_dict(),
            "written": self.written,
            "muon": self.muon.state_dict(),
            "adam": self.adam.state_dict(),
            "progress": asdict(self.progress),
            "until": until,
        }
        torch.save(saved, checkpoint.with_suffix(".part"))
        checkpoint.with_suffix(".part").replace(checkpoint)

    def _run(self, checkpoint: Path, until: int, share_of_rate: Callable[[int], float]) -> bool:
        signals: list[int] = []
        before = signal.signal(signal.SIGTERM, lambda number, _: signals.append(number))
        losses, steps = [], self._steps()
        while self.progress.steps < until and not signals:
            started = time.process_time()
            self.progress.steps += 1
            losses.append(self._step(next(steps), RATE * share_of_rate(self.progress.steps)))
            self.progress.cpu_seconds += time.process_time() - started
            if self.progress.steps % REPORT_EVERY == 0:
                self._save(checkpoint, until)
                self._report(losses[-REPORT_EVERY:])
        self._save(checkpoint, until)
        signal.signal(signal.SIGTERM, before)
        return not signals

    def _steps(self) -> Iterator[list[list[Row]]]:
        while True:
            steps = epoch(self.examples, f"{self.seed} {self.progress.epoch}")
            for parts in steps[self.progress.step_in_epoch :]:
                self.progress.step_in_epoch += 1
                yield parts
            self._next_epoch()

    def _next_epoch(self) -> None:
        self.progress.epoch += 1
        self.progress.step_in_epoch = 0

    def _step(self, parts: list[list[Row]], rate: float) -> float:
        torch.manual_seed(self.seed * 1_000_003 + self.progress.steps)
        self.working.load_state_dict(self.network.state_dict())
        count = sum(len(target) for part in parts for _, target in part)
        total = 0.0
        for part in parts:
            loss = self._loss(part) / count
            loss.backward()
            total += loss.item()
        for parameter, working in zip(self.network.parameters(), self.working.parameters(), strict=True):
            parameter.grad, working.grad = working.grad.float(), None
        torch.nn.utils.clip_grad_norm_(self.network.parameters(), 1.0)
        for optimiser in (self.muon, self.adam):
            optimiser.param_groups[0]["lr"] = rate
            optimiser.step()
        return total

    def _loss(self, part: list[Row]) -> Tensor:
        source, target = _padded([row[0] for row in part]), _padded([row[1] for row in part])
        states = self.working(source, target).flatten(0, 1)
        table, bias = self.working.embedding.weight[self.written], self.working.bias[self.written]
        labels = self.labels[target.flatten()]
        losses = functional.cross_entropy(functional.linear(states, table, bias), labels, reduction="none")
        return losses.float().sum()

    @torch.no_grad()
    def _report(self, losses: list[float]) -> None:
        line = f"{self.direction} step {self.progress.steps} epoch {self.progress.epoch}"
        line += f" core-minutes {self.progress.cpu_seconds / 60:.1f} loss {sum(losses) / len(losses):.3f}"
        self.working.eval()
        for name, rows in self.watched.items():
            total = sum(self._loss(part).item() for part in split_parts(rows))
            line += f" {name} {total / sum(len(target) for _, target in rows):.3f}"
        self.working.train()
        print(line, flush=True)


def _padded(rows: list[list[int]]) -> Tensor:
    width = max(len(row) for row in rows)
    return torch.tensor([row + [PAD] * (width - len(row)) for row in rows])
