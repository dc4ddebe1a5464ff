import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from tsuyaku.device.tasks.store import TaskStore
from tsuyaku.dialogue.tasks.events import Result
from tsuyaku.models.errors import TsuyakuError

ORDER = Result("coffee", "orderDrink", "en", {"coffeeDrink": "latte"}, {"en": "Latte", "ja": "ラテ"})


def sql(store, statement):
    with closing(sqlite3.connect(store.path)) as database, database:
        database.execute(statement)


def test_reading_makes_no_file(tmp_path):
    assert (TaskStore(tmp_path).results(), TaskStore(tmp_path).examples()) == ([], [])
    assert not list(tmp_path.iterdir())


def test_a_result_outlives_a_process_that_dies_the_moment_it_is_stored(tmp_path):
    script = (
        "import os, pathlib, sys; from tsuyaku.device.tasks.store import Result, TaskStore;"
        f"TaskStore(pathlib.Path(sys.argv[1])).add_result({ORDER!a}, 90); os._exit(9)"
    )
    assert subprocess.run([sys.executable, "-c", script, tmp_path], check=False).returncode == 9
    assert [each.result for each in TaskStore(tmp_path).results()] == [ORDER]


def test_numbers_are_never_shared_or_reused(tmp_path):
    store = TaskStore(tmp_path)
    with ThreadPoolExecutor(4) as pool:
        assert sorted(pool.map(lambda _: store.add_result(ORDER, 90).number, range(8))) == [*range(1, 9)]
    store.delete_result(8)
    assert store.add_result(ORDER, 90).number == 9


def test_only_old_results_that_were_dealt_with_expire(tmp_path):
    store = TaskStore(tmp_path)
    store.add_result(ORDER, 90)
    store.mark_handled(store.add_result(ORDER, 90).number)
    sql(store, "UPDATE results SET at = 0")
    store.add_result(ORDER, 90)
    assert [each.number for each in store.results()] == [3, 1]


def test_a_newer_or_damaged_file_is_refused_and_left_alone(tmp_path):
    store = TaskStore(tmp_path)
    store.add_result(ORDER, 90)
    sql(store, "PRAGMA user_version = 99")
    with pytest.raises(TsuyakuError, match="newer tsuyaku"):
        store.add_result(ORDER, 90)
    store.path.write_bytes(b"not a database" * 100)
    with pytest.raises(TsuyakuError, match="cannot be used"):
        store.results()
    assert store.path.read_bytes() == b"not a database" * 100
