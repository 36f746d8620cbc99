"""The browser, the peers and the table of figures that the measurements share."""

import contextlib
import json
import os
import random
import re
import shutil
import signal
import subprocess
import threading
import time
from pathlib import Path
from unittest import mock

from browsers import CHROMIUM_FLAGS, WITH_WEBGL, chromium
from driver import FORGET_WORK, TABLET, App, Host

from tekuk.builder import site

HERE = Path(__file__).parent


class Rig:
    def __init__(self, playwright, peers, scratch, repeats):
        self.playwright, self.scratch, self.repeats = playwright, scratch, repeats
        self.rng = random.Random()
        self.host = Host(site.assemble())
        shutil.copytree(site.SOURCE, scratch / "site")
        with (scratch / "site/worker.py").open("a") as script:
            script.write((HERE / "probe.py").read_text())
        with mock.patch.object(site, "SOURCE", scratch / "site"):
            self.probed = Host(site.assemble())
        settings = {**os.environ, "OPENBLAS_NUM_THREADS": "1"}
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
        self.peers = subprocess.Popen([peers, HERE / "peers.py"], env=settings, **pipes)

    def peer(self, name, *arguments):
        print(json.dumps([name, arguments]), file=self.peers.stdin, flush=True)
        return json.loads(next(line for line in self.peers.stdout if line.startswith("answer "))[7:])

    @contextlib.contextmanager
    def profile(self):
        """On disk, as a reader's is, so that the browser's caches work as they would."""
        options = {
            "executable_path": chromium(),
            "args": CHROMIUM_FLAGS + WITH_WEBGL,
            "viewport": TABLET,
            "locale": "en-GB",
        }
        context = self.playwright.chromium.launch_persistent_context(self.scratch / "profile", **options)
        context.set_default_timeout(900_000)
        with contextlib.closing(context):
            yield context

    @contextlib.contextmanager
    def app(self, probed=False):
        """A returning reader's tab, with no background work left to do."""
        with self.profile() as context:
            first = App(context, (self.probed if probed else self.host).url).visit()
            first.page.evaluate("tekuk.offlineReady")
            first.module("runtime", "m => m.everyday().keepWarm()")
            first.page.close()
            app = App(context, first.url).visit()
            app.page.evaluate(FORGET_WORK)
            app.page.evaluate("tekuk.offlineReady")
            yield app

    def processes(self, kind=""):
        """The ids of this rig's own browser processes (Linux)."""
        found = []
        for entry in Path("/proc").glob("[0-9]*/cmdline"):
            with contextlib.suppress(OSError):
                command = entry.read_text()
                if f"--user-data-dir={self.scratch}" in command and kind in command:
                    found.append(int(entry.parent.name))
        return found

    def renderer_bytes(self):
        """Memory that the pages and their workers hold in RAM, and share with no other process."""
        reports = (Path(f"/proc/{pid}/status").read_text() for pid in self.processes("--type=renderer"))
        return sum(1024 * int(re.search(r"RssAnon:\s+(\d+)", report)[1]) for report in reports)

    def renderer_seconds(self):
        """Processor time of the pages and their workers. Other work on the machine disturbs it less than the clock."""
        reports = (Path(f"/proc/{pid}/stat").read_text() for pid in self.processes("--type=renderer"))
        ticks = (report.rpartition(")")[2].split()[11:13] for report in reports)
        return sum(int(user) + int(system) for user, system in ticks) / os.sysconf("SC_CLK_TCK")

    @contextlib.contextmanager
    def slowed(self, times):
        """DevTools' throttle skips workers, so the browser's processes are paused for most of every 20 ms."""
        pids, done = self.processes(), threading.Event()

        def cycle():
            while times > 1 and not done.is_set():
                for sign, share in ((signal.SIGSTOP, 1 - 1 / times), (signal.SIGCONT, 1 / times)):
                    for pid in pids:
                        with contextlib.suppress(ProcessLookupError):
                            os.kill(pid, sign)
                    time.sleep(0.02 * share)

        (thread := threading.Thread(target=cycle)).start()
        try:
            yield
        finally:
            done.set()
            thread.join()


def timed_run(app, case):
    """Seconds through window.tekuk.run, as the page sees them, and the values."""
    script = """async text => {
        const input = JSON.parse(text), start = performance.now();
        const {values} = await tekuk.run(input);
        return [(performance.now() - start) / 1000, values];
    }"""
    return app.page.evaluate(script, json.dumps(case))


def ask(app, op, **arguments):
    return app.module(
        "runtime", "(m, [op, text]) => m.everyday().call(op, JSON.parse(text))", [op, json.dumps(arguments)]
    )


def heading(*columns):
    print(f"\n| {' | '.join(columns)} |\n|{'---|' * len(columns)}")


def row(*cells):
    print(f"| {' | '.join(map(str, cells))} |", flush=True)


def clock(seconds):
    return f"{seconds:.2f} s" if seconds >= 1 else f"{seconds * 1e3:.{1 if seconds < 0.02 else 0}f} ms"
