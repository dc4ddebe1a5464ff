import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from tsuyaku.device.talk_button import HeldSpeech
from tsuyaku.models.audio.endpointing import Ended
from tsuyaku.models.audio.voice_activity import FRAME


@settings(max_examples=40)
@given(st.lists(st.tuples(st.integers(8, 400), st.sampled_from([0.0, 1.0])), min_size=1, max_size=5))
def test_nothing_loud_is_lost_whatever_the_detector_makes_of_it(stretches):
    held, boundaries = HeldSpeech(), []
    for length, speech in stretches:
        for _ in range(length):
            boundaries += held.push(np.ones(FRAME, np.float32), speech)
    utterances = [each.utterance for each in [*boundaries, *held.flush()] if isinstance(each, Ended)]
    lengths = [len(each.samples) // FRAME for each in utterances if each]
    lost = sum(length for length, _ in stretches) - sum(lengths)
    assert lost == 0 or (lost < 7 and len(utterances) > 1)  # A last piece as short as a tap.
    assert max(lengths) * FRAME < 30 * 16_000
