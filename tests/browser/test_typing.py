"""Bad input, stale results, languages and units."""

import pytest
from driver import fragment
from playwright.sync_api import expect

PAPER = "#/web_bearing/example/paper"
MARKUP = '<img src=x onerror="alert(1)"><b>K1</b>'


def test_a_blank_or_half_typed_input_is_waited_for_and_is_no_error(app):
    app.open(PAPER).enter({"N": ""})
    assert (app.verdict, app.field("N").get_attribute("aria-invalid")) == ("waiting", None)
    assert "Required" in app.box("N").inner_text()
    app.enter({"N": 65}).field("section.name").fill("WF 300")
    app.box("section.name").get_by_role("button", name="WF 300x150x6.5x9").click()
    assert (app.settle().verdict, app.field("section.name").input_value()) == ("no_demand", "WF 300x150x6.5x9")
    app.field("fy").fill("BJ 3")
    assert app.settle().verdict == "waiting"
    app.field("fy").blur()
    app.wait("#verdict[data-state=invalid]")
    app.field("fy").fill("")
    app.box("fy").locator(".control").get_by_role("button", name="BJ 41").click()
    expect(app.box("fy").locator(".reading")).to_have_text("BJ 41: fy 250 MPa")


def test_a_closed_group_shows_what_differs_from_its_defaults(app):
    fold = app.open(PAPER).enter({"E": 210_000}).page.locator('.fold:visible:has([data-path="E"])')
    fold.locator("> summary").click()
    expect(fold.locator(".gist b").first).to_have_text("E 210000 MPa")


@pytest.mark.parametrize(("typed", "reason"), [("6 kN", "wrong kind"), ("-5", "−5 mm is below"), ("x", "not a number")])
def test_bad_input_marks_its_field_and_hides_the_result(app, typed, reason):
    app.open(PAPER).enter({"N": typed})
    assert reason in app.box("N").inner_text()
    assert (app.field("N").get_attribute("aria-invalid"), app.field("N").input_value()) == ("true", typed)
    assert app.page.locator(".answers:visible").count() == 0
    app.enter({"N": 65})
    assert app.field("N").get_attribute("aria-invalid") is None
    assert app.value("Rn") == 403.2  # Setiyarto and Abduloh, table 2


def test_parts_that_do_not_fit_together(app):
    sizes = {"section.d": 100, "section.bf": 200, "section.tw": 8, "section.tf": 60}
    app.open(PAPER).enter({"section.source": "dimensions", **sizes})
    assert "depth of 100 mm" in app.box("section.tf").inner_text()
    assert app.enter({"section.source": "table"}).verdict == "no_demand"
    app.enter({"section.source": "dimensions"})
    assert app.field("section.tf").input_value() == "60"
    app.open("#/rc_column/example/paper").enter({"section.bars[3].x": 260})
    assert app.page.locator('[data-path^="section.bars[3]"] .error:visible').count() == 1


def test_what_the_form_shows_is_what_is_computed(app):
    app.example("rc_column").enter({"section.layout": "left_right", "section.shape": "circle", "section.D": 600})
    sent = app.module("calculator", "({calculator}) => calculator.work.clean()")["inputs"]["section"]
    assert sent["layout"] == app.field("section.layout").input_value() == "perimeter"
    app.enter({"loads[0].Pu": "100"}).remove_row("loads[0]")
    app.page.select_option("#force", "kgf")
    expect(app.box("loads").get_by_role("button", name="Undo")).to_be_hidden()


def test_an_ambiguous_number_is_asked_about(app):
    app.open(PAPER).enter({"distance_from_end": "1.350"})
    assert app.verdict == "invalid"
    app.box("distance_from_end").get_by_role("button", name="1350").click()
    assert app.settle().value("Rn") == 403.2
    assert app.field("distance_from_end").input_value() == "1350"


def test_an_older_result_never_passes_for_the_current_one(app):
    app.open(PAPER).enter({"Ru": 100})
    seen = app.field("Ru").evaluate(
        """async input => {
            const type = text => { input.value = text; input.dispatchEvent(new Event("input")); };
            const bar = document.querySelector("#verdict");
            type("101");
            type("9000");
            const seen = [bar.dataset.state, document.querySelector("#headline").classList.contains("stale")];
            await new Promise(done => new MutationObserver(() => bar.dataset.state === "pending" || done())
                .observe(bar, {attributes: true}));
            return [...seen, bar.dataset.state];
        }"""
    )
    assert seen == ["pending", True, "failed"]


def test_both_languages(app):
    app.open(PAPER).page.click("#language")
    app.view("summary")
    assert "403,2" in app.text("#headline")
    assert "Hanya kapasitas" in app.text("#verdict")
    assert "Panjang" in app.page.text_content("#main-chart .xtitle")
    assert "bukan angka" in app.enter({"fy": "x"}).box("fy").inner_text()
    app.page.reload()
    assert "Tegangan leleh" in app.settle().box("fy").inner_text()


def test_forces_in_other_units(app):
    app.open(PAPER).enter({"Ru": "98,0665"})
    app.page.select_option("#force", "tonf")
    expect(app.field("Ru")).to_have_value("10")
    assert app.settle().value("Rn") == pytest.approx(403.2 / 9.80665, rel=1e-3)
    assert "tonf" in app.view("summary").page.text_content("#main-chart .ytitle")
    assert app.enter({"Ru": 42}).verdict == "failed"
    assert app.module("calculator", "({calculator}) => calculator.work.clean()")["inputs"]["Ru"] == pytest.approx(
        411.8793
    )
    app.enter({"Ru": "1.350"}).page.select_option("#force", "N")
    expect(app.field("Ru")).to_have_value("1.350 tonf")


def test_markup_in_a_name_stays_text(app):
    section = {"b": 400, "h": 400, "rebar": "8D19"}
    loads = [{"Pu": 900, "Mux": 50, "member": MARKUP}, {"Pu": 100, "member": "=1+1"}]
    inputs = {"section": section, "fc": 25, "fy": 420, "loads": loads}
    address = fragment({"tool": "rc_column", "inputs": inputs, "meta": {"name": MARKUP, "project": MARKUP}})
    app.open(address).view("charts")
    assert MARKUP in app.text('[data-table="loads"]')
    assert "<img" not in str(app.charts())
    assert b"\"'=1+1" in app.download('[data-table="loads"] >> text=Export CSV')
    app.page.click("#open-report")
    app.wait("#print:enabled")
    assert MARKUP in app.text(".tk-title")
    assert app.page.locator('img[src="x"]').count() == 0
