"""The one shape of network behind the parsers and act taggers, its training loop and its export."""

import json
import random
import tempfile
import time
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import onnx
import torch
from onnxruntime.quantization import QuantType, quantize_dynamic
from torch import Tensor, nn

from tsuyaku.models.analysis.network import UNKNOWN

IGNORED = -100
_BATCH_WORDS = 640
_FARTHEST = 24  # Longer arcs share one distance bias.


@dataclass(frozen=True, slots=True)
class Example:
    """Features for each word, and for each output a label for each word (None where it is not known).

    `heads` are word indices, with the sentence's length for the root.
    """

    features: list[tuple[str, ...]]
    labels: Mapping[str, Sequence[str | None]]
    heads: Sequence[int] = ()


@dataclass(frozen=True, slots=True)
class Recipe:
    epochs: int
    embedding: int
    width: int  # Of each direction of the LSTM.
    dropout: float
    batch_examples: int = _BATCH_WORDS  # Set low, it gives one-word examples many steps instead of one.
    emphasis: Mapping[str, float] = field(default_factory=dict)  # Weights of the outputs' losses.


class Tagger(nn.Module):
    """Summed feature embeddings, a two-layer BiLSTM, a classifier for each output, and biaffine arcs."""

    def __init__(
        self, features: int, labels: Mapping[str, list[str]], recipe: Recipe, *, parses: bool
    ) -> None:
        super().__init__()
        width = recipe.width
        self.embedding = nn.Embedding(features + 1, recipe.embedding, padding_idx=UNKNOWN)
        with torch.no_grad():
            self.embedding.weight *= 0.1
        self.lstm = nn.LSTM(recipe.embedding, width, 2, batch_first=True, bidirectional=True)
        self.dropout = nn.Dropout(recipe.dropout)
        self.classifiers = nn.ModuleDict({name: nn.Linear(2 * width, len(labels[name])) for name in labels})
        self.arcs = _Arcs(2 * width) if parses else None

    def forward(self, features: Tensor) -> dict[str, Tensor]:
        if self.training:
            # The first two features name the word. Hiding both teaches what to do with an unknown one.
            hidden = torch.rand(features.shape) < 0.16 * self.dropout.p
            hidden[..., :2] |= torch.rand(*features.shape[:2], 1) < 0.4 * self.dropout.p
            features = features.masked_fill(hidden, UNKNOWN)
        states = self.dropout(self.lstm(self.dropout(3 * self.embedding(features).sum(dim=2)))[0])
        scores = {name: classify(states) for name, classify in self.classifiers.items()}
        return scores | self.arcs(states) if self.arcs else scores


class _Arcs(nn.Module):
    def __init__(self, width: int, size: int = 128) -> None:
        super().__init__()
        self.dependent = nn.Sequential(nn.Linear(width, size), nn.LeakyReLU(0.1), nn.Linear(size, size))
        self.head = nn.Sequential(nn.Linear(width, size), nn.LeakyReLU(0.1))
        self.distance = nn.Linear(width, 2 * _FARTHEST + 1)
        self.root = nn.Linear(width, 1)

    def forward(self, states: Tensor) -> dict[str, Tensor]:
        places = torch.arange(states.shape[1])
        distances = (places[None] - places[:, None]).clamp(-_FARTHEST, _FARTHEST) + _FARTHEST
        nearness = self.distance(states).gather(2, distances.expand(states.shape[0], -1, -1))
        affinity = self.dependent(states) @ self.head(states).transpose(1, 2)
        return {"arcs": affinity + nearness, "root": self.root(states)}


def common_features(rows: Iterable[Iterable[str]], least: int, most: int) -> dict[str, int]:
    """The row of the embedding for each of the `most` commonest features seen at least `least` times."""
    counts = Counter(feature for row in rows for feature in row)
    kept = [feature for feature, count in counts.most_common(most) if count >= least]
    return {feature: row for row, feature in enumerate(kept, start=UNKNOWN + 1)}


def train_tagger(rounds: Sequence[Sequence[Example]], recipe: Recipe, checkpoint: Path, target: Path) -> None:
    """Train and export. Each epoch takes the next of `rounds`, which are differently disturbed copies."""
    torch.manual_seed(0)
    vocabulary = common_features((row for example in rounds[0] for row in example.features), 2, 24_000)
    examples = [example for one in rounds for example in one]
    labels = {
        name: sorted({label for example in examples for label in example.labels[name] if label})
        for name in examples[0].labels
    }
    model = Tagger(len(vocabulary), labels, recipe, parses=bool(examples[0].heads))
    optimiser = torch.optim.AdamW(model.parameters(), betas=(0.9, 0.98), weight_decay=0.03, fused=True)
    first_epoch = 0
    if checkpoint.exists():
        first_epoch, weights, moments = torch.load(checkpoint)
        model.load_state_dict(weights)
        optimiser.load_state_dict(moments)

    tables = [_tabulate(one, vocabulary, labels) for one in rounds]
    for epoch in range(first_epoch, recipe.epochs):
        batches = _batches(tables[epoch % len(tables)], recipe.batch_examples, random.Random(epoch))
        total = 0.0
        for step, batch in enumerate(batches):
            progress = (epoch + step / len(batches)) / recipe.epochs
            optimiser.param_groups[0]["lr"] = 5e-3 * min(0.05 + progress * 30, 1, 1.5 * (1 - progress))
            loss = _loss(model, batch, recipe.emphasis)
            optimiser.zero_grad()
            loss.backward()
            nn.utils.clip_grad_norm_(model.parameters(), 2.0)
            optimiser.step()
            total += loss.item()
        print(f"epoch {epoch + 1}: loss {total / len(batches):.3f}, {time.process_time():.0f} s", flush=True)
        checkpoint.parent.mkdir(parents=True, exist_ok=True)
        torch.save((epoch + 1, model.state_dict(), optimiser.state_dict()), checkpoint)
    export(model, len(examples[0].features[0]), vocabulary, labels, target)


def export(
    model: nn.Module, columns: int, vocabulary: Iterable[str], labels: Mapping[str, list[str]], target: Path
) -> None:
    """Write 8-bit ONNX, with the names that `Network` reads from its metadata."""
    sample = torch.ones(1, 5, columns, dtype=torch.long)
    outputs = list(model.eval()(sample))
    with tempfile.TemporaryDirectory() as folder:
        exact = Path(folder) / "exact.onnx"
        torch.onnx.export(
            model,
            (sample,),
            exact,
            input_names=["features"],
            output_names=outputs,
            dynamic_axes={"features": {1: "words"}},
            dynamo=False,
        )
        # Seven bits of weight, because x86 without VNNI overflows on eight.
        quantize_dynamic(
            exact,
            target,
            op_types_to_quantize=["Gather", "LSTM"],
            weight_type=QuantType.QInt8,
            per_channel=True,
            reduce_range=True,
        )
    graph = onnx.load(target)
    onnx.helper.set_model_props(graph, {"features": "\n".join(vocabulary), "labels": json.dumps(labels)})
    onnx.save(graph, target)


def _tabulate(
    examples: Sequence[Example], vocabulary: Mapping[str, int], labels: Mapping[str, list[str]]
) -> list[dict[str, Tensor]]:
    """One table of tensors for each length of sentence, so that nothing is padded."""
    numbers = {name: {label: index for index, label in enumerate(labels[name])} for name in labels}
    tables: dict[int, dict[str, list]] = defaultdict(lambda: defaultdict(list))
    for example in examples:
        table = tables[len(example.features)]
        table["features"].append(
            [[vocabulary.get(name, UNKNOWN) for name in row] for row in example.features]
        )
        for name, values in example.labels.items():
            table[name].append([numbers[name].get(value, IGNORED) for value in values])
        if example.heads:
            table["arcs"].append(example.heads)
    return [{name: torch.tensor(rows) for name, rows in table.items()} for table in tables.values()]


def _batches(tables: list[dict[str, Tensor]], most: int, rng: random.Random) -> list[dict[str, Tensor]]:
    batches = []
    for table in tables:
        count, length = table["features"].shape[:2]
        parts = max(1, round(count * length / _BATCH_WORDS), count // most)
        for rows in torch.randperm(count).chunk(parts):
            batches.append({name: column[rows] for name, column in table.items()})
    rng.shuffle(batches)
    return batches


def _loss(model: Tagger, batch: Mapping[str, Tensor], emphasis: Mapping[str, float]) -> Tensor:
    with torch.autocast("cpu", torch.bfloat16):
        scores = model.train()(batch["features"])
    if "arcs" in scores:
        scores["arcs"] = torch.cat([scores["arcs"], scores.pop("root")], dim=2)
    total = torch.zeros(())
    for name, table in scores.items():
        loss = nn.functional.cross_entropy(
            table.float().flatten(0, 1), batch[name].flatten(), reduction="sum"
        )
        total = total + emphasis.get(name, 1.0) * loss
    return total / _BATCH_WORDS
