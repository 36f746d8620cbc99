import json

import pytest

import tekuk
from support import example, one_of_each
from tekuk.cli import main

INPUTS = {"section": {"name": "WF 400x200x8x13"}, "fy": 240, "N": 65, "distance_from_end": 1000, "Ru": 500}
CASE = {"format": 1, "tool": "web_bearing", "inputs": INPUTS}


@pytest.fixture
def command(tmp_path, capsys):
    def call(case, *flags):
        (tmp_path / "case.json").write_text(json.dumps(case))
        return main(["run", str(tmp_path / "case.json"), *flags]), *capsys.readouterr()

    return call


def test_a_failing_member_is_still_computed(command):
    status, out, _ = command(CASE, "--json")
    assert (status, json.loads(out)) == (0, tekuk.run(CASE).to_dict())
    assert json.loads(out)["values"]["Rn_yield"] == pytest.approx(403.2)  # Setiyarto and Abduloh, table 2
    assert command(CASE)[1].startswith("Fails: ")
    assert command(CASE, "--language", "id")[1].startswith("Tidak memenuhi: ")


def test_bad_input_exits_with_2_and_names_each_field(command):
    status, out, err = command({**CASE, "inputs": {**INPUTS, "fy": -1, "N": float("nan")}}, "--json")
    assert (status, out) == (2, "")
    assert [line.split(":")[0] for line in err.splitlines()] == ["fy", "N"]


def test_a_missing_file(tmp_path, capsys):
    assert main(["run", str(tmp_path / "none.json")]) == 2
    assert "none.json" in capsys.readouterr().err


def test_a_project_gives_a_list_in_the_files_order(command):
    cases = one_of_each()
    status, out, err = command({"format": 1, "cases": cases}, "--json")
    assert (status, json.loads(out), err) == (0, [tekuk.run(case).to_dict() for case in cases], "")
    lines = command({"format": 1, "cases": cases})[1].splitlines()
    assert (len(lines), lines[0].split()[:2]) == (6, ["5", "T1"])


def test_a_bad_member_is_marked_and_stops_no_other(command):
    bad = [{**CASE, "inputs": {**INPUTS, "fy": -1}}, {**CASE, "tool": ["slab"]}, None]
    status, out, err = command({"format": 1, "cases": [*bad, CASE]}, "--json")
    *errors, good = json.loads(out)
    assert (status, good) == (2, tekuk.run(CASE).to_dict())
    assert [(one["verdict"], one["error"]["field"]) for one in errors] == [("error", f) for f in ("fy", "tool", "case")]
    assert [line.split(":")[0] for line in err.splitlines()] == ["cases[0].fy", "cases[1].tool", "cases[2].case"]


@pytest.mark.parametrize(
    ("tool", "key", "row"),
    [
        ("rc_column", "table", "load row 3 (1, K1, 1.2D+L+Ex, 0)"),
        ("beam_column", "table", "K1, 1.2D+L+W, 0"),
        ("cold_formed", "truss", "A1"),
    ],
)
def test_the_text_names_the_governing_row(command, tool, key, row):
    assert command(example(tool, key))[1].splitlines()[1] == f"  Governed by {row}."


def test_the_text_of_a_beam_names_its_combination(command):
    assert "1.2D + 1.6L" in command(example("beam", "floor"))[1]


@pytest.mark.parametrize(("content", "status"), [(CASE, 0), ({"format": 1, "cases": [CASE, {}]}, 2)])
def test_a_report_is_one_file(tmp_path, content, status):
    (tmp_path / "in.json").write_text(json.dumps(content))
    assert main(["report", str(tmp_path / "in.json"), "-o", str(tmp_path / "out.html"), "--language", "id"]) == status
    page = (tmp_path / "out.html").read_text(encoding="utf-8")
    assert page.startswith("<!doctype html>") and "Tidak memenuhi" in page and "403,2" in page


def test_a_report_that_cannot_be_written(tmp_path, capsys):
    (tmp_path / "in.json").write_text(json.dumps(CASE))
    assert main(["report", str(tmp_path / "in.json"), "-o", str(tmp_path / "none/out.html")]) == 1
    assert "out.html" in capsys.readouterr().err
