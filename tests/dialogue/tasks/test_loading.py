import sqlite3
from contextlib import closing

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tsuyaku.dialogue.tasks.loading import SHIPPED, load_task
from tsuyaku.dialogue.tasks.source import TaskFileError
from tsuyaku.models.errors import TsuyakuError

TASK = """\
task: staff
title: {en: Directory, ja: 名簿}
start: {en: Start the directory, ja: 名簿を開始}
table: {file: people.csv, sort: floor}
slots:
  name:
    name: {en: name, ja: 名前}
    column: name
  unit:
    name: {en: unit, ja: 部署}
    column: unit
    values:
      sales: {ja: 営業}
      no: {ja: その他}
  floor:
    name: {en: floor, ja: 階}
    kind: floor
    column: floor
    match: at most
constraints:
  - table: [name, unit]
requests:
  find:
    title: {en: finding someone, ja: 人探し}
    needs: [name]
    may: [unit, floor]
    examples: {en: Where is Sato, ja: 佐藤さんはどこですか}
    search:
      found: {en: "{rows}", ja: "{rows}"}
      row: {en: "{name} is on {floor}.", ja: "{name}は{floor}階です。"}
      nothing: {en: Nobody., ja: いません。}
"""
PEOPLE = "name_en,name_ja,unit,floor\nSato,佐藤,sales,10\nIto,伊藤,no,9\n"


def load(folder, task=TASK, people=PEOPLE, encoding="utf-8"):
    (folder / "people.csv").write_bytes(people.encode(encoding))
    (folder / "staff.yaml").write_bytes(task.encode(encoding))
    return load_task(folder / "staff.yaml")


def test_a_table_gives_values_constraints_and_rows_in_order(tmp_path):
    task = load(tmp_path)
    assert task.slots["name"].write("Sato", "ja") == "佐藤"
    assert task.domain.candidates("unit", {"name": "Ito"}) == ["no"]
    assert [row["name_en"] for row in task.search({})] == ["Ito", "Sato"]
    assert [row["name_en"] for row in task.search({"floor": "9"})] == ["Ito"]


@pytest.mark.parametrize(
    ("old", "new", "line", "problem"),
    [
        ("needs: [name]", "needs: [nmae]", 25, "no slot nmae (did you mean name?)"),
        ("    may:", "    mai:", 26, "did you mean may?"),
        ("sales: {ja: 営業}", "sales: {en: sales}", 13, "no Japanese wording"),
        ("no: {ja: その他}", "no: {ja: 営業}", 14, "stands for both"),
        ("no: {ja: その他}", "sales: {ja: その他}", 14, "given twice"),
        ("kind: floor", "kind: flor", 17, "did you mean floor?"),
        ("kind: floor", "kind: floor\n    min: 3", 18, "both min and max"),
        ("column: name", "column: nome", 8, "no column nome"),
        ("{name} is on", "{nam} is on", 30, "{nam} cannot be filled"),
        ('found: {en: "{rows}"', "found: {en: Here", 29, "needs {rows}"),
        ("people.csv", "absent.csv", 4, "cannot be read"),
        ("{en: Directory, ja: 名簿}", "{en: Directory}", 2, "title.ja is missing"),
        ("{en: Nobody., ja", "{en: Sorry, there is nobody., ja", 31, "needs quotes"),
        ("    column: unit", "\tcolumn: unit", 11, "indentation"),
        ("task: staff", 'task: "staff', 1, "quotes"),
        ("task: staff", "task: staff\ntimeouts: {answer: soon}", 2, "valid number"),
        ("task: staff", "task: staff\nprompts: {confirm: {en: Right, ja: はい}}", 2, "needs {values}"),
        ("- table: [name, unit]", "- if: {name: Sato}\n    then: {unit: [legal]}", 22, "no unit value legal"),
    ],
)
def test_each_mistake_is_named_with_its_line(tmp_path, old, new, line, problem):
    assert old in TASK
    with pytest.raises(TaskFileError) as error:
        load(tmp_path, TASK.replace(old, new))
    assert any(each.line == line and problem in each.problem for each in error.value.mistakes), error.value


@pytest.mark.parametrize(
    ("row", "problem"),
    [
        ("Kato,加藤,sails,1", "did you mean sales?"),
        ("Total,,,19", "name is empty,"),
        ("Kato,加藤,sales,top", "should be a number"),
        ("Kato, Jr,加藤,sales,1", "more cells than headings"),
        ('"Kato,加藤,sales,1', "quotation mark"),
    ],
)
def test_a_mistake_in_the_table_names_the_tables_line(tmp_path, row, problem):
    with pytest.raises(TaskFileError, match=f"people.csv, line 4: .*{problem[:-1]}"):
        load(tmp_path, people=PEOPLE + row)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932"])
def test_files_as_windows_and_spreadsheets_save_them(tmp_path, encoding):
    people = "名簿;;;\n\nName EN; Name JA ;Unit;Floor;\nSato;佐藤;Sales;１０.0;\n;;;\nIto;伊藤;no;9;\n"
    task = load(tmp_path, TASK.replace("\n", "\r\n"), people.replace("\n", "\r\n"), encoding)
    assert [(row["name_ja"], row["floor"]) for row in task.search({"unit": "sales"})] == [("佐藤", "10")]


def test_sqlite_serves_as_the_table(tmp_path):
    with closing(sqlite3.connect(tmp_path / "people #1.db")) as database, database:
        database.execute("CREATE TABLE 'all people' (name_en, name_ja, unit, floor REAL)")
        database.execute("INSERT INTO 'all people' VALUES ('Sato', '佐藤', NULL, 10)")
    task = load(tmp_path, TASK.replace("people.csv", '"people #1.db"'))
    assert task.search({"name": "Sato"}) == [
        {"name_en": "Sato", "name_ja": "佐藤", "unit": "", "floor": "10"}
    ]


@pytest.mark.parametrize(
    "text",
    [
        "",
        "- a list",
        "a: &a [*a]",
        "[" * 5000,
        "#" * (2 << 20),
        "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(9)),
    ],
    ids=["empty", "list", "loop", "deep", "large", "aliases"],
)
def test_what_is_no_task_is_refused(tmp_path, text):
    with pytest.raises(TsuyakuError, match=r"staff\.yaml"):
        load(tmp_path, text)


@settings(max_examples=60)
@given(st.integers(0, len(TASK)), st.integers(0, 12), st.text(" \n:{}[],|-ab0あ", max_size=3))
def test_a_damaged_file_loads_or_is_refused_cleanly(tmp_path_factory, at, length, typed):
    try:
        task = load(tmp_path_factory.mktemp("task"), TASK[:at] + typed + TASK[at + length :])
    except TsuyakuError as error:
        assert ", line " in str(error)
    else:
        assert task.requests


def test_forms_multiply_the_values():
    slots = load_task(SHIPPED / "coffee.yaml").slots
    assert (len(slots["milkAmount"].wordings), len(slots["sugarAmount"].wordings)) == (36, 18)
    assert slots["milkAmount"].write("a lot of soy milk", "ja") == "豆乳多め"
