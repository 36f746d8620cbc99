"""Reads cells as the values of inputs, with the decimal mark that the table proves."""

import re
from collections.abc import Iterable
from typing import Any

from tekuk.importing.answers import Question
from tekuk.kit import scalars
from tekuk.kit.errors import InputError
from tekuk.kit.fields import Choice, Field, Number, String
from tekuk.kit.numbers import readings
from tekuk.kit.text import Style, T
from tekuk.reading.cells import Cell, as_text

NEEDS_MARK = T(
    "{value} in row {line} can be read in two ways. Choose the decimal mark.",
    "{value} pada baris {line} dapat dibaca dengan dua cara. Pilih tanda desimalnya.",
)
_SIGN = re.compile(r"^(?:([-−–])|\+)?(?=[0-9.,])")
_PLAIN = Style()


class Values:
    """`numbers` are the cells to be read as numbers, with their lines; `witnesses` may only prove the mark."""

    def __init__(self, numbers: Iterable[tuple[int, Cell]], witnesses: Iterable[Cell], mark: str | None) -> None:
        self._read: dict[str, dict[str, float]] = {}
        self.questions: list[Question] = []
        proven: set[str] = set()
        doubt = None
        for line, cell in numbers:
            if isinstance(cell, str) and cell not in self._read:
                found = self._read[cell] = readings(cell)
                if len(found) == 1:
                    proven.update(found)
                elif doubt is None and len(set(found.values())) > 1:
                    doubt = NEEDS_MARK(value=scalars.quoted(cell), line=line)
        if doubt and not proven:
            others = (readings(cell) for cell in witnesses if isinstance(cell, str))
            proven = {mark for found in others if len(found) == 1 for mark in found}
        self.mark = mark or (proven.pop() if len(proven) == 1 else "")
        if doubt and not self.mark:
            self.questions.append(Question("decimal", doubt))

    def number(self, cell: Cell) -> float | None:
        if isinstance(cell, float):
            return cell
        found = self._read.get(cell) or readings(cell)
        return found.get(self.mark) if self.mark else next(iter(found.values()), None)

    def read(self, field: Field, cell: Cell, factor: float) -> Any:
        """`factor` brings a number to the input's unit and sign."""
        unscaled = cell * factor if type(cell) is float and abs(factor) == 1 else 0.0  # most of a workbook
        if type(field) is Number and scalars.needs_no_reading(field, unscaled):
            return unscaled
        if isinstance(field, String):
            return scalars.read_string(field, as_text(cell), field.key)
        if isinstance(field, Choice):
            return scalars.read_choice(field, as_text(cell), field.key).kept
        if not isinstance(field, Number):
            return scalars.read_flag(as_text(cell), field.key)
        value = self.number(cell)
        if value is not None:
            value = value * factor if abs(factor) == 1 else float(f"{value * factor:.10g}")
            return scalars.read_number(field, value, field.key, _PLAIN).kept
        if readings(as_text(cell)):  # a number, but with the other decimal mark
            text = scalars.NOT_A_NUMBER(value=scalars.quoted(cell), range=scalars.allowed_range(field))
            raise InputError(field.key, text)
        # A cell that brings its own unit or grade keeps it, and takes only the column's sign.
        turned = _SIGN.sub(lambda sign: "" if sign[1] else "-", as_text(cell), 1) if factor < 0 else cell
        return scalars.read_number(field, turned, field.key, _PLAIN).kept
