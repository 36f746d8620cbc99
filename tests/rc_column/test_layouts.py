"""Bars as typed, the detailing rules, design, and long tables."""

import math
import random

import pytest

import tekuk
from support import assert_displayable, run, statuses
from tekuk.case import compute, read_case
from tekuk.kit.text import Style, render
from tekuk.standards.concrete.sksni_1991 import NAME as OLD
from tekuk.tools.rc_column.examples import BRACED, SPIRAL, TABLE

LIST = {"rebar": None, "cover": None}
CORNERS = [[x, y, 500] for x in (-130, 130) for y in (-150, 150)]


def bars_of(result):
    return sorted((row[1], row[2]) for table in result.tables if table.key == "bars_at_Pn" for row in table.cells)


@pytest.mark.parametrize("text", ["12D19", " 12 d 19 ", "12-D19", "12 x D19mm", "12S19", "12D19,0"])
def test_bars_are_read_as_people_write_them(column, text):
    assert column(section={"rebar": text}).values["Ast"] == pytest.approx(12 * math.pi * 19**2 / 4)


@pytest.mark.parametrize(
    ("section", "nx", "ny"),
    [
        ({"rebar": "12D20"}, 4, 4),
        ({"rebar": "10D20"}, 3, 4),
        ({"rebar": "8D20", "layout": "top_bottom"}, 4, 2),
        ({"rebar": "8D20", "layout": "left_right"}, 2, 4),
        ({"rebar": None, "nx": 5, "ny": 3, "db": 20}, 5, 3),
    ],
)
def test_patterns(column, section, nx, ny):
    bars = bars_of(column(section=section, capacity_at={"Pn": 0}))
    assert (bars[0], bars[-1]) == ((-140, -165), (140, 165))
    assert (sum(y == 165 for _, y in bars), sum(x == 140 for x, _ in bars), len(bars)) == (nx, ny, 2 * (nx + ny) - 4)


@pytest.mark.parametrize(
    ("section", "field"),
    [
        ({"rebar": "twelve"}, "section.rebar"),
        ({"rebar": "12D99"}, "section.rebar"),
        ({"rebar": "7D19"}, "section.rebar"),
        ({"rebar": "60D32"}, "section.rebar"),
        ({"cover": 190}, "section.cover"),
        ({**LIST, "bars": [*CORNERS, [195, 0, 500]]}, "section.bars[4].x"),
        ({**LIST, "bars": [*CORNERS, CORNERS[0]]}, "section.bars[4].x"),
        ({**LIST, "shape": "circle", "b": None, "h": None, "D": 400, "bars": [[150, 151, 500]]}, "section.bars[0].y"),
    ],
)
def test_bars_that_cannot_exist_are_refused(column, section, field):
    with pytest.raises(tekuk.InputError) as caught:
        column(section=section)
    assert caught.value.field == field


@pytest.mark.parametrize(
    ("key", "good", "bad"),
    [
        ("steel_ratio", {"section": {"rebar": "10D16"}}, {"section": {"rebar": "8D16"}}),
        ("steel_ratio", {"section": {"rebar": "14D36"}}, {"section": {"rebar": "16D36"}}),
        ("bar_count", {"section": {**LIST, "bars": CORNERS}}, {"section": {**LIST, "bars": CORNERS[:3]}}),
        ("bar_count", *({"section": {"rebar": f"{n}D25", "layout": "ring", "transverse": "spiral"}} for n in (6, 5))),
        ("clear_spacing", {"section": {"rebar": "20D16"}}, {"section": {"rebar": "28D16"}}),
        ("clear_spacing", {"aggregate": 50}, {"aggregate": 60}),
        ("cover", {}, {"section": {"cover": 39}}),
        ("cover", {"exposure": "weather", "section": {"rebar": "12D16"}}, {"exposure": "weather"}),
        ("cover", {"exposure": "ground", "section": {"cover": 75}}, {"exposure": "ground", "section": {"cover": 70}}),
        ("tie_size", {"section": {"rebar": "4D32"}}, {"section": {"rebar": "4D36"}}),
        (
            "spiral_cover",
            {"section": {"transverse": "spiral", "layout": "ring"}},
            {"section": {"transverse": "spiral"}},
        ),
        ("plain_bars", *({"code": OLD, "fy": fy, "section": {"rebar": "12Ø19"}} for fy in (240, 400))),
        ("fy", {"code": OLD, "fy": 550}, {"code": OLD, "fy": 560}),
        ("fy", {"fy": 550}, {"fy": 560}),
        ("fc", {"fc": 17}, {"fc": 15}),
    ],
)
def test_a_broken_rule_is_a_failed_check(column, key, good, bad):
    assert statuses(column(**good))[key] == "passed"
    result = column({"Pu": 100}, **bad)
    assert statuses(result)[key] == result.verdict == "failed"
    assert result.values["ratio"] < 1


def test_plain_bars_fail_in_2019_and_weak_concrete_is_named_in_1991(column):
    assert statuses(column(section={"rebar": "12Ø19"}))["plain_bars"] == "failed"
    assert "plain_bars" not in statuses(column())
    assert [len(column(code=OLD, fc=fc).warnings) for fc in (15, 17)] == [1, 0]


def test_a_spiral_says_what_pitch_its_strength_rests_on():
    def said(**section):
        inputs = {"section": {"rebar": "8D22", "tie": 9.525, **section}, "fc": 27.58, "fy": 413.7}
        return [render(text, Style("en")) for _, text in run("rc_column", **inputs).blanks]

    # An 18 in column with a 15 in core and a No. 3 spiral, by 25.7.3.3: rho_s = 0.0132, so the pitch is 55 mm.
    assert "at most 55 mm" in said(D=457.2, cover=38.1, transverse="spiral")[0]
    # With a thin shell, the clear gap of 75 mm governs.
    assert "at most 84 mm" in said(D=457.2, cover=10, transverse="spiral")[0]
    assert not said(D=457.2, cover=38.1)


def test_what_is_not_covered_is_listed(column):
    assert {statuses(column())[key] for key in ("shear", "transverse", "seismic", "strength")} == {"not_checked"}


@pytest.mark.parametrize("inputs", [TABLE, {**SPIRAL, "loads": [{"Pu": 1500, "Mux": 330}]}], ids=["tied", "spiral"])
def test_a_failing_case_leads_to_layouts_that_all_pass(inputs, applied):
    failing = run("rc_column", **inputs)
    assert failing.verdict == "failed"
    result = run("rc_column", **inputs, design=True)
    rows = result.tables[0].cells
    assert len(rows) >= 3
    assert [row[-1] for row in rows] == sorted(row[-1] for row in rows)
    assert result.find_remedy().action.inputs == rows[0][1].inputs
    for _, action, ratio, _, area, *_ in rows:
        checked = run("rc_column", **applied(inputs, action))
        assert checked.verdict == "passed"
        assert (checked.values["ratio"], checked.values["Ast"]) == pytest.approx((ratio, area))


@pytest.mark.parametrize(
    "names", [({"step": "Max"}, {"step": "Min"}), ({"combination": "U3 Max"}, {"combination": "U3 Min"})]
)
def test_an_envelope_passes_only_if_its_forces_pass_in_every_pairing(column, names, applied):
    rows = [{"Pu": 900, "Mux": 230, **names[0]}, {"Pu": 2300, "Mux": -40, **names[1]}]
    inputs = {**BRACED, "loads": rows, "Lu": 2000}
    assert column({"Pu": 2300, "Mux": 230}).verdict == "failed"
    result = run("rc_column", **inputs)
    assert (result.values["ratio"] < 1, result.verdict) == (True, "incomplete")
    assert_displayable(result)
    for _, action, ratio, *_ in run("rc_column", **inputs, design=True).tables[0].cells:
        checked = run("rc_column", **applied(inputs, action))
        assert (checked.verdict, statuses(checked)["envelope"]) == ("passed", "passed")
        assert checked.values["ratio"] == pytest.approx(ratio)
    apart = [{**row, **name, "station": at} for row, at in zip(rows, "03", strict=True) for name in names]
    assert run("rc_column", **{**inputs, "loads": apart}).verdict == "passed"


def test_unsymmetric_bars_meet_an_envelopes_smaller_moment_too(column):
    section = {**LIST, "bars": [[x, y, 1000 if y > 0 else 100] for x in (-130, 130) for y in (-150, 150)]}
    rows = [{"Pu": 0, "Mux": 30, "step": "Max"}, {"Pu": 2150, "Mux": -5, "step": "Min"}]
    assert statuses(column(*rows, section=section))["envelope"] == "passed"
    rows = [{"Pu": -100, "Mux": -40, "step": "Max"}, {"Pu": 900, "Mux": 35, "step": "Min"}]
    assert column({"Pu": -100, "Mux": 35}, section=section).values["ratio"] > 1
    assert statuses(column(*rows, section=section))["envelope"] == "not_checked"


def test_no_lighter_layout_of_that_bar_passes(column):
    load, common = {"Pu": 1200, "Mux": 260, "Muy": 60}, {"slenderness": "included"}
    (count,) = [
        int(row[0][:-3]) for row in column(load, design=True, **common).tables[0].cells if row[0].endswith("D22")
    ]
    lighter = [(nx, ny) for nx in range(2, 6) for ny in range(3, 7) if 2 * (nx + ny) - 4 < count]
    assert lighter
    for nx, ny in lighter:
        assert column(load, section={"rebar": None, "nx": nx, "ny": ny, "db": 22}, **common).verdict == "failed"


def test_the_least_area_brings_the_ratio_to_one_in_the_engine_that_checks(column):
    load = {"Pu": 1500, "Mux": 180, "Muy": 90}
    area = column(load, section={**LIST, "bars": CORNERS}, design=True).values["As_required"]
    ratio = column(load, section={**LIST, "bars": [[x, y, area / 4] for x, y, _ in CORNERS]}).values["ratio"]
    assert 1 - 1e-5 < ratio <= 1
    # In pure tension it is Pu / (0.9 fy); under a light load it is 1 % of Ag.
    assert column({"Pu": -1500}, design=True).values["As_required"] == pytest.approx(1500e3 / (0.9 * 420), rel=1e-5)
    assert column({"Pu": 100}, design=True).values["As_required"] == pytest.approx(1800)


def test_design_looks_beyond_the_rows_that_govern_now(column):
    # With little steel the tensile rows are the worst; with enough, the compressed row is.
    rows = [{"Pu": -900 - n} for n in range(12)] + [{"Pu": 3100}]
    values = column(*rows, section={"rebar": "4D16"}, design=True).values
    assert values["As_required"] == pytest.approx((3100e3 / 0.52 - 21.25 * 180_000) / (420 - 21.25), rel=1e-4)
    assert values["As_lightest"] >= values["As_required"]


@pytest.mark.parametrize("changed", [{"loads": [{"Pu": 9000}]}, {"Lu": 9000}])
def test_design_says_when_no_layout_helps(changed):
    result = run("rc_column", **{**BRACED, **changed, "design": True})
    assert not {"As_required", "As_lightest"} & result.values.keys()
    assert any("No layout" in text for text in result.to_dict()["warnings"])


def test_design_gives_the_bars_alone_with_a_warning_when_no_spiral_can_go_with_them():
    # 25.7.3.1: the clear pitch is at least 4/3 of the aggregate and at most 75 mm.
    section = {"shape": "circle", "D": 500, "rebar": "8D22", "transverse": "spiral"}
    inputs = {"section": section, "fc": 30, "fy": 420, "slenderness": "included", "design": True}
    load = {"Pu": 1600, "Mux": 100}
    usual, coarse = (run("rc_column", **inputs, loads=[load], aggregate=size) for size in (20, 75))
    assert coarse.values["As_lightest"] >= 0.01 * math.pi * 250**2
    warned = [any("main bars alone" in text for text in result.to_dict()["warnings"]) for result in (usual, coarse)]
    assert warned == [False, True]
    assert_displayable(coarse)
    assert "As_lightest" not in run("rc_column", **inputs, loads=[{**load, "Vuy": 50}], aggregate=75).values


@pytest.mark.parametrize("material", [{"fc": 15}, {"fy": 600}])
def test_no_layout_is_offered_that_would_fail_on_its_materials(column, material):
    result = column({"Pu": 900, "Mux": 200}, design=True, slenderness="included", **material)
    assert result.find_remedy().action is None
    assert "As_lightest" not in result.values
    assert any("No bars can mend" in text for text in result.to_dict()["warnings"])
    assert_displayable(result)


@pytest.mark.parametrize(("slenderness", "open_"), [("unknown", True), ("included", False)])
def test_layouts_say_when_slenderness_is_still_open(column, slenderness, open_):
    table = column({"Pu": 900, "Mux": 200}, design=True, slenderness=slenderness).tables[0]
    assert ("Slenderness" in render(table.note, Style("en"))) == open_


def test_a_long_table_keeps_every_row_worst_first_and_reports_progress(column):
    rng = random.Random(4)
    rows = [
        {"Pu": rng.uniform(-400, 2600), "Mux": rng.uniform(-200, 200), "Muy": rng.uniform(-150, 150), "member": f"C{n}"}
        for n in range(2500)
    ]
    rows = [{**row, "beta_d": 0.6} for row in rows]
    fractions = []
    case = read_case({"format": 1, "tool": "rc_column", "inputs": {**BRACED, "loads": rows}})
    result = compute(case, progress=lambda fraction, *_: fractions.append(fraction))
    assert len(fractions) >= 2
    assert fractions == sorted(fractions)
    table = result.tables[0].cells
    assert sorted(row[0] for row in table) == list(range(1, 2501))
    assert result.values["ratio"] == table[0][1] == max(row[1] for row in table)
    for row in table[::400]:
        assert row[3] == rows[row[0] - 1]["member"]
        assert row[1] == pytest.approx(run("rc_column", **{**BRACED, "loads": [rows[row[0] - 1]]}).values["ratio"])
    assert_displayable(result)


def test_too_many_rows_are_refused(column):
    with pytest.raises(tekuk.InputError, match="20000"):
        column(*[{"Pu": 1}] * 20_001)
