"""The main flow, the offline start and the single file, in Firefox and in WebKit."""

import os

import pytest
from browsers import firefox, webkit
from remote import start_firefox, start_webkit

from tekuk import tools
from tekuk.builder import single_file

BROWSERS = {"Firefox": (firefox, start_firefox), "WebKit": (webkit, start_webkit)}


@pytest.fixture(params=BROWSERS)
def other(request, tmp_path):
    installed, start = BROWSERS[request.param]
    if not installed() and not os.environ.get("CI"):
        pytest.skip(f"{request.param} is not installed")
    with start(tmp_path) as browser:
        yield browser


def test_the_main_flow(other, own_host, built, tmp_path):
    strength = '#outputs[data-drawn] [data-value="Rn"] b'
    other.go(own_host.url + f"#/web_bearing/example/{tools.load('web_bearing').examples[0].key}")
    other.text(strength)
    other.type("N", "65")
    assert other.text(strength) == "403.2"  # Setiyarto and Abduloh, table 2
    other.run("document.querySelector('#open-share').click()")
    other.text("#qr canvas")
    link = other.run("document.querySelector('#link').value")
    other.run("tekuk.offlineReady")
    own_host.stop()
    other.go(link)
    assert other.text(strength) == "403.2"
    for tool in tools.NAMES:
        address = f"#/{tool}/example/{tools.load(tool).examples[0].key}"
        other.run(f"new Promise(go => {{ onhashchange = () => setTimeout(go); location.hash = '{address}'; }})")
        assert other.text("#outputs[data-drawn] #main-chart .main-svg")
        assert "Ratio" in other.text("#verdict")
    (path := tmp_path / single_file.NAME).write_bytes(built[single_file.NAME])
    other.go(f"{path.as_uri()}#{link.split('#')[1]}")
    assert other.text(strength) == "403.2"
