"""The command-line contract."""

import json
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
import soundfile

from tsuyaku.device.interpreter import Interpreter
from tsuyaku.models.audio import RATE

TSUYAKU = Path(sys.executable).with_name("tsuyaku")


@pytest.fixture
def tsuyaku(tmp_path):
    def run(*arguments, stdin=b"", prefix=(), **environment):
        environment = os.environ | {"TSUYAKU_HOME": str(tmp_path / "home")} | environment
        done = subprocess.run(
            [*prefix, TSUYAKU, *arguments], input=stdin, capture_output=True, cwd=tmp_path, env=environment
        )
        assert b"Traceback" not in done.stderr
        done.records = (
            [json.loads(line) for line in done.stdout.splitlines()] if "--json" in arguments else None
        )
        return done

    return run


def test_transcribe_goes_on_after_a_bad_file(tsuyaku, say, tmp_path):
    soundfile.write(tmp_path / "good.wav", say("Please call a taxi.", "en"), RATE)
    soundfile.write(tmp_path / "silent.wav", [0.0] * RATE, RATE)
    (tmp_path / "empty.wav").touch()
    done = tsuyaku("transcribe", "--json", "empty.wav", "good.wav", "silent.wav")
    empty, good, silent = done.records
    assert empty == {"file": "empty.wav", "error": "empty.wav is empty"}
    assert (good["language"], good["text"], good["confidence"] > 0.5) == ("en", "Please call a taxi.", True)
    assert silent["text"] == ""
    assert done.returncode == 1


def test_speech_goes_in_and_speech_comes_out_with_no_network(tsuyaku, parts, say, needs, tmp_path):
    needs("unshare", "util-linux")
    offline = ["unshare", "--map-root-user", "--net"] if os.geteuid() else ["unshare", "--net"]
    if subprocess.run([*offline, "true"]).returncode:
        pytest.skip("needs the system package util-linux, and leave to make a network namespace")
    soundfile.write(tmp_path / "staff.wav", say("右に曲がってください。", "ja"), RATE)
    [record] = tsuyaku("interpret", "--json", "staff.wav", "--out", "said", prefix=offline).records
    assert (record["language"], record["route"], record["decision"]) == ("ja", "phrasebook", "accept")
    assert {"recognise", "understand", "speak"} <= record["ms"].keys()
    samples, rate = soundfile.read(tmp_path / record["audio"])
    soundfile.write(tmp_path / "heard.wav", np.pad(samples, rate // 4), rate)  # With the quiet of a room.
    assert "turn right" in Interpreter(parts).transcribe(tmp_path / "heard.wav").text.lower()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932"])
def test_standard_input_as_windows_saves_it(encoding, tsuyaku):
    records = tsuyaku(
        "analyze", "--json", stdin="駅はどこですか\r\n\r\n".encode(encoding), LC_ALL="C"
    ).records
    assert [record["source"] for record in records] == ["駅はどこですか", ""]
    assert records[0]["acts"][0]["act"] == "question"
    assert records[0]["chunks"] == [{"text": "駅は", "head": 1}, {"text": "どこですか", "head": -1}]


def test_translate_gives_a_line_for_every_input(tsuyaku):
    lines = ["何泊のご予定ですか", "three", "", "🙂", "x" * 10_000, "The cat is sleeping on the sofa."]
    records = tsuyaku("translate", "--json", stdin="\n".join(lines).encode()).records
    assert [record["source"] for record in records] == lines
    assert "3泊" in records[1]["translation"]
    assert records[2]["decision"] == "ignore"
    assert "limit is 1,000" in records[4]["error"]
    assert records[5]["route"] == "free"
    assert "猫" in records[5]["translation"]


def test_a_venues_phrases_and_glossary_are_used_and_a_failed_import_changes_nothing(tsuyaku, tmp_path):
    (tmp_path / "own.csv").write_bytes(
        "日本語,English\r\n足湯は屋上です。,The foot bath is on the roof.\r\n".encode("cp932")
    )
    (tmp_path / "terms.csv").write_text("ja,en\n鶴の間,Crane Hall\n", "utf-8")
    (tmp_path / "bad.csv").write_text("ja,en\n猫です。,It's a cat.\n<room>です。,It's there.\n", "utf-8")
    assert tsuyaku("phrasebook", "import", "own.csv").returncode == 0
    assert tsuyaku("phrasebook", "import", "--glossary", "terms.csv").returncode == 0
    assert b"line 3" in tsuyaku("phrasebook", "import", "bad.csv").stderr

    own, term = tsuyaku(
        "translate", "--json", "--separately", "足湯は屋上です", "Where is the Crane Hall?"
    ).records
    assert (own["translation"], own["route"]) == ("The foot bath is on the roof.", "phrasebook")
    assert term["translation"] == "鶴の間はどこですか。"
    tsuyaku("phrasebook", "export", "out.tmx")
    assert tsuyaku("phrasebook", "check", "--json", "out.tmx").records == [
        {"ja": "足湯は屋上です。", "en": "The foot bath is on the roof.", "scene": None}
    ]


def test_the_whole_phrasebook_survives_export(tsuyaku, parts):
    tsuyaku("phrasebook", "export", "--all", "all.csv")
    assert len(tsuyaku("phrasebook", "check", "--json", "all.csv").records) == len(parts.phrasebook.phrases)


def test_the_demo_says_it_is_synthetic_and_writes_what_the_device_said(tsuyaku, tmp_path):
    done = tsuyaku("demo", "--out", "demo")
    assert done.returncode == 0
    for words in ("synthetic", "卵は食べられません", "15,000 yen"):
        assert words in done.stdout.decode()
    assert len(list((tmp_path / "demo").glob("*-translation.wav"))) == 10
