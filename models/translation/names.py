"""Finding the names of people and places, which are carried over and never translated."""

import re
from collections.abc import Iterator, Sequence

from tsuyaku.models.text.words import Word
from tsuyaku.models.translation.lexicon import Lexicon, Name
from tsuyaku.models.translation.placeholders import Term, singulars
from tsuyaku.models.translation.rulebook import read_rules
from tsuyaku.models.translation.transliteration import romanise, to_kana
from tsuyaku.models.translation.word_classes import GRAMMAR, LONGEST_COMPOUND, compounds

TITLES: list[str] = read_rules("words")["titles"].split()
_HONORIFICS = frozenset(read_rules("words")["honorifics"].split())
_NEVER_NAMES = GRAMMAR.union(TITLES) - {"may", "will"}
_PLACE_IN_JAPANESE: dict[str, str] = {en.lower(): ja for en, ja in read_rules("words")["places"].items()}
_PLACE_IN_ENGLISH: dict[str, str] = {ja: en for en, ja in read_rules("words")["places"].items()}

_KANA = re.compile("[ぁ-ゖァ-ヺー・]+")
_KATAKANA = re.compile("[ァ-ヺー]{2,}")
_NAMED_AFTER = re.compile("と(?:申|もう)します|と(?:言|い)います|という名前|の名前で|名義")
_NAMED_BEFORE = re.compile("(?:名前は|名字は|苗字は|担当の|^私は?|^)、?$")
_LATIN_WORD = re.compile(r"[A-Za-zÀ-ɏ]+(?:(?:-|'(?!(?:s|m|d|t|ll|re|ve)\b))[A-Za-zÀ-ɏ]+)*")
_TITLE_BEFORE = re.compile(rf"\b(?:{'|'.join(TITLES)})\.? $", re.IGNORECASE)
_INTRODUCTION = re.compile(r"\b(?:name(?: is|'s| of)?|surname is|i'm|i am|this is|under),? $", re.IGNORECASE)
_CERTAIN_INTRODUCTION = re.compile(
    r"(?:\b(?:my|last|first|family) name(?: is|'s)|under the name) $", re.IGNORECASE
)
_GOING_TO = re.compile(r"\b(?:to|in|at|from|near|for|visit)(?: the)? $", re.IGNORECASE)


def japanese_names(text: str, words: Sequence[Word], lexicon: Lexicon) -> Iterator[Term]:
    """A name's honorific goes with it, because English would need a guess between Mr. and Ms."""
    index = 0
    while index < len(words):
        found = _japanese_person(text, words, index, lexicon) or _japanese_place(words, index, lexicon)
        if found is None:
            index += 1
            continue
        end, name, guessed = found
        start, stop = words[index].start, words[end - 1].end
        yield Term(start, stop, name.kind, text[start:stop], name.translation, guessed=guessed)
        index = end


def _japanese_person(
    text: str, words: Sequence[Word], start: int, lexicon: Lexicon
) -> tuple[int, Name, bool] | None:
    if start and words[start - 1].tags[0] == "接頭辞":
        return None
    end = start
    while end < len(words) and _may_name_person(words[end], lexicon, first=end == start):
        end += 2 if words[end + 1 : end + 2] and words[end + 1].surface == "・" else 1
    parts = [word for word in words[start:end] if word.surface != "・"]
    if not parts:
        return None
    end = words.index(parts[-1]) + 1
    honoured = end < len(words) and words[end].surface in _HONORIFICS
    after, before = text[parts[-1].end :], text[: parts[0].start]
    tagged = all("人名" in word.tags for word in parts)
    introduced = _NAMED_AFTER.match(after) or (
        (tagged or before) and _NAMED_BEFORE.search(before) and after.startswith(("です", "でござ"))
    )
    ordinary = len(parts) == 1 and lexicon.is_common(parts[0].surface, "ja")
    if not (honoured or introduced) and (ordinary or not tagged or _japanese_place(words, start, lexicon)):
        return None
    spelled = [_spell(word, lexicon) for word in parts]
    name = Name(" ".join(spelling for spelling, _ in spelled), "name")
    return end + honoured, name, any(guessed for _, guessed in spelled)


def _may_name_person(word: Word, lexicon: Lexicon, *, first: bool) -> bool:
    if word.tags[0] != "名詞" or "国" in word.tags or word.surface.isascii():
        return False
    if "人名" in word.tags or (first and "固有名詞" in word.tags):
        return True
    if _KATAKANA.fullmatch(word.surface) and lexicon.usage(word.lemma, "ja") is None:
        return True
    return first and lexicon.name(word.surface, "ja") is not None


def _japanese_place(words: Sequence[Word], start: int, lexicon: Lexicon) -> tuple[int, Name, bool] | None:
    found = None
    for end, text in compounds(words, start, "ja"):
        name = lexicon.name(text, "ja")
        if name and name.kind == "place" and not lexicon.is_common(text, "ja"):
            found = end, name.translation, False
            break
    word = words[start]
    if found is None and "固有名詞" in word.tags and "国" not in word.tags and not word.surface.isascii():
        suffixed = start + 1 < len(words) and words[start + 1].surface in _PLACE_IN_ENGLISH
        if suffixed or ("地名" in word.tags and not lexicon.is_common(word.surface, "ja")):
            found = start + 1, *_spell(word, lexicon)
    if found is None:
        return None
    end, english, guessed = found
    if end < len(words) and words[end].surface in _PLACE_IN_ENGLISH:
        end, english = end + 1, f"{english} {_PLACE_IN_ENGLISH[words[end].surface]}"
    return end, Name(english, "place"), guessed


def _spell(word: Word, lexicon: Lexicon) -> tuple[str, bool]:
    """A name in Latin letters, and whether that is a guess: no rule gets "Smith" from スミス."""
    if name := lexicon.name(word.surface, "ja"):
        return name.translation, False
    if not _KANA.fullmatch(word.reading):
        return word.surface, True
    return romanise(word.reading), _KATAKANA.fullmatch(word.surface) is not None


def english_names(text: str, lexicon: Lexicon) -> Iterator[Term]:
    """Capitals help where the recogniser gave them, but a listed name is found without."""
    words = list(_LATIN_WORD.finditer(text))
    index = 0
    while index < len(words):
        start = words[index].start()
        parts: list[Name] = []
        guessed = False
        while index < len(words) and (
            not parts or text[words[index - 1].end() : words[index].start()] == " "
        ):
            if parts and words[index][0].lower() in _PLACE_IN_JAPANESE:
                suffixed = (
                    "".join(part.translation for part in parts) + _PLACE_IN_JAPANESE[words[index][0].lower()]
                )
                parts, index = [Name(suffixed, "place")], index + 1
                break
            found = _english_part(text, words, index, lexicon, continues=bool(parts))
            if found is None or (parts and found[1].kind == "place" and parts[-1].kind == "place"):
                break
            index, part, part_guessed = found
            parts.append(part)
            guessed |= part_guessed
        if not parts:
            index += 1
            continue
        end = words[index - 1].end()
        japanese = "・".join(part.translation for part in parts)
        yield Term(start, end, parts[-1].kind, text[start:end], japanese, guessed=guessed)


def _english_part(
    text: str, words: Sequence[re.Match[str]], index: int, lexicon: Lexicon, *, continues: bool
) -> tuple[int, Name, bool] | None:
    """The listed name or unknown word at `words[index]`: its end, its Japanese, and if that is a guess."""
    word, before = words[index][0], text[: words[index].start()]
    lower = word.lower()
    if lower in _NEVER_NAMES or len(word) == 1 or text.startswith("'t", words[index].end()):
        return None
    for end in range(min(index + LONGEST_COMPOUND, len(words)), index + 1, -1):
        if name := lexicon.name(text[words[index].start() : words[end - 1].end()].lower(), "en"):
            return end, name, False
    listed = lexicon.name(lower, "en")
    capitalised = word[0].isupper() and not word.isupper()
    titled = _TITLE_BEFORE.search(before) is not None and (capitalised or not before.endswith("miss "))
    certain = titled or _CERTAIN_INTRODUCTION.search(before) is not None
    if all(lexicon.is_common(part, "en") for part in lower.split("-")):
        hinted = continues or _INTRODUCTION.search(before) is not None
        if not ((certain and (capitalised or listed)) or (hinted and capitalised and listed)):
            return None
    elif listed:
        if not (certain or capitalised or len(word) > 3):
            return None
    elif not certain and (not capitalised or any(lexicon.is_common(form, "en") for form in singulars(lower))):
        return None
    if listed and not (certain and listed.kind == "place"):
        return index + 1, listed, False
    kind = "place" if not certain and _GOING_TO.search(before) else "name"
    return index + 1, Name(to_kana(word), kind), not certain
