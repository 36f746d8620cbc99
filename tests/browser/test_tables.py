import csv
import io
import random

import openpyxl
from playwright.sync_api import expect

HEAD = [
    ["TABLE:  Element Forces - Columns"],
    ["Story", "Column", "Unique Name", "Output Case", "Case Type", "Station", "P", "V2", "V3", "T", "M2", "M3"],
    ["", "", "", "", "", "m", "kN", "kN", "kN", "kN-m", "kN-m", "kN-m"],
]


def forces(count):
    rng = random.Random(0)
    for n in range(count):
        P, M2, M3 = (round(rng.uniform(*span), 4) for span in ((-1200, -300), (-40, 40), (-60, 60)))
        yield [f"Story{n % 4 + 1}", f"C{n // 4}", n, "Comb1", "Combination", 0, P, 1, 1, 0, M2, M3]


def start_import(app):
    app.example("rc_column").field("slenderness").select_option("included")
    app.page.click('[data-path="loads"] [data-rows="import"]')


def record_progress(app):
    """The worker's clock leaps a second at each look, so that every report is due however fast the machine is."""
    app.page.evaluate(
        """() => {
            window.progressShown = [];
            new MutationObserver(changes => {
                const bars = changes.flatMap(change => [...change.addedNodes]).filter(node => node.matches("progress"));
                progressShown.push(...bars.map(bar => [bar.ariaLabel, bar.value]));
            }).observe(document.querySelector("#verdict > div"), {childList: true});
        }"""
    )
    for worker in app.page.workers:
        worker.evaluate("() => { let now = performance.now(); performance.now = () => (now += 1000); }")


def test_from_an_etabs_file_to_a_failing_row_and_a_layout_that_passes(app):
    book = openpyxl.Workbook()
    for row in [*HEAD, *forces(40), ["Story2", "C99", 99, "Comb5", "Combination", 0, -1800, 1, 1, 0, 120, 190]]:
        book.active.append(row)
    book.save(saved := io.BytesIO())
    start_import(app)
    app.upload("#table-file", "forces.xlsx", saved.getvalue())
    expect(app.page.locator("#use-rows")).to_have_text("Use 41 rows")
    assert app.page.locator('[data-choice="Pu-sign"] :checked').text_content() == "Compression is −"
    assert app.page.locator('[data-choice="Mux-column"] :checked').text_content() == "M3"
    app.page.select_option('[data-choice="storey-filter"]', "Story2")
    expect(app.page.locator("#import-tally")).to_have_text("41 rows: 11 read, 30 filtered out, 0 unreadable.")
    app.page.click("#use-rows")
    expect(app.page.locator("#importer")).to_be_hidden()
    assert app.settle().verdict == "failed"
    worst = app.view("charts").page.locator('[data-table="loads"] tbody tr').first
    assert "C99" in worst.inner_text()
    assert worst.locator(".over").count() == 1
    app.view("summary").page.click(".remedy button")
    assert app.settle().verdict == "passed"
    assert app.value("ratio") <= 1


def test_ten_thousand_pasted_rows_with_one_bad_one(app):
    rows = [*HEAD, *forces(10_000), ["Story1", "C0", 0, "Comb1", "Combination", 0, "#REF!", 1, 1, 0, 1, 1]]
    start_import(app)
    app.upload(
        "#table-file",
        "forces.csv",
        "\n".join(";".join(map(str, row)) for row in rows).replace(".", ",").encode("utf-16"),
    )
    expect(app.page.locator("#mapping")).to_contain_text("Row 10004")
    assert app.page.is_disabled("#use-rows")
    app.page.check('[data-choice="skip"]')
    record_progress(app)
    app.page.click("#use-rows")
    expect(app.page.locator("#importer")).to_be_hidden()
    assert app.settle().verdict == "passed"
    texts, fractions = zip(*app.page.evaluate("window.progressShown"), strict=True)
    assert set(texts) == {"Checking 10000 loads by SNI 2847:2019"}
    assert len(fractions) > 1 and list(fractions) == sorted(set(fractions)) and 0 < fractions[0] < fractions[-1] < 1
    exported = app.view("charts").download('[data-table="loads"] >> text=Export CSV').decode("utf-8-sig")
    assert len(list(csv.reader(io.StringIO(exported)))) == 1 + 10_000
    app.page.click("#open-share")
    expect(app.page.locator("#share-note")).to_contain_text("too large for a link")
    assert app.page.is_visible("#save-case")


def test_pasted_rows_can_be_undone(app):
    start_import(app)
    app.page.fill("#pasted", "500\t20,5\t10\n600\t30\t5")
    app.page.click("#use-rows")
    expect(app.field("loads[0].Mux")).to_have_value("20.5")
    app.box("loads").get_by_role("button", name="Undo").click()
    expect(app.field("loads[0].Pu")).to_have_value("1300")


def test_progress_is_shown_until_the_answer_comes(app):
    """A stand-in holds the answer back, so that no speed of machine can hide the bar."""
    app.example("rc_column").module(
        "runtime",
        """runtime => {
            const python = runtime.everyday(), call = python.call;
            python.call = async (op, args, options) => {
                if (op === "view") {
                    python.call = call;
                    options.onProgress({fraction: 0.25, text: "Checking"});
                    await new Promise(release => window.release = release);
                }
                return call.call(python, op, args, options);
            };
        }""",
    )
    app.field("fc").fill("31")
    expect(app.page.locator("#verdict progress")).to_have_attribute("value", "0.25")
    app.page.evaluate("window.release()")
    expect(app.settle().page.locator("#verdict progress")).to_have_count(0)


def test_the_dialog_asks_for_the_sheet_the_units_and_the_factored_cases(app):
    book = openpyxl.Workbook()
    book.active.append(["Notes only"])
    for name in ("A", "B"):
        sheet = book.create_sheet(name)
        for row in (["Column", "Load", "P", "M2", "M3"], ["C1", "DEAD", -40, 1, 2], ["C1", "LC7", -100, 3, 4]):
            sheet.append(row)
    book.save(saved := io.BytesIO())
    start_import(app)
    app.upload("#table-file", "forces.xlsx", saved.getvalue())
    mapping = app.page.locator("#mapping")
    expect(mapping).to_contain_text("Several sheets")
    app.page.select_option('[data-choice="sheet"]', "Sheet")
    expect(mapping).to_contain_text("no rows with numbers")
    app.page.select_option('[data-choice="sheet"]', "B")
    app.page.select_option('[data-choice="system"]', "tonf, m")
    expect(app.page.locator('[data-choice="Pu-unit"]')).to_have_value("tonf")
    assert app.page.is_disabled("#use-rows")
    mapping.get_by_label("LC7").check()
    expect(mapping).to_contain_text("Left out as not factored: “DEAD”")
    app.page.click("#use-rows")
    expect(app.field("loads[0].Pu")).to_have_value("980.6650")  # 100 tonf at standard gravity
    assert app.box("loads[1].Pu").count() == 0
