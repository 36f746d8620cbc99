import io
import json

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from support import example
from tekuk import tools
from tekuk.cli import main


def printed(page):
    """The text of each page of its PDF, without spaces."""
    pages = PdfReader(io.BytesIO(page.pdf(prefer_css_page_size=True))).pages
    assert (pages[0].mediabox.width, pages[0].mediabox.height) == pytest.approx((595, 842), abs=1.5)  # A4, in points
    return ["".join(page.extract_text().split()) for page in pages]


@pytest.mark.parametrize("tool", tools.NAMES)
def test_one_member_prints_on_a4(app, tool):
    app.example(tool).page.click("#open-report")
    app.wait("#print:enabled")
    for key, text in {"project": "Gedung Serbaguna", "member": "K-12", "checker": "Tim Struktur"}.items():
        app.page.fill(f'#meta [name="{key}"]', text)
    app.wait(".tk-title >> text=Tim Struktur")
    assert app.page.locator(".tk-chart, .tk-qr").count() == 2
    pages = printed(app.page)
    assert len(pages) <= 3
    assert all("GedungSerbaguna" in page for page in pages)
    wanted = ("K-12", app.text("#release-name"), "Passes", "Not checked", "Assumptions", "SNI")
    assert [words for words in wanted if words.replace(" ", "") not in "".join(pages)] == []
    assert "Printorsave" not in "".join(pages)


def test_the_page_and_the_shell_write_the_same_report(app, tmp_path):
    cases = [example("web_bearing", "needs_stiffeners", name="T1"), example("rc_column", "braced", name="K1")]
    (tmp_path / "in.json").write_text(json.dumps({"format": 1, "meta": {"date": "17 Agustus"}, "cases": cases}))
    assert main(["report", str(tmp_path / "in.json"), "-o", str(tmp_path / "out.html"), "--working"]) == 0
    app.visit("#/cases").upload("#case-file", "in.json", (tmp_path / "in.json").read_bytes())
    app.page.click("#project-report")
    app.wait("#print:enabled")
    app.page.check('[name="working"]')
    expect(app.page.locator("#paper-sheet")).to_contain_text("Appendix A")
    on_screen = app.text(".tk-sheet >> nth=-1")
    (tmp_path / "saved.html").write_bytes(app.download("#save-report"))

    texts = []
    reader = app.page.context.new_page()
    for name in ("out.html", "saved.html"):
        reader.set_content((tmp_path / name).read_text(encoding="utf-8"))
        texts.append(reader.locator(".tk-summary, .tk-sheet + .tk-sheet").all_inner_texts())
    reader.close()
    assert texts[0] == texts[1]
    assert texts[0][-1] == on_screen
