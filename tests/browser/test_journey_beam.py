"""A site engineer checks a floor beam, a rafter and a continuous beam on a tablet, in Indonesian."""

import json

import pytest
from driver import UPRIGHT, Hands, summary_fits
from test_calculators import on_cpython


def test_a_beam_is_checked_and_made_lighter_in_ten_taps(newcomer, host):
    app = newcomer(host.url, viewport=UPRIGHT, locale="id-ID").open("#/beam")
    hands = Hands(app)
    typed = {"section.name": "WF 300x150", "fy": "BJ 37", "span": "6 m", "loads[0].w": "8", "loads[1].w": "6"}
    for path, text in typed.items():
        hands.type(path, text)
    assert app.verdict == "failed"
    hands.choose("brace_spacing", "midspan")
    # wu L²/8, with the table's 36.7 kg/m.
    assert (app.verdict, app.value("Mu")) == ("passed", pytest.approx((1.2 * 8.36 + 1.6 * 6) * 6**2 / 8, abs=0.05))
    app.wait(".remedy button")
    assert summary_fits(app)

    hands.take_remedy()
    assert app.field("section.name").input_value().startswith("WF 298x149")
    assert (app.verdict, hands.taps <= 10) == ("passed", True)


def test_a_rafter_fails_under_uplift_and_is_mended(newcomer, host):
    app = newcomer(host.url, viewport=UPRIGHT, locale="id-ID").open("#/beam")
    hands = Hands(app)
    hands.type("section.name", "WF 250x125x6x9", "BJ 37", "8 m")
    hands.type("loads[0].w", "1")
    hands.type("loads[1].w", "1,5")
    hands.choose("loads[1].case", "roof_live")
    hands.choose("brace_spacing", "thirds")
    assert app.verdict == "passed"

    hands.tap(app.box("loads").get_by_role("button", name="+ Angin"))
    hands.calm()
    hands.type("loads[2].w", "-5")
    # 0.9D + W, with the table's 29.6 kg/m, on a bottom flange that nothing braces.
    assert (app.verdict, app.value("Mu")) == ("failed", pytest.approx((5 - 0.9 * 1.29) * 8**2 / 8, abs=0.05))
    assert "0,9D + W" in app.text("#view-summary")
    app.wait(".remedy button")
    assert summary_fits(app)
    hands.take_remedy()
    assert (app.verdict, hands.taps <= 10) == ("passed", True)


def test_supports_are_typed_in_and_the_browser_agrees_with_cpython(app):
    app.open("#/beam/example/continuous").add_row("supports_at").enter({"supports_at[3].x": "14 m"})
    assert app.module("calculator", "({calculator}) => calculator.work.clean()")["inputs"]["supports_at"][-1] == 14000
    assert {"moment", "shear", "deflection"} <= set(app.charts())

    loads = [
        {"w": 6, "w_end": 9, "case": "dead"},
        {"w": 8, "case": "live"},
        {"w": -9, "case": "wind"},
        {"M": 30, "x": 9000, "case": "earthquake"},
    ]
    beam = {"section": {"name": "WF 400x200x8x13"}, "fy": 240, "loads": loads, "SDS": 0.8}
    script = "text => tekuk.run(JSON.parse(text)).then(r => [r.verdict, r.values], error => error.field)"
    for spans in (2, 10):
        at = [1000 + 5000 * n + 100 * n**2 for n in range(spans + 1)]
        case = {"format": 1, "tool": "beam", "inputs": {**beam, "span": at[-1], "supports_at": at}}
        there = app.page.evaluate(script, json.dumps(case))
        assert there[0] in ("passed", "failed") and there == on_cpython(case)
