import pytest

from tsuyaku.models.analysis import Analyser


@pytest.fixture(scope="session")
def analyser():
    return Analyser()
