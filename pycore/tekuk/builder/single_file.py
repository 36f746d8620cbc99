"""The whole app as one HTML file that opens from a disk, where a browser allows no requests at all."""

import base64
import json
import re
from typing import Any

from tekuk.builder.index import as_script_data, fill

NAME = "tekuk-offline.html"
_POLICY = "default-src blob: data: 'unsafe-inline' 'unsafe-eval'"


def _data_url(kind: str, content: bytes) -> str:
    return f"data:{kind};base64,{base64.b64encode(content).decode()}"


def build(page: str, guard: str, release: dict[str, Any], files: dict[str, bytes]) -> str:
    app, lib = release["app"], release["lib"]
    # A data: module has no folder, so its relative imports become names in an import map.
    modules = {
        "tekuk/" + path.removeprefix(app + "js/"): _data_url(
            "text/javascript", re.sub(rb'(from |import |import\()"\./', rb'\1"tekuk/', content)
        )
        for path, content in files.items()
        if path.startswith(app + "js/")
    }
    styles = "".join(content.decode() for path, content in files.items() if path.endswith(".css"))
    styles = re.sub(
        r"url\((fonts/[^)]+)\)", lambda font: f"url({_data_url('font/woff2', files[lib + font[1]])})", styles
    )
    head = (
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}"><script>{guard}</script>'
        f'<link rel="icon" href="{_data_url("image/png", files["icon-192.png"])}"><style>{styles}</style>'
        f'<script type="application/json" id="release">{as_script_data({**release, "single": True})}</script>'
        f'<script type="importmap">{json.dumps({"imports": modules})}</script>'
        '<script type="module">import "tekuk/boot.js"; import "tekuk/main.js";</script>'
    )
    inlined = [path for parts in release["runtime"].values() for path in parts]
    inlined += [app + "js/interpreter.js", app + "worker.txt", "licences.txt"]
    payload = "\n".join(
        f'<script type="text/plain" id="{path}">{base64.b64encode(files[path]).decode()}</script>' for path in inlined
    )
    return fill(page, head=head, payload=payload)
