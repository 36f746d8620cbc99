"""Assembles the static site.

Every file but the few at the top has its content's hash in its address, so two releases cannot mix.
"""

import base64
import hashlib
import json
import re
from pathlib import Path
from typing import Any

import tekuk
from tekuk.builder import icon, index, single_file, trimming, vendor
from tekuk.builder.archives import gzipped, zipped
from tekuk.builder.downloads import BuildError, digest

PACKAGE = Path(tekuk.__file__).parent
SOURCE = PACKAGE / "_site" if (PACKAGE / "_site").is_dir() else PACKAGE.parent.parent / "site"
RECORD = "release.json"
PART_BYTES = 1_000_000  # the most that an interrupted download loses
# Git must not change line ends, and GitHub Pages must not run the site through Jekyll.
_FOR_GIT = {".gitattributes": b"* -text\n", ".nojekyll": b""}
_TEXTS = (".js", ".css", ".txt", ".json")
Files = dict[str, bytes]


def _tree(folder: Path, *patterns: str) -> Files:
    paths = sorted(path for pattern in patterns for path in folder.glob(pattern))
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def _hash(files: Files) -> str:
    return digest(json.dumps({path: digest(content) for path, content in files.items()}).encode())[:10]


def _package() -> Files:
    """The part of the package that runs in the browser."""
    found = _tree(PACKAGE, "**/*.py", "**/*.csv", "page/**/*.css")
    left_out = ("builder/", "_site/", "cli.py", "__main__.py")
    return {f"tekuk/{path}": content for path, content in found.items() if not path.startswith(left_out)}


def _parts(name: str, content: bytes) -> Files:
    """Compressed here, so that the size over the wire does not depend on the host."""
    packed = gzipped(content, 1 if name.endswith(".whl") else 7)
    starts = range(0, len(packed), PART_BYTES)
    stem = f"runtime/{name}-{digest(packed)[:10]}"
    return {f"{stem}-{n}.bin": packed[start : start + PART_BYTES] for n, start in enumerate(starts)}


def _licences(third_party: vendor.Vendor) -> bytes:
    texts = {
        f"Pyodide {vendor.NPM['pyodide'][0]} (source: github.com/pyodide/pyodide)": "pyodide.txt",
        "Python": "python.txt",
        "OpenBLAS and LAPACK, inside scipy": "openblas.txt",
        "qrcode-generator, Emscripten and musl": "mit.txt",
    }
    found = {name: (SOURCE / "licences" / file).read_bytes() for name, file in texts.items()} | third_party.licences
    rule = b"=" * 78
    return b"".join(b"%s\n%s\n%s\n\n%s\n\n" % (rule, name.encode(), rule, text) for name, text in found.items())


def assemble(pyodide_release: Path | None = None) -> Files:
    """The whole site, by path."""
    third_party = vendor.gather(pyodide_release)
    own = _tree(SOURCE, "js/*.js", "css/*.css")
    own["worker.txt"] = (SOURCE / "worker.py").read_bytes()  # many hosts refuse or run a .py
    own["css/drawing.css"] = (PACKAGE / "page/report/drawing.css").read_bytes()
    package = _package()
    scipy = trimming.scipy_for(third_party.runtime["scipy.whl"], package.values())
    runtime = {**third_party.runtime, "scipy.whl": scipy, "tekuk.zip": zipped(package)}
    parts = {name: _parts(name, content) for name, content in runtime.items()}
    app, lib = f"app/{_hash(own)}/", f"lib/{_hash(third_party.static)}/"
    files = {
        **{app + path: content for path, content in own.items()},
        **{lib + path: content for path, content in third_party.static.items()},
        **{path: content for pieces in parts.values() for path, content in pieces.items()},
        **{f"icon-{size}.png": icon.png(size) for size in (192, 512)},
        "manifest.json": (SOURCE / "manifest.webmanifest").read_bytes(),  # some hosts refuse a type they do not know
        "licences.txt": _licences(third_party),
    }
    # Git would drop carriage returns, and a file that has changed is refused.
    files |= {path: content.replace(b"\r", b"") for path, content in files.items() if path.endswith(_TEXTS)}
    guard = (SOURCE / "guard.js").read_text(encoding="utf-8")
    page = index.with_calculators((SOURCE / "index.html").read_text(encoding="utf-8"))
    worker = files[app + "js/cache.js"] + (SOURCE / "service-worker.js").read_bytes()
    release: dict[str, Any] = {
        "id": f"{tekuk.__version__}+{_hash({**files, 'page': (guard + page).encode(), 'worker': worker})}",
        "app": app,
        "lib": lib,
        "runtime": {name: list(pieces) for name, pieces in parts.items()},
        "files": {path: [len(content), digest(content)] for path, content in files.items()},
    }
    files[single_file.NAME] = single_file.build(page, guard, release, files).encode()
    files["index.html"] = _hosted_page(page, guard, release, own).encode()
    release["page"] = [len(files["index.html"]), digest(files["index.html"])]
    release["pageCopy"] = f"runtime/page-{release['page'][1][:10]}.bin"
    files[release["pageCopy"]] = files["index.html"]
    files["service-worker.js"] = b"self.release = %s;\n%s" % (json.dumps(release).encode(), worker)
    files[RECORD] = json.dumps({"tekuk": release["id"], "files": sorted(files)}, indent=1).encode()
    return files | _FOR_GIT


def _hosted_page(page: str, guard: str, release: dict[str, Any], own: Files) -> str:
    app = release["app"]
    guard_hash = base64.b64encode(hashlib.sha256(guard.encode()).digest()).decode()
    scripts = f"script-src 'self' blob: 'unsafe-eval' 'sha256-{guard_hash}'"
    policy = f"default-src 'self' blob: data:; {scripts}; style-src 'self' 'unsafe-inline'"
    head = [
        f'<meta http-equiv="Content-Security-Policy" content="{policy}">',
        f"<script>{guard}</script>",
        '<link rel="manifest" href="manifest.json">',
        '<link rel="icon" href="icon-192.png"><link rel="apple-touch-icon" href="icon-192.png">',
        *(f'<link rel="stylesheet" href="{app}{path}">' for path in own if path.endswith(".css")),
        f'<link rel="stylesheet" href="{release["lib"]}fonts.css">',
        f'<script type="application/json" id="release">{index.as_script_data(release)}</script>',
        f'<script type="module" async src="{app}js/boot.js"></script>',
        f'<script type="module" src="{app}js/main.js"></script>',
        *(f'<link rel="modulepreload" href="{app}{path}">' for path in own if re.match(r"js/(?!interpreter)", path)),
    ]
    return index.fill(page, head="\n".join(head), payload="")


def write(files: Files, folder: Path) -> None:
    """Replaces an earlier build in `folder`, and touches nothing else there."""
    record = folder / RECORD
    try:
        earlier = json.loads(record.read_text())["files"] if record.is_file() else []
    except (ValueError, KeyError, TypeError) as error:
        raise BuildError(f"{record} is not from a Tekuk build; choose another folder.") from error
    theirs = {path for path in _FOR_GIT if (folder / path).exists()}  # the owner's own settings for git stay
    files = {path: content for path, content in files.items() if path not in theirs}
    if not earlier and (taken := [path for path in files if (folder / path).exists()]):
        raise BuildError(f"{folder} already holds {taken[0]}, which is not from a Tekuk build; choose another folder.")
    folder.mkdir(parents=True, exist_ok=True)
    # Recorded first, so that an interrupted build can be run again.
    record.write_text(json.dumps({"files": sorted({*earlier, *files} - set(_FOR_GIT))}))
    for path, content in files.items():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_bytes(content)
    for path in set(earlier) - set(files):
        old = (folder / path).resolve()
        if old.is_relative_to(folder.resolve()):
            old.unlink(missing_ok=True)
            for parent in old.parents:
                if not parent.is_dir() or any(parent.iterdir()):
                    break
                parent.rmdir()
