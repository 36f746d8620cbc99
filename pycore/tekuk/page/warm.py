"""Imports all that an everyday visit needs, for the snapshot of memory that a return visit starts from."""

import gc
from importlib import import_module

from tekuk import tools

_FOR_PYSCRIPT = ("asyncio", "base64", "html", "inspect", "json", "pathlib", "warnings", "pyodide.ffi.wrappers")
_FOR_THE_PAGE = ("api", "building", "importing", "listing")


def preload() -> None:
    for name in (*_FOR_PYSCRIPT, *(f"tekuk.page.{module}" for module in _FOR_THE_PAGE)):
        import_module(name)
    for name in tools.NAMES:
        tools.load(name)
    gc.collect()
    gc.freeze()  # none of this is ever garbage, so later collections can skip it
