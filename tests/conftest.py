"""Real models, loaded once, and synthetic speech to give them."""

import os
import shutil

import hypothesis
import numpy as np
import pytest
import soxr

from tsuyaku.device.parts import Parts
from tsuyaku.models.audio import RATE

hypothesis.settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
hypothesis.settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def _no_real_home(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TSUYAKU_HOME", str(tmp_path_factory.mktemp("home")))
        yield


@pytest.fixture(scope="session")
def parts(tmp_path_factory):
    return Parts(home=tmp_path_factory.mktemp("parts"))


@pytest.fixture(scope="session")
def say(parts):
    """Synthetic speech at the models' rate, with a little silence on either side."""

    def say(text, language, speed=1.0):
        sound = parts.voices.speak(text, language, speed)
        return np.pad(soxr.resample(sound.samples, sound.rate, RATE), RATE // 3)

    return say


@pytest.fixture(scope="session")
def needs():
    """Skip the test, naming the system package, unless it has installed this program."""

    def needs(program, package):
        if not shutil.which(program):
            pytest.skip(f"needs the system package {package}")

    return needs


def pytest_sessionfinish(session):
    """CI installs every system package, so there a skip is a failure."""
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if os.environ.get("CI") and reporter and reporter.stats.get("skipped"):
        session.exitstatus = pytest.ExitCode.TESTS_FAILED
