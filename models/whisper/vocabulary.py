"""Whisper's byte-pair vocabulary. A token's rank is its merge priority, so the list alone is enough."""

import json
import re
from collections.abc import Container, Iterable
from functools import lru_cache
from itertools import pairwise
from pathlib import Path

from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.text.language import Language

_PIECES = re.compile(r"'s|'t|'re|'ve|'m|'ll|'d| ?[^\W\d_]+| ?\d+| ?(?:[^\s\w]|_)+|\s+")
_ENGLISH_TOKEN = re.compile(r"[ -~¥£€é]+")
_JAPANESE_TOKEN = re.compile(r"[ -@¥\u3000-\u30ff\u3400-\u9fff\uff00-\uffef]+| ?[A-Za-z]{1,3}")


def _byte_alphabet() -> dict[str, int]:
    """The printable character that stands for each byte in the vocabulary file."""
    printable = [*range(33, 127), *range(161, 173), *range(174, 256)]
    rest = [byte for byte in range(256) if byte not in printable]
    return {chr(byte): byte for byte in printable} | {chr(256 + at): byte for at, byte in enumerate(rest)}


def read_token_names(folder: Path) -> list[str]:
    """The tokens of a faster-whisper folder, which lists them in one of two files."""
    if (folder / "vocabulary.txt").exists():
        return (folder / "vocabulary.txt").read_text(encoding="utf-8").removesuffix("\n").split("\n")
    if (folder / "vocabulary.json").exists():
        return list(json.loads((folder / "vocabulary.json").read_text(encoding="utf-8")))
    raise TsuyakuError(f"{folder} has neither vocabulary.txt nor vocabulary.json")


class Vocabulary:
    def __init__(self, names: list[str]) -> None:
        self.end = names.index("<|endoftext|>")
        self._control = {name.strip("<|>"): token for token, name in enumerate(names[self.end :], self.end)}
        if self._control.get("ja", 0) != 50266:
            raise TsuyakuError("this Whisper model knows English only; use a multilingual one")
        self.no_speech = self._control.get("nospeech") or self._control["nocaptions"]
        alphabet = _byte_alphabet()
        self.pieces = [bytes(alphabet[char] for char in name) for name in names[: self.end]]
        self._ranks = {piece: token for token, piece in enumerate(self.pieces)}
        self._encode_piece = lru_cache(maxsize=4096)(self._merge)

    def control(self, name: str) -> int:
        """A special token, such as "ja" or "transcribe"."""
        return self._control[name]

    def encode(self, text: str) -> list[int]:
        return [token for piece in _PIECES.findall(text) for token in self._encode_piece(piece)]

    def spell(self, text: str, allowed: Container[int]) -> list[int]:
        """Like `encode`, but byte by byte wherever the usual token is not allowed."""
        tokens = []
        for token in self.encode(text):
            tokens += [token] if token in allowed else [self._ranks[bytes([b])] for b in self.pieces[token]]
        return tokens

    def decode(self, tokens: Iterable[int]) -> str:
        return b"".join(self.pieces[token] for token in tokens).decode(errors="ignore")

    def tokens_of(self, language: Language) -> list[int]:
        """The tokens that text in this language can use. Single bytes are kept, so anything can be spelt."""
        script = _JAPANESE_TOKEN if language == "ja" else _ENGLISH_TOKEN

        def belongs(piece: bytes) -> bool:
            try:
                return len(piece) == 1 or script.fullmatch(piece.decode()) is not None
            except UnicodeDecodeError:  # Part of a character: rare kanji are spelt with these.
                return language == "ja"

        return [token for token, piece in enumerate(self.pieces) if belongs(piece)] + [self.end]

    def _merge(self, piece: str) -> tuple[int, ...]:
        parts = [bytes([byte]) for byte in piece.encode(errors="ignore")]
        while merges := [
            (self._ranks[left + right], at)
            for at, (left, right) in enumerate(pairwise(parts))
            if left + right in self._ranks
        ]:
            _, at = min(merges)
            parts[at : at + 2] = [parts[at] + parts[at + 1]]
        return tuple(self._ranks[part] for part in parts)
