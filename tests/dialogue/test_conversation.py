"""Scripted timelines on an injected clock. No model runs here."""

from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tsuyaku.dialogue.conversation import Conversation
from tsuyaku.dialogue.events import Ask, Chosen, Cleared, Decided, Heard, Left, Say, Spoke, Tick, Told
from tsuyaku.dialogue.hypotheses import Hypothesis, Part
from tsuyaku.dialogue.phrasebook.phrase import Phrase, Sentence
from tsuyaku.dialogue.planning.accuracy import Accuracy
from tsuyaku.dialogue.planning.repair import plan_repair
from tsuyaku.models.text.quantities import Quantity

CAN = Sentence(Phrase("can", ("卵は食べられます。",), ("I can eat eggs.",), critical=True))
CANNOT = Sentence(Phrase("cannot", ("卵は食べられません。",), ("I can't eat eggs.",), critical=True))
TOWEL = Sentence(Phrase("towel", ("タオルをください。",), ("A towel, please.",), answers=("sure",)))
NIGHTS = Phrase("nights", ("<nights>です。",), ("For <nights>.",))


def phrase(sentence, confidence, language="en"):
    return Hypothesis(language, (Part.of(sentence, language),), confidence)


def nights(count, confidence):
    return phrase(Sentence(NIGHTS, (Quantity("nights", str(count)),)), confidence)


def free(confidence, trusted=True):
    return Hypothesis("en", (Part("My kite flew.", "凧が飛びました。", "free", trusted=trusted),), confidence)


def heard(*hypotheses, level=-20, language="en", at=0):
    return Heard(language, "…", hypotheses, at, nearest=(phrase(TOWEL, 0),), level=level)


def spoken(actions):
    return [action.text for action in actions if isinstance(action, Say | Ask)]


@pytest.fixture
def conversation():
    return Conversation()


def test_when_sure_it_speaks_at_once_and_offers_the_usual_answers(conversation):
    decided, said = conversation.handle(heard(phrase(TOWEL, 0.9)))
    assert (decided.decision, decided.route, decided.answers) == ("accept", "phrasebook", ("sure",))
    assert said == Say("タオルをください。", "ja")


def test_an_allergy_needs_more_certainty_and_a_yes_delivers_it(conversation):
    assert spoken(conversation.handle(heard(phrase(CAN, 0.9)))) == ["Did you say: I can eat eggs?"]
    assert spoken(conversation.handle(Told("yes", 1))) == ["卵は食べられます。"]


def test_the_question_is_in_the_speakers_language(conversation):
    actions = conversation.handle(heard(phrase(TOWEL, 0.7, "ja"), language="ja"))
    assert spoken(actions) == ["「タオルをください」で合っていますか。"]


def test_a_no_offers_the_next_candidate(conversation):
    conversation.handle(heard(phrase(CAN, 0.9), phrase(CANNOT, 0.07)))
    assert spoken(conversation.handle(Told("no", 1))) == ["Did you say: I can't eat eggs?"]


def test_close_rivals_are_offered_together_and_yes_picks_neither(conversation):
    asked = conversation.handle(heard(phrase(CAN, 0.5), phrase(CANNOT, 0.45)))[-1]
    assert asked.options == ("I can eat eggs.", "I can't eat eggs.")
    assert conversation.handle(Told("yes", 1)) == [asked]
    assert spoken(conversation.handle(Chosen(1, 2))) == ["卵は食べられません。"]


def test_one_doubtful_slot_is_all_that_is_asked_about(conversation):
    assert spoken(conversation.handle(heard(nights(15, 0.55), nights(50, 0.4)))) == [
        "Was that 15 nights, or 50 nights?"
    ]


def test_the_plan_follows_the_accuracy_observed():
    doubtful = [phrase(TOWEL, 0.4)]
    assert plan_repair(doubtful, Accuracy(0.98)).kind == "again"
    assert plan_repair(doubtful, Accuracy(0.4)).kind == "read back"


def test_refusals_lower_the_accuracy_observed(conversation):
    conversation.handle(heard(phrase(CAN, 0.9)))
    before = conversation.context.accuracy.base
    conversation.handle(Told("no", 1))
    assert conversation.context.accuracy.base < before


def test_two_failed_tries_fall_back_on_the_phrasebook(conversation):
    decided, _ = conversation.handle(heard(free(0.1)))
    assert decided.decision == "reject"
    assert conversation.handle(heard(free(0.1)))[-1].options == ("A towel, please.",)


def test_an_untrusted_translation_falls_back_but_can_be_had_unchecked(conversation):
    assert conversation.handle(heard(free(0.3, trusted=False)))[-1].options == ("A towel, please.",)
    decided, said = conversation.handle(Told("anyway", 1))
    assert decided.unchecked
    assert said.text == "未確認の翻訳です。凧が飛びました。"


def test_what_was_refused_is_not_accepted_when_it_is_heard_again(conversation):
    conversation.handle(heard(nights(50, 0.75)))
    conversation.handle(Told("no", 1))
    assert "50泊です。" not in spoken(conversation.handle(heard(nights(50, 0.9), nights(15, 0.09))))


def test_repeat_slower_and_cancel(conversation):
    conversation.handle(heard(phrase(TOWEL, 0.9)))
    assert conversation.handle(Told("repeat", 1)) == [Say("タオルをください。", "ja")]
    assert conversation.handle(Told("slower", 2)) == [Say("タオルをください。", "ja", 0.8)]
    assert spoken(conversation.handle(Told("cancel", 3))) == ["今のは取り消します。"]


def test_chatter_neither_answers_a_question_nor_displaces_it(conversation):
    conversation.handle(heard(phrase(CAN, 0.9)))
    for chatter in (heard(phrase(TOWEL, 0.99), level=-45), heard(free(0.05)), heard()):
        assert [action.decision for action in conversation.handle(chatter)] == ["ignore"]
    assert spoken(conversation.handle(Told("yes", 5))) == ["卵は食べられます。"]


def test_an_unanswered_question_times_out_from_when_it_was_finished(conversation):
    conversation.handle(heard(phrase(CAN, 0.9)))
    conversation.handle(Spoke(5))
    assert conversation.handle(Tick(16)) == []
    assert spoken(conversation.handle(Tick(17))) == ["That was not translated."]
    assert conversation.handle(Told("yes", 18)) == []


def test_a_long_silence_ends_the_visit(conversation):
    conversation.handle(heard(phrase(TOWEL, 0.9)))
    assert conversation.handle(Tick(90)) == [Cleared()]
    assert conversation.handle(Tick(999)) == conversation.handle(Told("repeat", 1000)) == []


chances = st.floats(0, 1)
hypotheses = st.one_of(
    st.builds(phrase, st.sampled_from([CAN, CANNOT, TOWEL]), chances),
    st.builds(nights, st.sampled_from([15, 50]), chances),
    st.builds(free, chances, st.booleans()),
)
events = st.one_of(
    st.lists(hypotheses, max_size=4).map(lambda each: heard(*sorted(each, key=lambda one: -one.confidence))),
    st.builds(Told, st.sampled_from(["yes", "no", "anyway", "repeat", "slower", "cancel"]), st.just(0)),
    st.builds(Chosen, st.integers(-1, 3), st.just(0)),
    st.sampled_from([Tick(0), Spoke(0), Left(0)]),
)


@given(st.lists(st.tuples(events, st.sampled_from([0, 5, 100])), max_size=12))
def test_nothing_is_delivered_unless_sure_confirmed_or_marked(timeline):
    conversation, now = Conversation(), 0
    for event, wait in timeline:
        now += wait
        event, question = replace(event, at=now), conversation.context.question
        foreseen = conversation.preview(event)
        assert conversation.handle(event) == foreseen
        for decided in (each for each in foreseen if isinstance(each, Decided) and each.decision == "accept"):
            if isinstance(event, Heard):
                sure = filter(conversation.policy.certainty.accepts, event.hypotheses)
                assert decided.translation in [each.translation for each in sure]
            else:
                assert decided.unchecked or decided.meaning in question.asked.options
