import pytest

from tsuyaku.models.text.language import detect_language
from tsuyaku.models.translation.checks import faults
from tsuyaku.models.translation.coverage import content_words, unexplained
from tsuyaku.models.translation.placeholders import Masked


def both_ways(ja, en):
    japanese, english = Masked(ja, "ja"), Masked(en, "en")
    return faults(japanese, english), faults(english, japanese)


@pytest.mark.parametrize(
    ("ja", "en"),
    [
        ("卵は食べられません。", "I can't eat eggs."),
        ("すみません、駅はどこですか。", "Excuse me, where is the station?"),
        ("申し訳ありませんが、満室です。", "I'm sorry, we have no vacancies."),
        ("行かなければなりません。", "I have to go."),
        ("雨かもしれません。", "It may rain."),
        ("現金しか使えません。", "We only take cash."),
        ("必ず持ってきてください。", "Be sure to bring it."),
        ("財布をなくしました。", "I lost my wallet."),
        ("タオルをください。", "Could I have a towel?"),
        ("いいえ、あります。", "No, we do have it."),
        ("すぐ行きます。", "I'll come right away."),
        ("かばんを置き忘れました。", "I left my bag."),
        ("一つください。", "A single one, please."),
        ("<0>から<1>までです。", "It's from <0> to <1>."),
    ],
)
def test_a_faithful_pair_passes(ja, en):
    assert both_ways(ja, en) == ((), ())


@pytest.mark.parametrize(
    ("ja", "en", "fault"),
    [
        ("もちろんです。", "Of course, I'm not.", "negation"),
        ("卵は食べられません。", "I can eat eggs.", "negation"),
        ("すみません、使えます。", "Sorry, you can't use it.", "negation"),
        ("触らないでください。", "Please touch it.", "negation"),
        ("お金がない。", "I have money.", "negation"),
        ("無料ですか。", "It is free.", "question"),
        ("左に曲がってください。", "Please turn right.", "direction"),
        ("左に曲がって、右に曲がります。", "Turn right and then turn left.", "direction"),
        ("北口です。", "It's the south exit.", "direction"),
        ("<0>から<1>までです。", "It's from <1> to <0>.", "direction"),
        ("月曜日は休みです。", "We are closed on Fridays.", "swap"),
        ("食後に飲んでください。", "Take it before meals.", "swap"),
        ("えびのアレルギーです。", "I'm allergic to crab.", "swap"),
        ("一枚ください。", "Three tickets, please.", "number"),
    ],
)
def test_a_changed_meaning_is_named(ja, en, fault):
    assert all(fault in found for found in both_ways(ja, en))


@pytest.mark.parametrize(
    ("text", "translation", "lost"),
    [
        ("救急車を呼んでください。", "Please call an ambulance.", []),
        ("救急車を呼んでください。", "Please call a trial car.", ["救急"]),
        ("Please call a doctor and a taxi.", "タクシーを呼んでください。", ["doctor"]),
    ],
)
def test_lost_words_are_found_by_dictionary(lexicon, text, translation, lost):
    said, written = (content_words(each, detect_language(each), lexicon) for each in (text, translation))
    assert [word.surface for word in unexplained(said, written) if word.reliability > 0.7] == lost
