"""Every input in force, defaults included, for the printed report and for an exercise."""

import re
from collections.abc import Collection, Iterator, Sequence
from itertools import chain
from typing import Any, NamedTuple

from tekuk.kit.declare import Inputs
from tekuk.kit.fields import Choice, Field, Flag, Group, Number, Rows, Variants
from tekuk.kit.text import Q, Slot, Style, T, joined, render

MOST_GIVEN_ROWS = 40
_NUMBER = re.compile(r"−?[\d.,]+( |°|×|$)")


class Given(NamedTuple):
    label: str
    value: str
    typed: bool  # or else it is the default
    group: str = ""

    @property
    def name(self) -> str:
        return f"{self.group}: {self.label}" if self.group else self.label


class RowTable(NamedTuple):
    label: str
    columns: list[str]
    numeric: list[bool]
    rows: list[list[str]]
    total: int
    usual: list[Given]  # defaults that no row departs from


def row_tables(inputs: Inputs, most: int, style: Style) -> Iterator[RowTable]:
    """Each list among the inputs, cut to its first `most` rows."""
    for field, value in inputs.entries():
        if isinstance(field, Group) and value:
            yield from row_tables(value, most, style)
        elif isinstance(field, Rows) and value:
            yield _row_table(render(field.label, style), value, most, style)


def _row_table(label: str, rows: Sequence[Inputs], most: int, style: Style) -> RowTable:
    read = [list(givens(row, style)) for row in rows[:most]]
    cells = [{line.name: line.value for line in lines} for lines in read]
    typed = {line.name for lines in read for line in lines if line.typed}
    held = {name: {row[name] for row in cells if name in row} for name in dict.fromkeys(chain(*cells))}
    columns = [name for name in held if name in typed or len(held[name]) > 1]
    return RowTable(
        label,
        columns,
        [all(_NUMBER.match(value) for value in held[name]) for name in columns],
        [[row.get(name, "") for name in columns] for row in cells],
        len(rows),
        [Given(name, min(held[name]), typed=False) for name in held if name not in columns],
    )


def values(inputs: Inputs, style: Style) -> Iterator[Given]:
    """The inputs that are no lists."""
    return _walk(inputs, style, "", most_rows=0)


def givens(inputs: Inputs, style: Style) -> Iterator[Given]:
    """Each input, and each row of a list, as one line."""
    return _walk(inputs, style, "", MOST_GIVEN_ROWS)


def _walk(inputs: Inputs, style: Style, group: str, most_rows: int, unused: Collection[str] = ()) -> Iterator[Given]:
    unused = {*unused, *inputs.unused}
    for field, value in inputs.entries():
        label = render(field.label, style)
        if isinstance(field, Group) and value:
            # Groups that are both in force, such as two planes, need their own names to be told apart.
            inner = group if field.key == "section" else ": ".join(filter(None, (group, label)))
            yield from _walk(value, style, inner, most_rows, unused)
        elif isinstance(field, Rows):
            for number, row in enumerate(value[:most_rows], 1):
                cells = "; ".join(f"{line.name}: {line.value}" for line in givens(row, style) if line.typed)
                yield Given(f"{label} ({number})" if value[1:] else label, cells, True, group)
            if most_rows and value[most_rows:]:
                yield Given(label, f"… {len(value)}", True, group)
        elif value is not None and inputs.path_of(field.key) not in unused:
            usual = field.options[0].value if isinstance(field, Variants) else getattr(field, "default", None)
            typed = inputs.as_given.get(field.key, usual) != usual
            yield Given(label, render(_shown(field, value, inputs), style, digits=7), typed, group)


def _shown(field: Field, value: Any, inputs: Inputs) -> Slot:
    if isinstance(field, Variants):
        return next(option.label for option in field.options if option.value == value)
    if isinstance(field, Choice):
        return field.options[value]
    if isinstance(field, Flag):
        return T("yes", "ya") if value else T("no", "tidak")
    if isinstance(field, Number) and field.grades and isinstance(grade := inputs.as_given.get(field.key), str):
        return joined((grade, T("{value}", "{value}")(value=Q(value, field.unit))))
    if isinstance(field, Number):
        return field.words[value] if isinstance(value, str) else Q(value, field.unit)
    return value
