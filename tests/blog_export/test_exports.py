import json
import subprocess
from dataclasses import replace
from html.parser import HTMLParser
from pathlib import Path

import feedparser
import pytest
from defusedxml import ElementTree
from hypothesis import given
from hypothesis import strategies as st
from markdown_it import MarkdownIt

from tsuyaku.blog_export import Media, Site, export_hugo, export_site, keepsake
from tsuyaku.blog_export.entry import Answer, Caption, Comment, Quote, Translated
from tsuyaku.blog_export.folder import write_folder
from tsuyaku.blog_export.hugo import escape
from tsuyaku.models.errors import TsuyakuError

AWKWARD = (
    """<script>alert(1)</script> ]]> {{< ref "x" >}} {{ 7*7 }} {{% y %}} "a" 'b' ../../up &amp; [l](//x)"""
)


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.text, self.links, self.scripts = "", [], 0
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        self.scripts += tag == "script"
        self.links += [value for name, value in attrs if name in ("href", "src")]

    def handle_data(self, data):
        self.text += data


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file() and path.name[0] != "."}


def broken_links(folder):
    """Of those that a reader can reach from the front page."""
    found = [folder / "index.html"]
    for path in found:
        if path.suffix == ".html" and path.is_file():
            links = [link for link in Page(path.read_text()).links if not link.startswith("data:")]
            found += {(path.parent / link).resolve() for link in links} - set(found)
    return [path for path in found if not path.is_file()]


@pytest.fixture
def site(tmp_path):
    (tmp_path / "media/1").mkdir(parents=True)
    for name in ("recording.mp3", "picture.svg"):
        (tmp_path / "media/1" / name).write_text(name)
    return Site(tmp_path / "media", "00000000-0000-4000-8000-000000000000", title=AWKWARD)


@pytest.fixture
def awkward(draft):
    return draft(
        f"{AWKWARD}\x00\x1b\n---\n+++",
        published=True,
        title=AWKWARD,
        author=AWKWARD,
        lead=AWKWARD,
        keywords=(AWKWARD, "..", "index", "C++", "C#"),
        translation=(Translated(AWKWARD, sure=False),),
        quotes=(Quote(AWKWARD, AWKWARD, direct=True),),
        answers=(Answer("who", AWKWARD),),
        captions=(Caption(0, 1, AWKWARD),),
        media=(Media("recording", "1/recording.mp3"), Media("picture", "1/picture.svg", AWKWARD, AWKWARD)),
        comment=Comment(AWKWARD),
    )


def test_user_text_stays_text_on_the_site(site, awkward, tmp_path):
    export_site(site, [awkward], tmp_path / "a/b")
    page = Page((tmp_path / "a/b/entries/1.html").read_text())
    assert page.text.count(AWKWARD) == 15
    assert page.scripts == 1  # captions.js
    assert broken_links(tmp_path / "a/b") == []
    assert [path.name for path in (tmp_path / "a").iterdir()] == ["b"]
    assert len(list((tmp_path / "a/b/keywords").iterdir())) == 6


def test_the_feed(site, awkward, tmp_path):
    export_site(replace(site, url="https://inn.example/blog"), [awkward], tmp_path / "out")
    ElementTree.parse(tmp_path / "out/atom.xml")
    feed = feedparser.parse((tmp_path / "out/atom.xml").read_bytes())
    [item] = feed.entries
    assert (feed.bozo, feed.version, feed.feed.updated) == (False, "atom10", "2024-05-06T07:08:00+00:00")
    assert (item.title, item.tags[0].term, item.id) == (AWKWARD, AWKWARD, f"urn:uuid:{awkward.uuid}")
    assert item.link == "https://inn.example/blog/entries/1.html"


def test_a_keepsake_stands_alone(site, awkward):
    page = Page(keepsake(site, replace(awkward, published=False, related=(2,))).decode())
    assert all(link.startswith("data:") for link in page.links)
    assert any(link.startswith("data:audio/mpeg") for link in page.links)
    assert (page.text.count(AWKWARD), page.scripts) == (15, 1)


def test_hugo_builds_it(site, awkward, tmp_path, needs):
    needs("hugo", "hugo")
    export_hugo(site, [awkward], tmp_path / "hugo")
    subprocess.run(["hugo", "--quiet", "--cacheDir", tmp_path / "cache"], cwd=tmp_path / "hugo", check=True)
    page = Page((tmp_path / "hugo/public/posts/1/index.html").read_text())
    assert (page.text.count(AWKWARD), page.scripts) == (12, 1)
    assert not any(link.startswith("//") for link in page.links)
    assert (tmp_path / "hugo/public/posts/1/recording.mp3").exists()


def test_a_hugo_site_keeps_its_own_looks(site, awkward, tmp_path):
    (tmp_path / "hugo").mkdir()
    (tmp_path / "hugo/config.toml").write_text("theme = 'mine'")
    export_hugo(site, [awkward], tmp_path / "hugo")
    assert {path.name for path in (tmp_path / "hugo").glob("[!.]*")} == {"config.toml", "content"}


@given(st.text("a1 \n\\`*_{}[]()<>#+-=.!|~&\"':", min_size=1, max_size=30))
def test_escaped_markdown_is_its_text(text):
    lines = [line.strip() for line in text.splitlines() if line.strip()]
    html = MarkdownIt().enable(["table", "strikethrough"]).render(escape("\n".join(lines)))
    assert Page(html).text.splitlines() == lines


def test_drafts_are_neither_shown_nor_linked(site, draft, tmp_path):
    recalling = draft("Open.", 2, published=True, title="Open", related=(1,), comment=Comment(recall="Once"))
    export_site(
        site, [draft("Secret.", 1, title="Secret", keywords=("Secret",)), recalling], tmp_path / "out"
    )
    assert not any(b"Secret" in each or b"Once" in each for each in contents(tmp_path / "out").values())


def test_lists_are_paged(site, draft, tmp_path):
    entries = [draft("Tea.", each, published=True, title="Tea", keywords=("tea",)) for each in range(1, 51)]
    export_site(site, entries, tmp_path / "out")
    pages = [Page(path.read_text()) for path in (tmp_path / "out").glob("index*.html")]
    assert sorted(sum(link.startswith("entries/") for link in page.links) for page in pages) == [2, 24, 24]
    assert broken_links(tmp_path / "out") == []


def test_only_its_own_files_are_removed(site, awkward, tmp_path):
    out = tmp_path / "out"
    export_site(site, [awkward], out)
    theirs = [out / "CNAME", out / "entries/notes.html", out / "media/1/picture.svg"]
    for path in theirs:
        path.write_text("theirs")
    export_site(site, [], out)
    assert all(path.read_text() == "theirs" for path in theirs)
    assert not (out / "entries/1.html").exists()
    assert not (out / "media/1/recording.mp3").exists()


def test_somebody_elses_file_is_not_overwritten(site, awkward, tmp_path):
    (tmp_path / "out").mkdir()
    (tmp_path / "out/index.html").write_text("theirs")
    with pytest.raises(TsuyakuError, match=r"index\.html was not written by an export"):
        export_site(site, [awkward], tmp_path / "out")
    assert contents(tmp_path / "out") == {tmp_path / "out/index.html": b"theirs"}


def test_a_manifest_cannot_reach_outside(tmp_path):
    write_folder(tmp_path / "out", [("a", b"x")], "site")
    manifest = tmp_path / "out/.tsuyaku-site.json"
    manifest.write_text(json.dumps({"../outside": json.loads(manifest.read_text())["a"]}))
    (tmp_path / "outside").write_bytes(b"x")
    write_folder(tmp_path / "out", [], "site")
    assert (tmp_path / "outside").exists()


def test_a_failed_export_changes_nothing(site, awkward, draft, tmp_path):
    export_site(site, [awkward], tmp_path / "out")
    before = contents(tmp_path / "out")
    lacking = draft("Tea.", 2, published=True, media=(Media("photo", "2/gone.jpg"),))
    with pytest.raises(TsuyakuError, match=r"gone\.jpg"):
        export_site(site, [replace(awkward, title="New"), lacking], tmp_path / "out")
    assert contents(tmp_path / "out") == before


@pytest.mark.parametrize("renames", range(10))
def test_an_export_cut_short_leaves_no_broken_link(site, draft, tmp_path, monkeypatch, renames):
    def entries(*numbers):
        return [draft("Tea.", each, published=True, title="Tea", keywords=(f"k{each}",)) for each in numbers]

    export_site(site, entries(1, 2), tmp_path / "out")
    allowed, rename = iter(range(renames)), Path.replace

    def dying(path, target):
        if next(allowed, None) is None:
            raise KeyboardInterrupt
        return rename(path, target)

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(Path, "replace", dying)
        export_site(site, entries(2, 3, 4, 5), tmp_path / "out")
    assert broken_links(tmp_path / "out") == []
    export_site(site, entries(2), tmp_path / "out")
    assert [path.name for path in (tmp_path / "out/entries").iterdir()] == ["2.html"]
