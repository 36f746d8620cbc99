"""A lecturer shows a paper and sets an exercise; a student answers it on a phone."""

import csv
import io

import pytest
from driver import TABLET, fragment
from playwright.sync_api import expect

from tekuk import tools

STUDENTS_PHONE = {"width": 390, "height": 844}
PROBLEM = "Balok lantai <b>B1</b> memikul beban mati dan hidup."
BEAM = {"section": {"name": "WF 400x200"}, "fy": "BJ 37", "span": 8000, "loads": [{"w": 8, "case": "dead"}]}
CUT_OFF = """root => [...document.querySelectorAll(`${root} .sum > span`)]
    .filter(node => node.checkVisibility() && node.scrollWidth > node.parentElement.clientWidth)
    .map(node => node.querySelector("annotation").textContent)"""


@pytest.mark.parametrize("tool", [name for name in tools.NAMES if tools.load(name).paper])
def test_a_papers_example_opens_on_its_printed_numbers_and_its_chart(app, tool):
    app.visit().page.click("#language")
    app.open(f"#/{tool}").page.click("#paper")
    expect(app.page.locator("#verdict.aside strong")).to_have_text("Contoh makalah")
    app.settle()
    expect(app.page.locator("#printed tbody tr").first).to_be_in_viewport()
    assert app.page.locator("#printed tbody tr").count() == len(tools.printed(tool))
    assert app.page.locator("#printed .mark.failed, #printed .error").count() == 0
    assert app.page.locator("#paper-charts .main-svg").count() > 0
    assert app.verdict != "invalid"


def test_an_exercise_from_the_lecturer_to_the_student(app, tab):
    app.visit().page.click("#language")
    app.open(fragment({"tool": "beam", "inputs": BEAM})).page.click("#open-share")
    app.page.check("#as-exercise")
    app.page.fill("#problem-text", PROBLEM)
    assert "_" not in " ".join(
        app.page.locator("#asked label > span").evaluate_all("all => all.map(n => n.firstChild.data)")
    )
    for key in ("Mu", "Mn"):
        app.page.check(f'#asked [value="{key}"]')
    app.page.locator("#varied").get_by_label("Bentang").check()
    app.page.fill("#students", "2101-2103")
    app.page.click("#make-key")
    key = list(csv.reader(io.StringIO(app.download("#key button").decode("utf-8-sig")), delimiter=";"))
    assert [row[0] for row in key] == ["NIM", "2101", "2102", "2103"]
    span, Mu = (float(key[2][n].replace(",", ".")) for n in (1, next(n for n, h in enumerate(key[0]) if "perlu" in h)))
    assert Mu == pytest.approx(1.4 * 8 * (span / 1000) ** 2 / 8)  # statics

    student = tab()
    student.page.set_viewport_size(STUDENTS_PHONE)
    student.open(app.link().removeprefix(app.url))
    expect(student.page.locator("#problem")).to_have_text(PROBLEM)
    student.page.fill("#student-number", "2102")
    student.page.press("#student-number", "Enter")
    question = student.page.locator('[data-question="Mu"]')
    expect(question).to_be_in_viewport()
    assert f"{span:g} mm" in student.text("#givens")
    assert student.page.locator("#givens > dl > div").count() <= 6
    assert student.page.locator("#forms input:visible, #outputs:visible").count() == 0
    assert question.get_by_role("button", name="Lihat langkahnya").is_disabled()
    for answer, marking in ((f"{Mu * 1.03:.1f}", "Belum tepat"), ("x", "bukan angka"), (f"{Mu:.1f} kN.m", "Benar")):
        question.locator("input").fill(answer)
        question.locator("input").press("Enter")
        expect(question.locator(".marking")).to_contain_text(marking)

    question = student.page.locator('[data-question="Mn"]')
    question.locator("input").fill("1")
    question.locator("input").press("Enter")
    question.get_by_role("button", name="Lihat langkahnya").click()
    expect(student.page.locator("#solution h2")).to_be_in_viewport()
    assert "L_{r}" in student.page.text_content("#solution")
    student.page.wait_for_function(f"() => !({CUT_OFF})('#solution').length")
    shrunk = student.page.locator('#solution .sum > span[style*="font-size"]')
    student.page.set_viewport_size(TABLET)
    expect(shrunk).to_have_count(0)
    student.page.set_viewport_size(STUDENTS_PHONE)
    student.page.wait_for_function(f"() => !({CUT_OFF})('#solution').length")
    student.page.click("#open-calculator")
    expect(student.field("span")).to_have_value(f"{span:g}")


@pytest.mark.parametrize("tool", tools.NAMES)
def test_every_formula_fits_a_phone(app, tool):
    app.page.set_viewport_size(STUDENTS_PHONE)
    app.example(tool).view("steps").page.evaluate("document.fonts.ready")
    assert app.page.locator("#working .sum:visible").count() > 5
    assert app.page.evaluate(CUT_OFF, "#working") == []


def test_an_unconfirmed_clause_explains_itself(app):
    flag = app.example("beam").view("steps").page.locator("#working .flag").first
    assert not flag.locator("p").is_visible()
    flag.locator("summary").click()
    assert "Compare it with your copy" in flag.locator("p").inner_text()
