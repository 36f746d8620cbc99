"""The requests that the page sends to its worker, as JSON in and JSON out."""

import json
import time
import traceback
from collections.abc import Callable, Sequence
from dataclasses import asdict, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from tekuk import tools
from tekuk.case import Case, compute, read_case
from tekuk.kit import scalars, units
from tekuk.kit.errors import InputError, Missing
from tekuk.kit.fields import Number
from tekuk.kit.figure import Figure, as_plotly
from tekuk.kit.inputs import with_options_named
from tekuk.kit.numbers import readings
from tekuk.kit.result import Result
from tekuk.kit.text import Style, T, Text, render
from tekuk.page import steps
from tekuk.page import view as views
from tekuk.page.members import Member, member_of, row_of

if TYPE_CHECKING:
    from tekuk.page.building import Desk
    from tekuk.page.report import Report

_ON_DEMAND = {"scipy": ["scipy.whl"], "openpyxl": ["et_xmlfile.whl", "openpyxl.whl"]}
_REPORT_EVERY = 0.15  # seconds
_READING = T("Reading the table", "Membaca tabel")
Json = dict[str, Any]
Token = int | str  # names a Result in later requests


class Session:
    """Keeps the last Result and the last table, so that a new language or a further page costs no computing."""

    def __init__(self) -> None:
        self._style = Style()
        self._content = b""
        self._send: Callable[[str], None] = lambda _: None
        self._reported = 0.0
        self._last: tuple[object, Result] | None = None
        self._token: Token = 0
        self._understood: dict[str, Text] = {}
        self._table: tuple[bytes, Any] | None = None
        self._report: Report | None = None

    def handle(self, message: str, content: Any, send: Callable[[str], None]) -> str:
        """`content` is a file's bytes, if the request has one; `send` takes reports of progress."""
        request = json.loads(message)
        self._style = Style(request["language"], request["force"])
        self._content = content.to_bytes() if hasattr(content, "to_bytes") else content or b""
        self._send, self._reported = send, time.monotonic()
        self._understood = {}
        try:
            answer = getattr(self, "on_" + request["op"])(**request["args"])
            return json.dumps({"answer": answer}, allow_nan=False, default=_plain)
        except InputError as error:
            errors = [self._fault(fault) for fault in (error, *error.others)]
            return json.dumps({"errors": errors, "understood": self._readings()})
        except Exception as error:
            if isinstance(error, ModuleNotFoundError) and error.name in _ON_DEMAND:
                return json.dumps({"needs": _ON_DEMAND[error.name]})
            return json.dumps({"fault": traceback.format_exc()})

    def _fault(self, error: InputError) -> Json:
        reason, missing = error.reason(self._style), isinstance(error, Missing)
        return {"field": error.field, "reason": reason, "readings": error.readings, "missing": missing}

    def _readings(self) -> dict[str, str]:
        return {path: render(text, self._style) for path, text in self._understood.items()}

    def _progress(self, fraction: float, text: Text, figures: Callable[[], Sequence[Figure]] | None = None) -> None:
        if time.monotonic() - self._reported > _REPORT_EVERY:
            charts = [as_plotly(figure, self._style) for figure in figures()] if figures else []
            self._send(json.dumps({"fraction": fraction, "text": render(text, self._style), "figures": charts}))
            self._reported = time.monotonic()

    def _result(self, token: Token) -> Result | None:
        return self._last[1] if self._last and token == self._token else None

    def _held(self, case: Case, analyse: bool) -> Result | None:
        return self._last[1] if self._last and self._last[0] == _identity(case, analyse) else None

    def on_run(self, case: Any) -> Json:
        return compute(read_case(case)).to_dict()

    def on_case(self, case: Any) -> Json:
        """What was typed, as a case file holds it."""
        return read_case(case, self._style).as_json()

    def on_named(self, tool: str, inputs: Any) -> Any:
        return with_options_named(tools.load(tool).fields, inputs)

    def on_view(self, case: Any, token: Token, analyse: bool = False) -> Json:
        """Later requests with an older `token` get null."""
        read = read_case(case, self._style, self._understood)
        if not (result := self._held(read, analyse)):
            self._last = None
            result = compute(read, defer=False if analyse else "long", progress=self._progress)
            self._last = _identity(read, analyse), result
        self._token = token
        return views.summary(result, self._style) | {"understood": self._readings()}

    def on_figures(self, token: Token, view: str = "charts") -> list[Json] | None:
        if not (result := self._result(token)):
            return None
        makers = {
            "summary": result.figure_makers[:1],
            "charts": result.figure_makers,
            "paper": result.paper_figure_makers,
        }
        return [as_plotly(make(), self._style) for make in makers[view]]

    def on_steps(self, token: Token, paper: bool) -> list[Json] | None:
        if not (result := self._result(token)):
            return None
        return [steps.shown(step, self._style) for step in result.steps if (step.part == "paper") == paper]

    def on_remedy(self, token: Token) -> Json | None:
        result = self._result(token)
        if not (remedy := result and result.find_remedy and result.find_remedy()):
            return None
        action = views.action(remedy.action, self._style) if remedy.action else None
        return {"text": render(remedy.text, self._style), "action": action}

    def on_table(self, token: Token, index: int, start: int, count: int) -> Json | None:
        result = self._result(token)
        return views.table_page(result.tables[index], start, count, self._style) if result else None

    def on_csv(self, token: Token, index: int) -> str | None:
        result = self._result(token)
        return views.table_csv(result.tables[index], self._style) if result else None

    def on_download(self, token: Token, index: int) -> str | None:
        result = self._result(token)
        return result.downloads[index].make() if result else None

    def on_askable(self, case: Any) -> Json:
        """What an exercise can ask for, main answers first, and which inputs it can vary."""
        from tekuk.page.exercise import variables

        read = read_case(case, self._style)
        result = self._held(read, analyse=False) or compute(read, defer="long")
        asked = sorted(result.quantities, key=lambda item: (item.paper, not item.headline))
        return {
            "questions": [views.quantity(item, result, self._style) for item in asked],
            "variables": [
                {"key": path, "label": f"{render(label, self._style)} = {views.amount(value, unit, self._style)}"}
                for path, (label, unit, value) in variables(read.inputs).items()
            ],
        }

    def on_exercise(self, case: Any, exercise: Json, student: str, token: Token) -> Json:
        from tekuk.page.exercise import for_student
        from tekuk.page.listing import givens

        own, result = for_student(read_case(case, self._style), exercise, student)
        self._last, self._token = (token, result), token
        known = {item.key: item for item in result.quantities}
        asked = [views.quantity(known[key], result, self._style) for key in exercise["questions"] if key in known]
        lines = [(one.typed, {"label": one.name, "value": one.value}) for one in givens(own.inputs, self._style)]
        return {
            "questions": [question | {"number": ""} for question in asked],
            "given": [line for given, line in lines if given],
            "usual": [line for given, line in lines if not given],
            "drawings": [views.drawing(drawing, self._style) for drawing in result.drawings[:1]],
            "case": own.as_json(),
        }

    def on_steps_to(self, token: Token, key: str) -> list[Json] | None:
        if not (result := self._result(token)):
            return None
        answer = next(quantity for quantity in result.quantities if quantity.key == key)
        return [steps.shown(step, self._style) for step in steps.leading_to(answer, result.steps)]

    def on_answer_key(self, case: Any, exercise: Json, students: str) -> Json:
        from tekuk.page.exercise import answer_key

        table = answer_key(read_case(case, self._style), exercise, students, self._progress)
        return {
            "table": views.table_head(table, self._style),
            "rows": views.table_page(table, 0, len(table.cells), self._style)["rows"],
            "csv": views.table_csv(table, self._style),
        }

    def on_answer(self, token: Token, key: str, typed: str, tolerance: float) -> bool | None:
        """Whether a student's answer is within `tolerance` percent."""
        if not (result := self._result(token)):
            return None
        unit = next(quantity.unit for quantity in result.quantities if quantity.key == key)
        answer = scalars.read_number(Number(key, T("", ""), unit, -1e30, 1e30), typed, "answer", self._style).value
        return abs(float(answer) - result.values[key]) <= (tolerance / 100 + 1e-12) * abs(result.values[key])

    def on_forces(self, texts: list[str]) -> list[float | None]:
        """Typed forces in kN; null for any that cannot be read in just one way."""
        found = [set(readings(text).values()) for text in texts]
        scale = units.size("kN", self._style.force) / units.size("kN")
        return [float(f"{f.pop() * scale:.11g}") if len(f) == 1 and abs(min(f)) < 1e200 else None for f in found]

    def on_open(self) -> Json:
        from tekuk.case_file import read_for_page

        return read_for_page(self._content)

    def on_member(self, case: Any, number: int) -> Json:
        """Its line in a project's list."""
        return asdict(row_of(member_of(case, self._style, "long", brief=True), number, self._style))

    def on_side_by_side(self, members: list[Json]) -> Json:
        """Each has its `case` as typed, and the unit of `force` that it was typed in."""
        from tekuk.page.compare import side_by_side

        read = [member_of(one["case"], replace(self._style, force=one["force"]), "long") for one in members]
        return side_by_side(read, self._style)

    def on_report_start(self, options: Json, groups: list[str]) -> str:
        from tekuk.page import report

        self._report = None
        report.check_size(groups, report.Options(**options))
        self._report = report.Report(self._style, report.Options(**options))
        return report.style_sheet()

    def on_report_add(self, case: Any, token: Token | None = None) -> None:
        """With `token`, the result is the one on screen. Otherwise it is computed, with its long analyses."""
        assert self._report is not None
        if token is not None and (result := self._result(token)):
            read = read_case(case, self._style)
            self._report.add(Member(read.tool, read.meta, read, result))
        else:
            self._report.add(member_of(case, self._style))

    def on_report(self, meta: Json, release: str, code: list[Any] | None = None, whole: bool = False) -> str:
        """To stand in the page, or `whole` as a file."""
        from tekuk.page.report.front import QrCode

        assert self._report is not None
        if whole:
            return self._report.document(meta, release)
        return self._report.body(meta, release, QrCode(*code) if code else None)

    def on_import(self, tool: str, path: list[str], answers: Json, apply: bool = False) -> Any:
        from tekuk.importing.answers import Answers
        from tekuk.importing.job import Import, rows_at
        from tekuk.page.importing import preview
        from tekuk.reading.tables import Book

        if not self._table or self._table[0] != self._content:
            self._table = self._content, Book(self._content, lambda fraction: self._progress(fraction, _READING))
        job = Import(rows_at(tool, ".".join(path)), self._table[1], Answers(**answers), self._style.force)
        if not apply:
            return preview(job, self._style)
        if job.questions or not job.reading:
            raise InputError("file", job.questions[0].text)
        self._table = None
        return job.reading.rows

    def on_building(self, answers: Json, choices: Json) -> Json | None:
        return self._desk.plan(
            self._content, answers, choices, self._style, lambda part: self._progress(part, _READING)
        )

    def on_building_cases(self, count: int) -> list[Json]:
        return self._desk.cases(count)

    def on_building_start(self, task: str, group: str, members: list[Json], first: bool) -> None:
        self._desk.start(task, group, members, first, self._style)

    def on_building_advance(self) -> Json:
        return self._desk.advance(self._style)

    def on_building_schedule(self) -> str:
        return self._desk.schedule(self._style)

    def on_building_close(self) -> None:
        self._desk.close()

    @cached_property
    def _desk(self) -> "Desk":
        from tekuk.page.building import Desk

        return Desk()

    def on_printed(self, tool: str) -> list[Json]:
        from tekuk.page import validation

        return [validation.compared(reference, self._style) for reference in tools.printed(tool)]

    def on_references(self) -> Json:
        from tekuk.page import validation

        return validation.outline(self._style)

    def on_compare(self, tool: str, index: int) -> list[Json]:
        from tekuk.page import validation

        return validation.compare(tool, index, self._style, self._progress)


def _identity(case: Case, analyse: bool) -> object:
    return case.tool, case.inputs.as_given, analyse


def _plain(value: Any) -> Any:
    """numpy's scalars and read-only mappings, which json does not know."""
    return value.item() if hasattr(value, "item") else dict(value)
