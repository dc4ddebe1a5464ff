"""A user's own model, as optimum exports it. `pytorch.json` holds what PyTorch made of the same weights."""

import json
import shutil
from pathlib import Path

import numpy as np
import pytest

from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.translation import Translator
from tsuyaku.models.translation.beam import search
from tsuyaku.models.translation.marian import Marian
from tsuyaku.models.translation.translator import BUNDLED

EXPORT = Path(__file__).parent / "optimum_export"
RECORDS = json.loads((EXPORT / "pytorch.json").read_text("utf-8"))


@pytest.fixture(scope="module")
def model():
    return Marian(EXPORT)


@pytest.fixture
def folder(tmp_path):
    return Path(shutil.copytree(EXPORT, tmp_path / "model"))


@pytest.mark.parametrize("record", RECORDS, ids=lambda record: record["target"])
class TestAgainstPyTorch:
    def test_the_source_gets_the_same_ids(self, model, record):
        assert model.source.encode(record["source"]) == record["source_ids"]

    def test_a_given_output_gets_the_same_scores_beside_a_longer_source(self, model, record):
        sources = [record["source_ids"], record["source_ids"] * 2]
        scores = model.score(sources, model.target.encode(record["target"]))
        np.testing.assert_allclose(scores[0], record["target_log_probabilities"], atol=1e-3)

    def test_cached_decoding_writes_the_same_pieces(self, model, record):
        decoding, pieces = model.begin(record["source_ids"], 1), [model.start]
        for _ in record["greedy_ids"]:
            pieces.append(int(decoding.step(pieces[-1:], [0]).argmax()))
        assert pieces[1:] == record["greedy_ids"]


def test_the_beam_keeps_each_row_with_its_own_cache(model):
    source = RECORDS[0]["source_ids"]
    for hypothesis in search(model, source, width=4):
        count = len(hypothesis.log_probabilities)
        expected = model.score([source], hypothesis.pieces)[0, :count]
        np.testing.assert_allclose(hypothesis.log_probabilities, expected, atol=1e-3)


def test_even_random_weights_never_loop(model):
    for record in RECORDS:
        for hypothesis in search(model, record["source_ids"], width=3):
            runs = list(zip(*(hypothesis.pieces[shift:] for shift in range(4)), strict=False))
            assert len(runs) == len(set(runs))
            assert len(hypothesis.pieces) <= 2 * len(record["source_ids"]) + 10


def test_required_pieces_come_once_and_forbidden_ones_never():
    model = Marian(BUNDLED / "ja-en")
    wanted, banned = model.target.ids["<3>"], model.target.ids["▁station"]
    found = search(model, model.source.encode("駅はどこですか。"), 4, [wanted], [banned])
    assert all(each.pieces.count(wanted) <= 1 and banned not in each.pieces for each in found)
    assert all(wanted in each.pieces for each in found if each.finished)


def test_a_users_model_is_used_and_its_nonsense_is_doubted(translator):
    translation = Translator({"ja": EXPORT}).translate("朝食は7時からです。", "ja")
    assert translation.text != translator.translate("朝食は7時からです。", "ja").text
    assert translation.confidence < 0.1
    assert translation.doubts


def test_a_model_with_no_placeholders_still_keeps_terms(tmp_path):
    """The bundled weights, less the tag that gives them away, stand in for a competent foreign model."""
    folder = Path(shutil.copytree(BUNDLED / "ja-en", tmp_path / "model"))
    ids = json.loads((folder / "vocab.json").read_bytes())
    del ids["<polite>"]
    (folder / "vocab.json").write_text(json.dumps(ids))
    translator = Translator({"ja": folder})
    assert "Tokyo" in translator.translate("東京に住んでいます。", "ja").text
    unlikely = translator.translate("料金は98万7654円です。", "ja")
    assert "987,654 yen" in unlikely.text or "incomplete" in unlikely.doubts


def test_graphs_may_be_quantised_and_in_a_subfolder(folder):
    (folder / "onnx").mkdir()
    for graph in folder.glob("*.onnx"):
        graph.rename(folder / "onnx" / f"{graph.stem}_quantized.onnx")
    assert search(Marian(folder), RECORDS[0]["source_ids"], 1)[0].pieces


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("source.spm", None, "has no source.spm"),
        ("decoder_model_merged.onnx", None, "has no decoder_model_merged.onnx"),
        ("config.json", b"{", "cannot be read as JSON"),
        ("config.json", b"{}", "not a Marian model's"),
        ("vocab.json", b"[]", "should hold a JSON object"),
        ("vocab.json", b"{}", "has no <unk>"),
        ("target.spm", b"text", "not a SentencePiece model"),
        ("encoder_model.onnx", b"text", "not a usable ONNX model"),
        ("decoder_model_merged.onnx", (EXPORT / "encoder_model.onnx").read_bytes(), "with-past"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_broken_folder_is_refused_with_its_cause(folder, name, content, message):
    (folder / name).unlink()
    if content is not None:
        (folder / name).write_bytes(content)
    with pytest.raises(TsuyakuError, match=message):
        Marian(folder)


def test_files_from_different_models_are_refused(folder):
    shutil.copyfile(BUNDLED / "ja-en" / "vocab.json", folder / "vocab.json")
    with pytest.raises(TsuyakuError, match="do not belong together"):
        Marian(folder)


def test_a_missing_folder_is_named(tmp_path):
    with pytest.raises(TsuyakuError, match="nowhere"):
        Translator({"en": tmp_path / "nowhere"})
