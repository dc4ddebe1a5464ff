"""The mood of a text's author, and who else is quoted in it. See docs/blog.md.

`read_mood("楽しくなかった").mood` is "sorrow".
"""

from tsuyaku.models.mood.moods import HAPPY, MOODS, UNHAPPY, Mood
from tsuyaku.models.mood.quotations import Quotation, find_quotations
from tsuyaku.models.mood.reader import MoodReading, read_mood

__all__ = ["HAPPY", "MOODS", "UNHAPPY", "Mood", "MoodReading", "Quotation", "find_quotations", "read_mood"]
