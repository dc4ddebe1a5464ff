"""The built-in scenarios, played to the real device on the virtual bench, and a wrong one that must fail."""

import subprocess
import sys
from pathlib import Path

import pytest
from junitparser import JUnitXml

from tsuyaku.device.hil.scenario import BUILT_IN, read_scenarios

WRONG = """
- name: Wrong
  steps: [type: Thank you., hear: {ja: 駅はどこですか}]
"""
# A shared machine sets no deadline, and may drop a block of sound.
RELAXED = ["--limit", "120", "--attempts", "3", "--kills", "2"]
FILES = sorted(BUILT_IN.glob("*.yaml"))


@pytest.fixture(scope="module")
def report(needs, tmp_path_factory):
    """Two rigs run side by side, since they mostly wait for sound."""
    needs("pulseaudio", "pulseaudio")
    folder = tmp_path_factory.mktemp("hil")
    (folder / "wrong.yaml").write_text(WRONG, "utf-8")
    command = [Path(sys.executable).with_name("tsuyaku"), "hil", *RELAXED]
    rigs = [
        subprocess.Popen([*command, *files, "--junit", folder / f"{number}.xml"])
        for number, files in enumerate([FILES[:2], [folder / "wrong.yaml", *FILES[2:]]])
    ]
    statuses = [rig.wait() for rig in rigs]
    cases = {
        case.name: case
        for path in folder.glob("*.xml")
        for suite in JUnitXml.fromfile(path)
        for case in suite
    }
    return statuses, cases


@pytest.mark.parametrize("name", [scenario.name for path in FILES for scenario in read_scenarios(path)])
def test_the_device_passes(name, report):
    case = report[1][name]
    if case.is_skipped:
        pytest.skip(case.result[0].message)
    assert [result.message for result in case.result] == []


def test_a_device_that_says_something_else_fails(report):
    statuses, cases = report
    assert statuses[1] == 1
    assert "step 2" in cases["Wrong"].result[0].message
