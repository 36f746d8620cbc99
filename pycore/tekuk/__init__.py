"""Stability checks for steel and concrete members. The public surface is `__all__`; submodules are internal."""

from typing import TYPE_CHECKING

from tekuk.kit.errors import InputError
from tekuk.script import Result, run

__version__ = "0.1.0"
__all__ = ["InputError", "Result", "__version__", "read_table", "run"]

if TYPE_CHECKING:
    from tekuk.importing.script import read_table
else:

    def __getattr__(name: str) -> object:
        """The importer loads on first use, so that it does not slow the page's start."""
        if name != "read_table":
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from tekuk.importing.script import read_table

        return read_table
