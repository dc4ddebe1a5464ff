"""What a message leaves out, for the robot to ask about."""

import re
from collections.abc import Sequence

from tsuyaku.blog_export.entry import Topic
from tsuyaku.blog_export.keywords import Mention
from tsuyaku.blog_export.wording import listed, wording
from tsuyaku.models.mood import UNHAPPY, read_mood
from tsuyaku.models.mood.word_lists import any_of, grammar
from tsuyaku.models.text.language import Language

_BEST = re.compile(
    r"\b(?:best|favou?rite|highlight|most of all)\b|一番|いちばん|最高|特に|とくに", re.IGNORECASE
)


def missing_topics(text: str, mentions: Sequence[Mention], language: Language) -> list[Topic]:
    """Most wanted first. Nobody is quizzed on a loss, or asked for the best part of a bad day."""
    reading = read_mood(text, language)
    if reading.mood == "sorrow":
        return []
    company = any_of(listed(language, "company") | grammar(language, "people"))
    with_someone = company if language == "ja" else rf"(?i:\b{company}\b)|\bwith [A-Z]"
    is_good_day = reading.sure and reading.mood not in (*UNHAPPY, "relief")
    wanted: dict[Topic, bool] = {
        "where": not any(mention.is_place for mention in mentions),
        "who": not re.search(with_someone, text),
        "best": is_good_day and not _BEST.search(text),
    }
    return [topic for topic in wanted if wanted[topic]]


def question(topic: Topic, language: Language) -> str:
    return str(wording("labels")[language]["questions"][topic])
