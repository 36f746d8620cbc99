import pytest

from support import example, one_of_each
from tekuk import tools
from tekuk.case_file import read_project
from tekuk.kit.text import Style
from tekuk.page.compare import side_by_side
from tekuk.page.members import member_of, row_of, worst_first

EN = Style()
BEARING = {"section": {"name": "WF 400x200x8x13"}, "fy": 240, "N": 65, "distance_from_end": 1000, "bracing": "braced"}


def bearing(name, **inputs):
    return {"format": 1, "tool": "web_bearing", "inputs": BEARING | inputs, "meta": {"name": name}}


def rows(cases):
    return [row_of(member_of(case, EN), number, EN) for number, case in enumerate(cases, 1)]


def test_each_calculator_names_its_section():
    assert [row.section for row in rows(one_of_each())] == [
        "WF 400x200x8x13",
        "H 300x300x10x15",
        "WF 588x300x12x20 / WF 294x200x8x12",
        "Rectangle 600×600, 12D25",
        "WF 400x200x8x13",
        "C75.75 · 75×35, BMT 0.75",
    ]
    column = example("rc_column", "braced")
    column["inputs"]["section"] = {"b": 400, "h": 600, "nx": 3, "ny": 5, "db": 16}
    assert rows([column])[0].section == "Rectangle 400×600, 12D16 (3 × 5)"
    assert "ack to back" in rows([example("cold_formed", "double")])[0].section


def test_the_worst_member_is_first():
    buckled = example("beam_column", "braced", name="buckled")
    buckled["inputs"]["loads"] = [{"Pu": 90_000, "Mux": 10}]
    cases = [
        bearing("no load"),
        bearing("light", Ru=50),
        bearing("heavy", Ru=200),
        bearing("unsure", Ru=200, bracing="unknown"),
        bearing("wrong", fy=-1),
        bearing("fails", Ru=500),
        bearing("fails badly", Ru=900),
        buckled,
    ]
    assert [row.name for row in worst_first(rows(cases))] == [case["meta"]["name"] for case in reversed(cases)]


def test_a_bad_member_keeps_its_name_and_says_what_is_wrong():
    (row,) = rows([bearing("B7", fy=-1, N="x")])
    assert (row.name, row.verdict, row.ratio_text) == ("B7", "error", "")
    assert [fault.split(":")[0] for fault in row.faults] == ["Yield stress", "Bearing length"]
    column = example("rc_column", "table")
    column["inputs"]["loads"][1] |= {"Pu": "x", "Nu": 1}
    assert [fault.split(":")[0] for fault in rows([column])[0].faults] == [
        "Factored loads 2 › Nu",
        "Factored loads 2 › Pu",
    ]
    assert [one.verdict_text for one in (row, *rows([bearing("B8", N=None)]))] == ["Input error", "Inputs missing"]
    assert rows([bearing("B7"), 5])[1].name == "Member 2"


def test_a_fault_of_our_own_marks_only_its_member(monkeypatch):
    monkeypatch.setitem(vars(tools.load("web_bearing")), "compute", lambda *_: 1 / 0)
    broken, sound = rows([bearing("B1"), example("beam", "floor")])
    assert (broken.verdict, sound.verdict) == ("error", "passed")
    assert "fault in Tekuk" in broken.remark


def test_an_analysis_that_was_put_off_is_named():
    case = example("web_bearing", "solid_model")
    assert "has not been run" in row_of(member_of(case, EN, "long"), 1, EN).remark


def test_a_file_with_no_title_block_takes_what_its_members_share():
    cases = [example("beam", "floor", project="A", author=name, name="B1") for name in ("Tim 1", "Tim 2")]
    assert read_project({"format": 1, "cases": cases}).meta == {"project": "A"}
    assert read_project({"format": 1, "cases": cases, "meta": {"project": "B"}}).meta == {"project": "B"}


def test_members_side_by_side():
    cases = [bearing("short", Ru=300), bearing("long", Ru=300, N=150), example("beam", "floor", name="B1"), {}]
    two = side_by_side([member_of(case, EN) for case in cases[:2]], EN)
    assert two["parts"][-1]["rows"] == [["Bearing length", "65 mm", "150 mm"]]
    (chart,) = two["figures"]
    colours = {trace["name"].split(":")[0]: trace.get("line", trace.get("marker"))["color"] for trace in chart["data"]}
    assert list(colours) == ["short", "long"] and len(set(colours.values())) == 2
    points = [trace["y"] for trace in chart["data"] if trace["mode"] == "markers"]
    assert points[0] == pytest.approx([403.2])  # Setiyarto and Abduloh, table 2

    mixed = side_by_side([member_of(case, EN) for case in cases], EN)
    assert [figure["key"].split("-")[0] for figure in mixed["figures"]] == ["web_bearing", "beam"]
    assert ["Verdict", "Passes", "Passes", "Passes", "Input error"] in mixed["parts"][0]["rows"]
