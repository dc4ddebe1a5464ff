import pytest

from tsuyaku.device.blog.service import Blog
from tsuyaku.device.blog.settings import BlogSettings


@pytest.fixture
def make_blog(parts, tmp_path):
    return lambda **settings: Blog(parts, BlogSettings(**settings), tmp_path / "blog")


@pytest.fixture
def blog(make_blog):
    return make_blog()
