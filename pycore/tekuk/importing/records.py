"""The table's rows by input, with continued names filled in and a member's ends told apart."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from tekuk.importing.columns import Columns
from tekuk.importing.formats import Format, case_type_column
from tekuk.importing.load_cases import case_in_title
from tekuk.kit.fields import Number, String
from tekuk.kit.text import T, Text
from tekuk.kit.unit_names import fold
from tekuk.reading.cells import Cell, as_text, cell_at, is_number

EXTRA_CELLS = T(
    "more cells than the header has. Is a decimal comma splitting a number?",
    "selnya lebih banyak daripada judul kolom. Apakah koma desimal memecah angka?",
)
A_TOTAL = T("a row of totals.", "baris jumlah.")
ONE_END = T(
    "the member's other end is missing, so the signs cannot be told.",
    "ujung lain batang ini tidak ada, sehingga tandanya tidak dapat ditentukan.",
)
_TOTALS = ("total", "totals", "sum", "summation", "jumlah", "grandtotal", "subtotal", "average", "mean", "ratarata")
_PART = re.compile(r"([IJ])(?: ?\[\d+\])?|([1-3])/4")  # Midas: the two ends and the quarter points


@dataclass
class Record:
    line: int
    cells: dict[str, Cell]
    kind: str = ""  # the type of load case, which also stands for a missing name
    reverse: bool = False  # its forces have the other sign
    fault: Text | None = None

    def text(self, key: str) -> str:
        return as_text(self.cells.get(key, ""))

    @property
    def load_case(self) -> str:
        return self.text("combination") or self.kind


def read_records(columns: Columns, aligned: bool) -> list[Record]:
    layout = columns.layout
    kind = case_type_column(layout)
    titled = case_in_title(layout.title) if columns.axial and "combination" not in columns.of else ""
    records = [
        Record(line, {key: cell_at(cells, n) for key, n in columns.of.items()}, as_text(cell_at(cells, kind)) or titled)
        for line, cells in layout.rows
    ]
    named = len(layout.names) or layout.width
    # Words past the last header are a remark, unless they could be that column's own, pushed along.
    ends_in_number = any(isinstance(f, Number) and columns.of[f.key] == named - 1 for f in columns.used) or any(
        len(cells) == named and is_number(cells[-1]) for _, cells in layout.rows[:500]
    )
    for record, (_, cells) in zip(records, layout.rows, strict=True):
        if fold(next((cell for cell in cells if cell != ""), "")) in _TOTALS:
            record.fault = A_TOTAL
        elif len(cells) > named and not aligned and (is_number(cells[named]) or not ends_in_number):
            record.fault = EXTRA_CELLS
    records = _continued(records, [f.key for f in columns.used if isinstance(f, String) and f.filter])
    if columns.format:
        _place_ends(records, columns.format)
        _name_cases(records, columns.format)
    return records


def _continued(records: list[Record], names: Sequence[str]) -> list[Record]:
    """A blank name continues the one above. A line of names alone heads the rows that leave them blank."""
    found = []
    above = Record(0, {})
    for record, below in zip(records, [*records[1:], None], strict=True):
        if "" not in record.cells.values() and "combination" in record.cells:  # most rows continue nothing
            found.append(record)
            above = above if record.fault else record
            continue
        given = [key for key, cell in record.cells.items() if cell != ""]
        if not record.text("combination"):
            record.kind = record.kind or above.kind
        record.cells |= {key: above.cells.get(key, "") for key in names if key not in given}
        if not record.fault:
            above = record
        if not (given and below and all(key in names and below.cells[key] == "" for key in given)):
            found.append(record)
    return found


def _place_ends(records: list[Record], source: Format) -> None:
    """Stations from 0 to 1, where the program names nodes or parts. A member's start is listed first."""
    if not records or "station" not in records[0].cells:
        return
    if not source.nodes:
        for record in records:
            if part := _PART.fullmatch(record.text("station")):
                record.cells["station"] = float("IJ".index(part[1])) if part[1] else int(part[2]) / 4
        return
    nodes: dict[str, dict[str, None]] = defaultdict(dict)
    given: dict[tuple[str, str], set[str]] = defaultdict(set)
    above = ""
    for record in records:
        above = record.cells["station"] = record.text("station") or above
        nodes[record.text("member")][above] = None
        given[record.text("member"), record.text("combination")].add(above)
    has_pairs = any(len(ends) > 1 for ends in nodes.values())
    for record in records:
        member, node = record.text("member"), record.text("station")
        if len(nodes[member]) == len(given[member, record.text("combination")]) == 2:
            far = node != next(iter(nodes[member]))
            record.cells["station"], record.reverse = float(far), far and source.end_forces
        else:
            record.cells["station"] = ""
            if source.end_forces and has_pairs:
                record.fault = record.fault or ONE_END


def _name_cases(records: list[Record], source: Format) -> None:
    for record in records:
        if source.single_case and re.fullmatch(source.single_case, record.text("combination")):
            record.kind = "LinStatic"
        for pattern, ending in source.envelopes:
            if name := record.text("combination"):
                record.cells["combination"] = re.sub(pattern, ending, name)
