"""From a file and the answers so far to the rows of one input. The page and `read_table` both start here."""

from collections.abc import Iterator, Sequence

from tekuk import tools
from tekuk.importing.answers import Answers
from tekuk.importing.choosing import Chosen
from tekuk.importing.reader import Reading
from tekuk.kit.errors import InputError
from tekuk.kit.fields import (
    Choice,
    Field,
    Flag,
    Group,
    Item,
    Number,
    Rows,
    String,
    Variants,
    all_fields,
    is_required,
    own_fields,
)
from tekuk.kit.scalars import read_option
from tekuk.kit.text import T
from tekuk.reading.tables import Book

NO_TABLES = T("This calculator has no input that takes a table.", "Kalkulator ini tidak punya masukan berupa tabel.")


def can_import(rows: Rows) -> bool:
    return not any(
        isinstance(f, Variants) or (isinstance(f, Group | Rows) and is_required(f)) for f in own_fields(rows.fields)
    )


def _tables(items: Sequence[Item], path: str = "") -> Iterator[tuple[str, Rows]]:
    for field in all_fields(items):
        if isinstance(field, Rows) and can_import(field):
            yield path + field.key, field
        if isinstance(field, Group | Rows):
            yield from _tables(field.fields, f"{path}{field.key}.")


def rows_at(tool: str, path: str) -> Rows:
    """The input at a path such as "test.readings"."""
    found = dict(_tables(tools.load(read_option(list(tools.NAMES), tool, "tool")).fields))
    if not found:
        raise InputError("field", NO_TABLES)
    return found[read_option(list(found), path, "field")]


def cell_fields(rows: Rows) -> list[Field]:
    return [f for f in own_fields(rows.fields) if isinstance(f, Number | String | Choice | Flag)]


class Import:
    """`reading` is None until a table is chosen. Its rows may be used once there are no `questions`."""

    def __init__(self, rows: Rows, book: Book, answers: Answers, force: str = "kN") -> None:
        fields = cell_fields(rows)
        self.book = book
        self.chosen = chosen = Chosen(fields, book, answers)
        layout = chosen.layout
        self.reading = Reading(fields, rows.most, layout, chosen.grid.aligned, answers, force) if layout else None
        self.questions = self.reading.questions if self.reading else chosen.questions
