"""Drives Firefox and WebKitGTK as they are installed: Playwright drives only its own patched builds of them."""

import contextlib
import itertools
import json
import os
import re
import signal
import socket
import subprocess
import time
from http.client import HTTPConnection
from pathlib import Path

from browsers import firefox, webkit
from driver import PATIENCE
from websockets.sync.client import connect

QUIET = {
    "network.dns.disabled": True,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
}


class Remote:
    """One tab. A subclass gives `go`, `run` and `press`."""

    def text(self, selector):
        """Waits for the element."""
        return self.run(
            f"""(async () => {{
                let node;
                while (!(node = document.querySelector({json.dumps(selector)})))
                    await new Promise(go => setTimeout(go, 50));
                return node.textContent;
            }})()"""
        )

    def type(self, name, text):
        self.run(f"(box => (box.focus(), box.select()))(document.querySelector('[name=\"{name}\"]'))")
        keys = [{"type": kind, "value": key} for key in text for kind in ("keyDown", "keyUp")]
        self.press([{"type": "key", "id": "keys", "actions": keys}])


class Firefox(Remote):
    """Over WebDriver BiDi."""

    def __init__(self, channel):
        self.channel, self.count = channel, itertools.count()
        self.send("session.new", capabilities={})
        self.tab = self.send("browsingContext.getTree")["contexts"][0]["context"]

    def send(self, method, **params):
        number = next(self.count)
        self.channel.send(json.dumps({"id": number, "method": method, "params": params}))
        while (reply := json.loads(self.channel.recv(timeout=180))).get("id") != number:
            pass
        assert reply["type"] == "success", reply
        return reply["result"]

    def go(self, url):
        self.send("browsingContext.navigate", context=self.tab, url="about:blank", wait="complete")
        self.send("browsingContext.navigate", context=self.tab, url=url, wait="complete")

    def run(self, script):
        reply = self.send("script.evaluate", expression=script, target={"context": self.tab}, awaitPromise=True)
        assert reply["type"] == "success", reply
        return reply["result"].get("value")

    def press(self, actions):
        self.send("input.performActions", context=self.tab, actions=actions)


class WebKit(Remote):
    """Over classic WebDriver."""

    def __init__(self, port):
        self.port, self.session = port, ""
        program = next(Path("/usr").glob("lib*/**/webkit2gtk-4*/MiniBrowser"))
        options = {"binary": str(program), "args": ["--automation"]}
        wanted = {"webkitgtk:browserOptions": options, "timeouts": {"script": PATIENCE}}
        self.session = "/" + self.send("", capabilities={"alwaysMatch": wanted})["sessionId"]

    def send(self, path, **body):
        with contextlib.closing(HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE / 1000 + 10)) as connection:
            connection.request("POST", f"/session{self.session}{path}", json.dumps(body).encode())
            response = connection.getresponse()
            reply = json.load(response)
        assert response.status == 200, reply
        return reply["value"]

    def go(self, url):
        self.send("/url", url="about:blank")
        self.send("/url", url=url)

    def run(self, script):
        return self.send("/execute/sync", script=f"return {script}", args=[])

    def press(self, actions):
        self.send("/actions", actions=actions)


@contextlib.contextmanager
def start_firefox(folder):
    (profile := folder / "profile").mkdir()
    (profile / "user.js").write_text(
        "".join(f"user_pref({json.dumps(k)}, {json.dumps(v)});\n" for k, v in QUIET.items())
    )
    command = [firefox(), "--headless", "--no-remote", "--profile", profile, "--remote-debugging-port=0"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        try:
            address = next(found[0] for line in process.stderr if (found := re.search(r"ws://[\d.:]+", line)))
            with connect(f"{address}/session", proxy=None, ping_interval=None) as channel:
                yield Firefox(channel)
        finally:
            process.kill()


@contextlib.contextmanager
def _running(command, **options):
    """Ends the program together with all that it has started."""
    with subprocess.Popen(command, start_new_session=True, stderr=subprocess.DEVNULL, **options) as process:
        try:
            yield process
        finally:
            os.killpg(process.pid, signal.SIGTERM)


def _listens(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@contextlib.contextmanager
def start_webkit(folder):
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    with _running(["Xvfb", "-displayfd", "1", "-screen", "0", "1280x900x24"], stdout=subprocess.PIPE) as screen:
        settings = {
            **os.environ,
            **{f"XDG_{kind}_HOME": str(folder / kind) for kind in ("CACHE", "CONFIG", "DATA")},
            "DISPLAY": f":{int(screen.stdout.readline())}",
            "GDK_BACKEND": "x11",
            "WEBKIT_DISABLE_COMPOSITING_MODE": "1",  # slow without a graphics card
            # On two cores the optimiser holds the only compiling thread for a minute, and the next start waits.
            "JSC_useOMGJIT": "0",
        }
        with _running([webkit(), f"--port={port}"], env=settings) as driver:
            while not _listens(port):
                assert driver.poll() is None, "WebKitWebDriver did not start"
                time.sleep(0.05)
            yield WebKit(port)
