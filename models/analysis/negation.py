"""Whether a sentence's main predicate is negated, and which words the negation covers."""

import re
from collections.abc import Sequence

from tsuyaku.models.analysis.parser import Phrase, dependents, extent, find_root
from tsuyaku.models.text.language import Language

# Negative in form only: "must", "may", apologies, polite requests and "isn't it".
_JAPANESE_IDIOMS = re.compile(
    r"(なければ|なくては|なきゃ|なくちゃ|ないと)(なり|なら|いけ)(ません|ない|なかっ)|かも(しれ|知れ)(ません|ない)"
    r"|す[みい]ません|申し訳(ありません|ございません|ない)|とんでも(ありません|ございません|ない)"
    r"|[てで](いただけ|頂け|もらえ|くれ|ください)(ません|ない)(?=(でしょう|です)?か)|(願え|いただけ|もらえ)ません(?=(でしょう)?か)"
)
_JAPANESE_NEGATIONS = frozenset({"ない", "無い", "ず"})
_LIGHT_WORDS = frozenset(
    {"有る", "無い", "御座る", "成る", "行く", "行ける", "知れる", "居る", "下さる", "頂く", "思う"}
)
_ENGLISH_NEGATIONS = frozenset({"not", "n't", "never", "cannot"})
_ENGLISH_NOTHINGS = frozenset({"no", "nothing", "nobody", "none", "neither", "nowhere"})


def negated_phrases(phrases: Sequence[Phrase], language: Language) -> range:
    """The main clause if its predicate is negated, or an empty range. Two negations cancel."""
    root = find_root(phrases)
    if root is None:
        return range(0)
    count = _japanese_negations if language == "ja" else _english_negations
    if count(phrases, root) % 2 == 0:
        return range(0)
    start, end = 0, len(phrases)
    for index in dependents(phrases, root):
        if _is_outside(phrases[index], index > root, language):
            span = extent(phrases, index)
            start, end = (span.stop, end) if index < root else (start, min(end, span.start))
    return range(start, end)


def _japanese_negations(phrases: Sequence[Phrase], root: int) -> int:
    # A predicate may run over several bunsetsu: 「行かなければ|なりません」, 「ないと|思います」.
    first = root
    while first > 0 and phrases[first - 1].head == first and _continues(phrases[first - 1], phrases[first]):
        first -= 1
    tokens = [token for phrase in phrases[first : root + 1] for token in phrase.tokens]
    predicate = "".join(token.key for token in tokens)
    idioms = {offset for match in _JAPANESE_IDIOMS.finditer(predicate) for offset in range(*match.span())}
    # 「現金しか使えません」 says that cash can be used.
    is_only = any(p.tokens[-1].key == "しか" and first <= p.head <= root for p in phrases)
    count, offset = int(is_only), 0
    for token in tokens:
        count += token.word.lemma in _JAPANESE_NEGATIONS and offset not in idioms
        offset += len(token.key)
    return count


def _continues(before: Phrase, phrase: Phrase) -> bool:
    ends_open = before.key.endswith(
        ("ば", "と", "ては", "ても", "て", "きゃ", "ちゃ", "かも", "く", "くは", "申し訳")
    )
    return ends_open and phrase.tokens[0].word.lemma in _LIGHT_WORDS


def _english_negations(phrases: Sequence[Phrase], root: int) -> int:
    count = int(phrases[root].key in _ENGLISH_NEGATIONS | (_ENGLISH_NOTHINGS - {"no"}))
    for index in dependents(phrases, root):
        phrase = phrases[index]
        following = phrases[index + 1].key if index + 1 < len(phrases) else ""
        if phrase.key in _ENGLISH_NEGATIONS:
            is_tag = index > root and bool(phrases[index - 2].tokens[-1].mark) and len(phrases) - index <= 2
            count += following != "only" and not is_tag
        elif phrase.key == "no":
            # Not the answer "no", which stands outside the sentence.
            count += phrase.relation != "discourse" and not phrase.tokens[-1].mark
        elif phrase.relation in ("nsubj", "obj"):
            count += phrases[extent(phrases, index).start].key in _ENGLISH_NOTHINGS
    return count


def _is_outside(phrase: Phrase, trails: bool, language: Language) -> bool:
    if language == "en":
        return phrase.relation in ("advcl", "discourse", "parataxis") or (
            trails and phrase.relation == "conj"
        )
    last = phrase.tokens[-1]
    is_clause = last.is_a("接続助詞") and last.key in ("が", "けど", "けれど", "から", "し")
    return is_clause or phrase.key.endswith("ので") or last.is_a("感動詞", "接続詞")
