"""Respelling Japanese so that every numeral is in kanji or figures, and no space splits one.

Kana numerals are short enough to occur inside any word (ごめいわく, しようか), so one is taken only when it
has a counter and stands between things that can border a word.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from tsuyaku.models.text.quantities.japanese_numerals import NUMERAL
from tsuyaku.models.text.quantities.lexicon import COUNTERS, any_of, kinds_by_word, look_back
from tsuyaku.models.text.words import to_hiragana

_SOUNDS = {
    "〇": "ぜろ れい まる",
    "一": "いち いっ",
    "二": "に にー",
    "三": "さん",
    "四": "よん よ し",
    "五": "ご ごー",
    "六": "ろく ろっ",
    "七": "なな しち",
    "八": "はち はっ",
    "九": "きゅう きゅー く",
    "十": "じゅう じゅっ じっ",
    "百": "ひゃく ひゃっ びゃく びゃっ ぴゃく ぴゃっ",
    "千": "せん ぜん",
    "万": "まん",
    "億": "おく",
}
_KANJI = {sound: kanji for kanji, sounds in _SOUNDS.items() for sound in sounds.split()}
# These sounds of 4 and 9 go only with certain counters, and a doubled consonant needs one to follow.
_ONLY_BEFORE = {"し": "月", "よ": "時人年円", "く": "時月日"}
_NATIVE = {
    **{"ひとつ": "一つ", "ふたつ": "二つ", "みっつ": "三つ", "よっつ": "四つ", "いつつ": "五つ"},
    **{"むっつ": "六つ", "ななつ": "七つ", "やっつ": "八つ", "ここのつ": "九つ"},
    **{"ひとり": "一人", "ふたり": "二人", "ひとばん": "一晩", "ふたばん": "二晩", "はたち": "二十歳"},
    **{"ついたち": "一日", "ふつか": "二日", "みっか": "三日", "よっか": "四日", "むいか": "六日"},
    **{"ここのか": "九日", "とおか": "十日", "じゅうよっか": "十四日", "はつか": "二十日"},
    **{"にじゅうよっか": "二十四日", "いつか": "五日", "なのか": "七日", "ようか": "八日"},
}
_ALSO_GRAMMAR = {"いつか", "なのか", "ようか"}
_COUNTERS = {
    **{to_hiragana(word): word for word in [*kinds_by_word("ja_after"), "時", "月"] if not word.isascii()},
    **{kana: word for counter in COUNTERS.values() for kana, word in counter.ja_kana.items()},
    **{"じ": "時", "がつ": "月", "かい": "かい"},
}
del _COUNTERS["つ"], _COUNTERS["つめ"]

_SOUND = re.compile(any_of(_KANJI))
_BORDER = (
    "$|[^ぁ-ゖー]|[はがをにでとのもへかねよやだ]|まで|ほど|[くぐ]らい|ごろ|ずつ"
    "|おね|ください|し[かまた]|する|さま|まえ|すぎ|ご|さん|じゅ"
)
_WORD = re.compile(
    rf"(?P<native>{any_of(_NATIVE)})(?P<span>かん)?(?={_BORDER}|め)"
    rf"|(?P<numeral>{_SOUND.pattern}{{1,16}}?)(?P<counter>{any_of(_COUNTERS)})(?={_BORDER})"
)
_ALONE = re.compile(rf"(?:(?:いいえ|いえ|はい)、?)?({_SOUND.pattern}{{1,16}})(?:です)?[。.!?]?")
_OPENING = re.compile(
    "(?:^|[^ぁ-ゖ]|[はがをにでとのもへおゃ]|から|まで|あと|やく|ごぜん|ごご|あさ|よる|もう)$"
)
# に, ご and さん straight after a noun are a particle, a prefix and a title.
_CLEAR_OPENING = re.compile(
    "(?:^|[、。 時月前後朝夜約]|[はがをにでとの]|から|まで|あと|やく|ごぜん|ごご|あさ|よる)$"
)
_ORDINARY_WORDS = re.compile(
    "くじを|にじが|まんが|せんさい|ごかい|さんばし|さんこう|[にご]こ[のともにだ]|いっさい[^でのと]|よじ[登の]|ごばん|いっぱい|ごじょう|にばんせんじ"
)
_SPACE = re.compile(r"(?<=[^\x00-\x7f]) | (?=[^\x00-\x7f])")


@dataclass(frozen=True, slots=True)
class Respelt:
    """`text[i]` stands for the original's characters from `starts[i]` up to `ends[i]`."""

    text: str
    starts: Sequence[int]
    ends: Sequence[int]

    def replace(self, edits: Iterator[tuple[int, int, str]]) -> "Respelt":
        text, starts, ends = self.text, list(self.starts), list(self.ends)
        for start, end, new in reversed(list(edits)):
            text = text[:start] + new + text[end:]
            starts[start:end] = [self.starts[start]] * len(new)
            ends[start:end] = [self.ends[end - 1]] * len(new)
        return Respelt(text, starts, ends)


def respell(text: str) -> Respelt:
    respelt = Respelt(text, range(len(text)), range(1, len(text) + 1))
    if " " in text:
        respelt = respelt.replace((*space.span(), "") for space in _SPACE.finditer(text))
    return respelt.replace(_kana_numerals(respelt.text))


def _kana_numerals(text: str) -> Iterator[tuple[int, int, str]]:
    kana = to_hiragana(text)
    alone = _ALONE.fullmatch(kana)
    if alone and alone[1] != "れい" and (kanji := _to_kanji(alone[1], "")):
        yield *alone.span(1), kanji
        return
    position, previous_end = 0, -1
    while word := _WORD.search(kana, position):
        edits = _edits(word, text, follows_numeral=word.start() == previous_end)
        yield from edits
        position = word.end() if edits else word.start() + 1
        previous_end = word.end() if edits else previous_end


def _edits(word: re.Match[str], text: str, follows_numeral: bool) -> list[tuple[int, int, str]]:
    start = word.start()
    if _ORDINARY_WORDS.match(word.string, start) or not (
        follows_numeral or look_back(_OPENING, word.string, start)
    ):
        return []
    if _inside_katakana(text, start, word.end()):
        return []
    if native := word["native"]:
        is_day = follows_numeral or word["span"] or text[start - 1 : start] == "月"
        if native in _ALSO_GRAMMAR and not is_day and (native != "ようか" or start > 0):
            return []
        if native == "いつつ" and not look_back(_CLEAR_OPENING, text, start):  # 言いつつ
            return []
        return [(start, word.end(), _NATIVE[native] + ("間" if word["span"] else ""))]
    numeral, counter = word["numeral"], _COUNTERS[word["counter"]]
    if numeral.startswith(("に", "ご", "さん", "し", "く", "よ")) and not numeral.startswith(
        ("しち", "よん")
    ):
        if not (follows_numeral or look_back(_CLEAR_OPENING, text, start)):
            return []
        if len(numeral) == 1 and word["counter"] == counter != "かい" and start > 0:
            return []  # 「なのに人が」
    if re.match("[一-鿿]{2}", text[word.end() - 1 : word.end() + 1]) and len(numeral) == 1:
        return []  # ご本人, ご名義
    kanji = _to_kanji(numeral, counter)
    return [(*word.span("numeral"), kanji), (*word.span("counter"), counter)] if kanji else []


def _inside_katakana(text: str, start: int, end: int) -> bool:
    """モロッコ is not 六個."""
    edges = (text[max(0, start - 1) : start + 1], text[end - 1 : end + 1])
    return any(re.fullmatch("[ァ-ー]{2}", edge) for edge in edges)


def _to_kanji(numeral: str, counter: str) -> str | None:
    sounds = _SOUND.findall(numeral)
    *leading, last = sounds
    if any(sound in _ONLY_BEFORE for sound in leading) or sounds[0].startswith(("ぜん", "び", "ぴ")):
        return None
    if sounds == ["まる"]:
        return None
    if not counter and (last in _ONLY_BEFORE or last.endswith("っ")):
        return None
    if last in _ONLY_BEFORE and counter[0] not in _ONLY_BEFORE[last]:
        return None
    kanji = "".join(_KANJI[sound] for sound in sounds)
    # Only rooms and codes are said digit by digit: にさんにち is not 23 days.
    if re.fullmatch("[〇一二三四五六七八九]{2,}", kanji) and counter not in ("", "号室"):
        return None
    return kanji if NUMERAL.fullmatch(kanji) else None
