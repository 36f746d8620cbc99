"""`tekuk.run`, and the Result that it gives to scripts and notebooks."""

from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from typing import Any, Generic, TypeVar

from tekuk.case import compute, read_case
from tekuk.kit import result
from tekuk.kit.parts import rounded_up
from tekuk.kit.text import Style, style_for

Value = TypeVar("Value")


@dataclass(frozen=True)
class _Made(Generic[Value]):
    """Stands for a function that has been called already, since a closure cannot be pickled."""

    value: Value

    def __call__(self) -> Value:
        return self.value


class Result(result.Result):
    """What a case gives. Public: `values`, `verdict`, `to_dict` and `figures`. It can be pickled."""

    def figures(self, language: str = "en") -> dict[str, dict[str, Any]]:
        """The charts by name, each as `{"data": ..., "layout": ...}` for `plotly.graph_objects.Figure`."""
        from tekuk.page.standalone import plotly_figure

        style = style_for(language)
        return {chart.key: plotly_figure(chart, style) for chart in self.charts}

    def __repr__(self) -> str:
        governing = self.governing
        ratio = f" {rounded_up(governing.ratio):.3f}" if governing and governing.ratio is not None else ""
        reason = f", {governing.key}{ratio}" if governing else ""
        return f"<Result {self.tool}: {self.verdict}{reason}>"

    def _repr_html_(self) -> str:
        from tekuk.page.report import notebook

        return notebook(self, Style())

    def __getstate__(self) -> dict[str, Any]:
        charts = tuple(map(_Made, self.charts))
        own = len(self.figure_makers)
        return _parts(self) | {
            "working": (),
            "steps": self.steps,
            "tables": tuple(replace(table, rows=table.cells) for table in self.tables),
            "figure_makers": charts[:own],
            "paper_figure_makers": charts[own:],
            "drawing_makers": tuple(map(_Made, self.drawings)),
            # Only the page offers these.
            "downloads": (),
            "find_remedy": None,
        }


def _parts(outcome: result.Result) -> dict[str, Any]:
    return {field.name: getattr(outcome, field.name) for field in fields(outcome)}


def run(case: Mapping[str, Any]) -> Result:
    """Computes `{"format": 1, "tool": ..., "inputs": {...}}`. Raises InputError, naming the field, on bad input."""
    return Result(**_parts(compute(read_case(case))))
