"""Small screens, fingers, keyboards and screen readers."""

from pathlib import Path

import pytest
from driver import PHONE, TABLET
from playwright.sync_api import expect

from tekuk import tools

AXE = Path(__file__).parents[2] / "node_modules/axe-core/axe.min.js"
SMALL_TARGETS = """[...document.querySelectorAll("a, button, select, input, summary, textarea")]
    .filter(node => node.checkVisibility())
    .map(node => [node, (node.closest(".tick") ?? node).getBoundingClientRect()])
    .filter(([, box]) => Math.min(box.width, box.height) < 43.5)
    .map(([node]) => node.outerHTML.slice(0, 120))"""


def assert_usable(app):
    assert app.page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    assert app.page.evaluate(SMALL_TARGETS) == []
    app.page.evaluate(AXE.read_text())
    # The typeset formulas are thousands of nodes from KaTeX, which only slow the audit.
    found = app.page.evaluate("axe.run({exclude: ['.katex']}, {resultTypes: ['violations']})")["violations"]
    assert [(v["id"], v["nodes"][0]["html"]) for v in found if v["impact"] in ("serious", "critical")] == []


@pytest.mark.parametrize("tool", tools.NAMES)
def test_each_calculator_on_a_phone_and_a_dark_tablet(app, tool):
    app.page.set_viewport_size(PHONE)
    app.visit().page.click("#language")
    assert_usable(app.open(f"#/{tool}"))
    assert_usable(app.example(tool))
    app.page.locator("#forms input[inputmode]:visible").last.focus()
    expect(app.page.locator("#verdict strong")).to_be_in_viewport()
    app.page.set_viewport_size({"width": 820, "height": 1180})
    app.page.click("#theme")
    for view in ("summary", "charts", "steps", *(["paper"] if tools.load(tool).paper else [])):
        assert_usable(app.view(view))
    if tools.load(tool).paper:
        app.page.tap("#open-paper")
        papers = next(example for example in tools.load(tool).examples if example.key == "paper")
        expect(app.page.locator("#origin")).to_contain_text(papers.label.id)
        expect(app.page.locator("#verdict.aside strong")).to_have_text("Contoh makalah")
        assert_usable(app.settle())


LEGENDS_OVER_PLOTS = """() => [...document.querySelectorAll("#charts figure:has(.legend)")].filter(chart => {
    const [legend, plot] = [".legend .bg", ".nsewdrag"].map(part => chart.querySelector(part).getBoundingClientRect());
    return legend.bottom > plot.top + 1;
}).map(chart => chart.dataset.chart)"""


def test_legends_stay_off_the_curves_when_the_screen_gets_wider(app):
    app.page.set_viewport_size(PHONE)
    app.example("stepped_column").view("charts").page.set_viewport_size(TABLET)
    app.page.wait_for_function(
        "[...document.querySelectorAll('#charts .plot')].every(plot => plot.querySelector('svg')?.clientWidth > 500)"
    )
    assert app.page.locator("#charts .legend").count() == 2
    assert app.page.evaluate(LEGENDS_OVER_PLOTS) == []


def test_the_other_pages_on_a_phone(app):
    app.page.set_viewport_size(PHONE)
    assert_usable(app.visit())
    assert_usable(app.example("rc_column").enter({"fc": "1.350"}))
    app.enter({"fc": 30}).page.click("#open-share")
    app.wait("#qr canvas")
    assert_usable(app)
    app.page.keyboard.press("Escape")
    app.page.click('[data-path="loads"] [data-rows="import"]')
    app.page.fill("#pasted", "Units: kN, m\nStory;P;M2;M3\nL1;-500;20;30")
    app.wait("#use-rows:enabled")
    assert_usable(app)
    assert_usable(app.visit("#/cases"))


def test_by_keyboard_alone(app):
    app.visit()
    typed = {"section.name": "WF 400x200", "fy": "240", "N": "65", "distance_from_end": "1000"}
    for target, keys in (
        ('[href="#/web_bearing"]', "\n"),
        *((f'[name="{name}"]', text) for name, text in typed.items()),
    ):
        for _ in range(60):
            app.page.keyboard.press("Tab")
            if app.page.evaluate("selector => document.activeElement.matches(selector)", target):
                break
        app.page.keyboard.type(keys)
        app.settle()
    assert app.value("Rn") == 403.2  # Setiyarto and Abduloh, table 2


@pytest.mark.parametrize(("tool", "last"), [("beam_column", "steps"), ("web_bearing", "paper")])
def test_the_arrow_keys_stop_at_the_first_and_last_view(app, tool, last):
    app.example(tool).view("summary")
    for key, view in (("ArrowRight", last), ("ArrowLeft", "summary")):
        for _ in range(5):
            app.page.keyboard.press(key)
        expect(app.settle().page.locator(f"#tab-{view}")).to_be_focused()
        assert [panel.get_attribute("id") for panel in app.page.get_by_role("tabpanel").all()] == [f"view-{view}"]
