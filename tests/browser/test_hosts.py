"""Hosts that change or refuse files, lines that stall, and devices that are old, full or made by Apple."""

import json
import re
import subprocess
import threading

import pytest
from driver import App, fragment, new_profile
from playwright.sync_api import expect

from tekuk.builder import single_file, site

PAPER = "#/web_bearing/example/paper"
# Both idle limits count ticks of one second.
QUICK_TICKS = "const every = setInterval; setInterval = (tick, ms) => every(tick, ms === 1000 ? window.tick ?? 50 : ms)"
FIRST_SILENCE_IS_SHORT = """const wait = setTimeout;
    setTimeout = (go, ms) => wait(go, ms === 45_000 && !window.shortened ? (window.shortened = 1) : ms);"""


def path_of(files, ending):
    return next(path for path in files if path.endswith(ending))


def through_git(files, folder):
    """Committed and checked out as git on Windows does it."""
    site.write(files, folder / "in")
    git = ["git", "-c", "core.autocrlf=true", "-c", "core.safecrlf=false", "-c", "core.compression=0"]
    for command in (["init", "-q"], ["add", "."], ["checkout-index", "--all", "--prefix=../out/"]):
        subprocess.run([*git, *command], cwd=folder / "in", check=True)
    return {path: (folder / "out" / path).read_bytes() for path in files}


def starts_offline(app, host):
    app.page.evaluate("tekuk.offlineReady")
    app.page.context.new_cdp_session(app.page).send("Network.clearBrowserCache")
    host.stop()
    app.page.reload()
    assert app.settle().enter({"N": 65}).value("Rn") == 403.2  # Setiyarto and Abduloh, table 2


@pytest.fixture
def stall(own_host):
    """Makes the host answer nothing for the files whose path holds some text, until `stall(None)`."""
    released = threading.Event()

    def start(text):
        own_host.refuses = lambda path: bool(text) and text in path and released.wait()

    yield start
    released.set()


@pytest.fixture
def broken(browser, own_host):
    """A tab whose scripts are expected to fail."""
    context = new_profile(browser)
    yield App(context, own_host.url)
    context.close()


def test_git_leaves_a_build_as_it_is(built, tmp_path):
    assert [path for path, content in through_git(built, tmp_path).items() if content != built[path]] == []


def test_offline_use_survives_a_meddling_host(newcomer, own_host, built, tmp_path):
    # An upload by dragging leaves out the hidden files, .gitattributes among them.
    visible = {path: content for path, content in built.items() if path[0] != "." and path != single_file.NAME}
    files = through_git(visible, tmp_path)
    assert b"\r\n" in files[path_of(files, "/main.js")]
    files["index.html"] = files["index.html"].replace(b"</body>", b"<script>countVisit()</script></body>")
    files["icon-192.png"] += b"compressed again"
    own_host.files, own_host.refuses = files, lambda path: bool(re.search(r"\.(py|webmanifest)\b", path))
    app = newcomer(own_host.url).open(PAPER)
    assert not app.page.is_visible("#home-screen")
    assert app.page.evaluate("fetch(document.querySelector('[rel=manifest]').href).then(found => found.ok)")
    starts_offline(app, own_host)


def test_a_release_published_during_the_first_visit_is_made_ready(newcomer, own_host, monkeypatch):
    package = site._package()
    monkeypatch.setattr(site, "_package", lambda: package | {"tekuk/second.py": b""})
    second = site.assemble()

    def publish_at_the_last_moment(path):
        if path == "service-worker.js":
            own_host.files = second

    own_host.refuses = publish_at_the_last_moment
    app = newcomer(own_host.url).open(PAPER)
    expect(app.page.locator("#update")).to_be_visible()
    starts_offline(app, own_host)
    assert json.loads(second[site.RECORD])["tekuk"] in app.text("#release-name")


def test_each_failed_download_is_named_and_can_be_retried(newcomer, own_host, built, stall):
    numpy = next(path for path in built if "numpy" in path)
    app = newcomer(own_host.url)
    banner = app.page.locator("#load-failed")
    app.page.add_init_script(QUICK_TICKS)
    stall(numpy)
    app.visit(PAPER).field("N").fill("150")
    expect(banner).to_contain_text("stopped moving")
    app.page.evaluate("window.tick = 1000")
    stall(None)

    own_host.files = built | {numpy: built[numpy][:-1]}
    app.page.click("#retry")
    expect(banner).to_contain_text(f"{numpy} arrived cut off or changed")
    own_host.refuses = lambda path: path == numpy
    app.page.click("#retry")
    expect(banner).to_contain_text(f"does not give the file {numpy} (error 404)")
    app.page.click("#language")
    expect(banner).to_contain_text("Server tidak memberikan berkas")
    app.page.click("#language")
    app.page.context.set_offline(True)
    app.page.click("#retry")
    expect(banner).to_contain_text("connection was lost")
    app.page.context.set_offline(False)

    own_host.files = built | {site.RECORD: b'{"tekuk": "another"}'}
    app.page.click("#retry")
    expect(banner).to_contain_text("A new release was published")
    own_host.files, own_host.refuses = built, lambda path: False
    with app.page.expect_navigation():
        app.page.add_init_script("window.tick = 1000")
        app.page.click("#retry")
    app.wait("#outputs[data-drawn]")
    assert app.value("R_design") == pytest.approx(523.3)  # pyaisc360
    assert not banner.is_visible()


def test_python_starts_alone_if_pyscript_stalls(newcomer, own_host, stall):
    stall("pyscript/core.js")
    app = newcomer(own_host.url)
    app.page.add_init_script(FIRST_SILENCE_IS_SHORT)
    assert app.open(PAPER).module("runtime", "m => m.runtime.python.host") == "Pyodide"


@pytest.mark.parametrize("fault", ["cut", "refused", "stalled"])
def test_a_module_that_does_not_arrive_is_named_and_can_be_retried(broken, own_host, built, stall, fault):
    module = path_of(built, "/form.js")
    files = {path: content for path, content in built.items() if not path.startswith("runtime/")}
    own_host.files = files | {module: {"cut": b"export class Form {", "refused": None}.get(fault, built[module])}
    if fault == "stalled":
        broken.page.add_init_script(QUICK_TICKS)
        stall(module)
    broken.page.goto(own_host.url + PAPER, wait_until="commit")
    words = ("stopped moving", "macet") if fault == "stalled" else ("(form.js) did not arrive", "(form.js) tidak tiba")
    for text in words:
        expect(broken.page.locator("#halted").get_by_text(text)).to_be_visible()
    assert not broken.page.is_visible("#loading")
    own_host.files = files
    stall(None)
    broken.page.click("#halted button")
    expect(broken.field("N")).to_be_visible()
    assert not broken.page.is_visible("#halted")


@pytest.mark.parametrize(
    ("script", "words"),
    [
        ("delete window.DecompressionStream", r"This browser \(Chrome \d+\) is too old"),
        ("window.Worker = class { terminate() {} }", r"Peramban ini \(Chrome \d+\) terlalu lama"),
        ("delete window.WebAssembly", "WebAssembly, which is switched off"),
    ],
    ids=["streams", "module workers", "WebAssembly"],
)
def test_an_old_browser_is_told_before_any_large_download(broken, own_host, script, words):
    broken.page.add_init_script(script)
    broken.visit(fragment({"format": 1, "tool": "web_bearing", "inputs": {}}))
    broken.page.evaluate("tekuk.ready.catch(() => {})")
    assert re.search(words, broken.text("main"))
    assert broken.text("main").split() == broken.text("#halted").split()
    assert [path for path in own_host.requests if path.startswith("runtime/")] == []


def test_a_cut_single_file_says_so(broken, built, tmp_path):
    (path := tmp_path / "cut.html").write_bytes(built[single_file.NAME][:6_000_000])
    broken.page.goto(path.as_uri())
    expect(broken.page.locator("#load-failed")).to_contain_text("This file is cut off")


def test_an_ipad_with_no_room(newcomer, own_host):
    app = newcomer(own_host.url)
    app.page.add_init_script(
        "Object.defineProperties(navigator, {platform: {value: 'MacIntel'}, maxTouchPoints: {value: 5}})"
    )
    devtools, origin = app.page.context.new_cdp_session(app.page), f"http://127.0.0.1:{own_host.server_port}"
    devtools.send("Storage.overrideQuotaForOrigin", {"origin": origin, "quotaSize": 2e6})
    assert app.open(PAPER).enter({"N": 65}).value("Rn") == 403.2  # Setiyarto and Abduloh, table 2
    # What Pyodide's guard reads.
    assert app.page.workers[0].evaluate("[navigator.platform, navigator.maxTouchPoints]") == ["MacIntel", 5]
    expect(app.page.locator("#home-screen")).to_be_visible()
    expect(app.page.locator("#offline")).to_contain_text("no room")
    devtools.send("Storage.overrideQuotaForOrigin", {"origin": origin})
    app.page.click("#offline button")
    app.wait("#offline[data-state=ready]")
