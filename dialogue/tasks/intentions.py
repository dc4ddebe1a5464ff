"""What an utterance says about the dialogue itself: yes, no, "that's all", or a slot to change."""

import re
from functools import cache

from tsuyaku.dialogue.events import Command
from tsuyaku.dialogue.planning.belief import Belief
from tsuyaku.dialogue.replies import listen_for_reply, read_reply
from tsuyaku.dialogue.tasks.events import Intention
from tsuyaku.dialogue.tasks.lexicon import Lexicon
from tsuyaku.dialogue.tasks.reading import Reader, Reading
from tsuyaku.dialogue.tasks.spotting import covers
from tsuyaku.dialogue.tasks.stock import small_words
from tsuyaku.dialogue.tasks.task import Task
from tsuyaku.models.recognition import Recognition
from tsuyaku.models.text.language import Language
from tsuyaku.models.text.sounds import sound_of
from tsuyaku.models.text.words import split_words

_YES_OR_NO: tuple[Command, ...] = ("yes", "no")
_CLAUSE_END = re.compile(r"[,.!、。！] *")
_LONGEST_SET_PHRASE = 60  # Characters.
_LONGEST_NAMING = 7  # Words.


def set_phrase(text: str, language: Language) -> Intention | None:
    """When the whole utterance is one. A bare number is left to be a value."""
    if len(text) > _LONGEST_SET_PHRASE:
        return None
    reply = read_reply(text, language)
    return reply if isinstance(reply, str) else _set_phrases(language).get(sound_of(text, language))


def garbled_answer(recognition: Recognition, reader: Reader) -> Intention | None:
    """A yes or no that was misspelt, as words of one syllable often are."""
    if reader.spotter(recognition.language).parse(recognition.text).spotted:
        return None
    heard = listen_for_reply(recognition, _YES_OR_NO)
    return heard if isinstance(heard, str) else None


def answer_in(text: str, reading: Reading) -> Intention | None:
    """The yes or no that opens a longer answer. "Yes, but..." is no yes."""
    opening, *rest = [each for each in _CLAUSE_END.split(text) if each] or [""]
    first = set_phrase(opening, reading.language)
    if first != "yes":
        return "no" if first == "no" else None
    filling = reading.filling
    only_repeats = reading.only_values and filling.values and not (filling.refused or filling.unused)
    is_polite = all(set_phrase(each, reading.language) in ("yes", "closing") for each in rest)
    return "yes" if is_polite or only_repeats else None


def with_its_comma(reading: Reading, task: Task, belief: Belief) -> str | None:
    """After "Large?", the transcript "no small" is a correction: nobody refuses what was not offered."""
    first, _, rest = reading.text.partition(" ")
    if (
        len(reading.filling.refused) != 1
        or not first.isalpha()
        or set_phrase(first, reading.language) != "no"
    ):
        return None
    [(slot, value)] = reading.filling.refused
    if slot not in belief.held or covers(task.slots[slot], value, belief.held[slot].value, reading.language):
        return None
    return f"{first}, {rest}"


def slot_named(reading: Reading, task: Task, belief: Belief) -> str | None:
    """The slot that "the size" or 「サイズを変えたい」 asks to give again.

    Milk may be both a slot and one of its values. It is the slot only in answer to "What should I change?".
    """
    language, filling = reading.language, reading.filling
    words = split_words(reading.text, language)
    if len(words) > _LONGEST_NAMING or filling.refused or filling.out_of_range or filling.unused:
        return None
    names = {slot: task.slots[slot].entry.name[language] for slot in belief.held if slot in task.slots}
    for slot, value in filling.values.items():
        if not belief.disputed or task.slots[slot].write(value, language) != names.get(slot):
            return None
    last_words = [(name.split()[-1], slot) for slot, name in names.items() if belief.disputed]
    found = Lexicon([*((name, slot) for slot, name in names.items()), *last_words], language).find(words)
    return found[0].meanings[0] if len(found) == 1 and len(found[0].meanings) == 1 else None


@cache
def _set_phrases(language: Language) -> dict[str, Intention]:
    words = small_words(language)
    groups: dict[Intention, tuple[str, ...]] = {
        "nothing": words.nothing,
        "closing": words.closing,
        "staff": words.staff,
    }
    return {sound_of(text, language): intention for intention, texts in groups.items() for text in texts}
