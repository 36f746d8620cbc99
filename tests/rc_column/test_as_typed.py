"""Grades and bars as engineers write them, the short form of a braced frame, and the remedy."""

import math

import pytest

from support import assert_displayable, refusal, run
from tekuk.kit.errors import Missing
from tekuk.kit.text import Style, render
from tekuk.standards.concrete.grades import bar_grade, concrete_grade
from tekuk.tools.rc_column.examples import PAPER

SITE = {
    "section": {"b": 400, "h": 400, "rebar": "8D16"},
    "fc": "K-300",
    "fy": "BjTS 420",
    "loads": [{"Pu": "90 ton", "Mux": "6 ton.m"}],
    "slenderness": "braced",
    "braced_length": "3.5 m",
}


# The K grades are from a published table of 0.83 x 0.0981 K (id.scribd.com/document/415280202).
@pytest.mark.parametrize(
    ("text", "fc"), [("K-300", 24.4), ("k175", 14.2), ("K 500", 40.7), ("fc 25", 25), ("f'c = 22,5 MPa", 22.5)]
)
def test_concrete_grades(text, fc):
    grade = concrete_grade(text)
    assert grade.value == pytest.approx(fc, abs=0.05)
    assert concrete_grade(grade.name) == grade


@pytest.mark.parametrize(
    ("text", "fy"), [("BjTS 420", 420), ("bjts420b", 420), ("BJTD 40", 400), ("U-39", 390), ("BJTP-24", 240)]
)
def test_bar_grades(text, fy):
    grade = bar_grade(text)
    assert (grade.value, bar_grade(grade.name)) == (fy, grade)


@pytest.mark.parametrize("wrong", [{"fc": "BjTS 420"}, {"fc": "K-30"}, {"fy": "K-300"}, {"fy": "BJ 37"}])
def test_a_grade_of_another_material_is_refused(wrong):
    assert refusal("rc_column", **SITE | wrong).field in wrong


def test_a_grade_of_plain_bars_gets_a_warning():
    assert [len(run("rc_column", **SITE | {"fy": fy}).warnings) for fy in ("BjTP 280", "BjTS 280")] == [1, 0]


def bars(column, rebar, **section):
    result = column(section={"rebar": rebar, **section}, capacity_at={"Pn": 0})
    (table,) = (table for table in result.tables if table.key == "bars_at_Pn")
    return {(round(x, 1), round(y, 1)): round(math.sqrt(4 * area / math.pi)) for _, x, y, area, *_ in table.cells}


@pytest.mark.parametrize("text", ["4D16+4D13", "4d13 + 4d16"])
def test_the_larger_bars_take_the_corners_and_all_touch_the_ties(column, text):
    corners = {(x, y): 16 for x in (-142, 142) for y in (-167, 167)}
    assert bars(column, text) == corners | dict.fromkeys([(143.5, 0), (-143.5, 0), (0, 168.5), (0, -168.5)], 13)


@pytest.mark.parametrize(("large", "small"), [(4, 2), (4, 8), (8, 4), (6, 2), (8, 8), (12, 4), (4, 6)])
def test_mixed_bars_are_symmetric(column, large, small):
    found = bars(column, f"{large}D22+{small}D16")
    assert sorted(found.values()) == [16] * small + [22] * large
    assert all(found[-x, y] == found[x, -y] == size for (x, y), size in found.items())
    assert found[139, 164] == 22


def test_mixed_bars_alternate_in_a_ring(column):
    assert list(bars(column, "4D22+4D16", layout="ring").values()) == [22, 16] * 4


@pytest.mark.parametrize("text", ["2D16+6D13", "6D16+6D13", "4D16+", "4D19+4D16+4D13", "8D16+0D13"])
def test_mixed_bars_that_have_no_even_layout_are_refused(text):
    assert refusal("rc_column", **SITE | {"section": {"b": 400, "h": 400, "rebar": text}}).field == "section.rebar"


def test_the_short_form_of_a_braced_frame_is_the_long_one_with_k_of_1():
    axis = {"frame": "braced", "k": 1}
    in_full = SITE | {"slenderness": "magnify", "braced_length": None, "Lu": 3500, "x": axis, "y": axis}
    short = run("rc_column", **SITE)
    assert (short.verdict, dict(short.values)) == ("passed", dict(run("rc_column", **in_full).values))
    assert "Q" in dict(short.blanks)
    assert run("rc_column", **SITE, Q=0.1).verdict == "incomplete"


def test_a_length_alone_is_never_taken_as_braced():
    assert isinstance(refusal("rc_column", **SITE | {"slenderness": None, "braced_length": None, "Lu": 3500}), Missing)


def test_the_chart_names_a_minimum_moment_that_turns_the_load():
    turned, plain = (run("rc_column", **SITE | {"braced_length": Lu}).charts[0] for Lu in (3500, 2000))
    assert "minimum moment" in render(turned.caption, Style("en"))
    assert (plain.caption, plain.x.title) == (None, "Mx")


def test_double_curvature_waits_for_the_other_end():
    error = refusal("rc_column", **SITE | {"loads": [{"Pu": 900, "Mux": 60, "curvature_x": "double"}]})
    assert (type(error), error.field) == (Missing, "loads[0].M1x")


@pytest.mark.parametrize(("rebar", "Mux"), [("8D16", 170), ("8D16", 260), ("12D25", 60), ("4D13", 10)])
def test_the_remedy_is_the_lightest_layout_of_the_design_and_passes(applied, rebar, Mux):
    inputs = SITE | {"section": {"b": 400, "h": 400, "rebar": rebar}, "loads": [{"Pu": 900, "Mux": Mux}]}
    after = run("rc_column", **applied(inputs, run("rc_column", **inputs).find_remedy().action), design=True)
    assert after.verdict == "passed"
    assert after.values["Ast"] == pytest.approx(after.values["As_lightest"])
    assert after.find_remedy() is None


def test_a_section_that_no_layout_saves_is_told_to_grow():
    remedy = run("rc_column", **SITE | {"loads": [{"Pu": 9000}]}).find_remedy()
    assert (remedy.action, "Enlarge" in remedy.text.en) == (None, True)


def test_only_the_papers_own_column_is_told_why_it_fails():
    own, other = (run("rc_column", **PAPER | {"design": False, "fc": fc}) for fc in (25, 26))
    assert_displayable(own)
    assert (own.verdict, len(own.paper_notes), len(other.paper_notes)) == ("failed", 1, 0)
