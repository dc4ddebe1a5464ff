"""Turning a saved file's bytes into text."""

import codecs
import re

from tsuyaku.dialogue.phrasebook.exchange.rows import UnreadableError

# UTF-32's mark begins with UTF-16's, so it comes first.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_FULL_WIDTH_JAPANESE = re.compile("[ぁ-ヺ一-鿿]")
_KANA = re.compile("[ぁ-ヺ]")
_NEVER_TYPED = re.compile(
    "[\x80-\x9f\uf8f0-\uf8f3]"
)  # What Python's CP932 makes of bytes that have no meaning.


def decode(data: bytes) -> str:
    """UTF-8, UTF-16 or UTF-32 with or without a mark, and the Japanese encodings CP932 and EUC-JP.

    The text is known to be Japanese and English, which settles what a general detector has to guess.
    """
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return _strictly(data, encoding)
    if data.count(0) > len(data) / 20:
        # Every ASCII character has a zero byte in UTF-16, and its side gives the byte order.
        return _strictly(data, "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be")
    if b"\x1b$B" in data:
        return _strictly(data, "iso2022_jp")
    if (text := _attempt(data, "utf-8")) is not None:
        return text
    if _is_mostly_utf8(data):
        return _strictly(data, "utf-8")
    # EUC-JP often decodes as CP932 too, but into half-width katakana and rare kanji.
    readings = [text for encoding in ("cp932", "euc_jp") if (text := _attempt(data, encoding))]
    readings = [text for text in readings if not _NEVER_TYPED.search(text)]
    if not readings:
        _strictly(data, "cp932")
        raise UnreadableError("this is not Japanese or Unicode text; save it as UTF-8")
    return max(readings, key=lambda text: (len(_KANA.findall(text)), len(_FULL_WIDTH_JAPANESE.findall(text))))


def _is_mostly_utf8(data: bytes) -> bool:
    """A damaged UTF-8 file may be valid CP932, and would then be read as nonsense."""
    text = data.decode("utf-8", "replace")
    return len(_FULL_WIDTH_JAPANESE.findall(text)) > text.count("\ufffd")


def _attempt(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError:
        return None


def _strictly(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = error.object[: error.start].decode(encoding, "replace").count("\n") + 1
        raise UnreadableError(
            f"line {line}: damaged text, or an unknown encoding; save it as UTF-8"
        ) from None
