import pytest

from support import assert_agrees, assert_displayable, assert_working_holds, run, statuses
from tekuk.case import compute, read_case
from tekuk.kit.figure import as_plotly
from tekuk.kit.text import Style
from tekuk.mechanics.solid import solver
from tekuk.mechanics.solid.mesh import Density
from tekuk.tools.web_bearing import member
from tekuk.tools.web_bearing.paper import specimens
from tekuk.tools.web_bearing.references import CALCULIX

BEAM = {"section": {"name": "WF 400x200x8x13"}, "fy": 240, "N": 65, "B": 200, "distance_from_end": 1000}


def case(nonlinear=None, **inputs):
    inputs = BEAM | {"nonlinear": {"length": 2000} | (nonlinear or {})} | inputs
    return read_case({"format": 1, "tool": "web_bearing", "inputs": inputs})


@pytest.fixture
def coarse(monkeypatch):
    """For tests of what is shown, where the load itself does not matter."""
    monkeypatch.setattr(member, "STANDARD", Density(edge=8, support=60, web=20, flange=20, near=9, far=9, layers=2))


def test_the_plateau_meets_calculix_and_rises_with_N_and_slightly_with_B():
    wide, narrow, _, _, long_and_fixed = CALCULIX.references
    for reference in (wide, narrow, long_and_fixed):
        assert_agrees(reference)
    assert wide.computed() / narrow.computed() == pytest.approx(wide.expected / narrow.expected, abs=0.005)


@pytest.mark.usefixtures("coarse")
def test_an_analysis_reports_progress_and_shows_every_step():
    fractions, live = [], []

    def progress(fraction, text, figures):
        fractions.append(fraction)
        live.append(as_plotly(figures()[0], Style()))

    result = compute(case(Ru=2000), progress=progress)
    assert_working_holds(result)
    assert_displayable(result)
    assert fractions == sorted(fractions)
    assert fractions[0] < 0.3 < 0.7 < fractions[-1] < 1
    assert len(live[0]["data"][0]["x"]) < len(live[-1]["data"][0]["x"])
    assert any("more than the solid model" in text for text in result.to_dict()["warnings"])

    figures = {figure.key: figure for figure in result.charts}
    loads, stress = figures["load_deflection"].traces[0]["y"], figures["web_stress"]
    assert loads[-1] / 1e3 == result.values["Rn_fe"]
    assert len(stress.layout["sliders"][0]["steps"]) == len(loads) - 1
    first, last = stress.traces[0], stress.traces[2 * len(loads) - 4]
    assert first["z"].mean() < last["z"].mean() < last["z"].max() == 240
    assert sorted(last["x"]) == list(last["x"])
    assert sorted(last["y"]) == list(last["y"])
    middle = len(last["x"]) // 2
    assert first["z"][len(last["y"]) // 2, middle] > first["z"][len(last["y"]) // 2, 0]


@pytest.mark.usefixtures("coarse")
def test_an_analysis_that_does_not_converge_publishes_no_load(monkeypatch):
    monkeypatch.setattr(solver, "MOST_ITERATIONS", 1)
    result = compute(case({"study": [{"N": 100, "B": 200}]}))
    assert_displayable(result)
    assert not [key for key in result.values if "fe" in key]
    assert statuses(result)["solid_model"] == "not_checked"
    assert [row[3] for row in result.to_dict()["tables"][-1]["rows"]] == ["Not converged"] * 2


@pytest.mark.usefixtures("coarse")
def test_a_step_that_is_too_large_is_cut(monkeypatch):
    def curve():
        trace = compute(case()).paper_figure_makers[1]().traces[0]
        return dict(zip(trace["x"], trace["y"], strict=True))

    usual = curve()
    monkeypatch.setattr(solver, "_travels", lambda knee: [30.0, 60.0])
    monkeypatch.setattr(solver, "MOST_ITERATIONS", 8)
    cut = curve()
    assert 15 in cut
    assert cut[30] == pytest.approx(usual[30], rel=0.01)


@pytest.mark.usefixtures("coarse")
def test_the_study_has_the_papers_tables_and_figures():
    result = compute(case({"supports": "fixed", "study": specimens.study_rows()}))
    assert_displayable(result)
    tables = result.to_dict()["tables"]
    assert [len(table["rows"]) for table in tables] == [3, 4, 4, 9]
    assert all(f"table {number}" in table["title"] for number, table in enumerate(tables, 5))
    titles = [as_plotly(figure, Style())["title"] for figure in result.charts[4:7]]
    assert all(f"figure {number}" in title for number, title in enumerate(titles, 9))
    assert [row[7] for row in tables[0]["rows"]] == [473.2, 528, 654]
    assert [row[9] for row in tables[3]["rows"][:3]] == pytest.approx([4.82, 0.36, 5.13], abs=0.01)  # table 8
    ours = [row[3] for row in tables[0]["rows"]]
    assert result.values["Rn_fe"] == ours[0] < ours[1] < ours[2]


@pytest.mark.usefixtures("coarse")
def test_another_beam_gets_no_printed_values_and_is_told_when_bending_governs():
    result = run("web_bearing", **BEAM, nonlinear={"length": 6000, "study": [{"N": 100, "B": 200}]})
    shown = result.to_dict()
    assert not [column for column in shown["tables"][-1]["columns"] if "paper" in column["label"]]
    assert any("collapse in bending" in text for text in shown["assumptions"])
    assert any("load at midspan" in text for text in shown["assumptions"])


@pytest.mark.parametrize(("supports", "equations"), [("pin_roller", 2), ("fixed", 1)])
def test_the_export_needs_no_analysis(supports, equations):
    result = compute(case({"supports": supports}), defer=True)
    assert "Rn_fe" not in result.values
    lines = result.downloads[0].make().splitlines()
    assert lines.count("*EQUATION") == equations
    start = lines.index("*EQUATION") + 2
    terms = [line.split(",") for line in lines[start : start + int(lines[start - 1])]]
    assert sum(float(term[2]) for term in terms) == pytest.approx(0, abs=1e-8)  # a rigid shift moves the driver alike
    assert f"{terms[-1][0]}, 2, 2, -30" in lines
    # CalculiX reads 132 characters a line, and 20 a number.
    assert max(map(len, lines)) <= 132
    assert max(len(word) for line in lines[2:] if not line.startswith("*") for word in line.split(",")) <= 20


@pytest.mark.usefixtures("coarse")
def test_a_plate_small_enough_to_indent_the_flange_is_warned_of():
    assert any("sinks" in text for text in compute(case(N=10, B=10)).to_dict()["assumptions"])
