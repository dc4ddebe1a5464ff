from datetime import UTC, datetime

import pytest

from tsuyaku.blog_export import Entry
from tsuyaku.blog_export.composer import Composer
from tsuyaku.models.text.language import detect_language


@pytest.fixture(scope="session")
def composer():
    return Composer()


@pytest.fixture(scope="session")
def draft():
    def draft(text, number=1, **fields):
        when = datetime(2024, 5, 6, 7, 8, tzinfo=UTC)
        name = f"00000000-0000-4000-8000-{number:012}"
        return Entry(number, name, when, when, detect_language(text), text, **fields)

    return draft
