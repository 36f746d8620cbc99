"""What a case gives: plain data that the page, the report and the command line only display."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from types import MappingProxyType
from typing import Any

from tekuk.kit import export, units
from tekuk.kit.drawing import Drawing
from tekuk.kit.figure import Figure
from tekuk.kit.parts import Action, Check, Download, NextStep, Quantity, Remedy, Step, Table, Verdict
from tekuk.kit.text import Text, render, style_for
from tekuk.kit.working import Entry, as_steps


@dataclass(frozen=True)
class Result:
    """What a case gives. `tekuk.script` adds what only scripts and notebooks need."""

    tool: str
    quantities: tuple[Quantity, ...]
    checks: tuple[Check, ...]
    working: tuple[Entry, ...] = field(repr=False)
    warnings: tuple[Text, ...]
    assumptions: tuple[Text, ...] = field(repr=False)
    blanks: tuple[tuple[str, Text], ...] = field(repr=False)  # the assumptions that stand for blank inputs, by path
    tables: tuple[Table, ...] = field(repr=False)
    actions: tuple[Action, ...] = field(repr=False)
    downloads: tuple[Download, ...] = field(repr=False)
    deferred: tuple[Text, ...]  # long analyses that were asked for and have not been run
    limit_state: Text | None
    figure_makers: tuple[Callable[[], Figure], ...] = field(repr=False)
    drawing_makers: tuple[Callable[[], Drawing], ...] = field(repr=False)
    find_remedy: Callable[[], Remedy | None] | None = field(repr=False)
    paper_notes: tuple[Text, ...] = field(repr=False)
    paper_figure_makers: tuple[Callable[[], Figure], ...] = field(repr=False)

    @cached_property
    def values(self) -> Mapping[str, float]:
        """Named answers in mm, MPa, kN, kN.m and kN/m. One that needs a missing input is absent."""
        return MappingProxyType({q.key: q.value / units.size(q.unit) for q in self.quantities})

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        return tuple(as_steps(self.working))

    @cached_property
    def charts(self) -> tuple[Figure, ...]:
        return tuple(make() for make in (*self.figure_makers, *self.paper_figure_makers))

    @cached_property
    def drawings(self) -> tuple[Drawing, ...]:
        return tuple(make() for make in self.drawing_makers)

    @property
    def verdict(self) -> Verdict:
        if any(check.status == "failed" for check in self.checks):
            return "failed"
        if not any(check.ratio is not None for check in self.checks):
            return "no_demand"
        return "incomplete" if any(check.next_step for check in self.checks) else "passed"

    @property
    def governing(self) -> Check | None:
        """The failed check that is worst, else the strength check with the highest ratio."""
        rated = [check for check in self.checks if check.ratio is not None or check.status == "failed"]
        return max(rated, key=lambda check: (check.status == "failed", check.ratio or 1.0), default=None)

    @property
    def next_step(self) -> NextStep | None:
        """What an incomplete verdict waits for first."""
        waiting = (check.next_step for check in self.checks if check.next_step)
        return next(waiting, None) if self.verdict == "incomplete" else None

    def to_dict(self, language: str = "en") -> dict[str, Any]:
        """The object that `tekuk run --json` prints, with its text in "en" or "id"."""
        style, governing = style_for(language), self.governing
        return {
            "tool": self.tool,
            "verdict": self.verdict,
            "governing": governing.key if governing else None,
            "next_step": export.next_step(self.next_step, style),
            "values": dict(self.values),
            "units": {quantity.key: quantity.unit for quantity in self.quantities},
            "checks": [export.check(check, style) for check in self.checks],
            "warnings": [render(text, style) for text in self.warnings],
            "assumptions": [render(text, style) for text in (*self.assumptions, *self.paper_notes)],
            "steps": [export.step(step, style) for step in self.steps],
            "tables": [export.table(table, style) for table in self.tables],
        }
