import csv
import io

from driver import PHONE
from playwright.sync_api import expect
from test_on_site import assert_usable

import tekuk
from exports import as_s2k, as_text, as_workbook, etabs, sap2000
from tekuk.page.view import ratio_text


def open_export(app, name, content):
    app.visit("#/cases").page.click("#open-building")
    app.upload("#building-file", name, content)
    return app


def answer(app, where, **answers):
    for key, text in answers.items():
        control = app.page.locator(f'{where} [data-answer="{key}"] :is(input, select)')
        (control.select_option if key in ("analysis", "frame") else control.fill)(text)


def unfold(app, group):
    app.page.click(f'[data-group="{group}"] > summary')
    return f'[data-group="{group}"]'


def states(app, **counts):
    for state, count in counts.items():
        expect(app.page.locator(f'#case-list[data-waiting="0"] li[data-state={state}]')).to_have_count(count)


def schedule(app):
    return list(csv.DictReader(io.StringIO(app.download("#save-schedule").decode("utf-8-sig"))))


def test_from_a_workbook_to_designed_columns_and_their_schedule(app):
    page = open_export(app, "gedung.xlsx", as_workbook(etabs(labels=3))).page
    expect(page.locator("#building-questions")).to_contain_text("Left out: beams 2, braces 0.")
    expect(page.locator("#make-columns")).to_be_disabled()
    answer(app, "#building-common", analysis="p_delta", frame="intermediate", k="1,5")
    group = unfold(app, "K1")
    expect(page.locator(f'{group} [data-answer="size"] input')).to_have_value("400x600")
    answer(app, group, bars="90D36")
    expect(page.locator(f'{group} [data-answer="bars"] .error')).to_contain_text("do not fit")
    answer(app, group, bars="8D13", ties="D10-200", fc="K-300")
    page.click("#building-mover summary")
    page.select_option("#moved-column", "C2 Story1")
    page.fill("#moved-to", "=<b>K3")
    page.get_by_role("button", name="Move", exact=True).click()
    answer(app, unfold(app, "=<b>K3"), size="150x150", bars="4D13", ties="D10-100")
    page.get_by_role("button", name="Add 6 columns").click()
    states(app, failed=5, passed=1)

    page.click("#design-all")
    expect(page.locator("#design-list .warnings")).to_contain_text("=<b>K3: Not designed.")
    expect(page.locator("#design-list tbody tr")).to_have_count(2)
    page.click("#use-designs")
    states(app, failed=1, passed=5)
    lines = {line["Group"]: line for line in schedule(app)}
    assert {name: (line["Count"], line["Verdict"]) for name, line in lines.items()} == {
        "K1": ("4", "Passes"),
        "K2": ("1", "Passes"),
        "'=<b>K3": ("1", "Fails"),
    }
    assert (lines["K1"]["Size, b × h (mm)"], lines["K1"]["Concrete"]) == ("400 × 600", "K-300")
    # CPython agrees on the members as the page holds them.
    held = app.module("project-page", "m => Promise.all(m.shown.project.works().map(work => work.clean()))")
    assert [tekuk.run(case).verdict for case in held if case["meta"]["group"] == "K1"] == ["passed"] * 4

    page.click("#undo-design")
    states(app, failed=5, passed=1)
    assert schedule(app)[0]["Bars (along b × h)"] == "8D13 (3 × 3)"


def test_a_design_that_is_cancelled_changes_nothing(app):
    tables = etabs(storeys=4, labels=10)
    del tables["Frame Sec Def - Conc Col Reinf"]
    page = open_export(app, "gedung.txt", as_text(tables)).page
    answer(app, "#building-common", analysis="p_delta", frame="special", k="1.5", fy="420", fyt="420", cover="40")
    page.click("#make-columns")
    states(app, error=40)
    page.evaluate("""new MutationObserver(() => document.querySelector("#job button").click())
        .observe(document.querySelector("#job progress"), {attributes: true})""")
    page.click("#design-all")
    expect(page.locator("#job label")).to_have_text("Designing: 1 of 40")
    app.module("runtime", "m => m.everyday().call('forces', {texts: []})")
    assert not page.is_visible("#designs")
    assert page.locator("#undo-design").count() == 0


def test_questions_about_the_forces_and_a_wrong_file(app):
    page = open_export(app, "catatan.txt", b"Pu;Mux\n1;2\n").page
    expect(page.locator("#building-problem")).to_contain_text("must name its column")
    app.upload("#building-file", "ruko.s2k", as_s2k(sap2000()).replace(b'CurrUnits="KN, m, C"', b""))
    page.select_option('#building [data-choice="system"]', "kN, m")
    answer(app, "#building-common", analysis="first_order", frame="ordinary", Q="0.03")
    page.set_viewport_size(PHONE)
    unfold(app, "K1")
    expect(page.locator("#make-columns")).to_be_enabled()
    assert_usable(app)
    page.get_by_role("button", name="Add 4 columns").click()
    states(app, passed=4)


def test_a_long_list_is_shared_with_a_second_worker_that_then_ends(app):
    app.page.add_init_script("""for (const key of ["hardwareConcurrency", "deviceMemory"])
        Object.defineProperty(navigator, key, {value: 8})""")
    page = open_export(app, "gedung.txt", as_text(etabs(storeys=6, labels=10))).page
    answer(app, "#building-common", analysis="p_delta", frame="ordinary", k="1.5")
    with page.expect_worker() as second:
        page.click("#make-columns")
    app.wait('#case-list[data-waiting="0"] .name')
    held = app.module("project-page", "m => m.shown.project.works().map(work => work.titled())")
    expected = {case["meta"]["name"]: ratio_text(tekuk.run(case).governing.ratio, "en") for case in held}
    names, ratios = (page.locator(f"#case-list {part} b").all_inner_texts() for part in (".name", ".outcome"))
    assert dict(zip(names, ratios, strict=True)) == expected
    if second.value in page.workers:
        with second.value.expect_event("close"):
            pass
