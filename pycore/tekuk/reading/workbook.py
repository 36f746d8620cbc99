"""The sheets of an xlsx workbook."""

import io
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cached_property
from itertools import islice
from typing import Any

from tekuk.kit.errors import InputError
from tekuk.kit.text import T
from tekuk.limits import UNPACKED_WORKBOOK_BYTES
from tekuk.reading.cells import Cell
from tekuk.reading.plain_book import NotPlain, PlainBook

UNPACKS_LARGE = T("The workbook unpacks to more than {limit} MB.", "Isi buku kerja melebihi {limit} MB.")
BAD_WORKBOOK = T("This is not an xlsx workbook, or it is damaged.", "Ini bukan buku kerja xlsx, atau rusak.")
_BATCH = 50  # rows


@contextmanager
def _reading() -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except (InputError, ModuleNotFoundError):
        raise
    except Exception as error:  # openpyxl has no one error for a bad file
        raise InputError("file", BAD_WORKBOOK) from error


class Workbook:
    """What is not plain is read by openpyxl, which the page fetches on first use and takes seconds to import."""

    def __init__(self, content: bytes) -> None:
        self._content = content
        with _reading():
            archive = zipfile.ZipFile(io.BytesIO(content))
            if sum(entry.file_size for entry in archive.infolist()) > UNPACKED_WORKBOOK_BYTES:
                raise InputError("file", UNPACKS_LARGE(limit=UNPACKED_WORKBOOK_BYTES / 1e6))
            self._plain: PlainBook | None = None
            with suppress(NotPlain):
                self._plain = PlainBook(archive)
            self.sheets = list(self._plain.paths) if self._plain else [sheet.title for sheet in self._whole.worksheets]
        if not self.sheets:
            raise InputError("file", BAD_WORKBOOK)

    @cached_property
    def _whole(self) -> Any:
        import openpyxl

        return openpyxl.load_workbook(io.BytesIO(self._content), read_only=True, data_only=True)

    def count_rows(self, sheet: str) -> int:
        """Far quicker than reading them, but it may miss any number of them."""
        with _reading():
            return self._plain.filled_rows(sheet) if self._plain else 0

    def rows(self, sheet: str) -> Iterator[list[Cell]]:
        rows = self._rows(sheet)
        while True:
            with _reading():
                batch = list(islice(rows, _BATCH))
            if not batch:
                return
            yield from batch

    def _rows(self, sheet: str) -> Iterator[list[Cell]]:
        done = 0
        if self._plain:
            with suppress(NotPlain):
                for cells in self._plain.rows(sheet):
                    done += 1
                    yield cells
                return
        source = self._whole[sheet]
        source.reset_dimensions()  # some programs understate them, which would drop rows
        for row in islice(source.iter_rows(values_only=True), done, None):
            yield [_cell(value) for value in row]


def _cell(value: Any) -> Cell:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    return "" if value is None else str(value)
