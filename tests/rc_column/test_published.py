"""The paper, StructurePoint's three examples and concreteproperties; their sources are in `references.py`."""

import math

import pytest

from support import assert_agrees, assert_displayable, run, statuses
from tekuk.tools.rc_column import TOOL
from tekuk.tools.rc_column.examples import PAPER
from tekuk.tools.rc_column.references import REFERENCES


@pytest.mark.parametrize("group", REFERENCES, ids=lambda group: group.title.en)
def test_references(group):
    for reference in group.references:
        assert_agrees(reference)


@pytest.mark.parametrize("example", TOOL.examples, ids=lambda example: example.key)
def test_examples_can_be_shown(example):
    result = run("rc_column", **example.inputs)
    assert_displayable(result)
    expected = {"paper": "failed", "table": "failed", "capacity": "no_demand"}.get(example.key, "passed")
    assert result.verdict == expected
    assert {figure.key for figure in result.charts} >= {"interaction", "contour", "surface"}


def test_the_papers_column_fails_and_its_table_has_both_axes():
    result = run("rc_column", **{**PAPER, "design": False})
    assert statuses(result)["strength"] == "failed"
    rows = {row[0]: row[1:] for table in result.to_dict()["tables"] if table["key"] == "axes" for row in table["rows"]}
    assert rows["k"] == ["1.362", "1.208"]  # Mulyono's manual solution
    assert rows["Mc"] == ["133.9 kN·m", "174.3 kN·m"]
    assert rows["Pn required"] == ["1496 kN"] * 2
    assert len(rows) == 18


def test_bresler_parme_is_exact_where_its_beta_was_measured(column):
    uniaxial = column(capacity_at={"Pn": 1200, "direction": [1, 1]}).values
    values = column(capacity_at={"Pn": 1200, "direction": [uniaxial["Mox"], uniaxial["Moy"]]}).values
    assert values["parme_error"] == pytest.approx(0, abs=1e-5)
    assert values["Mnx"] == pytest.approx(values["beta"] * values["Mox"])


def test_a_round_column_has_a_circular_contour(column):
    section = {"shape": "circle", "b": None, "h": None, "D": 600, "rebar": "24D16"}
    assert column(section=section, capacity_at={"Pn": 2000, "direction": [1, 2]}).values["beta"] == pytest.approx(
        math.sqrt(0.5), rel=1e-6
    )


def test_a_typed_beta_is_used_but_never_moves_the_verdict(column):
    load = {"Pu": 1000, "Mux": 150, "Muy": 110}
    straight, full = (column(load, beta=beta).values for beta in (0.5, 0.9))
    assert straight["parme_error"] < -10 < 10 < full["parme_error"]
    assert straight["ratio"] == full["ratio"]


def test_the_reciprocal_load_is_compared_at_the_same_eccentricities(column):
    values = column(capacity_at={"Pn": 2500, "direction": [1, 1]}).values
    assert values["Pn_exact"] == pytest.approx(2500)
    assert 1 / values["Pn_reciprocal"] == pytest.approx(1 / values["Pnx"] + 1 / values["Pny"] - 1 / values["P0"])
    assert "Pn_reciprocal" not in column({"Pu": -200, "Mux": 50, "Muy": 50}).values
