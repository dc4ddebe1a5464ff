"""The SentencePiece vocabulary that both languages share.

It only ever grows at its end, so a checkpoint stays valid when richer data brings new characters.
"""

import io
from collections.abc import Iterable

import sentencepiece
from sentencepiece import sentencepiece_model_pb2

EOS, UNK, PAD = 0, 1, 2
SIZE = 10_000

_Piece = sentencepiece_model_pb2.ModelProto.SentencePiece


def learn(sentences: Iterable[str]) -> bytes:
    model = io.BytesIO()
    sentencepiece.SentencePieceTrainer.train(
        sentence_iterator=iter(sentences),
        model_writer=model,
        vocab_size=SIZE,
        eos_id=EOS,
        unk_id=UNK,
        pad_id=PAD,
        bos_id=-1,
        split_digits=True,
        character_coverage=0.9999,
        hard_vocab_limit=False,
        num_threads=1,
        minloglevel=2,
    )
    return model.getvalue()


def extend(model: bytes, symbols: Iterable[str], characters: Iterable[str]) -> bytes:
    """`model` with the `symbols` (never split or merged) and `characters` that it lacks."""
    proto = sentencepiece_model_pb2.ModelProto.FromString(model)
    known = {piece.piece for piece in proto.pieces}
    rarest = min(piece.score for piece in proto.pieces)
    for symbol in symbols:
        if symbol not in known:
            proto.pieces.append(_Piece(piece=symbol, score=0, type=_Piece.USER_DEFINED))
    for character in sorted(set(characters) - known - {" "}):
        proto.pieces.append(_Piece(piece=character, score=rarest, type=_Piece.NORMAL))
    return proto.SerializeToString()
