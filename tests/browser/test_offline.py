"""No signal, a bad signal, a flash drive and a new release."""

import gzip
import re
import shutil

import pytest
from driver import App
from playwright.sync_api import expect

from tekuk import tools
from tekuk.builder import single_file, site

PAPER = "#/web_bearing/example/paper"
NEEDS_SCIPY = {
    "format": 1,
    "tool": "web_bearing",
    "inputs": {"section": {"name": "WF 400x200x8x13"}, "fy": 240, "N": 65, "B": 200, "distance_from_end": 1000}
    | {"nonlinear": {"length": 2000, "supports": "pin_roller"}},
}


def runs_everything(app):
    for tool in tools.NAMES:
        assert app.example(tool).verdict == "passed"
        assert all(app.charts().values())
    values = app.page.evaluate("c => tekuk.run(c)", NEEDS_SCIPY)["values"]
    assert values["Rn_fe"] == pytest.approx(468.1, rel=0.05)  # CalculiX 2.20


def test_a_broken_download_resumes_and_then_all_works_with_the_server_stopped(newcomer, own_host):
    own_host.refuses = lambda path: "scipy" in path and path.endswith("-1.bin")
    app = newcomer(own_host.url).visit(PAPER)
    app.wait("#verdict[data-state=no_demand]")
    before_the_answer = list(own_host.requests)
    assert not [path for path in before_the_answer if "scipy" in path]
    assert sum(len(gzip.compress(own_host.files[path], 1)) for path in before_the_answer) < 11e6
    app.wait("#offline[data-state=failed]")
    assert re.search(r"MB to go.*does not give the file.*scipy.*404", app.text("#offline"))
    own_host.refuses, own_host.requests = lambda path: False, []
    app.page.reload()
    app.page.evaluate("tekuk.offlineReady")
    fetched = [path for path in own_host.requests if path.endswith(".bin")]
    assert fetched[0].endswith("-1.bin")
    assert len(fetched) == len(set(fetched))
    assert "Ready to work offline" in app.text("#offline")
    devtools = app.page.context.new_cdp_session(app.page)
    errors = devtools.send("Page.getInstallabilityErrors")["installabilityErrors"]
    assert [error for error in errors if error["errorId"] != "in-incognito"] == []
    devtools.send("Network.clearBrowserCache")
    own_host.stop()
    again = App(app.page.context, own_host.url)
    app.page.close()
    runs_everything(again)
    assert (again.faults, again.module("runtime", "m => m.runtime.python.host")) == ([], "PyScript")


def test_the_single_file_works_from_a_disk(newcomer, built, tmp_path):
    (path := tmp_path / "flash drive.html").write_bytes(built[single_file.NAME])
    app = newcomer(path.as_uri(), offline=True)
    runs_everything(app)
    app.page.evaluate("tekuk.offlineReady")


def test_an_update_fetches_only_what_changed_and_waits_to_be_asked(newcomer, own_host, tmp_path, monkeypatch):
    app = newcomer(own_host.url).open(PAPER).enter({"N": 77})
    app.page.evaluate("tekuk.offlineReady")
    old = app.text("#release-name")
    shutil.copytree(site.SOURCE, tmp_path / "site")
    with (tmp_path / "site/js/main.js").open("a") as script:
        script.write("window.second = true;\n")
    monkeypatch.setattr(site, "SOURCE", tmp_path / "site")
    second = site.assemble()
    main = next(path for path in second if path.endswith("/main.js"))
    own_host.files, own_host.requests = second | {main: second[main] + b"// added by the host"}, []
    other = App(app.page.context, own_host.url).open(PAPER)
    expect(other.page.locator("#update-failed")).to_contain_text("main.js arrived cut off or changed")
    own_host.files = second
    other.page.click("#update-failed button")
    expect(other.page.locator("#update")).to_be_visible()
    changed = {path.split("/")[-1] for path in own_host.requests}
    assert changed == {"service-worker.js", "main.js", "index.html"}
    assert other.text("#release-name") == old
    other.page.click("#update button")
    other.page.wait_for_function("window.second")
    assert other.settle().text("#release-name") != old
    other.page.evaluate("tekuk.offlineReady")
    # The first tab was not reloaded, and can still start a worker of its own release.
    assert (app.text("#release-name"), app.field("N").input_value()) == (old, "77")
    app.module("runtime", "m => m.restart()")
    assert app.enter({"N": 65}).value("Rn") == 403.2  # Setiyarto and Abduloh, table 2
    own_host.stop()
    other.page.reload()
    assert other.settle().page.evaluate("window.second")
