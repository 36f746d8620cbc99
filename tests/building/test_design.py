"""A group's design, and the schedule. The checking engine is the judge of every design."""

import csv
import io
import math

import pytest

import tekuk
from exports import as_text, etabs
from tekuk import tools
from tekuk.building.design import Typed, design_group
from tekuk.building.schedule import group_lines, schedule
from tekuk.case import compute, read_case
from tekuk.kit.text import Style, render
from tekuk.page.view import VERDICTS, table_csv

SPECIAL = {"frame": "special", "Mnb_x": 150, "Mnb_y": 100}


def finish(job):
    try:
        while True:
            assert 0 <= next(job) <= 1
    except StopIteration as end:
        return end.value


def members(planned, tables, **choices):
    return [Typed(case) for case in planned(as_text(tables), **choices).cases() if case["meta"]["group"] == "K1"]


def verdicts(group, design):
    return {tekuk.run(typed.merged(design.inputs)).verdict for typed in group}


def column(name, loads, **inputs):
    base = {"section": {"b": 400, "h": 400}, "fc": 25, "fy": 420, "slenderness": "included", "loads": loads}
    return Typed({"format": 1, "tool": "rc_column", "inputs": base | inputs, "meta": {"name": name}})


@pytest.mark.parametrize(
    ("seed", "typed"),
    [
        (1, {"frame": "ordinary"}),
        (2, {"frame": "intermediate", "bars": "", "ties": ""}),
        (3, SPECIAL | {"fyt": "420"}),
        (4, {"frame": "ordinary", "size": "D500", "bars": "", "ties": "", "transverse": "spiral"}),
    ],
)
def test_a_design_passes_every_column(planned, seed, typed):
    group = members(planned, etabs(3, 4, 3, seed), groups={"K1": typed})
    design = finish(design_group(group))
    assert (verdicts(group, design), design.note) == ({"passed"}, None)


def test_columns_that_need_different_things_share_one_design():
    group = [
        column("about x", [{"Pu": 300, "Mux": 190}]),
        column("about y", [{"Pu": 300, "Muy": 170}]),
        column("in shear", [{"Pu": 100, "Mux": 10, "Vux": 300}]),
        column("hoops", [{"Pu": 500, "Mux": 10}], seismic={"frame": "intermediate", "lu": 3000}),
    ]
    assert verdicts(group, finish(design_group(group))) == {"passed"}
    for one in group:
        assert "failed" in verdicts(group, finish(design_group([one])))


def test_a_group_of_one_gets_the_columns_own_remedy():
    one = column("C1", [{"Pu": 900, "Mux": 200, "Vuy": 150}], section={"b": 400, "h": 400, "rebar": "8D16"})
    assert finish(design_group([one])).inputs == tekuk.run(one.case).find_remedy().action.inputs


def test_an_envelopes_pairings_are_carried():
    bounds = [{"Pu": 0, "Mux": 20, "combination": "ENV Min"}, {"Pu": 1000, "Mux": 200, "combination": "ENV Max"}]
    group = [column("plain", [{"Pu": 1000, "Mux": 205}]), column("envelope", bounds)]
    assert verdicts(group, finish(design_group(group))) == {"passed"}
    assert verdicts(group[1:], finish(design_group(group[:1]))) == {"incomplete"}


@pytest.mark.parametrize(
    ("other", "why"),
    [
        (column("C9", [{"Pu": 9000}]), "“C9”: No layout"),
        (column("C9", [{"Pu": 100, "Vux": 2000}]), "“C9”: No layout"),
        (column("C9", [{"Pu": 100}], fc=30), "“C9” differs from “C1”"),
        (column("C9", [{"Pu": "many"}]), "“C9”: Factored loads 1 › Pu"),
        (column("C9", []), "no loads"),
    ],
)
def test_a_group_that_cannot_be_designed_says_why(other, why):
    design = finish(design_group([column("C1", [{"Pu": 500}]), other]))
    assert design.inputs is None
    assert why in render(design.note, Style())


def test_a_design_says_what_is_still_open():
    design = finish(design_group([column("C1", [{"Pu": 500}], slenderness="unknown")]))
    assert "Incomplete columns: 1" in render(design.note, Style())


def scheduled(name, group):
    text = table_csv(schedule(finish(group_lines(name, group, VERDICTS))), Style())
    return list(csv.DictReader(io.StringIO(text.lstrip("\ufeff"))))


def test_the_schedule_of_a_group(planned):
    typed = {"frame": "intermediate", "bars": "12D22", "ties": "4D10-100/150", "fc": "K-350"}
    tables = etabs()
    tables["Element Forces - Columns"][3][3][11] = 900  # M3 of C1 in Story2 under COMB2
    group = members(planned, tables, groups={"K1": typed})
    [line] = scheduled("=K1", group)
    results = [tekuk.run(typed.case) for typed in group]
    assert float(line.pop("Worst ratio")) == pytest.approx(results[0].values["ratio"] + 5e-4, abs=5e-4)  # rounded up
    bars = 7850 * 12 * math.pi * 11**2 / (400 * 600)
    assert bars < float(line.pop("Steel (kg/m³)")) == pytest.approx(results[0].values["steel_weight"], abs=0.05)
    del line["Governing check"]
    assert list(line.values()) == [
        *("'=K1", "Story2, Story1", "2", "400 × 600", "K-350", "420 MPa", "12D22 (4 × 4)", "4D10-100", "4D10-150"),
        *("280 MPa", "40", "600", "C1 Story2", "COMB2", "Fails"),
    ]


def test_the_schedule_keeps_unlike_and_unreadable_columns_apart():
    def barred(name, bars, **inputs):
        return column(name, [{"Pu": 500}], section={"b": 400, "h": 400, "rebar": bars}, **inputs)

    group = [barred("A", "8D19"), barred("B", "8D19", slenderness="unknown"), barred("C", "8D22"), barred("D", "")]
    lines = scheduled("K", group)
    assert [(line["Count"], line["Verdict"]) for line in lines] == [
        ("2", "Check incomplete"),
        ("1", "Passes"),
        ("1", "Not checked. Section › Bars: Required, but empty."),
    ]
    assert lines[2]["Column"] == "D"


@pytest.mark.parametrize("example", tools.load("rc_column").examples, ids=lambda example: example.key)
def test_a_brief_result_has_the_same_checks(example):
    case = read_case({"format": 1, "tool": "rc_column", "inputs": example.inputs})
    assert compute(case, defer=True, brief=True).checks == compute(case, defer=True).checks
