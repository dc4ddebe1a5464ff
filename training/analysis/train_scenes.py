"""Train the linear classifier that gives each turn's evidence for the scenes.

It learns from single turns and also through the tracker's own filter, which teaches it to say nothing where a
turn says nothing and to speak up where the subject changes.
"""

import random
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import torch
from torch import Tensor, nn

from training.analysis import desk
from training.analysis.dialogues import Dialogue, Sentence, Turn, read_jmultiwoz, read_sgd
from training.analysis.networks import common_features, export
from training.analysis.options import read_options
from tsuyaku.models.analysis.network import UNKNOWN
from tsuyaku.models.analysis.scenes import CHANGE, GENERAL, REMEMBERED_TURNS, SCENES, terms
from tsuyaku.models.analysis.tokens import read_tokens
from tsuyaku.models.text.language import Language

EPOCHS = 5
_PUBLIC_DIALOGUES = 1500  # More would drown the desk's own sentences.
_BATCH_DIALOGUES = 32
_RATE = 0.05
_TERM_DROPOUT = 0.3
_ABSENT_SHARE = 0.01
_UNLABELLED = -1


@dataclass(frozen=True, slots=True)
class Sample:
    """A dialogue's terms and scenes, turn by turn.

    `prior` is how common each scene is in its corpus. It is added to the scores while learning, so that the
    weights hold only what the words say: "tomorrow" must not mean a hotel because hotels are common there.
    """

    rows: list[list[int]]
    scenes: list[int]
    prior: Tensor
    is_conversation: bool


class Evidence(nn.Module):
    def __init__(self, terms: int) -> None:
        super().__init__()
        self.weights = nn.Embedding(terms + 1, len(SCENES), padding_idx=UNKNOWN)
        nn.init.zeros_(self.weights.weight)

    def forward(self, features: Tensor) -> dict[str, Tensor]:
        """Long turns are damped, because their words repeat one another's evidence."""
        known = (features != UNKNOWN).sum(dim=(1, 2)).clamp(min=1)
        return {"scene": self.weights(features).sum(dim=(1, 2)) / known[:, None] ** 0.3}


def read_corpora(data: Path, language: Language, rng: random.Random) -> list[tuple[list[Dialogue], bool]]:
    """Each corpus, and whether its turns follow from one another."""
    lines = desk.phrasebook_lines(language, rng)
    turns = [Turn("visitor", (Sentence(line.text, "inform"),), line.scene) for line in lines]
    groups = len(turns) // 16  # Of unrelated turns, only so that batches are of like size.
    public = list((read_sgd if language == "en" else read_jmultiwoz)(data, "train"))
    return [
        ([turns[start::groups] for start in range(groups)] * 2, False),
        ([*desk.scripts(language, rng)] * 2, True),
        (rng.sample(public, _PUBLIC_DIALOGUES), True),
    ]


def make_samples(
    corpus: list[Dialogue], rows: Mapping[str, list[int]], is_conversation: bool
) -> list[Sample]:
    counts = Counter(turn.scene for dialogue in corpus for turn in dialogue)
    prior = torch.tensor([counts[scene] / counts.total() + _ABSENT_SHARE for scene in SCENES])
    return [
        Sample(
            [rows[turn.text] for turn in dialogue],
            [SCENES.index(turn.scene) if turn.scene else _UNLABELLED for turn in dialogue],
            prior / prior.sum(),
            is_conversation,
        )
        for dialogue in corpus
    ]


def loss_of(model: Evidence, samples: Sequence[Sample]) -> Tensor:
    length = max(len(sample.rows) for sample in samples)
    turns = [row for sample in samples for row in sample.rows + [[]] * (length - len(sample.rows))]
    width = max(map(len, turns))
    features = torch.tensor([turn + [UNKNOWN] * (width - len(turn)) for turn in turns])[..., None]
    features = features.masked_fill(torch.rand(features.shape) < _TERM_DROPOUT, UNKNOWN)
    scores = model(features)["scene"].view(len(samples), length, -1)
    scenes = torch.tensor([s.scenes + [_UNLABELLED] * (length - len(s.scenes)) for s in samples])
    prior = torch.stack([sample.prior for sample in samples])[:, None]

    # A general phrase is taught as no evidence at all: it leaves the prior as it was.
    targets = nn.functional.one_hot(scenes.clamp(min=0), len(SCENES)).float()
    targets = torch.where((scenes == SCENES.index(GENERAL))[..., None], prior, targets)
    alone = -(targets * (scores + prior.log()).log_softmax(dim=2)).sum(dim=2)

    likelihoods = nn.functional.pad(scores.softmax(dim=2), (0, 0, REMEMBERED_TURNS - 1, 0), value=1.0)
    belief = prior
    for step in range(REMEMBERED_TURNS):
        belief = likelihoods[:, step : step + length] * ((1 - CHANGE) * belief + CHANGE * prior)
        belief = belief / belief.sum(dim=2, keepdim=True)
    tracked = -(targets * (belief + 1e-9).log()).sum(dim=2)
    is_conversation = torch.tensor([sample.is_conversation for sample in samples])[:, None]
    return torch.where(is_conversation, (alone + tracked) / 2, alone)[scenes != _UNLABELLED].mean()


def main() -> None:
    options = read_options(__doc__)
    language, rng = options.language, random.Random(0)
    torch.manual_seed(0)
    corpora = read_corpora(options.data, language, rng)
    texts = [turn.text for corpus, _ in corpora for dialogue in corpus for turn in dialogue]
    terms_of = {text: terms(read_tokens(text, language), language) for text in dict.fromkeys(texts)}
    vocabulary = common_features((terms_of[text] for text in texts), 3, 40_000)
    rows = {text: [vocabulary[t] for t in found if t in vocabulary][:64] for text, found in terms_of.items()}
    samples = [sample for corpus, follows in corpora for sample in make_samples(corpus, rows, follows)]

    model = Evidence(len(vocabulary))
    optimiser = torch.optim.AdamW(model.parameters(), weight_decay=0.02, eps=1e-5, fused=True)
    epochs = options.epochs or EPOCHS
    for epoch in range(epochs):
        rng.shuffle(samples)
        for start in range(0, len(samples), _BATCH_DIALOGUES):
            optimiser.param_groups[0]["lr"] = _RATE * (1 - (epoch + start / len(samples)) / epochs)
            optimiser.zero_grad()
            loss_of(model, samples[start : start + _BATCH_DIALOGUES]).backward()
            optimiser.step()
    export(model, 1, vocabulary, {"scene": list(SCENES)}, options.out / f"scenes-{language}.onnx")


if __name__ == "__main__":
    main()
