import pytest

from tsuyaku.dialogue.tasks.desk import Desk
from tsuyaku.dialogue.tasks.loading import SHIPPED, load_task


@pytest.fixture(scope="session")
def compiled(parts):
    return Desk([load_task(path) for path in sorted(SHIPPED.glob("*.yaml"))], lambda: parts.analyser)
