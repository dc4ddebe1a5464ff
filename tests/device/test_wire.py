import json
from collections.abc import Mapping
from dataclasses import is_dataclass
from types import UnionType
from typing import Literal, Union, get_args, get_origin, get_type_hints

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tsuyaku.device import notices, wire
from tsuyaku.dialogue import events
from tsuyaku.dialogue.hypotheses import Hypothesis, Part
from tsuyaku.dialogue.phrasebook.phrase import Phrase, Sentence, Term
from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.text.quantities import Quantity

JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(), st.lists, max_leaves=3
)


def round_trip(thing):
    return wire.decode(json.dumps(wire.encode(thing), allow_nan=False))


def sample(kind):
    """A value of that type in which nothing is empty or left at its default."""
    origin, inner = get_origin(kind), get_args(kind)
    if is_dataclass(kind):
        return kind(**{name: sample(each) for name, each in get_type_hints(kind).items()})
    if origin is Literal:
        return inner[-1]
    if origin in (Union, UnionType):
        return sample(inner[0])
    if origin in (dict, Mapping):
        return {sample(inner[0]): sample(inner[1])}
    if origin:
        return origin(sample(each) for each in inner if each is not ...)
    return {str: '<"通訳">', int: 3, float: 0.25, bool: True}[kind]


@pytest.mark.parametrize("name", wire.KINDS)
def test_every_kind_round_trips(name):
    thing = sample(wire.KINDS[name])
    assert wire.encode(thing)["type"] == name
    assert round_trip(thing) == thing


@given(st.sampled_from(list(wire.REQUESTS)), st.sampled_from(["command", "index", "text", "language"]), JSON)
def test_any_value_in_a_request_is_taken_or_refused_in_one_line(name, field, value):
    try:
        request = wire.decode_request(json.dumps({"v": 1, "type": name, field: value}), 0)
    except TsuyakuError as error:
        assert "\n" not in str(error)
    else:
        assert round_trip(request) == request


def test_a_sentence_keeps_the_types_of_its_values():
    phrase = Phrase("x", ("<food>は<yen>です。",), ("The <food> is <yen>.",))
    sentence = Sentence(phrase, (Term(("そば",), ("soba",)), Quantity("yen", "900")))
    heard = events.Heard("en", "soba", (Hypothesis("en", (Part.of(sentence, "en"),), 0.9),), 1.5)
    assert round_trip(heard) == heard


@pytest.mark.parametrize("module", [events, notices])
def test_no_event_or_notice_is_left_out(module):
    defined = [each for each in vars(module).values() if is_dataclass(each)]
    missing = [each for each in defined if each not in wire.KINDS.values()]
    assert [each for each in missing if each.__module__ == module.__name__] == []


def test_the_format_is_flat_and_what_is_unlisted_stays_inside():
    said = {"v": 1, "type": "say", "text": "Hi", "language": "en", "speed": 1.0, "purpose": "translation"}
    assert wire.encode(events.Say("Hi", "en")).items() >= said.items()
    assert wire.encode(Quantity("yen", "1")) is None


def test_a_request_takes_the_devices_time_and_may_have_fields_from_the_future():
    message = '{"v": 1, "type": "told", "command": "yes", "at": 1e18, "colour": "red"}'
    assert wire.decode_request(message, 7.0) == events.Told("yes", 7.0)


@pytest.mark.parametrize(
    ("message", "cause"),
    [
        ("[]", "JSON object"),
        (b"\xff", "JSON object"),
        ("[" * 60_000, "JSON object"),
        ("あ" * 30_000, "at most 65,536 bytes"),
        ('{"v": 2, "type": "left"}', '"v": 1'),
        ('{"v": true, "type": "left"}', '"v": 1'),
        ('{"v": 1, "type": ["left"]}', "one of told"),
        ('{"v": 1, "type": "heard"}', "one of told"),
        ('{"v": 1, "type": "told", "command": "dance"}', "command: Input should be 'yes'"),
        ('{"v": 1, "type": "chosen", "index": "1"}', "index"),
        ('{"v": 1, "type": "typed", "text": "\\ud800"}', "text"),
    ],
    ids=lambda each: repr(each)[:40],
)
def test_a_bad_request_is_refused_by_its_cause(message, cause):
    with pytest.raises(TsuyakuError, match=cause):
        wire.decode_request(message, 0)
