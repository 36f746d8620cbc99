import json
import pickle
import re
from pathlib import Path

import numpy as np
import pytest

import tekuk
from support import example, one_of_each
from tekuk import tools
from tekuk.kit.fields import Group, Rows, all_fields
from tekuk.kit.hints import unknown_key
from tekuk.kit.text import Style, render
from tekuk.page.standalone import COLOURS

COLUMN = {"section": {"b": 400, "h": 400, "rebar": "8D19"}, "fc": 25, "fy": 420, "slenderness": "included"}


def column(**inputs):
    return tekuk.run({"format": 1, "tool": "rc_column", "inputs": COLUMN | inputs})


@pytest.mark.parametrize("case", one_of_each(), ids=lambda case: case["tool"])
def test_a_result_survives_pickling_and_displays(case):
    result = tekuk.run(case)
    twin = pickle.loads(pickle.dumps(pickle.loads(pickle.dumps(result))))
    assert isinstance(twin, tekuk.Result)
    assert (twin.to_dict("id"), dict(twin.values)) == (result.to_dict("id"), dict(result.values))
    assert (twin.figures("id"), twin._repr_html_()) == (result.figures("id"), result._repr_html_())
    assert re.fullmatch(rf"<Result {case['tool']}: {result.verdict}, \w+ \d\.\d\d\d>", repr(twin))
    assert "<svg" in twin._repr_html_() and "<script" not in twin._repr_html_()
    for figure in twin.figures().values():
        assert set(figure) == {"data", "layout"}
        assert "var(" not in json.dumps(figure, allow_nan=False)


def test_an_error_survives_pickling():
    with pytest.raises(tekuk.InputError) as caught:
        column(fc=-1, fy=-1)
    twin = pickle.loads(pickle.dumps(caught.value))
    assert (str(twin), [other.field for other in twin.others]) == (str(caught.value), ["fy"])


def test_figures_speak_both_languages_and_no_other():
    result = tekuk.run(example("beam", "floor"))
    titles = [result.figures(language)["strength"]["layout"]["yaxis"]["title"]["text"] for language in ("en", "id")]
    assert titles == ["Moment (kN·m)", "Momen (kN·m)"]
    with pytest.raises(ValueError, match="language"):
        result.figures("fr")


def test_charts_away_from_the_page_have_its_colours():
    light = (Path(__file__).parents[1] / "site/css/1-base.css").read_text(encoding="utf-8").split("}")[0]
    assert COLOURS.items() <= set(re.findall(r"--([\w-]+): (#\w+);", light))


def test_numpy_arrays_and_scalars_are_inputs():
    bars = [[x, y, 284] for x in (-140, 140) for y in (-140, 140)]
    rows = [{"Pu": 900.0, "Mux": 50.0, "storey": "2"}, {"Pu": 300.0, "Mux": 80.0, "storey": "3"}]
    plain = column(section={"b": 400, "h": 400, "bars": bars}, loads=rows, compare=True).to_dict()
    records = np.array([(900, 50, 2), (300, 80, 3)], dtype=[("Pu", "f4"), ("Mux", "f8"), ("storey", "i8")])
    for given in (np.array(bars), list(np.array(bars))):
        section = {"b": np.int32(400), "h": np.array(400.0), "bars": given}
        assert column(section=section, loads=records, compare=np.True_, fc=np.float32(25)).to_dict() == plain
    with pytest.raises(tekuk.InputError, match=r"^fc: "):
        column(fc=np.array([25, 30]))


@pytest.mark.parametrize(("label", "text"), [(12, "12"), (2.0, "2"), (1.75, "1.75"), (np.int64(7), "7")])
def test_a_number_may_be_a_label(label, text):
    result = column(loads=[{"Pu": 900, "member": label}, {"Pu": 100}])
    assert render(result.governing.row, Style()) == f"load row 1 ({text})"


@pytest.mark.parametrize(
    ("key", "meant"),
    [("Fy", "fy"), ("input", "inputs"), ("lenght", "length"), ("selfWeight", "self_weight"), ("M_ux", "Mux")],
)
def test_a_slip_of_spelling_gets_a_hint(key, meant):
    assert render(unknown_key(key, ["fy", "fu", "inputs", "length", "self_weight", "Mux"]), Style()).endswith(
        f" {meant}?"
    )


@pytest.mark.parametrize(
    ("key", "other"),
    [("Pu", "Vu"), ("Muz", "Mux"), ("e", "E"), ("Nu", "nu"), ("weight", "height"), ("curvature_z", "curvature_x")],
)
def test_another_quantity_is_no_hint(key, other):
    assert render(unknown_key(key, [other]), Style()) == f"Unknown input. The inputs here are: {other}."


def test_no_input_is_ever_offered_for_another():
    def keys(fields):
        for field in all_fields(fields):
            yield field.key
            yield from keys(field.fields) if isinstance(field, Group | Rows) else ()

    names = sorted({key for tool in tools.NAMES for key in keys(tools.load(tool).fields)})
    offered = {
        (key, other) for key in names for other in names if key < other and unknown_key(key, [other]).en.endswith("?")
    }
    assert offered == {("Lu", "lu"), ("brace", "braces")}  # each pair is one thing
