"""A venue's own phrases and glossary, to and from the files that spreadsheets and translators use."""

from tsuyaku.dialogue.phrasebook.exchange.files import read_rows, write_rows
from tsuyaku.dialogue.phrasebook.exchange.rows import Row

__all__ = ["Row", "read_rows", "write_rows"]
