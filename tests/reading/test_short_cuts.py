"""Each short cut for long tables gives what the long way gives. For workbooks, the long way is openpyxl."""

import datetime
import io
import random
import re
import sys
import zipfile

import openpyxl
import pytest

from tekuk import limits
from tekuk.kit import inputs, numbers
from tekuk.kit.errors import InputError
from tekuk.kit.text import Style
from tekuk.reading import plain_book, tables
from tekuk.reading.tables import Book
from tekuk.tools.rc_column.inputs import ColumnInputs


def saved(rows):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(file)
    return file.getvalue()


def by_openpyxl(content):
    found = []
    for line, row in enumerate(openpyxl.load_workbook(io.BytesIO(content), data_only=True).active.values, 1):
        cells = [float(c) if type(c) in (int, float) else "" if c is None else str(c).strip() for c in row]
        while cells and cells[-1] == "":
            cells.pop()
        found += [(line, cells)] * bool(cells)
    return found


def rewritten(content, change):
    source, file = zipfile.ZipFile(io.BytesIO(content)), io.BytesIO()
    with zipfile.ZipFile(file, "w") as target:
        for name in source.namelist():
            target.writestr(name, change(source.read(name)) if "sheet1" in name else source.read(name))
    return file.getvalue()


@pytest.mark.parametrize("odd", [1.5, True, "=1+1", "A & <B>", " é ", datetime.date(2025, 3, 4), "#REF!"])
@pytest.mark.parametrize("at", [0, 150])
def test_a_sheet_reads_as_openpyxl_reads_it(monkeypatch, odd, at):
    monkeypatch.setattr(plain_book, "_CHUNK", 4000)
    rng = random.Random(at)
    choices = [None, "C1", "Lantai 2", 7, -1.25e-7, 1234.5678]
    rows = [[rng.choice(choices) for _ in range(rng.choice([0, 3, 30]))] for _ in range(200)]
    rows[at] = ["first", odd, 2]
    content = saved(rows)
    assert Book(content).grid("Sheet").rows == by_openpyxl(content)


@pytest.mark.parametrize(
    "change",
    [
        lambda xml: re.sub(rb' r="[A-Z]+\d+"', b"", xml),
        lambda xml: re.sub(rb"<(/?)(?=[a-z])", rb"<\1x:", xml).replace(b"xmlns=", b"xmlns:x="),
        lambda xml: xml.replace(b"<v>", b"\n<v>"),
        lambda xml: xml.replace(b"<sheetData>", b'<sheetData><!-- <c r="A1"><v>9</v></c> -->'),
    ],
)
def test_other_ways_to_write_a_sheet(change):
    content = rewritten(saved([["Pu", "Mux"], [900, 1.5]]), change)
    assert Book(content).grid("Sheet").rows == [(1, ["Pu", "Mux"]), (2, [900, 1.5])]


def test_shared_texts_are_read_without_openpyxl(monkeypatch):
    """As Excel and ETABS write them."""
    main, links = "http://schemas.openxmlformats.org/spreadsheetml/2006/main", "xl/_rels/workbook.xml.rels"
    kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/sharedStrings"
    texts = "<si><t>A &amp; B</t></si><si><r><t>kN</t></r><r><t>-m</t></r><rPh><t>x</t></rPh></si>"
    cells = '<c r="A1" t="s"><v>1</v></c><c r="B1" s="0"/><c r="C1" s="0" t="s"><v>0</v></c><c r="D1"><v>2E-3</v></c>'
    source, file = zipfile.ZipFile(io.BytesIO(saved([]))), io.BytesIO()
    parts = {name: source.read(name).decode() for name in source.namelist()}
    parts[links] = re.sub("</Rel", f'<Relationship Id="t" Type="{kind}" Target="texts.xml"/></Rel', parts[links])
    parts["xl/texts.xml"] = f'<sst xmlns="{main}">{texts}</sst>'
    parts["xl/worksheets/sheet1.xml"] = f'<worksheet><sheetData><row r="1">{cells}</row></sheetData></worksheet>'
    with zipfile.ZipFile(file, "w") as target:
        for name, text in parts.items():
            target.writestr(name, text)
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    assert Book(file.getvalue()).grid("Sheet").rows == [(1, ["kN-m", "", "A & B", 0.002])]


def test_a_sheet_that_is_cut_short_is_refused():
    content = rewritten(saved([["Pu"], *[[900]] * 50]), lambda xml: xml[: xml.rindex(b"<row")])
    with pytest.raises(InputError, match="damaged"):
        Book(content).grid("Sheet")


def test_too_many_rows_are_refused_before_any_cell_is_read(monkeypatch):
    rows = b'<row><c r="A1"><v>1</v></c></row>' * (limits.TABLE_ROWS + 1)
    workbook = rewritten(saved([[1]]), lambda xml: xml.replace(b"<sheetData>", b"<sheetData>" + rows))
    monkeypatch.setattr(tables, "_delimited", None)
    monkeypatch.setattr(tables.Workbook, "rows", None)
    for content in (workbook, b"C1;2\n" * (limits.TABLE_ROWS + 1)):
        with pytest.raises(InputError, match="more than 200000 rows"):
            Book(content).grid("Sheet")


def test_numbers_with_a_point(monkeypatch):
    rng = random.Random(1)
    texts = [f"{rng.uniform(-1, 1) * 10 ** rng.randint(0, 7):.{rng.randint(0, 6)}f}" for _ in range(500)]
    quick = list(map(numbers.readings, texts))
    monkeypatch.setattr(numbers, "_POINT_ONLY", re.compile("never"))
    assert quick == list(map(numbers.readings, texts))


def test_rows_of_plain_values(monkeypatch):
    def read(row):
        given = {"section": {"b": 400, "h": 400, "rebar": "8D19"}, "fc": 25, "fy": 420, "loads": [row]}
        try:
            found = inputs.read_inputs(ColumnInputs, given, Style(force="tonf")).loads[0]
        except InputError as error:
            return str(error)
        return vars(found), repr(found.as_given)

    rng = random.Random(2)
    values = [0, 0.5, 0.5, 1.0, 1, -3.25, 1e-13, 1e30, float("nan"), True, None, "", " ", "2", "C1", "double"]
    keys = ["Mux", "Vuy", "Q_x", "member", "curvature_x", "unknown", "Pu"]
    rows = [{"Pu": 1.5} | {key: rng.choice(values) for key in rng.sample(keys, 2)} for _ in range(400)] + [{"Mux": 1}]
    quick = list(map(read, rows))
    monkeypatch.setattr(inputs._PlainRows, "read", lambda *_: None)
    assert quick == list(map(read, rows))
    assert 20 < sum(isinstance(found, str) for found in quick) < 380
