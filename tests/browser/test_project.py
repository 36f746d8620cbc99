import json

from driver import PHONE, fragment
from playwright.sync_api import expect
from test_on_site import assert_usable
from test_report import printed

from support import example, one_of_each
from tekuk import tools

BEARING = {"section": {"name": "WF 400x200x8x13"}, "fy": 240, "N": 65, "distance_from_end": 1000, "bracing": "braced"}


def bearing(name, **inputs):
    return {"format": 1, "tool": "web_bearing", "inputs": BEARING | inputs, "meta": {"name": name}}


def open_project(app, cases, **meta):
    app.visit("#/cases").upload(
        "#case-file", "p.json", json.dumps({"format": 1, "meta": meta, "cases": cases}).encode()
    )
    app.page.wait_for_url("**/project/*")
    return app


def listed(app):
    app.wait('#cases:not([hidden]) #case-list[data-waiting="0"] .name')
    return app.page.locator("#case-list .name b").all_inner_texts()


def line(app, name):
    return app.page.locator("#case-list li").filter(has=app.page.get_by_text(name, exact=True))


def test_a_project_of_every_calculator_goes_to_a_fresh_profile_and_prints(app, newcomer, host):
    app.visit("#/cases")
    for key, text in {"project": "Gedung Serbaguna", "author": "Tim Struktur", "checker": "Tim Pemeriksa"}.items():
        app.page.fill(f'#project-meta [name="{key}"]', text)
    app.page.select_option("#add-member", "web_bearing")
    app.settle().page.fill("#case-name", "T1")
    app.enter({"section.name": "WF 400x200", "fy": "BJ 37", "N": 65, "distance_from_end": "1 m", "Ru": 900})
    app.page.click("#in-project")
    assert listed(app) == ["T1"]
    # The others start from examples, which go to the unnamed project, and are moved.
    others = [name for name in tools.NAMES if name != "web_bearing"]
    for tool in others:
        app.example(tool).page.fill("#case-name", tool)
    assert sorted(listed(app.visit("#/cases"))) == sorted(others)
    for tool in others:
        line(app, tool).get_by_role("checkbox").check()
    app.page.select_option("#move-to", label="Gedung Serbaguna")
    app.page.select_option("#projects", label="Gedung Serbaguna")
    expect(app.page.locator("#case-list li")).to_have_count(6)
    names, before = listed(app), app.text("#case-list")
    assert names[0] == "T1"
    expect(line(app, "T1")).to_contain_text("WF 400x200x8x13")
    expect(line(app, "T1").locator(".outcome")).to_contain_text("Fails")
    saved = app.download("#save-all")

    other = newcomer(host.url).visit("#/cases")
    other.upload("#case-file", "gedung.json", saved)
    assert (listed(other), other.text("#case-list")) == (names, before)
    assert json.loads(other.download("#save-all")) == json.loads(saved)
    other.page.click("#project-report")
    other.wait("#print:enabled")
    pages = printed(other.page)
    assert 7 <= len(pages) <= 15
    assert all("GedungSerbaguna" in page for page in pages)
    assert [word for word in ("TimStruktur", "TimPemeriksa", *names) if word not in pages[0]] == []
    assert "BJ37" in pages[1]
    assert "".join(pages).count("Governingsteps") == 6


def test_members_are_reordered_duplicated_deleted_and_compared(app):
    open_project(app, [bearing("A", Ru=100), bearing("B", Ru=300), bearing("C", Ru=200, N=150)])
    assert listed(app) == ["B", "C", "A"]
    app.page.select_option("#member-order", "own")
    line(app, "C").get_by_role("button", name="Move up").click()
    line(app, "A").get_by_role("button", name="Duplicate").click()
    assert listed(app) == ["A", "A (copy)", "C", "B"]
    line(app, "C").get_by_role("button", name="Delete").click()
    assert listed(app) == ["A", "A (copy)", "B"]
    app.page.get_by_role("button", name="Undo").click()
    assert [case["meta"]["name"] for case in json.loads(app.download("#save-all"))["cases"]] == listed(app)
    assert listed(app) == ["A", "A (copy)", "C", "B"]

    expect(app.page.locator("#compare")).to_be_disabled()
    for name in "BC":
        line(app, name).get_by_role("checkbox").check()
    app.page.click("#compare")
    app.wait("#comparison .main-svg")
    curves = app.page.evaluate("document.querySelector('#comparison .plot').data.map(trace => trace.name)")
    assert {"B: Yielding", "C: Yielding"} <= set(curves)
    assert app.page.locator("#comparison tr").all_text_contents()[-2:] == [
        "Bearing length150 mm65 mm",
        "Required strength200 kN300 kN",
    ]
    app.page.set_viewport_size(PHONE)
    assert_usable(app)
    app.page.keyboard.press("Escape")
    assert_usable(app)

    # A change of a member is never shown with its old verdict, and New stays in the project.
    line(app, "B").get_by_role("link").click()
    app.settle().enter({"Ru": 900}).page.click("#new")
    app.settle().page.fill("#case-name", "D")
    app.page.click("#in-project")
    assert len(listed(app)) == 5
    expect(line(app, "B")).to_have_attribute("data-state", "failed")

    app.page.click("#delete-project")
    expect(app.page.locator("#case-list a")).to_have_count(0)
    app.page.locator("#deleted-projects").get_by_role("button", name="Undo").click()
    expect(app.page.locator("#case-list a")).to_have_count(5)
    app.page.reload()
    assert len(listed(app)) == 5


def test_bad_members_are_marked_and_go_back_into_the_file(app):
    unread = [{**bearing("slab"), "tool": "slab"}, bearing("typo", Pu=5)]
    open_project(app, [*unread, bearing("weak", fy="belum"), bearing("good", Ru=100)])
    assert listed(app) == ["slab", "typo", "weak", "good"]
    for name, words in {"slab": "not one of", "typo": "Pu: Unknown input", "weak": "belum", "good": "Passes"}.items():
        expect(line(app, name)).to_contain_text(words)
    app.page.reload()
    listed(app)
    cases = json.loads(app.download("#save-all"))["cases"]
    assert (cases[:2], cases[2]["inputs"]["fy"]) == (unread, "belum")
    app.page.click("#project-report")
    app.wait("#print:enabled")
    assert (app.page.locator(".tk-verdict.tk-error").count(), app.page.locator(".tk-verdict.tk-passed").count()) == (
        3,
        1,
    )


def test_a_small_project_is_a_link_and_a_large_one_is_not(app):
    open_project(app, one_of_each()[:3], project="Gudang")
    names, own = listed(app), app.page.url
    app.page.click("#share-project")
    expect(app.page.locator("#share")).to_be_visible()
    link = app.link().removeprefix(app.url)
    app.visit(link).page.wait_for_url("**/project/*")
    copy = app.page.url
    assert (listed(app), app.text("#project-name"), copy == own) == (names, "Gudang", False)
    app.visit(link).page.wait_for_url(copy)

    app.visit(fragment({"format": 1, "cases": [bearing(f"T{n}") for n in range(61)]}))
    expect(app.page.locator("#case-list li")).to_have_count(61)
    listed(app)
    app.page.click("#share-project")
    expect(app.page.locator("#share-note")).to_contain_text("too large for a link")


def test_checking_can_be_cancelled_and_taken_up_again(app):
    app.visit("#/cases")
    # The first answer is held back until Cancel has been tapped, whatever the machine's speed.
    app.module(
        "runtime",
        """({runtime: {python}}) => {
            const [call, held] = [python.call.bind(python), new Promise(done => (window.release = done))];
            python.call = async (op, ...rest) => (op === "member" && await held, call(op, ...rest));
        }""",
    )
    open_project(app, [example("web_bearing", "needs_stiffeners", name=f"T{n}") for n in range(3)])
    expect(app.page.locator("#job")).to_contain_text("1 of 3")
    app.page.locator("#job").get_by_role("button", name="Cancel").click()
    app.page.evaluate("release()")
    expect(app.page.locator("#member-tally")).to_contain_text("Not checked yet: 2")
    app.page.click("#check-all")
    expect(app.page.locator("#member-tally")).to_contain_text("Fails: 3")


def test_cases_saved_without_projects_open_as_projects(app):
    def entry(name, **meta):
        case = bearing(name)
        return {
            "format": 1,
            "tool": case["tool"],
            "draft": case["inputs"],
            "meta": {"name": name, **meta},
            "force": "kN",
        }

    saved = [entry("A1", project="A", author="Tim 1"), entry("B1", project="B"), entry("A2", project="A"), entry("X")]
    entries = {f"tekuk:1:case:{n}": json.dumps(one | {"updated": n + 1}) for n, one in enumerate(saved)}
    app.page.goto(app.url + "licences.txt")
    app.page.evaluate("entries => Object.assign(localStorage, entries)", entries)
    app.page.goto(app.url + "#/cases")
    assert (listed(app), app.text("#project-name")) == (["X"], "Unnamed project")
    app.page.select_option("#projects", label="A")
    expect(app.page.locator("#case-list .name b")).to_have_text(["A1", "A2"])
    expect(app.page.locator('#project-meta [name="author"]')).to_have_value("Tim 1")
    assert app.page.locator("#projects option").count() == 3
