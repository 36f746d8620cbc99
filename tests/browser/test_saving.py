import json

import pytest
from driver import FILL_LOCAL
from playwright.sync_api import expect

from tekuk import tools


def names(app):
    app.visit("#/cases").wait('#cases:not([hidden]) #case-list[data-waiting="0"]')
    return app.page.locator("#case-list a b").all_inner_texts()


def test_work_survives_a_reload_and_a_killed_tab(tab):
    first = tab().example("web_bearing")
    first.field("N").fill("12,")
    first.field("fy").fill("belum")
    first.page.reload()
    expect(first.field("N")).to_have_value("12,")
    first.field("N").fill("99")
    first.page.close(run_before_unload=False)
    second = tab().visit("#/web_bearing")
    expect(second.field("N")).to_have_value("")
    second.page.click("#latest")
    expect(second.field("N")).to_have_value("99")
    expect(second.field("fy")).to_have_value("belum")


def test_two_tabs(tab):
    first = tab().example("web_bearing").enter({"N": 70})
    second = tab().open(first.page.url.removeprefix(first.url)).enter({"fy": 250})
    expect(first.field("fy")).to_have_value("250")
    first.enter({"N": 80})
    expect(second.field("N")).to_have_value("80")
    # A tab that missed the other's change keeps both versions.
    first.module("calculator", "({calculator}) => calculator.work.revision = 'older'")
    first.enter({"N": 90})
    assert first.page.url != second.page.url
    assert (len(names(first)), second.field("N").input_value()) == (2, "80")


def test_named_cases_are_copied_deleted_and_restored(app):
    app.example("web_bearing").page.fill("#case-name", "Balok B1")
    assert names(app) == ["Balok B1"]
    app.page.locator("#case-list").get_by_role("button", name="Duplicate").click()
    assert names(app) == ["Balok B1", "Balok B1 (copy)"]
    app.page.locator("#case-list").get_by_role("button", name="Delete").first.click()
    assert names(app) == ["Balok B1 (copy)"]
    app.page.get_by_role("button", name="Undo").click()
    app.page.reload()
    assert names(app) == ["Balok B1", "Balok B1 (copy)"]


def test_a_second_member_does_not_overwrite_the_first(app):
    app.example("web_bearing").enter({"N": 70}).page.fill("#case-name", "B1")
    app.page.click("#new")
    expect(app.page.locator("#case-name")).to_have_value("")
    assert (app.settle().verdict, app.field("N").input_value()) == ("waiting", "")
    app.page.click("#latest")
    app.settle().page.click("#duplicate")
    expect(app.page.locator("#case-name")).to_have_value("B1 (copy)")
    app.page.fill("#case-name", "B2")
    app.enter({"N": 80})
    assert not app.page.is_visible("#changed")

    # Typing over a saved member can be undone, or kept as a member of its own.
    app.visit("#/cases").page.get_by_role("link", name="B1").click()
    app.settle().enter({"N": 90}).page.click("#revert")
    expect(app.field("N")).to_have_value("70")
    app.enter({"N": 100}).page.fill("#case-name", "B3")
    app.page.click("#keep-both")
    saved = json.loads(app.visit("#/cases").download("#save-all"))["cases"]
    assert {case["meta"]["name"]: case["inputs"]["N"] for case in saved} == {"B1": 70, "B2": 80, "B3": 100}


def test_all_cases_go_to_one_file_and_come_back(app):
    for tool in tools.NAMES:
        app.visit(f"#/{tool}").page.fill("#case-name", tool)
    app.field("fy").fill("belum diisi")
    saved = app.visit("#/cases").download("#save-all")
    app.page.click("#delete-project")
    app.upload("#case-file", "all.json", saved.decode().encode("utf-16"))
    expect(app.page.locator("#case-list a")).to_have_count(len(tools.NAMES))
    assert sorted(names(app)) == sorted(tools.NAMES)
    assert sorted(json.loads(app.download("#save-all"))["cases"], key=str) == sorted(
        json.loads(saved)["cases"], key=str
    )
    app.page.locator("#case-list a").first.click()
    app.page.click("#open-share")
    one = app.download("#save-case")
    app.visit("#/cases").upload("#case-file", "cut.json", one[:60])
    expect(app.page.locator("#file-problems")).to_contain_text("cut off")
    app.upload("#case-file", "one.json", one)
    expect(app.page.locator("#case-name")).to_have_value(json.loads(one)["meta"]["name"])


BLOCK_LOCAL = "Object.defineProperty(window, 'localStorage', {get() { throw new DOMException('', 'SecurityError'); }})"
BLOCK_DATABASE = """const open = indexedDB.open.bind(indexedDB);
    indexedDB.open = (name, ...rest) => { if (name === "tekuk") throw new Error(); return open(name, ...rest); };"""


@pytest.mark.parametrize(("script", "words"), [(FILL_LOCAL, "is full"), (BLOCK_LOCAL, "blocks")], ids=["full", "off"])
def test_full_or_blocked_storage_is_reported(app, script, words):
    app.page.add_init_script(BLOCK_DATABASE + script)
    app.example("web_bearing").enter({"N": 65})
    assert words in app.text("#storage")
    assert "Not saved" in app.text("#origin")
    assert app.value("Rn") == 403.2  # Setiyarto and Abduloh, table 2
    assert len(names(app)) == 1
