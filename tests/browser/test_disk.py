"""What the device keeps: after a killed browser, at the size of a building, and where storage refuses."""

import contextlib
import os
import re
import signal
import subprocess
import threading

import pytest
from browsers import CHROMIUM_FLAGS, WITHOUT_WEBGL, chromium
from driver import FILL_LOCAL, PATIENCE, App, Host, new_profile
from playwright.sync_api import Error, expect

from tekuk.builder import site

BARE_PAGE = b"""<script type="module">
    window.disk = await import("./disk.js");
    window.heard = [];
    disk.watch((key) => heard.push(key));
    await disk.ready;
    window.started = true;
</script>"""
LARGE = "'x'.repeat(3e5)"
TOO_LARGE = "Array.from({length: 7e5}, Math.random).join()"  # over 10 MB, and hard to compress
# A read waits for the writes before it.
WRITTEN = "import('./database.js').then(async database => (await database.readAll()).length)"
EVERYTHING = "Object.fromEntries(disk.keys().map(key => [key, disk.get(key).slice(0, 9)]))"


@pytest.fixture(scope="module")
def bare_host():
    modules = {name: (site.SOURCE / "js" / name).read_bytes() for name in ("disk.js", "database.js")}
    host = Host({"index.html": BARE_PAGE, **modules})
    yield host
    host.stop()


@pytest.fixture
def bare_tab(browser, bare_host):
    """Opens tabs of one profile, on a page that holds nothing but the storage."""
    context = new_profile(browser)
    yield lambda script="": start(context, bare_host, script)
    context.close()


def start(context, host, script=""):
    page = context.new_page()
    page.add_init_script(script)
    page.goto(host.url)
    page.wait_for_function("window.started")
    return page


@pytest.fixture
def until_killed(playwright, tmp_path):
    """A browser on a profile that outlasts it. Each of its processes is killed when the block ends."""

    @contextlib.contextmanager
    def run():
        program = chromium() or playwright.chromium.executable_path
        flags = ["--headless", "--no-sandbox", "--no-first-run", *CHROMIUM_FLAGS, *WITHOUT_WEBGL]
        command = [program, *flags, f"--user-data-dir={tmp_path}", "--remote-debugging-port=0", "about:blank"]
        with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, start_new_session=True) as process:
            try:
                address = next(found[0] for line in process.stderr if (found := re.search(r"ws://\S+", line)))
                threading.Thread(target=process.stderr.buffer.raw.readall, daemon=True).start()  # or the pipe fills up
                context = playwright.chromium.connect_over_cdp(address).contexts[0]
                context.set_default_timeout(PATIENCE)
                yield context
            finally:
                process.kill() if os.name == "nt" else os.killpg(process.pid, signal.SIGKILL)

    return run


def test_typing_and_a_large_project_survive_a_killed_browser(until_killed, own_host, bare_host):
    own_host.refuses = lambda path: path.startswith("runtime/")  # the form works without Python
    member = "n => String(n).padEnd(n == 1 ? 1e6 : 20_000, 'é≤')"
    with until_killed() as context:
        page = start(context, bare_host)
        page.evaluate(f"for (let n = 0; n < 2002; n++) disk.set(`member ${{n}}`, ({member})(n))")
        page.evaluate(f"disk.remove('member 0'), disk.remove('member 2001'), disk.set('small', 'case'), {WRITTEN}")
        assert page.evaluate("[disk.trouble(), localStorage.small]") == [None, "case"]
        app = App(context, own_host.url).visit("#/web_bearing/example/paper")
        app.field("N").fill("123,4")
        address = app.page.evaluate("location.hash")
        app.module("database", "database => database.readAll()")
    with until_killed() as context:
        expect(App(context, own_host.url).visit(address).field("N")).to_have_value("123,4")
        page = start(context, bare_host)
        page.wait_for_function("disk.keys().length > 2000")
        whole = f"disk.keys().filter(key => disk.get(key) === ({member})(key.slice(7))).map(key => +key.slice(7))"
        assert sorted(page.evaluate(whole)) == list(range(1, 2001))
        assert page.evaluate("[disk.keys().length, localStorage.small]") == [2001, "case"]


def test_the_newer_copy_wins_whichever_was_lost(bare_tab):
    page = bare_tab("localStorage.released = 'old'; localStorage.dropped = 'old'")
    page.evaluate("for (const key of ['changed', 'deleted', 'grown']) disk.set(key, 'old')")
    flushed = page.evaluate("({...localStorage})")
    page.evaluate(f"disk.set('changed', 'new'), disk.set('released', 'new'), disk.set('grown', {LARGE})")
    page.evaluate(f"disk.set('added', 'new'), disk.remove('deleted'), disk.remove('dropped'), {WRITTEN}")
    page.evaluate("flushed => { localStorage.clear(); Object.assign(localStorage, flushed); }", flushed)
    page = bare_tab()
    assert page.evaluate(EVERYTHING) == {"changed": "new", "released": "new", "added": "new", "grown": "x" * 9}
    assert page.evaluate("[localStorage.changed, localStorage.deleted]") == ["new", None]

    page.evaluate("() => { IDBObjectStore.prototype.put = () => {}; }")
    page.evaluate("disk.set('changed', 'newest'), disk.set('grown', 'small'), disk.remove('added')")
    assert bare_tab().evaluate(EVERYTHING) == {"changed": "newest", "released": "new", "grown": "small"}


def test_a_tab_of_an_earlier_release_is_followed(bare_tab):
    page, earlier = bare_tab(), bare_tab()
    page.evaluate(f"disk.set('changed', 'old'), disk.set('deleted', 'old'), {WRITTEN}")
    earlier.wait_for_function("localStorage.deleted")
    earlier.evaluate("localStorage.changed = 'new', localStorage.removeItem('deleted')")
    page.wait_for_function("heard.length === 2")
    assert page.evaluate(EVERYTHING) == bare_tab().evaluate(EVERYTHING) == {"changed": "new"}


def test_a_clock_that_is_put_back_loses_nothing(bare_tab):
    bare_tab().evaluate(f"disk.set('case', 'old'), {WRITTEN}")
    bare_tab("Date.now = () => 1").evaluate(f"disk.set('case', {LARGE}), {WRITTEN}")
    assert bare_tab().evaluate(EVERYTHING) == {"case": "x" * 9}


def test_deletions_are_forgotten_after_a_day(bare_tab):
    page = bare_tab("Date.now = () => 1")
    assert page.evaluate(f"disk.set('kept', 'a'), disk.set('deleted', 'b'), disk.remove('deleted'), {WRITTEN}") == 2
    page = bare_tab()
    assert (page.evaluate(WRITTEN), page.evaluate("localStorage.length")) == (1, 2)
    assert page.evaluate(EVERYTHING) == {"kept": "a"}


def test_two_tabs_follow_an_entry_as_it_grows_and_shrinks(bare_tab):
    first, second = bare_tab(), bare_tab()
    second.evaluate("disk.watch(key => window.seen = disk.get(key))")
    for text in ("'small'", LARGE, f"{LARGE} + 1", "'small again'", LARGE, "null"):
        first.evaluate("disk.remove('case')" if text == "null" else f"disk.set('case', {text})")
        second.wait_for_function(f"window.seen === {text}")
    assert (first.evaluate("heard"), set(second.evaluate("heard"))) == ([], {"case"})
    assert second.evaluate("disk.keys()") == []


@pytest.mark.parametrize(
    "script", [FILL_LOCAL, "Object.defineProperty(window, 'localStorage', {value: null})"], ids=["full", "off"]
)
def test_indexeddb_alone_is_enough(bare_tab, script):
    bare_tab(script).evaluate(f"disk.set('case', 'kept'), {WRITTEN}")
    assert bare_tab(script).evaluate("[disk.get('case'), disk.keys().includes('case')]") == ["kept", True]


@pytest.mark.parametrize("opening", ["() => ({})", "() => { throw new Error(); }"], ids=["hangs", "fails"])
def test_localstorage_alone_is_enough(bare_tab, opening):
    page = bare_tab(f"indexedDB.open = {opening}")
    page.evaluate(f"disk.set('case', {LARGE})")
    with pytest.raises(Error, match="QuotaExceededError"):
        page.evaluate("disk.set('case', 'y'.repeat(2e7))")
    assert page.evaluate(EVERYTHING) == bare_tab().evaluate(EVERYTHING) == {"case": "x" * 9}


def test_one_unreadable_record_does_not_hide_the_rest(bare_tab):
    bare_tab().evaluate(f"disk.set('kept', {LARGE}), disk.set('spoiled', {LARGE}), {WRITTEN}")
    spoil = """const {get} = IDBObjectStore.prototype;
        IDBObjectStore.prototype.getAll = IDBObjectStore.prototype.get = function (key) {
            if (key === "kept") return get.call(this, key);
            throw new DOMException("", "NotReadableError");
        };"""
    assert bare_tab(spoil).evaluate(EVERYTHING) == {"kept": "x" * 9}


def test_a_full_device_is_reported_loses_nothing_and_catches_up(newcomer, own_host):
    own_host.refuses = lambda path: path.startswith("runtime/")
    app = newcomer(own_host.url)
    devtools, origin = app.page.context.new_cdp_session(app.page), f"http://127.0.0.1:{own_host.server_port}"
    devtools.send("Storage.overrideQuotaForOrigin", {"origin": origin, "quotaSize": 1e6})
    app.visit().module("disk", "async disk => { await (window.disk = disk).ready; disk.set('case', 'earlier'); }")
    app.page.evaluate(f"disk.set('case', window.text = {TOO_LARGE})")
    expect(app.page.locator("#storage")).to_contain_text("is full")
    with pytest.raises(Error, match="QuotaExceededError"):
        app.page.evaluate("disk.set('other', text)")
    assert app.page.evaluate("[disk.get('case') === text, disk.keys(), localStorage.case]") == [
        True,
        ["case"],
        "earlier",
    ]
    devtools.send("Storage.overrideQuotaForOrigin", {"origin": origin})
    app.page.wait_for_function("() => (disk.set('small', 'typed'), !disk.trouble())", polling=500)
    expect(app.page.locator("#storage")).to_be_hidden()
    length = app.page.evaluate("text.length")
    app.page.reload()
    assert app.module("disk", "async disk => (await disk.ready, disk.get('case').length)") == length
