import json
import shutil
import signal
import sqlite3
import subprocess
import sys
from contextlib import closing

import av
import numpy as np
import pytest
import soundfile
from PIL import Image
from playwright.sync_api import sync_playwright
from typer.testing import CliRunner

from tsuyaku.device.blog.changes import Changes
from tsuyaku.device.blog.library import read_library
from tsuyaku.device.commands.blog import app
from tsuyaku.models.audio import RATE
from tsuyaku.models.errors import TsuyakuError

YOSEMITE = (
    "I went to Yosemite for my winter vacation. I played the roulette for the first time in Las Vegas. "
    "I would like to go there again."
)
GPS = 0x8825


@pytest.fixture(scope="module")
def speech(say):
    return say("It rained in London today.", "en")


@pytest.fixture
def recording(speech, tmp_path):
    soundfile.write(tmp_path / "day.wav", speech, RATE)
    return tmp_path / "day.wav"


@pytest.fixture
def photo(tmp_path):
    exif = Image.Exif()
    exif[0x0112], exif[GPS] = 6, {1: "N", 2: (35.0, 41.0, 22.0)}
    Image.new("RGB", (2000, 1000), "red").save(tmp_path / "IMG_1.jpg", exif=exif, comment="at home")
    return tmp_path / "IMG_1.jpg"


def pictures(entry):
    return [each.name for each in entry.media_of("picture")]


def test_the_papers_example_spoken(blog, say, tmp_path):
    soundfile.write(tmp_path / "trip.flac", say(YOSEMITE, "en"), RATE)
    entry = blog.add([tmp_path / "trip.flac"])
    assert {each.lower() for each in entry.keywords} == {"yosemite", "las vegas", "roulette"}
    assert (entry.mood, entry.published, len(entry.translation)) == ("desire", False, 3)
    assert " ".join(each.text for each in entry.captions) == entry.text
    seconds = soundfile.info(blog.path_of(entry.media_of("recording")[0])).duration
    assert entry.captions[-1].end == pytest.approx(seconds, abs=1)
    assert blog.entry(entry.id) == entry


def test_a_page_plays_from_a_file_on_a_phone(blog, recording, photo, tmp_path, needs):
    needs("chromium", "chromium")
    entry = blog.publish(blog.add([recording, photo]).id)
    blog.export_site(tmp_path / "site")
    (tmp_path / "keepsake.html").write_bytes(blog.keepsake(entry.id))
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page, asked = browser.new_page(viewport={"width": 340, "height": 700}), []
        page.on("request", lambda request: asked.append(request.url[:5]))
        for path in ("site/entries/1.html", "keepsake.html"):
            page.goto((tmp_path / path).as_uri())
            page.evaluate("document.querySelector('.caption').textContent = ''")
            page.evaluate("const a = document.querySelector('audio'); a.muted = true; a.play()")
            page.wait_for_function("document.querySelector('.caption').textContent.includes('London')")
            assert page.evaluate("document.documentElement.scrollWidth") == 340
            assert page.evaluate("document.getAnimations().length") > 0
    assert set(asked) <= {"file:", "data:"}


def test_a_photo_is_turned_and_loses_its_position(blog, photo):
    [media] = blog.add([photo], "My room.").media_of("photo")
    with Image.open(blog.path_of(media)) as image:
        assert (image.size, dict(image.getexif()), image.info.get("comment")) == ((800, 1600), {}, None)
    assert not any(b"at home" in path.read_bytes() for path in blog.folder.rglob("*") if path.is_file())


def test_a_phones_video_is_turned_and_loses_its_position(blog, speech, tmp_path):
    with av.open(tmp_path / "clip.mov", "w") as movie:
        movie.metadata["location"] = "+35.6895+139.6917/"
        video, audio = movie.add_stream("mpeg4", 10, width=64, height=32), movie.add_stream("aac", RATE)
        video.set_display_rotation(-90)
        left_is_white = np.zeros((32, 64, 3), np.uint8)
        left_is_white[:, :32] = 255
        for _ in range(25):
            movie.mux(video.encode(av.VideoFrame.from_ndarray(left_is_white, "rgb24")))
        frame = av.AudioFrame.from_ndarray(speech[np.newaxis].astype(np.float32), "fltp", "mono")
        frame.sample_rate = RATE
        movie.mux([*audio.encode(frame), *audio.encode(None), *video.encode(None)])
    assert b"139.69" in (tmp_path / "clip.mov").read_bytes()
    entry = blog.add([tmp_path / "clip.mov"])
    [media] = entry.media_of("video", "recording")
    assert "London" in entry.captions[0].text
    with av.open(blog.path_of(media)) as saved:
        assert [stream.codec_context.name for stream in saved.streams] == ["h264", "aac"]
        assert "location" not in saved.metadata
        pixels = next(saved.decode(video=0)).to_ndarray(format="gray")
    assert (pixels.shape, pixels[:20].mean() > 200, pixels[-20:].mean() < 50) == ((64, 32), True, True)


def test_bad_input_is_named_and_leaves_nothing(make_blog, recording, photo, tmp_path):
    blog = make_blog(longest_seconds=10)
    (tmp_path / "empty.wav").touch()
    (tmp_path / "noise.mp4").write_bytes(b"not a film" * 50)
    (tmp_path / "cut.jpg").write_bytes(photo.read_bytes()[:2000])
    (tmp_path / "cut.wav").write_bytes(recording.read_bytes()[:20_000])
    soundfile.write(tmp_path / "long.wav", np.zeros(11 * RATE), RATE)
    soundfile.write(tmp_path / "silent.wav", np.zeros(RATE), RATE)
    causes = {
        "absent.wav": "does not exist",
        "empty.wav": "is empty",
        "noise.mp4": "not audio",
        "cut.jpg": "truncated",
        "cut.wav": "truncated",
        "long.wav": "limit of 10 seconds",
        "silent.wav": "no speech",
    }
    for name, cause in causes.items():
        with pytest.raises(TsuyakuError, match=cause):
            blog.add([tmp_path / name])
    for text, cause in ((" \n", "nothing to make"), ("a" * 10_001, "limit")):
        with pytest.raises(TsuyakuError, match=cause):
            blog.add(text=text)
    assert (blog.entries(), blog.unfinished(), list(blog.folder.glob("sources/*"))) == ([], [], [])


KILLED = """
import os, signal, sys
from pathlib import Path
from tsuyaku.device.blog import service, settings
from tsuyaku.device.parts import Parts
service.listen = lambda *_: os.kill(os.getpid(), signal.SIGKILL)
service.Blog(Parts(), settings.BlogSettings(), Path(sys.argv[1])).add([Path(sys.argv[2])], author="Ann")
"""


def test_a_kill_before_the_models_loses_nothing(blog, recording):
    assert (
        subprocess.run([sys.executable, "-c", KILLED, blog.folder, recording]).returncode == -signal.SIGKILL
    )
    recording.unlink()
    [number] = blog.unfinished()
    entry = blog.finish(number)
    assert ("London" in entry.text, entry.author, blog.unfinished()) == (True, "Ann", [])


def test_an_entry_being_recorded_is_not_finished_by_another(blog):
    with closing(blog.begin()) as sources, pytest.raises(TsuyakuError, match="right now"):
        blog.finish(sources.id)


def test_corrections_hold_and_the_rest_follows(blog):
    entry = blog.add(text="I enjoyed the sushi.")
    blog.edit(entry.id, Changes(title="Mine"))
    entry = blog.edit(entry.id, Changes(text="I lost my wallet."))
    assert (entry.title, entry.keywords, entry.mood, pictures(entry)) == (
        "Mine",
        ("wallet",),
        "sorrow",
        ["👛"],
    )
    blog.edit(entry.id, Changes(mood="relief", keywords=["luck"], pictures=["猫", "🌈"]))
    entry = blog.edit(entry.id, Changes(text="It rained.", answers={"where": "In Nara."}))
    assert (entry.keywords, pictures(entry), entry.comment.gesture) == (("luck",), ["🐈", "🌈"], "sigh")
    assert "relief" in entry.media_of("tune")[0].file
    for changes in (
        Changes(mood="glad"),
        Changes(pictures=["xyzzy"]),
        Changes(title=" "),
        Changes(remove=["../x"]),
    ):
        with pytest.raises(TsuyakuError):
            blog.edit(entry.id, changes)
    assert blog.entry(entry.id) == entry


def test_deleting_takes_the_words_and_the_media(blog, photo, tmp_path):
    entry = blog.publish(blog.add([photo, photo], "Zanzibar was hot.").id)
    blog.export_site(tmp_path / "site")
    blog.edit(entry.id, Changes(remove=["photo-1.jpg"]))
    assert [path.name for path in blog.folder.rglob("*.jpg")] == ["photo-2.jpg"]
    blog.delete(entry.id)
    blog.export_site(tmp_path / "site")
    left = [
        path for folder in (blog.folder, tmp_path / "site") for path in folder.rglob("*") if path.is_file()
    ]
    assert not any(path.suffix == ".jpg" or b"zanzibar" in path.read_bytes().lower() for path in left)
    assert blog.add(text="Tea.").id == entry.id + 1


def test_comments_link_back_to_the_same_author_only(blog):
    first = blog.add(text="I saw Nara.", author="Ann")
    assert blog.add(text="I left Nara.", author="Bob").related == ()
    again = blog.add(text="I was in Nara.", author="ann")
    assert (again.related, "Nara" in again.comment.recall) == ((first.id,), True)


def test_a_newer_or_damaged_database_is_left_alone(blog):
    blog.entries()
    with closing(sqlite3.connect(blog.folder / "blog.sqlite")) as connection:
        connection.execute("PRAGMA user_version = 2")
    with pytest.raises(TsuyakuError, match="format 2"):
        blog.add(text="Tea.")
    (blog.folder / "blog.sqlite").write_text("rubbish" * 100)
    with pytest.raises(TsuyakuError, match="not a database"):
        blog.entries()


@pytest.fixture
def library(tmp_path, photo):
    folder = tmp_path / "library"
    (folder / "sorrow").mkdir(parents=True)
    for name in ("bath.jpg", "gate.jpg", "pond 1.jpg", "stone_lantern.jpg"):
        shutil.copy(photo, folder / name)
    (folder / "bath.TXT").write_bytes("当館の露天風呂\r\ncredit: 山の宿\r\n".encode("cp932"))
    (folder / "walks.html").write_text(
        "<img src=gate.jpg><p>Visitors feed the deer by the old south gate.</p>"
    )
    (folder / "garden.md").write_text("![carp in the pond](pond%201.jpg)\n\n![passwords](../day.wav)")
    for name in ("deer.wav", "sorrow/Evening.wav"):
        soundfile.write(folder / name, np.zeros(RATE), RATE)
    return folder


def test_a_venues_library(make_blog, library):
    blog = make_blog(library=library)
    entry = blog.add(text="We fed the deer and saw a stone lantern.")
    assert set(pictures(entry)) == {"gate.jpg", "stone_lantern.jpg"}
    assert "“deer”" in entry.comment.tune_reason
    assert pictures(blog.add(text="The old man was in the south.")) == []
    assert blog.add(text="The deer died.").media_of("tune")[0].caption == "Evening"
    assert [each.name for each in blog.find_pictures("carp")] == ["pond 1.jpg"]
    assert blog.find_pictures("当館の露天風呂")[0].credit == "山の宿"


def test_a_mistake_in_the_library_is_named(library):
    (library / "deer.txt").write_text("Deer Dance\nmood: jolly")
    with pytest.raises(TsuyakuError, match=r"deer\.txt, line 2: 'jolly'"):
        read_library(library)


def test_the_commands(blog, monkeypatch, tmp_path):
    monkeypatch.setattr("tsuyaku.device.commands.blog._blog", lambda: blog)  # Its models are loaded already.

    def run(*arguments):
        return [
            json.loads(line) for line in CliRunner().invoke(app, [*map(str, arguments)]).stdout.splitlines()
        ]

    [added] = run("add", "--publish", "--text", "寿司がおいしかった。", "--json")
    assert (added["id"], added["keywords"], added["mood"]) == (1, ["寿司"], "pleasure")
    assert [each["kind"] for each in added["media"]] == ["picture", "tune"]
    assert "does not exist" in run("add", tmp_path / "absent.wav", "--json")[0]["error"]
    [edited] = run("edit", 1, "--title", "昼", "--picture", "", "--answer", "who=母と", "--json")
    assert (edited["title"], len(edited["media"]), edited["answers"]) == ("昼", 1, {"who": "母と"})
    assert run("export", tmp_path / "site", "--json")[0]["entries"] == 1
    assert {"index.html", "atom.xml"} <= {path.name for path in (tmp_path / "site").iterdir()}
    run("keepsake", 1, tmp_path / "day.html")
    assert "寿司" in (tmp_path / "day.html").read_text()
    run("publish", 1, "--undo", "--json")
    assert run("export", tmp_path / "hugo", "--format", "hugo", "--json")[0]["entries"] == 0
    with closing(blog.begin()) as sources:
        sources.add_text("Tea.")
    assert [each["state"] for each in run("list", "--json")] == ["unfinished", "draft"]
    assert run("finish", "--json")[0]["text"] == "Tea."
    run("delete", 1)
    assert run("show", 1, "--json") == [{"error": "there is no entry 1"}]
