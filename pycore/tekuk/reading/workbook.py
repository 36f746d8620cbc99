"""The sheets of an xlsx workbook."""

import io
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from typing import Any

from tekuk.kit.errors import InputError
from tekuk.kit.text import T
from tekuk.limits import UNPACKED_WORKBOOK_BYTES
from tekuk.reading.cells import Cell
from tekuk.reading.plain_sheet import NotPlain, filled_rows, plain_rows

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
    """openpyxl finds the sheets and their texts. It also reads any sheet that is not plain."""

    def __init__(self, content: bytes) -> None:
        from openpyxl.reader.excel import ExcelReader  # the page fetches it on first use
        from openpyxl.styles.stylesheet import apply_stylesheet

        with _reading():
            self._archive = zipfile.ZipFile(io.BytesIO(content))
            if sum(entry.file_size for entry in self._archive.infolist()) > UNPACKED_WORKBOOK_BYTES:
                raise InputError("file", UNPACKS_LARGE(limit=UNPACKED_WORKBOOK_BYTES / 1e6))
            # These are the first steps of load_workbook, which goes on to walk through any sheet of unstated size.
            self._reader = reader = ExcelReader(io.BytesIO(content), read_only=True, data_only=True)
            reader.read_manifest()
            reader.read_strings()
            reader.read_workbook()
            apply_stylesheet(reader.archive, reader.wb)
            self._dates = {text for style in reader.wb._date_formats for text in (str(style), str(style or ""))}
            self.paths: dict[str, str] = {
                sheet.name: link.target
                for sheet, link in reader.parser.find_sheets()
                if link.target in reader.valid_files and "chartsheet" not in link.Type
            }
        if not self.paths:
            raise InputError("file", BAD_WORKBOOK)

    def count_rows(self, sheet: str) -> int:
        """Far quicker than reading them, but it may miss some."""
        with _reading():
            return filled_rows(self._archive.open(self.paths[sheet]))

    def rows(self, sheet: str) -> Iterator[list[Cell]]:
        rows = self._rows(self.paths[sheet])
        while True:
            with _reading():
                batch = list(islice(rows, _BATCH))
            if not batch:
                return
            yield from batch

    def _rows(self, path: str) -> Iterator[list[Cell]]:
        from openpyxl.worksheet._read_only import ReadOnlyWorksheet

        strings, done = self._reader.shared_strings, 0
        try:
            for cells in plain_rows(self._archive.open(path), strings, self._dates):
                done += 1
                yield cells
        except NotPlain:
            whole = ReadOnlyWorksheet(self._reader.wb, "", path, strings)
            whole.reset_dimensions()  # some programs understate them, which would drop rows
            for row in islice(whole.iter_rows(values_only=True), done, None):
                yield [_cell(value) for value in row]


def _cell(value: Any) -> Cell:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    return "" if value is None else str(value)
