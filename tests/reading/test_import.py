import io
import zipfile

import pytest

from reading.workbooks import workbook
from tekuk import InputError, limits
from tekuk.importing.answers import Answers
from tekuk.importing.job import Import
from tekuk.kit.fields import Number, Rows, String
from tekuk.kit.text import Style, T
from tekuk.page.importing import preview
from tekuk.reading.tables import Book

LOADS = Rows(
    "loads",
    T("Loads", "Beban"),
    (
        Number("Pu", T("Axial", "Aksial"), "kN", -1e5, 1e5, aliases=("P",), compression_positive=True),
        Number("Mux", T("Moment", "Momen"), "kN.m", -1e5, 1e5, default=0, aliases=("M3",)),
        String("storey", T("Storey", "Lantai"), optional=True, aliases=("Story",), filter=True),
    ),
    model=None,
    most=5,
)
CLEAN = "storey,Pu,Mux\nL1,1200.5,-30\nLé,800,45.25\n"
ROWS = [{"Pu": 1200.5, "Mux": -30, "storey": "L1"}, {"Pu": 800, "Mux": 45.25, "storey": "Lé"}]
ETABS = [
    ["TABLE:  Element Forces - Columns"],
    ["Story", "Column", "Output Case", "Station", "P", "V2", "M2", "M3"],
    ["", "", "", "m", "kN", "kN", "kN-m", "kN-m"],
    ["L1", "C1", "Comb1", 0, -1200.5, 3, 4, -30],
    ["Lé", "C1", "Comb1", 0, -800, 3, 4, 45.25],
]


def imported(content, force="kN", **answers):
    content = content.encode() if isinstance(content, str) else content
    return Import(LOADS, Book(content), Answers(**answers), force)


def rows_of(content, **answers):
    job = imported(content, **answers)
    assert job.questions == []
    return job.reading.rows


def shown(content, **answers):
    """What the dialog shows, with its questions as plain text."""
    found = preview(imported(content, **answers), Style())
    return {**(found["reading"] or {}), "blockers": [question["text"] for question in found["questions"]]}


def as_text(rows, separator="\t"):
    return "\n".join(separator.join(map(str, row)) for row in rows)


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        *(CLEAN.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-be", "cp1252")),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", " "),
        CLEAN.replace(",", ", "),
        "sep=;\n" + CLEAN.replace(",", ";"),
        CLEAN.replace("storey,Pu,Mux", "LANTAI,pu (kN),MUX [kNm]"),
        "Gedung A, 2026\n\n" + CLEAN.replace("\n", "\n,,\n"),
        CLEAN.replace("\nLé", "\nstorey,Pu,Mux\nLé"),
        "storey;Pu;Mux\nL1;1.200,5;−30\nLé;800;45,25",
        'storey,Pu,Mux\nL1,"1,200.5",-30\nLé,800,45.25',
        "L1\t1200,5\t-30\nLé\t800\t45,25",
        "storey,Pu,Mux\n,N,N-mm\nL1,1200500,-3e7\nLé,800000,45250000",
        as_text(ETABS),
        as_text(ETABS, ";").replace(".", ","),
        as_text([["Units: kN-m"], ETABS[1], *ETABS[3:]], ","),
        as_text([ETABS[1], ["Text", "Text", "Text", "m", "KN", "KN", "KN-m", "KN-m"], *ETABS[3:]]),
        workbook(Columns=[["Name"]], BeamForces=[["P", "M3"], [1, 2]], ColumnForces=ETABS),
    ],
    ids=lambda _: "",
)
def test_however_it_was_saved_the_rows_are_the_same(content):
    assert rows_of(content) == ROWS


def test_units_signs_and_columns_can_be_changed():
    table = "P;M3;M2\ntonf;tonf-m;tonf-m\n-2;1;3"
    assert rows_of(table) == [{"Pu": 19.6133, "Mux": 9.80665}]  # standard gravity
    changed = {"flip": {"Pu": False}, "units": {"Pu": "kN"}, "columns": {"Mux": 3}}
    assert rows_of(table, **changed) == [{"Pu": -2, "Mux": 29.41995}]
    assert rows_of("Pu;Mux\n1000;0", force="kgf") == [{"Pu": 9.80665, "Mux": 0}]


def test_an_ambiguous_number_is_settled_by_its_table_or_by_the_user():
    assert rows_of("Pu;Mux\n1.350;2,5")[0]["Pu"] == 1350
    assert rows_of("Pu;Mux\n1.350;2.5")[0]["Pu"] == 1.35
    for table in ("Pu;Mux\n1.350;2", "Pu;Mux\n1.350;2,5\n1;2.5"):
        assert "two ways" in shown(table)["blockers"][0]
    assert rows_of("Pu;Mux\n1.350;2", decimal=",")[0]["Pu"] == 1350


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("L3,abc,1", "abc"),
        ("L3,5,", "Required"),
        ("L3,1e9,1", "maximum"),
        ("L3,5,5,1", "more cells"),
        ("L3", "Required"),
        ("Total,2000.5,15.25", "totals"),
    ],
)
def test_no_row_is_dropped_in_silence(row, cause):
    for table, line in ((CLEAN + row, 4), (CLEAN.replace("\n", f"\n{row}\n", 1), 2)):
        dialog = shown(table)
        assert dialog["blockers"]
        assert dialog["counts"] == {"all": 3, "used": 2, "filtered": 0, "unread": 1}
        assert f"Row {line}" in dialog["faults"][0]
        assert cause in dialog["faults"][0]
        assert not imported(table, skip_unreadable=True).questions


def test_a_gap_in_the_first_row_neither_shifts_the_columns_nor_makes_it_a_header():
    for first in ("L1\t5000\t", "L1\t5000\t-"):
        reading = imported(first + "\nL2\t900\t100").reading
        assert (reading.rows, len(reading.faults)) == ([{"Pu": 900, "Mux": 100, "storey": "L2"}], 1)


def test_a_load_is_left_at_zero_only_if_no_column_is_spare_or_the_user_says_so():
    assert "holds Moment" in shown("Pu;M besar\n1;2")["blockers"][0]
    assert rows_of("Pu;M besar\n1;2", columns={"Mux": None}) == [{"Pu": 1}]
    assert rows_of("Pu\n1350,5\n2") == [{"Pu": 1350.5}, {"Pu": 2}]
    assert rows_of("Pu,Mux\n1350,5") == [{"Pu": 1350, "Mux": 5}]


def test_a_filter_does_not_hide_rows_under_a_merged_cell():
    assert [row["Pu"] for row in rows_of(CLEAN.replace("Lé", ""), only={"storey": "L1"})] == [1200.5, 800]
    assert "cannot place it" in shown(CLEAN.replace("L1", ""), only={"storey": "Lé"})["faults"][0]


def test_filters_bring_a_long_table_under_the_limit():
    table = CLEAN + "L1,1,1\n" * 4
    assert "the limit is 5" in shown(table)["blockers"][0]
    dialog = shown(table, only={"storey": "Lé"})
    assert (dialog["blockers"], dialog["counts"]["used"], dialog["counts"]["filtered"]) == ([], 1, 5)
    assert dialog["fields"][2]["values"] == ["L1", "Lé"]


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("Pu,Mux", "no rows"),
        (CLEAN + ",tonf,tonf-m\nL3,1,1", "Several tables"),
        (CLEAN + "storey,Mux,Pu\nL3,1,1", "Several tables"),
        ("Pu (psi),Mux\n1,2", "unit of Axial"),
        ("Pu (kN-m),Mux\n1,2", "unit"),
        ("Mux,x\n1,2", "holds Axial"),
    ],
)
def test_an_unclear_table_is_asked_about(table, cause):
    assert cause in shown(table)["blockers"][0]


def _large_when_unpacked():
    with zipfile.ZipFile(saved := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("sheet.xml", bytes(limits.UNPACKED_WORKBOOK_BYTES + 1))
    return saved.getvalue()


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: "", "no rows"),
        (lambda: "1350,5\n2400,0", "one number or two"),
        (lambda: CLEAN.replace("L1", '"L1'), "quotation"),
        (lambda: "1;2\n" * (limits.TABLE_ROWS + 1), "200000 rows"),
        (lambda: "1," * 200, "100 columns"),
        (lambda: bytes(limits.TABLE_FILE_BYTES + 1), "50 MB"),
        (lambda: b"\xd0\xcf\x11\xe0", ".xls"),
        (lambda: workbook(a=ETABS)[:900], "damaged"),
        (_large_when_unpacked, "300 MB"),
    ],
)
def test_a_bad_table_is_refused_with_its_cause(make, cause):
    with pytest.raises(InputError, match=cause):
        imported(make())
