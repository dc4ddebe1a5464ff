"""A translation model in the Marian ONNX layout: the bundled ones, or a user's own."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
import sentencepiece
from numpy.typing import NDArray

from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.inference import Floats, log_softmax, open_session

_DECODER_INPUTS = {"input_ids", "encoder_hidden_states", "encoder_attention_mask", "use_cache_branch"}


class Marian:
    """One direction's vocabularies, encoder and decoder. It keeps nothing between calls."""

    def __init__(self, folder: Path) -> None:
        if not folder.is_dir():
            raise TsuyakuError(f"The translation model's folder {folder} does not exist.")
        config = _read_json(_find(folder, "config.json"))
        try:
            self.start, self.end = int(config["decoder_start_token_id"]), int(config["eos_token_id"])
            self.pad, heads = int(config["pad_token_id"]), int(config["decoder_attention_heads"])
            self.positions = int(config["max_position_embeddings"])
            self._empty_cache_shape = (heads, 0, int(config["d_model"]) // heads)
        except (KeyError, TypeError, ValueError, ZeroDivisionError) as error:
            raise TsuyakuError(f"{folder / 'config.json'} is not a Marian model's: {error}") from error
        self.source = Vocabulary(_find(folder, "source.spm"), _find(folder, "vocab.json"))
        self.target = Vocabulary(
            _find(folder, "target.spm"), _find(folder, "target_vocab.json", "vocab.json")
        )
        self._encoder = open_session(_find_graph(folder, "encoder_model"))
        self._decoder = open_session(_find_graph(folder, "decoder_model_merged"))
        inputs = {each.name for each in self._decoder.get_inputs()}
        if not inputs >= _DECODER_INPUTS:
            raise TsuyakuError(f"The decoder in {folder} was not exported as text2text-generation-with-past.")
        self._caches = sorted(name for name in inputs if name.startswith("past_key_values."))
        self._try_out(folder)

    def begin(self, source: Sequence[int], rows: int) -> "Decoding":
        """Encode `source`, ready to grow `rows` outputs side by side."""
        feed = self._encode([source])
        return Decoding(self._decoder, {name: value.repeat(rows, 0) for name, value in feed.items()})

    def score(self, sources: Sequence[Sequence[int]], target: Sequence[int]) -> Floats:
        """A row for each source: the log-probability of each piece of `target`, and of its end."""
        prefix = np.array([[self.start, *target]] * len(sources), dtype=np.int64)
        feed = {**self._encode(sources), "input_ids": prefix, "use_cache_branch": np.array([False])}
        (logits,) = self._decoder.run(["logits"], feed)
        wanted = (np.arange(len(target) + 1), [*target, self.end])
        return np.stack([log_softmax(row)[wanted] for row in logits])

    def _try_out(self, folder: Path) -> None:
        """A mismatch should show at start-up, and not in the middle of a conversation."""
        try:
            self.score([[max(self.source.ids.values())]], [max(self.target.ids.values())])
        except Exception as error:  # onnxruntime's errors share no narrower base.
            cause = str(error).splitlines()[0]
            raise TsuyakuError(f"The model files in {folder} do not belong together: {cause}") from error

    def _encode(self, sources: Sequence[Sequence[int]]) -> dict[str, NDArray[Any]]:
        """What the decoder's first step takes besides its own input."""
        ids = np.full((len(sources), max(map(len, sources)) + 1), self.pad, dtype=np.int64)
        mask = np.zeros_like(ids)
        for row, source in enumerate(sources):
            ids[row, : len(source) + 1] = [*source, self.end]
            mask[row, : len(source) + 1] = 1
        (states,) = self._encoder.run(["last_hidden_state"], {"input_ids": ids, "attention_mask": mask})
        empty = np.zeros((len(sources), *self._empty_cache_shape), dtype=np.float32)
        caches = dict.fromkeys(self._caches, empty)
        return {"encoder_hidden_states": states, "encoder_attention_mask": mask, **caches}


class Decoding:
    """The decoder's key-value cache for the outputs of one source."""

    def __init__(self, decoder: Any, feed: dict[str, NDArray[Any]]) -> None:
        self._decoder, self._feed = decoder, feed
        self._caches = [name for name in feed if name.startswith("past_key_values.")]
        self._own_caches = [name for name in self._caches if ".decoder." in name]
        self._begun = False

    def step(self, pieces: Sequence[int], parents: Sequence[int]) -> Floats:
        """Row i becomes row `parents[i]` followed by `pieces[i]`. Gives each row's next log-probabilities."""
        for name in self._own_caches:
            self._feed[name] = self._feed[name].take(parents, axis=0)
        self._feed["input_ids"] = np.array(pieces, dtype=np.int64)[:, None]
        self._feed["use_cache_branch"] = np.array([self._begun])
        # The source's keys and values come from the first step alone: later steps may return empty ones.
        renewed = self._own_caches if self._begun else self._caches
        outputs = [name.replace("past_key_values", "present") for name in renewed]
        logits, *caches = self._decoder.run(["logits", *outputs], self._feed)
        self._feed.update(zip(renewed, caches, strict=True))
        self._begun = True
        return log_softmax(logits[:, -1])


class Vocabulary:
    """SentencePiece cuts the text, but the ids are the JSON file's, which differ from its own."""

    def __init__(self, pieces: Path, ids: Path) -> None:
        try:
            self._pieces = sentencepiece.SentencePieceProcessor(model_proto=pieces.read_bytes())
        except (OSError, RuntimeError) as error:
            raise TsuyakuError(f"{pieces} is not a SentencePiece model.") from error
        self.ids: dict[str, int] = _read_json(ids)
        if "<unk>" not in self.ids:
            raise TsuyakuError(f"{ids} is not a Marian vocabulary: it has no <unk>.")
        self.unknown = self.ids["<unk>"]
        self._names = {number: piece for piece, number in self.ids.items()}

    def encode(self, text: str) -> list[int]:
        return [self.ids.get(piece, self.unknown) for piece in self._pieces.encode(text, out_type=str)]

    def decode(self, ids: Sequence[int]) -> str:
        return "".join(self._names.get(number, "") for number in ids).replace("▁", " ").strip()


def _find(folder: Path, *names: str) -> Path:
    for name in names:
        if (folder / name).is_file():
            return folder / name
    raise TsuyakuError(f"{folder} is not a Marian ONNX folder: it has no {names[-1]}.")


def _find_graph(folder: Path, stem: str) -> Path:
    """The 8-bit graph where there is one, as it is the faster and the smaller."""
    quantised, plain = f"{stem}_quantized.onnx", f"{stem}.onnx"
    return _find(folder, f"onnx/{quantised}", quantised, f"onnx/{plain}", plain)


def _read_json(path: Path) -> dict[str, Any]:
    try:
        content = json.loads(path.read_bytes())
    except (OSError, ValueError) as error:
        raise TsuyakuError(f"{path} cannot be read as JSON: {error}") from error
    if not isinstance(content, dict):
        raise TsuyakuError(f"{path} should hold a JSON object.")
    return content
