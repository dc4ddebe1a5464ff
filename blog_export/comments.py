"""What the robot says about an entry."""

import re

from tsuyaku.blog_export.entry import Comment, Entry, spacing
from tsuyaku.blog_export.keywords import occurs_in
from tsuyaku.blog_export.tunes import tune_reason
from tsuyaku.blog_export.wording import wording
from tsuyaku.models.mood import read_mood
from tsuyaku.models.mood.sentences import split_sentences
from tsuyaku.models.mood.word_lists import items

_DETERMINER = re.compile(r"\b(?:(my|our)|the|an?|his|her|their|this|that)\s+(?:[a-z-]+\s+)?$", re.IGNORECASE)


def comment_on(entry: Entry, song: str | None = None, shared: str | None = None) -> Comment:
    """`song` names the venue's song, if one was chosen. `shared` is a keyword of an earlier entry too.

    Wordings take turns by the entry's number, so neighbours differ and an edit does not reshuffle them.
    """
    words = wording("comments")[entry.language]
    lines = words[entry.mood if entry.mood_sure else "unsure"]

    def pick(line: str, **slots: str) -> str:
        choices = items(line)
        return choices[entry.id % len(choices)].format(**slots)

    topic = _topic(entry)
    opening = pick(lines["about"], topic=_in_speech(topic, entry)) if topic else pick(lines["plain"])
    return Comment(
        sympathy=opening + spacing(entry.language) + pick(lines["closing"]),
        gesture=wording("comments")["gestures"][entry.mood],
        tune_reason=pick(words["song"], name=song) if song else tune_reason(entry.mood, entry.language),
        recall=pick(words["recall"], topic=_in_speech(shared, entry)) if shared else "",
    )


def _topic(entry: Entry) -> str | None:
    """The keyword that the feeling is about: in "Kyoto was lovely. I lost my wallet", the wallet."""
    if entry.mood != "normal":
        sentences = split_sentences(entry.whole_text)
        for keyword in entry.keywords:
            about = (sentence for sentence in sentences if occurs_in(keyword, sentence))
            if any(read_mood(sentence, entry.language).mood == entry.mood for sentence in about):
                return keyword
    return next(iter(entry.keywords), None)


def _in_speech(keyword: str, entry: Entry) -> str:
    """The author's "my wallet" is the robot's "your wallet"."""
    found = occurs_in(keyword, entry.whole_text)
    if entry.language == "ja" or not found:
        return keyword
    before = entry.whole_text[: found.start()]
    determiner = _DETERMINER.search(before)
    if keyword[0].isupper():
        return f"the {keyword}" if before.lower().endswith("the ") else keyword
    return f"{'your' if determiner and determiner[1] else 'the'} {keyword}"
