"""How well moods were read."""

from collections.abc import Sequence

from sklearn.metrics import f1_score

from tsuyaku.models.mood import HAPPY, Mood

BAD_NEWS = ("sorrow", "anger", "fear")


def describe(expected: Sequence[Mood], found: Sequence[Mood]) -> str:
    """Macro F1 is over the moods that the corpus has."""
    pairs = list(zip(expected, found, strict=True))
    accuracy = sum(wanted == given for wanted, given in pairs) / len(pairs)
    macro = f1_score(expected, found, labels=sorted(set(expected)), average="macro", zero_division=0)
    at_bad_news = [given in HAPPY for wanted, given in pairs if wanted in BAD_NEWS]
    cheerful = f"{sum(at_bad_news) / len(at_bad_news):.1%} ({sum(at_bad_news)}/{len(at_bad_news)})"
    return f"accuracy {accuracy:.1%}  macro F1 {macro:.3f}  happy at bad news {cheerful}"
