"""A static host and a user's hands, for the browser tests and the benchmark."""

import base64
import json
import threading
import zlib

from browsers import CHROMIUM_FLAGS, WITH_WEBGL, chromium

from tekuk import tools
from tekuk.builder.server import SiteServer

TABLET, PHONE = {"width": 1180, "height": 820}, {"width": 360, "height": 740}
UPRIGHT, LAPTOP = {"width": 820, "height": 1180}, {"width": 1366, "height": 768}
PATIENCE = 180_000
FILL_LOCAL = "for (let n = 2 ** 22; n; n >>= 1) try { localStorage.setItem(n, 'x'.repeat(n)); } catch {}"
FORGET_WORK = """new Promise(done => {
    localStorage.clear();
    indexedDB.deleteDatabase("tekuk").onsuccess = () => done();
})"""
ANSWERS_OF_STEPS = r"""({view, symbol}) => [...document.querySelectorAll(`#view-${view} .sum:has(.answer)`)]
    .filter(line => line.querySelector("annotation").textContent === `\\displaystyle ${symbol}`)
    .map(line => (line.closest("details")?.setAttribute("open", ""), line.querySelector(".answer .katex-html")))
    .filter(answer => answer.checkVisibility())
    .map(answer => answer.textContent.replace(/[=\s\u200b]/g, ""))"""


class Host(SiteServer):
    """Serves the site from a sub-path, records every request, and can refuse some."""

    FOLDER = "kuliah/baja-1/"

    def __init__(self, files):
        super().__init__(files, 0)
        self.requests = []
        self.refuses = lambda path: False
        self.url = f"http://127.0.0.1:{self.server_port}/{self.FOLDER}"
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def find(self, path):
        inside = path.removeprefix(self.FOLDER)
        if inside == path or self.refuses(inside):
            return None
        self.requests.append(inside)
        return super().find(inside)

    def stop(self):
        self.shutdown()
        self.server_close()


def launch(playwright, flags=WITH_WEBGL):
    return playwright.chromium.launch(executable_path=chromium(), args=[*CHROMIUM_FLAGS, *flags])


def new_profile(browser, **options):
    context = browser.new_context(**{"viewport": TABLET, "locale": "en-GB", "has_touch": True, **options})
    context.set_default_timeout(PATIENCE)
    return context


def fragment(content):
    """A link made from the documented format, without the app's own code."""
    body = base64.urlsafe_b64encode(zlib.compress(json.dumps(content).encode())).decode().rstrip("=") + "z"
    return f"#/link/1.{len(body)}.{body}"


def as_number(text):
    return float(text.replace("×10", "e").translate(str.maketrans(",−⁻⁰¹²³⁴⁵⁶⁷⁸⁹", ".--0123456789")))


class App:
    def __init__(self, context, url):
        self.page, self.url = context.new_page(), url
        self.faults, self.requests = [], []
        self.page.on("pageerror", lambda error: self.faults.append(error.stack or error.message))
        self.page.on("console", lambda line: "Traceback" in line.text and self.faults.append(line.text))
        self.page.on("dialog", lambda dialog: (dialog.type == "alert" and self.faults.append("alert"), dialog.accept()))
        self.page.on("request", lambda request: self.requests.append(request.url))

    def visit(self, address=""):
        if self.page.url.startswith(self.url):
            self.page.evaluate(
                """address => new Promise(done => {
                    if (location.hash === address) return done();
                    addEventListener("hashchange", () => setTimeout(done), {once: true});
                    location.hash = address;
                })""",
                address,
            )
        else:
            self.page.goto(self.url + address)
        return self

    def open(self, address):
        return self.visit(address).settle()

    def settle(self):
        no_result = (f"#verdict[data-state={state}]" for state in ("invalid", "waiting", "exercise"))
        self.wait(", ".join(("#outputs[data-drawn]", *no_result)))
        return self

    def view(self, name):
        self.page.click(f"#tab-{name}")
        return self.settle()

    def example(self, tool):
        return self.open(f"#/{tool}/example/{tools.load(tool).examples[0].key}")

    def wait(self, selector):
        return self.page.wait_for_selector(selector, state="attached")

    def box(self, path):
        return self.page.locator(f'#forms form:not([hidden]) [data-path="{path}"]:not([hidden], [hidden] *)')

    def field(self, path):
        return self.unfold(path).locator("input, select").locator("visible=true").last

    def enter(self, values):
        """Types, picks or ticks each input by its path, unfolding panels on the way."""
        for path, value in values.items():
            self.unfold(path)
            control = self.box(path).locator("input").first if isinstance(value, bool) else self.field(path)
            if isinstance(value, bool):
                control.set_checked(value)
            elif control.evaluate("node => node.tagName") == "SELECT":
                control.select_option(value)
            else:
                control.fill(str(value))
                control.blur()
        self.settle()
        # Text that was only waited for while it was typed becomes an error a moment after the cursor leaves.
        self.page.wait_for_function("!document.querySelector('#verdict[data-state=waiting][data-typing]')")
        return self

    def unfold(self, path):
        box = self.box(path)
        box.evaluate("box => { while ((box = box.parentElement.closest('details'))) box.open = true; }")
        return box

    def add_row(self, path):
        self.unfold(path).locator(':scope > .buttons > [data-rows="add"]').first.click()
        return self

    def remove_row(self, path):
        row = self.unfold(path)
        row.locator(":scope > details").evaluate("node => node.open = true")
        row.locator('[data-rows="remove"]').last.click()
        return self

    @property
    def verdict(self):
        return self.page.get_attribute("#verdict", "data-state")

    def text(self, selector):
        return self.page.inner_text(selector)

    def value(self, key):
        """The number that a reader sees: on its tile, or else as the answer of its step. The view in front stays."""
        values = self.module("calculator", "({calculator}) => calculator.result.view.values")
        named = next(value for value in values if value["key"] == key)
        before = self.page.get_attribute("#calculator", "data-view")
        view = "paper" if named["paper"] else "summary" if named["headline"] else "steps"
        if view != before:
            self.view(view)
        self.wait("#outputs[data-drawn]")
        if named["headline"]:
            shown = self.page.locator(f'#view-{view} [data-value="{key}"] b:visible').all_inner_texts()
        else:
            shown = self.page.evaluate(ANSWERS_OF_STEPS, {**named, "view": view})
        if view != before:
            self.view(before)
        assert shown, f"no tile or step shows {key}"
        # Several steps may share a symbol, as each limit state's Rn does.
        return min(map(as_number, shown), key=lambda number: abs(number - as_number(named["number"])))

    def charts(self, view="charts"):
        """The traces that plotly has drawn in a view, by chart."""
        return self.view(view).page.evaluate(
            """view => Object.fromEntries([...document.querySelectorAll(`#view-${view} figure[data-chart]`)].map(
                box => [box.dataset.chart, box.querySelector(".main-svg") && box.querySelector(".plot").data]))""",
            view,
        )

    def module(self, name, script, argument=None):
        """Runs `script`, a function of the page's module `name` and of `argument`."""
        address = f"new URL(JSON.parse(document.getElementById('release').textContent).app + 'js/{name}.js', location)"
        return self.page.evaluate(f"async argument => ({script})(await import({address}), argument)", argument)

    def download(self, selector):
        with self.page.expect_download() as started:
            self.page.click(selector)
        return started.value.path().read_bytes()

    def upload(self, selector, name, content):
        self.page.set_input_files(selector, {"name": name, "mimeType": "application/octet-stream", "buffer": content})

    def link(self):
        if not self.page.is_visible("#share"):
            self.page.click("#open-share")
        self.wait("#qr canvas")
        link = self.page.input_value("#link")
        self.page.keyboard.press("Escape")
        return link


class Hands:
    """Counts taps. A menu takes two; typing, and Enter to the next field, take none."""

    def __init__(self, app):
        self.app, self.taps = app, 0

    def tap(self, target):
        target.click()
        self.taps += 1

    def type(self, path, *texts):
        self.tap(self.visible(path))
        for n, text in enumerate(texts):
            if n:
                self.app.page.keyboard.press("Enter")
            self.app.page.keyboard.type(text)
            self.calm()

    def choose(self, path, value):
        self.visible(path).select_option(value)
        self.taps += 2
        self.calm()

    def visible(self, path):
        return self.app.box(path).locator("input, select").locator("visible=true").last

    def calm(self):
        assert self.app.settle().verdict != "invalid"
        assert self.app.page.locator("#forms .error:visible").count() == 0

    def take_remedy(self):
        self.tap(self.app.page.locator(".remedy button"))
        self.calm()


def summary_fits(app):
    return app.page.evaluate(
        "document.querySelector('#view-summary').getBoundingClientRect().bottom + scrollY <= innerHeight"
    )
