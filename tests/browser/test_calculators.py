"""Each form, filled in by hand on the real runtime."""

import json

import pytest
from driver import App, launch, new_profile
from playwright.sync_api import expect

import tekuk
from random_cases import random_cases
from tekuk import tools


def marker_values(traces, axis):
    return [value for trace in traces if "markers" in trace.get("mode", "") for value in trace[axis]]


def test_beam(app):
    assert "load_deflection" in app.example("beam").charts()
    section = {"section.source": "dimensions", "section.d": 96, "section.bf": 50, "section.tw": 2, "section.tf": 3}
    app.enter({**section, "section.welded": True, "fy": "236,68", "mode": "segment", "Lb": 1350, "Cb": "1.35"})
    app.enter({"code": "SNI 03-1729-2002", "E": "194 406", "G": 74771.6, "Mu": 3})
    assert app.value("Mn") == pytest.approx(4.21943, rel=0.01)  # Sundari
    assert app.verdict == "passed"
    assert 1350 in marker_values(app.charts()["strength"], "x")
    assert "bf = 50" in app.page.text_content("#drawings")
    assert app.enter({"Mu": 4}).verdict == "failed"


def test_stepped_column(app):
    app.open("#/stepped_column/example/paper")
    app.enter({"segments[0].L": 3000, "segments[1].L": 3000})
    lower = {"segments[0].shape": "typed", "segments[0].I": "8e7", "segments[0].P": 150}
    app.enter({**lower, "segments[1].shape": "typed", "segments[1].I": "1e7", "segments[1].P": 100})
    assert app.value("load_factor") == pytest.approx(4.11556, rel=0.001)  # Satria, Putra and Bur, table 1
    flat = app.charts("paper")["surface"]
    assert (flat[0]["type"], marker_values(flat, "x"), marker_values(flat, "y")) == ("contour", [8], [1.5])
    app.add_row("segments")
    assert app.settle().verdict == "waiting"
    app.remove_row("segments[2]")
    assert app.settle().value("load_factor") == pytest.approx(4.11556, rel=0.001)


def test_with_webgl_the_charts_are_3d_on_screen_and_in_the_report(playwright, host):
    with launch(playwright) as browser:
        app = App(new_profile(browser), host.url)
        for tool in ("beam", "rc_column", "stepped_column/example/paper"):
            view = "paper" if "paper" in tool else "charts"
            (app.open(f"#/{tool}") if "paper" in tool else app.example(tool)).view(view)
            assert app.page.locator(f"#view-{view} .gl-container canvas").count() == 1
        surface = app.charts("paper")["surface"]
        assert (surface[0]["type"], marker_values(surface, "z")) == (
            "surface",
            pytest.approx([0.938], rel=0.001),
        )  # table 1
        assert app.faults == []


def test_rc_column(app):
    app.example("rc_column")
    # concreteproperties 0.7.0: this load lies on the design surface of this section.
    section = {"section.b": 250, "section.h": 250, "section.rebar": "4 d16", "section.cover": 32, "fc": 20, "fy": 280}
    app.remove_row("loads[0]")
    app.add_row("loads")
    app.field("slenderness").select_option("included")
    app.enter({**section, "loads[0].Pu": 124.55, "loads[0].Mux": "26,3880", "loads[0].Muy": "10.5550"})
    assert app.value("ratio") == pytest.approx(1, rel=0.005)
    assert 124.55 in marker_values(app.charts()["interaction"], "y")
    assert app.charts()["contour"]


def test_web_bearing(app):
    app.open("#/web_bearing/example/paper")
    assert app.enter({"N": 100}).value("Rn") == pytest.approx(615.905, rel=0.001)  # pyaisc360: crippling governs
    assert 470.4 in marker_values(app.charts("paper")["Rn_vs_N"], "y")  # Setiyarto and Abduloh, table 2
    assert "N + 5k = 245" in app.page.text_content("#drawings")


def test_cold_formed(app):
    app.open("#/cold_formed/example/paper")
    app.enter({"section.Ww": "177,8", "slenderness": 29})
    assert app.value("sigma_winter") == pytest.approx(170.87, rel=0.01)  # Setiyono, SSBS-10
    assert {279.05, 63.39} <= set(marker_values(app.charts("paper")["column_curve"], "y"))  # the first and last test


def test_a_tap_on_the_signature_curve_picks_its_mode(app):
    app.example("cold_formed")
    before = app.charts()["modes"]
    point = app.page.locator('#charts [data-chart="signature"] .point').first
    point.scroll_into_view_if_needed()
    spot = point.bounding_box()
    app.page.touchscreen.tap(spot["x"] + spot["width"] / 2, spot["y"] + spot["height"] / 2)
    expect(app.box("half_wavelength").locator("input")).not_to_have_value("")
    assert app.settle().charts()["modes"] != before


@pytest.mark.parametrize("tool", tools.NAMES)
def test_every_example_gives_in_the_form_what_it_gives_in_python(app, tool):
    for example in tools.load(tool).examples:
        app.open(f"#/{tool}/example/{example.key}").view("steps")
        typed = app.module("calculator", "({calculator}) => calculator.work.clean()")
        case = {"format": 1, "tool": tool, "inputs": example.inputs}
        assert typed == json.loads(json.dumps(tekuk.case.read_case(case).as_json()))
        assert app.page.locator(".katex-error, code").count() == 0
        assert not any(word in app.text("#calculator") for word in ("NaN", "undefined", "[object"))


@pytest.mark.parametrize("tool", tools.NAMES)
def test_window_tekuk_gives_what_the_command_line_gives(app, tool):
    case = {"format": 1, "tool": tool, "inputs": tools.load(tool).examples[0].inputs}
    there = app.visit().page.evaluate("async c => { await tekuk.ready; return tekuk.run(c); }", case)
    here = tekuk.run(case).to_dict()
    assert there.keys() == here.keys()
    assert there["values"] == pytest.approx(here["values"], rel=1e-6)
    assert [check["status"] for check in there["checks"]] == [check["status"] for check in here["checks"]]


def on_cpython(case):
    try:
        result = tekuk.run(case)
    except tekuk.InputError as error:
        return error.field
    return [result.verdict, pytest.approx(dict(result.values), rel=1e-4, abs=1e-4)]


def test_the_browser_agrees_with_cpython_on_random_cases(app):
    drawn = (case for tool in tools.NAMES for case in random_cases(tool, 15, seed=4))
    cases = [case for case in drawn if "nonlinear" not in case["inputs"]]
    # So many braces that buckling is found by Cholesky's failure, which the browser's numpy does not raise.
    braces = [{"x": 1500 * n} for n in range(1, 12)]
    beam = {"section": {"name": "WF 400x200x8x13"}, "fy": 240, "span": 18000, "loads": [{"type": "uniform", "w": 3}]}
    cases.append({"format": 1, "tool": "beam", "inputs": {**beam, "braces": braces}})
    script = "text => tekuk.run(JSON.parse(text)).then(r => [r.verdict, r.values], error => error.field)"
    app.visit()
    for case in cases:
        assert app.page.evaluate(script, json.dumps(case)) == on_cpython(case), case


def test_window_tekuk_rejects_bad_input(app):
    inputs = {"section": {"name": "WF 400x200x8x13"}, "fy": 240, "Lb": 0, "E": float("nan")}
    script = "c => tekuk.run(c).catch(error => [error.name, error.field])"
    assert app.visit().page.evaluate(script, {"format": 1, "tool": "beam", "inputs": inputs}) == ["InputError", "E"]
    assert app.module("runtime", "({runtime: {python}}) => [python.host, python.warm]") == ["PyScript", True]


def test_a_reaction_goes_from_the_beam_to_web_bearing_and_back(app):
    app.example("beam")
    app.view("charts").page.locator('[data-table="forces"]').evaluate("node => node.open = true")
    app.page.locator('[data-table="forces"] td button').first.click()
    expect(app.page.locator("#title")).to_have_text("Web bearing")
    app.settle()
    # Statics: half of 7 m at 1.2 (15 + 0.65) + 1.6 x 12 kN/m.
    assert float(app.field("Ru").input_value()) == pytest.approx(132.9, rel=0.002)
    app.page.go_back()
    expect(app.field("span")).to_have_value("7000")


def test_validation_page(app):
    app.visit("#/validation").wait("#tally[data-done]")
    assert "differ for a stated reason" in app.text("#tally")
    assert "without a reason" not in app.text("#tally")
    assert app.page.locator("#references .error").count() == 0
    assert app.page.locator("#references tbody tr").count() > 105 + 18 + 9
    satria = app.page.locator("#references .card", has_text="0.571")  # the misprint in Satria's table 1
    satria.locator("summary").click()
    assert "0.571" in app.text("#references")
    assert "SNI 03-1729-2002" in app.text("#unconfirmed")
