"""Members side by side: their results, the inputs that differ, and their main curves on one chart."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from tekuk.kit.figure import BLUE, GOLD, ORANGE, PURPLE, TEAL, Figure, Trace, as_plotly
from tekuk.kit.text import Style, T, joined, render
from tekuk.page import listing, view
from tekuk.page.members import Member, row_of

COLOURS = (BLUE, ORANGE, TEAL, PURPLE, GOLD)
_SYMBOLS = ("circle", "square", "diamond", "triangle-up", "x")  # colour is never the only signal
_SECTION, _VERDICT = T("Section", "Penampang"), T("Verdict", "Kesimpulan")
_RATIO, _GOVERNING = T("Ratio", "Rasio"), T("Governing check", "Pemeriksaan yang menentukan")
_AGAINST = T("Its demand and capacity", "Kuat perlu dan kapasitasnya")
_PARTS = (
    T("Result", "Hasil"),
    T("Ratio of each check", "Rasio tiap pemeriksaan"),
    T("Main values", "Nilai utama"),
    T("Inputs that differ", "Masukan yang berbeda"),
)
_OWN_PLANE = T("Each member's curves are for its own loads.", "Kurva tiap elemen berlaku untuk bebannya sendiri.")


def side_by_side(members: Sequence[Member], style: Style) -> dict[str, Any]:
    rows = [row_of(member, number, style) for number, member in enumerate(members, 1)]
    results = [
        {
            render(_SECTION, style): row.section,
            render(_VERDICT, style): row.verdict_text,
            render(_RATIO, style): row.ratio_text,
            render(_GOVERNING, style): row.governing or row.remark,
            render(_AGAINST, style): _against(member, style),
        }
        for row, member in zip(rows, members, strict=True)
    ]
    passed = render(view.STATUSES["passed"], style)
    checks = [line for line in _lines([_ratios(member, style) for member in members]) if set(line[1:]) - {passed, ""}]
    values = _lines([_headlines(member, style) for member in members])
    differing = [line for line in _lines([_inputs(member, style) for member in members]) if len(set(line[1:])) > 1]
    parts = zip(_PARTS, (_lines(results), checks, values, differing), strict=True)
    names = [row.name for row in rows]
    return {
        "names": names,
        "parts": [{"title": render(title, style), "rows": lines} for title, lines in parts if lines],
        "figures": [as_plotly(figure, style) for figure in _overlaid(members, names)],
    }


def _lines(columns: Sequence[Mapping[str, str]]) -> list[list[str]]:
    labels = dict.fromkeys(label for column in columns for label in column)
    return [[label, *(column.get(label, "") for column in columns)] for label in labels]


def _against(member: Member, style: Style) -> str:
    return view.against(member.result.governing, style) if member.result and member.result.governing else ""


def _headlines(member: Member, style: Style) -> dict[str, str]:
    quantities = member.result.quantities if member.result else ()
    headlines = (item for item in quantities if item.headline and not item.paper)
    return {render(item.label, style): view.amount(item.value, item.unit, style) for item in headlines}


def _ratios(member: Member, style: Style) -> dict[str, str]:
    lines = (view.check_line(check, style) for check in (member.result.checks if member.result else ()))
    return {
        line["label"]: "✕ " * (line["status"] == "failed") + (line["ratioText"] or line["statusText"])
        for line in lines
        if line["status"] in ("passed", "failed")
    }


def _inputs(member: Member, style: Style) -> dict[str, str]:
    lines = listing.givens(member.case.inputs, style) if member.case else ()
    found: dict[str, str] = {}
    for line in lines:
        found[line.name] = "; ".join(filter(None, (found.get(line.name), line.value)))
    return found


def _overlaid(members: Sequence[Member], names: Sequence[str]) -> Iterator[Figure]:
    """For each calculator, the first of its charts that all its members have. Unlike axes are never mixed."""
    for tool in dict.fromkeys(member.tool for member in members):
        charts = {
            n: {chart.key: chart for make in member.result.figure_makers if _is_curves(chart := make())}
            for n, member in enumerate(members)
            if member.result and member.tool == tool
        }
        first = next(iter(charts.values()), {})
        shared = [key for key in first if all(_same_axes(first[key], own.get(key)) for own in charts.values())]
        if shared:
            traces = [trace for n, own in charts.items() for trace in _marked(own[shared[0]], names[n], n)]
            model = first[shared[0]]
            x, y = (replace(axis, range=None) for axis in (model.x, model.y))
            yield replace(model, key=f"{tool}-{model.key}", x=x, y=y, traces=traces, caption=_OWN_PLANE, tap="")


def _is_curves(chart: Figure) -> bool:
    return not chart.flat and all(trace["type"] == "scatter" for trace in chart.traces)


def _same_axes(one: Figure, other: Figure | None) -> bool:
    return other is not None and all(
        (a.title, a.unit, a.log) == (b.title, b.unit, b.log) for a, b in ((one.x, other.x), (one.y, other.y))
    )


def _marked(chart: Figure, name: str, n: int) -> Iterator[Trace]:
    """The named curves and points in the member's colour, each curve with a dash of its own."""
    dashes = iter(("solid", "dash", "dot", "dashdot", "longdash", "longdashdot") * len(chart.traces))
    for trace in chart.traces:
        if trace.get("name"):
            drawn = {"type": "scatter", "x": trace["x"], "y": trace["y"], "name": joined([name, trace["name"]], ": ")}
            if "lines" in trace["mode"]:
                yield drawn | {"mode": "lines", "line": {"color": COLOURS[n], "dash": next(dashes), "width": 2.5}}
            else:
                yield drawn | {"mode": "markers", "marker": {"color": COLOURS[n], "symbol": _SYMBOLS[n], "size": 10}}
