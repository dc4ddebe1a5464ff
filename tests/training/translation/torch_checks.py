"""Checks that need PyTorch. pytest collects them only by name, in the training environment:

pytest --noconftest tests/training/translation/torch_checks.py
"""

import numpy as np
import pytest
import torch

from training.translation import vocabulary
from training.translation.batches import Example, write_examples
from training.translation.run import export_checkpoint
from training.translation.shape import Shape
from training.translation.trainer import Trainer
from tsuyaku.models.translation.marian import Marian

PAIRS = [("駅はどこ", "where is the station"), ("水をください", "water please"), ("ここです", "it is here")]
TINY = Shape(pieces=0, width=32, heads=2, hidden=32, encoders=1, decoders=2)


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "pieces.spm").write_bytes(vocabulary.learn(side for pair in PAIRS for side in pair))
    write_examples(tmp_path / "ja-en.train.tsv", [Example(2, en, (ja,)) for ja, en in PAIRS])
    return tmp_path


def trainer(folder):
    return Trainer(folder, "ja-en", seed=0, shape=TINY)


def test_a_resumed_run_ends_with_the_same_weights(folder):
    straight = trainer(folder)
    straight.hold(folder / "straight.pt", 6)
    trainer(folder).hold(folder / "resumed.pt", 3)
    resumed = trainer(folder)
    resumed.hold(folder / "resumed.pt", 6)
    torch.testing.assert_close(resumed.network.state_dict(), straight.network.state_dict(), rtol=0, atol=0)


def test_a_decay_leaves_its_start_alone_and_a_new_piece_gets_a_row(folder):
    trainer(folder).hold(folder / "held.pt", 2)
    held = (folder / "held.pt").read_bytes()
    (folder / "pieces.spm").write_bytes(
        vocabulary.extend((folder / "pieces.spm").read_bytes(), ["<new>"], "")
    )
    trainer(folder).decay(folder / "held.pt", folder / "decayed.pt", 2)
    before, after = torch.load(folder / "held.pt"), torch.load(folder / "decayed.pt")
    assert (folder / "held.pt").read_bytes() == held
    assert after["progress"]["steps"] == 4
    assert len(after["weights"]["bias"]) == len(before["weights"]["bias"]) + 1


def test_the_export_scores_as_the_network_does(folder):
    trained = trainer(folder)
    trained.hold(folder / "held.pt", 40)
    export_checkpoint(folder / "held.pt", folder / "onnx")
    model = Marian(folder / "onnx")
    ja, en = PAIRS[0]
    source, target = (torch.tensor([[*model.source.encode(text), vocabulary.EOS]]) for text in (ja, en))
    with torch.no_grad():
        logits = (
            trained.network(source, target)[0] @ trained.network.embedding.weight.T + trained.network.bias
        )
    expected = logits[:, trained.written].log_softmax(-1).gather(1, trained.labels[target].T)[:, 0]
    np.testing.assert_allclose(
        model.score([model.source.encode(ja)], model.target.encode(en))[0], expected, atol=0.1
    )
