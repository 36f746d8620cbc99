"""Tables of forces: stations, envelopes, import, and the remedy."""

import pytest
from pytest import approx

import tekuk
from beam_column.members import MEMBER, S, euler, run
from properties import verdict
from tekuk.tools.steel.section import catalogue

ETABS = """TABLE:  Element Forces - Columns
Story\tColumn\tOutput Case\tCase Type\tStation\tP\tV2\tV3\tT\tM2\tM3
\t\t\t\tm\tkN\tkN\tkN\tkN-m\tkN-m\tkN-m
Story1\tC1\t1.2D+1.6L\tCombination\t0\t-1000\t15\t1\t0\t20\t60
Story1\tC1\t1.2D+1.6L\tCombination\t4\t-996\t15\t1\t0\t16\t0
"""


def along(*moments, **more):
    named = {"member": "K1", "combination": "U1", "Pu": 1000, **more}
    return [named | {"station": str(n), "Mux": Mux, "Muy": Muy} for n, (Mux, Muy) in enumerate(moments)]


def test_an_ETABS_table_is_the_load_as_typed(tmp_path):
    (path := tmp_path / "forces.txt").write_text(ETABS)
    rows = tekuk.read_table(path, "beam_column", "loads")
    typed = run({"Pu": 1000, "Mux": 60, "M1x": 0, "Muy": 20, "M1y": 16})
    assert run(*rows).values["ratio"] == approx(typed.values["ratio"])
    assert (rows[0]["Vuy"], rows[0]["Vux"]) == (15, 1)


@pytest.mark.parametrize("order", ["amplify", "included"])
def test_the_largest_moments_act_together_wherever_they_lie(order):
    values = run(*along((60, 0), (50, 20), (0, 0)), second_order=order).values
    B1 = 1 / (1 - 1000 / euler(S.Iy)) if order == "amplify" else 1
    assert (values["Mrx"] >= 60, values["Mry"]) == (True, approx(20 * B1))


def test_an_envelope_is_checked_in_every_pairing():
    bounds = [{"Pu": -100, "Mux": 120, "step": "Max"}, {"Pu": 1200, "Mux": -5, "step": "Min"}]
    assert run(*({"Pu": row["Pu"], "Mux": row["Mux"]} for row in bounds)).verdict == "passed"
    result = run(*bounds)
    assert (result.verdict, result.next_step.field) == ("incomplete", "loads")
    assert run(bounds[0] | {"Mux": 30}, bounds[1]).verdict == "passed"
    assert run(bounds[1]).verdict == "incomplete"


def test_an_envelope_pairs_moments_from_different_stations():
    rows = [row for step in ("Max", "Min") for row in along((60, 0), (0, 25), step=step)]
    assert run(*rows).verdict == "incomplete"
    assert run(*rows[::2]).verdict == run(*rows[1::2]).verdict == "passed"


def test_the_table_and_the_diagram_hold_every_load_with_the_worst_first():
    result = run({"Pu": 100}, {"Pu": 1000, "Mux": 200}, {"Pu": -300, "Muy": 10}, {"Pu": 9000, "Muy": 1})
    assert [row[0] for row in result.tables[0].cells] == ["4", "2", "3", "1"]
    limit, passing, failing = result.charts[0].traces
    assert (list(passing["y"]), list(failing["y"])) == ([-300e3, 100e3], [1000e3])
    assert list(limit["x"]) == approx([0, 0.9, 1, 1, 0.9, 0])


@pytest.mark.parametrize("section", [{"name": "WF 200x100x5.5x8", "r": 0}, {"d": 900, "bf": 400, "tw": 20, "tf": 30}])
def test_the_remedy_is_the_lightest_WF_that_passes(section):
    load = {"Pu": 600, "Mux": 120, "Muy": 10, "Vuy": 380}
    change = run(load, section=section).find_remedy().action.inputs["section"]
    applied = {key: value for key, value in (section | change).items() if value is not None}
    assert run(load, section=applied).verdict == "passed"
    lighter = [name for name, other in catalogue().items() if catalogue()[applied["name"]].A > other.A]
    assert {verdict("beam_column", MEMBER | {"section": {"name": n}, "loads": [load]}) for n in lighter} == {"failed"}
    assert run(load, section=applied).find_remedy() is None


@pytest.mark.parametrize("tube", [{"D": 219, "t": 3}, {"b": 200, "h": 200, "t": 3}])
def test_a_tube_gets_a_wall_that_passes(tube):
    load = {"Pu": 600, "Mux": 30}
    failing = run(load, section=tube)
    assert failing.verdict == "failed"
    assert run(load, section=tube | failing.find_remedy().action.inputs["section"]).verdict == "passed"
    assert run({"Pu": 60_000}, section=tube).find_remedy().action is None
