"""です・ます: telling whether Japanese has it, and giving it to a sentence that lacks it."""

import re

from tsuyaku.models.text.words import Word, split_words

_POLITE = re.compile(
    "です|でし[たょ]|(?<![覚冷励済澄悩さ])ま(?:す|し[たてょ]|せ)|ください|下さい|ごめんなさい|なさいませ"
    "|^(?:はい|いいえ|ええ|こんにちは|こんばんは|さようなら|おやすみなさい|ようこそ|どうぞ|お大事に)\\W*$"
)
_ENDING = re.compile(
    r"(?P<body>.*?)(?P<particles>(?:のか|のだ|んだ|かい|[かのよねわぞさ])*)(?P<mark>[。?!]*)", re.DOTALL
)
_I_ROW = dict(zip("うくぐすつぬぶむる", "いきぎしちにびみり", strict=True))
_IRREGULAR_STEMS = {"する": "し", "くる": "き", "来る": "来", "下さる": "下さい", "なさる": "なさい"}
_IRREGULAR_STEMS |= {"くださる": "ください", "いらっしゃる": "いらっしゃい", "おっしゃる": "おっしゃい"}
_COPULAS = {"である": "です", "であった": "でした", "だった": "でした", "だろう": "でしょう", "だ": "です"}
_AUXILIARY_VERBS = {"れる", "られる", "せる", "させる", "てる"}


def is_polite(sentence: str) -> bool:
    return _POLITE.search(sentence) is not None


def make_polite(sentence: str) -> str:
    """Conjugate a plain last predicate. What has none, or one that no rule covers, is left as it is."""
    ending = _ENDING.fullmatch(sentence)
    if ending is None or is_polite(sentence):
        return sentence
    words = split_words(sentence, "ja")
    # The last word decides where the body ends, since the さ of 高さ and the か of 静か are no particles.
    cut = next((word.end for word in words if word.end >= ending.end("body")), 0)
    cut += any(word.start == cut and word.lemma == "た" for word in words)  # Nor is the だ of 読んだ.
    body = _polite_body(sentence[:cut], [word for word in words if word.end <= cut]) if cut else None
    if body is None:
        return sentence
    particles = sentence[cut : ending.end("particles")]
    asks = "か" in particles or "?" in ending["mark"]
    return body + ("ね" if particles.endswith("ね") else "か" if asks else "") + ending["mark"]


def _polite_body(body: str, words: list[Word]) -> str | None:
    last = words[-1]
    if last.lemma == "た" and len(words) > 1 and _is_verb(words[-2]):
        stem = _stem(words[-2])
        return body[: words[-2].start] + stem + "ました" if stem else None
    if body.endswith("なかった") and len(words) > 2 and _is_verb(words[-3]) and (stem := _stem(words[-3])):
        return body[: words[-3].start] + stem + "ませんでした"
    for plain, polite in _COPULAS.items():
        if body.endswith(plain):
            return body.removesuffix(plain) + polite
    if last.lemma in ("ない", "無い") and last.form.startswith("終止"):
        if len(words) > 1 and _is_verb(words[-2]) and (stem := _stem(words[-2])):
            return body[: words[-2].start] + stem + "ません"
        return body[: last.start] + "ありません"
    if last.tags[0] == "形容詞" or last.lemma in ("たい", "た", "らしい"):
        return body + "です" if last.form.startswith(("終止", "連体")) else None
    if last.surface in ("て", "で") and "接続助詞" in last.tags:
        return body + "ください"
    if last.surface in ("くれ", "なさい") and len(words) > 1:
        return body[: last.start] + "ください" if words[-2].surface in ("て", "で") else None
    if _is_verb(last) and (stem := _stem(last)):
        if last.form.startswith(("終止", "連体")):
            return body[: last.start] + stem + "ます"
        if last.form.startswith("意志"):
            return body[: last.start] + stem + "ましょう"
    return None


def _is_verb(word: Word) -> bool:
    return word.tags[0] == "動詞" or word.lemma in _AUXILIARY_VERBS


def _stem(verb: Word) -> str | None:
    """The form that takes ます. Each possible one is tried on the tokeniser, which knows the verb."""
    surface = verb.surface
    if verb.lemma == "為る":
        return "し"
    if verb.lemma in _AUXILIARY_VERBS:
        return surface.removesuffix("る")
    root = surface[:-2] if verb.form.startswith("意志") else surface[:-1]
    if verb.lemma == "居る":  # Not 要る, which is also written いる.
        return surface[0] + ("り" if surface[0] == "お" else "")
    if surface in _IRREGULAR_STEMS:
        return _IRREGULAR_STEMS[surface]
    tries = [surface, root + _I_ROW.get(verb.lemma[-1], ""), root]
    if verb.form.startswith(("終止", "連体")):
        tries.remove(surface)
    for stem in filter(None, tries):
        words = split_words(f"を{stem}ます", "ja")
        if len(words) == 3 and words[1].lemma == verb.lemma and words[1].form == "連用形-一般":
            return stem
    return None
