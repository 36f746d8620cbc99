"""The curves, markers, bars and colour maps of a printed chart, as SVG."""

import html
import itertools
import re
from collections.abc import Iterator, Sequence
from typing import Any

from tekuk.kit.figure import BLUE, Trace
from tekuk.kit.text import number
from tekuk.page.report.markup import Html, join, tag
from tekuk.page.report.scales import Scale

_DASHES = {"dash": "7 4", "dot": "2 3", "dashdot": "7 3 2 3", "longdash": "12 4"}
_SHAPES = {
    "square": "M-4-4H4V4H-4z",
    "diamond": "M0-5.5 5.5 0 0 5.5-5.5 0z",
    "triangle-up": "M0-5 5 4H-5z",
    "triangle-right": "M5 0-4 5V-5z",
    "x": "M-4-4 4 4M-4 4 4-4",
    "cross": "M-5 0H5M0-5V5",
    "circle": "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
}
# ColorBrewer's YlGnBu and RdBu, by Cynthia Brewer.
_RISING = ("#ffffcc", "#c7e9b4", "#7fcdbb", "#41b6c4", "#2c7fb8", "#253494")
_ABOUT_ZERO = ("#2166ac", "#67a9cf", "#d1e5f0", "#fddbc7", "#ef8a62", "#b2182b")
Point = tuple[float, float]


def plain(label: object) -> str:
    """A label that was escaped for plotly, as text again."""
    return html.unescape(re.sub(r"</?(?:su[bp]|[bi]|br)>", "", str(label)))


def _each(value: Any) -> Iterator[Any]:
    """plotly takes one value for all points, or a list."""
    return iter(value) if isinstance(value, list) else itertools.repeat(value)


def _runs(trace: Trace, x: Scale, y: Scale) -> list[list[Point]]:
    """The pieces of a curve between its gaps, in pixels."""
    pairs = itertools.groupby(zip(trace["x"], trace["y"], strict=True), lambda p: x.shows(p[0]) and y.shows(p[1]))
    return [[(x(a), y(b)) for a, b in run] for shown, run in pairs if shown]


def _path(runs: Sequence[Sequence[Point]]) -> str:
    return "".join("M" + " ".join(f"{a:.1f},{b:.1f}" for a, b in run) for run in runs)


def _stroke(trace: Trace, path: str) -> Html:
    line = trace.get("line", {})
    style = f"fill:none;stroke:{line.get('color', BLUE)};stroke-width:{0.75 * line.get('width', 2):.1f}"
    return tag("path", d=path, style=style, stroke_dasharray=_DASHES.get(line.get("dash", "")))


def _marker(trace: Trace, at: Point, colour: str) -> Html:
    marker = trace.get("marker", {})
    symbol = marker.get("symbol", "circle")
    style = f"fill:{'none' if symbol.endswith('-open') else colour};stroke:{colour};stroke-width:1.6"
    place = f"translate({at[0]:.1f} {at[1]:.1f}) scale({marker.get('size', 10) / 11:.2f})"
    return tag("path", d=_SHAPES.get(symbol.removesuffix("-open"), _SHAPES["circle"]), transform=place, style=style)


def curve(trace: Trace, x: Scale, y: Scale) -> Html:
    runs = _runs(trace, x, y)

    def closed(run: list[Point]) -> list[Point]:
        if trace["fill"] == "tozeroy":
            return [(run[0][0], y(0)), *run, (run[-1][0], y(0))]
        return [(x(0), run[0][1]), *run, (x(0), run[-1][1])] if trace["fill"] == "tozerox" else run

    tint = f"fill:{trace.get('fillcolor', BLUE)};fill-opacity:.6"
    return join(
        trace.get("fill") and tag("path", d=_path([closed(run) for run in runs]), style=tint),
        "lines" in trace.get("mode", "lines") and _stroke(trace, _path(runs)),
    )


def markers(trace: Trace, x: Scale, y: Scale) -> Html:
    mode, drawn = trace.get("mode", ""), []
    colours, texts = _each(trace.get("marker", {}).get("color", BLUE)), _each(trace.get("text", ""))
    places = _each(trace.get("textposition", "top center"))
    for a, b, colour, text, place in zip(trace["x"], trace["y"], colours, texts, places, strict=False):
        if x.holds(a) and y.holds(b):
            drawn += [_marker(trace, (x(a), y(b)), colour)] * ("markers" in mode)
            drawn += [_label((x(a), y(b)), plain(text), place)] * ("text" in mode)
    return join(drawn)


def _label(at: Point, text: str, place: str) -> Html:
    across = ("right" in place) - ("left" in place)
    down = ("bottom" in place) - ("top" in place)
    anchor = ("middle", "start", "end")[across]
    return tag("text.tk-label", text, x=at[0] + 6.0 * across, y=at[1] + 10.0 * down, text_anchor=anchor)


def bars(trace: Trace, x: Scale, y: Scale) -> Html:
    """Level bars, one for each whole number of y."""
    colours = _each(trace.get("marker", {}).get("color", BLUE))
    return join(
        tag("path", d=f"M{x(0):.1f},{y(at - 0.35):.1f}H{x(length):.1f}V{y(at + 0.35):.1f}H{x(0):.1f}z", style=style)
        for length, at, style in zip(trace["x"], trace["y"], (f"fill:{colour}" for colour in colours), strict=False)
    )


def _bands(trace: Trace) -> tuple[float, float, Sequence[str]]:
    """The lowest value, the width of one band, and the bands' colours."""
    values = [value for row in trace["z"] for value in row if value is not None] or [0]
    low, high = trace.get("zmin", min(values)), trace.get("zmax", max(values))
    colours = _RISING
    if "zmid" in trace:
        high = max(-low, high)
        low, colours = -high, _ABOUT_ZERO
    return low, (high - low) / len(colours) or 1.0, colours


def _edges(centres: Sequence[float], scale: Scale) -> list[float]:
    at = [scale(value) for value in centres]
    return [at[0], *((a + b) / 2 for a, b in itertools.pairwise(at)), at[-1]]


def colour_map(trace: Trace, x: Scale, y: Scale) -> Html:
    low, width, colours = _bands(trace)
    across, up = _edges(trace["x"], x), _edges(trace["y"], y)
    cells = dict.fromkeys(colours, "")
    for j, row in enumerate(trace["z"]):
        for i, value in enumerate(row):
            if value is not None:
                colour = colours[min(max(int((value - low) / width), 0), len(colours) - 1)]
                cells[colour] += f"M{across[i]:.1f},{up[j]:.1f}H{across[i + 1]:.1f}V{up[j + 1]:.1f}H{across[i]:.1f}z"
    return join(tag("path", d=path, fill=colour) for colour, path in cells.items())


def keys(trace: Trace, language: str) -> list[Html]:
    """Its entries in the legend."""

    def key(sample: Any, words: str) -> Html:
        return tag("li", tag("svg", sample, width=24, height=12, aria_hidden="true"), words)

    if trace["type"] == "contour":
        low, width, colours = _bands(trace)
        limits = [number(low + n * width, language, 3) for n in range(len(colours) + 1)]
        bands = zip(colours, itertools.pairwise(limits), strict=True)
        title = tag("li", plain(trace.get("colorbar", {}).get("title", {}).get("text", "")))
        return [title, *(key(tag("path", d="M4 1H22V11H4z", fill=fill), " … ".join(ends)) for fill, ends in bands)]
    if not trace["showlegend"]:
        return []
    mode, colour = trace.get("mode", "markers"), next(_each(trace.get("marker", {}).get("color", BLUE)), BLUE)
    sample = ["lines" in mode and _stroke(trace, "M0 6H22"), "markers" in mode and _marker(trace, (12, 6), colour)]
    return [key(sample, plain(trace["name"]))]
