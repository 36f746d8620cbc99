"""Cuts scipy's wheel down to the subpackages that Tekuk imports, which are about a quarter of it."""

import io
import re
import zipfile
from collections.abc import Iterable, Iterator
from importlib.util import resolve_name

from tekuk.builder.archives import zipped

_ALWAYS = {"_lib", "_external"}  # scipy's own helpers, which its compiled modules import unseen
# A pattern rather than a parser, because the wheel's Python may be newer than the one that builds.
_IMPORT = r"(?:import ([\w.]+)|from ([\w.]+) import (\([^)]*\)|.*))"


def _imported(source: bytes, package: str, indent: str) -> Iterator[str]:
    """The dotted names that `source` imports. Some are modules, and some are things inside them."""
    for plain, origin, names in re.findall(f"^{indent}{_IMPORT}", source.decode(), re.MULTILINE):
        if origin.startswith(".") and not package:
            continue
        module = plain or resolve_name(origin, package)
        yield module
        yield from (f"{module}.{name}" for name in re.findall(r"\w+", names))


def _loaded(wheel: zipfile.ZipFile, wanted: list[str]) -> set[str]:
    """`wanted`, and all that importing them imports."""
    paths = set(wheel.namelist())
    seen: set[str] = set()
    while wanted:
        name = wanted.pop()
        if name in seen or name.split(".")[0] != "scipy":
            continue
        seen.add(name)
        parent, stem = name.rpartition(".")[0], name.replace(".", "/")
        wanted.append(parent)
        for path, package in ((f"{stem}.py", parent), (f"{stem}/__init__.py", name)):
            if path in paths:
                wanted.extend(_imported(wheel.read(path), package, indent=""))
    return seen


def scipy_for(wheel: bytes, sources: Iterable[bytes]) -> bytes:
    """Keeps each subpackage that the imports in `sources` load.

    Imports inside scipy's own functions are not followed, since they would bring in all of it.
    So each of our uses needs a browser test.
    """
    whole = zipfile.ZipFile(io.BytesIO(wheel))
    wanted = [name for source in sources if b"scipy" in source for name in _imported(source, "", indent=" *")]
    subpackages = _ALWAYS | {name.split(".")[1] for name in _loaded(whole, wanted) if "." in name}

    def is_kept(path: str) -> bool:
        top, *rest = path.split("/")
        return top != "scipy" or len(rest) == 1 or rest[0] in subpackages

    paths = [path for path in whole.namelist() if is_kept(path) and not path.endswith(("/", "/RECORD"))]
    return zipped({path: whole.read(path) for path in paths}, zipfile.ZIP_DEFLATED)
