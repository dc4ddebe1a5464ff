"""The sets that no weights learn from."""

from pathlib import Path

from training.translation.corpora import PUBLIC, Pair, SentenceSet, read_desk, read_public
from training.translation.phrases import Phrases


def written_pairs(data: Path) -> dict[str, list[Pair]]:
    """The training pairs as they were written, before any are generated from them."""
    public = [pair for name in PUBLIC for pair in read_public(data, name)]
    return {"public": public, "desk": read_desk("train"), "phrasebook": Phrases().fixed()}


def held_out_sets(data: Path, written: dict[str, list[Pair]]) -> dict[str, list[Pair]]:
    """Each set, less the pairs with a side that training also has.

    It is the test that gives way, since a translator must not go without "Thank you" for a test's sake.
    """
    trained = SentenceSet(pair for pairs in written.values() for pair in pairs)
    sets = {name: read_public(data, name) for name in ("tatoeba/dev", "tatoeba/test", "bsd/dev")}
    sets |= {"desk/calibration": read_desk("calibration"), "desk/test": read_desk("test")}
    return {name: trained.without(pairs) for name, pairs in sets.items()}
