import functools
import hashlib
import http.server
import os
import threading
import zipfile

import pytest

from tsuyaku.models.errors import TsuyakuError
from tsuyaku.models.store import Folder, Hub, ModelStore
from tsuyaku.models.store.manifest import Model, ModelFile, Wheel
from tsuyaku.models.store.sources import sha256_of

WEIGHTS = bytes(range(256)) * 64


@pytest.fixture
def shelf(tmp_path):
    """A folder with the model in two wheels, which is also all that pip can see."""
    shelf = tmp_path / "shelf"
    shelf.mkdir()
    for name, part in (("one", WEIGHTS[:999]), ("two", WEIGHTS[999:])):
        with zipfile.ZipFile(shelf / f"toy_{name}-1.0-py3-none-any.whl", "w") as wheel:
            wheel.writestr("data/part", part)
            wheel.writestr(
                f"toy_{name}-1.0.dist-info/METADATA",
                f"Metadata-Version: 2.1\nName: toy-{name}\nVersion: 1.0\n",
            )
            wheel.writestr(f"toy_{name}-1.0.dist-info/WHEEL", "Wheel-Version: 1.0\nTag: py3-none-any\n")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PIP_NO_INDEX", "1")
        patch.setenv("PIP_FIND_LINKS", str(shelf))
        yield shelf


@pytest.fixture
def store(shelf, tmp_path):
    parts = tuple(
        (Wheel(f"toy-{name}==1.0", sha256_of(shelf / f"toy_{name}-1.0-py3-none-any.whl")), "data/part")
        for name in ("one", "two")
    )

    def store(source=None, hub=""):
        file = ModelFile("toy.bin", len(WEIGHTS), hashlib.sha256(WEIGHTS).hexdigest(), hub, parts)
        return ModelStore(tmp_path / "cache", source, {"toy": Model("toy", "MIT", (file,))})

    return store


def test_parts_come_from_the_index_once_and_are_joined(store, shelf):
    assert (store().folder("toy") / "toy.bin").read_bytes() == WEIGHTS
    for wheel in shelf.iterdir():
        wheel.unlink()
    assert (store().folder("toy") / "toy.bin").read_bytes() == WEIGHTS


def test_an_unreachable_index_says_what_to_do(store, shelf):
    (shelf / "toy_one-1.0-py3-none-any.whl").unlink()
    with pytest.raises(TsuyakuError, match=r"toy-one==1\.0.*--from FOLDER"):
        store().folder("toy")


def test_a_changed_wheel_is_refused(store, shelf):
    with zipfile.ZipFile(shelf / "toy_one-1.0-py3-none-any.whl", "a") as wheel:
        wheel.writestr("extra", "x")
    with pytest.raises(TsuyakuError, match="corrupt"):
        store().folder("toy")
    assert not store().has("toy")


def test_an_interrupted_fetch_leaves_nothing_and_the_next_one_works(store, shelf):
    class Interrupted:
        def read(self, file, scratch, report):
            yield WEIGHTS[:100]
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        store(Interrupted()).folder("toy")
    assert not store().has("toy")
    assert (store(Folder(shelf)).folder("toy") / "toy.bin").read_bytes() == WEIGHTS


def test_a_file_damaged_later_is_fetched_again(store, shelf):
    path = store(Folder(shelf)).folder("toy") / "toy.bin"
    path.write_bytes(WEIGHTS[::-1])
    os.utime(path, (1, 1))
    assert not store().has("toy")
    assert (store(Folder(shelf)).folder("toy") / "toy.bin").read_bytes() == WEIGHTS


def test_the_hubs_bytes_are_verified_too(store, shelf):
    (shelf / "short.bin").write_bytes(WEIGHTS[:-1])
    (shelf / "whole.bin").write_bytes(WEIGHTS)
    handler = functools.partial(http.server.SimpleHTTPRequestHandler, directory=shelf)
    with http.server.HTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        address = f"http://127.0.0.1:{server.server_port}"
        with pytest.raises(TsuyakuError, match="incomplete or corrupt"):
            store(Hub(), f"{address}/short.bin").folder("toy")
        assert (store(Hub(), f"{address}/whole.bin").folder("toy") / "toy.bin").read_bytes() == WEIGHTS
        server.shutdown()
