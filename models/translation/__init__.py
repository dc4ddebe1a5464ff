"""Free translation that keeps numbers and names exact, and says how sure it is."""

from tsuyaku.models.translation.translator import TRUSTED, Translation, Translator

__all__ = ["TRUSTED", "Translation", "Translator"]
