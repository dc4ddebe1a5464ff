import csv
import datetime
import io
import zipfile

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tsuyaku.dialogue.phrasebook.exchange import Row, read_rows, write_rows
from tsuyaku.dialogue.phrasebook.exchange.rows import MAX_FILE_BYTES, MAX_ROWS
from tsuyaku.dialogue.phrasebook.exchange.workbook import MAX_UNPACKED_BYTES
from tsuyaku.models.errors import TsuyakuError

SCENES = {"ホテル": "hotel", "Hotel": "hotel", "Lost property": "lost-property"}
CLEAN = 'ja,en,scene\n大浴場は2階です。,"Yes, the bath is upstairs.",hotel\n朝食券,breakfast ticket,\n'
EXPECTED = [
    ("大浴場は2階です。", "Yes, the bath is upstairs.", "hotel"),
    ("朝食券", "breakfast ticket", None),
]
seeded = settings(derandomize=True, deadline=None, max_examples=100, database=None)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("venue")


@pytest.fixture(scope="module")
def read(folder):
    def read(content):
        path = folder / "phrases"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_rows(path, SCENES)

    return read


def texts(rows):
    return [(row.ja, row.en, row.scene) for row in rows]


def workbook(**sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    return book


def saved(book):
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def archive(name, content):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as file:
        file.writestr(name, content)
    return data.getvalue()


def tmx(segment, doctype=""):
    return f"""<?xml version="1.0" encoding="UTF-8"?>{doctype}
<tmx version="1.4"><header><prop type="x-scene">nowhere</prop></header><body>
<tu><tuv xml:lang="EN-US"><seg>{segment}</seg></tuv><tuv xml:lang="fr"><seg>clé</seg></tuv>
<tuv lang="ja_JP"><seg>鍵</seg></tuv></tu></body></tmx>"""


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "cp932", "euc_jp", "utf-16", "utf-16-le", "utf-16-be"]
)
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(read, encoding, newline):
    assert texts(read(CLEAN.replace("\n", newline).encode(encoding))) == EXPECTED


@pytest.mark.parametrize("delimiter", [",", ";", "\t"])
def test_a_sheet_as_staff_lay_it_out(read, delimiter):
    sheet = """館内フレーズ集||||
||||
No.|英語 (English)|日本語（よみ）| 日本語 |場面
1|"Yes, the bath
is upstairs."|だいよくじょう|大浴場は2階です。　|ホテル
2||||

3|breakfast ticket||朝食券
"""
    rows = read(sheet.replace("|", delimiter).encode("cp932"))
    assert texts(rows) == EXPECTED
    assert [row.line for row in rows] == [4, 8]


@pytest.mark.parametrize("name", ["lost-property", "LOST PROPERTY", "lost_property"])
def test_a_scene_by_its_id_or_title(read, name):
    assert read(f"ja,en,scene\n傘,umbrella,{name}")[0].scene == "lost-property"


def test_every_bad_line_is_named_in_one_error(read):
    lines = ["ja,en,scene", "鍵,,", "傘,umbrella,hotl", "key,鍵,", "水,water,", '湯,"hot water,', "氷,,"]
    lines += ["はい,Yes, it is, sir", "???,towel,", "茶,#NAME?,", "酒,sa\0ke,", "米," + "rice" * 600]
    with pytest.raises(TsuyakuError) as error:
        read("\n".join(lines))
    causes = str(error.value).split(": ", 1)[1].split("; ")
    starts = [
        "line 2, line 7: the English is missing",
        "line 3: there is no scene 'hotl' (did you mean hotel?)",
        "line 4: the Japanese and the English are in each other's columns",
        "line 6: a quotation mark",
        "line 8: more cells than headings",
        "line 9: the Japanese has turned into question marks",
        "line 10: the English is the spreadsheet error",
        "line 11: the English has a damaged or control character",
        "line 12: the English is longer",
    ]
    assert [cause[: len(start)] for cause, start in zip(causes, starts, strict=True)] == starts


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (lambda: b"", "empty"),
        (lambda: "鍵,key\n", "no header"),
        (lambda: "ja,日本語,en\n", "more than one column"),
        (lambda: CLEAN.encode().replace(b"ticket", b"\xa5"), "line 3: damaged text"),
        (lambda: b"\xd0\xcf\x11\xe0" + bytes(100), "xls"),
        (lambda: saved(workbook())[:-50], "damaged"),
        (lambda: archive("word/document.xml", "<document/>"), "not an xlsx"),
        (lambda: archive("xl/sharedStrings.xml", bytes(MAX_UNPACKED_BYTES + 1)), "unpacks to more than"),
        (lambda: archive("xl/workbook.xml", '<!DOCTYPE a [<!ENTITY b "c">]><a/>'), "entities"),
        (lambda: bytes(MAX_FILE_BYTES + 1), "larger than"),
        (lambda: "ja,en\n" + "鍵,key\n" * (MAX_ROWS + 1), "more than 50,000 rows"),
        (lambda: tmx("&a;", '<!DOCTYPE tmx [<!ENTITY a "key">]>'), "entities"),
        (lambda: tmx("5&yen;", '<!DOCTYPE tmx SYSTEM "tmx14.dtd">'), "line 3: the entity &yen;"),
        (lambda: tmx("B&B"), "line 3: broken XML"),
        (lambda: tmx(""), "line 3: the English is missing"),
        (lambda: '<?xml version="1.0"?><html/>', "not TMX"),
    ],
)
def test_refusals_name_their_cause(read, content, cause):
    with pytest.raises(TsuyakuError, match=cause):
        read(content())


def test_a_missing_file(folder):
    with pytest.raises(TsuyakuError, match="No such file"):
        read_rows(folder / "absent.csv", SCENES)


def test_a_workbook_gives_every_visible_table(read):
    book = workbook(
        表紙=[["フレーズ集"]],
        館内=[["一覧"], [], [None, "日本語", "English", "場面"], [None, *EXPECTED[0]]],
        用語=[["ja", "en"], EXPECTED[1][:2], ["特別室", 86]],
        旧版=[["ja", "en"], ["鍵", "lock"]],
    )
    book["旧版"].sheet_state = "hidden"
    book["用語"]["B3"].number_format = "0000"
    rows = read(saved(book))
    assert texts(rows) == [*EXPECTED, ("特別室", "0086", None)]
    assert rows[0].line == 4


def test_cells_that_excel_changed_are_reported_by_sheet(read):
    book = workbook(A=[["ja", "en"], ["3月5日", datetime.date(2027, 3, 5)]], B=[["ja", "en"], ["鍵", "=C2"]])
    with pytest.raises(TsuyakuError, match=r"A line 2: Excel has made a cell a date.*B line 2: a formula"):
        read(saved(book))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp932"])
def test_tmx_from_a_translation_tool(read, encoding):
    segment = 'a <bpt i="1">&lt;b&gt;</bpt><hi>room</hi><ept i="1">&lt;/b&gt;</ept> key'
    document = tmx(segment, '<!DOCTYPE tmx SYSTEM "tmx14.dtd">')
    assert read(document.encode(encoding, "xmlcharrefreplace")) == [Row("鍵", "a room key", None, 3)]


cells = st.text("=+-@＝'\",;<>&| a1", max_size=6).map(lambda start: " ".join(f"{start}x".split()))
rows = st.builds(Row, cells.map("{}鍵".format), cells, st.sampled_from(["hotel", None]), st.just(0))


@seeded
@given(st.lists(rows, max_size=4), st.sampled_from(["csv", "tsv", "tmx"]))
def test_an_export_reads_back_unchanged_and_holds_no_formula(folder, originals, suffix):
    path = folder / f"export.{suffix}"
    write_rows(path, originals)
    assert texts(read_rows(path, SCENES)) == texts(originals)
    if suffix != "tmx":
        lines = path.read_text(encoding="utf-8-sig").splitlines()
        table = csv.reader(lines, delimiter="," if suffix == "csv" else "\t")
        assert not any(cell.startswith(tuple("=+-@＝")) for row in table for cell in row)


SAMPLES = [CLEAN.encode(), CLEAN.encode("utf-16"), tmx("key").encode(), saved(workbook(A=[["ja", "en"]]))]


@settings(seeded, max_examples=300)
@given(st.sampled_from(SAMPLES), st.integers(0, 6000), st.binary(max_size=4))
def test_a_damaged_file_gives_whole_rows_or_a_one_line_error(read, sample, position, damage):
    position %= len(sample)
    try:
        assert all(row.ja and row.en for row in read(sample[:position] + damage + sample[position + 2 :]))
    except TsuyakuError as error:
        assert "\n" not in str(error)


def test_a_failed_export_leaves_nothing_behind(tmp_path):
    (tmp_path / "taken.csv").mkdir()
    for name in ("taken.csv", "phrases.xlsx", "absent/phrases.csv"):
        with pytest.raises(TsuyakuError, match="cannot write"):
            write_rows(tmp_path / name, [Row("鍵", "key", None, 1)])
    assert [path.name for path in tmp_path.iterdir()] == ["taken.csv"]


def test_an_export_replaces_the_old_file_whole_and_keeps_its_permissions(tmp_path):
    path = tmp_path / "phrases.csv"
    path.write_text("old")
    path.chmod(0o600)
    with path.open() as still_open:
        write_rows(path, [Row("鍵", "key", None, 1)])
        assert still_open.read() == "old"
    assert path.stat().st_mode & 0o777 == 0o600
    assert read_rows(path, ["hotel"]) == [Row("鍵", "key", None, 2)]
