"""What a build needs in order to suit any host, any Python and any reader's earlier download."""

import gzip
import importlib.util
import io
import os
import re
import sys
import zipfile
from pathlib import Path

import pytest

from tekuk.builder import archives, site, trimming, vendor

ROOT = Path(__file__).parents[2]


def test_every_file_is_within_the_limits_of_free_hosts(built):
    # Cloudflare Pages and GitHub's upload page both allow 25 MiB a file.
    assert [path for path, content in built.items() if len(content) > 25 * 2**20] == []
    common_types = {"", ".html", ".js", ".css", ".json", ".txt", ".png", ".woff2", ".bin"}
    assert {Path(path).suffix for path in built} == common_types
    assert {".nojekyll", ".gitattributes"} <= set(built)


def test_the_owners_settings_for_git_stay(tmp_path):
    files = {"index.html": b"", ".gitattributes": b"ours", ".nojekyll": b"", site.RECORD: b'{"files": ["index.html"]}'}
    (tmp_path / ".gitattributes").write_text("theirs")
    for _ in range(2):
        site.write(files, tmp_path)
        assert (tmp_path / ".gitattributes").read_text() == "theirs"
        assert (tmp_path / ".nojekyll").exists()


def test_archives_name_one_system_and_no_date(monkeypatch):
    packed, zipped = archives.gzipped(b"abc", 7), archives.zipped({"a": b"abc"})
    assert packed[:10] == bytes([0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 3])  # RFC 1952, section 2.3.1
    assert gzip.decompress(packed) == b"abc"
    monkeypatch.setattr(sys, "platform", "win32")
    assert archives.zipped({"a": b"abc"}) == zipped


@pytest.mark.parametrize(
    ("source", "kept"),
    [
        ("def solve():\n    from scipy.linalg import blas", {"linalg", "sparse"}),
        ("from scipy import (\n    special,\n    stats,\n)", {"special", "stats"}),
        ("import scipy.linalg.lazy as lazy", {"linalg", "sparse", "stats"}),
        ("import numpy  # from scipy import stats", set()),
    ],
)
def test_scipy_is_trimmed_to_what_is_imported(source, kept):
    whole = {
        "scipy/__init__.py": b"",
        "scipy.libs/libopenblas.so": b"",
        "scipy/linalg/__init__.py": b"from ._basic import *",
        "scipy/linalg/_basic.py": b"from ..sparse import csr\ndef rare():\n    import scipy.special",
        "scipy/linalg/lazy.py": b"import scipy.stats",
        **{f"scipy/{name}/__init__.py": b"" for name in ("_lib", "sparse", "special", "stats")},
    }
    trimmed = zipfile.ZipFile(io.BytesIO(trimming.scipy_for(archives.zipped(whole), [source.encode()])))
    always = {"_lib", "__init__.py", "libopenblas.so"}
    assert trimmed.namelist() == [path for path in whole if path.split("/")[1] in kept | always]


def test_each_use_of_scipy_is_one_that_the_browser_tests_run():
    """test_offline.py runs the solid model on the trimmed wheel. Another use needs such a test too."""
    users = [path for path, text in site._package().items() if re.search(rb"(?m)^ *(from|import) scipy", text)]
    assert users == ["tekuk/mechanics/solid/blas.py"]


def test_pyodide_knows_an_ipad_by_the_facts_that_the_page_hands_over():
    for name in ("pyodide.mjs", "pyodide.asm.mjs"):
        assert b'navigator.platform==="MacIntel"&&typeof navigator.maxTouchPoints' in vendor.gather(None).runtime[name]


@pytest.mark.skipif(os.name == "nt", reason="the stand-in Pythons are shell scripts")
def test_a_python_without_wheels_finds_another_or_names_the_way_out(tmp_path, monkeypatch):
    spec = importlib.util.spec_from_file_location("build_script", ROOT / "build.py")
    spec.loader.exec_module(build := importlib.util.module_from_spec(spec))
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(sys, "version_info", (3, 12, 0))
    assert build.base_python() == sys.executable
    monkeypatch.setattr(sys, "version_info", (3, 15, 0))
    # The first is a shim of a version that is not in use.
    for name, script in (("python3.14", "exit 127"), ("python3.13", "echo /opt/python")):
        with pytest.raises(SystemExit, match=r"(?s)this is Python 3\.15.*Install Python 3\.14"):
            build.base_python()
        (tmp_path / name).write_text(f"#!/bin/sh\n{script}\n")
        (tmp_path / name).chmod(0o755)
    assert build.base_python() == "/opt/python"
