"""A Figure as SVG, so that a report needs no script. Its legend is text below it, which wraps and cannot clip."""

from tekuk.kit.figure import Figure, Trace, as_plotly
from tekuk.kit.text import Style
from tekuk.page.report import traces
from tekuk.page.report.markup import Html, join, tag
from tekuk.page.report.scales import Scale

_WIDTH, _HEIGHT = 400, 225
_TOP, _RIGHT, _BOTTOM = 14, 16, 36
_LETTER = 6.0  # px, of a tick's text
_LONGEST_TICK = 22  # letters


def chart(figure: Figure, style: Style) -> Html:
    shown = as_plotly(figure.flat or figure, style)
    data = [trace for trace in shown["data"] if _is_printed(trace)]
    layout = shown["layout"]
    y = Scale(layout["yaxis"], _values(data, "y"), (_HEIGHT - _BOTTOM, _TOP))
    longest = max((len(_tick(text)) for _, text in y.ticks(style.language)), default=0)
    x = Scale(layout["xaxis"], _values(data, "x"), (30 + _LETTER * longest, _WIDTH - _RIGHT))
    if "scaleanchor" in layout["yaxis"]:
        per_pixel = max(x.per_pixel, y.per_pixel)
        x.widen(per_pixel)
        y.widen(per_pixel)
    painters = {"scatter": traces.curve, "bar": traces.bars, "contour": traces.colour_map}
    box = {"x": x.pixels[0], "y": _TOP, "width": x.pixels[1] - x.pixels[0], "height": y.pixels[0] - _TOP}
    # An inner svg clips what it holds, and needs no id that two charts could share.
    window = " ".join(f"{side:.1f}" for side in box.values())
    picture = tag(
        "svg",
        _axes(x, y, style.language) if layout["xaxis"].get("visible", True) else None,
        tag("svg", [painters[trace["type"]](trace, x, y) for trace in data], viewBox=window, **box),
        [traces.markers(trace, x, y) for trace in data if trace["type"] == "scatter"],
        viewBox=f"0 0 {_WIDTH} {_HEIGHT}",
        role="img",
        aria_label=shown["title"],
    )
    legend = dict.fromkeys(key for trace in data for key in traces.keys(trace, style.language))
    caption = "" if figure.tap or "sliders" in layout else shown["caption"]  # it tells how to use the screen
    return tag(
        "figure.tk-chart",
        tag("figcaption", shown["title"]),
        picture,
        tag("ul.tk-legend", list(legend)),
        caption and tag("p.tk-small", caption),
        data_chart=figure.key,
    )


def _is_printed(trace: Trace) -> bool:
    """Of a slider's frames, only the one in view; of maps, only those in colour."""
    return trace.get("visible", True) is True and trace.get("contours", {}).get("coloring") != "none"


def _values(data: list[Trace], axis: str) -> list[float]:
    values = [value for trace in data for value in trace[axis] if value is not None]
    if axis == "y" and any(trace["type"] == "bar" for trace in data):
        values += [min(values) - 0.4, max(values) + 0.4]
    return values + [0.0] * any(trace.get("fill") == f"tozero{axis}" for trace in data)


def _tick(text: str) -> str:
    words = traces.plain(text)
    return words if len(words) <= _LONGEST_TICK else words[: _LONGEST_TICK - 1] + "…"


def _axes(x: Scale, y: Scale, language: str) -> Html:
    (left, right), (bottom, top) = x.pixels, y.pixels
    across, up = x.ticks(language), y.ticks(language)
    upright = {value: f"M{x(value):.1f},{top}V{bottom}" for value, _ in across}
    level = {value: f"M{left:.1f},{y(value):.1f}H{right}" for value, _ in up}
    zero = upright.get(0, "") + level.get(0, "") * y.frame.get("zeroline", True)
    middle = (top + bottom) / 2
    x_title, y_title = (traces.plain(scale.frame["title"]["text"]) for scale in (x, y))
    return join(
        tag("path.tk-grid", d="".join([*upright.values(), *level.values()])),
        tag("path.tk-axis", d=f"M{left:.1f},{top}V{bottom}H{right}{zero}"),
        [tag("text", _tick(text), x=x(value), y=bottom + 11, text_anchor="middle") for value, text in across],
        [tag("text", _tick(text), x=left - 5, y=y(value), text_anchor="end") for value, text in up],
        tag("text", x_title, x=(left + right) / 2, y=_HEIGHT - 8, text_anchor="middle"),
        tag("text", y_title, transform=f"translate(9 {middle}) rotate(-90)", text_anchor="middle"),
    )
