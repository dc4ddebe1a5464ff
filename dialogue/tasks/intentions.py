"""What an utterance says about the dialogue itself: yes, no, "that's all", or a slot to change."""

import re
from functools import cache

from tsuyaku.dialogue.events import Command
from tsuyaku.dialogue.planning.belief import Belief
from tsuyaku.dialogue.replies import listen_for_reply, read_reply
from tsuyaku.dialogue.tasks.events import Intention
from tsuyaku.dialogue.tasks.lexicon import Lexicon
from tsuyaku.dialogue.tasks.reading import Reading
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


def answer_in(recognition: Recognition, reading: Reading) -> Intention | None:
    """The yes or no of a longer or garbled answer. "Yes, but..." is no yes."""
    language = recognition.language
    opening, *rest = [each for each in _CLAUSE_END.split(recognition.text) if each] or [""]
    first = set_phrase(opening, language)
    if first == "no":
        return "no"
    if first == "yes":
        agreeable = all(set_phrase(each, language) in ("yes", "closing") for each in rest)
        return "yes" if agreeable or (reading.only_values and not reading.filling.refused) else None
    if reading.in_scope or reading.filling.unused:
        return None
    heard = listen_for_reply(recognition, _YES_OR_NO)
    return heard if isinstance(heard, str) else None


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
