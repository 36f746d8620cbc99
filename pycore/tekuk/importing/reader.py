"""One reading of a table: its rows, or the questions that stand in their way."""

from collections.abc import Sequence
from typing import Any

from tekuk.importing.answers import Answers, Question
from tekuk.importing.column_units import ColumnUnits
from tekuk.importing.columns import Columns
from tekuk.importing.headers import is_expected
from tekuk.importing.load_cases import LoadCases, refuse_unknown
from tekuk.importing.records import Record, read_records
from tekuk.importing.values import Values
from tekuk.kit.errors import InputError
from tekuk.kit.fields import Field, Number
from tekuk.kit.inputs import MISSING
from tekuk.kit.text import T, Text
from tekuk.reading.cells import Cell, cell_at
from tekuk.reading.layout import Layout

TOO_MANY = T("{count} rows; the limit is {limit}. Filter them.", "{count} baris; batasnya {limit}. Saring dahulu.")
NONE_LEFT = T("No row is left to use.", "Tidak ada baris yang dapat dipakai.")
UNREAD = T(
    "Rows that cannot be read: {count}. Mend them, or choose to leave them out.",
    "{count} baris tidak terbaca. Perbaiki, atau pilih untuk mengabaikannya.",
)
SKIPPED = T("Unreadable rows left out: {count}. {first}", "{count} baris tak terbaca diabaikan. {first}")
FAULT = T("Row {line}, {name}: {reason}", "Baris {line}, {name}: {reason}")
UNFILTERED = T("empty, so the filter cannot place it.", "kosong, sehingga tidak dapat disaring.")
NEEDS_COLUMN = T("Choose the column of {name} to filter by it.", "Pilih kolom {name} untuk menyaringnya.")
NEEDS_SIGN = T(
    "Is compression positive or negative in {header}? As it stands, most rows would be in tension.",
    "Apakah tekan bertanda positif atau negatif pada {header}? Saat ini sebagian besar baris menjadi tarik.",
)
WHICH_END = T(
    "Only one end of each member is given. Is compression positive (the start) or negative (the far end)?",
    "Hanya satu ujung tiap batang yang ada. Apakah tekan bertanda positif (ujung awal) atau negatif (ujung akhir)?",
)
MOSTLY_TENSION = T("Most rows are in tension: check the sign.", "Sebagian besar baris berupa tarik: periksa tandanya.")
READ_AS = T("Read as {name}. {note}", "Dibaca sebagai {name}. {note}")
_ROW = T("all columns", "semua kolom")
_Known = dict[Cell, Any]


class Reading:
    """`force` is the reader's own unit of force, which a table made by hand is taken to have."""

    def __init__(
        self, fields: Sequence[Field], most: int, layout: Layout, aligned: bool, answers: Answers, force: str
    ) -> None:
        self.columns = columns = Columns(fields, layout, answers.columns)
        self.units = ColumnUnits(columns, answers.units, force)
        self.records = read_records(columns, aligned)
        self.questions = [*columns.questions, *self.units.questions]
        self.cautions: list[Text] = []  # what a script, too, must be told
        self.rows: list[dict[str, Any]] = []
        self.faults: list[Text] = []
        wanted = self._filter(answers)
        self.cases = self._load_cases(wanted, answers)
        wanted = [r for r in wanted if r.fault or self.cases.used.get(r.load_case, True)]
        self.left_out = len(self.records) - len(wanted)
        self.values = self._values(wanted, answers.decimal)
        self.questions += self.cases.questions + self.values.questions
        self.flip = dict(answers.flip)
        if columns.axial and columns.axial.key in columns.of.keys() - self.flip.keys():
            self._decide_sign(columns.axial, wanted)
        self.cautions += [*columns.cautions(), *self.units.cautions, *self.cases.cautions]
        if not self.questions:
            self._convert(wanted, most, answers.skip_unreadable)

    def notes(self) -> list[Text]:
        source = self.columns.format
        read_as = [READ_AS(name=source.name, note=source.note)] if source else []
        return [*read_as, *self.columns.notes(), *self.units.notes]

    def _filter(self, answers: Answers) -> list[Record]:
        wanted = self.records
        for field in self.columns.fields:
            key = field.key
            if key in answers.only and key not in self.columns.of:
                self.questions.append(Question("columns", NEEDS_COLUMN(name=field.label), key))
            elif key in answers.only:
                wanted = [record for record in wanted if record.text(key) in ("", answers.only[key])]
                for record in wanted:
                    record.fault = record.fault or (None if record.text(key) else UNFILTERED)
        return wanted

    def _load_cases(self, wanted: list[Record], answers: Answers) -> LoadCases:
        axial = self.columns.axial
        if answers.factored is not None:
            refuse_unknown(answers.factored, {r.load_case: None for r in self.records})
        # A line without forces is a bad row, and no load case.
        loads = [r for r in wanted if axial and not r.fault and r.cells.get(axial.key) != ""]
        cases = [(name, r.kind) for r in loads if (name := r.load_case)]
        by_hand = not self.columns.format and not any(kind for _, kind in cases)
        return LoadCases(cases, by_hand, answers.factored)

    def _values(self, wanted: list[Record], mark: str | None) -> Values:
        layout = self.columns.layout
        keys = [f.key for f in self.columns.used if isinstance(f, Number)]
        measured = [n for n in layout.numeric if layout.unit(n) or self.columns.format]
        return Values(
            ((record.line, record.cells[key]) for record in wanted for key in keys),
            (cell_at(cells, n) for _, cells in layout.rows for n in measured),
            mark,
        )

    def _decide_sign(self, axial: Number, wanted: list[Record]) -> None:
        source, key = self.columns.format, axial.key
        flip = bool(source and source.compression_negative)
        forces = [(self.values.number(r.cells[key]) or 0) * (-1 if r.reverse != flip else 1) for r in wanted]
        in_tension = sum(force < 0 for force in forces) > sum(force > 0 for force in forces)
        is_export = source and "combination" in self.columns.of
        if source and source.end_forces and not any(record.reverse for record in self.records):
            self.questions.append(Question("flip", WHICH_END, key))
        elif in_tension and not is_export and not self.columns.has_own_name(axial):
            header = self.columns.layout.name(self.columns.of[key])
            self.questions.append(Question("flip", NEEDS_SIGN(header=header), key))
        else:
            self.flip[key] = flip
            self.cautions += [MOSTLY_TENSION] * in_tension

    def _convert(self, wanted: list[Record], most: int, skip: bool) -> None:
        numbers = [f for f in self.columns.used if isinstance(f, Number)]
        factors = {f.key: self.units.scale(f) * (-1 if self.flip.get(f.key) else 1) for f in numbers}
        source = self.columns.format
        far_factors = {key: -factor if source and key in source.columns else factor for key, factor in factors.items()}
        # Most cells repeat: names, stations, and the shears along a member.
        near, far = ([(f, by.get(f.key, 1), _Known()) for f in self.columns.used] for by in (factors, far_factors))
        for record in wanted:
            if record.fault:
                self.faults.append(FAULT(line=record.line, name=_ROW, reason=record.fault))
            else:
                self._convert_row(record, far if record.reverse else near)
        if self.faults and not skip:
            self.questions.append(Question("skip_unreadable", UNREAD(count=len(self.faults))))
        elif self.faults:
            self.cautions.append(SKIPPED(count=len(self.faults), first=self.faults[0]))
        if len(self.rows) > most:
            self.questions.append(Question("only", TOO_MANY(count=len(self.rows), limit=most)))
        if not self.rows:
            self.questions.append(Question("only" if self.left_out else "file", NONE_LEFT))

    def _convert_row(self, record: Record, fields: list[tuple[Field, float, _Known]]) -> None:
        row = {}
        for field, factor, known in fields:
            cell = record.cells[field.key]
            try:
                if cell in known:
                    row[field.key] = known[cell]
                elif cell != "":
                    row[field.key] = known[cell] = self.values.read(field, cell, factor)
                # An empty cell must not turn into a default of zero.
                elif is_expected(field):
                    raise InputError(field.key, MISSING)
            except InputError as error:
                self.faults.append(FAULT(line=record.line, name=field.label, reason=error.text))
                return
        self.rows.append(row)
