import numpy as np
import pytest

from tsuyaku.hardware.echo import EchoCanceller
from tsuyaku.hardware.samples import decibels

RATE = 16_000


@pytest.fixture(scope="module")
def played(say):
    return np.pad(np.tile(say("Please show me your passport, and sign here.", "en"), 3), (0, 2 * RATE))


def in_a_room(samples, delay, ringing):
    """The direct sound, and reflections that take `ringing` seconds to fall by 60 dB."""
    length = int(ringing * RATE)
    response = np.random.default_rng(0).normal(size=length) * 10 ** (-3 * np.arange(length) / length)
    response *= 0.5 / np.linalg.norm(response)
    response[0] = 1
    size = 2 * len(samples)
    spectrum = np.fft.rfft(samples, size) * np.fft.rfft(np.pad(response, (int(delay * RATE), 0)), size)
    return (0.3 * np.fft.irfft(spectrum)[: len(samples)]).astype(np.float32)


def cancelled(heard, played):
    canceller, blocks = EchoCanceller(RATE), []
    for start in range(0, len(heard), 512):
        canceller.played(played[start : start + 512])
        blocks.append(canceller.clean(heard[start : start + 512]))
    return np.concatenate(blocks)


@pytest.mark.parametrize(("delay", "ringing"), [(0.06, 0.05), (0.1, 1.0), (1.1, 0.3)])
def test_no_speech_is_left_of_an_echo(delay, ringing, played, parts):
    heard = in_a_room(played, delay, ringing)
    cleaned = cancelled(heard, played)
    assert decibels(heard) - decibels(cleaned) > 20
    assert sum(speech > 0.5 for _, speech in parts.voice_activity().frames(cleaned)) < 2


def test_a_change_of_delay_is_followed(played):
    heard = np.concatenate([in_a_room(played, 0.1, 0.2), in_a_room(played, 0.8, 0.2)])
    cleaned = cancelled(heard, np.tile(played, 2))
    settled = len(played) + 2 * RATE
    assert decibels(heard[settled:]) - decibels(cleaned[settled:]) > 20


@pytest.mark.parametrize("echo", [0, 1])
def test_a_visitor_is_heard_over_the_device(echo, played, say):
    visitor, start = 0.6 * say("すみません、駅はどこですか。", "ja"), 5 * RATE
    during = slice(start, start + len(visitor))
    heard = echo * in_a_room(played, 0.1, 0.3)
    heard[during] += visitor
    assert decibels(cancelled(heard, played)[during]) > decibels(visitor) - 6
