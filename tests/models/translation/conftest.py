import pytest

from tsuyaku.models.translation import Translator
from tsuyaku.models.translation.lexicon import Lexicon

GLOSSARY = [("月見の湯", "Moon-Viewing Bath"), ("スパ", "spa"), ("森", "the Forest Wing")]


@pytest.fixture(scope="session")
def lexicon():
    return Lexicon()


@pytest.fixture(scope="session")
def translator():
    return Translator()


@pytest.fixture(scope="session")
def glossary():
    return GLOSSARY
