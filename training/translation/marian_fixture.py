"""Make the tests' stand-in for a user's model: a tiny random Marian, exported by optimum.

It needs an environment of its own, which docs/training-translation.md lists. PyTorch's outputs are recorded
beside the export, so the tests compare against PyTorch without installing it.

    python training/translation/marian_fixture.py tests/models/translation/optimum_export
"""

import io
import json
import shutil
import sys
import tempfile
from pathlib import Path

import sentencepiece
import torch
from optimum.exporters.onnx import main_export
from transformers import MarianConfig, MarianMTModel, MarianTokenizer

PAIRS = [
    ("駅はどこですか。", "Where is the station?"),
    ("朝食は7時からです。", "Breakfast starts at 7."),
    ("タオルをください。", "A towel, please."),
    ("XとYはこちらです。", "Here are X and Y."),
]
STEPS = 8
KEPT = (
    "config.json",
    "vocab.json",
    "source.spm",
    "target.spm",
    "encoder_model.onnx",
    "decoder_model_merged.onnx",
)


def main(folder: Path) -> None:
    torch.manual_seed(0)
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        tokeniser = _tokeniser(scratch)
        model = _model(len(tokeniser)).eval()
        tokeniser.save_pretrained(scratch / "torch")
        model.save_pretrained(scratch / "torch")
        main_export(str(scratch / "torch"), scratch / "onnx", task="text2text-generation-with-past")
        for kept in KEPT:
            shutil.copyfile(scratch / "onnx" / kept, folder / kept)
        records = [_record(model, tokeniser, *pair) for pair in PAIRS]
    (folder / "pytorch.json").write_text(json.dumps(records, ensure_ascii=False) + "\n", "utf-8")


def _tokeniser(folder: Path) -> MarianTokenizer:
    """As in published models: one list of ids for two SentencePiece models, with padding last."""
    pieces = set()
    for name, sentences in zip(("source.spm", "target.spm"), zip(*PAIRS, strict=True), strict=True):
        model = io.BytesIO()
        sentencepiece.SentencePieceTrainer.train(
            sentence_iterator=iter(sentences),
            model_writer=model,
            vocab_size=60,
            hard_vocab_limit=False,
            normalization_rule_name="identity",
        )
        (folder / name).write_bytes(model.getvalue())
        processor = sentencepiece.SentencePieceProcessor(model_proto=model.getvalue())
        pieces.update(processor.id_to_piece(list(range(3, len(processor)))))
    ids = {piece: number for number, piece in enumerate(["</s>", "<unk>", *sorted(pieces), "<pad>"])}
    (folder / "vocab.json").write_text(json.dumps(ids))
    return MarianTokenizer(*(str(folder / name) for name in ("source.spm", "target.spm", "vocab.json")))


def _model(pieces: int) -> MarianMTModel:
    halves = {"layers": 2, "attention_heads": 2, "ffn_dim": 16}
    config = MarianConfig(
        vocab_size=pieces,
        d_model=16,
        max_position_embeddings=64,
        activation_function="swish",
        scale_embedding=True,
        init_std=0.5,
        eos_token_id=0,
        pad_token_id=pieces - 1,
        decoder_start_token_id=pieces - 1,
        **{f"{half}_{name}": value for half in ("encoder", "decoder") for name, value in halves.items()},
    )
    return MarianMTModel(config)


@torch.no_grad()
def _record(model: MarianMTModel, tokeniser: MarianTokenizer, source: str, target: str) -> dict:
    batch = tokeniser(source, text_target=target, return_tensors="pt")
    forced = model(**batch).logits[0].log_softmax(-1).gather(1, batch.labels.T)[:, 0]
    del batch["labels"]
    greedy = model.generate(**batch, num_beams=1, max_new_tokens=STEPS, forced_eos_token_id=None)
    return {
        "source": source,
        "source_ids": batch.input_ids[0, :-1].tolist(),
        "target": target,
        "target_log_probabilities": [round(value, 5) for value in forced.tolist()],
        "greedy_ids": greedy[0, 1:].tolist(),
    }


if __name__ == "__main__":
    main(Path(sys.argv[1]))
