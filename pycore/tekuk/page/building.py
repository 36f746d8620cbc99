"""What the page asks about a building: an export's groups and cases, and the long jobs on a project's columns."""

import gc
import time
from collections.abc import Callable, Generator, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import islice
from typing import Any

from tekuk.building.design import Design, Typed, design_group
from tekuk.building.export import Export
from tekuk.building.inputs import BuildingInputs, GroupInputs
from tekuk.building.plan import GROUPINGS, Choices, Group, Plan
from tekuk.building.schedule import Line, group_lines, schedule
from tekuk.building.tables import Tables
from tekuk.importing.answers import Answers
from tekuk.kit import units
from tekuk.kit.errors import InputError, Missing
from tekuk.kit.fields import Choice, Field, Number, own_fields
from tekuk.kit.text import Style, Text, render
from tekuk.page import view as views
from tekuk.page.importing import preview
from tekuk.reading.tables import Book

_SLICE = 0.25  # seconds of a long job in one request, so that the page can show progress and cancel
Json = dict[str, Any]


@contextmanager
def _without_collecting() -> Iterator[None]:
    """Reading makes millions of cells and no cycles. Looking for some takes a third of its time."""
    gc.disable()
    try:
        yield
    finally:
        gc.enable()


class Desk:
    """Keeps the export that is open, and the job that is running."""

    def __init__(self) -> None:
        self._tables: Tables | None = None
        self._read: tuple[object, Export] | None = None
        self._cases: Iterator[Json] = iter(())
        self._job: Generator[float, None, Any] | None = None
        self._lines: list[Line] = []

    @_without_collecting()
    def plan(
        self, content: bytes, answers: Json, choices: Json, style: Style, progress: Callable[[float], None]
    ) -> Json | None:
        """The file comes only with the first request. None asks for it again."""
        if content:
            self.close()
            self._tables = Tables(Book(content, progress))
        if not self._tables:
            return None
        shown: Json = {}
        if not self._read or self._read[0] != (answers, style):
            self._read = None
            self._read = (answers, style), Export(self._tables, Answers(**answers), style.force)
            shown["forces"] = preview(self._read[1].job, style)
        export = self._read[1]
        shown["cautions"] = _say(export.cautions, style)
        if export.questions:
            return shown
        plan = Plan(export.columns, Choices(**choices), style)
        self._cases = plan.cases()
        return shown | {
            "notes": _say([*export.notes, *plan.notes()], style),
            "groupings": [[key, render(label, style)] for key, (label, _) in GROUPINGS.items()],
            "buildingFields": [_field(field, style) for field in own_fields(BuildingInputs.FIELDS)],
            "groupFields": [_field(field, style) for field in own_fields(GroupInputs.FIELDS)],
            "errors": _errors(plan.errors, style),
            "groups": [_group(group, style) for group in plan.groups],
            "unsure": bool(plan.unsure),
            "count": len(plan.kept),
            "ready": not plan.questions,
        }

    def cases(self, count: int) -> list[Json]:
        """The next few of the last plan."""
        return list(islice(self._cases, count))

    def close(self) -> None:
        """Lets go of the export, which may be large."""
        self._tables, self._read, self._cases = None, None, iter(())

    def start(self, task: str, group: str, members: Sequence[Json], first: bool, style: Style) -> None:
        """The `first` group starts a new schedule."""
        if first:
            self._lines = []
        typed = [Typed(member["case"], Style(style.language, member["force"])) for member in members]
        self._job = design_group(typed) if task == "design" else group_lines(group, typed, views.VERDICTS)

    def advance(self, style: Style) -> Json:
        """The fraction that is done, until the job has `found` something."""
        assert self._job
        until = time.monotonic() + _SLICE
        try:
            while True:
                fraction = next(self._job)
                if time.monotonic() > until:
                    return {"fraction": fraction}
        except StopIteration as end:
            self._job = None
            if isinstance(end.value, Design):
                return {"found": _design(end.value, style)}
            self._lines += end.value
            return {"found": {}}

    def schedule(self, style: Style) -> str:
        return views.table_csv(schedule(self._lines), style)


def _say(texts: Sequence[Text], style: Style) -> list[str]:
    return [render(text, style) for text in texts]


def _field(field: Field, style: Style) -> Json:
    options = field.options if isinstance(field, Choice) else {}
    return {
        "key": field.key,
        "label": render(field.label, style),
        "unit": units.label(field.unit, style.force) if isinstance(field, Number) else "",
        "help": render(field.help or "", style),
        "offered": list(field.offered),
        "options": [[key, render(label, style)] for key, label in options.items()],
    }


def _errors(errors: Sequence[InputError], style: Style) -> Mapping[str, Json]:
    return {e.field: {"text": e.reason(style), "missing": isinstance(e, Missing)} for e in reversed(errors)}


def _group(group: Group, style: Style) -> Json:
    return {
        "name": group.name,
        "kept": group.kept,
        "columns": [column.name for column in group.columns],
        "exported": group.exported,
        "errors": _errors(group.errors, style),
        "cautions": _say(group.cautions, style),
        "understood": {key: render(text, style) for key, text in group.understood.items()},
    }


def _design(design: Design, style: Style) -> Json:
    return {
        "inputs": design.inputs,
        "bars": render(design.bars, style),
        "ties": render(design.ties, style),
        "ratio": "" if design.ratio is None else views.ratio_text(design.ratio, style.language),
        "note": render(design.note or "", style),
    }
