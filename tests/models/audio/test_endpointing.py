import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from tsuyaku.models.audio import RATE
from tsuyaku.models.audio.endpointing import Ended, Endpointer, Paused, Speaking
from tsuyaku.models.audio.voice_activity import FRAME


def run(*stretches, flush=False):
    """Each stretch is (seconds, probability of speech) or (seconds, probability, loudness)."""
    endpointer, boundaries = Endpointer(0.7), []
    for seconds, speech, *loudness in stretches:
        for _ in range(round(seconds * RATE / FRAME)):
            boundaries += endpointer.push(
                np.full(FRAME, loudness[0] if loudness else speech, np.float32), speech
            )
    return boundaries + (endpointer.flush() if flush else [])


def utterances(boundaries):
    return [each.utterance for each in boundaries if isinstance(each, Ended) and each.utterance]


def test_what_came_just_before_the_detector_fired_is_kept():
    [utterance] = utterances(run((1, 0), (0.25, 0.2), (1, 0.9), (1, 0)))
    assert np.count_nonzero(utterance.samples == np.float32(0.2)) == 8 * FRAME


def test_a_pause_in_mid_sentence_is_ridden_out_and_remembered():
    [utterance] = utterances(run((1, 0.9), (0.5, 0), (1, 0.9), (1, 0)))
    assert utterance.seconds > 2.5
    assert 1 < utterance.pauses[0] < 1.5


def test_the_end_brings_the_very_utterance_that_the_pause_did():
    speaking, paused, ended = run((1, 0.9), (1, 0))
    assert speaking == Speaking()
    assert isinstance(paused, Paused)
    assert ended.utterance is paused.utterance


def test_a_150_ms_word_counts_and_a_click_does_not():
    assert len(utterances(run((0.15, 0.9), (1, 0)))) == 1
    assert utterances(run((0.03, 0.9), (1, 0))) == []


def test_unbroken_speech_is_cut_at_its_quietest_point():
    first, second = utterances(run((22, 0.9), (0.1, 0.9, 0.01), (20, 0.9), flush=True))
    assert 22 < first.seconds < 22.15
    assert second.start == first.seconds


@settings(max_examples=40)
@given(
    st.lists(
        st.tuples(st.sampled_from([0.03, 0.1, 0.5, 0.69, 2, 27]), st.sampled_from([0, 0.4, 0.9])), max_size=8
    )
)
def test_utterances_fit_whisper_and_never_overlap(stretches):
    end = 0
    for utterance in utterances(run(*stretches, flush=True)):
        assert 0 < utterance.seconds < 30
        assert utterance.start >= end - 1e-9
        end = utterance.start + utterance.seconds
