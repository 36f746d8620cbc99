"""What each released format saved still opens, whole. The samples were made by the page and are never edited."""

import json
from pathlib import Path

import pytest
from playwright.sync_api import expect

FORMATS = Path(__file__).parents[1] / "formats"
VERSIONS, WITH_PROJECTS = (
    sorted(path.parent for path in FORMATS.glob(f"*/{name}.json")) for name in ("cases", "project")
)
CLEAN = "({calculator}) => calculator.work.clean()"


def sample(folder, name):
    return json.loads((folder / name).read_text(encoding="utf-8"))


def holds(whole, part):
    """Later releases may add to a case, but lose nothing."""
    if isinstance(part, dict):
        return all(key in whole and holds(whole[key], value) for key, value in part.items())
    if isinstance(part, list):
        return len(whole) == len(part) and all(map(holds, whole, part))
    return whole == part


@pytest.mark.parametrize("folder", VERSIONS, ids=lambda folder: folder.name)
def test_files_and_links(app, folder):
    cases = sample(folder, "cases.json")["cases"]
    app.visit("#/cases").upload("#case-file", "cases.json", (folder / "cases.json").read_bytes())
    expect(app.page.locator("#case-list a")).to_have_count(len(cases))
    saved = {case["meta"]["name"]: case for case in json.loads(app.download("#save-all"))["cases"]}
    assert [case["meta"]["name"] for case in cases if not holds(saved[case["meta"]["name"]], case)] == []
    for link in sample(folder, "links.json"):
        app.visit(link["fragment"]).wait(f"#verdict[data-state={link['state']}]")
        assert holds(app.module("calculator", CLEAN), link["case"])


@pytest.mark.parametrize("folder", VERSIONS, ids=lambda folder: folder.name)
def test_the_browsers_store(app, folder):
    store = sample(folder, "store.json")
    app.page.add_init_script(f"Object.assign(localStorage, {json.dumps(store['entries'])})")
    app.open(store["address"])
    assert holds(app.module("calculator", CLEAN), store["case"])
    assert {path: app.field(path).input_value() for path in store["shown"]} == store["shown"]
    app.enter(store["switch"])
    assert {path: app.field(path).input_value() for path in store["kept"]} == store["kept"]


@pytest.mark.parametrize("way", ["file", "link", "store"])
@pytest.mark.parametrize("folder", WITH_PROJECTS, ids=lambda folder: folder.name)
def test_projects(app, folder, way):
    project, kept = sample(folder, "project.json"), sample(folder, "kept.json")
    if way == "store":
        app.page.add_init_script(f"Object.assign(localStorage, {json.dumps(kept['entries'])})")
    app.visit({"file": "#/cases", "link": kept["link"], "store": kept["address"]}[way])
    if way == "file":
        app.upload("#case-file", "project.json", (folder / "project.json").read_bytes())
    expect(app.page.locator('#case-list[data-waiting="0"] .name')).to_have_count(len(project["cases"]))
    assert holds(json.loads(app.download("#save-all")), project)
