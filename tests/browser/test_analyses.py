"""Long analyses, in their own worker."""

import pytest
from playwright.sync_api import expect


def has_result(app):
    """Of the solid model."""
    values = app.module("calculator", "({calculator}) => calculator.result.view.values")
    return any(value["key"] == "Rn_fe" for value in values) or app.page.is_visible('[data-value="Rn_fe"]')


def test_the_solid_model_is_cancelled_once_and_then_runs_to_its_end(app):
    app.open("#/web_bearing/example/solid_model")
    assert not has_result(app)
    app.page.click("#start")
    app.wait("#analysis .charts .main-svg")
    app.page.click("#cancel")
    expect(app.page.locator("#analysis")).to_contain_text("Cancelled")
    assert not has_result(app)
    app.page.click("#start")
    expect(app.page.locator("#analysis")).to_be_hidden()
    assert app.settle().value("Rn_fe") == pytest.approx(472.6, rel=0.05)  # CalculiX 2.20
    app.page.click("#language")
    app.page.select_option("#force", "tonf")
    assert app.settle().value("Rn_fe") == pytest.approx(472.6 / 9.80665, rel=0.05)
    assert not has_result(app.enter({"N": 70}))
    assert app.page.is_visible("#start")


def test_a_quick_analysis_runs_by_itself(app):
    assert app.open("#/beam/example/paper").value("M_peak") == pytest.approx(2.79787, rel=0.05)  # CalculiX
    assert not app.page.is_visible("#start")


def test_an_edit_ends_a_running_analysis(app):
    app.open("#/web_bearing/example/solid_model").page.click("#start")
    app.enter({"N": 70})
    assert app.page.is_visible("#start")
    assert not app.page.is_visible("#cancel")
    assert not has_result(app)
