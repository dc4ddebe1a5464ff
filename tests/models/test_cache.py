from tsuyaku.models.cache import remembered


def test_a_result_is_kept_until_its_sources_change_or_it_is_damaged(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    assert remembered("sum", [b"1+1"], lambda: 2) == 2
    assert remembered("sum", [b"1+1"], lambda: "worked out again") == 2
    assert remembered("sum", [b"1+2"], lambda: 3) == 3
    for path in tmp_path.rglob("*.pickle"):
        path.write_bytes(b"\x80\x04junk")
    assert remembered("sum", [b"1+1"], lambda: "worked out again") == "worked out again"


def test_a_cache_that_cannot_be_written_is_no_error(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "file"))
    assert remembered("sum", [b"1+1"], lambda: 2) == 2
