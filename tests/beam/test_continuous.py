"""Continuous beams, overhangs, wind and earthquake, from the inputs to the verdict."""

import pytest

import tekuk
from beam.members import check
from properties import quick
from support import run
from tekuk.kit.text import Style, render

WELDED = {"d": 400, "bf": 200, "tw": 8, "tf": 13, "welded": True}
LIGHT = {"d": 300, "bf": 150, "tw": 6, "tf": 9, "welded": True}
TWO_SPANS = {
    "section": WELDED,
    "fy": 240,
    "span": 12000,
    "supports_at": [0, 6000, 12000],
    "loads": [{"w": 12, "case": "dead"}, {"w": 10, "case": "live"}],
}
RAFTER = {
    "section": LIGHT,
    "fy": 240,
    "span": 9000,
    "top_flange_held": True,
    "loads": [{"w": 1.5, "case": "dead"}, {"w": 2.4, "case": "roof_live"}, {"w": -6, "case": "wind"}],
}


def said(*texts):
    return " ".join(render(getattr(text, "text", text), Style()) for text in texts).replace("\xa0", " ")


def test_live_load_on_one_span_governs_sagging():
    """The equation of three moments: M_B = (w1 + w2) L^2 / 16."""
    result = quick("beam", TWO_SPANS)
    R = 30.4 * 3 - (30.4 + 14.4) * 6 / 16
    expected = {"M_sagging": R**2 / (2 * 30.4), "M_hogging": 30.4 * 36 / 8, "R_left": R, "R_2": 1.25 * 30.4 * 6}
    assert {key: result.values[key] for key in expected} == pytest.approx(expected)
    assert said(check(result, "deflection").note).startswith("Service load (D + L, load 2 on span 1)")


@pytest.mark.parametrize(("case", "patterned"), [("live", True), ("roof_live", True), ("rain", False)])
def test_which_cases_go_span_by_span(case, patterned):
    values = quick("beam", {**TWO_SPANS, "loads": [{"w": 10, "case": case}]}).values
    assert values["M_sagging"] == pytest.approx(16 * 36 * (49 / 512 if patterned else 9 / 128))


def test_each_segment_is_listed_once_under_its_own_worst_loads():
    table = next(table for table in quick("beam", TWO_SPANS).tables if table.key == "segments")
    R = 30.4 * 3 - (30.4 + 14.4) * 6 / 16
    assert [row[5] / 1e6 for row in table.cells[:2]] == pytest.approx([R**2 / (2 * 30.4)] * 2)
    assert [said(row[-1])[-6:] for row in table.cells[:2]] == ["span 1", "span 2"]
    assert len(table.cells) == 4


def test_a_slab_does_not_hold_the_bottom_flange_over_a_support():
    held = {**TWO_SPANS, "span": 24000, "supports_at": [0, 12000, 24000], "top_flange_held": True}
    held["loads"] = [{"w": 5, "case": "dead"}, {"w": 4, "case": "live"}]
    result = quick("beam", held)
    assert (result.verdict, result.values["Lb"]) == ("failed", 12000)
    assert "bottom flange" in said(check(result, "lateral_buckling").note)
    braces = [{"x": x, "height": "bottom"} for x in (6000, 10000, 14000, 18000)]
    assert quick("beam", {**held, "braces": braces}).verdict == "passed"


def test_uplift_buckles_the_bottom_flange_until_it_is_braced():
    result = quick("beam", RAFTER)
    assert result.values["M_hogging"] == pytest.approx((6 - 0.9 * 1.5) * 81 / 8)
    assert (result.verdict, result.values["Lb"]) == ("failed", 9000)
    assert said(check(result, "lateral_buckling").note).endswith("bottom flange; 0.9D + W.")
    assert "lifts at 0 mm with 20.9 kN" in said(*result.warnings)
    assert quick("beam", {**RAFTER, "braces": [{"x": 4500, "height": "bottom"}]}).verdict == "passed"


def test_the_steps_add_the_cases_of_a_roof():
    pressed = {**RAFTER, "loads": [*RAFTER["loads"], {"w": 1, "case": "wind"}]}
    for inputs, w in ((RAFTER, 1.2 * 1.5 + 1.6 * 2.4), (pressed, 1.2 * 1.5 + 1.6 * 2.4 + 0.5)):
        steps = [step for step in quick("beam", inputs).to_dict()["steps"] if step.get("symbol") == "w_{u}"]
        assert [step["value"] for step in steps] == pytest.approx([w])


@pytest.mark.parametrize(("SDS", "dead"), [(None, (1.2, 0.9)), (1.0, (1.4, 0.7))])
def test_earthquake_acts_both_ways(SDS, dead):
    loads = [{"w": 2, "case": "dead"}, {"w": -5, "case": "earthquake"}]
    result = quick("beam", {**RAFTER, "span": 4000, "loads": loads, "SDS": SDS})
    found = result.values["M_sagging"], result.values["M_hogging"]
    assert found == pytest.approx(((2 * dead[0] + 5) * 2, (5 - 2 * dead[1]) * 2))
    assert ("SDS" in dict(result.blanks)) == (SDS is None)


@pytest.mark.parametrize(
    ("method", "SDS", "live", "name", "clause"),
    [
        ("LRFD", 1.5, 0, "1.5D", "2.3.6"),
        ("LRFD", 1.0, 1, "1.4D + L", "2.3.6"),
        ("LRFD", 1.0, 0, "1.4D", "2.3.1"),
        ("LRFD", 0.5, 20, "1.2D + 1.6L", "2.3.1"),
        ("ASD", 1.0, 0, "1.14D", "2.4.5"),
        ("ASD", 1.0, 20, "D + L", "2.4.1"),
    ],
)
def test_the_vertical_earthquake_alone_cites_the_clause_for_earthquake(method, SDS, live, name, clause):
    loads = [{"w": 10, "case": "dead"}] + [{"w": live, "case": "live"}] * bool(live)
    steps = quick("beam", {**RAFTER, "loads": loads, "SDS": SDS, "method": method}).steps
    cited = {step.clause.number for step in steps if step.clause and step.note and said(step.note) == name}
    assert cited == {clause}


def test_an_earthquake_alone_has_no_deflection_in_service():
    assert quick("beam", {**RAFTER, "loads": [{"w": 1, "case": "earthquake"}]}).values["deflection"] == 0


@pytest.mark.parametrize(("a", "limit"), [(1500, 3000 / 240), (400, 5)])
def test_an_overhang_has_its_own_deflection_limit(a, limit):
    """Roark: P a^2 (L + a) / 3EI."""
    loads = [{"P": 10, "x": 3000 + a, "case": "live"}]
    values = quick("beam", {**TWO_SPANS, "span": 3000 + a, "supports_at": [0, 3000], "loads": loads}).values
    tip = 1e4 * a**2 * (3000 + a) / (3 * 200e3 * values["Ix"])
    assert (values["deflection"], values["deflection_allowed"]) == pytest.approx((tip, limit))


def test_deflection_is_limited_by_each_span_and_not_by_the_whole_length():
    assert quick("beam", TWO_SPANS).values["deflection_allowed"] == 6000 / 240


def test_the_web_over_an_inner_support_is_far_from_the_end():
    """J10-2: fy tw (5k + N), against 2.5k at an end. Here it governs."""
    section = {**WELDED, "tw": 12}
    result = quick("beam", {**TWO_SPANS, "section": section, "bearing_length": 200})
    web = check(result, "concentrated_forces")
    assert said(web.note).startswith("Reaction 2 at 6000 mm")
    assert web.ratio == pytest.approx(228e3 / (240 * 12 * (5 * 13 + 200)))


def test_a_couple_at_an_end_is_an_end_moment():
    beam = {"section": WELDED, "fy": 240, "span": 6000}
    couples = quick("beam", {**beam, "loads": [{"M": 50, "x": 0}, {"M": 20, "x": 6000}]})
    assert couples.values == pytest.approx(quick("beam", {**beam, "loads": [{"left": 50, "right": -20}]}).values)


def test_regular_braces_follow_each_span():
    beam = {**TWO_SPANS, "span": 13000, "supports_at": [0, 4000, 12000]}
    listed = {**beam, "braces": [{"x": 2000}, {"x": 8000}]}
    assert quick("beam", {**beam, "brace_spacing": "midspan"}).values == quick("beam", listed).values


@pytest.mark.parametrize(
    ("change", "field", "words"),
    [
        ({"supports_at": [6000]}, "supports_at", "at 6000 mm, makes a mechanism"),
        ({"supports_at": [6000, 6000]}, "supports_at", "6000 mm and 6000 mm must be at least 100 mm apart"),
        ({"supports_at": [0, 13000]}, "supports_at[1].x", "beyond the span"),
        ({"supports_at": [0, 11995]}, "supports_at[1].x", "at least 10 mm"),
        ({"supports_at": [0, 6000], "supports": "fixed"}, "supports_at", "has one at 12000 mm"),
        ({"supports_at": [1000, 12000], "left_warping": "fixed"}, "left_warping", "no support"),
        ({"supports": "fixed", "loads": [{"M": 5, "x": 0}]}, "loads[0].x", "fixed end"),
        ({"loads": [{"w": 1, "w_end": 2, "end": 5}]}, "loads[0].w_end", "at least 10 mm"),
        ({"loads": [{"P": 10, "x": 6000}]}, "loads", "bends the beam"),
    ],
)
def test_inputs_that_do_not_fit_are_named(change, field, words):
    with pytest.raises(tekuk.InputError, match=words) as caught:
        run("beam", **{**TWO_SPANS, **change})
    assert caught.value.field == field


def test_two_spans_collapse_as_one_propped_span_does():
    beam = {"section": LIGHT, "fy": 240, "loads": [{"w": 10}], "nonlinear": {"bow": 6, "shape": "mode"}}
    two = run("beam", **{**beam, "span": 12000, "supports_at": [0, 6000, 12000]})
    one = run("beam", **{**beam, "span": 6000, "supports": "propped"})
    assert two.values["M_peak"] == pytest.approx(one.values["M_peak"], rel=0.01)
